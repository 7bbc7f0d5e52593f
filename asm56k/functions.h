/* The functions that are written @name(...). */
#ifndef ASM56K_FUNCTIONS_H
#define ASM56K_FUNCTIONS_H

#include "asm56k/term.h"
#include "support/vocabulary.h"

/* `name` is without its '@'. */
Value function_call(Asm56k *a, Text name, const char *at, const Term *arguments, size_t count);

void function_list_names(Vocabulary *vocabulary);

#endif
