/* The tokens of a statement's operands. The text has been through the macro layer, and ends at its comment. */

%top{
#include "asm56k/tokens.h"
#define YYSTYPE ASM56K_STYPE
}

%option prefix="asm56k_" extra-type="Parser *"
%option reentrant bison-bridge
%option 8bit full never-interactive
%option nodefault noinput nounput noyywrap warn

%{
#define YY_INPUT(buffer, count, size) ((count) = (int)parser_feed(yyextra, (buffer), (size_t)(size)))
#define YY_USER_ACTION                yyextra->token = (Text){text_end(yyextra->token), (size_t)yyleng};

#define TOKEN(kind)           parser_token(yyextra, yylval, (kind))
#define VALUE(kind, term)     parser_value_token(yyextra, yylval, (kind), (term))
#define NUMBER(prefix, radix) VALUE(T_NUMBER, term_number(yyextra->a, yyextra->token, (prefix), (radix)))

/* Gives back all but the first characters of the token. */
#define SHORTEN(count)        do { yyless(count); yyextra->token.length = (size_t)yyleng; } while (0)
%}

blanks    [ \t]+
digits    [0-9]+
word      [A-Za-z0-9_]+
exponent  [eE][+-]?{digits}

%%

%{
    if (yyextra->first_token != 0) {
        return TOKEN(yyextra->first_token);
    }
%}

{blanks}?[;\n]              { yyextra->token.length = 0; return TOKEN(T_END); }
{blanks}                    { return TOKEN(T_BLANK); }

[A-Za-z_]{word}?            { return parser_name_token(yyextra, yylval); }
"@"{word}"("                { return TOKEN(T_FUNCTION); }

`?{digits}?"."{digits}{exponent}? |
`?{digits}"."{exponent}?    |
`{digits}{exponent}         { return VALUE(T_NUMBER, term_real(yyextra->a, yyextra->token)); }

{digits}{exponent}          {
                                if (yyextra->a->settings.radix != 16) {
                                    return VALUE(T_NUMBER, term_real(yyextra->a, yyextra->token));
                                }
                                SHORTEN((int)strcspn(yytext, "+-"));
                                return NUMBER(0, 16);
                            }
[0-9]{word}?                { return NUMBER(0, yyextra->a->settings.radix); }
"$"{word}                   { return NUMBER(1, 16); }
"`"{word}                   { return NUMBER(1, 10); }
"%"{digits}                 {
                                if (!yyextra->follows_value) {
                                    return NUMBER(1, 2);
                                }
                                SHORTEN(1);
                                return TOKEN('%');
                            }

'([^'\n]|'')*'              |
\"([^"\n]|\"\")*\"          { return VALUE(T_STRING, term_quoted(yyextra->a, yyextra->token)); }
['"]                        { return parser_bad_token(yyextra, "this string has no closing quote"); }

"++"                        {
                                if (yyextra->follows_string) {
                                    return TOKEN(T_JOIN);
                                }
                                SHORTEN(1);
                                return TOKEN('+');
                            }
"<<"                        { return TOKEN(T_SHIFT_LEFT); }
">>"                        { return TOKEN(T_SHIFT_RIGHT); }
"<="                        { return TOKEN(T_LESS_OR_EQUAL); }
">="                        { return TOKEN(T_GREATER_OR_EQUAL); }
"=="                        { return TOKEN(T_EQUAL); }
"!="                        { return TOKEN(T_NOT_EQUAL); }
"&&"                        { return TOKEN(T_AND); }
"||"                        { return TOKEN(T_OR); }
","                         { return TOKEN(','); }
"("                         { return TOKEN('('); }
")"                         { return TOKEN(')'); }
"+"                         { return TOKEN('+'); }
":"                         { return TOKEN(':'); }
[-*/%~!<>&|^\[\]#]          { return TOKEN(yytext[0]); }

"="                         { return parser_bad_token(yyextra, "'=' is no operator; write '==' to compare"); }
"<>"                        { return parser_bad_token(yyextra, "'<>' is no operator; write '!=' to compare"); }
.                           { return parser_stray_token(yyextra); }
