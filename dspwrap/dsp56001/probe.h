/* One call of a macro, assembled over our package and loaded into a bare chip, with no monitor running. */
#ifndef DSPWRAP_DSP56001_PROBE_H
#define DSPWRAP_DSP56001_PROBE_H

#include "dspwrap/target.h"
#include "isa/dsp56001/chip.h"
#include "sim/machine.h"

/* On-chip X and Y from here up to the end are free for a call's vectors. So is off-chip memory in the second range. */
enum { PROBE_ON_CHIP = 0x40, PROBE_ON_CHIP_END = 0xf0, PROBE_OFF_CHIP = 0x1000, PROBE_OFF_CHIP_END = 0x2000 };

typedef struct {
    AsmOptions where; /* the folders to search, and the macro's own file */
    bool is_array_macro;
    const char *macro;
    const char *arguments;
} ProbeRequest;

/* A memory argument: its name is the part of its label behind the instance number, which is to be 1. */
typedef struct {
    const char *name;
    const char *label;
    Address address;
} MemoryArgument;

typedef VECTOR(MemoryArgument) MemoryArguments;

/* Those that one line of the main source allocates. In a relocatable object, an address is an offset. */
MemoryArguments memory_arguments_of(Arena *arena, const Object *object, uint32_t line_of_the_call);

typedef struct {
    Machine *machine;
    MemoryArguments arguments;           /* in X, then Y, then L; each by address */
    uint32_t past_arguments[MAX_SPACES]; /* where each argument pointer must end */
    uint32_t words;                      /* of program, with any subroutine */

    uint32_t top; /* where the argument pointers are set */
    uint32_t start;
    uint32_t end;
} Probe;

/* Returns NULL after the assembler's errors. */
Probe *probe_new(Arena *arena, Diagnostics *diagnostics, const ProbeRequest *request);

/* The same on a core that one probe after another may use, since a new one costs more than most runs. */
Core *probe_core_new(Arena *arena);
Probe *probe_on_core(Arena *arena, Diagnostics *diagnostics, const ProbeRequest *request, Core *core);

/* No wait states, and the data ROMs, as the package's start-up has them. */
void probe_start_up(Probe *probe);

/* In X and Y, as many words as there are free on chip. */
void probe_fill_with_noise(Probe *probe, uint32_t first, uint32_t *seed);

/* A register, by a name that the core has. */
uint64_t probe_get(const Probe *probe, const char *name);
void probe_set(Probe *probe, const char *name, uint64_t value);

/* Points the argument pointers at the arguments, and stops at the macro's first word. */
void probe_enter(Probe *probe);

/* Runs from there to just behind the macro. Returns NULL, or why it did not get there. */
const char *probe_run(Probe *probe, uint64_t *clocks);

#endif
