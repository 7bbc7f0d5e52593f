/* Finding the files that INCLUDE and unknown operations ask for. */
#ifndef ASM56K_INCLUDES_H
#define ASM56K_INCLUDES_H

#include "asm56k/statement.h"

/* The path of NAME.asm in the macro libraries, or NULL. */
const char *find_macro_file(Asm56k *a, const Name *name);

/* A set of the names of the macros in dspkit's own library. */
Table library_macro_names(Asm56k *a);

void directive_include(Asm56k *a, const Statement *statement);
void directive_maclib(Asm56k *a, const Statement *statement);

#endif
