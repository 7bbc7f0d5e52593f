/* The encoder tries each layout that the operations have, in each order that means the same, and takes the first that
 * fits. */
#include "isa/tms320c3x/table.h"
#include "support/hints.h"

typedef struct {
    const C3xStatement *written;
    bool is_late_silicon;
    C3xEncoded *result;
    int most_fits; /* of the layouts that have failed */
} Search;

/* A way to rearrange a pair: a bit for each line whose sources change places, and one for the lines themselves. */
enum { LINES_SWAPPED = 4 };

C3xField c3x_field_of(C3xOperation operation, C3xMode mode) {
    static const C3xField by_mode[] = {
        [C3X_DIRECT] = C3X_FIELD_DIRECT,
        [C3X_INDIRECT] = C3X_FIELD_DISPLACEMENT,
        [C3X_ABSOLUTE] = C3X_FIELD_ADDRESS,
        [C3X_RELATIVE] = C3X_FIELD_RELATIVE,
    };
    unsigned traits = c3x_forms[operation].traits;
    if (mode != C3X_IMMEDIATE) {
        return by_mode[mode];
    }
    if (operation == C3X_TRAP_IF) {
        return C3X_FIELD_TRAP;
    }
    if ((traits & C3X_READS_FLOAT) != 0) {
        return operation == C3X_LDM ? C3X_FIELD_MANTISSA : C3X_FIELD_SHORT_FLOAT;
    }
    return (traits & C3X_UNSIGNED) != 0 ? C3X_FIELD_UNSIGNED : C3X_FIELD_SIGNED;
}

static bool is_short(const C3xSlot *slot) {
    return slot->kind == C3X_SLOT_EITHER || slot->kind == C3X_SLOT_SHORT;
}

static bool has_displacement(const C3xOperand *operand) {
    return operand->modifier < C3X_BY_IR0;
}

ALWAYS_INLINE bool takes(const C3xSlot *slot, C3xOperation operation, const C3xOperand *operand, bool is_late_silicon) {
    const C3xSlotRule *rule = &c3x_slot_rules[slot->kind];
    bool is_widened = is_late_silicon && slot->kind == C3X_SLOT_SHORT && slot->roles != C3X_AS_DESTINATION;
    if ((rule->modes >> operand->mode & 1) == 0 && !(is_widened && operand->mode == C3X_REGISTER)) {
        return false;
    }
    if (operand->mode == C3X_REGISTER) {
        return operand->reg >= rule->first_register && operand->reg < rule->first_register + rule->register_count &&
               (operand->reg < C3X_AR0 || !c3x_slot_is_float(slot, operation));
    }
    if (operand->mode == C3X_INDIRECT && has_displacement(operand)) {
        return !is_short(slot) || operand->number == 0 || operand->number == 1;
    }
    return operand->mode != C3X_INDIRECT || operand->modifier < C3X_MODIFIERS;
}

bool c3x_slot_takes(const C3xSlot *slot, C3xOperation operation, const C3xOperand *operand, bool is_late_silicon) {
    return takes(slot, operation, operand, is_late_silicon);
}

static uint32_t indirect_bits(const C3xSlot *slot, const C3xOperand *operand) {
    bool stands_still = is_short(slot) && has_displacement(operand) && operand->number == 0;
    uint32_t modifier = stands_still ? C3X_PLAIN : operand->modifier;
    uint32_t byte = modifier << C3X_MODIFIER_SHIFT | (uint32_t)(operand->reg - C3X_AR0);
    if (is_short(slot)) {
        return byte << slot->shift | (slot->kind == C3X_SLOT_EITHER ? c3x_indirect_bit(slot) : 0);
    }
    return byte << C3X_HIGH_SHIFT | (has_displacement(operand) ? (uint8_t)operand->number : 0U);
}

static uint32_t operand_bits(const C3xSlot *slot, C3xOperation operation, bool is_delayed, const C3xOperand *operand) {
    bool is_general = slot->kind == C3X_SLOT_ANY || slot->kind == C3X_SLOT_MEMORY || slot->kind == C3X_SLOT_UPDATE;
    uint32_t mode = is_general ? (uint32_t)(operand->mode - C3X_REGISTER) << C3X_MODE_SHIFT : 0;
    if (operand->mode == C3X_REGISTER) {
        uint32_t number = (uint32_t)(operand->reg - c3x_slot_rules[slot->kind].first_register);
        return (slot->kind == C3X_SLOT_SHORT ? C3X_REGISTER_IN_PAIR | number : number) << slot->shift;
    }
    if (operand->mode == C3X_INDIRECT) {
        return mode | indirect_bits(slot, operand);
    }
    if (operand->mode == C3X_RELATIVE) {
        return C3X_RELATIVE_BIT | (uint16_t)(operand->number - c3x_branch_lead(is_delayed));
    }
    return mode | (uint32_t)((uint32_t)operand->number & tms320c3x_fields[c3x_field_of(operation, operand->mode)].mask);
}

