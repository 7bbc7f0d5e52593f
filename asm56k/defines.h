/* DEFINE: names that are replaced by text before a line is read. */
#ifndef ASM56K_DEFINES_H
#define ASM56K_DEFINES_H

#include "asm56k/statement.h"

/* Takes in the command line's definitions. */
void defines_start(Asm56k *a);

/* Scans the current line once. What is put in is not scanned again. False if it has no name that any DEFINE of this
 * epoch could have. */
bool defines_substitute(Asm56k *a);

/* Changes whenever a DEFINE is unlike all those before it. */
uint32_t defines_epoch(const Asm56k *a);

bool defines_has(Asm56k *a, Text name);

void directive_define(Asm56k *a, const Statement *statement);
void directive_undef(Asm56k *a, const Statement *statement);

#endif
