/* What scanner.l and grammar.y share with parser.c. */
#ifndef ASM56K_ACTIONS_H
#define ASM56K_ACTIONS_H

#include "asm56k/parser.h"

struct Parser {
    Asm56k *a;
    void *scanner;
    Text text;
    size_t fed;      /* how much of the text the scanner has been given */
    Text token;      /* the latest, in the text */
    int first_token; /* chooses the grammar's entry; 0 once it has been read */
    bool has_failed;

    /* The scanner's view of where it is, for the characters that have two meanings. */
    bool reads_operands;
    bool may_be_register;
    bool follows_value;
    bool follows_string;
    unsigned depth; /* of parentheses */

    bool next_opens_field;
    Operands operands;
    Terms items;
    Terms arguments; /* of the calls that are open */
    OriginTexts origins;
    ItemHandler *handler;
    void *handler_context;
    Value line_start; /* what '*' means while a handler emits words */
};

/* For the scanner, as is tokens.h. The last two report, and return the kind that ends the parse. */
size_t parser_feed(Parser *p, char *buffer, size_t size);
int parser_bad_token(Parser *p, const char *message);
int parser_stray_token(Parser *p);

/* For the grammar. */
void parser_report_unexpected(Parser *p, bool met_blank, bool met_end, const char *const *expected, size_t count);
void parser_open_field(Parser *p);
void add_register(Parser *p, const Term *first, char sign, const Term *reg);
void add_immediate(Parser *p, const Term *first, D56Size size, const Term *value);
void add_absolute(Parser *p, const Term *first, D56Size size, const Term *value);
void add_indirect(Parser *p, const Term *first, D56Mode mode, const Term *pointer, const Term *offset);
void set_space(Parser *p, const Term *space);
void add_item(Parser *p, Term item);
void add_origin(Parser *p, const Term *letters, const Term *counter, const Term *more_letters, const Term *address);
Term empty_term(const Parser *p);
Term here_term(Parser *p, const Term *star);
Term open_call(Parser *p, const Term *function);
void add_argument(Parser *p, const Term *argument);
Term close_call(Parser *p, const Term *opened);

#endif
