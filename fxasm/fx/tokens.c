/* Words, numbers and strings, and the errors that are found before there is a tree. */
#include "fxasm/fx/tokens.h"

#include "effect/quantity.h"
#include "fxasm/fx/grammar.h"
#include "fxasm/fx/parser.h"

enum { MOST_SYNTAX_ERRORS = 50, LONGEST_SHOWN = 40 };

const BuiltinForm syntax_builtins[BUILTIN_COUNT] = {
    [BUILTIN_ACC] = {"ACC", 0, 0},       [BUILTIN_IRQ] = {"IRQ", 0, 0},   [BUILTIN_NOISE] = {"NOISE", 0, 0},
    [BUILTIN_NOISE2] = {"NOISE2", 0, 0}, [BUILTIN_PI] = {"PI", 0, 0},     [BUILTIN_WRAP] = {"WRAP", 1, 1},
    [BUILTIN_ABS] = {"ABS", 1, 1},       [BUILTIN_SIGN] = {"SIGN", 1, 1}, [BUILTIN_MIN] = {"MIN", 2, 2},
    [BUILTIN_MAX] = {"MAX", 2, 2},       [BUILTIN_LOG] = {"LOG", 1, 2},   [BUILTIN_EXP] = {"EXP", 1, 2},
    [BUILTIN_INT] = {"INT", 1, 1},       [BUILTIN_FRAC] = {"FRAC", 1, 1}, [BUILTIN_SIN] = {"SIN", 1, 1},
    [BUILTIN_COS] = {"COS", 1, 1},       [BUILTIN_TAN] = {"TAN", 1, 1},   [BUILTIN_SQRT] = {"SQRT", 1, 1},
    [BUILTIN_POW] = {"POW", 2, 2},       [BUILTIN_LN] = {"LN", 1, 1},     [BUILTIN_FLOOR] = {"FLOOR", 1, 1},
    [BUILTIN_ROUND] = {"ROUND", 1, 1},
};

static const struct {
    const char *spelling;
    int token;
} keywords[] = {
    {"INPUT", T_INPUT},     {"OUTPUT", T_OUTPUT}, {"GPR", T_GPR},       {"TEMP", T_TEMP},     {"CONST", T_CONST},
    {"CONTROL", T_CONTROL}, {"MIX", T_MIX},       {"DELAY", T_DELAY},   {"TABLE", T_TABLE},   {"INT", T_INT},
    {"RANGE", T_RANGE},     {"SCALE", T_SCALE},   {"NAME", T_NAME},     {"INLINE", T_INLINE}, {"if", T_IF},
    {"else", T_ELSE},       {"for", T_FOR},       {"return", T_RETURN},
};

Place syntax_place(Spot spot, const Caller *caller) {
    Text all = spot.file->text;
    const char *start = spot.at;
    while (start > all.start && start[-1] != '\n') {
        start--;
    }
    const char *end = memchr(spot.at, '\n', (size_t)(text_end(all) - spot.at));
    Text line = text_between(start, end != NULL ? end : text_end(all));
    return place_at((Place){.file = spot.file->path, .line = spot.line, .text = line, .caller = caller}, spot.at);
}

/* ---- Errors */

static void complain(Parser *p, Spot spot, const char *message) {
    if (++p->errors <= MOST_SYNTAX_ERRORS) {
        Place place = syntax_place(spot, p->included_by);
        report_error(p->diagnostics, &place, "%s", message);
    } else if (p->errors == MOST_SYNTAX_ERRORS + 1) {
        report_note(p->diagnostics, &(Place){.file = spot.file->path}, "further errors in this file are not shown");
    }
}

int parser_refuse(Parser *p, const char *message) {
    complain(p, p->token.spot, message);
    return FX_LANGUAGE_error;
}

int parser_stray(Parser *p) {
    if (p->stray_line == p->token.spot.line) {
        return FX_LANGUAGE_error;
    }
    p->stray_line = p->token.spot.line;
    return parser_refuse(p, arena_printf(p->arena, "this is %s", describe_stray_character(p->arena, p->token.text)));
}

static bool report_wrong_case(Parser *p, Identifier word) {
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        if (text_is_ignoring_case(word.text, keywords[i].spelling) && !text_is(word.text, keywords[i].spelling)) {
            complain(p, word.spot,
                     arena_printf(p->arena, "'%.*s' is no keyword; did you mean '%s'?", TEXT_ARGS(word.text),
                                  keywords[i].spelling));
            return true;
        }
    }
    return false;
}

