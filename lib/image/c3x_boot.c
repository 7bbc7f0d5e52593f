/* What the two loaders can reach, and a reader that does as they would. A table says neither which loader it is for nor
 * whether it is serial, so each kind is tried, and just one must explain the whole file. */
#include "image/c3x_boot.h"

#include "object/word_bytes.h"

/* The ROM hides the first 4,096 words. The C31's loader keeps its stack at 809801, and the C32's is in the timers. */
static const BootRange c31_ranges[] = {
    {0x001000, 0x800000, BOOT_BUS},
    {0x809800, 0x809801, BOOT_BUS},
    {0x809802, 0x1000000, BOOT_BUS},
};

static const BootRange c32_ranges[] = {
    {0x001000, 0x800000, BOOT_STRB0}, {0x810000, 0x830000, BOOT_IOSTRB}, {0x87fe00, 0x880000, BOOT_BUS},
    {0x880000, 0x900000, BOOT_STRB0}, {0x900000, 0x1000000, BOOT_STRB1},
};

const BootLoader c3x_boot_loaders[BOOT_LOADERS] = {
    {"c32", BOOT_IOSTRB, BOOT_STRB1, true, c32_ranges, COUNT_OF(c32_ranges),
     "0x1000-0x7fffff, 0x810000-0x82ffff and from 0x87fe00 on"},
    {"c31", BOOT_BUS, BOOT_BUS, false, c31_ranges, COUNT_OF(c31_ranges),
     "0x1000-0x7fffff, 0x809800 and from 0x809802 on"},
};

/* A strobe word is the control register's value above the low byte of its address. */
enum { IOSTRB_REGISTER = 0x60, REGISTER_STEP = 4, STROBE_MASK = 0x0c, CONTROL_SHIFT = 8, DATA_SIZE_SHIFT = 24 };

const BootRange *c3x_boot_range(const BootLoader *loader, uint32_t address) {
    for (size_t i = 0; i < loader->range_count; i++) {
        if (address >= loader->ranges[i].start && address < loader->ranges[i].end) {
            return &loader->ranges[i];
        }
    }
    return NULL;
}

uint32_t c3x_boot_strobe_word(BootControl strobe, uint32_t control) {
    uint32_t low_byte = IOSTRB_REGISTER + REGISTER_STEP * (uint32_t)(strobe - BOOT_IOSTRB);
    return strobe == BOOT_BUS ? 0 : control << CONTROL_SHIFT | low_byte;
}

unsigned c3x_boot_item_bits(uint32_t strobe_word) {
    return (strobe_word & STROBE_MASK) == 0 ? BOOT_WORD_BITS : 8 * ((strobe_word >> DATA_SIZE_SHIFT & 3) + 1);
}

/* ---- Reading */

typedef struct {
    const BootLoader *loader;
    bool is_serial;
    Text bytes;
    size_t position;
    unsigned width;
    const char *fault; /* after which every item reads as 0 */
    const Reading *in; /* both NULL in a trial */
    Object *image;
} Cursor;

static bool require(Cursor *at, bool holds, const char *fault) {
    at->fault = at->fault == NULL && !holds ? fault : at->fault;
    return at->fault == NULL;
}

/* An item takes at least one place of the memory. */
static uint32_t take(Cursor *at, unsigned bits) {
    unsigned length = (bits > at->width ? bits : at->width) / 8;
    if (!require(at, length <= at->bytes.length - at->position, "it ends before its count of 0")) {
        return 0;
    }
    const char *bytes = at->bytes.start + at->position;
    at->position += length;
    return (uint32_t)((at->is_serial ? word_from_bytes : word_from_low_bytes)(bytes, length) & low_bits(bits));
}

/* For the chip's own RAM, the guide allows IOSTRB's register in the place of none. */
static bool names_strobe(uint32_t word, BootControl strobe) {
    uint8_t named = (uint8_t)word;
    return named == (uint8_t)c3x_boot_strobe_word(strobe, 0) || (strobe == BOOT_BUS && named == IOSTRB_REGISTER);
}

