/* Runs the scanner and the grammar over an expression. Most operands are one name or one number, and need neither. */
#include <inttypes.h>

#include "asm/feed.h"
#include "lib/ti/grammar.h"
#include "lib/ti/scanner.h"
#include "ti/actions.h"
#include "ti/constants.h"
#include "ti/symbols.h"

_Static_assert(T_LEVEL_10 - T_LEVEL_1 + 1 == TI_LEVELS, "the grammar has a token for each level");

/* XASM works from left to right. Only a macro's conditions have the operators of the two lower levels. */
static const TiPrecedence xasm_precedence = {
    [OP_MULTIPLY] = 3, [OP_DIVIDE] = 3,        [OP_ADD] = 3,     [OP_SUBTRACT] = 3,         [OP_AND] = 1,
    [OP_LESS] = 2,     [OP_LESS_OR_EQUAL] = 2, [OP_GREATER] = 2, [OP_GREATER_OR_EQUAL] = 2, [OP_OR] = 1,
    [OP_EQUAL] = 2,    [OP_NOT_EQUAL] = 2,
};

/* $round is made of other operators. */
#define ROUND OPERATOR_COUNT

static const struct {
    const char *name;
    Operator op;
} functions[] = {
    {"acos", OP_ACOS}, {"asin", OP_ASIN},   {"atan", OP_ATAN},        {"atan2", OP_ATAN2}, {"ceil", OP_CEILING},
    {"cos", OP_COS},   {"cosh", OP_COSH},   {"cvf", OP_TO_REAL},      {"exp", OP_EXP},     {"cvi", OP_TO_INTEGER},
    {"fabs", OP_ABS},  {"floor", OP_FLOOR}, {"fmod", OP_REMAINDER},   {"log", OP_LOG},     {"log10", OP_LOG10},
    {"max", OP_MAX},   {"min", OP_MIN},     {"pow", OP_POWER},        {"sgn", OP_SIGN},    {"sin", OP_SIN},
    {"sinh", OP_SINH}, {"sqrt", OP_SQRT},   {"trunc", OP_TO_INTEGER}, {"tan", OP_TAN},     {"tanh", OP_TANH},
    {"round", ROUND},
};

void ti_parser_start(Ti *ti) {
    TiParser *p = ti->parser = ARENA_NEW(ti->arena, TiParser);
    p->ti = ti;
    if (ti_lex_init_extra(p, &p->scanner) != 0) {
        arena_exhausted(ti->arena);
    }
}

void ti_parser_stop(Ti *ti) {
    ti_lex_destroy(ti->parser->scanner);
}

static Value parse(TiParser *p, Text text) {
    *p = (TiParser){p->ti, p->scanner, text, .token = {text.start, 0}};
    ti_restart(NULL, p->scanner);
    ti_parse(p->scanner, p);
    return p->result;
}

static bool is_one_integer(Text word) {
    return is_digit(word.start[0]) &&
           (!is_digit(word.start[word.length - 1]) ||
            (memchr(word.start, 'e', word.length) == NULL && memchr(word.start, 'E', word.length) == NULL));
}

Value ti_expression(Ti *ti, Text text) {
    WORK_ADD(ti->as, PRICE_OF_TOKEN);
    if (text.length == 0) {
        return value_fault(ti->as, text.start, "a value is missing here");
    }
    if (ti_is_whole_word(text)) {
        if (is_one_integer(text)) {
            return ti_integer(ti, text);
        }
        if (!is_digit(text.start[0])) {
            return ti_word_value(ti, text);
        }
    }
    if (ti->dialect == TI_DSKA && text.start[0] != '\'' && !ti_is_number(text)) {
        return ti_word_value(ti, text);
    }
    return parse(ti->parser, text);
}

const Value *ti_operand_values(Ti *ti, const Texts *operands, char quote) {
    ti->values.count = 0;
    VECTOR_EACH (const Text, operand, *operands) {
        Value value = ti_is_quoted(*operand, quote) ? value_integer(0) : ti_expression(ti, *operand);
        VECTOR_PUSH(ti->arena, ti->values, value);
    }
    return ti->values.items;
}

