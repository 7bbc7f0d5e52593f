/* Runs the scanner and the grammar over a statement's operands, and collects what they find. */
#include "asm/feed.h"
#include "asm56k/actions.h"
#include "asm56k/functions.h"
#include "asm56k/grammar.h"
#include "asm56k/scanner.h"

void parser_start(Asm56k *a) {
    Parser *p = a->parser = ARENA_NEW(a->arena, Parser);
    p->a = a;
    if (asm56k_lex_init_extra(p, &p->scanner) != 0) {
        asm_abandon(a->as, NULL, "out of memory");
    }
}

void parser_stop(Asm56k *a) {
    if (a->parser->scanner != NULL) {
        asm56k_lex_destroy(a->parser->scanner);
    }
}

static bool run(Parser *p, Text text, int first_token) {
    p->text = text;
    p->fed = 0;
    p->token = (Text){text.start, 0};
    p->first_token = first_token;
    p->has_failed = false;
    p->reads_operands = first_token == T_READ_OPERANDS;
    p->depth = 0;
    p->items.count = 0;
    p->arguments.count = 0;
    if (text.length == 0 || text.start[0] == ';') {
        return true;
    }
    asm56k_restart(NULL, p->scanner);
    return asm56k_parse(p->scanner, p) == 0 && !p->has_failed;
}

Operands *parse_operands(Asm56k *a, Text text) {
    Parser *p = a->parser;
    p->operands.instruction.count = 0;
    p->next_opens_field = true;
    bool is_good = run(p, text, T_READ_OPERANDS);
    p->operands.at[p->operands.instruction.count] = p->token.start;
    return is_good ? &p->operands : NULL;
}

Operands *statement_operands(Asm56k *a, const Statement *statement) {
    if (statement->made == NULL) {
        return parse_operands(a, statement->operands);
    }
    a->parser->operands = *statement->made;
    return &a->parser->operands;
}

const Terms *parse_list(Asm56k *a, Text text) {
    return run(a->parser, text, T_READ_LIST) ? &a->parser->items : NULL;
}

const Terms *parse_words(Asm56k *a, Text text) {
    return run(a->parser, text, T_READ_WORDS) ? &a->parser->items : NULL;
}

bool parse_each(Asm56k *a, Text text, ItemHandler *handler, void *context) {
    Parser *p = a->parser;
    p->handler = handler;
    p->handler_context = context;
    p->line_start = cursor_run_address(a->as, a->as->emitter.cursor);
    bool is_good = run(p, text, T_READ_LIST);
    p->handler = NULL;
    return is_good;
}

const OriginTexts *parse_origins(Asm56k *a, Text text) {
    a->parser->origins.count = 0;
    return run(a->parser, text, T_READ_ORIGINS) ? &a->parser->origins : NULL;
}

size_t parser_feed(Parser *p, char *buffer, size_t size) {
    return feed_scanner(p->text, &p->fed, buffer, size);
}

int parser_bad_token(Parser *p, const char *message) {
    asm_error(p->a->as, p->token.start, "%s", message);
    return ASM56K_error;
}

int parser_stray_token(Parser *p) {
    Text rest = text_between(p->token.start, text_end(p->text));
    return parser_bad_token(p, arena_printf(p->a->arena, "this is %s", describe_stray_character(p->a->arena, rest)));
}

/* The name in a "(name)+" or "(name)-" just before the token, which reads as half a sum. Empty if there is none. */
static Text false_pointer(const Parser *p) {
    Text before = text_trim(text_between(p->text.start, p->token.start));
    const char *end = text_end(before);
    if (!p->reads_operands || before.length < 2 || end[-2] != ')' || (end[-1] != '+' && end[-1] != '-')) {
        return (Text){0};
    }
    const char *start = end - 2;
    while (start > before.start && is_name_part(start[-1])) {
        start--;
    }
    Text name = text_between(start, end - 2);
    bool is_pointer = d56_register_named(name) >= D56_R0 && d56_register_named(name) < D56_N0;
    return start > before.start && start[-1] == '(' && !is_pointer ? name : (Text){0};
}

