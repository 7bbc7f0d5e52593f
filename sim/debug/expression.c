/* Evaluates an operand. Unlike an assembler's, this arithmetic never wraps round: what does not fit is an error. */
#include "sim/debug/expression.h"

#include <stdlib.h>

#include "sim/debug/scanner.h"

enum { LONGEST_REGISTER_NAME = 16, LONGEST_OPERAND = 4096 };

bool debug_find_register(const Debugger *debugger, Text name, size_t *index) {
    char lower[LONGEST_REGISTER_NAME];
    if (name.length > sizeof lower) {
        return false;
    }
    for (size_t i = 0; i < name.length; i++) {
        lower[i] = to_lower(name.start[i]);
    }
    const size_t *found = table_get(&debugger->registers, (Text){lower, name.length});
    if (found != NULL) {
        *index = *found;
    }
    return found != NULL;
}

/* The format has one "%.*s", for the text that is to blame. */
#define REFUSE(reader, at, format)                                                                                     \
    refuse((reader), (at), arena_printf((reader)->debugger->scratch, format, TEXT_ARGS(at)))

static DebugValue refuse(DebugReader *reader, Text at, const char *message) {
    if (!reader->has_failed) {
        debug_refuse(reader->debugger, at, "%s", message);
    }
    reader->has_failed = true;
    return (DebugValue){.text = at, .space = NO_SPACE};
}

static DebugValue unsigned_value(Text text, uint64_t bits) {
    return (DebugValue){text, number_integer((int64_t)bits), .fills_64_bits = bits > INT64_MAX, .space = NO_SPACE};
}

DebugValue debug_reader_advance(DebugReader *reader, size_t length) {
    reader->token = (Text){text_end(reader->token), length};
    return unsigned_value(reader->token, 0);
}

void debug_reader_refuse_character(DebugReader *reader) {
    Text rest = text_between(reader->token.start, text_end(reader->word));
    refuse(reader, rest, describe_stray_character(reader->debugger->scratch, rest));
}

void debug_reader_refuse_number(DebugReader *reader) {
    REFUSE(reader, reader->token, "'%.*s' is not a number; write 31, 0x1f, $1f, %%11111 or 0.25");
}

/* Listings write hex addresses this way, and C writes octal. */
void debug_reader_refuse_leading_zero(DebugReader *reader) {
    REFUSE(reader, reader->token, "the base of %.*s is unclear; write 0x for hex, or decimal with no leading zero");
}

void debug_reader_refuse_syntax(DebugReader *reader) {
    REFUSE(reader, reader->word, "cannot read '%.*s'; an operand is like x:buffer+3, with no blanks");
}

static DebugValue integer_of(DebugReader *reader, Text digits, unsigned base) {
    uint64_t bits = 0;
    if (!text_to_unsigned(digits, base, &bits)) {
        return REFUSE(reader, reader->token, "%.*s has more than 64 bits");
    }
    return unsigned_value(reader->token, bits);
}

DebugValue debug_reader_integer(DebugReader *reader, size_t prefix_length, unsigned base) {
    return integer_of(reader, text_after(reader->token, prefix_length), base);
}

DebugValue debug_reader_suffixed_hex(DebugReader *reader) {
    return integer_of(reader, (Text){reader->token.start, reader->token.length - 1}, 16);
}

DebugValue debug_reader_real(DebugReader *reader) {
    double real = strtod(text_to_string(reader->debugger->scratch, reader->token), NULL);
    return (DebugValue){reader->token, number_real(real), .space = NO_SPACE};
}

/* Each expansion of a macro has its own local labels, and taking the first would be a guess. */
static bool is_ambiguous(const Object *image, const Symbol *symbol) {
    Number value = object_symbol_value(image, symbol);
    VECTOR_EACH (const Symbol, other, image->symbols) {
        if (other->is_global == symbol->is_global && strcmp(other->name, symbol->name) == 0 &&
            (other->space != symbol->space || object_symbol_value(image, other).integer != value.integer)) {
            return true;
        }
    }
    return false;
}

static DebugValue value_of_symbol(const Debugger *debugger, Text name, const Symbol *symbol) {
    return (DebugValue){name, object_symbol_value(debugger->image, symbol), .space = symbol->space};
}

