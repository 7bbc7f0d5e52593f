/* The names of registers, conditions, operations and the family's members. */
#include "isa/dsp56001/table.h"

/* clang-format off */
static const char *const register_names[D56_REGISTERS] = {
    [D56_X0] = "x0", "x1", "y0", "y1", "a0", "b0", "a2", "b2", "a1", "b1", "a", "b",
    [D56_R0] = "r0", "r1", "r2", "r3", "r4", "r5", "r6", "r7",
    [D56_N0] = "n0", "n1", "n2", "n3", "n4", "n5", "n6", "n7",
    [D56_M0] = "m0", "m1", "m2", "m3", "m4", "m5", "m6", "m7",
    [D56_LONG_X] = "x", "y", "a10", "b10", "ab", "ba", "mr", "ccr",
    [D56_SR] = "sr", "omr", "sp", "ssh", "ssl", "la", "lc",
};

/* By code. The last two are other names for the first of each half. */
static const char *const condition_names[] = {
    "cc", "ge", "ne", "pl", "nn", "ec", "lc", "gt",
    "cs", "lt", "eq", "mi", "nr", "es", "ls", "le",
    "hs", "lo",
};
/* clang-format on */

enum { CONDITIONS = 16, LONGEST_REGISTER_NAME = 3 };

const char *d56_register_name(D56Register reg) {
    return register_names[reg];
}

const char *d56_condition_name(unsigned condition) {
    return condition_names[condition];
}

D56Register d56_register_named(Text name) {
    for (unsigned reg = 0; name.length <= LONGEST_REGISTER_NAME && reg < D56_REGISTERS; reg++) {
        if (register_names[reg] != NULL && text_is_ignoring_case(name, register_names[reg])) {
            return (D56Register)reg;
        }
    }
    return D56_NO_REGISTER;
}

bool d56_condition_named(Text name, uint8_t *condition) {
    for (unsigned i = 0; i < COUNT_OF(condition_names); i++) {
        if (text_is_ignoring_case(name, condition_names[i])) {
            *condition = (uint8_t)(i < CONDITIONS ? i : (i - CONDITIONS) * CONDITIONS / 2);
            return true;
        }
    }
    return false;
}

static bool find_condition(Text name, const char *prefix, uint8_t *condition) {
    size_t length = strlen(prefix);
    return name.length > length && text_is_ignoring_case((Text){name.start, length}, prefix) &&
           d56_condition_named(text_after(name, length), condition);
}

bool d56_mnemonic_named(Text name, D56Mnemonic *mnemonic) {
    for (unsigned operation = 0; operation < D56_OPERATIONS; operation++) {
        const D56OperationInfo *info = &d56_operations[operation];
        if (name.length == 0 || to_lower(name.start[0]) != info->name[0]) {
            continue;
        }
        *mnemonic = (D56Mnemonic){.operation = (D56Operation)operation};
        if ((info->traits & D56_CONDITIONAL) != 0 ? find_condition(name, info->name, &mnemonic->condition)
                                                  : text_is_ignoring_case(name, info->name)) {
            return true;
        }
    }
    return false;
}

unsigned d56_member_named(Text name) {
    static const char prefix[] = "dsp";
    const size_t prefix_length = sizeof prefix - 1;
    if (name.length > prefix_length && text_is_ignoring_case((Text){name.start, prefix_length}, prefix)) {
        name = text_after(name, prefix_length);
    }
    uint64_t number = 0;
    bool is_member = text_to_unsigned(name, 10, &number) && number >= D56_DSP56000 && number <= D56_DSP56002;
    return is_member ? (unsigned)number : 0;
}

void d56_list_names(Vocabulary *vocabulary) {
    for (unsigned reg = 0; reg < D56_REGISTERS; reg++) {
        if (register_names[reg] != NULL) {
            vocabulary_add(vocabulary, WORD_REGISTER, register_names[reg]);
        }
    }
    for (const D56OperationInfo *info = d56_operations; info < d56_operations + D56_OPERATIONS; info++) {
        bool is_conditional = (info->traits & D56_CONDITIONAL) != 0;
        for (size_t i = 0; i < (is_conditional ? COUNT_OF(condition_names) : 1); i++) {
            const char *condition = is_conditional ? condition_names[i] : "";
            vocabulary_add(vocabulary, WORD_MNEMONIC, arena_printf(vocabulary->arena, "%s%s", info->name, condition));
        }
    }
}
