/* The one model of a program that all the tools share: an assembler's relocatable object and a linked image alike.
 * Addresses, offsets and sizes count words of their memory space. Everything lives in the job's arena. */
#ifndef OBJECT_OBJECT_H
#define OBJECT_OBJECT_H

#include "object/operator.h"

/* Where something was written. */
typedef struct {
    uint32_t file; /* an index into the object's files */
    uint32_t line; /* from 1; 0 means that nothing is known, and the other members mean nothing */
    uint32_t call; /* 0, or 1 + the index of the macro call that the line was expanded for */
} SourceRef;

/* A call comes after the call that its own site lies in. */
typedef struct {
    const char *macro;
    SourceRef site;
} MacroCall;

/* The words from `offset` up to the next entry came from this line. */
typedef struct {
    uint32_t offset;
    SourceRef source;
} LineEntry;

/* Objects store these numbers. */
typedef enum {
    STEP_NUMBER,       /* pushes `number` */
    STEP_SYMBOL,       /* pushes the value of symbol `index` */
    STEP_RUN_ADDRESS,  /* pushes the run address of section `index` */
    STEP_LOAD_ADDRESS, /* pushes its load address */
    STEP_OPERATOR      /* pops the operands of `op`, the last one first, and pushes its result */
} StepKind;

typedef struct {
    StepKind kind;
    union {
        Number number;
        uint32_t index;
        Operator op;
    };
} LinkStep;

/* An expression that waits for the linker, as a program for a stack machine that leaves one value. */
typedef VECTOR(LinkStep) LinkExpression;

typedef struct {
    uint32_t offset; /* of an initialized word */
    FieldId field;
    LinkExpression value;
    SourceRef source;
    uint32_t column;
} Relocation;

typedef struct {
    SpaceId space;
    bool is_fixed; /* otherwise the linker chooses the address */
    uint32_t address;
} Location;

/* Stands in a section's words for one that is reserved but has no value. No chip has such a word. */
#define WORD_ABSENT UINT64_MAX

/* A run of words that stays together. Names need not be unique. Where the fixed sections of one object overlap, the
 * later section's initialized words win. */
typedef struct {
    const char *name;
    uint32_t counter; /* which of its space's location counters: 0 default, 1 low, 2 high, or any other */
    Location run;     /* where the words are used, and what labels refer to */
    Location load;    /* where they lie in the image; equal to `run` unless is_overlay */
    bool is_overlay;
    uint32_t alignment;     /* of the run address; a power of two */
    uint32_t block;         /* 0, or a power of two: the run addresses cross no multiple of it, or start on one */
    uint32_t size;          /* may be 0 */
    VECTOR(uint64_t) words; /* at most `size`; those behind the last are absent too */
    VECTOR(Relocation) relocations; /* none in an image */
    VECTOR(LineEntry) lines;        /* by rising offset */
    SourceRef source;
} Section;

/* Objects store these numbers. */
typedef enum {
    SYMBOL_UNDEFINED,
    SYMBOL_CONSTANT,   /* `value` */
    SYMBOL_IN_SECTION, /* the integer `value` is an offset from the run address of `section` */
    SYMBOL_COMPUTED    /* `expression`; none in an image */
} SymbolKind;

typedef struct {
    const char *name; /* local symbols may share one */
    SymbolKind kind;
    bool is_global;
    SpaceId space; /* that the value is an address in, or NO_SPACE */
    Number value;
    uint32_t section;
    LinkExpression expression;
    SourceRef source; /* of the definition, or of an undefined symbol's first use */
} Symbol;

typedef struct Object Object;

struct Object {
    const Chip *chip;
    bool is_image;       /* every address is fixed and every value known */
    const char *name;    /* of the module; never NULL */
    const char *comment; /* never NULL */
    uint32_t version;
    uint32_t revision;
    LinkExpression entry; /* empty if there is no entry point; one STEP_NUMBER in an image */
    VECTOR(Section) sections;
    VECTOR(Symbol) symbols;
    Strings files; /* never absolute paths */
    VECTOR(MacroCall) calls;
    Text resources;            /* empty, or what a chip's own loader needs to know, in its own format */
    const Object *relocatable; /* NULL, or in an image: the same program as an object, for linking again */
};

Object *object_new(Arena *arena, const Chip *chip, bool is_image);

/* Whether it is a pattern for programs, as an effect is: it has all its words, but at addresses that the chip's loader
 * will replace. Naming it twice in a link makes two programs. An image never is. */
bool object_is_virtual(const Object *object);

/* Adds an empty section that runs where it is loaded. The pointer lasts until the next is added. */
Section *object_add_section(Arena *arena, Object *object, const char *name, Location location);

/* An image's entry point. The getter returns false if there is none, or if it waits for the linker. */
void object_set_entry(Arena *arena, Object *object, uint32_t address);
bool object_entry(const Object *object, uint32_t *address);

/* The value of a SYMBOL_CONSTANT, or the run address of a SYMBOL_IN_SECTION. */
Number object_symbol_value(const Object *object, const Symbol *symbol);

/* A place for a diagnostic, with the chain of macro calls. It has no file if the reference is empty. */
Place object_place(Arena *arena, const Object *object, SourceRef source);

/* The line of a file that led to a line of a macro's expansion; any other line itself. */
static inline SourceRef object_outermost_source(const Object *object, SourceRef source) {
    while (source.line > 0 && source.call > 0) {
        source = object->calls.items[source.call - 1].site;
    }
    return source;
}

static inline uint64_t section_word(const Section *section, uint32_t offset) {
    return offset < section->words.count ? section->words.items[offset] : WORD_ABSENT;
}

/* Stores a word, making the section longer if need be. */
void section_set_word(Arena *arena, Section *section, uint32_t offset, uint64_t word);

/* The line that a word came from, else the one that opened the section. */
SourceRef section_source_at(const Section *section, uint32_t offset);

#endif
