/* The instructions that steer the program and move words, one function each. */
#include "sim/tms320c25/handlers.h"
#include "sim/tms320c25/peripherals.h"

/* ---- The auxiliary registers and the page pointer */

/* The load comes after the modification, and so wins over it. */
ON_OPERAND(lar) {
    uint16_t word = read_operand(chip, op);
    chip->ar[op->number] = word;
}

ON_OPERAND(sar) {
    write_operand(chip, op, chip->ar[op->number]);
}

ON_REGISTERS(lark) {
    chip->ar[op->number] = op->constant;
}

ON_REGISTERS(adrk) {
    chip->ar[chip->arp] += op->constant;
}

ON_REGISTERS(sbrk) {
    chip->ar[chip->arp] -= op->constant;
}

ON_REGISTERS(mar) {
    operand_address(chip, op);
}

ON_REGISTERS(cmpr) {
    uint16_t pointer = chip->ar[chip->arp];
    uint16_t ar0 = chip->ar[0];
    const bool by_mode[] = {pointer == ar0, (pointer < ar0), (pointer > ar0), pointer != ar0};
    c25_set_bit(chip, STATUS_TC, by_mode[op->number]);
}

ON_OPERAND(ldp) {
    chip->page = (uint16_t)(read_operand(chip, op) * C25_PAGE_SIZE);
}

ON_REGISTERS(ldpk) {
    chip->page = (uint16_t)(op->constant * C25_PAGE_SIZE);
}

/* ---- Branches */

ALWAYS_INLINE void jump(C25 *chip, uint16_t target) {
    chip->pc = target;
    chip->cost = c25_is_in_b0(chip, target) ? 0 : COST_EXTERNAL_OTHER;
}

ALWAYS_INLINE void call(C25 *chip, uint16_t target) {
    c25_push(chip, chip->pc);
    chip->calls++;
    jump(chip, target);
}

ALWAYS_INLINE void branch_if(C25 *chip, const Op *op, bool is_taken) {
    modify_pointer(chip, op);
    if (!is_taken) {
        return;
    }
    jump(chip, op->constant);
    if (op->may_spin) {
        chip->spin_cycles = op->cycles[chip->cost];
        chip->core.idle_clocks += chip->spin_cycles;
        c25_attend(chip);
    }
}

ALWAYS_INLINE bool take_overflow(C25 *chip) {
    bool has_overflowed = c25_is_set(chip, STATUS_OV);
    c25_set_bit(chip, STATUS_OV, false);
    return has_overflowed;
}

BRANCH(b) {
    branch_if(chip, op, true);
}

BRANCH(bz) {
    branch_if(chip, op, chip->acc == 0);
}

BRANCH(bnz) {
    branch_if(chip, op, chip->acc != 0);
}

BRANCH(bgz) {
    branch_if(chip, op, (int32_t)chip->acc > 0);
}

BRANCH(bgez) {
    branch_if(chip, op, (int32_t)chip->acc >= 0);
}

BRANCH(blz) {
    branch_if(chip, op, (int32_t)chip->acc < 0);
}

BRANCH(blez) {
    branch_if(chip, op, (int32_t)chip->acc <= 0);
}

BRANCH(bc) {
    branch_if(chip, op, chip->carry);
}

BRANCH(bnc) {
    branch_if(chip, op, !chip->carry);
}

BRANCH(bv) {
    branch_if(chip, op, take_overflow(chip));
}

BRANCH(bnv) {
    branch_if(chip, op, !take_overflow(chip));
}

BRANCH(bbz) {
    branch_if(chip, op, !c25_is_set(chip, STATUS_TC));
}

BRANCH(bbnz) {
    branch_if(chip, op, c25_is_set(chip, STATUS_TC));
}

BRANCH(bioz) {
    branch_if(chip, op, !chip->bio);
}

BRANCH(banz) {
    branch_if(chip, op, chip->ar[chip->arp] != 0);
}

BRANCH(bacc) {
    jump(chip, (uint16_t)chip->acc);
}

BRANCH(call) {
    modify_pointer(chip, op);
    call(chip, op->constant);
}

BRANCH(cala) {
    call(chip, (uint16_t)chip->acc);
}

