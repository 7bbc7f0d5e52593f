/* Each half of a pair is an instruction in its own right. So a line is stored as soon as it is read, and a second line
 * that starts with || puts the pair's word in its place.
 *
 * A line that names no value means the same wherever it stands, so what it came to is remembered under its text. */
#include "asmc3x/instruction.h"

#include "asmc3x/cycles.h"
#include "asmc3x/misfits.h"
#include "asmc3x/mnemonics.h"
#include "asmc3x/spans.h"

static void repeat_last_operand(C3xLine *line) {
    line->operands[line->count] = line->operands[line->count - 1];
    line->count++;
}

/* A destination may be left out where it is the operand before it, and NOP needs no operand. */
static void fill_in(C3xLine *line, bool wants_three) {
    const C3xForm *form = &c3x_forms[line->operation];
    bool has_three = wants_three && form->three.layout != NULL && c3x_slot_count(form->three.layout, 0) == 3;
    bool is_in_place = (form->traits & C3X_IN_PLACE) != 0;
    if ((has_three && line->count == 2) ||
        (is_in_place && line->count == 1 && line->operands[0].mode == C3X_REGISTER)) {
        repeat_last_operand(line);
    } else if (line->operation == C3X_NOP && line->count == 0) {
        line->operands[line->count++] = (C3xOperand){C3X_REGISTER, .reg = C3X_R0};
    }
}

/* LDP address[,register] is LDI of the address's page. */
static bool spell_out_ldp(Ti *ti, C3xWritten *written) {
    C3xLine *line = &written->line;
    if (line->count == 1) {
        line->operands[line->count++] = (C3xOperand){C3X_REGISTER, .reg = C3X_DP};
    }
    if (line->count != 2 || (line->operands[0].mode != C3X_DIRECT && line->operands[0].mode != C3X_IMMEDIATE) ||
        line->operands[1].mode != C3X_REGISTER) {
        asm_error(ti->as, written->statement->operation.start, "LDP takes an address; write LDP address[,reg]");
        return false;
    }
    line->operands[0].mode = C3X_IMMEDIATE;
    written->field.field = C3X_FIELD_PAGE;
    return true;
}

static bool read_line(Ti *ti, C3xMnemonic mnemonic, C3xWritten *written) {
    written->line.operation = mnemonic.operation == C3X_LDP ? C3X_LDI : mnemonic.operation;
    return c3x_read_operands(ti, written) && (mnemonic.operation != C3X_LDP || spell_out_ldp(ti, written));
}

static bool is_late_silicon(const Ti *ti) {
    const C3xState *state = ti->chip_state;
    unsigned revision = ti->as->options->revision;
    return (state->version == 31 && revision >= 6) || (state->version == 32 && revision >= 2);
}

static bool encode(Ti *ti, const C3xStatement *statement, const C3xWritten *written, C3xEncoded *encoded) {
    bool fits = c3x_encode(statement, statement->is_pair && is_late_silicon(ti), encoded);
    if (!fits) {
        c3x_report_misfit(ti, statement, written, &encoded->misfit);
    }
    return fits;
}

static void check_version(Ti *ti, C3xOperation operation, const char *at) {
    const C3xState *state = ti->chip_state;
    if (state->version == 30 && (operation == C3X_IDLE2 || operation == C3X_LOPOWER || operation == C3X_MAXSPEED)) {
        asm_warning(ti->as, at, "the TMS320C30 has no %s", c3x_forms[operation].mnemonic);
    }
}

/* A line that is an instruction by itself. */
typedef struct {
    C3xLine line;
    bool has_field;
    FieldValue field;
    C3xEncoded encoded;
} Single;

/* The encoder has counted from a target of 0, and the field takes the place of those bits. */
static void store(Ti *ti, const Single *single) {
    Assembly *as = ti->as;
    FieldValue field = single->field;
    uint32_t word = single->encoded.word;
    if (single->has_field && field.field == C3X_FIELD_RELATIVE) {
        Value lead = value_integer(c3x_branch_lead(single->encoded.statement.is_delayed));
        Value from = value_binary(as, OP_ADD, cursor_run_address(as, as->emitter.cursor), lead, NULL);
        field.value = value_binary(as, OP_SUBTRACT, field.value, from, field.at);
        word &= ~(uint32_t)tms320c3x_fields[C3X_FIELD_RELATIVE].mask;
    }
    emit_word(as, word, &field, single->has_field);
}

/* Gives a remembered line, or else `fresh`, or NULL after an error. */
static const Single *read_single(Ti *ti, C3xMnemonic mnemonic, const TiStatement *source, Single *fresh) {
    C3xState *state = ti->chip_state;
    Text text = text_before_comment(text_between(source->operation.start, text_end(source->operands)));
    const Single *known = table_get(&state->singles, text);
    if (known != NULL) {
        return known;
    }
    C3xWritten written = {.statement = source};
    if (!read_line(ti, mnemonic, &written)) {
        return NULL;
    }
    fill_in(&written.line, mnemonic.has_three);
    C3xStatement statement = {{written.line}, false, mnemonic.has_three, mnemonic.is_delayed, mnemonic.condition};
    if (!encode(ti, &statement, &written, &fresh->encoded)) {
        return NULL;
    }
    fresh->line = written.line;
    fresh->has_field = written.has_field;
    fresh->field = written.field;
    if (!written.names_value && written.end == text_end(text)) { /* a bare comment must draw its warning each time */
        table_enter(ti->arena, &state->singles, text)->value = arena_copy(ti->arena, fresh, sizeof *fresh);
    }
    return fresh;
}

