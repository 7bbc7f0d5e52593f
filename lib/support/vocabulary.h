/* The words of a language, as each of its tables lists them for the editors' files. A word may come twice. */
#ifndef SUPPORT_VOCABULARY_H
#define SUPPORT_VOCABULARY_H

#include "support/text.h"

typedef enum { WORD_MNEMONIC, WORD_REGISTER, WORD_DIRECTIVE, WORD_FUNCTION, WORD_KINDS } WordKind;

typedef struct {
    Arena *arena;
    Strings words[WORD_KINDS];
} Vocabulary;

/* The word is not copied. */
static inline void vocabulary_add(Vocabulary *vocabulary, WordKind kind, const char *word) {
    VECTOR_PUSH(vocabulary->arena, vocabulary->words[kind], word);
}

/* Adds the prefix with each number below `count`: "ar0", "ar1" and so on. */
static inline void vocabulary_add_numbered(Vocabulary *vocabulary, WordKind kind, const char *prefix, unsigned count) {
    for (unsigned number = 0; number < count; number++) {
        vocabulary_add(vocabulary, kind, arena_printf(vocabulary->arena, "%s%u", prefix, number));
    }
}

#endif
