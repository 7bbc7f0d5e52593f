/* TI's later assembler takes these for the TMS320C25 too, so that one source can serve both generations. */
#include "asmc25/spellings.h"

#include "ti/operands.h"

enum { HIGH_HALF = 16 };

static const struct {
    const char *name;
    unsigned mnemonic;
} other_names[] = {{"lacc", C25_LAC}, {"lacl", C25_ZALS}, {"setc", C25_SETC}, {"clrc", C25_CLRC}};

static const struct {
    const char *name;
    C25Operation set;
    C25Operation clear;
} control_bits[] = {
    {"C", C25_SC, C25_RC},       {"CNF", C25_CNFP, C25_CNFD}, {"HM", C25_SHM, C25_RHM}, {"INTM", C25_DINT, C25_EINT},
    {"OVM", C25_SOVM, C25_ROVM}, {"SXM", C25_SSXM, C25_RSXM}, {"TC", C25_STC, C25_RTC}, {"XF", C25_SXF, C25_RXF},
    {"FSM", C25_SFSM, C25_RFSM}, {"TXM", C25_STXM, C25_RTXM},
};

/* What an instruction means with a '#' in place of its memory operand. */
typedef struct {
    C25Operation written;
    uint8_t operand;
    C25Operation for_byte; /* that is known, and is not shifted */
    C25Operation otherwise;
} Immediate;

static const Immediate immediates[] = {
    {C25_LAC, 0, C25_LALK, C25_LALK}, {C25_ZALS, 0, C25_LACK, C25_LACK}, {C25_ADD, 0, C25_ADDK, C25_ADLK},
    {C25_SUB, 0, C25_SUBK, C25_SBLK}, {C25_LAR, 1, C25_LARK, C25_LRLK},  {C25_AND, 0, C25_ANDK, C25_ANDK},
    {C25_OR, 0, C25_ORK, C25_ORK},    {C25_XOR, 0, C25_XORK, C25_XORK},  {C25_MPY, 0, C25_MPYK, C25_MPYK},
    {C25_RPT, 0, C25_RPTK, C25_RPTK}, {C25_LDP, 0, C25_LDPK, C25_LDPK},
};

bool c25_mnemonic_named(Text name, unsigned *mnemonic) {
    char initial = to_upper(name.start[0]);
    for (*mnemonic = 0; *mnemonic < C25_OPERATIONS; ++*mnemonic) {
        const char *candidate = c25_forms[*mnemonic].mnemonic;
        if (candidate[0] == initial && text_is_ignoring_case(name, candidate)) {
            return true;
        }
    }
    for (size_t i = 0; i < COUNT_OF(other_names); i++) {
        if (text_is(name, other_names[i].name)) {
            *mnemonic = other_names[i].mnemonic;
            return true;
        }
    }
    return false;
}

bool c25_control_operation(Ti *ti, unsigned mnemonic, const TiStatement *statement, C25Operation *operation) {
    const Texts *operands = ti_operands(ti, statement, 1, 1);
    if (operands == NULL) {
        return false;
    }
    Buffer names = buffer_new(ti->arena);
    for (size_t i = 0; i < COUNT_OF(control_bits); i++) {
        if (text_is_ignoring_case(operands->items[0], control_bits[i].name)) {
            *operation = mnemonic == C25_SETC ? control_bits[i].set : control_bits[i].clear;
            return true;
        }
    }
    for (size_t i = 0; i < COUNT_OF(control_bits); i++) {
        buffer_printf(&names, " %s", control_bits[i].name);
    }
    asm_error(ti->as, operands->items[0].start, "%.*s takes one of%s", TEXT_ARGS(statement->operation),
              buffer_string(&names));
    return false;
}

static bool is_between(const C25Written *operand, int64_t lowest, int64_t highest) {
    return !operand->is_indirect && operand->value.kind == VALUE_INTEGER && operand->value.integer >= lowest &&
           operand->value.integer <= highest;
}

static void respell_immediate(C25Line *line) {
    for (const Immediate *row = immediates; row < immediates + COUNT_OF(immediates); row++) {
        const C25Written *constant = &line->operands[row->operand];
        if (row->written == line->operation && line->count > row->operand && constant->is_immediate) {
            bool is_byte = line->count == row->operand + 1U && is_between(constant, 0, UINT8_MAX);
            line->operation = is_byte ? row->for_byte : row->otherwise;
            return;
        }
    }
}

static void respell_high_half(C25Line *line, C25Operation operation) {
    if (line->count > 1 && is_between(&line->operands[1], HIGH_HALF, HIGH_HALF)) {
        line->operation = operation;
        c25_remove_operand(line, 1);
    }
}

static void respell_status(C25Line *line, C25Operation second_register) {
    if (line->count > 1 && line->operands[0].is_immediate && is_between(&line->operands[0], 0, 1)) {
        line->operation = line->operands[0].value.integer == 1 ? second_register : line->operation;
        c25_remove_operand(line, 0);
    }
}

/* B x,AR1 has the modifier that B x has. */
static void respell_branch(const Ti *ti, C25Line *line) {
    if (line->count == 2 && c25_names_register(ti, &line->operands[1])) {
        unsigned bits = c25_forms[line->operation].opcode & C25_MODIFIER_BITS;
        line->operands[line->count++] = line->operands[1];
        line->operands[1].is_indirect = true;
        line->operands[1].modifier = (C25Modifier)(bits >> C25_MODIFIER_SHIFT);
    }
}

void c25_respell(Ti *ti, C25Line *line) {
    if ((line->count > 0 && line->operands[0].is_immediate) || (line->count > 1 && line->operands[1].is_immediate)) {
        respell_immediate(line);
    }
    switch (line->operation) {
    case C25_LAC:
        respell_high_half(line, C25_ZALH);
        break;
    case C25_ADD:
        respell_high_half(line, C25_ADDH);
        break;
    case C25_SUB:
        respell_high_half(line, C25_SUBH);
        break;
    case C25_LST:
        respell_status(line, C25_LST1);
        break;
    case C25_SST:
        respell_status(line, C25_SST1);
        break;
    default:
        if (c25_forms[line->operation].timing == C25_TIMED_BRANCH) {
            respell_branch(ti, line);
        }
        break;
    }
}

void c25_list_mnemonics(Vocabulary *vocabulary) {
    for (size_t i = 0; i < C25_OPERATIONS; i++) {
        vocabulary_add(vocabulary, WORD_MNEMONIC, c25_forms[i].mnemonic);
    }
    for (size_t i = 0; i < COUNT_OF(other_names); i++) {
        vocabulary_add(vocabulary, WORD_MNEMONIC, other_names[i].name);
    }
}