BRANCH(trap) {
    call(chip, TRAP_VECTOR);
}

BRANCH(ret) {
    chip->calls -= chip->calls > 0;
    jump(chip, c25_pop(chip));
}

/* ---- Transfers */

ON_OPERAND(dmov) {
    read_and_delay(chip, op);
}

OFTEN_REPEATED(tblr) {
    write_operand(chip, op, c25_read_program(chip, table_address(chip, chip->acc)));
}

ON_OPERAND(tblw) {
    c25_write_program(chip, table_address(chip, chip->acc), read_operand(chip, op));
}

OFTEN_REPEATED(blkp) {
    write_operand(chip, op, c25_read_program(chip, table_address(chip, op->constant)));
}

WITH_CARE(blkd) {
    write_operand(chip, op, c25_read_data(chip, table_address(chip, op->constant), COST_EXTERNAL_OTHER));
}

WITH_CARE(in) {
    write_operand(chip, op, c25_read_port(chip, op->number));
}

WITH_CARE(out) {
    c25_write_port(chip, op->number, read_operand(chip, op));
}

ON_REGISTERS(push) {
    c25_push(chip, (uint16_t)chip->acc);
}

ON_REGISTERS(pop) {
    chip->acc = c25_pop(chip);
}

ON_OPERAND(pshd) {
    c25_push(chip, read_operand(chip, op));
}

ON_OPERAND(popd) {
    write_operand(chip, op, c25_pop(chip));
}

/* ---- Repeats and waits */

static void repeat_next(C25 *chip, uint8_t further_runs) {
    chip->repeat.count = further_runs + 1U;
    chip->repeat.is_under_way = true;
    c25_attend(chip);
}

WITH_CARE(rpt) {
    repeat_next(chip, (uint8_t)read_operand(chip, op));
}

WITH_CARE(rptk) {
    repeat_next(chip, (uint8_t)op->constant);
}

WITH_CARE(idle) {
    c25_set_bit(chip, STATUS_INTM, false);
    chip->is_waiting = true;
    c25_attend(chip);
}

const Execution *const c25_control_executions[C25_OPERATIONS] = {
    [C25_LAR] = &lar_execution,   [C25_SAR] = &sar_execution,   [C25_LARK] = &lark_execution,
    [C25_LRLK] = &lark_execution, [C25_ADRK] = &adrk_execution, [C25_SBRK] = &sbrk_execution,
    [C25_MAR] = &mar_execution,   [C25_CMPR] = &cmpr_execution, [C25_LDP] = &ldp_execution,
    [C25_LDPK] = &ldpk_execution, [C25_B] = &b_execution,       [C25_BZ] = &bz_execution,
    [C25_BNZ] = &bnz_execution,   [C25_BGZ] = &bgz_execution,   [C25_BGEZ] = &bgez_execution,
    [C25_BLZ] = &blz_execution,   [C25_BLEZ] = &blez_execution, [C25_BC] = &bc_execution,
    [C25_BNC] = &bnc_execution,   [C25_BV] = &bv_execution,     [C25_BNV] = &bnv_execution,
    [C25_BBZ] = &bbz_execution,   [C25_BBNZ] = &bbnz_execution, [C25_BIOZ] = &bioz_execution,
    [C25_BANZ] = &banz_execution, [C25_BACC] = &bacc_execution, [C25_CALL] = &call_execution,
    [C25_CALA] = &cala_execution, [C25_TRAP] = &trap_execution, [C25_RET] = &ret_execution,
    [C25_DMOV] = &dmov_execution, [C25_TBLR] = &tblr_execution, [C25_TBLW] = &tblw_execution,
    [C25_BLKP] = &blkp_execution, [C25_BLKD] = &blkd_execution, [C25_IN] = &in_execution,
    [C25_OUT] = &out_execution,   [C25_PUSH] = &push_execution, [C25_POP] = &pop_execution,
    [C25_PSHD] = &pshd_execution, [C25_POPD] = &popd_execution, [C25_RPT] = &rpt_execution,
    [C25_RPTK] = &rptk_execution, [C25_IDLE] = &idle_execution,
};
