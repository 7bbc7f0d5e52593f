/* The views that dspdump has of an object, and the spellings that they share. */
#ifndef OBJTOOLS_VIEW_H
#define OBJTOOLS_VIEW_H

#include "object/object.h"
#include "support/encoding.h"

typedef struct {
    Arena *arena;
    const Object *object;
    FILE *stream;
    const char *declarations; /* NULL, or those of a virtual object, which follow its sections */
} View;

void show_sections(const View *view);
void show_symbols(const View *view);
void show_relocations(const View *view);
void show_disassembly(const View *view);

/* What a virtual object declares beyond its words, as whole lines. NULL after an error about `path`. */
const char *declarations_text(const View *view, Diagnostics *diagnostics, const char *path);

/* These two need an object that image_require_linked() accepts; the second takes a virtual one too. */
void show_source(const View *view);
void show_words(const View *view);

/* "p:0040", or "p:+0040" for an offset from where the linker will put it. */
const char *location_text(const View *view, Location location, uint32_t offset);

const char *expression_text(const View *view, const LinkExpression *expression);

#endif
