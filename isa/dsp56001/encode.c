/* Chooses among the forms that take a line's operands. Each way of holding a value has a cost, and the cheapest form
 * wins; the costs are Motorola's rules for short and long forms. */
#include "isa/dsp56001/match.h"

typedef enum {
    COST_NONE = 0,
    COST_LONG_THOUGH_MARKED = 1, /* the long form is always safe */
    COST_SHORT_ON_TRUST = 2,     /* an unknown value goes into a short field only where there is no long one */
    COST_IO_ON_TRUST = 3,
    COST_SHORT_THOUGH_MARKED = 4,
    COST_TOO_BIG = 16,
    COST_NOT_IO = 17,
    COST_NO_FORM = 1000
} Cost;

enum { ADDRESS_CLOCKS = 2 };

static inline Cost value_cost(const D56ValueRule *rule, const D56Operand *operand) {
    if (rule == NULL || rule->size == D56_ANY_SIZE) {
        return COST_NONE;
    }
    if (rule->size == D56_LONG) {
        return operand->size == D56_ANY_SIZE || operand->size == D56_LONG ? COST_NONE : COST_LONG_THOUGH_MARKED;
    }
    bool is_io = rule->size == D56_IO_SHORT;
    uint64_t bits = 0;
    if (operand->is_known && dsp56001_fields[rule->field].pack(operand->value, &bits) != FIT_EXACT) {
        return is_io ? COST_NOT_IO : COST_TOO_BIG;
    }
    if (operand->size == rule->size) {
        return COST_NONE;
    }
    if (operand->size == D56_LONG || operand->size == D56_IO_SHORT) {
        return COST_SHORT_THOUGH_MARKED;
    }
    if (operand->is_known) {
        return COST_NONE;
    }
    return is_io ? COST_IO_ON_TRUST : COST_SHORT_ON_TRUST;
}

static unsigned match_cost(const D56Match *match) {
    unsigned cost = COST_NONE;
    for (unsigned i = 0; i < match->matched; i++) {
        const D56Operand *operand = d56_operand_at(match->operands, i);
        cost += value_cost(d56_value_rule(d56_slot_at(match->form, match->turns, i), operand), operand);
    }
    return cost;
}

/* Each operand as a set of one register, or of none. Most forms can be passed over by that alone. */
typedef struct {
    D56RegisterSet registers[D56_MAX_SLOTS];
    unsigned count;
} Outline;

static Outline outline_of(D56Operands operands) {
    Outline outline = {.count = operands.count};
    for (unsigned i = 0; i < operands.count; i++) {
        const D56Operand *operand = d56_operand_at(operands, i);
        outline.registers[i] = operand->kind == D56_REGISTER ? D56_SET(operand->reg) : 0;
    }
    return outline;
}

static inline bool has_slots_for(const D56Form *form, unsigned count) {
    return (count == 0 || form->slots[count - 1].takes != NULL) &&
           (count == D56_MAX_SLOTS || form->slots[count].takes == NULL);
}

static inline bool may_take(const D56Form *form, unsigned turns, const Outline *outline) {
    for (unsigned i = 0; i < outline->count; i++) {
        D56RegisterSet taken = d56_slot_at(form, turns, i)->takes->registers;
        if ((taken & outline->registers[i]) == 0 && (taken | outline->registers[i]) != 0) {
            return false;
        }
    }
    return true;
}

static bool choose_form(D56Forms forms, D56Operands operands, D56Match *best) {
    if (operands.count > D56_MAX_SLOTS) {
        return false;
    }
    const Outline outline = outline_of(operands);
    unsigned best_cost = COST_NO_FORM;
    for (const D56Form *form = forms.forms; form < forms.forms + forms.count; form++) {
        if (!has_slots_for(form, operands.count)) {
            continue;
        }
        unsigned possible = d56_possible_turns(form);
        for (unsigned turns = 0; turns <= possible; turns++) {
            if ((turns & ~possible) != 0 || !may_take(form, turns, &outline)) {
                continue;
            }
            D56Match match = d56_match(form, turns, operands);
            unsigned cost = match.matched == operands.count ? match_cost(&match) : COST_NO_FORM;
            if (cost < best_cost) {
                best_cost = cost;
                *best = match;
            }
            if (cost == COST_NONE) {
                return true;
            }
        }
    }
    return best_cost != COST_NO_FORM;
}

static bool choose_move(D56Operands operands, D56Match *match) {
    if (choose_form(d56_parallel_moves, operands, match)) {
        return true;
    }
    operands.swap = 2;
    return d56_are_two_moves(operands) && choose_form(d56_parallel_moves, operands, match);
}

D56RegisterSet d56_register_parts(D56Register reg) {
    const D56RegisterSet a = D56_SET(D56_A2) | D56_SET(D56_A1) | D56_SET(D56_A0);
    const D56RegisterSet b = D56_SET(D56_B2) | D56_SET(D56_B1) | D56_SET(D56_B0);
    switch (reg) {
    case D56_A:
        return a;
    case D56_B:
        return b;
    case D56_AB:
    case D56_BA:
        return a | b;
    case D56_A10:
        return a & ~D56_SET(D56_A2);
    case D56_B10:
        return b & ~D56_SET(D56_B2);
    case D56_LONG_X:
        return D56_SET(D56_X1) | D56_SET(D56_X0);
    case D56_LONG_Y:
        return D56_SET(D56_Y1) | D56_SET(D56_Y0);
    default:
        return D56_SET(reg);
    }
}

