/* Turns the value of an operand into the thing that a command needs, and refuses whatever would have to be cut. */
#include "sim/debug/operands.h"

#include <inttypes.h>
#include <math.h>

#include "sim/debug/expression.h"
#include "sim/panel.h"

const char *debug_address_text(const Debugger *debugger, Address address) {
    const Space *space = &debugger->chip->spaces[address.space];
    return arena_printf(debugger->scratch, "%s:0x%0*" PRIx32, space->name, address_digits(space), address.address);
}

static bool to_address(const Debugger *debugger, Text word, DebugValue value, Address *address) {
    const Space *space = &debugger->chip->spaces[value.space];
    if (value.number.is_real || (uint64_t)value.number.integer >= space->size) {
        return debug_refuse(debugger, word, "'%.*s' is not an address; those of %s memory are 0 to 0x%" PRIx32,
                            TEXT_ARGS(word), space->name, space->size - 1);
    }
    *address = (Address){value.space, (uint32_t)value.number.integer};
    uint64_t bits = 0;
    return machine_peek(debugger->machine, *address, &bits) ||
           debug_refuse(debugger, word, "there is no memory at %s; the board is %s",
                        debug_address_text(debugger, *address), debugger->core->board->description);
}

bool debug_read_address(const Debugger *debugger, Text word, SpaceId usual, Address *address) {
    DebugValue value = {0};
    if (!debug_evaluate(debugger, word, &value)) {
        return false;
    }
    value.space = value.space != NO_SPACE ? value.space : usual;
    if (value.space == NO_SPACE) {
        return debug_refuse(debugger, word, "say which memory this address is in, as in %s:%.*s",
                            debugger->chip->spaces[debugger->code_space].name, TEXT_ARGS(word));
    }
    return to_address(debugger, word, value, address);
}

bool debug_read_code_address(const Debugger *debugger, Text word, uint32_t *address) {
    Address found = {0};
    if (!debug_read_address(debugger, word, debugger->code_space, &found)) {
        return false;
    }
    *address = found.address;
    return found.space == debugger->code_space ||
           debug_refuse(debugger, word, "no instruction can be at %s", debug_address_text(debugger, found));
}

/* A program may be called as one of its registers is, and whoever sets "gain" must not lose an instruction by it. */
static bool check_is_no_register(const Debugger *debugger, Text word) {
    VECTOR_EACH (const Symbol, symbol, debugger->image->symbols) {
        if (name_fit(word, symbol->name) == NAME_FITS_BARE) {
            return debug_refuse(debugger, word, "'%.*s' could be %s or p:%.*s", TEXT_ARGS(word), symbol->name,
                                TEXT_ARGS(word));
        }
    }
    return true;
}

bool debug_read_cell(const Debugger *debugger, Text word, Cell *cell) {
    *cell = (Cell){.kind = CELL_REGISTER};
    if (debug_find_register(debugger, word, &cell->index)) {
        return true;
    }
    if (text_is_ignoring_case(word, "cycles")) {
        cell->kind = CELL_CYCLES;
        return true;
    }
    DebugValue value = {0};
    if (!debug_evaluate(debugger, word, &value)) {
        return false;
    }
    if (value.space == NO_SPACE) {
        *cell = (Cell){CELL_CONSTANT, .constant = value.number};
        return !value.fills_64_bits || debug_refuse(debugger, word, "%.*s is too large", TEXT_ARGS(word));
    }
    cell->kind = CELL_WORD;
    bool is_program = debugger->core->class->runs_several_programs && value.space == debugger->code_space;
    return (!is_program || check_is_no_register(debugger, word)) && to_address(debugger, word, value, &cell->address);
}

uint64_t debug_cell_bits(const Debugger *debugger, Cell cell) {
    if (cell.kind == CELL_REGISTER) {
        return debugger->core->class->get_register(debugger->core, cell.index);
    }
    if (cell.kind == CELL_CYCLES) {
        return debugger->core->clocks;
    }
    uint64_t word = 0;
    machine_peek(debugger->machine, cell.address, &word);
    return word;
}

