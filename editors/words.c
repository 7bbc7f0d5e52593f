/* Prints the words of the three languages, from the assemblers' own tables, for the Vim syntax files. Each line is the
 * name of a list, such as "ti.mnemonics", and then its words. It runs in the build, and is not installed. */
#include <stdio.h>

#include "asm56k/directives.h"
#include "asm56k/functions.h"
#include "asmc25/asmc25.h"
#include "asmc3x/asmc3x.h"
#include "fxasm/fx/tokens.h"
#include "isa/dsp56001/instruction.h"
#include "support/tool.h"
#include "ti/directives.h"
#include "ti/functions.h"
#include "ti/parser.h"

static void list_motorola(Vocabulary *vocabulary) {
    d56_list_names(vocabulary);
    directive_list_names(vocabulary);
    function_list_names(vocabulary);
}

static void list_ti(Vocabulary *vocabulary) {
    asmc25_list_names(vocabulary);
    asmc3x_list_names(vocabulary);
    ti_list_shared_directives(vocabulary);
    ti_list_text_functions(vocabulary);
    ti_list_number_functions(vocabulary);
}

static const struct {
    const char *name;
    void (*list)(Vocabulary *vocabulary);
} languages[] = {{"motorola", list_motorola}, {"ti", list_ti}, {"fx", fx_list_names}};

static const char *const kind_names[WORD_KINDS] = {
    [WORD_MNEMONIC] = "mnemonics",
    [WORD_REGISTER] = "registers",
    [WORD_DIRECTIVE] = "directives",
    [WORD_FUNCTION] = "functions",
};

static void print_lists(const char *language, const Vocabulary *vocabulary) {
    for (size_t kind = 0; kind < WORD_KINDS; kind++) {
        Strings words = {0};
        VECTOR_EACH (const char *const, word, vocabulary->words[kind]) {
            strings_add_once(vocabulary->arena, &words, *word);
        }
        printf("%s.%s", language, kind_names[kind]);
        VECTOR_EACH (const char *const, word, words) {
            printf(" %s", *word);
        }
        putchar('\n');
    }
}

int main(void) {
    Tool tool = tool_start("words", "usage: words\n");
    for (size_t i = 0; i < COUNT_OF(languages); i++) {
        Vocabulary vocabulary = {.arena = tool.arena};
        languages[i].list(&vocabulary);
        print_lists(languages[i].name, &vocabulary);
    }
    return tool_finish(&tool);
}
