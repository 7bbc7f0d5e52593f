/* All that the shared code knows about a chip: its memory spaces, the fields that a value can be relocated into, and
 * how its words are written as source. Each folder of isa/ fills in one Chip. */
#ifndef SUPPORT_CHIP_H
#define SUPPORT_CHIP_H

#include "support/diagnostics.h"
#include "support/number.h"

/* An index into a chip's spaces. Objects store it, so a chip's order is fixed. */
typedef uint8_t SpaceId;
enum { NO_SPACE = 0xff, MAX_SPACES = 4 };

typedef struct {
    const char *name;
    uint8_t word_bits;
    uint32_t size; /* in words */
    bool holds_code;
    bool is_pair; /* has no memory of its own: a word is one of `high` and one of `low`, at the same address */
    SpaceId high;
    SpaceId low;
} Space;

typedef enum {
    FIT_EXACT,
    FIT_CLAMPED,     /* a fraction outside -1 to 1 became the nearest one: a warning */
    FIT_TRUNCATED,   /* high bits were dropped: a warning */
    FIT_VANISHED,    /* a float was too small, and became zero: a warning */
    FIT_AS_BITS,     /* it has the bits of a number that fits, which is what the chip will see: a warning */
    FIT_OUT_OF_RANGE /* an error, as is a real where only an integer has meaning */
} Fit;

/* An index into a chip's fields. Objects store it, so fields are only ever added at the end. */
typedef uint8_t FieldId;

/* Some bits of a word that an expression's value goes into. */
typedef struct {
    const char *name;        /* one word, for dumps */
    const char *description; /* for messages: "a short jump address" */
    const char *range;       /* for messages: "$0 to $fff" */
    uint64_t mask;
    Fit (*pack)(Number value, uint64_t *bits);
} Field;

/* Lets a disassembler show an address by its symbol. find() returns NULL where there is none. */
typedef struct {
    const char *(*find)(const void *context, SpaceId space, uint32_t address);
    const void *context;
} AddressNames;

/* The words from one address on, as far as they are initialized. */
typedef struct {
    const uint64_t *words;
    size_t count;
    uint32_t address;
} Code;

typedef struct {
    SpaceId space;
    uint32_t address;
} Address;

typedef struct {
    const char *name;
    Address start;
    uint32_t size;
} PlainRange;

/* Where the section of some name must start. Others keep clear of `size` words there, if they can. */
typedef struct {
    const char *section;
    Address start;
    uint32_t size;
} PlainHome;

/* The memory that a link with no MEMORY may use. Ranges are tried in order, and may overlap. */
typedef struct {
    const PlainRange *ranges;
    size_t range_count;
    const PlainHome *homes;
    size_t home_count;
} PlainMap;

/* Where a COFF object keeps what is added to a relocation's symbol. */
typedef enum {
    ADDEND_IN_WORD, /* and the sum wraps round in the field */
    ADDEND_IN_RECORD,
    ADDEND_IN_BOTH, /* it is one of the two, so they must agree */
    ADDEND_SIGNED,  /* in the word, and the sum must fit the field */
    ADDEND_SPLIT,   /* its low 16 bits are in the record, and the rest in the word */
    ADDEND_RELATIVE /* in the word, less the word's own address */
} CoffAddend;

/* Several fields may share a number, which is then read as the first of them. */
typedef struct {
    uint16_t number;
    FieldId field;
    CoffAddend addend;
} CoffRelocationType;

/* A member of a family, as --device names it. */
typedef struct {
    const char *name;
    uint8_t cpu;
    bool is_foreign; /* its words mean something else, so its files are refused */
} CoffDevice;

/* The chip in TI's COFF, whose pages are its spaces. All is zero for a chip that has no such files. */
typedef struct {
    uint16_t target;     /* which a family of chips shares */
    uint8_t cpu;         /* its number in that family */
    uint16_t known_cpus; /* a bit for each number whose code it runs */
    uint32_t block;      /* of a section that is blocked and gives no size */
    const CoffRelocationType *relocations;
    size_t relocation_count;
    const CoffDevice *devices;
    size_t device_count;
} CoffTarget;

/* How the chip's assembler spells things. Each function appends one statement, with no indent and no newline. */
typedef struct {
    const char *hex_prefix;
    const char *preamble; /* whole lines that let any run of instructions assemble */
    void (*origin)(Buffer *out, Address run, Address load);
    void (*data)(Buffer *out, SpaceId space, uint64_t word);
    void (*end)(Buffer *out, const uint32_t *entry); /* the entry point may be NULL */

    /* Returns the number of words used, or 0, with nothing appended, unless the words are an instruction that
     * assembles back to them. `names` may be NULL. */
    size_t (*instruction)(Buffer *out, Code code, const AddressNames *names);

    /* NULL, or whether the first word is an instruction of one word that the assembler takes only by an option. */
    bool (*needs_option)(Code code);
} Syntax;

typedef struct {
    const char *name; /* "dsp56001" */
    uint8_t word_bits;
    bool words_convert_as_signed; /* an integer that fills a word exactly is negative once it becomes a real */
    bool script_chooses_spaces;   /* a relocatable section's space is only a default, which a script's PAGE overrides */
    bool has_virtual_objects;     /* a loader of its own gives an object all its addresses, going by its resources */
    const Space *spaces;
    SpaceId space_count;
    const Field *fields;
    FieldId field_count;
    PlainMap plain_map;
    CoffTarget coff;
    const char *c_entry;  /* where a program of its C compiler starts, if that is not _c_int0 */
    uint32_t c_data_page; /* 0, or the size of the one page that all of such a program's .bss should lie in */
    Syntax syntax;
} Chip;

/* The chips that a program knows. */
typedef struct {
    const Chip *const *chips;
    size_t count;
} ChipList;

/* Both ignore case. They return NULL and NO_SPACE for a name that is not there. */
const Chip *chip_named(ChipList list, Text name);
SpaceId chip_space_named(const Chip *chip, Text name);

/* Takes the value of --chip. Returns NULL, or a message that lists the chips. */
const char *chip_option(Arena *arena, ChipList list, const char *name, const Chip **chip);

/* The space that holds the code, where an entry point lies. */
SpaceId chip_code_space(const Chip *chip);

/* The space where variables lie unless they are told otherwise. */
SpaceId chip_data_space(const Chip *chip);

/* Whether the same address in two spaces names some of the same memory. */
bool chip_spaces_overlap(const Chip *chip, SpaceId a, SpaceId b);

/* How many hex digits the widest address and the widest word of a space have. */
int address_digits(const Space *space);
int word_digits(const Space *space);

/* A number as the chip's assembler would take it. */
const char *number_text(Arena *arena, const Chip *chip, Number number);

/* Puts a value into its field of a word. The word is left alone if the value is out of range. */
Fit field_insert(const Field *field, Number value, uint64_t *word);

/* Reports a fit that is not exact, with the value and the field's range. */
void field_report(Diagnostics *diagnostics, const Place *place, const Chip *chip, const Field *field, Number value,
                  Fit fit);

#endif
