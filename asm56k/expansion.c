/* In a body, outside single quotes:
 *
 *     d       is the argument's text
 *     ?d, %d  are its value in decimal and in hexadecimal
 *     a\b     is joined; each level of expansion takes one backslash from a run of them
 */
#include "asm56k/expansion.h"

#include <inttypes.h>
#include <stdlib.h>

#include "asm56k/lexeme.h"
#include "asm56k/parser.h"

/* What a byte of a line costs, if it is scanned and its names are sought among the dummies. */
enum { DUMMIES_IN_A_STEP = 8 };

static const Expansion *innermost_call(const Asm56k *a) {
    return a->expansion != NULL ? a->expansion->call : NULL;
}

void expansion_start(Asm56k *a, Expansion *expansion, const Body *body, const char *name, const char *at) {
    bool is_macro = expansion->next_turn == NULL;
    if ((is_macro || expansion->next_turn(a, expansion)) &&
        source_push_body(a->as, body, is_macro ? CALLER_MACRO : CALLER_REPEAT, name, at, NULL)) {
        expansion->outer = a->expansion;
        expansion->call = is_macro ? expansion : innermost_call(a);
        a->expansion = expansion;
    }
}

void expansion_leave(Asm56k *a) {
    source_pop(a->as);
    a->expansion = a->expansion->outer;
}

void expansion_end_turn(Asm56k *a) {
    Expansion *expansion = a->expansion;
    if (expansion->next_turn != NULL && expansion->next_turn(a, expansion)) {
        expansion->local_range = NULL;
        source_rewind(a->as);
    } else {
        expansion_leave(a);
    }
}

static Text argument_at(const Expansion *expansion, uint64_t index) {
    return expansion != NULL && index < expansion->arguments.count ? expansion->arguments.items[index] : text_of("");
}

static inline bool find_argument(const Expansion *expansion, Text name, Text *argument) {
    for (size_t i = 0; i < expansion->dummies.count; i++) {
        Text dummy = expansion->dummies.items[i];
        if (dummy.length == name.length && dummy.start[0] == name.start[0] && text_equal(dummy, name)) {
            *argument = argument_at(expansion, i);
            return true;
        }
    }
    return false;
}

size_t expansion_argument_count(const Asm56k *a) {
    const Expansion *call = innermost_call(a);
    return call != NULL ? call->arguments.count : 0;
}

Text expansion_argument(const Asm56k *a, uint64_t index) {
    return argument_at(innermost_call(a), index);
}

Text expansion_argument_named(const Asm56k *a, Text dummy) {
    const Expansion *call = innermost_call(a);
    Text argument = text_of("");
    if (call != NULL) {
        find_argument(call, dummy, &argument);
    }
    return argument;
}

/* Motorola's DOS build prints three digits of exponent, and names are built from the text. */
static const char *real_as_text(Arena *arena, double real) {
    const char *text = arena_printf(arena, "%.15E", real);
    const char *exponent = strchr(text, 'E') + 1;
    return arena_printf(arena, "%.*s%+04ld", (int)(exponent - text), text, strtol(exponent, NULL, 10));
}

static Text value_as_text(Asm56k *a, char sign, Text argument, const char *at) {
    if (conditionals_skip(&a->as->conditionals)) {
        return text_of("0");
    }
    const Terms *terms = parse_list(a, argument);
    if (terms != NULL && terms->count != 1) {
        asm_error(a->as, at, "'%c' needs one value, but the argument is '%.*s'", sign, TEXT_ARGS(argument));
    }
    Value value = terms != NULL && terms->count == 1 ? term_value(a, &terms->items[0]) : value_reported();
    if (!value_require_constant(a->as, value, at, "a value that becomes text")) {
        return text_of("0");
    }
    WORK_ADD(a->as, value.kind == VALUE_REAL ? PRICE_OF_REAL_AS_TEXT : PRICE_OF_NUMBER_AS_TEXT);
    if (value.kind == VALUE_REAL) {
        return text_of(real_as_text(a->arena, value.real));
    }
    if (sign == '?') {
        return text_of(arena_printf(a->arena, "%" PRId64, value.integer));
    }
    bool is_short_negative = value.integer < 0 && value.integer >= INT32_MIN;
    return text_of(arena_printf(a->arena, "%" PRIX64, (uint64_t)value.integer & low_bits(is_short_negative ? 32 : 64)));
}

/* The name in a "?name" or "%name" that starts at `start`, or nothing. */
static Text evaluated_name(const char *start, const char *end) {
    return start < end && (*start == '?' || *start == '%') ? leading_name(start + 1, end) : (Text){start, 0};
}

/* Before "?name" a run stays whole until the level whose dummy that is. The outer levels have then taken nothing from
 * it, so it all goes, unless the line is being recorded for yet another. */
static void shorten_backslashes(Asm56k *a, Lexemes *lexemes, Rewriter *rewriter, Text run) {
    for (; lexemes->next < lexemes->end && *lexemes->next == '\\'; lexemes->next++) {
        run.length++;
    }
    Text name = evaluated_name(lexemes->next, lexemes->end);
    Text argument;
    if (name.length == 0 || find_argument(a->expansion, name, &argument)) {
        run.length = name.length > 0 && a->as->recording == NULL ? run.length : 1;
        rewriter_replace(rewriter, run, text_of(""));
    }
}

static void substitute_lexeme(Asm56k *a, Lexemes *lexemes, Rewriter *rewriter, Text lexeme) {
    char first = lexeme.start[0];
    Text name = is_name_start(first) ? lexeme : evaluated_name(lexeme.start, lexemes->end);
    Text argument;
    if (first == '\\') {
        shorten_backslashes(a, lexemes, rewriter, lexeme);
    } else if (name.length > 0 && find_argument(a->expansion, name, &argument)) {
        lexemes->next = text_end(name);
        rewriter_replace(rewriter, text_between(lexeme.start, lexemes->next),
                         is_name_start(first) ? argument : value_as_text(a, first, argument, lexeme.start));
        WORK_ADD(a->as, PRICE_OF_REPLACEMENT);
        if (!work_allows_length(a->as, a->scratch.bytes.count)) {
            lexemes->next = lexemes->end;
        }
    }
}

void expansion_substitute(Asm56k *a) {
    Text line = a->as->line.place.text;
    if (a->expansion->dummies.count == 0 && memchr(line.start, '\\', line.length) == NULL) {
        return;
    }
    if (!work_spend(a->as, line.length * (DUMMIES_IN_A_STEP / 2 + a->expansion->dummies.count) / DUMMIES_IN_A_STEP)) {
        return;
    }
    Lexemes lexemes = lexemes_of(line);
    Rewriter rewriter = {&a->scratch, line.start, false};
    for (Text lexeme; next_name_or_mark(&lexemes, &lexeme);) {
        if (lexemes.quote != '\'') {
            substitute_lexeme(a, &lexemes, &rewriter, lexeme);
        }
    }
    if (rewriter.has_changed) {
        source_rewrite(a->as, rewriter_finish(&rewriter, line));
    }
}