static void take_block(Cursor *at, uint32_t count) {
    uint32_t address = take(at, BOOT_WORD_BITS);
    uint32_t strobe_word = at->loader->has_strobe_words ? take(at, BOOT_WORD_BITS) : 0;
    unsigned bits = c3x_boot_item_bits(strobe_word);
    const BootRange *range = c3x_boot_range(at->loader, address);
    if (range == NULL || count > range->end - address) {
        require(at, false, "a block lies where the loader cannot put it");
        return;
    }
    require(at, names_strobe(strobe_word, range->strobe) && bits != 24, "a block's strobe word does not suit it");
    if (at->image != NULL && at->image->entry.count == 0) {
        object_set_entry(at->in->arena, at->image, address);
    }
    for (uint32_t i = 0; i < count && at->fault == NULL; i++) {
        uint32_t word = take(at, bits);
        if (at->image != NULL) {
            reading_store(at->in, at->image, 0, address + i, word);
        }
    }
}

/* What is read from an EPROM goes on with its blank bytes. */
static bool is_blank_to_the_end(const Cursor *at) {
    for (size_t i = at->position; i < at->bytes.length; i++) {
        if (at->bytes.start[i] != 0 && (uint8_t)at->bytes.start[i] != UINT8_MAX) {
            return false;
        }
    }
    return true;
}

static void take_table(Cursor *at) {
    at->width = BOOT_WORD_BITS;
    if (!at->is_serial) {
        uint32_t width = take(at, BOOT_WORD_BITS);
        at->width = require(at, width == 8 || width == 16 || width == 32, "it starts with no width") ? width : 8;
    }
    if (!at->is_serial || at->loader->has_strobe_words) {
        for (BootControl control = at->loader->first_control; control <= at->loader->last_control; control++) {
            take(at, BOOT_WORD_BITS);
        }
    }
    uint32_t count = take(at, BOOT_WORD_BITS);
    require(at, count > 0, "it has no block");
    for (; count > 0; count = take(at, BOOT_WORD_BITS)) {
        take_block(at, count);
    }
    require(at, is_blank_to_the_end(at), "more follows its count of 0");
}

/* Returns how many kinds explain the bytes. *best is one of them, or else the kind that got furthest. */
static unsigned try_kinds(Text bytes, Cursor *best) {
    unsigned fitting = 0;
    for (size_t kind = 0; kind < (size_t)2 * BOOT_LOADERS; kind++) {
        Cursor at = {&c3x_boot_loaders[kind % BOOT_LOADERS], kind >= BOOT_LOADERS, .bytes = bytes};
        take_table(&at);
        if (kind == 0 || at.fault == NULL || (fitting == 0 && at.position > best->position)) {
            *best = at;
        }
        fitting += at.fault == NULL;
    }
    return fitting;
}

static bool recognize_boot(Text contents) {
    return try_kinds(contents, &(Cursor){0}) > 0;
}

static Object *read_boot(Reading *in) {
    Cursor best = {0};
    unsigned fitting = try_kinds(in->contents, &best);
    if (fitting == 0) {
        reading_error(in, NULL, "the file is no boot table: read as the %s would, near byte %zu, %s",
                      best.loader->device, best.position, best.fault);
        return NULL;
    }
    if (fitting > 1) {
        reading_error(in, NULL, "the file reads as more than one kind of boot table");
        return NULL;
    }
    Cursor at = {best.loader, best.is_serial, in->contents, .in = in, .image = object_new(in->arena, in->chip, true)};
    take_table(&at);
    return at.image;
}

const ImageFormat image_format_c3x_boot = {
    .name = "c3x-boot",
    .chip = "tms320c3x",
    .suffixes = ".boot",
    .recognize = recognize_boot,
    .read = read_boot,
    .write = c3x_boot_write,
};
