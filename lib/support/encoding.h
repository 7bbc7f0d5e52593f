/* Text as old and new machines saved it, made into one form before anything reads it. */
#ifndef SUPPORT_ENCODING_H
#define SUPPORT_ENCODING_H

#include "support/text.h"

/* Gives text with LF line ends and a NUL behind it. UTF-16 becomes UTF-8; byte-order marks, form feeds and a closing
 * Ctrl-Z go. Other bytes above 127 stay, since a string may need them as they are. Clean text is not copied, so the
 * bytes must have a NUL behind them too. */
Text normalize_text(Arena *arena, Text bytes);

/* The length of the UTF-8 character that starts the text, or 0 if there is no valid one. */
size_t utf8_decode(Text text, uint32_t *code);

/* Text from a file, with a question mark for whatever could disturb a terminal or end a comment. */
const char *printable(Arena *arena, const char *text);

#endif