/* TI's assembler lets a register pass for a size, and real sources have that slip. */
static Value known_value(Ti *ti, Text text, const char *purpose) {
    uint8_t reg = ti->target->has_register_operands ? ti_register_named(ti, text) : 0;
    if (reg == 0) {
        return ti_expression(ti, text);
    }
    int64_t number = ti->target->register_value(reg);
    asm_warning(ti->as, text.start, "'%.*s' is a register, so its number, %" PRId64 ", is taken as %s", TEXT_ARGS(text),
                number, purpose);
    return value_integer(number);
}

bool ti_known_integer(Ti *ti, Text text, const char *purpose, int64_t *integer) {
    Value value = known_value(ti, text, purpose);
    bool is_good = value_require_integer(ti->as, value, text.start, purpose);
    *integer = is_good ? value.integer : 0;
    return is_good;
}

bool ti_integer_in_range(Ti *ti, Text text, const char *purpose, int64_t lowest, int64_t highest, uint32_t *integer) {
    int64_t number = 0;
    if (!ti_known_integer(ti, text, purpose, &number)) {
        return false;
    }
    if (number < lowest && highest == TI_MAX_COUNT) {
        asm_error(ti->as, text.start, "%s must be %" PRId64 " or more, not %" PRId64, purpose, lowest, number);
    } else if (number < lowest || number > highest) {
        asm_error(ti->as, text.start, "%s must be from %" PRId64 " to %" PRId64 ", not %" PRId64, purpose, lowest,
                  highest, number);
    } else {
        *integer = (uint32_t)number;
    }
    return number >= lowest && number <= highest;
}

size_t ti_parser_feed(TiParser *p, char *buffer, size_t size) {
    return feed_scanner(p->text, &p->fed, buffer, size);
}

int ti_plain_token(TiParser *p, TiTerm *term, int kind) {
    WORK_ADD(p->ti->as, kind == T_FUNCTION ? PRICE_OF_FUNCTION : PRICE_OF_TOKEN);
    p->follows_value = kind == T_VALUE || kind == ')';
    term->token = p->token;
    term->bare_logic = NULL;
    return kind;
}

int ti_value_token(TiParser *p, TiTerm *term, Value value) {
    term->value = value;
    return ti_plain_token(p, term, T_VALUE);
}

int ti_operator_token(TiParser *p, TiTerm *term, Operator op) {
    int level = (p->ti->dialect == TI_XASM ? xasm_precedence : p->ti->target->precedence)[op];
    if (level == 0) {
        return ti_bad_token(p, "this dialect has no operator '%.*s'", TEXT_ARGS(p->token));
    }
    term->op = op;
    return ti_plain_token(p, term, T_LEVEL_1 + level - 1);
}

int ti_unary_token(TiParser *p, TiTerm *term, Operator op) {
    term->op = op;
    return ti_plain_token(p, term, T_UNARY);
}

int ti_function_token(TiParser *p, TiTerm *term) {
    Text name = {p->token.start + 1, p->token.length - 2};
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (text_is_ignoring_case(name, functions[i].name)) {
            term->op = functions[i].op;
            return ti_plain_token(p, term, T_FUNCTION);
        }
    }
    return ti_bad_token(p, "there is no function '$%.*s'", TEXT_ARGS(name));
}

int ti_bad_token(TiParser *p, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    p->result = value_fault(p->ti->as, p->token.start, "%s", arena_vprintf(p->ti->arena, format, arguments));
    va_end(arguments);
    return TI_error;
}

int ti_stray_token(TiParser *p) {
    Text rest = text_between(p->token.start, text_end(p->text));
    return ti_bad_token(p, "this is %s", describe_stray_character(p->ti->arena, rest));
}

void ti_syntax_error(TiParser *p, bool wants_value, bool wants_parenthesis) {
    const char *expected = wants_value ? "a value" : wants_parenthesis ? "an operator or ')'" : "an operator or ','";
    if (p->token.length == 0) {
        ti_bad_token(p, "the expression ends too soon; expected %s", expected);
    } else {
        ti_bad_token(p, "'%.*s' cannot stand here; expected %s", TEXT_ARGS(p->token), expected);
    }
}

