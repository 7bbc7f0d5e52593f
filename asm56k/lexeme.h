/* Walks through a line as text, before there are tokens: the view that DEFINE and macro expansion share. A name starts
 * at any letter, even in "$E" or "1E-1", as it does for Motorola's assembler. */
#ifndef ASM56K_LEXEME_H
#define ASM56K_LEXEME_H

#include "asm/rewriter.h"
#include "support/hints.h"

typedef struct {
    const char *next;
    const char *end;
    char quote; /* that is open, or 0 */
} Lexemes;

static inline Lexemes lexemes_of(Text line) {
    return (Lexemes){line.start, text_end(line), 0};
}

/* The name at the front of the text, which may be empty. */
static inline Text leading_name(const char *start, const char *end) {
    const char *c = start;
    if (c < end && is_name_start(*c)) {
        do {
            c++;
        } while (c < end && is_name_part(*c));
    }
    return text_between(start, c);
}

/* Gives the next name, or else the next character. False at the end of the line or at its comment. */
ALWAYS_INLINE bool next_lexeme(Lexemes *lexemes, Text *lexeme) {
    if (lexemes->next == lexemes->end || (*lexemes->next == ';' && lexemes->quote == 0)) {
        return false;
    }
    char c = *lexemes->next;
    *lexeme = is_name_start(c) ? leading_name(lexemes->next, lexemes->end) : (Text){lexemes->next, 1};
    lexemes->next += lexeme->length;
    if (c == lexemes->quote) {
        lexemes->quote = 0;
    } else if (lexemes->quote == 0 && (c == '\'' || c == '"')) {
        lexemes->quote = c;
    }
    return true;
}

/* The same, but passes over what substitution has no use for, which is most of a line. */
ALWAYS_INLINE bool next_name_or_mark(Lexemes *lexemes, Text *lexeme) {
    static const CharacterChart matters = "                                "
                                          "  \"  % '                   ;   ?"
                                          " ABCDEFGHIJKLMNOPQRSTUVWXYZ \\  _"
                                          " abcdefghijklmnopqrstuvwxyz     ";
    const char *c = lexemes->next;
    while (c < lexemes->end && !chart_has(matters, *c)) {
        c++;
    }
    lexemes->next = c;
    return next_lexeme(lexemes, lexeme);
}

#endif
