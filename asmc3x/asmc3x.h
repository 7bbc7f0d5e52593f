/* The TMS320C3x's assembler, for TI's floating-point dialect. */
#ifndef ASMC3X_ASMC3X_H
#define ASMC3X_ASMC3X_H

#include "asm/assembly.h"
#include "support/vocabulary.h"

/* The bits of AsmOptions.models, which only set predefined symbols. */
enum { C3X_BIG_MODEL = 1, C3X_INTERRUPT_MODEL = 2, C3X_REGISTER_MODEL = 4 };

static inline bool c3x_is_version(int64_t number) {
    return number >= 30 && number <= 32;
}

/* Takes the argument of -v or -m. Returns NULL, or what is wrong. */
const char *asmc3x_take_target(AsmOptions *options, int letter, const char *argument);

AsmResult asmc3x_assemble(Arena *arena, Diagnostics *diagnostics, const AsmOptions *options);

void asmc3x_list_names(Vocabulary *vocabulary);

#endif
