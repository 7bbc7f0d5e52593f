/* Most functions are one operator of the shared arithmetic, and so work on forward and link-time values too. The rest
 * ask about strings or about the state of the assembler. */
#include "asm56k/functions.h"

#include <math.h>

#include "asm56k/defines.h"
#include "asm56k/expansion.h"
#include "asm56k/labels.h"
#include "asm56k/macros.h"
#include "asm56k/origins.h"

enum { BYTES_COMPARED_IN_A_STEP = 128 };

typedef struct {
    Asm56k *a;
    const char *at;
    const Term *arguments;
    size_t count;
    Operator op;
} Call;

static Value argument(const Call *call, size_t index) {
    return term_value(call->a, &call->arguments[index]);
}

static Value argument_or(const Call *call, size_t index, int64_t otherwise) {
    return index < call->count ? argument(call, index) : value_integer(otherwise);
}

static Value combine(const Call *call, Operator op, Value left, Value right) {
    return value_binary(call->a->as, op, left, right, call->at);
}

static Value refuse(const Call *call, size_t index, const char *wanted) {
    const Term *term = &call->arguments[index];
    bool is_fault = term->kind == TERM_VALUE && term->value.kind == VALUE_FAULT;
    return is_fault ? term->value : value_fault(call->a->as, term->at, "this argument must be %s", wanted);
}

static Value by_operator(const Call *call) {
    if (operator_arity(call->op) == 1) {
        return value_unary(call->a->as, call->op, argument(call, 0), call->at);
    }
    Value result = argument(call, 0);
    if (call->count == 1) {
        return combine(call, call->op, result, result); /* @MIN and @MAX of one value, which still makes it real */
    }
    for (size_t i = 1; i < call->count; i++) {
        result = combine(call, call->op, result, argument(call, i));
    }
    return result;
}

static Value reversed(const Call *call) {
    return combine(call, OP_REVERSE_BITS, argument(call, 0), argument_or(call, 1, D56_WORD_BITS));
}

static Value long_word(const Call *call) {
    Value mask = value_integer((int64_t)low_bits(D56_WORD_BITS));
    Value high = combine(call, OP_AND, argument(call, 0), mask);
    Value low = combine(call, OP_AND, argument(call, 1), mask);
    return combine(call, OP_OR, combine(call, OP_SHIFT_LEFT, high, value_integer(D56_WORD_BITS)), low);
}

static Value with_field(const Call *call) {
    Value start = argument_or(call, 3, 0);
    Value ones = combine(call, OP_SHIFT_LEFT, value_integer(1), argument(call, 2));
    Value mask = combine(call, OP_SHIFT_LEFT, combine(call, OP_SUBTRACT, ones, value_integer(1)), start);
    Value kept = combine(call, OP_AND, argument(call, 0), value_unary(call->a->as, OP_COMPLEMENT, mask, call->at));
    Value field = combine(call, OP_AND, combine(call, OP_SHIFT_LEFT, argument(call, 1), start), mask);
    return combine(call, OP_OR, kept, field);
}

/* The same numbers in each run, since the same source must give the same words. */
static Value random_real(const Call *call) {
    call->a->random_state = call->a->random_state * 1664525U + 1013904223U;
    return value_real(ldexp(call->a->random_state, -32));
}

/* The index of the first of `count` arguments that is no string, or `count`. */
static size_t count_strings(const Call *call, size_t count) {
    size_t index = 0;
    while (index < count && call->arguments[index].kind == TERM_STRING) {
        index++;
    }
    return index;
}

static Value string_length(const Call *call) {
    return count_strings(call, 1) < 1 ? refuse(call, 0, "a string")
                                      : value_integer((int64_t)call->arguments[0].string.length);
}

static Value strings_equal(const Call *call) {
    size_t strings = count_strings(call, 2);
    return strings < 2 ? refuse(call, strings, "a string")
                       : value_integer(text_equal(call->arguments[0].string, call->arguments[1].string));
}

static Value string_position(const Call *call) {
    size_t strings = count_strings(call, 2);
    Value from = argument_or(call, 2, 0);
    if (strings < 2) {
        return refuse(call, strings, "a string");
    }
    if (from.kind != VALUE_INTEGER || from.integer < 0) {
        return refuse(call, 2, "a position from 0 up that is known here");
    }
    Text whole = call->arguments[0].string;
    Text part = call->arguments[1].string;
    if (!work_spend(call->a->as, whole.length * (1 + part.length / BYTES_COMPARED_IN_A_STEP))) {
        return value_reported();
    }
    for (uint64_t i = (uint64_t)from.integer; i + part.length <= whole.length; i++) {
        if (text_equal((Text){whole.start + i, part.length}, part)) {
            return value_integer((int64_t)i);
        }
    }
    return value_integer((int64_t)whole.length);
}

