/* The Steps that make one access each, for instructions that have no Step of their own. */
#include "sim/tms320c3x/traffic.h"

ALWAYS_INLINE Transfer begin(C32 *chip, const Op *op, uint64_t clocks) {
    return (Transfer){chip, op, clocks, .roles = {op->accesses[0].plan.role, op->accesses[1].plan.role}};
}

ALWAYS_INLINE void keep_word(C32 *chip, const Op *op, unsigned index, uint32_t word) {
    chip->registers[FIRST_WORD + index] = op->accesses[index].is_float ? float_from_word(word) : (Register){word, 0};
}

ALWAYS_INLINE const Op *go_on(const Transfer *transfer, unsigned index) {
    if (transfer->roles[index] == READ) {
        keep_word(transfer->chip, transfer->op, index, transfer->words[index]);
    }
    return transfer->op->accesses[index].then(transfer->chip, transfer->op, transfer->clocks);
}

NEVER_INLINE static const Op *finish_slowly(C32 *chip, const Op *op, uint64_t clocks, unsigned index,
                                            uint32_t address) {
    Transfer transfer = begin(chip, op, clocks);
    transfer.address = address;
    move_word(&transfer, index, PORT_SLOW);
    return go_on(&transfer, index);
}

const Op *c32_go_carefully(C32 *chip, const Op *op, uint64_t clocks, unsigned index, uint32_t address,
                           uint32_t first_word) {
    keep_word(chip, op, 0, first_word);
    return finish_slowly(chip, op, clocks, index, address);
}

ALWAYS_INLINE const Op *access_alone(C32 *chip, const Op *op, uint64_t clocks, unsigned index, Role role,
                                     Addressing addressing) {
    Transfer transfer = begin(chip, op, clocks);
    transfer.roles[index] = role;
    if (RARELY(!c32_access(&transfer, index, addressing))) {
        return finish_slowly(chip, op, clocks, index, transfer.address);
    }
    return go_on(&transfer, index);
}

/* clang-format off */
#define PLACES(X) \
    X(0, UPDATE) X(0, READ) X(0, WRITE_INTEGER) X(0, WRITE_FLOAT) \
    X(1, READ) X(1, WRITE_INTEGER) X(1, WRITE_FLOAT) X(1, WRITE_AGAIN)

#define DEFINE_STEPS(index, role) \
    static const Op *role##_##index##_by_sums(C32 *chip, const Op *op, uint64_t clocks) { \
        return access_alone(chip, op, clocks, index, role, BY_SUMS); \
    } \
    static const Op *role##_##index##_otherwise(C32 *chip, const Op *op, uint64_t clocks) { \
        return access_alone(chip, op, clocks, index, role, op->accesses[index].plan.addressing); \
    }

#define LIST_STEPS(index, role) [index][role] = {role##_##index##_by_sums, role##_##index##_otherwise},

PLACES(DEFINE_STEPS)

static Step *const steps[2][ROLES][2] = {PLACES(LIST_STEPS)};
/* clang-format on */

Step *c32_access_step(const Op *op, unsigned index) {
    Plan plan = op->accesses[index].plan;
    return steps[index][plan.role][plan.addressing != BY_SUMS];
}
