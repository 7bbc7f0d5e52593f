/* The instructions of the accumulator and the multiplier, one function each. */
#include "sim/tms320c25/handlers.h"

/* ---- The adder and the shifters */

ALWAYS_INLINE void add_with_carry(C25 *chip, uint32_t operand, bool carry) {
    int64_t sum = (int64_t)(int32_t)chip->acc + (int32_t)operand + carry;
    uint32_t low = (uint32_t)sum;
    chip->carry = carry ? low <= operand : low < operand;
    chip->acc = low;
    if (!USUALLY(sum == (int32_t)sum)) {
        chip->status |= STATUS_OV;
        if (c25_is_set(chip, STATUS_OVM)) {
            chip->acc = sum < 0 ? (uint32_t)INT32_MIN : INT32_MAX;
        }
    }
}

ALWAYS_INLINE void add(C25 *chip, uint32_t operand) {
    add_with_carry(chip, operand, false);
}

/* So a carry means that there was no borrow. */
ALWAYS_INLINE void subtract(C25 *chip, uint32_t operand) {
    add_with_carry(chip, ~operand, true);
}

ALWAYS_INLINE uint32_t scaled(const C25 *chip, uint16_t word, unsigned shift) {
    return (c25_is_set(chip, STATUS_SXM) ? (uint32_t)(int16_t)word : word) << shift;
}

ALWAYS_INLINE uint32_t scaled_operand(C25 *chip, const Op *op) {
    return scaled(chip, read_operand(chip, op), op->number);
}

ALWAYS_INLINE uint32_t operand_scaled_by_t(C25 *chip, const Op *op) {
    return scaled(chip, read_operand(chip, op), chip->t % C25_WORD_BITS);
}

ALWAYS_INLINE uint32_t high_operand(C25 *chip, const Op *op) {
    return (uint32_t)read_operand(chip, op) << C25_WORD_BITS;
}

ALWAYS_INLINE uint32_t shifted_mask(const Op *op) {
    return (uint32_t)op->constant << op->number;
}

ALWAYS_INLINE uint16_t high_half(uint32_t value) {
    return (uint16_t)(value >> C25_WORD_BITS);
}

ALWAYS_INLINE bool top_bit(uint32_t value) {
    return (int32_t)value < 0;
}

/* P, as the product shifter gives it. */
ALWAYS_INLINE uint32_t product(const C25 *chip) {
    enum { RIGHT_MODE = 3, RIGHT_SHIFT = 6 };
    static const uint8_t left_shifts[RIGHT_MODE] = {0, 1, 4};
    unsigned mode = chip->status & STATUS_PM;
    return mode == RIGHT_MODE ? (uint32_t)((int32_t)chip->p >> RIGHT_SHIFT) : chip->p << left_shifts[mode];
}

ALWAYS_INLINE void multiply(C25 *chip, uint16_t factor) {
    chip->p = (uint32_t)((int16_t)chip->t * (int16_t)factor);
}

/* ---- The accumulator and memory */

ON_OPERAND(lac) {
    chip->acc = scaled_operand(chip, op);
}

OFTEN_REPEATED(add) {
    add(chip, scaled_operand(chip, op));
}

ON_OPERAND(sub) {
    subtract(chip, scaled_operand(chip, op));
}

ON_OPERAND(lact) {
    chip->acc = operand_scaled_by_t(chip, op);
}

ON_OPERAND(addt) {
    add(chip, operand_scaled_by_t(chip, op));
}

ON_OPERAND(subt) {
    subtract(chip, operand_scaled_by_t(chip, op));
}

ON_OPERAND(zals) {
    chip->acc = read_operand(chip, op);
}

ON_OPERAND(adds) {
    add(chip, read_operand(chip, op));
}

ON_OPERAND(subs) {
    subtract(chip, read_operand(chip, op));
}

ON_OPERAND(addc) {
    add_with_carry(chip, read_operand(chip, op), chip->carry);
}

ON_OPERAND(subb) {
    add_with_carry(chip, ~(uint32_t)read_operand(chip, op), chip->carry);
}

ON_OPERAND(zalh) {
    chip->acc = high_operand(chip, op);
}

ON_OPERAND(zalr) {
    chip->acc = high_operand(chip, op) | 1U << (C25_WORD_BITS - 1);
}

