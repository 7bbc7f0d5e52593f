/* The words that fxasm's own language keeps for itself. */
#ifndef FXASM_FX_TOKENS_H
#define FXASM_FX_TOKENS_H

#include "support/vocabulary.h"

/* Its keywords count as directives, and the built-in names that take no arguments as registers. */
void fx_list_names(Vocabulary *vocabulary);

#endif
