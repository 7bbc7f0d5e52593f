/* The support library: memory, tables, text encodings, fractions and the form of a diagnostic. */
#include <ctype.h>
#include <iconv.h>
#include <math.h>

#include "object/word_bytes.h"
#include "support/encoding.h"
#include "support/number.h"
#include "support/prose.h"
#include "support/table.h"
#include "tests/unit/unit.h"

START_TEST(vectors_keep_their_items_as_they_grow_side_by_side) {
    VECTOR(uint32_t) up = {0};
    VECTOR(uint64_t) down = {0};
    for (uint32_t i = 0; i < 100000; i++) {
        VECTOR_PUSH(unit_arena, up, i);
        VECTOR_PUSH(unit_arena, down, UINT64_MAX - i);
    }
    size_t wrong = 0;
    for (uint32_t i = 0; i < 100000; i++) {
        wrong += up.items[i] != i || down.items[i] != UINT64_MAX - i;
    }
    ck_assert_uint_eq(wrong, 0);
}

START_TEST(a_table_finds_each_key_and_no_other) {
    Table table = {0};
    TableEntry *first = table_enter(unit_arena, &table, text_of("name0"));
    for (int i = 0; i < 5000; i++) {
        char *key = arena_printf(unit_arena, "name%d", i);
        table_enter(unit_arena, &table, text_of(key))->value = key;
    }
    ck_assert_ptr_eq(table_enter(unit_arena, &table, text_of("name0")), first);
    ck_assert_str_eq(table_get(&table, text_of("name4999")), "name4999");
    ck_assert_ptr_null(table_get(&table, text_of("name5000")));
    ck_assert_ptr_null(table_get(&table, text_of("name")));
}

/* Keys of every length up to three words, each differing from a run of zeros in one byte at most. */
START_TEST(a_table_tells_keys_apart_by_any_byte_and_by_length) {
    enum { LONGEST = 24 };
    Table table = {0};
    size_t count = 0;
    for (size_t length = 0; length <= LONGEST; length++) {
        for (size_t changed = 0; changed <= length; changed++) {
            char key[LONGEST + 1] = "";
            key[changed] = 1;
            ck_assert_ptr_null(table_get(&table, (Text){key, length}));
            table_enter(unit_arena, &table, (Text){key, length})->value = &table;
            ck_assert_ptr_nonnull(table_get(&table, (Text){key, length}));
            ck_assert_uint_eq(table.count, ++count);
        }
    }
}

START_TEST(only_letters_match_in_another_case) {
    size_t wrong = 0;
    for (int a = 1; a <= UINT8_MAX; a++) {
        for (int b = 1; b <= UINT8_MAX; b++) {
            const char one[] = {(char)a, '\0'};
            const char other[] = {(char)b, '\0'};
            wrong += text_is_ignoring_case(text_of(one), other) != (tolower(a) == tolower(b));
        }
        wrong += is_name_start((char)a) != (isalpha(a) || a == '_');
        wrong += is_name_part((char)a) != (isalnum(a) || a == '_');
    }
    ck_assert_uint_eq(wrong, 0);
}

#define BYTES(literal)                                                                                                 \
    { literal, sizeof(literal) - 1 }

static const struct {
    Text saved;
    const char *read;
} savings[] = {
    {BYTES("a\r\nb\r\n"), "a\nb\n"},
    {BYTES("a\rb\r"), "a\nb\n"},
    {BYTES("a\r\r\nb"), "a\nb"},
    {BYTES("a\r\n\x1a\x1a\0\0"), "a\n"},
    {BYTES("a\n\x1a\nb\n"), "a\n\x1a\nb\n"},
    {BYTES("a\n\fb\fc"), "a\nb c"},
    {BYTES("\xef\xbb\xbfz\n"), "z\n"},
    {BYTES("\xff\xfez\0\xe9\0\r\0\n\0"), "z\xc3\xa9\n"},
    {BYTES("\xfe\xff\0z\0\n"), "z\n"},
    {BYTES("y\0z\0\n\0"), "yz\n"},
    {BYTES("; caf\xe9\n"), "; caf\xe9\n"},
};

START_TEST(text_reads_the_same_however_it_was_saved) {
    Text text = normalize_text(unit_arena, savings[_i].saved);
    ck_assert_str_eq(text.start, savings[_i].read);
    ck_assert_uint_eq(text.length, strlen(savings[_i].read));
}

static Text converted(Text text, const char *from, const char *to) {
    iconv_t converter = iconv_open(to, from);
    char *in = text_to_string(unit_arena, text);
    size_t room = text.length * 2;
    char *start = arena_alloc(unit_arena, 1, room + 1);
    char *out = start;
    ck_assert_uint_eq(iconv(converter, &in, &text.length, &out, &room), 0);
    iconv_close(converter);
    return text_between(start, out);
}

static const char *const wide_encodings[] = {"UTF-16LE", "UTF-16BE"};

START_TEST(utf16_reads_as_iconv_reads_it) {
    Buffer codes = buffer_new(unit_arena);
    buffer_add_word(&codes, 4, 0xfeff);
    for (uint32_t code = ' '; code <= 0x10ffff; code = code == 0xd7ff ? 0xe000 : code + 1) {
        buffer_add_word(&codes, 4, code);
    }
    Text saved = converted(buffer_text(&codes), "UTF-32BE", wide_encodings[_i]);
    Text expected = converted(text_after(buffer_text(&codes), 4), "UTF-32BE", "UTF-8");
    ck_assert(text_equal(normalize_text(unit_arena, saved), expected));
}

