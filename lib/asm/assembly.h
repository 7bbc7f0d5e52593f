/* One pass of an assembler over its source: the state that every dialect has, and its way of reporting.
 *
 * A pass reads each line once. What refers forward is kept as a deferred value and settled when the source ends. Only
 * a symbol that hides an outer one after that has been used needs another pass (see symbols.h), unless the
 * dialect asks for more. */
#ifndef ASM_ASSEMBLY_H
#define ASM_ASSEMBLY_H

#include "asm/conditionals.h"
#include "asm/emit.h"
#include "asm/listing.h"
#include "asm/recording.h"
#include "asm/source.h"
#include "asm/symbols.h"
#include "asm/work.h"

typedef struct {
    const char *source;
    const Text *source_text; /* stands for the file's contents; NULL to read the file */
    Strings more_sources;    /* for an assembler that reads several as one */
    Strings settings;        /* for one whose command line can do what a directive does */
    Strings include_folders;
    Strings macro_folders;
    const char *macro_name; /* NULL, or a macro that is taken from `macro_path` whatever the folders hold */
    const char *macro_path;
    Strings definitions;      /* NAME or NAME=VALUE */
    const char *own_library;  /* the folder that holds a folder for each chip, or NULL */
    unsigned dialect;         /* for an assembler that has several; 0 is its usual one */
    const Chip *chip;         /* for one that has several; NULL is its usual one */
    unsigned version;         /* the member of the chip's family; 0 if none is named */
    unsigned revision;        /* of its silicon; the same */
    unsigned models;          /* bits of the assembler's own, for the ways in which its C compiler can work */
    Buffer *cross_references; /* NULL, or where TI's dialects print that table */
    SourceCache *cache;       /* NULL, or one that outlasts the assembly */
    bool ignores_case;
    bool imports_undefined; /* a name that is not defined needs no declaration to be sought by the linker */
    bool is_absolute;
    bool is_unoptimized;
    bool relaxes; /* forward references get short forms where they fit */
    bool wants_listing;
    bool wants_header;
} AsmOptions;

typedef struct {
    Object *object; /* NULL after an error */
    Text listing;
    Text header;    /* in C */
    Strings inputs; /* every file that was read */
} AsmResult;

/* A dialect's words, for the messages and the listing that all dialects share. */
typedef struct {
    const char *conditional; /* the three directives */
    const char *alternative;
    const char *end_of_conditional;
    const char *time_unit;         /* heads a column of the listing */
    const char *local_label_reach; /* completes "a local label is seen only" */
    const char *how_to_be_local;   /* of a label, to each call of a macro */
    const char *undefined_advice;  /* follows "is not defined" */
} Wording;

struct Assembly {
    Arena *arena;
    Diagnostics *diagnostics;
    const Chip *chip;
    const AsmOptions *options;
    Object *object;
    const Wording *wording;
    void *dialect; /* its own state, for the functions that it hands to this library */
    void *lasting; /* what it keeps from one pass for the next */

    /* Either may be NULL. The first looks at a whole pass, and returns whether it wants another. The second hears of
     * each address that a number is added to or taken from. */
    bool (*revise)(Assembly *as);
    void (*on_offset)(Assembly *as, Value address, Value moved);

    Site line;             /* the one being assembled */
    const Site *kept_line; /* its lasting copy, once someone has asked for one */
    bool has_ended;        /* no more lines are to be read */
    bool was_abandoned;    /* and what refers forward is not to be looked at */

    bool warns;
    bool checks_spaces;    /* an address from one space that is used in another draws a warning */
    bool checks_addresses; /* the sum of two addresses is an error */
    unsigned integer_bits; /* at which arithmetic wraps */

    Value entry;
    const Site *entry_site; /* NULL if no entry point is named */

    Names names;
    Symbols symbols;
    Sources sources;
    Work work;
    Conditionals conditionals;
    Recording *recording; /* NULL unless a body is being recorded */
    Emitter emitter;
    Listing listing;
};

/* The frame being read, or NULL at the end. */
static inline Frame *source_top(const Assembly *as) {
    return as->sources.frames.count > 0 ? &VECTOR_LAST(as->sources.frames) : NULL;
}

/* A dialect's part of a pass: reads the source to its end, and then calls asm_settle(). */
typedef void AsmPass(Assembly *as);

AsmResult asm_run(Arena *arena, Diagnostics *diagnostics, const Chip *chip, const AsmOptions *options, AsmPass *pass);

/* For a dialect that needs no second pass, and makes its result itself. */
Assembly *asm_begin(Arena *arena, Diagnostics *diagnostics, const Chip *chip, const AsmOptions *options);

/* Fills in what referred forward, and completes the object. */
void asm_settle(Assembly *as);

/* Whether the text is NAME or NAME=VALUE, on one line. */
bool asm_is_definition(const char *definition);

/* Splits one of the options' definitions. Returns the value, which is "1" unless one is given. */
Text asm_split_definition(const char *definition, Text *name);

/* Names the entry point, on the current line. */
void asm_set_entry(Assembly *as, Value entry);

const Site *asm_keep_line(Assembly *as);

/* Makes a kept line the current one again, for the sake of reports. */
void asm_return_to(Assembly *as, const Site *site);

/* These report on the current line. `at` points into its text, or is NULL. */
PRINTF_LIKE(3, 4) void asm_error(Assembly *as, const char *at, const char *format, ...);
PRINTF_LIKE(3, 4) void asm_warning(Assembly *as, const char *at, const char *format, ...);

/* Follows an error about a name that is defined twice. */
void asm_note_first_definition(Assembly *as, const Site *site);

/* An error after which nothing more can be made of the source. */
PRINTF_LIKE(3, 4) void asm_abandon(Assembly *as, const char *at, const char *format, ...);

/* The same for a limit. A runaway may have drawn a thousand messages on its way, and only the first are kept. */
PRINTF_LIKE(3, 4) void asm_refuse(Assembly *as, const char *at, const char *format, ...);

Place asm_place(const Assembly *as, const char *at);

/* For reports that go straight to the diagnostics: ask the first before a warning, and call the second afterwards. */
bool asm_may_warn(const Assembly *as);
void asm_count_errors(Assembly *as);

#endif
