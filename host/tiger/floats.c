/* Every IEEE single and every float of the chip is a double, so each conversion goes by way of one. */
#include <dspkit/tiger.h>
#include <float.h>
#include <math.h>

#include "isa/tms320c3x/floats.h"

enum { SINGLE_BYTES = 4 };

_Static_assert(sizeof(float) == SINGLE_BYTES && FLT_MANT_DIG == 24, "the host's floats are IEEE singles");

static unsigned shift_of_byte(unsigned index, DspkitByteOrder order) {
    return 8 * (order == DSPKIT_BIG_ENDIAN ? SINGLE_BYTES - 1 - index : index);
}

static float load_single(const uint8_t *bytes, DspkitByteOrder order) {
    uint32_t bits = 0;
    for (unsigned i = 0; i < SINGLE_BYTES; i++) {
        bits |= (uint32_t)bytes[i] << shift_of_byte(i, order);
    }
    float single;
    memcpy(&single, &bits, sizeof single);
    return single;
}

static void store_single(uint8_t *bytes, DspkitByteOrder order, float single) {
    uint32_t bits;
    memcpy(&bits, &single, sizeof bits);
    for (unsigned i = 0; i < SINGLE_BYTES; i++) {
        bytes[i] = (uint8_t)(bits >> shift_of_byte(i, order));
    }
}

static DspkitStatus check_arrays(const void *singles, DspkitByteOrder order, const uint32_t *words, size_t count) {
    if (order != DSPKIT_LITTLE_ENDIAN && order != DSPKIT_BIG_ENDIAN) {
        return dspkit_fail(DSPKIT_BAD_ARGUMENT, "there is no byte order %d", (int)order);
    }
    if (count > 0 && (singles == NULL || words == NULL)) {
        return dspkit_fail(DSPKIT_BAD_ARGUMENT, "an array of floats is NULL");
    }
    return DSPKIT_OK;
}

DspkitStatus dspkit_c3x_from_real(double real, uint32_t *word) {
    uint64_t bits = 0;
    if (!isfinite(real) || c3x_float_from_real(real, C3X_SINGLE, &bits) == FIT_OUT_OF_RANGE) {
        return dspkit_fail(DSPKIT_BAD_ARGUMENT, "the TMS320C3x has no float for %g", real);
    }
    if (word == NULL) {
        return dspkit_fail(DSPKIT_BAD_ARGUMENT, "the place for a float is NULL");
    }
    *word = (uint32_t)bits;
    return DSPKIT_OK;
}

double dspkit_c3x_to_real(uint32_t word) {
    return c3x_float_to_real(word, C3X_SINGLE);
}

DspkitStatus dspkit_c3x_from_ieee(const void *singles, DspkitByteOrder order, uint32_t *words, size_t count) {
    const uint8_t *bytes = singles;
    DspkitStatus status = check_arrays(singles, order, words, count);
    for (size_t i = 0; i < count && status == DSPKIT_OK; i++) {
        float single = load_single(bytes + i * SINGLE_BYTES, order);
        if (!isfinite(single)) {
            return dspkit_fail(DSPKIT_BAD_ARGUMENT, "float %zu is %s, which the TMS320C3x lacks", i,
                               isnan(single) ? "a NaN" : "an infinity");
        }
    }
    for (size_t i = 0; i < count && status == DSPKIT_OK; i++) {
        status = dspkit_c3x_from_real(load_single(bytes + i * SINGLE_BYTES, order), &words[i]);
    }
    return status;
}

DspkitStatus dspkit_c3x_to_ieee(const uint32_t *words, DspkitByteOrder order, void *singles, size_t count) {
    uint8_t *bytes = singles;
    DspkitStatus status = check_arrays(singles, order, words, count);
    for (size_t i = 0; i < count && status == DSPKIT_OK; i++) {
        store_single(bytes + i * SINGLE_BYTES, order, (float)fmax(dspkit_c3x_to_real(words[i]), -FLT_MAX));
    }
    return status;
}