static Value in_space(const Call *call) {
    if (call->arguments[0].kind != TERM_NAME) {
        return refuse(call, 0, "x, y, l, p or n");
    }
    return term_tagged(call->a, &call->arguments[0], &call->arguments[1]).value;
}

static Value space_number(Assembly *as, Value value, int unused) {
    static const int64_t numbers[D56_SPACE_COUNT] = {[D56_X] = 1, [D56_Y] = 2, [D56_L] = 3, [D56_P] = 4};
    (void)as;
    (void)unused;
    return value_integer(value.space == NO_SPACE ? 0 : numbers[value.space]);
}

static Value space_of(const Call *call) {
    return value_when_defined(call->a->as, space_number, argument(call, 0), 0);
}

static bool read_side(const Call *call, CounterSide *side) {
    *side = term_is_word(&call->arguments[0], "l") ? COUNTER_LOAD : COUNTER_RUN;
    return *side == COUNTER_LOAD || term_is_word(&call->arguments[0], "r");
}

static Value counter_number(const Call *call) {
    CounterSide side = COUNTER_RUN;
    return read_side(call, &side) ? value_integer(origins_counter_number(call->a, side)) : refuse(call, 0, "r or l");
}

static Value counter_value(const Call *call) {
    CounterSide side = COUNTER_RUN;
    if (!read_side(call, &side)) {
        return refuse(call, 0, "r or l");
    }
    uint32_t number = origins_counter_number(call->a, side);
    if (call->count > 1 && !origins_read_counter(call->a, &call->arguments[1], &number)) {
        return value_reported();
    }
    return origins_counter_value(call->a, side, number);
}

/* A quoted name asks about a DEFINE. A name that -D has already replaced by its value was defined. */
static Value is_defined(const Call *call) {
    const Term *term = &call->arguments[0];
    if (term->kind == TERM_STRING) {
        return value_integer(defines_has(call->a, term->string));
    }
    if (term->kind == TERM_VALUE) {
        return term->value.kind == VALUE_FAULT ? term->value : value_integer(!term->value.refers_forward);
    }
    return value_integer(label_is_defined(call->a, term->name));
}

static Value is_referred_to(const Call *call) {
    const Term *term = &call->arguments[0];
    return term->kind == TERM_NAME ? value_integer(label_is_used(call->a, term->name)) : refuse(call, 0, "a name");
}

static Value is_macro(const Call *call) {
    const Term *term = &call->arguments[0];
    return term->kind == TERM_NAME ? value_integer(macro_is_defined(call->a, term->name)) : refuse(call, 0, "a name");
}

static Value is_valid(const Call *call) {
    Value value = argument(call, 0);
    return value_integer(value.kind != VALUE_FAULT && !value.refers_forward);
}

static Value argument_count(const Call *call) {
    return value_integer((int64_t)expansion_argument_count(call->a));
}

static Value has_argument(const Call *call) {
    if (call->arguments[0].kind == TERM_STRING) {
        return value_integer(expansion_argument_named(call->a, call->arguments[0].string).length > 0);
    }
    Value number = argument(call, 0);
    if (number.kind != VALUE_INTEGER) {
        return refuse(call, 0, "a number that is known here, or a dummy's name in single quotes");
    }
    return value_integer(expansion_argument(call->a, (uint64_t)number.integer - 1).length > 0);
}

static Value is_expanding(const Call *call) {
    return value_integer(call->a->expansion != NULL);
}

static Value is_relative(const Call *call) {
    return value_integer(!origins_are_absolute(call->a));
}

static Value listing_level(const Call *call) {
    return value_integer(1 - call->a->as->listing.hidden);
}

static Value clock_total(const Call *call) {
    return value_integer((int64_t)call->a->as->listing.clocks);
}

/* Fixups are filled in the order of the source, so when this one's turn comes, just those above it have been. */
static Value complete_checksum(Assembly *as, Value sum, int unused) {
    (void)unused;
    if (as->emitter.has_relocations) {
        return value_fault(as, NULL, "@CHK cannot sum words that the linker will change");
    }
    return value_integer((int64_t)(((uint64_t)sum.integer + as->emitter.sum_of_fixups) & low_bits(D56_WORD_BITS)));
}

static Value checksum(const Call *call) {
    Assembly *as = call->a->as;
    Value sum = value_integer((int64_t)as->emitter.sum);
    return as->emitter.fixups.count == 0 ? complete_checksum(as, sum, 0) : value_at_end(as, complete_checksum, sum, 0);
}

typedef struct {
    const char *name;
    size_t fewest;
    size_t most;
    Value (*evaluate)(const Call *call);
    Operator op; /* for by_operator() */
} Function;

