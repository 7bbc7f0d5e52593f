/* In the COFF dialect, blanks may stand anywhere among the operands, and a word that follows a whole value starts a
 * comment, with a warning. In the other two, a blank ends the operands unless it follows a comma. */
#include "ti/operands.h"

#include "support/hints.h"
#include "ti/constants.h"
#include "ti/symbols.h"

typedef enum {
    BLANK_IS_NOTHING,
    BLANK_MAY_END_VALUE,
    BLANK_MAY_END, /* also an indirect operand, which has no register's name in it */
    BLANK_ENDS
} BlankRule;

static bool starts_bare_comment(const char *item, const char *blank, const char *end, BlankRule rule) {
    const char *next = ti_skip_blanks(blank, end);
    bool follows_value =
        ti_is_name_part(blank[-1]) || strchr(")'\"", blank[-1]) != NULL || (*item == '*' && rule == BLANK_MAY_END);
    return next < end && is_letter(*next) && follows_value;
}

/* The end of the item that starts the text, whose first character is no blank. */
static inline const char *end_of_item(Text text, BlankRule rule) {
    static const bool matters[UINT8_MAX + 1] = {
        [' '] = true, ['\t'] = true, [','] = true, [';'] = true,
        ['('] = true, [')'] = true,  ['"'] = true, ['\''] = true,
    };
    const char *end = text_end(text);
    size_t depth = 0;
    for (const char *c = text.start; c < end; c++) {
        if (!matters[(uint8_t)*c]) {
            continue;
        }
        if (*c == ';' || (*c == ',' && depth == 0)) {
            return c;
        }
        if (*c == '"' || *c == '\'') {
            const char *closed = ti_end_of_quoted(text_between(c, end));
            c = closed != NULL ? closed - 1 : c;
        } else if (!is_blank(*c)) {
            depth += (size_t)(*c == '(') - (size_t)(*c == ')' && depth > 0);
        } else if (rule == BLANK_ENDS ||
                   (rule != BLANK_IS_NOTHING && depth == 0 && starts_bare_comment(text.start, c, end, rule))) {
            return c;
        } else {
            c = ti_skip_blanks(c, end) - 1;
        }
    }
    return end;
}

ALWAYS_INLINE bool take_item(Text *list, Text *item, BlankRule rule) {
    const char *end = text_end(*list);
    const char *start = ti_skip_blanks(list->start, end);
    const char *stop = end_of_item(text_between(start, end), rule);
    bool has_comma = stop < end && *stop == ',';
    *list = text_between(stop + has_comma, end);
    while (stop > start && is_blank(stop[-1])) {
        stop--;
    }
    *item = text_between(start, stop);
    return has_comma;
}

bool ti_take_item(Text *list, Text *item) {
    return take_item(list, item, BLANK_IS_NOTHING);
}

Text ti_operand_field(const TiStatement *statement) {
    Text rest = statement->operands;
    Text item;
    while (ti_take_item(&rest, &item)) {
    }
    return text_trim(text_between(statement->operands.start, text_end(item)));
}

static bool is_comment(Text text) {
    return text.length == 0 || text.start[0] == ';';
}

static void warn_of_bare_comment(Ti *ti, Text rest) {
    rest = text_trim(rest);
    if (is_comment(rest)) {
        return;
    }
    if (ti->dialect == TI_COFF) {
        asm_warning(ti->as, rest.start,
                    "this is taken as a comment; start it with ';', or put a comma or an operator "
                    "before it");
    } else if (rest.start[0] == ',' || (ti->dialect == TI_DSKA && strchr("+-/", rest.start[0]) != NULL)) {
        asm_warning(ti->as, rest.start, "this is taken as a comment, since a blank ends the operands in this dialect");
    }
}

static bool has_count(Ti *ti, const TiStatement *statement, size_t fewest, size_t most) {
    const Texts *operands = &ti->operands;
    if (operands->count >= fewest && operands->count <= most) {
        return true;
    }
    bool are_few = operands->count < fewest;
    size_t limit = are_few ? fewest : most;
    const char *last = operands->count > 0 ? text_end(VECTOR_LAST(*operands)) : text_end(statement->operation);
    asm_error(ti->as, are_few ? last : operands->items[most].start, "%.*s takes %s%zu operand%s",
              TEXT_ARGS(statement->operation),
              fewest == most ? ""
              : are_few      ? "at least "
                             : "at most ",
              limit, limit == 1 ? "" : "s");
    return false;
}

static const Texts *split(Ti *ti, const TiStatement *statement, size_t fewest, size_t most, BlankRule rule) {
    Text rest = statement->operands;
    ti->operands.count = 0;
    for (bool has_more = most > 0 && !is_comment(rest); has_more;) {
        Text item;
        has_more = take_item(&rest, &item, rule);
        VECTOR_PUSH(ti->arena, ti->operands, item);
    }
    if (!has_count(ti, statement, fewest, most)) {
        return NULL;
    }
    if (!is_comment(rest)) {
        warn_of_bare_comment(ti, rest);
    }
    return &ti->operands;
}

const Texts *ti_operands(Ti *ti, const TiStatement *statement, size_t fewest, size_t most) {
    BlankRule rule = ti->target->has_register_operands ? BLANK_MAY_END_VALUE : BLANK_MAY_END;
    return split(ti, statement, fewest, most, ti->dialect == TI_COFF ? rule : BLANK_ENDS);
}

const Texts *ti_text_operands(Ti *ti, const TiStatement *statement, size_t fewest, size_t most) {
    return split(ti, statement, fewest, most, ti->dialect == TI_COFF ? BLANK_IS_NOTHING : BLANK_ENDS);
}

/* Prose is words that a blank parts, or a star and a word; and the first of them is no symbol. */
static bool is_prose(Ti *ti, Text text) {
    const char *end = text_end(text);
    const char *start = text.start;
    while (start < end && (*start == '*' || is_blank(*start))) {
        start++;
    }
    Text first = ti_leading_word(start, end);
    if (first.length == 0 || !is_letter(*start) || text_is_ignoring_case(first, "br0")) {
        return false;
    }
    const char *second = ti_skip_blanks(text_end(first), end);
    bool is_phrase = second < end && is_letter(*second) && !ti_is_defined(ti, first);
    return start > text.start || is_phrase;
}

void ti_expect_only_comment(Ti *ti, const TiStatement *statement) {
    if (ti->dialect != TI_XASM && !is_comment(statement->operands) && !is_prose(ti, statement->operands)) {
        asm_warning(ti->as, statement->operands.start,
                    "%.*s takes no operands, so this is taken as a comment; start it with ';' if it is one",
                    TEXT_ARGS(statement->operation));
    }
}