static unsigned written_line(unsigned order, unsigned part) {
    return (order & LINES_SWAPPED) != 0 ? 1 - part : part;
}

static unsigned written_operand(unsigned order, unsigned part, unsigned index) {
    return (order >> part & 1) != 0 && index < 2 ? 1 - index : index;
}

/* Whether every operand fits. If not, the first that does not is noted, unless another layout has taken more. */
ALWAYS_INLINE bool fits(Search *search, const C3xLayout *layout, unsigned order) {
    C3xMisfit misfit = {0};
    int fit_count = 0;
    for (unsigned part = 0; part < 2; part++) {
        const C3xLine *line = &search->written->lines[written_line(order, part)];
        if (line->count != c3x_slot_count(layout, part)) {
            return false;
        }
        for (unsigned i = 0; i < line->count; i++) {
            const C3xSlot *slot = &layout->slots[part][i];
            unsigned index = written_operand(order, part, i);
            if (takes(slot, line->operation, &line->operands[index], search->is_late_silicon)) {
                fit_count++;
            } else if (misfit.layout == NULL) {
                misfit = (C3xMisfit){layout, written_line(order, part), index, slot};
            }
        }
    }
    if (misfit.layout != NULL && fit_count > search->most_fits) {
        search->most_fits = fit_count;
        search->result->misfit = misfit;
    }
    return misfit.layout == NULL;
}

/* It is inline for the sake of a single instruction, whose order is always 0. */
ALWAYS_INLINE bool try_encoding(Search *search, const C3xEncoding *encoding, unsigned order) {
    const C3xLayout *layout = encoding->layout;
    if (layout == NULL || !fits(search, layout, order)) {
        return false;
    }
    const C3xStatement *written = search->written;
    C3xEncoded *result = search->result;
    result->layout = layout;
    result->statement = *written;
    result->word = encoding->opcode | (uint32_t)written->condition << layout->condition_shift |
                   (written->is_delayed ? layout->delay_bit : 0);
    for (unsigned part = 0; part < (written->is_pair ? 2U : 1U); part++) {
        const C3xLine *from = &written->lines[written_line(order, part)];
        C3xLine *line = &result->statement.lines[part];
        *line = *from;
        for (unsigned i = 0; i < line->count; i++) {
            line->operands[i] = from->operands[written_operand(order, part, i)];
            result->word |=
                operand_bits(&layout->slots[part][i], line->operation, written->is_delayed, &line->operands[i]);
        }
    }
    return true;
}

static bool is_pair_in_order(const C3xPair *pair, const C3xStatement *written, unsigned order) {
    for (unsigned part = 0; part < 2; part++) {
        C3xOperation operation = pair->operations[part];
        if (written->lines[written_line(order, part)].operation != operation ||
            ((order >> part & 1) != 0 && (c3x_forms[operation].traits & C3X_COMMUTES) == 0)) {
            return false;
        }
    }
    return true;
}

/* The order that was written is tried first. */
static bool encode_pair(Search *search) {
    static const unsigned orders[] = {0, LINES_SWAPPED,     1, LINES_SWAPPED | 1,
                                      2, LINES_SWAPPED | 2, 3, LINES_SWAPPED | 3};
    for (size_t i = 0; i < COUNT_OF(orders); i++) {
        for (const C3xPair *pair = c3x_pairs; pair < c3x_pairs + C3X_PAIRS; pair++) {
            if (is_pair_in_order(pair, search->written, orders[i]) &&
                try_encoding(search, &pair->encoding, orders[i])) {
                return true;
            }
        }
    }
    return false;
}

bool c3x_encode(const C3xStatement *statement, bool is_late_silicon, C3xEncoded *encoded) {
    Search search = {statement, false, encoded, -1};
    encoded->misfit.layout = NULL;
    if (!statement->is_pair) {
        const C3xForm *form = &c3x_forms[statement->lines[0].operation];
        return (!statement->has_three && try_encoding(&search, &form->general, 0)) ||
               try_encoding(&search, &form->three, 0);
    }
    if (encode_pair(&search)) {
        return true;
    }
    search = (Search){statement, true, encoded, -1};
    return is_late_silicon && encode_pair(&search);
}