void parser_report_unexpected(Parser *p, bool met_blank, bool met_end, const char *const *expected, size_t count) {
    Text pointer = false_pointer(p);
    if (pointer.length > 0) {
        asm_error(p->a->as, pointer.start, "only r0 to r7 can be a pointer, and '%.*s' stands for none of them",
                  TEXT_ARGS(pointer));
        return;
    }
    Buffer message = buffer_new(p->a->arena);
    if (met_blank) {
        buffer_add_string(&message, "a blank ends the operands here; remove it, or start a comment with ';'");
    } else if (met_end) {
        buffer_add_string(&message, "the operands end too soon");
    } else {
        buffer_printf(&message, "'%.*s' cannot stand here", TEXT_ARGS(p->token));
    }
    for (size_t i = 0; i < count && !met_blank; i++) {
        buffer_printf(&message, "%s%s", i == 0 ? "; expected " : " or ", expected[i]);
    }
    parser_bad_token(p, buffer_string(&message));
}

void parser_open_field(Parser *p) {
    p->next_opens_field = true;
}

static void add_operand(Parser *p, const Term *first, D56Operand operand, Value value) {
    D56Instruction *instruction = &p->operands.instruction;
    if (instruction->count == D56_MAX_OPERANDS) {
        if (!p->has_failed) {
            asm_error(p->a->as, first->at, "no instruction has this many operands");
        }
        p->has_failed = true;
        return;
    }
    operand.space = NO_SPACE;
    operand.opens_field = p->next_opens_field;
    p->next_opens_field = false;
    p->operands.at[instruction->count] = first->at;
    p->operands.values[instruction->count] = value;
    instruction->operands[instruction->count++] = operand;
}

void add_register(Parser *p, const Term *first, char sign, const Term *reg) {
    add_operand(p, first, (D56Operand){D56_REGISTER, reg->name->reserved, .sign = sign}, value_integer(0));
}

static void add_valued(Parser *p, const Term *first, D56OperandKind kind, D56Size size, const Term *term) {
    Value value = term_value(p->a, term);
    D56Operand operand = {kind, .size = size, .is_known = value_is_constant(value)};
    if (operand.is_known) {
        operand.value = value_number(value);
    }
    add_operand(p, first, operand, value);
}

void add_immediate(Parser *p, const Term *first, D56Size size, const Term *value) {
    add_valued(p, first, D56_IMMEDIATE, size, value);
}

void add_absolute(Parser *p, const Term *first, D56Size size, const Term *value) {
    add_valued(p, first, D56_ABSOLUTE, size, value);
}

void add_indirect(Parser *p, const Term *first, D56Mode mode, const Term *pointer, const Term *offset) {
    int number = pointer->name->reserved - D56_R0;
    if (offset != NULL && offset->name->reserved != D56_N0 + number) {
        asm_error(p->a->as, offset->at, "the offset of r%d must be n%d", number, number);
        p->has_failed = true;
    }
    add_operand(p, first, (D56Operand){D56_INDIRECT, pointer->name->reserved, .mode = mode}, value_integer(0));
}

void set_space(Parser *p, const Term *space) {
    unsigned last = p->operands.instruction.count - 1U;
    p->operands.instruction.operands[last].space = term_space(p->a, space);
    p->operands.at[last] = space->at;
    p->has_failed |= p->operands.instruction.operands[last].space == NO_SPACE;
}

void add_item(Parser *p, Term item) {
    if (p->handler != NULL) {
        p->handler(p->a, &item, p->handler_context);
    } else {
        VECTOR_PUSH(p->a->arena, p->items, item);
    }
}

Term empty_term(const Parser *p) {
    return (Term){.kind = TERM_EMPTY, .at = p->token.start};
}

void add_origin(Parser *p, const Term *letters, const Term *counter, const Term *more_letters, const Term *address) {
    VECTOR_PUSH(p->a->arena, p->origins,
                (OriginText){*letters, counter != NULL ? *counter : empty_term(p),
                             more_letters != NULL ? *more_letters : empty_term(p), *address});
}

Term here_term(Parser *p, const Term *star) {
    Assembly *as = p->a->as;
    return term_of(p->handler != NULL ? p->line_start : cursor_run_address(as, as->emitter.cursor), star->at);
}

/* An open call's term holds the index of its first argument. */
Term open_call(Parser *p, const Term *function) {
    return term_of(value_integer((int64_t)p->arguments.count), function->at);
}

void add_argument(Parser *p, const Term *argument) {
    VECTOR_PUSH(p->a->arena, p->arguments, *argument);
}

Term close_call(Parser *p, const Term *opened) {
    size_t first = (size_t)opened->value.integer;
    size_t count = p->arguments.count - first;
    Text name = {opened->at + 1, strcspn(opened->at + 1, "(")};
    p->arguments.count = first;
    return term_of(function_call(p->a, name, opened->at, count > 0 ? &p->arguments.items[first] : NULL, count),
                   opened->at);
}
