/* What every chip's audition starts with: room to work in, and the template's call of the macro. */
#ifndef DSPWRAP_AUDITION_TEMPLATE_H
#define DSPWRAP_AUDITION_TEMPLATE_H

#include "dspwrap/common_checks.h"

#define NO_TEMPLATE "the header has no template that calls the macro"
#define TEMPLATE_DOES_NOT_ASSEMBLE "the template does not assemble"
#define TEMPLATE_DOES_NOT_FIT "the template does not fit the board"

/* `quiet` is the job with an arena that is freed afterwards, and with messages that nobody sees. The result must lie in
 * `arena`. */
typedef Audition Auditioner(Arena *arena, const WrapJob *quiet);
Audition audition_quietly(const WrapJob *job, Auditioner *auditioner);

typedef struct {
    const HeaderField *field; /* NULL if no template calls the macro */
    uint32_t line;            /* of its first call */
    Strings arguments;        /* of that, as they are written */
} TemplateCall;

/* For an assembly language. */
TemplateCall template_call(const WrapJob *job);

Trace trace_copy(Arena *arena, Trace trace);
bool traces_are_equal(Trace a, Trace b);

#endif