ON_OPERAND(addh) {
    bool had_carry = chip->carry;
    add(chip, high_operand(chip, op));
    chip->carry |= had_carry;
}

ON_OPERAND(subh) {
    bool had_carry = chip->carry;
    subtract(chip, high_operand(chip, op));
    chip->carry &= had_carry;
}

/* One step of a division. The adder gives the flags, but not a saturated result. */
ON_OPERAND(subc) {
    uint32_t dividend = chip->acc;
    uint32_t divisor = (uint32_t)read_operand(chip, op) << (C25_WORD_BITS - 1);
    uint32_t difference = dividend - divisor;
    subtract(chip, divisor);
    chip->acc = top_bit(difference) ? dividend << 1 : difference << 1 | 1;
}

ON_OPERAND(and) {
    chip->acc &= read_operand(chip, op);
}

ON_OPERAND(or) {
    chip->acc |= read_operand(chip, op);
}

ON_OPERAND(xor) {
    chip->acc ^= read_operand(chip, op);
}

ON_OPERAND(sacl) {
    write_operand(chip, op, (uint16_t)(chip->acc << op->number));
}

ON_OPERAND(sach) {
    write_operand(chip, op, high_half(chip->acc << op->number));
}

/* ---- The accumulator and constants */

ON_REGISTERS(lack) {
    chip->acc = op->constant;
}

ON_REGISTERS(addk) {
    add(chip, op->constant);
}

ON_REGISTERS(subk) {
    subtract(chip, op->constant);
}

ON_REGISTERS(lalk) {
    chip->acc = scaled(chip, op->constant, op->number);
}

ON_REGISTERS(adlk) {
    add(chip, scaled(chip, op->constant, op->number));
}

ON_REGISTERS(sblk) {
    subtract(chip, scaled(chip, op->constant, op->number));
}

ON_REGISTERS(andk) {
    chip->acc &= shifted_mask(op);
}

ON_REGISTERS(ork) {
    chip->acc |= shifted_mask(op);
}

ON_REGISTERS(xork) {
    chip->acc ^= shifted_mask(op);
}

/* ---- The accumulator alone */

ALWAYS_INLINE void shift_left(C25 *chip, bool bit_in) {
    chip->carry = top_bit(chip->acc);
    chip->acc = chip->acc << 1 | bit_in;
}

ALWAYS_INLINE void shift_right(C25 *chip, bool bit_in) {
    chip->carry = (chip->acc & 1) != 0;
    chip->acc = chip->acc >> 1 | (bit_in ? (uint32_t)INT32_MIN : 0);
}

ON_REGISTERS(sfl) {
    shift_left(chip, false);
}

ON_REGISTERS(rol) {
    shift_left(chip, chip->carry);
}

ON_REGISTERS(sfr) {
    shift_right(chip, c25_is_set(chip, STATUS_SXM) && top_bit(chip->acc));
}

ON_REGISTERS(ror) {
    shift_right(chip, chip->carry);
}

ON_REGISTERS(neg) {
    uint32_t value = chip->acc;
    chip->acc = 0;
    subtract(chip, value);
}

ON_REGISTERS(abs) {
    if (top_bit(chip->acc)) {
        run_neg(chip, op);
    }
    chip->carry = false;
}

ON_REGISTERS(cmpl) {
    chip->acc = ~chip->acc;
}

ON_REGISTERS(norm) {
    bool is_normal = chip->acc == 0 || top_bit(chip->acc) != top_bit(chip->acc << 1);
    c25_set_bit(chip, STATUS_TC, is_normal);
    if (!is_normal) {
        chip->acc <<= 1;
        modify_pointer(chip, op);
    }
}

/* ---- The multiplier */

ON_REGISTERS(pac) {
    chip->acc = product(chip);
}

ON_REGISTERS(apac) {
    add(chip, product(chip));
}

ON_REGISTERS(spac) {
    subtract(chip, product(chip));
}

ON_OPERAND(lt) {
    chip->t = read_operand(chip, op);
}

ON_OPERAND(ltp) {
    chip->acc = product(chip);
    chip->t = read_operand(chip, op);
}

ON_OPERAND(lta) {
    add(chip, product(chip));
    chip->t = read_operand(chip, op);
}

ON_OPERAND(lts) {
    subtract(chip, product(chip));
    chip->t = read_operand(chip, op);
}

