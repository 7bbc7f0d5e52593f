/* The arithmetic of 40-bit floats, on integers. A mantissa is a two's complement number of 33 bits, in which 1 << 31 is
 * 1.0; every bit that is lost is dropped, so all results are cut towards minus infinity. A result's exponent may be
 * anything, until float_clipped() has had it. */
#ifndef SIM_TMS320C3X_FLOAT_UNIT_H
#define SIM_TMS320C3X_FLOAT_UNIT_H

#include "sim/tms320c3x/state.h"

enum { MAX_EXPONENT = 127, POINT = 31, SINGLE_SHIFT = 8, EXPONENT_SHIFT = 24 };
enum { PRODUCT_POINT = 2 * POINT - SINGLE_SHIFT };

#define IMPLIED_BIT (INT64_C(1) << POINT)

/* From the eight bits that the chip has, with their sign extended. */
ALWAYS_INLINE int32_t float_exponent(int32_t field) {
    return RARELY(field == ZERO_FIELD) ? ZERO_EXPONENT : field;
}

ALWAYS_INLINE Register float_from_word(uint32_t word) {
    return (Register){word << SINGLE_SHIFT, float_exponent((int32_t)word >> EXPONENT_SHIFT)};
}

ALWAYS_INLINE uint32_t float_to_word(Register x) {
    return (uint32_t)x.exponent << EXPONENT_SHIFT | x.bits >> SINGLE_SHIFT;
}

ALWAYS_INLINE int64_t float_nonzero_mantissa(Register x) {
    return (int64_t)(int32_t)x.bits ^ IMPLIED_BIT;
}

ALWAYS_INLINE int64_t float_mantissa(Register x) {
    return x.exponent == ZERO_EXPONENT ? 0 : float_nonzero_mantissa(x);
}

/* For a mantissa that has its 33 bits and no more. */
ALWAYS_INLINE Register float_of(int64_t mantissa, int32_t exponent) {
    return (Register){(uint32_t)(mantissa ^ IMPLIED_BIT), exponent};
}

/* ---- The range */

ALWAYS_INLINE bool float_is_in_range(Register x) {
    return x.exponent > ZERO_FIELD && x.exponent <= MAX_EXPONENT;
}

/* These two are for a result that is not in range: its value, and the V or UF that it raises unless it is a zero. */
ALWAYS_INLINE Register float_clipped(Register x) {
    return x.exponent > 0 ? (Register){INT32_MAX + (x.bits >> POINT), MAX_EXPONENT} : (Register){0, ZERO_EXPONENT};
}

ALWAYS_INLINE uint32_t float_trouble(Register x) {
    if (x.exponent < ZERO_EXPONENT / 2) {
        return 0;
    }
    return x.exponent > 0 ? ST_V : ST_UF;
}

/* ---- Normalizing */

/* mantissa * 2^(exponent - POINT), whatever the mantissa's size. */
ALWAYS_INLINE Register float_normalized(int64_t mantissa, int32_t exponent) {
    if (RARELY(mantissa == 0)) {
        return (Register){0, ZERO_EXPONENT};
    }
    int spare_bits = __builtin_clzll((uint64_t)mantissa ^ (uint64_t)mantissa << 1);
    return float_of((int64_t)((uint64_t)mantissa << spare_bits) >> POINT, exponent + POINT - spare_bits);
}

enum { TOP_BITS = 8, TOP_SHIFT = POINT + 2 - TOP_BITS };

/* The bits that each number from -2^TOP_BITS on needs, besides its sign. */
extern const uint8_t c32_signed_lengths[2 << TOP_BITS];

/* A sum seldom loses many bits, and to look up its top is quicker than to count its zeros. */
ALWAYS_INLINE Register float_normalized_sum(int64_t sum, int32_t exponent) {
    int length = c32_signed_lengths[(sum >> TOP_SHIFT) + (1 << TOP_BITS)];
    if (RARELY(length == 0)) {
        return float_normalized(sum, exponent);
    }
    return float_of(sum * (1 << (TOP_BITS - 1)) >> length, exponent + length - (TOP_BITS - 1));
}

/* ---- Operations */

/* The mantissa for an exponent that is no less. */
ALWAYS_INLINE int64_t float_aligned(Register x, int32_t exponent) {
    int32_t places = exponent - x.exponent;
    if (USUALLY(places < 64)) {
        return float_nonzero_mantissa(x) >> places;
    }
    return float_mantissa(x) < 0 ? -1 : 0;
}

ALWAYS_INLINE Register float_sum(Register a, Register b) {
    int32_t exponent = a.exponent > b.exponent ? a.exponent : b.exponent;
    return float_normalized_sum(float_aligned(a, exponent) + float_aligned(b, exponent), exponent);
}

ALWAYS_INLINE Register float_difference(Register a, Register b) {
    int32_t exponent = a.exponent > b.exponent ? a.exponent : b.exponent;
    return float_normalized_sum(float_aligned(a, exponent) - float_aligned(b, exponent), exponent);
}

/* The multiplier takes single precision. A product's size is from 1 to 4, so its top bits are its carries. */
ALWAYS_INLINE Register float_product(Register a, Register b) {
    a.bits &= ~(uint32_t)low_bits(SINGLE_SHIFT);
    int64_t product = float_nonzero_mantissa(a) * (float_nonzero_mantissa(b) >> SINGLE_SHIFT);
    int32_t carries = (int32_t)((product < 0 ? ~product : product) >> (PRODUCT_POINT + 1));
    return float_of(product >> (PRODUCT_POINT - POINT) >> carries, a.exponent + b.exponent + carries);
}

#endif
