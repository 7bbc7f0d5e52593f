/* The TMS320C3x as lib/ti sees it, with the directives that only this chip has. */
#include <inttypes.h>

#include "asmc3x/asmc3x.h"
#include "asmc3x/instruction.h"
#include "asmc3x/mnemonics.h"
#include "asmc3x/spans.h"
#include "ti/data.h"
#include "ti/directives.h"
#include "ti/operands.h"
#include "ti/parser.h"
#include "ti/sections.h"
#include "ti/symbols.h"

enum { USUAL_VERSION = 30, CACHE_SEGMENT = 32, BLOCK = 128, MOST_NOPS_TO_RUN = 4 };

/* Unlike C's: shifts bind as products do, and comparisons loosest of all. */
/* clang-format off */
static const TiPrecedence precedence = {
    [OP_MULTIPLY] = 3, [OP_DIVIDE] = 3, [OP_REMAINDER] = 3, [OP_SHIFT_LEFT] = 3, [OP_SHIFT_RIGHT] = 3,
    [OP_ADD] = 2, [OP_SUBTRACT] = 2, [OP_AND] = 2, [OP_XOR] = 2, [OP_OR] = 2, [OP_LOGICAL_AND] = 2, [OP_LOGICAL_OR] = 2,
    [OP_LESS] = 1, [OP_LESS_OR_EQUAL] = 1, [OP_GREATER] = 1, [OP_GREATER_OR_EQUAL] = 1,
    [OP_EQUAL] = 1, [OP_NOT_EQUAL] = 1,
};
/* clang-format on */

static const TiNamedFormat formats[] = {
    {".word", {1, .fields = {C3X_FIELD_DATA}}},
    {".int", {1, .fields = {C3X_FIELD_DATA}}},
    {".long", {1, .fields = {C3X_FIELD_DATA}}},
    {".hword", {1, .fields = {C3X_FIELD_HALF_WORD}}},
    {".byte", {1, .fields = {C3X_FIELD_BYTE}}},
    {".float", {1, .fields = {C3X_FIELD_FLOAT}}},
    {".double", {1, .fields = {C3X_FIELD_FLOAT}}},
    {".sfloat", {1, .fields = {C3X_FIELD_HALF_FLOAT}}},
    {".ldouble", {2, .fields = {C3X_FIELD_EXTENDED_HIGH, C3X_FIELD_EXTENDED_LOW}}},
    {".ieee", {1, .fields = {C3X_FIELD_DATA}, .convert = ti_to_ieee_single}},
};

static bool data_format(Text name, TiDialect dialect, TiDataFormat *format) {
    (void)dialect;
    return ti_find_format(formats, COUNT_OF(formats), name, format);
}

static uint8_t register_named(Text name) {
    for (unsigned reg = 0; name.length <= strlen("AR0") && reg < C3X_REGISTERS; reg++) {
        if (text_is_ignoring_case(name, c3x_register_names[reg])) {
            return (uint8_t)(C3X_NAME_R0 + reg);
        }
    }
    return 0;
}

static int64_t register_value(uint8_t reg) {
    return reg - C3X_NAME_R0;
}

static bool predefined(const Ti *ti, Text name, int64_t *value) {
    const C3xState *state = ti->chip_state;
    unsigned version = state->version != 0 ? state->version : USUAL_VERSION;
    unsigned models = ti->as->options->models;
    const TiPredefined symbols[] = {
        {".TMS320xx", version},
        {".C3X", true},
        {".C30", version == 30},
        {".C31", version == 31},
        {".C32", version == 32},
        {".TMS320C30", true},
        {".TMS320C31", version == 31},
        {".TMS320C32", version == 32},
        {".C4X", false},
        {".C40", false},
        {".C44", false},
        {".TMS320C40", false},
        {".TMS320C44", false},
        {".TMX320C40", false},
        {".BIGMODEL", (models & C3X_BIG_MODEL) != 0},
        {".C30INTERRUPT", (models & C3X_INTERRUPT_MODEL) != 0},
        {".REGPARM", (models & C3X_REGISTER_MODEL) != 0},
    };
    return ti_find_predefined(symbols, COUNT_OF(symbols), name, value);
}