/* An effect's symbol may be typed in any case, and without its program's name. */
static DebugValue loosely_named(DebugReader *reader, Text name) {
    const Debugger *debugger = reader->debugger;
    const Symbol *best = NULL;
    const Symbol *rival = NULL;
    NameFit best_fit = NAME_DIFFERS;
    VECTOR_EACH (const Symbol, symbol, debugger->image->symbols) {
        NameFit fit = symbol->kind != SYMBOL_UNDEFINED ? name_fit(name, symbol->name) : NAME_DIFFERS;
        if (fit > best_fit) {
            best = symbol;
            best_fit = fit;
            rival = NULL;
        } else if (fit == best_fit && best != NULL) {
            rival = symbol;
        }
    }
    if (best == NULL) {
        return REFUSE(reader, name, "there is no register or symbol '%.*s'");
    }
    if (rival != NULL) {
        return refuse(
            reader, name,
            arena_printf(debugger->scratch, "'%.*s' could be %s or %s", TEXT_ARGS(name), best->name, rival->name));
    }
    return value_of_symbol(debugger, name, best);
}

DebugValue debug_reader_name(DebugReader *reader, Text name) {
    const Debugger *debugger = reader->debugger;
    size_t index = 0;
    if (debug_find_register(debugger, name, &index)) {
        return unsigned_value(name, debugger->core->class->get_register(debugger->core, index));
    }
    const Symbol *symbol = machine_symbol(debugger->machine, name);
    if (symbol == NULL && debugger->core->class->runs_several_programs) {
        return loosely_named(reader, name);
    }
    if (symbol == NULL || symbol->kind == SYMBOL_UNDEFINED) {
        return REFUSE(reader, name, "there is no register or symbol '%.*s'");
    }
    if (is_ambiguous(debugger->image, symbol)) {
        return REFUSE(reader, name,
                      "several local symbols are called '%.*s'; give the address, which dspdump -t shows");
    }
    return value_of_symbol(debugger, name, symbol);
}

DebugValue debug_reader_negate(DebugReader *reader, DebugValue value) {
    if (value.number.is_real) {
        value.number.real = -value.number.real;
        return value;
    }
    return debug_reader_combine(reader, unsigned_value(value.text, 0), OP_SUBTRACT, value);
}

static bool overflows(int64_t left, Operator op, int64_t right, int64_t *result) {
    if (op == OP_ADD) {
        return __builtin_add_overflow(left, right, result);
    }
    return op == OP_SUBTRACT ? __builtin_sub_overflow(left, right, result)
                             : __builtin_mul_overflow(left, right, result);
}

/* An address with an offset is an address still; a distance or a product is a plain number. */
static SpaceId space_of_result(SpaceId left, Operator op, SpaceId right) {
    if (op != OP_MULTIPLY && right == NO_SPACE) {
        return left;
    }
    return op == OP_ADD && left == NO_SPACE ? right : NO_SPACE;
}

DebugValue debug_reader_combine(DebugReader *reader, DebugValue left, Operator op, DebugValue right) {
    if (left.number.is_real || right.number.is_real) {
        return REFUSE(reader, reader->word, "'%.*s' computes with a fraction, but only integers can be combined");
    }
    int64_t result = 0;
    if (left.fills_64_bits || right.fills_64_bits ||
        overflows(left.number.integer, op, right.number.integer, &result)) {
        return REFUSE(reader, reader->word, "%.*s is too large to compute");
    }
    return (DebugValue){left.text, number_integer(result), .space = space_of_result(left.space, op, right.space)};
}

void debug_reader_finish(DebugReader *reader, DebugValue value) {
    reader->result = value;
}

void debug_reader_finish_in_space(DebugReader *reader, Text space, DebugValue value) {
    value.space = chip_space_named(reader->debugger->chip, space);
    value.has_prefix = true;
    reader->result = value.space != NO_SPACE ? value : REFUSE(reader, space, "this chip has no memory space '%.*s'");
}

bool debug_evaluate(const Debugger *debugger, Text word, DebugValue *value) {
    if (word.length > LONGEST_OPERAND) {
        return debug_refuse(debugger, word, "an operand has at most %d characters", LONGEST_OPERAND);
    }
    DebugReader reader = {.debugger = debugger, .word = word, .token = {word.start, 0}};
    yyscan_t scanner = NULL;
    operand_lex_init_extra(&reader, &scanner);
    operand__scan_bytes(word.start, (int)word.length, scanner);
    operand_parse(scanner, &reader);
    *value = reader.result;
    return !reader.has_failed;
}
