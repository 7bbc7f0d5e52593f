/* From an instruction's line to its words. */
#ifndef ASM56K_INSTRUCTION_H
#define ASM56K_INSTRUCTION_H

#include "asm56k/statement.h"

void instruction_assemble(Asm56k *a, Keyword *keyword, const Statement *statement);

/* For one that a structured control statement has made, which has no text. */
void instruction_assemble_generated(Asm56k *a, D56Mnemonic mnemonic, const Operands *operands);

/* Reports an instruction that the chosen member of the family lacks. */
void instruction_refuse_foreign(Asm56k *a, const Statement *statement);

#endif
