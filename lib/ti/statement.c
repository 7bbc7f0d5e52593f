/* A line is [label[:]] [operation [operands]] [;comment]. A label starts in column 1, or ends in a colon.
 * One that starts with a dot needs the colon, so a directive may stand in column 1 too. */
#include "ti/statement.h"

#include "ti/constants.h"
#include "ti/directives.h"

/* Takes a field from the front of the text, and the blanks behind it. Returns whether a colon ended it. */
static inline bool take_field(Text *rest, Text *field) {
    static const bool ends_field[UINT8_MAX + 1] = {
        [' '] = true, ['\t'] = true, [';'] = true, [':'] = true, ['"'] = true};
    const char *c = rest->start;
    const char *end = text_end(*rest);
    while (c < end && !ends_field[(uint8_t)*c]) {
        c++;
    }
    *field = text_between(rest->start, c);
    bool has_colon = c < end && *c == ':';
    *rest = text_between(ti_skip_blanks(c + has_colon, end), end);
    return has_colon;
}

static bool split_parallel_line(const char *mark, Text line, TiStatement *statement) {
    Text rest = text_between(ti_skip_blanks(line.start, text_end(line)), text_end(line));
    if (rest.length == 0 || rest.start[0] != mark[0] || !text_starts_with(rest, mark)) {
        return false;
    }
    Text operation = {rest.start, strlen(mark)};
    *statement = (TiStatement){{line.start, 0}, operation, text_trim(text_after(rest, operation.length))};
    return true;
}

TiStatement ti_split_statement(const Ti *ti, Text line) {
    TiStatement statement;
    if (ti->target->parallel_mark != NULL && split_parallel_line(ti->target->parallel_mark, line, &statement)) {
        return statement;
    }
    statement.label = (Text){line.start, 0};
    if (line.length > 0 && line.start[0] != '.') {
        take_field(&line, &statement.label);
    }
    bool has_colon = take_field(&line, &statement.operation);
    if (has_colon && statement.label.length == 0) {
        statement.label = statement.operation;
        has_colon = take_field(&line, &statement.operation);
    }
    statement.operation.length += has_colon; /* which makes it no operation at all */
    statement.operands = line;
    return statement;
}

static TiKeyword *new_keyword(Ti *ti, Text lower) {
    TiKeyword *keyword = ARENA_NEW(ti->arena, TiKeyword);
    keyword->directive = ti_directive_named(ti, lower);
    if (keyword->directive != NULL) {
        keyword->kind = TI_KEYWORD_DIRECTIVE;
    } else if (ti->target->mnemonic_named(lower, &keyword->mnemonic)) {
        keyword->kind = TI_KEYWORD_INSTRUCTION;
    } else if (ti->target->data_format(lower, ti->dialect, &keyword->format)) {
        keyword->kind = TI_KEYWORD_DATA;
    }
    return keyword;
}

const TiKeyword *ti_keyword(Ti *ti, Name *name) {
    if (name->keyword == NULL) {
        Name *lower = name_in_lower_case(ti->arena, &ti->as->names, name);
        if (lower->keyword == NULL) {
            lower->keyword = new_keyword(ti, lower->text);
        }
        name->keyword = lower->keyword;
    }
    return name->keyword;
}

const TiDirective *ti_statement_directive(Ti *ti, const TiStatement *statement) {
    if (statement->operation.length == 0) {
        return NULL;
    }
    return ti_keyword(ti, name_intern(ti->arena, &ti->as->names, statement->operation))->directive;
}

/* The first character that a name cannot have, or its end. A local label's question mark is followed by the number
 * of its expansion. */
static const char *end_of_name(Text text) {
    if (text.length > 1 && text.start[0] == '.' && is_letter(text.start[1])) {
        text = text_after(text, 1); /* as the compiler's own labels have */
    }
    if (text.length == 0 || is_digit(text.start[0])) {
        return text.start;
    }
    const char *c = text_end(ti_leading_word(text.start, text_end(text)));
    if (c > text.start && c < text_end(text) && *c == '?') {
        for (c++; c < text_end(text) && is_digit(*c);) {
            c++;
        }
    }
    return c;
}

bool ti_is_name(Text text) {
    return text.length > 0 && end_of_name(text) == text_end(text) && (text.length > 1 || text.start[0] != '$');
}

Name *ti_name(Ti *ti, Text text) {
    Name *name = name_intern(ti->arena, &ti->as->names, text);
    return ti->as->options->ignores_case ? name_in_upper_case(ti->arena, &ti->as->names, name) : name;
}

/* DSKA has no expressions, so N-1 can be a name. */
static bool is_dska_name(Text text) {
    bool is_plain = text.length > 0 && strchr(".#'", text.start[0]) == NULL;
    for (size_t i = 0; i < text.length; i++) {
        is_plain &= text.start[i] > ' ' && text.start[i] <= '~' && text.start[i] != ',';
    }
    return is_plain && !ti_is_number(text) && !text_is(text, "$");
}

Name *ti_checked_name(Ti *ti, Text text, const char *what) {
    if (ti_is_name(text) || (ti->dialect == TI_DSKA && is_dska_name(text))) {
        return ti_name(ti, text);
    }
    const char *wrong = end_of_name(text);
    if (text.length == 0) {
        asm_error(ti->as, text.start, "%s is missing here", what);
    } else if (wrong == text_end(text) || is_digit(*wrong)) {
        asm_error(ti->as, text.start, "%s must start with a letter, '_', or '$' and more", what);
    } else {
        asm_error(ti->as, wrong, "%s is made of letters, digits, '_' and '$', but this is %s", what,
                  describe_stray_character(ti->arena, text_between(wrong, text_end(text))));
    }
    return NULL;
}