/* clang-format off */
#define OWN OPERATOR_COUNT
static const Function functions[] = {
    {"abs", 1, 1,        by_operator,     OP_ABS},
    {"acs", 1, 1,        by_operator,     OP_ACOS},
    {"arg", 1, 1,        has_argument,    OWN},
    {"asn", 1, 1,        by_operator,     OP_ASIN},
    {"at2", 2, 2,        by_operator,     OP_ATAN2},
    {"atn", 1, 1,        by_operator,     OP_ATAN},
    {"ccc", 0, 0,        clock_total,     OWN},
    {"cel", 1, 1,        by_operator,     OP_CEILING},
    {"chk", 0, 0,        checksum,        OWN},
    {"cnt", 0, 0,        argument_count,  OWN},
    {"coh", 1, 1,        by_operator,     OP_COSH},
    {"cos", 1, 1,        by_operator,     OP_COS},
    {"ctr", 1, 1,        counter_number,  OWN},
    {"cvf", 1, 1,        by_operator,     OP_TO_REAL},
    {"cvi", 1, 1,        by_operator,     OP_TO_INTEGER},
    {"cvs", 2, 2,        in_space,        OWN},
    {"def", 1, 1,        is_defined,      OWN},
    {"exp", 1, 1,        is_valid,        OWN},
    {"fld", 3, 4,        with_field,      OWN},
    {"flr", 1, 1,        by_operator,     OP_FLOOR},
    {"frc", 1, 1,        by_operator,     OP_TO_FRACTION},
    {"int", 1, 1,        by_operator,     OP_IS_INTEGER},
    {"l10", 1, 1,        by_operator,     OP_LOG10},
    {"lcv", 1, 2,        counter_value,   OWN},
    {"len", 1, 1,        string_length,   OWN},
    {"lfr", 1, 1,        by_operator,     OP_TO_LONG_FRACTION},
    {"lng", 2, 2,        long_word,       OWN},
    {"log", 1, 1,        by_operator,     OP_LOG},
    {"lst", 0, 0,        listing_level,   OWN},
    {"lun", 1, 1,        by_operator,     OP_FROM_LONG_FRACTION},
    {"mac", 1, 1,        is_macro,        OWN},
    {"max", 1, SIZE_MAX, by_operator,     OP_MAX},
    {"min", 1, SIZE_MAX, by_operator,     OP_MIN},
    {"msp", 1, 1,        space_of,        OWN},
    {"mxp", 0, 0,        is_expanding,    OWN},
    {"pos", 2, 3,        string_position, OWN},
    {"pow", 2, 2,        by_operator,     OP_POWER},
    {"ref", 1, 1,        is_referred_to,  OWN},
    {"rel", 0, 0,        is_relative,     OWN},
    {"rnd", 0, 0,        random_real,     OWN},
    {"rvb", 1, 2,        reversed,        OWN},
    {"scp", 2, 2,        strings_equal,   OWN},
    {"sgn", 1, 1,        by_operator,     OP_SIGN},
    {"sin", 1, 1,        by_operator,     OP_SIN},
    {"snh", 1, 1,        by_operator,     OP_SINH},
    {"sqt", 1, 1,        by_operator,     OP_SQRT},
    {"tan", 1, 1,        by_operator,     OP_TAN},
    {"tnh", 1, 1,        by_operator,     OP_TANH},
    {"unf", 1, 1,        by_operator,     OP_FROM_FRACTION},
    {"xpn", 1, 1,        by_operator,     OP_EXP},
};
/* clang-format on */

Value function_call(Asm56k *a, Text name, const char *at, const Term *arguments, size_t count) {
    WORK_ADD(a->as, PRICE_OF_FUNCTION);
    for (const Function *function = functions; function < functions + COUNT_OF(functions); function++) {
        if (to_lower(name.start[0]) != function->name[0] || !text_is_ignoring_case(name, function->name)) {
            continue;
        }
        if (count < function->fewest || count > function->most) {
            size_t limit = count < function->fewest ? function->fewest : function->most;
            const char *bound = count < function->fewest ? "at least " : "at most ";
            return value_fault(a->as, at, "@%s takes %s%zu argument%s, not %zu", function->name,
                               function->fewest == function->most ? "" : bound, limit, limit == 1 ? "" : "s", count);
        }
        return function->evaluate(&(Call){a, at, arguments, count, function->op});
    }
    return value_fault(a->as, at, "there is no function @%.*s", TEXT_ARGS(name));
}

void function_list_names(Vocabulary *vocabulary) {
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        vocabulary_add(vocabulary, WORD_FUNCTION, arena_printf(vocabulary->arena, "@%s", functions[i].name));
    }
}