/* A surrogate without its partner, and half a unit. */
static const Text broken_utf16[] = {
    BYTES("\xfe\xff\xd8\x01\x01z"),
    BYTES("\xfe\xff\xdc\x01\xdc\x01"),
    BYTES("\xfe\xff\x01z\xd8\x01"),
    BYTES("\xfe\xff\x01zz"),
};

START_TEST(broken_utf16_is_left_as_it_is) {
    ck_assert(text_equal(normalize_text(unit_arena, broken_utf16[_i]), broken_utf16[_i]));
}

/* By the charts of the code pages. */
static const struct {
    const char *saved;
    const char *shown;
} proses[] = {
    {"5 \xb5s, caf\xe9\n", "5 \u00b5s, caf\u00e9\n"},
    {"\x93it\x92s\x94 \x96 \xe9\n", "\u201cit\u2019s\u201d \u2013 \u00e9\n"},
    {"5 \xe6s\ncaf\x82\n", "5 \u00b5s\ncaf\u00e9\n"},
    {"gro\xe1, sch\x94n\n", "gro\u00df, sch\u00f6n\n"},
    {"\xda\xc4\xc4\xbf\n", "\u250c\u2500\u2500\u2510\n"},
    {"\u00c4 \u2264\n\xc4\n", "\u00c4 \u2264\n\u00c4\n"},
};

START_TEST(comments_are_shown_in_the_code_page_that_they_suggest) {
    ck_assert_str_eq(prose_as_utf8(unit_arena, text_of(proses[_i].saved)).start, proses[_i].shown);
}

START_TEST(only_a_whole_record_hides_what_follows_a_ctrl_z) {
    const char *record = arena_printf(unit_arena, "a\r\n\x1a%124s", "stale");
    ck_assert_str_eq(normalize_text(unit_arena, text_of(record)).start, "a\n");
    ck_assert_ptr_nonnull(strstr(normalize_text(unit_arena, text_of(record + 1)).start, "stale"));
    const char *two_records = arena_printf(unit_arena, "%s%128s", record, "more");
    ck_assert_ptr_nonnull(strstr(normalize_text(unit_arena, text_of(two_records)).start, "more"));
}

/* In units of the last place, as recorded from Motorola's assembler 6.1.0. */
static const struct {
    double real;
    int64_t word;
} roundings[] = {{0.5, 0}, {1.5, 2}, {2.5, 2}, {2.6, 3}, {-0.5, -2}, {-1.5, -2}, {-2.5, -4}, {-3.5, -4}, {-0.4, 0}};

START_TEST(fractions_round_as_motorolas_do) {
    ck_assert_int_eq(real_to_fraction(ldexp(roundings[_i].real, -23), 24, FRACTION_ROUNDED), roundings[_i].word);
}

START_TEST(fractions_stop_at_the_ends_of_their_range) {
    ck_assert_int_eq(real_to_fraction(0.99999999, 24, FRACTION_ROUNDED), 0x7fffff);
    ck_assert_int_eq(real_to_fraction(1e300, 24, FRACTION_ROUNDED), 0x7fffff);
    ck_assert_int_eq(real_to_fraction(-2.0, 24, FRACTION_ROUNDED), -0x800000);
    ck_assert_int_eq(real_to_fraction(0.1, 48, FRACTION_TRUNCATED), 0x0ccccccccccc);
}

START_TEST(a_diagnostic_has_a_caret_and_its_callers) {
    const Caller include = {CALLER_INCLUDE, NULL, {"main.asm", 2, 10, {0}, NULL}};
    const Caller call = {CALLER_MACRO, "mix", {"lib.asm", 9, 2, {0}, &include}};
    report_error(unit_diagnostics, &(Place){"lib.asm", 4, 6, text_of("\tdc\t\033x"), &call}, "%s", "bad");
    ck_assert_str_eq(unit_messages(), "lib.asm:4:6: error: bad\n"
                                      "\tdc\t?x\n"
                                      "\t  \t ^\n"
                                      "lib.asm:9:2: note: in macro 'mix', called here\n"
                                      "main.asm:2:10: note: in the file included here\n");
    ck_assert_uint_eq(unit_diagnostics->errors, 1);
}

void unit_add_tests(TCase *tests) {
    tcase_add_test(tests, vectors_keep_their_items_as_they_grow_side_by_side);
    tcase_add_test(tests, a_table_finds_each_key_and_no_other);
    tcase_add_test(tests, a_table_tells_keys_apart_by_any_byte_and_by_length);
    tcase_add_test(tests, only_letters_match_in_another_case);
    tcase_add_loop_test(tests, utf16_reads_as_iconv_reads_it, 0, (int)COUNT_OF(wide_encodings));
    tcase_add_loop_test(tests, broken_utf16_is_left_as_it_is, 0, (int)COUNT_OF(broken_utf16));
    tcase_add_loop_test(tests, text_reads_the_same_however_it_was_saved, 0, (int)COUNT_OF(savings));
    tcase_add_loop_test(tests, comments_are_shown_in_the_code_page_that_they_suggest, 0, (int)COUNT_OF(proses));
    tcase_add_test(tests, only_a_whole_record_hides_what_follows_a_ctrl_z);
    tcase_add_loop_test(tests, fractions_round_as_motorolas_do, 0, (int)COUNT_OF(roundings));
    tcase_add_test(tests, fractions_stop_at_the_ends_of_their_range);
    tcase_add_test(tests, a_diagnostic_has_a_caret_and_its_callers);
}
