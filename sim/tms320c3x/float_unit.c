/* The table that normalizes a sum. */
#include "sim/tms320c3x/float_unit.h"

#define TIMES_2(n) n, n
#define TIMES_4(n) TIMES_2(n), TIMES_2(n)
#define TIMES_8(n) TIMES_4(n), TIMES_4(n)
#define TIMES_16(n) TIMES_8(n), TIMES_8(n)
#define TIMES_32(n) TIMES_16(n), TIMES_16(n)
#define TIMES_64(n) TIMES_32(n), TIMES_32(n)
#define TIMES_128(n) TIMES_64(n), TIMES_64(n)

/* clang-format off */
const uint8_t c32_signed_lengths[2 << TOP_BITS] = {
    TIMES_128(8), TIMES_64(7), TIMES_32(6), TIMES_16(5), TIMES_8(4), TIMES_4(3), TIMES_2(2), 1, 0, /* up to -1 */
    0, 1, TIMES_2(2), TIMES_4(3), TIMES_8(4), TIMES_16(5), TIMES_32(6), TIMES_64(7), TIMES_128(8),
};
/* clang-format on */