/* A branch takes as long as four NOPs, so it goes over any more. */
static void pad(Ti *ti, uint32_t count) {
    if (count > MOST_NOPS_TO_RUN && count <= INT16_MAX) {
        count--;
        emit_word(ti->as, c3x_forms[C3X_B_IF].general.opcode | C3X_RELATIVE_BIT | count, NULL, 0);
    }
    for (; count > 0; count--) {
        emit_word(ti->as, c3x_forms[C3X_NOP].general.opcode, NULL, 0);
    }
}

static void directive_ps(Ti *ti, const TiStatement *statement) {
    ti_select_fixed(ti, statement, ".ps", C3X_M);
}

static void directive_regalias(Ti *ti, const TiStatement *statement) {
    ti_operands(ti, statement, 0, 0);
    for (unsigned reg = 0; reg < C3X_BANK_SIZE; reg++) {
        ti_define_alias(ti, text_of(arena_printf(ti->arena, "F%u", reg)), (uint8_t)(C3X_NAME_R0 + reg));
        ti_define_alias(ti, text_of(arena_printf(ti->arena, "f%u", reg)), (uint8_t)(C3X_NAME_R0 + reg));
    }
}

static void directive_version(Ti *ti, const TiStatement *statement) {
    C3xState *state = ti->chip_state;
    const Texts *operands = ti_operands(ti, statement, 1, 1);
    int64_t version = 0;
    if (operands == NULL || !ti_known_integer(ti, operands->items[0], "a version", &version)) {
        return;
    }
    if (c3x_is_version(version)) {
        state->version = (unsigned)version;
    } else {
        asm_abandon(ti->as, operands->items[0].start,
                    "version %" PRId64 " is another chip, with other opcodes; asmc3x takes 30, 31 and 32", version);
    }
}

static const TiDirective directives[] = {
    {".ps", directive_ps, TI_SELECTS},
    {".regalias", directive_regalias, 0},
    {".version", directive_version, 0},
    {NULL, NULL, 0},
};

static void start(Ti *ti) {
    C3xState *state = ti->chip_state = ARENA_NEW(ti->arena, C3xState);
    state->version = ti->as->options->version;
}

static const char *const macro_parts[] = {"ug", "parts", "", NULL};

static const TiTarget target = {
    .initialized_space = C3X_M,
    .uninitialized_space = C3X_M,
    .page_size = BLOCK,
    .alignment = CACHE_SEGMENT,
    .word_field = C3X_FIELD_DATA,
    .space_unit_bits = C3X_WORD_BITS,
    .data_format = data_format,
    .precedence = precedence,
    .register_named = register_named,
    .register_value = register_value,
    .has_register_operands = true,
    .predefined = predefined,
    .has_wide_decimals = true,
    .rounds_to_integers = true,
    .parallel_mark = C3X_PARALLEL_MARK,
    .mnemonic_named = c3x_mnemonic_named,
    .assemble = c3x_assemble_instruction,
    .pad = pad,
    .directives = directives,
    .macro_parts = macro_parts,
    .start = start,
    .finish = c3x_check_spans,
};

static void run_pass(Assembly *as) {
    ti_run_pass(as, &target);
}

AsmResult asmc3x_assemble(Arena *arena, Diagnostics *diagnostics, const AsmOptions *options) {
    return asm_run(arena, diagnostics, &tms320c3x_chip, options, run_pass);
}

void asmc3x_list_names(Vocabulary *vocabulary) {
    c3x_list_mnemonics(vocabulary);
    ti_list_directives(vocabulary, directives);
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        vocabulary_add(vocabulary, WORD_DIRECTIVE, formats[i].name);
    }
    for (size_t i = 0; i < COUNT_OF(c3x_register_names); i++) {
        vocabulary_add(vocabulary, WORD_REGISTER, c3x_register_names[i]);
    }
}
