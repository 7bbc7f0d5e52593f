/* Parameter files against bytes that are written out from dspkit-partials(5), and what is refused. */
#include <dspkit/partials.h>
#include <math.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/unit/host_rationing.h"

enum { ENTRIES = 2, SIGNATURE = 8, WORDS = 19, SIZE = SIGNATURE + 4 * WORDS };
enum { MARK, VERSION, METHOD, PITCH, FRAMES, SLOTS, LOOP_START, LOOP_END, AMPLITUDE, FREQUENCY, PHASE, TRACK };

static const DspkitPartial table[ENTRIES] = {{0.5F, 440, -1, 7, 1}, {0.25F, 441, 2, 7, 1}};
static const DspkitPartials model = {DSPKIT_SMS, 440, ENTRIES, 1, 0, 1, table};

/* The last word is the checksum. */
static const uint32_t words[WORDS] = {0x01020304, 1,          1,          0x43dc0000, 2, 1, 0, 1, /* the header */
                                      0x3f000000, 0x43dc0000, 0xbf800000, 7,          1,          /* frame 0 */
                                      0x3e800000, 0x43dc8000, 0x40000000, 7,          1,          /* frame 1 */
                                      0xb0eb00a0};

static char *folder;
static const char path[] = "note.par";

static void enter_folder(void) {
    folder = arena_strdup(unit_arena, P_tmpdir "/dspkit-partials-XXXXXX");
    ck_assert(mkdtemp(folder) != NULL && chdir(folder) == 0);
}

/* This fails if a draft was left behind. */
static void leave_folder(void) {
    unlink(path);
    ck_assert_int_eq(rmdir(folder), 0);
}

static uint8_t *bytes_of(const uint32_t *source, DspkitByteOrder order) {
    uint8_t *bytes = arena_alloc(unit_arena, SIZE + 1, 1);
    snprintf((char *)bytes, SIZE, "DSPKPART");
    for (size_t i = 0; i < SIZE - SIGNATURE; i++) {
        bytes[SIGNATURE + (order == DSPKIT_BIG_ENDIAN ? i ^ 3 : i)] = (uint8_t)(source[i / 4] >> (i % 4 * 8));
    }
    return bytes;
}

