/* Reads expressions. */
#ifndef TI_PARSER_H
#define TI_PARSER_H

#include "support/vocabulary.h"
#include "ti/state.h"

void ti_parser_start(Ti *ti);
void ti_parser_stop(Ti *ti);

/* The value of a whole text, which is trimmed. What is wrong with it comes back as a fault. */
Value ti_expression(Ti *ti, Text text);

/* The value of each operand that is no string in these quotes. They last until the next call. */
const Value *ti_operand_values(Ti *ti, const Texts *operands, char quote);

/* An integer that is needed now. Returns false after an error; `purpose` is such as "a size". */
bool ti_known_integer(Ti *ti, Text text, const char *purpose, int64_t *integer);
bool ti_integer_in_range(Ti *ti, Text text, const char *purpose, int64_t lowest, int64_t highest, uint32_t *integer);

/* The largest size or count that can be asked for. Whether there is room is another matter. */
enum { TI_MAX_COUNT = INT32_MAX };

void ti_list_number_functions(Vocabulary *vocabulary);

#endif
