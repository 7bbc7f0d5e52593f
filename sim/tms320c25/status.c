/* The two status registers, and the instructions that are about them, one function each. */
#include "sim/tms320c25/handlers.h"

enum { POINTER_SHIFT = 13, ST0_ONES = 1 << 10, ST1_ONES = 3 << 7, ST1_CARRY = 1 << 9 };
enum {
    IN_ST0 = STATUS_OV | STATUS_OVM | STATUS_INTM,
    PLAIN_IN_ST1 = STATUS_TC | STATUS_SXM | STATUS_HM | STATUS_FSM | STATUS_XF | STATUS_FO | STATUS_TXM | STATUS_PM
};

uint16_t c25_get_st0(const C25 *chip) {
    uint32_t fields = chip->arp << POINTER_SHIFT | chip->page / C25_PAGE_SIZE;
    return (uint16_t)(fields | chip->status >> C25_WORD_BITS | ST0_ONES);
}

uint16_t c25_get_st1(const C25 *chip) {
    uint32_t fields = chip->arb << POINTER_SHIFT | (chip->carry ? ST1_CARRY : 0);
    return (uint16_t)(fields | chip->status | ST1_ONES);
}

static void load_bits(C25 *chip, uint32_t mask, uint32_t bits) {
    chip->status = (chip->status & ~mask) | (bits & mask);
}

void c25_set_st0(C25 *chip, uint16_t word) {
    chip->arp = word >> POINTER_SHIFT;
    chip->page = (uint16_t)(word * C25_PAGE_SIZE);
    load_bits(chip, IN_ST0, (uint32_t)word << C25_WORD_BITS);
}

void c25_set_st1(C25 *chip, uint16_t word) {
    chip->arb = word >> POINTER_SHIFT;
    chip->carry = (word & ST1_CARRY) != 0;
    load_bits(chip, PLAIN_IN_ST1, word);
    c25_map_b0(chip, (word & STATUS_CNF) != 0);
}

/* ---- The registers as wholes */

/* A direct address is on page 0, so that a handler can save DP before it changes it. */
static void store_status(C25 *chip, const Op *op, uint16_t word) {
    c25_write_data(chip, op->is_indirect ? operand_address(chip, op) : op->offset, word);
}

WITH_CARE(sst) {
    store_status(chip, op, c25_get_st0(chip));
}

WITH_CARE(sst1) {
    store_status(chip, op, c25_get_st1(chip));
}

/* A next pointer has no effect, on ARB either. */
ON_OPERAND(lst) {
    unsigned arb = chip->arb;
    bool is_masked = c25_is_set(chip, STATUS_INTM);
    c25_set_st0(chip, read_operand(chip, op));
    c25_set_bit(chip, STATUS_INTM, is_masked);
    chip->arb = arb;
}

WITH_CARE(lst1) {
    c25_set_st1(chip, read_operand(chip, op));
    chip->arp = chip->arb;
}

/* ---- Single bits */

/* Code 0 is the top bit. */
ALWAYS_INLINE void test_bit(C25 *chip, uint16_t word, unsigned code) {
    c25_set_bit(chip, STATUS_TC, (word >> (C25_WORD_BITS - 1 - code) & 1) != 0);
}

ON_OPERAND(bit) {
    test_bit(chip, read_operand(chip, op), op->number);
}

ON_OPERAND(bitt) {
    test_bit(chip, read_operand(chip, op), chip->t % C25_WORD_BITS);
}

WITH_CARE(eint) {
    c25_set_bit(chip, STATUS_INTM, false);
    chip->shielded_at = chip->core.instructions;
    c25_attend(chip);
}

WITH_CARE(cnfd) {
    c25_map_b0(chip, false);
}

WITH_CARE(cnfp) {
    c25_map_b0(chip, true);
}

ON_REGISTERS(rc) {
    chip->carry = false;
}

ON_REGISTERS(sc) {
    chip->carry = true;
}

ON_REGISTERS(fort) {
    c25_set_bit(chip, STATUS_FO, op->number != 0);
}

ON_REGISTERS(dint) {
    c25_set_bit(chip, STATUS_INTM, true);
}

ON_REGISTERS(rovm) {
    c25_set_bit(chip, STATUS_OVM, false);
}

ON_REGISTERS(sovm) {
    c25_set_bit(chip, STATUS_OVM, true);
}

ON_REGISTERS(rsxm) {
    c25_set_bit(chip, STATUS_SXM, false);
}

ON_REGISTERS(ssxm) {
    c25_set_bit(chip, STATUS_SXM, true);
}

ON_REGISTERS(rxf) {
    c25_set_bit(chip, STATUS_XF, false);
}

ON_REGISTERS(sxf) {
    c25_set_bit(chip, STATUS_XF, true);
}

ON_REGISTERS(rtxm) {
    c25_set_bit(chip, STATUS_TXM, false);
}

ON_REGISTERS(stxm) {
    c25_set_bit(chip, STATUS_TXM, true);
}

ON_REGISTERS(rtc) {
    c25_set_bit(chip, STATUS_TC, false);
}

ON_REGISTERS(stc) {
    c25_set_bit(chip, STATUS_TC, true);
}

ON_REGISTERS(rfsm) {
    c25_set_bit(chip, STATUS_FSM, false);
}

ON_REGISTERS(sfsm) {
    c25_set_bit(chip, STATUS_FSM, true);
}

ON_REGISTERS(rhm) {
    c25_set_bit(chip, STATUS_HM, false);
}

ON_REGISTERS(shm) {
    c25_set_bit(chip, STATUS_HM, true);
}

const Execution *const c25_status_executions[C25_OPERATIONS] = {
    [C25_SST] = &sst_execution,   [C25_SST1] = &sst1_execution, [C25_LST] = &lst_execution,
    [C25_LST1] = &lst1_execution, [C25_BIT] = &bit_execution,   [C25_BITT] = &bitt_execution,
    [C25_EINT] = &eint_execution, [C25_CNFD] = &cnfd_execution, [C25_CNFP] = &cnfp_execution,
    [C25_RC] = &rc_execution,     [C25_SC] = &sc_execution,     [C25_FORT] = &fort_execution,
    [C25_DINT] = &dint_execution, [C25_ROVM] = &rovm_execution, [C25_SOVM] = &sovm_execution,
    [C25_RSXM] = &rsxm_execution, [C25_SSXM] = &ssxm_execution, [C25_RXF] = &rxf_execution,
    [C25_SXF] = &sxf_execution,   [C25_RTXM] = &rtxm_execution, [C25_STXM] = &stxm_execution,
    [C25_RTC] = &rtc_execution,   [C25_STC] = &stc_execution,   [C25_RFSM] = &rfsm_execution,
    [C25_SFSM] = &sfsm_execution, [C25_RHM] = &rhm_execution,   [C25_SHM] = &shm_execution,
};