static DspkitPartials *read_bytes(const uint8_t *bytes, size_t size) {
    FILE *file = fopen(path, "wb");
    ck_assert(file != NULL && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
    return dspkit_partials_read(path);
}

static void expect_model(DspkitPartials *note) {
    ck_assert_msg(note != NULL, "%s", dspkit_error());
    ck_assert(note->method == DSPKIT_SMS && note->pitch == 440 && note->frames == ENTRIES && note->slots == 1);
    ck_assert(note->loop_start == 0 && note->loop_end == 1 && note->table != table);
    ck_assert_int_eq(memcmp((const void *)note->table, (const void *)table, sizeof table), 0);
    dspkit_partials_free(note);
}

START_TEST(a_file_is_read_in_either_order) {
    const DspkitByteOrder order = (DspkitByteOrder)_i;
    expect_model(read_bytes(bytes_of(words, order), SIZE));
}

START_TEST(a_file_is_written_in_either_order) {
    const DspkitByteOrder order = (DspkitByteOrder)_i;
    OK(dspkit_partials_write(&model, path, order));
    uint8_t written[SIZE + 1];
    FILE *file = fopen(path, "rb");
    ck_assert(file != NULL && fread(written, 1, sizeof written, file) == SIZE && fclose(file) == 0);
    ck_assert_mem_eq(written, bytes_of(words, order), SIZE);
    ck_assert_mem_eq(written + SIGNATURE, _i == DSPKIT_BIG_ENDIAN ? "\1\2\3\4" : "\4\3\2\1", 4);
}

START_TEST(every_cut_and_every_wrong_bit_is_refused) {
    const DspkitByteOrder order = (DspkitByteOrder)_i;
    uint8_t *bytes = bytes_of(words, order);
    for (size_t i = 0; i < SIZE; i++) {
        NOT_MADE(read_bytes(bytes, i), DSPKIT_FILE_FAILED, arena_printf(unit_arena, "cut short after %zu bytes", i));
        for (unsigned bit = 0; bit < 8; bit++) {
            bytes[i] ^= (uint8_t)(1U << bit);
            NOT_MADE(read_bytes(bytes, SIZE), DSPKIT_FILE_FAILED, "cannot read 'note.par': ");
            bytes[i] ^= (uint8_t)(1U << bit);
        }
    }
    NOT_MADE(read_bytes(bytes, SIZE + 1), DSPKIT_FILE_FAILED, "ends after 84 bytes, and the file goes on");
}

static const struct {
    unsigned place;
    uint32_t word;
    const char *message;
} absurdities[] = {
    {MARK, 0x02010403, "byte order"},
    {VERSION, 2, "version is 2, and this library knows 1 to 1"},
    {METHOD, 3, "the method is 3"},
    {PITCH, 0x7fc00000, "the pitch is nan"},
    {FRAMES, 0xffffffff, "4294967295 frames"},
    {SLOTS, 0, "0 slots"},
    {SLOTS, 129, "129 slots"},
    {LOOP_START, 1, "the loop is from frame 1 to 1"},
    {LOOP_END, 2, "the loop is from frame 0 to 2"},
    {AMPLITUDE, 0x7f800000, "frame 0, slot 0: the amplitude is inf"},
    {AMPLITUDE, 0xbf800000, "the amplitude is -1"},
    {FREQUENCY, 0x47000000, "the frequency is 32768"},
    {PHASE, 0x7fc00000, "the phase is nan"},
    {TRACK, 0, "an empty slot"},
    {TRACK, 6, "frame 1, slot 0: track 7 follows track 6"},
};

START_TEST(an_absurd_value_is_refused_under_a_good_checksum) {
    uint32_t changed[WORDS];
    memcpy(changed, words, sizeof words);
    changed[absurdities[_i].place] = absurdities[_i].word;
    changed[WORDS - 1] = 0;
    for (size_t i = VERSION; i < WORDS - 1; i++) {
        changed[WORDS - 1] = 31 * changed[WORDS - 1] + changed[i];
    }
    NOT_MADE(read_bytes(bytes_of(changed, DSPKIT_BIG_ENDIAN), SIZE), DSPKIT_FILE_FAILED, absurdities[_i].message);
}

START_TEST(a_refused_write_leaves_the_old_file) {
    OK(dspkit_partials_write(&model, path, DSPKIT_BIG_ENDIAN));
    DspkitPartials bad = model;
    bad.table = NULL;
    NOT_MADE(dspkit_partials_new(&bad), DSPKIT_BAD_ARGUMENT, "table is NULL");
    REFUSED(dspkit_partials_write(&bad, path, DSPKIT_BIG_ENDIAN), DSPKIT_BAD_ARGUMENT, "table is NULL");
    REFUSED(dspkit_partials_write(&model, path, 2), DSPKIT_BAD_ARGUMENT, "not a byte order");
    REFUSED(dspkit_partials_write(&model, NULL, DSPKIT_BIG_ENDIAN), DSPKIT_BAD_ARGUMENT, "path is NULL");
    REFUSED(dspkit_partials_write(&model, "no/note.par", DSPKIT_BIG_ENDIAN), DSPKIT_FILE_FAILED, "'no/note.par'");
    REFUSED(dspkit_partials_write(&model, "/dev/full", DSPKIT_BIG_ENDIAN), DSPKIT_FILE_FAILED, "No space");
    REFUSED(dspkit_partials_write(dspkit_partials_read("none"), path, DSPKIT_BIG_ENDIAN), DSPKIT_FILE_FAILED, "'none'");
    NOT_MADE(dspkit_partials_read("."), DSPKIT_FILE_FAILED, "Is a directory");
    expect_model(dspkit_partials_read(path));
    expect_model(dspkit_partials_new(&model));
}

static DspkitStatus analyse_write_and_read(void) {
    static float samples[4000];
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        samples[i] = sinf((float)i / 10);
    }
    DspkitPartials *note = dspkit_partials_analyse(samples, COUNT_OF(samples), NULL);
    DspkitStatus status = dspkit_partials_write(note, path, DSPKIT_LITTLE_ENDIAN);
    dspkit_partials_free(note);
    note = status == DSPKIT_OK ? dspkit_partials_read(path) : NULL;
    status = note != NULL ? DSPKIT_OK : dspkit_status();
    dspkit_partials_free(note);
    return status;
}

START_TEST(a_lack_of_host_memory_is_returned) {
    expect_each_lack_to_be_returned(analyse_write_and_read);
}

void unit_add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
    tcase_add_loop_test(tests, a_file_is_read_in_either_order, DSPKIT_LITTLE_ENDIAN, DSPKIT_BIG_ENDIAN + 1);
    tcase_add_loop_test(tests, a_file_is_written_in_either_order, DSPKIT_LITTLE_ENDIAN, DSPKIT_BIG_ENDIAN + 1);
    tcase_add_loop_test(tests, every_cut_and_every_wrong_bit_is_refused, DSPKIT_LITTLE_ENDIAN, DSPKIT_BIG_ENDIAN + 1);
    tcase_add_loop_test(tests, an_absurd_value_is_refused_under_a_good_checksum, 0, COUNT_OF(absurdities));
    tcase_add_test(tests, a_refused_write_leaves_the_old_file);
    tcase_add_test(tests, a_lack_of_host_memory_is_returned);
}
