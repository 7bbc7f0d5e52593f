/* The parts of --check that are the same for every chip. */
#ifndef DSPWRAP_COMMON_CHECKS_H
#define DSPWRAP_COMMON_CHECKS_H

#include "dspwrap/target.h"

typedef AsmResult Assembler(Arena *arena, Diagnostics *diagnostics, const AsmOptions *options);

/* The header says how to call the macro, and its SYNOPSIS fits the definition. */
void check_call(const WrapJob *job);

/* A calling template as a source. Each line keeps its number and its columns, so that messages point into the header.
 */
Text template_source(Arena *arena, const HeaderField *field);

bool field_is_template(const HeaderField *field, const char *macro);

/* Both return NULL after an error. */
Object *template_link(Arena *arena, Diagnostics *diagnostics, const char *path, const Object *object);
Object *template_assemble(Arena *arena, Diagnostics *diagnostics, const HeaderField *field, Assembler *assemble,
                          AsmOptions options);

/* If the field is a calling template, it assembles. Returns whether it is one and does. */
bool check_template(const WrapJob *job, const HeaderField *field, Assembler *assemble, AsmOptions options);

/* The next run of a name's characters, which is empty at the end. */
Text header_next_name(Text *rest);

/* Whether a word is the name, or the name of its initial value: aout0 for aout, and amp0h for amp. */
bool name_stands_for(Text word, const char *name);

#endif