static TiTerm result(const TiTerm *first, Value value) {
    return (TiTerm){.value = value, .token = {first->token.start, 0}};
}

TiTerm ti_grouped(const TiTerm *inside) {
    return (TiTerm){.value = inside->value, .token = inside->token};
}

/* A plus sign adds 0. */
TiTerm ti_unary(TiParser *p, const TiTerm *op, const TiTerm *operand) {
    if (op->op == OP_NEGATE && operand->value.kind == VALUE_INTEGER && -operand->value.integer < INT32_MIN) {
        return result(op, value_fault(p->ti->as, op->token.start, "this does not fit 32 bits; a real has a point"));
    }
    return result(op, value_unary(p->ti->as, op->op, operand->value, op->token.start));
}

static bool is_quoted(const TiTerm *term) {
    return ti_is_quoted(term->token, '"') || ti_is_quoted(term->token, '\'');
}

/* Where comparisons bind loosest, a = 1 && b = 2 compares a with 1 && b, which nobody means. */
static void check_comparison(Ti *ti, const TiTerm *left, const TiTerm *op, const TiTerm *right) {
    const char *logic = left->bare_logic != NULL ? left->bare_logic : right->bare_logic;
    if (logic != NULL && op->op >= OP_LESS && op->op <= OP_NOT_EQUAL) {
        asm_warning(ti->as, logic,
                    "in this dialect '%.2s' binds tighter than '%.*s'; put each comparison in parentheses", logic,
                    TEXT_ARGS(op->token));
    }
}

/* Two texts in quotes can be compared whatever their length, as a macro's conditions do. */
TiTerm ti_binary(TiParser *p, const TiTerm *left, const TiTerm *op, const TiTerm *right) {
    if ((op->op == OP_EQUAL || op->op == OP_NOT_EQUAL) && is_quoted(left) && is_quoted(right)) {
        bool are_equal = text_equal(ti_unquote(p->ti, left->token), ti_unquote(p->ti, right->token));
        return result(left, value_integer(are_equal == (op->op == OP_EQUAL)));
    }
    check_comparison(p->ti, left, op, right);
    TiTerm term = result(left, value_binary(p->ti->as, op->op, left->value, right->value, op->token.start));
    term.bare_logic = op->op == OP_LOGICAL_AND || op->op == OP_LOGICAL_OR ? op->token.start : NULL;
    return term;
}

/* A half goes away from zero. */
static Value rounded(Assembly *as, Value value, const char *at) {
    Value half = value_binary(as, OP_MULTIPLY, value_unary(as, OP_SIGN, value, at), value_real(0.5), at);
    return value_unary(as, OP_TO_INTEGER, value_binary(as, OP_ADD, value, half, at), at);
}

static Value function_of_one(Ti *ti, Operator op, Value value, const char *at) {
    if (op == ROUND) {
        return rounded(ti->as, value, at);
    }
    value = value_unary(ti->as, op, value, at);
    bool gives_integer = ti->target->rounds_to_integers && (op == OP_FLOOR || op == OP_CEILING);
    return gives_integer ? value_unary(ti->as, OP_TO_INTEGER, value, at) : value;
}

TiTerm ti_call(TiParser *p, const TiTerm *function, const TiTerm *first, const TiTerm *second) {
    Assembly *as = p->ti->as;
    const char *at = function->token.start;
    if ((function->op == ROUND ? 1 : operator_arity(function->op)) != (second != NULL ? 2 : 1)) {
        return result(function,
                      value_fault(as, at, "this function takes %s", second != NULL ? "one value" : "two values"));
    }
    return result(function, second != NULL ? value_binary(as, function->op, first->value, second->value, at)
                                           : function_of_one(p->ti, function->op, first->value, at));
}

void ti_list_number_functions(Vocabulary *vocabulary) {
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        vocabulary_add(vocabulary, WORD_FUNCTION, arena_printf(vocabulary->arena, "$%s", functions[i].name));
    }
}
