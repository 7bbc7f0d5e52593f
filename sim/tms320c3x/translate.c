/* Chooses an instruction's Steps, and works out its stall. */
#include "sim/tms320c3x/translate.h"

#include "sim/tms320c3x/layout.h"
#include "sim/tms320c3x/memory.h"
#include "sim/tms320c3x/operations.h"
#include "sim/tms320c3x/traffic.h"

enum { TIMING_BITS = 16 };

/* ---- Timing */

static const C3xTiming harmless = {.cycles = 1};

/* Three bits for each of the first four members, and two for the others. */
static uint16_t pack(C3xTiming timing) {
    return (uint16_t)(timing.cycles | timing.addresses << 3 | timing.writes << 6 | timing.reads << 9 |
                      timing.loads << 12 | timing.stores << 14);
}

static C3xTiming unpack(uint32_t bits) {
    return (C3xTiming){.cycles = bits & 7,
                       .addresses = bits >> 3 & 7,
                       .writes = bits >> 6 & 7,
                       .reads = bits >> 9 & 7,
                       .loads = bits >> 12 & 3,
                       .stores = bits >> 14 & 3};
}

static uint32_t history_of(C3xTiming before_last, C3xTiming last) {
    return (uint32_t)pack(before_last) << TIMING_BITS | pack(last);
}

uint32_t c32_empty_history(void) {
    return history_of(harmless, harmless);
}

/* It forgets what can stall nothing, so that an instruction mostly meets the same history by whatever way it is
 * reached. */
static uint32_t history_after(C3xTiming last, C3xTiming present) {
    if (present.cycles > 1 || (last.writes | present.writes | present.reads | present.stores) == 0) {
        return c32_empty_history();
    }
    return history_of(last.writes != 0 ? last : harmless, present);
}

static Pace pace_after(C3xTiming timing, uint32_t history) {
    C3xTiming last = unpack(history);
    unsigned stall = c3x_register_stall(unpack(history >> TIMING_BITS), last, timing);
    return (Pace){history, history_after(last, timing), 1 + (stall > 0 ? stall : c3x_store_stall(last, timing))};
}

/* A link has its own cycles, so it minds only what the Op leaves to the next. A new Op has left nothing, and so gets
 * both its links cut. */
static void change_pace(Op *op, uint32_t history) {
    Pace pace = op->other_pace.history == history ? op->other_pace : pace_after(op->timing, history);
    if (pace.next_history != op->pace.next_history) {
        c32_cut_link(op);
        c32_cut_link(op + 1);
    }
    op->other_pace = op->pace;
    op->pace = pace;
}

/* ---- The Steps */

static const Plan update = {UPDATE, BY_SUMS, NO_INPUT};
static const Plan integer_store_in_page = {WRITE_INTEGER, BY_PAGE, NO_INPUT};
static const Plan float_store_in_page = {WRITE_FLOAT, BY_PAGE, NO_INPUT};
static const Plan float_store_in_circle = {WRITE_FLOAT, BY_CIRCLE, NO_INPUT};
static const Plan second_store = {WRITE_AGAIN, BY_SUMS, NO_INPUT};

/* clang-format off */
#define STORES(X, name) \
    X(name, update, alone) X(name, integer_store, alone) X(name, integer_store_in_page, alone) \
    X(name, float_store, alone) X(name, float_store_in_page, alone) X(name, float_store_in_circle, alone) \
    X(name, float_store, second_store)
/* clang-format on */

/* For what steers, is all traffic, or only signals on pins. */
COMPUTATION(nothing, STORES) {
}

static const Op *stop_to_steer(C32 *chip, const Op *op, uint64_t clocks) {
    return c32_end_chain(chip, op, clocks);
}

static const Op *copy_base(C32 *chip, const Op *op, uint64_t clocks) {
    uint32_t *copy = &chip->registers[BASE_COPY].bits;
    *copy = *op->accesses[op->accesses[0].base == copy].base;
    return op->behind_copy(chip, op, clocks);
}

static const Computation *first_of(const Computation *a, const Computation *b) {
    return a != NULL ? a : b;
}

static const Computation *computation_of(const C3xInstruction *instruction) {
    C3xOperation first = instruction->parts[0].operation;
    const Computation *single =
        first_of(first_of(c32_integer_computations[first], c32_float_computations[first]), &nothing);
    if (c3x_part_count(instruction) == 1) {
        return single;
    }
    C3xOperation second = instruction->parts[1].operation;
    return first_of(first_of(c32_integer_pairs[second], c32_float_pairs[second]), single);
}

static bool follows(const Access *access, const Plan *plan) {
    return access->plan.role == plan->role && access->plan.addressing == plan->addressing &&
           access->plan.input == plan->input;
}

/* Returns the Step to start with. Even a form's own may fall back on the separate ones. */
static Step *string_steps(Op *op, const Computation *computation, unsigned accesses) {
    Step *first = computation->on_registers;
    for (unsigned i = accesses; i-- > 0;) {
        op->accesses[i].then = first;
        first = c32_access_step(op, i);
    }
    for (const Form *form = computation->forms; form->step != NULL; form++) {
        if (follows(&op->accesses[0], form->first) && follows(&op->accesses[1], form->second)) {
            return form->step;
        }
    }
    return first;
}

static bool sets_flags(const C3xInstruction *instruction) {
    const C3xPart *part = &instruction->parts[0];
    if (instruction->class == C3X_STORE_PAIR && (part->operation == C3X_LDF || part->operation == C3X_LDI)) {
        return false;
    }
    return part->destination.mode != C3X_REGISTER || part->destination.reg < C3X_AR0;
}

static void translate_word(C32 *chip, Op *op, uint32_t word) {
    C3xInstruction instruction;
    if (!c3x_decode(word, &instruction)) {
        *op = (Op){.word = word, .timing = harmless, .start = stop_to_steer, .steer = c32_illegal};
        return;
    }
    *op = (Op){.word = word,
               .timing = c3x_timing(&instruction),
               .operation = (uint8_t)instruction.parts[0].operation,
               .condition = instruction.condition,
               .is_delayed = instruction.is_delayed,
               .steer = c32_control_handlers[instruction.parts[0].operation],
               .flags = sets_flags(&instruction) ? &chip->flags : &chip->spare_flags};
    Layout layout = c32_lay_out(chip, op, &instruction);
    Step *start = string_steps(op, computation_of(&instruction), layout.accesses);
    if (layout.copies_base) {
        op->behind_copy = start;
        start = copy_base;
    }
    if (layout.names_control || (op->steer != NULL && layout.accesses > 0)) {
        op->guarded = start;
        op->steer = c32_guard_control_registers;
    }
    op->start = op->steer != NULL ? stop_to_steer : start;
}

void c32_translate(C32 *chip, uint32_t offset, uint32_t word, uint32_t history) {
    Op *op = &chip->window.line->ops[offset];
    if (op->start == NULL || op->word != word) {
        translate_word(chip, op, word);
        op->offset = (uint8_t)offset;
    }
    change_pace(op, history);
    if (c32_is_in_block(chip->window.base)) {
        chip->memory.is_code[chip->window.base + offset] = true;
    }
}