static D56RegisterSet addressing_registers(const D56Operand *operand) {
    unsigned number = (unsigned)operand->reg - D56_R0;
    D56Mode mode = operand->mode;
    bool uses_offset = mode == D56_MINUS_OFFSET || mode == D56_PLUS_OFFSET || mode == D56_INDEXED;
    return D56_SET(operand->reg) | (uses_offset ? D56_SET(D56_N0 + number) : 0) |
           (mode != D56_STILL ? D56_SET(D56_M0 + number) : 0);
}

/* An encoding as it is put together. */
typedef struct {
    const D56Instruction *instruction;
    D56Encoding *encoding;
    const D56Operand *twice_written;
} Builder;

static void add_register(Builder *builder, const D56Operand *operand, D56Role role) {
    D56Effects *effects = &builder->encoding->effects;
    D56RegisterSet parts = d56_register_parts(operand->reg);
    if (role == D56_WRITES) {
        /* Reading ssh pops and writing it pushes; the stack pointer cannot do both. */
        D56RegisterSet taken = effects->written | (effects->read & D56_SET(D56_SSH));
        builder->twice_written = (taken & parts) != 0 ? operand : builder->twice_written;
    }
    effects->read |= (role & D56_READS) != 0 ? parts : 0;
    effects->written |= (role & D56_WRITES) != 0 ? parts : 0;
}

static void add_value(Builder *builder, const D56Slot *slot, const D56Operand *operand) {
    const D56ValueRule *rule = d56_value_rule(slot, operand);
    Cost cost = value_cost(rule, operand);
    D56Encoding *encoding = builder->encoding;
    bool is_target = slot->space == D56_TARGET;
    encoding->values[encoding->value_count++] = (D56Value){
        .operand = (uint8_t)(operand - builder->instruction->operands),
        .word = rule->word,
        .field = rule->field,
        .space = is_target ? D56_P : operand->space,
        .size_ignored = cost == COST_LONG_THOUGH_MARKED || cost == COST_SHORT_THOUGH_MARKED,
    };
    if (rule->word == 1) {
        encoding->length = 2;
    }
    if (rule->size == D56_LONG) {
        encoding->clocks += ADDRESS_CLOCKS;
    }
}

static void add_match(Builder *builder, const D56Match *match, bool only_tests) {
    D56Encoding *encoding = builder->encoding;
    encoding->words[0] |= match->bits;
    encoding->clocks += match->form->extra_clocks;
    for (unsigned i = 0; i < match->matched; i++) {
        const D56Operand *operand = d56_operand_at(match->operands, i);
        if (operand->kind == D56_REGISTER) {
            add_register(builder, operand, only_tests ? D56_READS : match->form->slots[i].role);
        } else if (operand->kind == D56_INDIRECT) {
            encoding->effects.addressing |= addressing_registers(operand);
            if (operand->mode == D56_INDEXED || operand->mode == D56_PREDECREMENT) {
                encoding->clocks += ADDRESS_CLOCKS;
            }
        } else {
            add_value(builder, d56_slot_at(match->form, match->turns, i), operand);
        }
    }
}

static bool encode_as(Builder *builder, D56Operation operation) {
    const D56OperationInfo *info = &d56_operations[operation];
    bool is_parallel = (info->traits & D56_PARALLEL) != 0;
    D56Operands own_operands;
    D56Operands move_operands;
    D56Match own;
    D56Match move;
    d56_split_operands(builder->instruction, operation, &own_operands, &move_operands);
    if (!choose_form(info->forms, own_operands, &own) || (is_parallel && !choose_move(move_operands, &move))) {
        return false;
    }
    uint32_t condition = d56_spread(builder->instruction->mnemonic.condition, own.form->condition_mask);
    *builder->encoding =
        (D56Encoding){.operation = operation, .length = 1, .clocks = info->clocks, .words = {info->bits | condition}};
    add_match(builder, &own, (info->traits & D56_ONLY_TESTS) != 0);
    if (is_parallel) {
        add_match(builder, &move, false);
    }
    return true;
}

bool d56_encode_or_blame(const D56Instruction *instruction, D56Encoding *encoding, const D56Operand **twice_written) {
    D56Operation written = instruction->mnemonic.operation;
    Builder builder = {instruction, encoding, NULL};
    *twice_written = NULL;
    if (written == D56_MOVE && instruction->count == 0) {
        return false; /* there is such a word, but whoever wrote this has forgotten the operands */
    }
    for (D56Operation tried = written; tried != D56_OPERATIONS; tried = d56_next_meaning(written, tried)) {
        if (encode_as(&builder, tried)) {
            *twice_written = builder.twice_written;
            return builder.twice_written == NULL;
        }
    }
    return false;
}

bool d56_encode(const D56Instruction *instruction, D56Encoding *encoding) {
    const D56Operand *twice_written = NULL;
    return d56_encode_or_blame(instruction, encoding, &twice_written);
}
