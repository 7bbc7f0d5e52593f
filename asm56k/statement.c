/* A line is [label] [operation [operands]] [;comment]. A label starts in column 1, or ends in a colon. */
#include "asm56k/statement.h"

#include "asm56k/directives.h"

/* Takes a field from the front of the text, and the blanks behind it. */
static inline Text take_field(Text *rest) {
    static const bool ends_field[UINT8_MAX + 1] = {[' '] = true, ['\t'] = true, [';'] = true};
    const char *c = rest->start;
    const char *end = text_end(*rest);
    while (c < end && !ends_field[(uint8_t)*c]) {
        c++;
    }
    Text field = text_between(rest->start, c);
    while (c < end && is_blank(*c)) {
        c++;
    }
    *rest = text_between(c, end);
    return field;
}

static bool ends_in_colon(Text field) {
    return field.length > 1 && field.start[field.length - 1] == ':';
}

Statement statement_split(Text line) {
    Statement statement = {0};
    statement.label = take_field(&line);
    statement.operation = take_field(&line);
    if (statement.label.length == 0 && ends_in_colon(statement.operation)) {
        statement.label = statement.operation;
        statement.operation = take_field(&line);
    }
    statement.label.length -= ends_in_colon(statement.label);
    statement.operands = line;
    return statement;
}

Keyword *keyword_of(Asm56k *a, Name *name) {
    if (name->keyword == NULL) {
        Name *lower = name_in_lower_case(a->arena, &a->as->names, name);
        if (lower->keyword == NULL) {
            Keyword *keyword = ARENA_NEW(a->arena, Keyword);
            keyword->directive = directive_named(lower->text);
            bool is_mnemonic = keyword->directive == NULL && d56_mnemonic_named(lower->text, &keyword->mnemonic);
            keyword->needs_option =
                is_mnemonic && !d56_member_has(a->as->options->version, keyword->mnemonic.operation);
            keyword->is_instruction = is_mnemonic && !keyword->needs_option;
            lower->keyword = keyword;
        }
        name->keyword = lower->keyword;
    }
    return name->keyword;
}

const Directive *statement_directive(Asm56k *a, const Statement *statement) {
    if (statement->operation.length == 0) {
        return NULL;
    }
    return keyword_of(a, name_intern(a->arena, &a->as->names, statement->operation))->directive;
}

static const char *advice_for(Text text, size_t index) {
    switch (text.start[index]) {
    case '*':
        return index == 0 ? "; only ';' starts a comment" : "";
    case '.':
        return index == 0 ? "; only a structured control statement starts so, and it is indented" : "";
    case ':':
        return "; a blank must follow a label's colon";
    case '\\':
        return "; it joins names only in a macro, where each level of expansion removes one";
    default:
        return "";
    }
}

Name *checked_name(Asm56k *a, Text text, const char *what) {
    size_t length = 0;
    while (length < text.length && is_name_part(text.start[length])) {
        length++;
    }
    if (length < text.length) {
        asm_error(a->as, text.start + length, "%s holds %s%s", what,
                  describe_stray_character(a->arena, text_after(text, length)), advice_for(text, length));
        return NULL;
    }
    if (length == 0 || !is_name_start(text.start[0])) {
        asm_error(a->as, text.start, "%s must start with a letter", what);
        return NULL;
    }
    return name_intern(a->arena, &a->as->names, text);
}
