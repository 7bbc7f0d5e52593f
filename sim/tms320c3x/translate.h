/* From a word to an Op. */
#ifndef SIM_TMS320C3X_TRANSLATE_H
#define SIM_TMS320C3X_TRANSLATE_H

#include "sim/tms320c3x/state.h"

/* Translates the word into an Op of the window, unless that has it already, and gives it its pace after the history. */
void c32_translate(C32 *chip, uint32_t offset, uint32_t word, uint32_t history);

/* The history of an empty pipeline. */
uint32_t c32_empty_history(void);

#endif
