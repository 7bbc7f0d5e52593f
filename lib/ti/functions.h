/* The functions of text, such as $symlen. Substitution replaces a call by its result. */
#ifndef TI_FUNCTIONS_H
#define TI_FUNCTIONS_H

#include "support/vocabulary.h"
#include "ti/statement.h"

typedef struct TiFunction TiFunction;

/* The name has its dollar sign. NULL if it is no such function. */
const TiFunction *ti_function_named(Text name);

/* `arguments` is what stands between the parentheses. The result is 0 after an error. */
int64_t ti_function_result(Ti *ti, const TiFunction *function, Text name, Text arguments);

void ti_list_text_functions(Vocabulary *vocabulary);

#endif