static bool assemble_single(Ti *ti, C3xMnemonic mnemonic, const TiStatement *source) {
    C3xState *state = ti->chip_state;
    Single fresh;
    const Single *single = read_single(ti, mnemonic, source, &fresh);
    if (single == NULL || !emit_has_room(ti->as, 1, NULL)) {
        return false;
    }
    check_version(ti, single->line.operation, source->operation.start);
    store(ti, single);
    state->first_half = (C3xFirstHalf){emit_mark(ti->as), single->line, .is_open = true};
    c3x_note_span(ti, &single->encoded.statement, single->field.value);
    if (ti->as->options->wants_listing) {
        c3x_note_cycles(ti, &single->encoded);
    }
    if (single->line.operation == C3X_RPTS && single->line.operands[0].mode == C3X_IMMEDIATE) {
        c3x_note_repeat(ti, single->field.value);
    }
    return true;
}

/* The text is what follows ||. False if it starts with no instruction. */
static bool split_second_half(Ti *ti, Text text, TiStatement *statement, C3xMnemonic *mnemonic) {
    const char *end = text_end(text);
    Text name = ti_leading_word(ti_skip_blanks(text.start, end), end);
    *statement = (TiStatement){{text.start, 0}, name, text_between(ti_skip_blanks(text_end(name), end), end)};
    const TiKeyword *keyword = name.length > 0 ? ti_keyword(ti, ti_name(ti, name)) : NULL;
    mnemonic->number = keyword != NULL ? keyword->mnemonic : 0;
    return keyword != NULL && keyword->kind == TI_KEYWORD_INSTRUCTION;
}

static bool has_first_half(Ti *ti, const C3xFirstHalf *first, const char *at) {
    if (!first->is_open || !emit_is_at(ti->as, first->end)) {
        asm_error(ti->as, at, "|| must follow one instruction, which this is to run in parallel with");
        return false;
    }
    if (emit_is_at(ti->as, ti->latest_label)) {
        asm_error(ti->as, at, "a pair is one word, so a label cannot stand before its second half");
        return false;
    }
    return true;
}

static void check_pair(Ti *ti, const C3xStatement *pair, const C3xWritten *second) {
    const C3xLine *lines = pair->lines;
    bool are_loads = lines[0].operation == lines[1].operation && lines[0].operands[1].mode == C3X_REGISTER;
    if (are_loads && lines[0].operands[1].reg == lines[1].operands[1].reg) {
        asm_warning(ti->as, second->places[1], "both halves load %s, so one word is lost",
                    c3x_register_names[lines[0].operands[1].reg]);
    }
}

static void assemble_second_half(Ti *ti, const C3xFirstHalf *first, Text text) {
    TiStatement source;
    C3xMnemonic mnemonic;
    C3xWritten written = {.statement = &source};
    C3xEncoded encoded;
    if (!split_second_half(ti, text, &source, &mnemonic)) {
        asm_error(ti->as, source.operation.start, "an instruction must follow ||");
        return;
    }
    if (!read_line(ti, mnemonic, &written) || first->was_refused ||
        !has_first_half(ti, first, source.operation.start)) {
        return;
    }
    C3xStatement statement = {{first->line, written.line}, .is_pair = true};
    fill_in(&statement.lines[0], true);
    fill_in(&statement.lines[1], true);
    if (encode(ti, &statement, &written, &encoded)) {
        check_pair(ti, &statement, &written);
        emit_instead(ti->as, encoded.word);
        if (ti->as->options->wants_listing) {
            c3x_note_cycles(ti, &encoded);
        }
    }
}

static void join(Ti *ti, Text second_half) {
    C3xState *state = ti->chip_state;
    assemble_second_half(ti, &state->first_half, second_half);
    state->first_half = (C3xFirstHalf){0};
}

/* Where a pair is written on one line, its ||; else NULL. No expression has an instruction and an operand after one. */
static const char *find_inner_mark(Ti *ti, Text operands) {
    const char *bar = memchr(operands.start, '|', operands.length);
    const char *end = text_end(operands);
    for (const char *c = bar; c != NULL && c + 1 < end; c = memchr(c + 1, '|', (size_t)(end - c - 1))) {
        TiStatement second;
        C3xMnemonic mnemonic;
        if (c[1] == '|' && split_second_half(ti, text_between(c + 2, end), &second, &mnemonic) &&
            second.operands.start > text_end(second.operation) && second.operands.length > 0 &&
            (second.operands.start[0] == '*' || is_name_start(second.operands.start[0]))) {
            return memchr(operands.start, ';', (size_t)(c - operands.start)) == NULL ? c : NULL;
        }
    }
    return NULL;
}

void c3x_assemble_instruction(Ti *ti, unsigned number, const TiStatement *statement) {
    C3xState *state = ti->chip_state;
    C3xMnemonic mnemonic = {.number = number};
    if (mnemonic.operation == C3X_PARALLEL) {
        join(ti, statement->operands);
        return;
    }
    const char *mark = find_inner_mark(ti, statement->operands);
    TiStatement first = *statement;
    first.operands = mark != NULL ? text_between(first.operands.start, mark) : first.operands;
    if (!assemble_single(ti, mnemonic, &first)) {
        state->first_half = (C3xFirstHalf){.was_refused = true};
        state->has_gaps = true;
    }
    if (mark != NULL) {
        join(ti, text_between(mark + strlen(C3X_PARALLEL_MARK), text_end(statement->operands)));
    }
}
