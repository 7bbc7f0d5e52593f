/* A vector's two words are slipped into the instruction stream while the program counter is held: a fast interrupt. If
 * one of them is a call, that stacks the held address and makes it a long one. */
#include "sim/dsp56001/interrupts.h"

#include "sim/dsp56001/status.h"

enum { VECTOR_SIZE = 2, TOP_LEVEL = 3, ALREADY_FETCHED = 2 };
enum { PINS = D56_NMI, PIN_VECTORS = 0x08, PIN_FIELD_BITS = 3, PIN_ON_EDGE = 4 };

static const uint32_t trap_vectors[TRAPS] = {
    [TRAP_ILLEGAL] = 0x3e, [TRAP_NMI] = 0x1e, [TRAP_STACK_ERROR] = 0x02, [TRAP_TRACE] = 0x04, [TRAP_SWI] = 0x06,
};

/* Where each peripheral's level lies in the interrupt priority register. */
static const unsigned level_shifts[D56_SOURCES] = {[D56_HOST] = 10, [D56_SSI] = 12, [D56_SCI] = 14};

void d56_trap(D56 *chip, Trap trap) {
    chip->interrupts.traps |= 1U << trap;
    d56_attend(chip);
}

void d56_set_pin(Core *core, D56Pin pin, bool is_asserted) {
    D56 *chip = (D56 *)core;
    Interrupts *interrupts = &chip->interrupts;
    bool is_edge = is_asserted && !interrupts->is_asserted[pin];
    interrupts->is_asserted[pin] = is_asserted;
    if (pin == D56_NMI && is_edge) {
        d56_trap(chip, TRAP_NMI);
    } else if (pin != D56_NMI && is_edge && (interrupts->priorities >> pin * PIN_FIELD_BITS & 3) != 0) {
        interrupts->has_edge[pin] = true;
    }
    if (pin == D56_IRQA && is_asserted && chip->activity == STOPPED) {
        chip->activity = RUNNING;
    }
}

static void accept(D56 *chip, uint32_t vector, uint32_t level, unsigned delay) {
    chip->interrupts.stage = INTERRUPT_ACCEPTED;
    chip->interrupts.vector = vector;
    chip->interrupts.level = level;
    chip->interrupts.delay = delay;
}

typedef struct {
    uint32_t rank; /* its field of the priority register: 0 for off, else one more than its level */
    int vector;
    unsigned source; /* a D56Pin below PINS; from there on, a D56Source */
} Request;

/* The sources are tried in the order of their priority within a level, so a tie leaves the earlier one. */
static Request most_urgent(const D56 *chip, uint32_t mask) {
    const Interrupts *interrupts = &chip->interrupts;
    Request best = {mask, D56_NO_REQUEST, 0};
    bool has_pins_on = (interrupts->priorities & low_bits(PINS * PIN_FIELD_BITS)) != 0;
    for (unsigned pin = 0; has_pins_on && pin < PINS; pin++) {
        uint32_t field = interrupts->priorities >> pin * PIN_FIELD_BITS;
        const bool *requests = (field & PIN_ON_EDGE) != 0 ? interrupts->has_edge : interrupts->is_asserted;
        if ((field & 3) > best.rank && requests[pin]) {
            best = (Request){field & 3, (int)(PIN_VECTORS + VECTOR_SIZE * pin), pin};
        }
    }
    for (unsigned source = 0; source < D56_SOURCES; source++) {
        uint32_t rank = interrupts->priorities >> level_shifts[source] & 3;
        int vector = rank > best.rank ? d56_peripheral_request(chip->peripherals, (D56Source)source) : D56_NO_REQUEST;
        if (vector != D56_NO_REQUEST) {
            best = (Request){rank, vector, PINS + source};
        }
    }
    return best;
}

void d56_arbitrate(D56 *chip) {
    Interrupts *interrupts = &chip->interrupts;
    if (interrupts->traps != 0) {
        Trap trap = (Trap)__builtin_ctz(interrupts->traps);
        interrupts->traps &= interrupts->traps - 1;
        accept(chip, trap_vectors[trap], TOP_LEVEL, trap == TRAP_NMI ? ALREADY_FETCHED : 0);
        return;
    }
    Request request = most_urgent(chip, (chip->reg[D56_SR] & SR_MASK) >> SR_MASK_SHIFT);
    if (request.vector == D56_NO_REQUEST) {
        return;
    }
    if (request.source < PINS) {
        interrupts->has_edge[request.source] = false;
    } else {
        d56_peripheral_acknowledge(chip->peripherals, (D56Source)(request.source - PINS));
    }
    accept(chip, (uint32_t)request.vector, request.rank - 1, ALREADY_FETCHED);
}

void d56_enter_vector_if_due(D56 *chip) {
    Interrupts *interrupts = &chip->interrupts;
    bool is_due = chip->activity == WAITING || (chip->activity == RUNNING && interrupts->delay == 0);
    if (interrupts->stage == INTERRUPT_ACCEPTED && is_due && !chip->is_repeating) {
        interrupts->stage = INTERRUPT_IN_VECTOR;
        interrupts->held_pc = chip->pc;
        chip->pc = interrupts->vector;
        chip->activity = RUNNING;
    }
}

static void become_long(D56 *chip) {
    const Interrupts *interrupts = &chip->interrupts;
    uint32_t mask = interrupts->level < TOP_LEVEL ? interrupts->level + 1 : TOP_LEVEL;
    uint32_t cleared = SR_LOOP | SR_TRACE | SR_SCALE_UP | SR_SCALE_DOWN | SR_MASK;
    chip->stack_high[chip->reg[D56_SP] & SP_SLOT] = interrupts->held_pc;
    d56_set_status(chip, (d56_status(chip) & ~cleared) | mask << SR_MASK_SHIFT);
}

void d56_step_through_vector(D56 *chip, bool has_jumped) {
    Interrupts *interrupts = &chip->interrupts;
    if (chip->has_called) {
        become_long(chip);
    } else if (!has_jumped && chip->pc >= interrupts->vector + VECTOR_SIZE) {
        chip->pc = interrupts->held_pc;
    } else if (!has_jumped) {
        return;
    }
    interrupts->stage = INTERRUPT_NONE;
    d56_attend(chip);
}
