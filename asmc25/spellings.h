/* Mnemonics, and the TMS320C5x's ways of writing a TMS320C25 instruction. */
#ifndef ASMC25_SPELLINGS_H
#define ASMC25_SPELLINGS_H

#include "asmc25/operands.h"
#include "support/vocabulary.h"

/* A mnemonic is a C25Operation, or one of these. */
enum { C25_SETC = C25_OPERATIONS, C25_CLRC };

bool c25_mnemonic_named(Text name, unsigned *mnemonic);

/* The instruction that SETC or CLRC stands for. False after an error. */
bool c25_control_operation(Ti *ti, unsigned mnemonic, const TiStatement *statement, C25Operation *operation);

/* Turns such as ADD #5 and LAC x,16 into the instruction that they mean. */
void c25_respell(Ti *ti, C25Line *line);

void c25_list_mnemonics(Vocabulary *vocabulary);

#endif
