/* An access to memory. It is all inline, so that a Step that knows its Plan keeps only its own part. Such a Step calls
 * nothing that returns, and so has few registers to save: if it finds a port slow, it leaves the rest of the
 * instruction to c32_go_carefully(). */
#ifndef SIM_TMS320C3X_TRAFFIC_H
#define SIM_TMS320C3X_TRAFFIC_H

#include "sim/tms320c3x/float_unit.h"
#include "sim/tms320c3x/memory.h"

/* A Step for one access alone. It leaves a word in FIRST_WORD or SECOND_WORD, and goes on to Access.then. */
Step *c32_access_step(const Op *op, unsigned index);

/* The same, from where the address is known. `first_word` is what the access before it has read. */
const Op *c32_go_carefully(C32 *chip, const Op *op, uint64_t clocks, unsigned index, uint32_t address,
                           uint32_t first_word);

/* ---- Addresses */

/* The buffer starts at a multiple of the least power of two that is above its size. */
ALWAYS_INLINE uint32_t step_in_circle(C32 *chip, uint32_t base, uint32_t step) {
    uint32_t size = chip->registers[C3X_BK].bits;
    if (RARELY(size != chip->circle.size)) {
        chip->circle = (Circle){size, size == 0 ? 0 : UINT32_MAX >> __builtin_clz(size)};
    }
    uint32_t mask = chip->circle.mask;
    uint32_t index = (base & mask) + step;
    if (USUALLY(index < size)) {
        return base + step;
    }
    index = (int32_t)index < 0 ? index + size : index - size;
    return (base & ~mask) | (index & mask);
}

ALWAYS_INLINE uint32_t step_reversed(uint32_t base, uint32_t step) {
    for (uint32_t carries = step & ADDRESS_MASK; carries != 0;) {
        uint32_t next_carries = (base & carries) >> 1;
        base ^= carries;
        carries = next_carries;
    }
    return base;
}

/* Updates the base. The address may have bits above the 24 that count. */
ALWAYS_INLINE uint32_t take_address(C32 *chip, const Access *access, Addressing addressing) {
    uint32_t base = *access->base;
    switch (addressing) {
    case BY_PAGE:
        return base << 16 | access->displacement;
    case BY_SUMS:
        *access->base = base + *access->after;
        return base + *access->before;
    case BY_DIFFERENCES:
        *access->base = base - *access->after;
        return base - *access->before;
    case BY_CIRCLE:
        *access->base = step_in_circle(chip, base, *access->after);
        return base;
    case BY_CIRCLE_BACKWARDS:
        *access->base = step_in_circle(chip, base, -*access->after);
        return base;
    default:
        *access->base = step_reversed(base, *access->after);
        return base;
    }
}

/* ---- Words */

/* An instruction's accesses, as they go on. */
typedef struct {
    C32 *chip;
    const Op *op;
    uint64_t clocks;
    Role roles[2];
    uint32_t address; /* the latest */
    uint32_t words[2];
} Transfer;

ALWAYS_INLINE bool is_external(uint32_t address, Port port) {
    return port == PORT_SLOW ? c32_is_external(address) : port == PORT_BUS;
}

/* The first of two reads takes a whole cycle before the second begins, if it is off the chip. */
ALWAYS_INLINE void read_word(Transfer *transfer, unsigned index, Port port) {
    C32 *chip = transfer->chip;
    if (port == PORT_SLOW) {
        chip->core.clocks = transfer->clocks;
        transfer->words[index] = c32_read(chip, transfer->address, transfer->op->accesses[index].is_float);
        transfer->clocks = chip->core.clocks;
    } else {
        transfer->words[index] = chip->memory.words[transfer->address];
        transfer->clocks = c32_time_read(chip, port, transfer->clocks);
    }
    if (index == 0 && is_external(transfer->address, port)) {
        transfer->clocks += transfer->roles[1] == READ;
    }
}

ALWAYS_INLINE void write_word(Transfer *transfer, const Register *stored, bool is_float, Port port) {
    C32 *chip = transfer->chip;
    uint32_t word = is_float ? float_to_word(*stored) : stored->bits;
    if (port == PORT_SLOW) {
        chip->core.clocks = transfer->clocks;
        c32_write(chip, transfer->address, word, is_float);
        transfer->clocks = chip->core.clocks;
    } else {
        chip->memory.words[transfer->address] = word;
        transfer->clocks = c32_time_write(chip, port, transfer->clocks);
    }
}

/* The second of two writes reaches the bus a cycle late, and queues behind the first without holding the CPU. Where the
 * two have one address, the first stays. */
ALWAYS_INLINE void write_again(Transfer *transfer, Port port) {
    uint32_t first = transfer->chip->written_first;
    const Access *access = &transfer->op->accesses[transfer->address != first];
    uint64_t clocks = transfer->clocks;
    bool is_late = is_external(transfer->address, port);
    transfer->clocks += is_late;
    write_word(transfer, access->stored, access->is_float, port);
    transfer->clocks = c32_is_external(first) ? clocks : transfer->clocks - is_late;
}

/* By PORT_SLOW it serves any address. */
ALWAYS_INLINE void move_word(Transfer *transfer, unsigned index, Port port) {
    Role role = transfer->roles[index];
    if (role == READ) {
        read_word(transfer, index, port);
    } else if (role == WRITE_AGAIN) {
        write_again(transfer, port);
    } else {
        write_word(transfer, transfer->op->accesses[index].stored, role == WRITE_FLOAT, port);
        if (transfer->roles[1] == WRITE_AGAIN) {
            transfer->chip->written_first = transfer->address;
        }
    }
}

ALWAYS_INLINE bool move_on_chip(Transfer *transfer, unsigned index, Port port) {
    if (transfer->roles[index] != READ && RARELY(transfer->chip->memory.is_code[transfer->address])) {
        return false;
    }
    move_word(transfer, index, port);
    return true;
}

/* False if the port is slow, or the word is code that would be written; then it has only taken the address. */
ALWAYS_INLINE bool c32_access(Transfer *transfer, unsigned index, Addressing addressing) {
    C32 *chip = transfer->chip;
    if (transfer->roles[index] == NO_ACCESS) {
        return true;
    }
    transfer->address = take_address(chip, &transfer->op->accesses[index], addressing);
    if (transfer->roles[index] == UPDATE) {
        return true;
    }
    if (USUALLY(c32_is_free(chip, transfer->address))) {
        return move_on_chip(transfer, index, PORT_FREE_BLOCK);
    }
    transfer->address &= ADDRESS_MASK;
    if (USUALLY(c32_is_on_bus(chip, transfer->address))) {
        move_word(transfer, index, PORT_BUS);
        return true;
    }
    return c32_is_shared(chip, transfer->address) && move_on_chip(transfer, index, PORT_SHARED_BLOCK);
}

#endif
