/* What the functions that execute instructions share: the way to an operand, and the tables that list them. */
#ifndef SIM_TMS320C25_HANDLERS_H
#define SIM_TMS320C25_HANDLERS_H

#include "sim/tms320c25/steps.h"

/* Each operation of the TMS320C25 is in one of these. */
extern const Execution *const c25_arithmetic_executions[C25_OPERATIONS];
extern const Execution *const c25_control_executions[C25_OPERATIONS];
extern const Execution *const c25_status_executions[C25_OPERATIONS];

/* Translates the instruction at the program counter. False, after a fault, if it is not in memory. */
bool c25_translate(C25 *chip, Op *op);

uint16_t c25_get_st0(const C25 *chip);
uint16_t c25_get_st1(const C25 *chip);
void c25_set_st0(C25 *chip, uint16_t word);
void c25_set_st1(C25 *chip, uint16_t word);

/* Its carries run towards the low bits. */
ALWAYS_INLINE uint16_t reversed_sum(uint16_t a, uint16_t b) {
    while (b != 0) {
        uint16_t carries = (a & b) >> 1;
        a ^= b;
        b = carries;
    }
    return a;
}

ALWAYS_INLINE uint16_t modified_by_ar0(uint16_t pointer, uint16_t ar0, C25Modifier modifier) {
    switch (modifier) {
    case C25_ADD_AR0:
        return (uint16_t)(pointer + ar0);
    case C25_SUBTRACT_AR0:
        return (uint16_t)(pointer - ar0);
    case C25_ADD_REVERSED:
        return reversed_sum(pointer, ar0);
    default:
        return (uint16_t)~reversed_sum((uint16_t)~pointer, ar0);
    }
}

/* What an indirect operand does to the current auxiliary register, and then to ARP. */
ALWAYS_INLINE void modify_pointer(C25 *chip, const Op *op) {
    uint16_t *pointer = &chip->ar[chip->arp];
    *pointer = USUALLY(op->modifier < C25_RESERVED_MODIFIER) ? (uint16_t)(*pointer + op->step)
                                                             : modified_by_ar0(*pointer, chip->ar[0], op->modifier);
    if (op->next_pointer != NO_POINTER) {
        chip->arb = chip->arp;
        chip->arp = op->next_pointer;
    }
}

ALWAYS_INLINE uint16_t operand_address(C25 *chip, const Op *op) {
    if (!op->is_indirect) {
        return chip->page | op->offset;
    }
    uint16_t address = chip->ar[chip->arp];
    modify_pointer(chip, op);
    return address;
}

ALWAYS_INLINE uint16_t read_at(C25 *chip, const Op *op, uint16_t address) {
    return op->is_in_ram ? chip->memory.data[address] : c25_read_data(chip, address, COST_EXTERNAL_DATA);
}

ALWAYS_INLINE uint16_t read_operand(C25 *chip, const Op *op) {
    return read_at(chip, op, operand_address(chip, op));
}

ALWAYS_INLINE void write_operand(C25 *chip, const Op *op, uint16_t word) {
    uint16_t address = operand_address(chip, op);
    if (op->is_in_ram) {
        chip->memory.data[address] = word;
    } else {
        c25_write_data(chip, address, word);
    }
}

/* Reads the operand and copies it to the next word, which only on-chip RAM can do. */
ALWAYS_INLINE uint16_t read_and_delay(C25 *chip, const Op *op) {
    uint16_t address = operand_address(chip, op);
    uint16_t word = read_at(chip, op, address);
    uint16_t next = address + 1;
    if (USUALLY(c25_is_on_chip_ram(chip, address)) && USUALLY(c25_is_on_chip_ram(chip, next))) {
        chip->memory.data[next] = word;
    }
    return word;
}

/* A table's address goes up with each run of a repeat. */
ALWAYS_INLINE uint16_t table_address(const C25 *chip, uint32_t start) {
    return (uint16_t)(start + chip->repeat.runs);
}

#endif