/* `delay line[3];` and `If (x) y = 1;` go wrong at a word or a brace, after they have started with a mere name. */
static bool blames_case(Parser *p, const char *expected) {
    bool wants_assignment = strchr(expected, '=') != NULL;
    bool is_on_same_line = p->token.spot.line == p->previous.spot.line;
    return (wants_assignment && report_wrong_case(p, p->statement)) ||
           (is_on_same_line && report_wrong_case(p, p->token));
}

void parser_syntax_error(Parser *p, const char *expected) {
    if (blames_case(p, expected)) {
        return;
    }
    Text shown = p->token.text;
    shown.length = shown.length < LONGEST_SHOWN ? shown.length : LONGEST_SHOWN;
    Spot behind_previous = p->previous.spot;
    behind_previous.at += p->previous.text.length;
    if (shown.length == 0) {
        complain(p, behind_previous, arena_printf(p->arena, "expected %s before the end of the file", expected));
        return;
    }
    bool lacks_closer = expected[0] == '\'' && p->token.spot.line != p->previous.spot.line;
    complain(p, lacks_closer ? behind_previous : p->token.spot,
             arena_printf(p->arena, "expected %s before '%.*s'", expected, TEXT_ARGS(shown)));
}

/* ---- Tokens */

void parser_skip(Parser *p, size_t length) {
    for (const char *end = p->next.at + length; p->next.at < end; p->next.at++) {
        p->next.line += *p->next.at == '\n';
    }
}

Spot parser_take(Parser *p, size_t length) {
    p->previous = p->token;
    p->token = (Identifier){{p->next.at, length}, p->next};
    Text before = p->previous.text;
    if (before.length == 0 || strchr(";{}\"", before.start[0]) != NULL) {
        p->statement = p->token;
    }
    parser_skip(p, length);
    return p->token.spot;
}

int parser_word(const Parser *p, Builtin *builtin) {
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        if (text_is(p->token.text, keywords[i].spelling)) {
            return keywords[i].token;
        }
    }
    for (Builtin candidate = 0; candidate < BUILTIN_COUNT; candidate++) {
        if (text_is(p->token.text, syntax_builtins[candidate].name)) {
            *builtin = candidate;
            return syntax_builtins[candidate].most_arguments == 0 ? T_BUILTIN_VALUE : T_BUILTIN_FUNCTION;
        }
    }
    return T_IDENTIFIER;
}

const char *syntax_read_number(Arena *arena, Text text, Constant *constant) {
    FxQuantity quantity;
    const char *fault = fx_quantity_read(arena, text, &quantity);
    if (fault != NULL) {
        return fault;
    }
    if (quantity.unit != FX_INTEGER) {
        *constant = (Constant){number_real(quantity.value), quantity.unit};
        return NULL;
    }
    if (quantity.is_hex) {
        *constant = (Constant){number_integer((int64_t)quantity.value), FX_FRACTION};
        return NULL;
    }
    /* A quantity is a double, which has too few bits. */
    uint64_t size = 0;
    if (!text_to_unsigned(text_after(text, !is_digit(text.start[0])), 10, &size) || size > INT64_MAX) {
        return "this integer does not fit 64 bits";
    }
    *constant = (Constant){number_integer(text.start[0] == '-' ? -(int64_t)size : (int64_t)size), FX_FRACTION};
    return NULL;
}

Expression *parser_number(Parser *p) {
    Expression *number = parser_named(p, EXPRESSION_NUMBER, p->token, (Expressions){0});
    const char *fault = syntax_read_number(p->arena, number->text, &number->constant);
    if (fault != NULL) {
        complain(p, number->spot, fault);
        number->kind = EXPRESSION_FAULT;
    }
    number->takes_sign = number->constant.unit == FX_LEVEL;
    return number;
}

Identifier parser_string(Parser *p) {
    Text inside = {p->token.text.start + 1, p->token.text.length - 2};
    if (memchr(inside.start, '\0', inside.length) != NULL) {
        complain(p, p->token.spot, "text in quotes cannot hold a NUL");
    }
    return (Identifier){inside, p->token.spot};
}

void fx_list_names(Vocabulary *vocabulary) {
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        vocabulary_add(vocabulary, WORD_DIRECTIVE, keywords[i].spelling);
    }
    for (const BuiltinForm *form = syntax_builtins; form < syntax_builtins + BUILTIN_COUNT; form++) {
        vocabulary_add(vocabulary, form->least_arguments == 0 ? WORD_REGISTER : WORD_FUNCTION, form->name);
    }
}
