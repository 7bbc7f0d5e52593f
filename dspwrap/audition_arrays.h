/* The audition of a macro that works on arrays: what they hold as the template's call begins, and as it ends. */
#ifndef DSPWRAP_AUDITION_ARRAYS_H
#define DSPWRAP_AUDITION_ARRAYS_H

#include "dspwrap/audition_template.h"
#include "sim/machine.h"

typedef enum { ITEMS_FRACTIONS, ITEMS_FLOATS, ITEMS_INTEGERS } ItemKind;

typedef struct {
    const char *label;
    Address first;
    uint32_t count;
    uint32_t stride;
    ItemKind kind;
    bool is_given;   /* what it holds before the call matters */
    bool is_result;  /* it is shown afterwards, even if nothing in it has changed */
    bool wants_data; /* the template gives it none that would show anything */
} ArrayView;

typedef VECTOR(ArrayView) ArrayViews;

/* A template that has been loaded, and the code that its call of the macro became. */
typedef struct {
    Machine *machine;
    uint32_t first;  /* address of that code */
    bool *is_inside; /* for each address from there on */
    uint32_t count;
    uint64_t most_clocks; /* at which the run is given up */
} CallSite;

CallSite call_site_of(Machine *machine, const TemplateCall *call);

/* Step up to the call's first instruction, and from there to just behind it. Both return NULL, or an Audition's
 * failure, in the machine's arena. */
const char *call_site_enter(const CallSite *site);
const char *call_site_run(const CallSite *site);

double array_item(const Machine *machine, const ArrayView *array, uint32_t index);
void array_put(Machine *machine, const ArrayView *array, uint32_t index, double value);

Audition audition_arrays(Arena *arena, const CallSite *site, const ArrayViews *arrays);

#endif
