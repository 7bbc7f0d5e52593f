/* The TMS320C25's assembler, for TI's dialects. */
#ifndef ASMC25_ASMC25_H
#define ASMC25_ASMC25_H

#include "asm/assembly.h"
#include "support/vocabulary.h"

/* The TMS32020's instructions are some of the TMS320C25's. Those of the other generations have other words. */
static inline bool c25_is_version(int64_t number) {
    return number == 20 || number == 25 || number == 26;
}

/* The options' dialect is a TiDialect (ti/target.h). */
AsmResult asmc25_assemble(Arena *arena, Diagnostics *diagnostics, const AsmOptions *options);

void asmc25_list_names(Vocabulary *vocabulary);

#endif