ON_OPERAND(ltd) {
    add(chip, product(chip));
    chip->t = read_and_delay(chip, op);
}

ON_OPERAND(mpy) {
    multiply(chip, read_operand(chip, op));
}

ON_REGISTERS(mpyk) {
    multiply(chip, op->constant);
}

ON_OPERAND(mpyu) {
    chip->p = (uint32_t)chip->t * read_operand(chip, op);
}

ON_OPERAND(mpya) {
    add(chip, product(chip));
    multiply(chip, read_operand(chip, op));
}

ON_OPERAND(mpys) {
    subtract(chip, product(chip));
    multiply(chip, read_operand(chip, op));
}

OFTEN_REPEATED(sqra) {
    run_lta(chip, op);
    multiply(chip, chip->t);
}

ON_OPERAND(sqrs) {
    run_lts(chip, op);
    multiply(chip, chip->t);
}

OFTEN_REPEATED(mac) {
    run_lta(chip, op);
    multiply(chip, c25_read_program(chip, table_address(chip, op->constant)));
}

OFTEN_REPEATED(macd) {
    run_ltd(chip, op);
    multiply(chip, c25_read_program(chip, table_address(chip, op->constant)));
}

ON_OPERAND(lph) {
    chip->p = high_operand(chip, op) | (uint16_t)chip->p;
}

ON_OPERAND(spl) {
    write_operand(chip, op, (uint16_t)product(chip));
}

ON_OPERAND(sph) {
    write_operand(chip, op, high_half(product(chip)));
}

ON_REGISTERS(spm) {
    chip->status = (chip->status & ~(uint32_t)STATUS_PM) | op->number;
}

const Execution *const c25_arithmetic_executions[C25_OPERATIONS] = {
    [C25_LAC] = &lac_execution,   [C25_ADD] = &add_execution,   [C25_SUB] = &sub_execution,
    [C25_LACT] = &lact_execution, [C25_ADDT] = &addt_execution, [C25_SUBT] = &subt_execution,
    [C25_ZALS] = &zals_execution, [C25_ADDS] = &adds_execution, [C25_SUBS] = &subs_execution,
    [C25_ADDC] = &addc_execution, [C25_SUBB] = &subb_execution, [C25_ZALH] = &zalh_execution,
    [C25_ZALR] = &zalr_execution, [C25_ADDH] = &addh_execution, [C25_SUBH] = &subh_execution,
    [C25_SUBC] = &subc_execution, [C25_AND] = &and_execution,   [C25_OR] = &or_execution,
    [C25_XOR] = &xor_execution,   [C25_SACL] = &sacl_execution, [C25_SACH] = &sach_execution,
    [C25_LACK] = &lack_execution, [C25_ADDK] = &addk_execution, [C25_SUBK] = &subk_execution,
    [C25_LALK] = &lalk_execution, [C25_ADLK] = &adlk_execution, [C25_SBLK] = &sblk_execution,
    [C25_ANDK] = &andk_execution, [C25_ORK] = &ork_execution,   [C25_XORK] = &xork_execution,
    [C25_SFL] = &sfl_execution,   [C25_ROL] = &rol_execution,   [C25_SFR] = &sfr_execution,
    [C25_ROR] = &ror_execution,   [C25_NEG] = &neg_execution,   [C25_ABS] = &abs_execution,
    [C25_CMPL] = &cmpl_execution, [C25_NORM] = &norm_execution, [C25_PAC] = &pac_execution,
    [C25_APAC] = &apac_execution, [C25_SPAC] = &spac_execution, [C25_LT] = &lt_execution,
    [C25_LTP] = &ltp_execution,   [C25_LTA] = &lta_execution,   [C25_LTS] = &lts_execution,
    [C25_LTD] = &ltd_execution,   [C25_MPY] = &mpy_execution,   [C25_MPYK] = &mpyk_execution,
    [C25_MPYU] = &mpyu_execution, [C25_MPYA] = &mpya_execution, [C25_MPYS] = &mpys_execution,
    [C25_SQRA] = &sqra_execution, [C25_SQRS] = &sqrs_execution, [C25_MAC] = &mac_execution,
    [C25_MACD] = &macd_execution, [C25_LPH] = &lph_execution,   [C25_SPL] = &spl_execution,
    [C25_SPH] = &sph_execution,   [C25_SPM] = &spm_execution,
};
