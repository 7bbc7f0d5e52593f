/* An argument is a substitution symbol, which stands for its text, or text in quotes, or else itself. */
#include "ti/functions.h"

#include "ti/constants.h"
#include "ti/operands.h"
#include "ti/substitutes.h"
#include "ti/symbols.h"

typedef struct {
    Text written;
    Text text;
} Argument;

struct TiFunction {
    const char *name;
    size_t argument_count;
    int64_t (*result)(Ti *ti, const Argument *arguments);
};

/* What $iscons answers. */
enum { NO_CONSTANT, BINARY_CONSTANT, OCTAL_CONSTANT, HEX_CONSTANT, CHARACTER_CONSTANT, DECIMAL_CONSTANT };

static int64_t symlen(Ti *ti, const Argument *arguments) {
    (void)ti;
    return (int64_t)arguments[0].text.length;
}

static int64_t symcmp(Ti *ti, const Argument *arguments) {
    int order = strcmp(text_to_string(ti->arena, arguments[0].text), text_to_string(ti->arena, arguments[1].text));
    return (order > 0) - (order < 0);
}

static int64_t find_character(const Argument *arguments, bool wants_last) {
    Text text = arguments[0].text;
    Text wanted = arguments[1].text;
    int64_t place = 0;
    for (size_t i = 0; i < text.length && wanted.length > 0; i++) {
        place = text.start[i] == wanted.start[0] && (wants_last || place == 0) ? (int64_t)i + 1 : place;
    }
    return place;
}

static int64_t firstch(Ti *ti, const Argument *arguments) {
    (void)ti;
    return find_character(arguments, false);
}

static int64_t lastch(Ti *ti, const Argument *arguments) {
    (void)ti;
    return find_character(arguments, true);
}

static int64_t isdefed(Ti *ti, const Argument *arguments) {
    return ti_is_defined(ti, arguments[0].text);
}

static int64_t isname(Ti *ti, const Argument *arguments) {
    (void)ti;
    return ti_is_name(arguments[0].text);
}

static int64_t isreg(Ti *ti, const Argument *arguments) {
    return ti_register_named(ti, arguments[0].text) != 0;
}

static int64_t iscons(Ti *ti, const Argument *arguments) {
    Text text = arguments[0].text;
    if (ti_is_quoted(text, '\'') || ti_is_quoted(arguments[0].written, '\'')) {
        return CHARACTER_CONSTANT;
    }
    if (text.length == 0 || !is_digit(text.start[0]) || ti_integer(ti, text).kind != VALUE_INTEGER) {
        return NO_CONSTANT;
    }
    unsigned base = ti_integer_base(text, &text);
    return base == 2 ? BINARY_CONSTANT : base == 8 ? OCTAL_CONSTANT : base == 16 ? HEX_CONSTANT : DECIMAL_CONSTANT;
}

/* Moves the first item of the list into the first argument. */
static int64_t ismember(Ti *ti, const Argument *arguments) {
    Text list = text_trim(arguments[1].text);
    Text item;
    if (list.length == 0) {
        return 0;
    }
    bool has_more = ti_take_item(&list, &item);
    ti_assign(ti, arguments[0].written, item);
    ti_assign(ti, arguments[1].written, has_more ? text_trim(list) : text_of(""));
    return 1;
}

static const TiFunction functions[] = {
    {"$symlen", 1, symlen}, {"$symcmp", 2, symcmp},   {"$firstch", 2, firstch},
    {"$lastch", 2, lastch}, {"$isdefed", 1, isdefed}, {"$isname", 1, isname},
    {"$isreg", 1, isreg},   {"$iscons", 1, iscons},   {"$ismember", 2, ismember},
};

const TiFunction *ti_function_named(Text name) {
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (text_is_ignoring_case(name, functions[i].name)) {
            return &functions[i];
        }
    }
    return NULL;
}

static Argument read_argument(Ti *ti, Text written) {
    const TiSubstitute *substitute = written.length > 0 ? ti_find_substitute(ti, written, TI_ANY_LEVEL) : NULL;
    Argument argument = {written, substitute != NULL ? substitute->text : ti_without_quotes(ti, written)};
    work_spend(ti->as, PRICE_OF_FUNCTION + argument.text.length);
    return argument;
}

int64_t ti_function_result(Ti *ti, const TiFunction *function, Text name, Text arguments) {
    Argument read[2];
    size_t count = 0;
    bool has_more = true;
    while (has_more && count < COUNT_OF(read)) {
        Text written;
        has_more = ti_take_item(&arguments, &written);
        read[count++] = read_argument(ti, written);
    }
    if (has_more || count != function->argument_count) {
        asm_error(ti->as, name.start, "%s takes %s", function->name,
                  function->argument_count == 1 ? "one argument" : "two arguments");
        return 0;
    }
    return function->result(ti, read);
}

void ti_list_text_functions(Vocabulary *vocabulary) {
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        vocabulary_add(vocabulary, WORD_FUNCTION, functions[i].name);
    }
}
