/* The FX8010's instructions against the vectors, and its accumulator and TRAM words against sums done on paper. */
#include <stdlib.h>

#include "isa/fx8010/arithmetic.h"
#include "sim/fx8010/compander.h"
#include "tests/unit/unit.h"
#include "tests/unit/vectors.h"

enum { HALF = 0x40000000 };

static int32_t word_of(Text hex) {
    uint64_t word = 0;
    ck_assert(text_to_unsigned(hex, 16, &word));
    return (int32_t)word;
}

static FxOpcode opcode_of(Text mnemonic) {
    FxOpcode opcode = FX_MACS;
    while (opcode < FX_SKIP && !text_is(mnemonic, fx_forms[opcode].mnemonic)) {
        opcode++;
    }
    ck_assert(text_is(mnemonic, fx_forms[opcode].mnemonic));
    return opcode;
}

static bool row_holds(const Text *row) {
    FxOperation operation = {opcode_of(row[0]), false, word_of(row[1]), word_of(row[2]), word_of(row[3])};
    if (operation.opcode == FX_SKIP) {
        return word_of(row[4]) == (fx_test_holds((uint32_t)operation.x, (uint8_t)operation.a) ? operation.y : 0);
    }
    uint8_t ccr = 0;
    int32_t r = fx_execute(operation, &(FxAccumulator){0}, &ccr);
    return r == word_of(row[4]) && (text_is(row[5], "-") || ccr == word_of(row[5]));
}

START_TEST(every_vector_holds) {
    Rows rows = read_vectors("fx8010.execute.tsv");
    VECTOR_EACH (const Texts, row, rows) {
        ck_assert_msg(row_holds(row->items), "%.*s",
                      TEXT_ARGS(text_between(row->items[0].start, text_end(VECTOR_LAST(*row)))));
    }
}
END_TEST

typedef struct {
    FxAccumulator before;
    FxOperation operation;
    int32_t r;
    FxAccumulator after;
} Chained;

#define ON_ACCUMULATOR(opcode, x, y)                                                                                   \
    { (opcode), true, 0, (x), (y) }

static const Chained chains[] = {
    /* The guard bits and the low half are kept, and the halves carry. */
    {{0, 0}, {FX_MACS, false, INT32_MAX, HALF, 3}, INT32_MAX, {0x80000000, HALF}},
    {{0x80000000, HALF}, ON_ACCUMULATOR(FX_MACS1, HALF, 5), 0x7ffffffe, {0x7ffffffe, 0}},
    {{7, HALF}, ON_ACCUMULATOR(FX_MACS, HALF, 1), 8, {8, 0}},
    {{0x100000005, 0}, ON_ACCUMULATOR(FX_MACW, 0, 0), 5, {0x100000005, 0}},
    {{0x80000001, 9}, ON_ACCUMULATOR(FX_ACC3, -1, -2), 0x7ffffffe, {0x7ffffffe, 9}},
    {{0x7ffffffff, HALF}, ON_ACCUMULATOR(FX_MACS, HALF, 1), INT32_MIN, {-0x800000000, 0}},
    /* It is the product that is negated, and not X. */
    {{0, 0}, {FX_MACS1, false, 0, INT32_MIN, HALF}, HALF, {HALF, 0}},
    {{0, 0}, {FX_MACW1, false, 0, 1, 1}, -1, {-1, INT32_MAX}},
    {{2, 1}, {FX_MACMV, false, 77, HALF, 3}, 77, {3, HALF + 1}},
    {{0, 0}, {FX_INTERP, false, 10, HALF, 13}, 11, {11, HALF}},
    /* Integers live at the bottom. */
    {{0, 0}, {FX_MACINTS, false, 3, 0x10000, 0x10000}, INT32_MAX, {2, 3}},
    {{2, 3}, ON_ACCUMULATOR(FX_MACINTS, 2, -4), -5, {-1, 0x7ffffffb}},
    {{-1, 0x7ffffffb}, ON_ACCUMULATOR(FX_MACINTW, 1, 1), 0x7ffffffc, {-1, 0x7ffffffc}},
    /* The others see the high half, saturated. */
    {{0x100000000, 1}, ON_ACCUMULATOR(FX_ANDXOR, -1, 0), INT32_MAX, {INT32_MAX, 0}},
    {{-0x100000000, 1}, ON_ACCUMULATOR(FX_INTERP, 0, 0), INT32_MIN, {INT32_MIN, 0}},
    {{5, 6}, {FX_SKIP, false, 8, 0, 0}, 8, {5, 6}},
};

START_TEST(the_accumulator_has_67_bits) {
    const Chained *chain = &chains[_i];
    FxAccumulator accumulator = chain->before;
    ck_assert_int_eq(fx_execute(chain->operation, &accumulator, &(uint8_t){0}), chain->r);
    ck_assert_int_eq(accumulator.high, chain->after.high);
    ck_assert_uint_eq(accumulator.low, chain->after.low);
}
END_TEST

/* Twelve bits of mantissa, and a step of 2^12 at the bottom. */
START_TEST(a_stored_word_is_close_and_never_larger) {
    ck_assert_int_eq(fx_expand(fx_compress(0)), 0);
    ck_assert_uint_eq(fx_compress(HALF), 0x7000);
    for (int64_t word = INT32_MIN; word <= INT32_MAX; word += llabs(word) / 50 + 1) {
        int64_t loss = llabs(word) - llabs(fx_expand(fx_compress((int32_t)word)));
        ck_assert_int_ge(loss, 0);
        ck_assert_int_le(loss, llabs(word) / 4096 + 4096);
    }
}
END_TEST

START_TEST(a_negative_echo_dies_away) {
    int32_t word = INT32_MIN;
    for (int i = 0; i < 20000; i++) {
        FxOperation decay = {FX_MACS, false, 0, fx_expand(fx_compress(word)), 0x7fe00000};
        word = fx_execute(decay, &(FxAccumulator){0}, &(uint8_t){0});
    }
    ck_assert_int_eq(word, -1);
}
END_TEST

/* No stored word stands for fewer than 4096 words, so the ends of each 4096 show every step. */
START_TEST(the_core_s_tables_of_tram_words_are_the_definition) {
    Compander *compander = ARENA_NEW(unit_arena, Compander);
    compander_fill(compander);
    size_t differences = 0;
    for (uint32_t stored = 0; stored <= UINT16_MAX; stored++) {
        differences += compander_expand(compander, stored) != fx_expand((uint16_t)stored);
    }
    for (int64_t word = INT32_MIN; word <= INT32_MAX; word += word % 2 == 0 ? 4095 : 1) {
        differences += compander_compress(compander, (uint32_t)word) != fx_compress((int32_t)word);
    }
    ck_assert_uint_eq(differences, 0);
}
END_TEST

void unit_add_tests(TCase *tests) {
    tcase_add_test(tests, every_vector_holds);
    tcase_add_loop_test(tests, the_accumulator_has_67_bits, 0, COUNT_OF(chains));
    tcase_add_test(tests, a_stored_word_is_close_and_never_larger);
    tcase_add_test(tests, a_negative_echo_dies_away);
    tcase_add_test(tests, the_core_s_tables_of_tram_words_are_the_definition);
}
