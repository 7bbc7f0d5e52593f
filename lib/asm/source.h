/* Where lines come from: a stack of files and of recorded bodies that are being expanded. The text of every line lasts
 * as long as the arena, so a pointer into it can be kept for a later report. */
#ifndef ASM_SOURCE_H
#define ASM_SOURCE_H

#include "object/object.h"
#include "support/table.h"

typedef struct Assembly Assembly;

/* A line, for a diagnostic and for the object. */
typedef struct {
    Place place;
    SourceRef source;
} Site;

typedef struct {
    const char *path;
    uint32_t index; /* among the object's files */
    Text text;
} SourceFile;

typedef struct {
    Text text;
    uint32_t line;
    void *note; /* the dialect's, of what it found when it last read the line */
} BodyLine;

/* The lines of a macro or of a repeated block. They all come from one file. */
typedef struct {
    const SourceFile *file;
    VECTOR(BodyLine) lines;
    bool has_exit; /* a line that may leave it early */
} Body;

typedef struct {
    const SourceFile *file;
    const Body *body; /* NULL for a file */
    Text rest;        /* of a file */
    size_t next;      /* how many lines have been read */
    const Caller *caller;
    uint32_t call;
    size_t open_conditionals; /* when it was pushed */
    void *context;            /* the dialect's */
    bool is_expansion;        /* a body, a file that has been read before, or whatever these include */
    uint64_t steps_before;
    uint64_t turns; /* that a repeat is sure to take, or 0 */
    uint64_t turns_done;
} Frame;

/* What has been learnt from the disk. All passes share it, since a pipe can be read only once. So may assemblies that
 * run one after another. */
typedef struct {
    Arena *arena;
    Table texts;    /* by path */
    Table searches; /* the path that each has found, or "" */
} SourceCache;

SourceCache *source_cache_new(Arena *arena);

typedef struct {
    VECTOR(Frame) frames;
    Table files;
    SourceCache *cache;
    Strings paths;
} Sources;

/* For a key under which a line is remembered. A semicolon in a string cuts it short, but such a line names a value. */
static inline Text text_before_comment(Text text) {
    const char *end = text.length > 0 ? memchr(text.start, ';', text.length) : NULL;
    return text_trim(end != NULL ? text_between(text.start, end) : text);
}

/* Reads a file, or gives it again, without pushing it. Returns NULL after an error at `wanted_at`. */
const SourceFile *source_load(Assembly *as, const char *path, const Place *wanted_at);

/* Each returns false after an error. The current line is the caller. */
bool source_push_main(Assembly *as);
bool source_push_file(Assembly *as, const char *path, const char *at, void *context);
bool source_push_text(Assembly *as, const char *name, Text text, const char *at, void *context);
bool source_push_body(Assembly *as, const Body *body, CallerKind kind, const char *name, const char *at, void *context);

/* Goes on with another source from the command line, even if a directive has ended the one before. */
void source_go_on_with(Assembly *as, const char *path);

/* Pushes a file that the source cannot do without: all that follows would be reported as undefined. */
void source_include(Assembly *as, const char *path, const char *at, void *context);

/* Makes the top frame's next line the current one. False if it has no more. */
bool source_read(Assembly *as);

/* Whether a line may be this long; refuses the current one if not. */
bool source_allows_line(Assembly *as, size_t length);

/* The same for the parameters of a macro. */
bool source_allows_parameters(Assembly *as, size_t count);

/* Replaces the current line's text by a lasting copy of what substitution has made of it. */
void source_rewrite(Assembly *as, Text text);

/* Tells how often the body that has just been pushed is to be repeated, so that a hopeless count is refused early. */
void source_expect_turns(Assembly *as, uint64_t turns);

void source_rewind(Assembly *as);
void source_pop(Assembly *as);

#endif