/* A word of memory has the shape of a register that holds a fraction, or a float if the chip has those. */
static CoreRegister shape_of(const Debugger *debugger, Cell cell) {
    if (cell.kind == CELL_REGISTER) {
        return debugger->core->class->registers[cell.index];
    }
    uint8_t bits = debugger->chip->spaces[cell.address.space].word_bits;
    uint8_t sign_bit = debugger->core->class->floats.from_real != NULL ? HOLDS_FLOAT : (uint8_t)(bits - 1);
    return (CoreRegister){.name = "a word of this memory", .bits = bits, .sign_bit = sign_bit};
}

static bool fit_float(const Debugger *debugger, Text word, double real, CoreRegister shape, uint64_t *bits) {
    Fit fit = debugger->core->class->floats.from_real(real, shape.bits, bits);
    return fit == FIT_EXACT || debug_refuse(debugger, word, "%.*s is too %s for a float", TEXT_ARGS(word),
                                            fit == FIT_OUT_OF_RANGE ? "large" : "small");
}

static bool fit_fraction(const Debugger *debugger, Text word, double real, CoreRegister shape, uint64_t *bits) {
    if (shape.sign_bit == 0) {
        return debug_refuse(debugger, word, "%s holds an integer, not a fraction", shape.name);
    }
    double bound = ldexp(1, shape.bits - 1 - shape.sign_bit);
    if (real < -bound || real >= bound) {
        return debug_refuse(debugger, word, "%.*s does not fit: %s holds fractions from -%g to just below %g",
                            TEXT_ARGS(word), shape.name, bound, bound);
    }
    *bits = (uint64_t)real_to_fraction(real / bound, shape.bits, FRACTION_ROUNDED) & low_bits(shape.bits);
    return true;
}

static bool fit_integer(const Debugger *debugger, Text word, DebugValue value, CoreRegister shape, uint64_t *bits) {
    int64_t integer = value.number.integer;
    *bits = (uint64_t)integer & low_bits(shape.bits);
    bool is_negative = integer < 0 && !value.fills_64_bits;
    bool fits = is_negative ? sign_extend(*bits, shape.bits) == integer : *bits == (uint64_t)integer;
    return fits ||
           debug_refuse(debugger, word, "%.*s does not fit: %s has %d bits", TEXT_ARGS(word), shape.name, shape.bits);
}

bool debug_read_bits(const Debugger *debugger, Text word, Cell cell, uint64_t *bits) {
    const PanelClass *class = debugger->core->class->panel;
    if (class != NULL && cell.kind == CELL_WORD && class->has_unit(debugger->scratch, cell.address, word)) {
        const Knob *knob = panel_knob_at(&debugger->machine->panel, cell.address);
        const char *fault = class->convert(debugger->scratch, knob, word, bits);
        return fault == NULL || debug_refuse(debugger, word, "%.*s does not fit: %s", TEXT_ARGS(word), fault);
    }
    return debug_read_shaped(debugger, word, shape_of(debugger, cell), bits);
}

bool debug_read_shaped(const Debugger *debugger, Text word, CoreRegister shape, uint64_t *bits) {
    DebugValue value = {0};
    if (!debug_evaluate(debugger, word, &value)) {
        return false;
    }
    if (value.has_prefix) {
        Cell source = {.kind = CELL_WORD};
        if (!to_address(debugger, word, value, &source.address)) {
            return false;
        }
        value.number = number_integer((int64_t)debug_cell_bits(debugger, source));
    }
    if (!value.number.is_real) {
        return fit_integer(debugger, word, value, shape, bits);
    }
    return (shape.sign_bit == HOLDS_FLOAT ? fit_float : fit_fraction)(debugger, word, value.number.real, shape, bits);
}

bool debug_read_count(const Debugger *debugger, Text word, uint64_t *count) {
    DebugValue value = {0};
    if (!debug_evaluate(debugger, word, &value)) {
        return false;
    }
    if (value.number.is_real || value.has_prefix || value.number.integer < 0) {
        return debug_refuse(debugger, word, "'%.*s' is not a count, which is a whole number from 0 up",
                            TEXT_ARGS(word));
    }
    *count = (uint64_t)value.number.integer;
    return true;
}
