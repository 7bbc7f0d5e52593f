/* How the scanner hands a token to the grammar: each function sets the token's term, keeps the scanner's view of where
 * it is, and returns the kind. They are inline because each rule knows its kind, so that most of the tests fold away.
 */
#ifndef ASM56K_TOKENS_H
#define ASM56K_TOKENS_H

#include "asm56k/actions.h"
#include "asm56k/grammar.h"
#include "support/hints.h"

ALWAYS_INLINE int parser_token(Parser *p, Term *term, int kind) {
    WORK_ADD(p->a->as, PRICE_OF_TOKEN);
    bool is_sign = kind == '+' || kind == '-';
    bool ends_value = kind == ')' || kind == ']' || (kind == '*' && !p->follows_value);
    p->depth += (unsigned)(kind == '(' || kind == '[' || kind == T_FUNCTION) - (unsigned)(kind == ')' || kind == ']');
    p->may_be_register = p->reads_operands && (kind == T_READ_OPERANDS || kind == T_BLANK ||
                                               (kind == ',' && p->depth == 0) || (is_sign && p->may_be_register));
    p->follows_value = ends_value;
    p->follows_string = kind == ']';
    p->first_token = 0;
    term->kind = TERM_EMPTY;
    term->at = p->token.start;
    return kind;
}

ALWAYS_INLINE int parser_value_token(Parser *p, Term *term, int kind, Term value) {
    WORK_ADD(p->a->as, PRICE_OF_TOKEN);
    p->may_be_register = false;
    p->follows_value = true;
    p->follows_string = kind == T_STRING;
    *term = value;
    return kind;
}

/* Only where an operand starts is "a" a register; elsewhere it may be a hexadecimal digit, or a function's argument. */
ALWAYS_INLINE int parser_name_token(Parser *p, Term *term) {
    Name *name = name_intern(p->a->arena, &p->a->as->names, p->token);
    int kind = T_NAME;
    if (p->reads_operands && name->reserved >= D56_R0 && name->reserved < D56_M0) {
        kind = name->reserved < D56_N0 ? T_POINTER : T_OFFSET;
    } else if (p->may_be_register && name->reserved != 0) {
        kind = T_REGISTER;
    }
    return parser_value_token(p, term, kind, (Term){TERM_NAME, p->token.start, .name = name});
}

#endif
