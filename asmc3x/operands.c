/* An operand is a register, @address, an indirect one such as *AR0++(IR0)%, or an expression: an immediate or the
 * target of a branch. */
#include "asmc3x/operands.h"

#include "ti/operands.h"
#include "ti/parser.h"
#include "ti/symbols.h"

/* *before pointer after (step) last */
typedef struct {
    Text before;
    Text pointer;
    Text after;
    Text step;
    Text last;
    bool has_step;
} Indirect;

static bool read_register(Ti *ti, Text text, uint8_t *reg) {
    uint8_t name = ti_register_named(ti, text);
    *reg = (uint8_t)(name - C3X_NAME_R0);
    return name != 0;
}

/* A displacement that is known goes into the operand, since it decides which forms can hold it. */
static bool read_value(Ti *ti, C3xWritten *written, Text text, C3xOperand *operand) {
    Value value = ti_expression(ti, text);
    if (operand->mode == C3X_INDIRECT && value.kind == VALUE_INTEGER && value.integer >= 0 &&
        value.integer <= UINT8_MAX) {
        operand->number = (int32_t)value.integer;
        written->names_value |= !text_to_unsigned(text, 10, &(uint64_t){0});
        return true;
    }
    operand->number = operand->mode == C3X_INDIRECT ? C3X_UNKNOWN_DISPLACEMENT : 0;
    written->has_field = written->names_value = true;
    written->field =
        (FieldValue){value, text.start, (FieldId)c3x_field_of(written->line.operation, operand->mode), NO_SPACE};
    return value.kind != VALUE_FAULT || value_require_valid(ti->as, value);
}

static Text take_signs(const char **c, const char *end) {
    const char *start = ti_skip_blanks(*c, end);
    const char *stop = start;
    while (stop < end && (*stop == '+' || *stop == '-')) {
        stop++;
    }
    *c = ti_skip_blanks(stop, end);
    return text_between(start, stop);
}

static Indirect split_indirect(Text text) {
    const char *c = text.start + 1;
    const char *end = text_end(text);
    Indirect parts = {.before = take_signs(&c, end)};
    parts.pointer = ti_leading_word(c, end);
    c = text_end(parts.pointer);
    parts.after = take_signs(&c, end);
    const char *close = end - 1;
    while (close > c && *close != ')') {
        close--;
    }
    parts.has_step = close > c && *c == '(';
    if (parts.has_step) {
        parts.step = text_trim(text_between(c + 1, close));
        c = close + 1;
    }
    parts.last = text_between(ti_skip_blanks(c, end), end);
    return parts;
}

/* C3X_MODIFIERS if the marks spell none. */
static uint8_t modifier_of(const Indirect *parts) {
    if (parts->before.length + parts->after.length + parts->last.length == 0) {
        return parts->has_step ? C3X_PLUS : C3X_PLAIN;
    }
    for (unsigned modifier = 0; modifier < C3X_BY_IR0; modifier++) {
        const C3xSpelling *spelling = &c3x_modifier_spellings[modifier];
        if (text_is_ignoring_case(parts->before, spelling->before) &&
            text_is_ignoring_case(parts->after, spelling->after) &&
            text_is_ignoring_case(parts->last, spelling->last)) {
            return (uint8_t)modifier;
        }
    }
    bool is_reversed =
        parts->before.length == 0 && text_is(parts->after, "++") && text_is_ignoring_case(parts->last, "b");
    return is_reversed ? C3X_BIT_REVERSED : C3X_MODIFIERS;
}

static bool read_step(Ti *ti, C3xWritten *written, const Indirect *parts, C3xOperand *operand) {
    uint8_t index = 0;
    bool has_index = parts->has_step && read_register(ti, parts->step, &index);
    if (operand->modifier == C3X_BIT_REVERSED) {
        if (!has_index || index != C3X_IR0) {
            asm_error(ti->as, parts->after.start, "bit-reversed addressing steps by IR0: write *ARn++(IR0)B");
        }
        return has_index && index == C3X_IR0;
    }
    if (!has_index) {
        return !parts->has_step || read_value(ti, written, parts->step, operand);
    }
    if (index != C3X_IR0 && index != C3X_IR1) {
        asm_error(ti->as, parts->step.start, "only IR0 and IR1 can be an index");
        return false;
    }
    operand->modifier |= index == C3X_IR0 ? C3X_BY_IR0 : C3X_BY_IR1;
    return true;
}

static bool read_indirect(Ti *ti, C3xWritten *written, Text text, C3xOperand *operand) {
    Indirect parts = split_indirect(text);
    *operand = (C3xOperand){C3X_INDIRECT, .modifier = modifier_of(&parts), .number = 1};
    if (!read_register(ti, parts.pointer, &operand->reg) || operand->reg < C3X_AR0 || operand->reg >= C3X_DP) {
        asm_error(ti->as, parts.pointer.start, "an indirect operand goes through one of AR0 to AR7");
        return false;
    }
    if (operand->modifier == C3X_MODIFIERS) {
        asm_error(ti->as, text.start,
                  "an indirect operand is *ARn, *+ARn(d), *++ARn(d), *ARn++(d), *ARn++(d)%%, one of those with minus "
                  "signs, or *ARn++(IR0)B");
        return false;
    }
    return read_step(ti, written, &parts, operand);
}

/* A branch has no immediate and no direct operand, so its target may have an @ or not. */
static C3xMode mode_of_expression(C3xOperation operation, bool has_at) {
    const C3xLayout *layout = c3x_forms[operation].general.layout;
    for (const C3xSlot *slot = layout->slots[0]; slot < layout->slots[0] + C3X_MAX_OPERANDS; slot++) {
        if (slot->kind == C3X_SLOT_ADDRESS || slot->kind == C3X_SLOT_TARGET) {
            return slot->kind == C3X_SLOT_ADDRESS ? C3X_ABSOLUTE : C3X_RELATIVE;
        }
    }
    return has_at ? C3X_DIRECT : C3X_IMMEDIATE;
}

static bool read_operand(Ti *ti, C3xWritten *written, Text text, C3xOperand *operand) {
    char first = (char)(text.length > 0 ? text.start[0] : 0);
    if (first == '*') {
        return read_indirect(ti, written, text, operand);
    }
    *operand = (C3xOperand){.mode = C3X_REGISTER};
    if (read_register(ti, text, &operand->reg)) {
        return true;
    }
    *operand = (C3xOperand){.mode = mode_of_expression(written->line.operation, first == '@')};
    return read_value(ti, written, first == '@' ? text_trim(text_after(text, 1)) : text, operand);
}

bool c3x_read_operands(Ti *ti, C3xWritten *written) {
    const Texts *texts = ti_operands(ti, written->statement, 0, TI_ANY_NUMBER);
    bool is_good = true;
    written->end = text_end(texts->count > 0 ? VECTOR_LAST(*texts) : written->statement->operation);
    written->line.count = texts->count <= C3X_MAX_OPERANDS ? (unsigned)texts->count : C3X_MAX_OPERANDS + 1;
    for (size_t i = 0; i < texts->count && i < C3X_MAX_OPERANDS; i++) {
        written->places[i] = texts->items[i].start;
        is_good &= read_operand(ti, written, texts->items[i], &written->line.operands[i]);
    }
    return is_good;
}
