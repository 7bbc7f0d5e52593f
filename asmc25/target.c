/* The TMS320C25 as lib/ti sees it, with the directives that only this chip has. */
#include <inttypes.h>

#include "asmc25/asmc25.h"
#include "asmc25/formats.h"
#include "asmc25/instruction.h"
#include "asmc25/spellings.h"
#include "ti/directives.h"
#include "ti/operands.h"
#include "ti/parser.h"
#include "ti/sections.h"
#include "ti/symbols.h"

/* In the order of their addresses. */
static const struct {
    const char *name;
    const char *in_lower_case;
} mapped_registers[] = {{"DRR", "drr"}, {"DXR", "dxr"}, {"TIM", "tim"},
                        {"PRD", "prd"}, {"IMR", "imr"}, {"GREG", "greg"}};

static const TiPrecedence precedence = {
    [OP_MULTIPLY] = 10,  [OP_DIVIDE] = 10,       [OP_REMAINDER] = 10,                            //
    [OP_ADD] = 9,        [OP_SUBTRACT] = 9,                                                      //
    [OP_SHIFT_LEFT] = 8, [OP_SHIFT_RIGHT] = 8,                                                   //
    [OP_LESS] = 7,       [OP_LESS_OR_EQUAL] = 7, [OP_GREATER] = 7,    [OP_GREATER_OR_EQUAL] = 7, //
    [OP_EQUAL] = 6,      [OP_NOT_EQUAL] = 6,                                                     //
    [OP_AND] = 5,        [OP_XOR] = 4,           [OP_OR] = 3,         [OP_LOGICAL_AND] = 2,      [OP_LOGICAL_OR] = 1,
};

static uint8_t register_named(Text name) {
    uint64_t number = 0;
    if (name.length < 3 || name.length > 4 || !is_digit(name.start[2]) || (name.length == 4 && name.start[2] == '0') ||
        !text_to_unsigned(text_after(name, 2), 10, &number)) {
        return 0;
    }
    Text letters = {name.start, 2};
    if (text_is_ignoring_case(letters, "ar") && number < C25_AUXILIARY_REGISTERS) {
        return (uint8_t)(C25_NAME_AR0 + number);
    }
    return text_is_ignoring_case(letters, "pa") && number < C25_PORTS ? (uint8_t)(C25_NAME_PA0 + number) : 0;
}

static int64_t register_value(uint8_t reg) {
    return reg - (reg >= C25_NAME_PA0 ? C25_NAME_PA0 : C25_NAME_AR0);
}

static void pad(Ti *ti, uint32_t count) {
    for (; count > 0; count--) {
        emit_word(ti->as, c25_forms[C25_NOP].opcode, NULL, 0);
    }
}

static void directive_ps(Ti *ti, const TiStatement *statement) {
    ti_select_fixed(ti, statement, ".ps", C25_P);
}

static void directive_ds(Ti *ti, const TiStatement *statement) {
    ti_select_fixed(ti, statement, ".ds", C25_D);
}

static void directive_ios(Ti *ti, const TiStatement *statement) {
    ti_select_fixed(ti, statement, ".ios", C25_IO);
}

static void directive_mmregs(Ti *ti, const TiStatement *statement) {
    C25State *state = ti->chip_state;
    ti_operands(ti, statement, 0, 0);
    state->has_mmregs = true;
    WORK_ADD(ti->as, COUNT_OF(mapped_registers) * PRICE_OF_INSTRUCTION);
    for (size_t i = 0; i < COUNT_OF(mapped_registers); i++) {
        ti_define_constant(ti, text_of(mapped_registers[i].name), value_integer((int64_t)i));
    }
}

/* The symbols by which a source for several generations chooses its instructions. */
static bool predefined(const Ti *ti, Text name, int64_t *value) {
    const C25State *state = ti->chip_state;
    const TiPredefined symbols[] = {
        {".TMS32010", false},
        {".TMS32016", false},
        {".TMS32020", state->version == 20},
        {".TMS32025", state->version != 20},
        {".TMS3202XX", false},
        {".TMS32050", false},
    };
    return ti_find_predefined(symbols, COUNT_OF(symbols), name, value);
}

static void directive_version(Ti *ti, const TiStatement *statement) {
    C25State *state = ti->chip_state;
    const Texts *operands = ti_operands(ti, statement, 1, 1);
    if (operands != NULL && ti_known_integer(ti, operands->items[0], "a version", &state->version) &&
        !c25_is_version(state->version)) {
        asm_abandon(ti->as, operands->items[0].start,
                    "version %" PRId64 " is another chip, with other opcodes; asmc25 takes 20, 25 and 26",
                    state->version);
    }
}

static const TiDirective directives[] = {
    {".ps", directive_ps, 0},
    {".ds", directive_ds, 0},
    {".ios", directive_ios, 0},
    {".mmregs", directive_mmregs, 0},
    {".version", directive_version, 0},
    {".port", ti_directive_ignored, 0},
    {NULL, NULL, 0},
};

static void start(Ti *ti) {
    C25State *state = ti->chip_state = ARENA_NEW(ti->arena, C25State);
    state->version = ti->as->options->version;
}

/* The names of .mmregs may be written in lower case too, unless the source has its own use for them. */
static void finish(Ti *ti) {
    const C25State *state = ti->chip_state;
    for (size_t i = 0; state->has_mmregs && i < COUNT_OF(mapped_registers); i++) {
        Text text = text_of(mapped_registers[i].in_lower_case);
        const Name *name = name_find(&ti->as->names, text);
        if (name != NULL && !symbol_is_declared(ti->as, name, NULL)) {
            ti_define_constant(ti, text, value_integer((int64_t)i));
        }
    }
}

static const char *const macro_parts[] = {"ug", "parts", "", NULL};

static const TiTarget target = {
    .initialized_space = C25_P,
    .uninitialized_space = C25_D,
    .page_size = C25_PAGE_SIZE,
    .alignment = C25_PAGE_SIZE,
    .word_field = C25_FIELD_DATA,
    .space_unit_bits = 1,
    .packs_from_top = true,
    .data_format = c25_data_format,
    .precedence = precedence,
    .register_named = register_named,
    .register_value = register_value,
    .predefined = predefined,
    .mnemonic_named = c25_mnemonic_named,
    .assemble = c25_assemble_instruction,
    .pad = pad,
    .directives = directives,
    .macro_parts = macro_parts,
    .start = start,
    .finish = finish,
};

static void run_pass(Assembly *as) {
    ti_run_pass(as, &target);
}

AsmResult asmc25_assemble(Arena *arena, Diagnostics *diagnostics, const AsmOptions *options) {
    return asm_run(arena, diagnostics, &tms320c25_chip, options, run_pass);
}

void asmc25_list_names(Vocabulary *vocabulary) {
    c25_list_mnemonics(vocabulary);
    c25_list_formats(vocabulary);
    ti_list_directives(vocabulary, directives);
    vocabulary_add_numbered(vocabulary, WORD_REGISTER, "ar", C25_AUXILIARY_REGISTERS);
    vocabulary_add_numbered(vocabulary, WORD_REGISTER, "pa", C25_PORTS);
    for (size_t i = 0; i < COUNT_OF(mapped_registers); i++) {
        vocabulary_add(vocabulary, WORD_REGISTER, mapped_registers[i].name);
    }
}
