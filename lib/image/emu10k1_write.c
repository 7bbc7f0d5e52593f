/* Writes an effect as an ALSA patch. Registers are numbered in the effect's order, as as10k1 numbers those of a source,
 * except that an input and an output always make a pair. */
#include "image/emu10k1.h"

#include "effect/object_form.h"

enum { LOADER_PAIRS = 32 };

typedef struct {
    const Writing *out;
    FxEffect *effect;
    size_t *addresses; /* of each of the effect's registers, as an EMU10K1 has them */
    size_t *pairs;     /* the address of each input, which its output follows */
    size_t pair_count;
    size_t general_count;
} Patch;

PRINTF_LIKE(4, 5)
static void complain(const Patch *patch, Severity severity, SourceRef source, const char *format, ...) {
    const Writing *out = patch->out;
    Place place =
        source.line != 0 ? object_place(out->arena, out->image, source) : (Place){.file = out->options->input_path};
    va_list arguments;
    va_start(arguments, format);
    report_list(out->diagnostics, severity, &place, format, arguments);
    va_end(arguments);
}

/* ---- What a patch cannot hold */

static void check_control(const Patch *patch, const FxRegister *control) {
    if (strlen(control->name) >= PATCH_NAME_BYTES) {
        complain(patch, SEVERITY_ERROR, control->source,
                 "the name '%s' is longer than the %d bytes of a patch's control", control->name, PATCH_NAME_BYTES - 1);
    }
    uint32_t value = (uint32_t)control->value;
    if (value < (uint32_t)control->scale.least || value > (uint32_t)control->scale.most) {
        complain(patch, SEVERITY_WARNING, control->source,
                 "ld10k1 will refuse the control '%s': as unsigned numbers, its value is not within its range",
                 control->name);
    }
}

static bool has_contents(const FxLine *line) {
    VECTOR_EACH (const uint16_t, word, line->stored) {
        if (*word != 0) {
            return true;
        }
    }
    return false;
}

static void check_declarations(const Patch *patch) {
    VECTOR_EACH (const FxRegister, reg, patch->effect->registers) {
        if (reg->kind == FX_MIX) {
            complain(patch, SEVERITY_ERROR, reg->source, "a patch cannot hold the mix register '%s'; use a port",
                     reg->name);
        } else if (reg->kind == FX_CONTROL) {
            check_control(patch, reg);
        }
    }
    VECTOR_EACH (const FxLine, line, patch->effect->lines) {
        if (has_contents(line)) {
            complain(patch, SEVERITY_ERROR, line->source, "a patch cannot hold the contents of the table '%s'",
                     line->name);
        }
    }
    if (strlen(patch->effect->title) >= PATCH_NAME_BYTES) {
        complain(patch, SEVERITY_WARNING, (SourceRef){0}, "the title is cut to the %d bytes that a patch holds",
                 PATCH_NAME_BYTES - 1);
    }
}

static void check_count(const Patch *patch, size_t count, size_t most, const char *what) {
    if (count > most) {
        complain(patch, SEVERITY_ERROR, (SourceRef){0}, "the effect has %zu %s, and a patch holds %zu", count, what,
                 most);
    }
}

/* ---- Numbering */

/* A patch names the EMU10K1's constants, so one that only the other chip has becomes a register. */
static void use_first_chip(const Patch *patch) {
    FxEffect *effect = patch->effect;
    const FxMap *own = effect->map;
    effect->map = &emu10k1_map;
    VECTOR_EACH (FxStep, step, effect->steps) {
        for (FxRole role = FX_R; role < FX_OPERAND_COUNT; role++) {
            FxOperand *operand = &step->instruction.operands[role];
            if (*operand < FX_CONSTANT_COUNT && role != FX_R) {
                *operand = fx_effect_constant(patch->out->arena, effect, (int32_t)own->constants[*operand]);
            } else if (*operand < FX_VIRTUAL && !fx_has_fixed(effect->map, *operand)) {
                complain(patch, SEVERITY_ERROR, step->source, "a patch cannot name the register %s",
                         fx_special_name(*operand));
            }
        }
    }
}

static size_t take_general(Patch *patch, size_t count) {
    patch->general_count += count;
    return emu10k1_map.registers.first + patch->general_count - count;
}

static size_t pair_address(Patch *patch, size_t index) {
    if (index == patch->pair_count) {
        patch->pairs[patch->pair_count++] = take_general(patch, 2);
    }
    return patch->pairs[index];
}

/* The reverse of use_first_chip(): a register that stood in for a constant of the EMU10K1 is not needed. */
static bool stands_in(const Patch *patch, const FxRegister *reg, FxFixed *fixed) {
    return reg->kind == FX_CONSTANT && *reg->name == '\0' &&
           !fx_find_constant(fx_map_of(patch->out->image->chip), reg->value, fixed) &&
           fx_find_constant(&emu10k1_map, reg->value, fixed);
}

static size_t choose_address(Patch *patch, const FxRegister *reg, size_t earlier_of_its_kind) {
    FxFixed fixed = FX_ZERO;
    switch (reg->kind) {
    case FX_INPUT:
        return pair_address(patch, earlier_of_its_kind);
    case FX_OUTPUT:
        return pair_address(patch, earlier_of_its_kind) + 1;
    case FX_TAP_DATA:
        return emu10k1_map.tap_data.first + reg->tap;
    case FX_TAP_ADDRESS:
        return emu10k1_map.tap_addresses.first + reg->tap;
    default:
        return stands_in(patch, reg, &fixed) ? emu10k1_map.fixed.first + fixed : take_general(patch, 1);
    }
}

static void number_registers(Patch *patch) {
    const FxEffect *effect = patch->effect;
    size_t counts[FX_REGISTER_KINDS] = {0};
    patch->pairs = ARENA_ARRAY(patch->out->arena, size_t, effect->registers.count);
    patch->addresses = ARENA_ARRAY(patch->out->arena, size_t, effect->registers.count);
    for (size_t i = 0; i < effect->registers.count; i++) {
        const FxRegister *reg = &effect->registers.items[i];
        patch->addresses[i] = choose_address(patch, reg, counts[reg->kind]++);
    }
    check_count(patch, patch->general_count, PATCH_NUMBERS, "registers, with two for each pair of ports");
    if (patch->pair_count > LOADER_PAIRS) {
        complain(patch, SEVERITY_WARNING, (SourceRef){0},
                 "ld10k1 tells only %d pairs of ports apart, and there are %zu", LOADER_PAIRS, patch->pair_count);
    }
    check_count(patch, effect->taps.count, PATCH_NUMBERS, "taps");
}

/* ---- The file */

static void put(const Patch *patch, unsigned bytes, uint64_t number) {
    for (unsigned i = 0; i < bytes; i++) {
        fputc((uint8_t)(number >> 8 * i), patch->out->stream);
    }
}

static void put_count(const Patch *patch, size_t count, const char *what) {
    check_count(patch, count, UINT8_MAX, what);
    put(patch, 1, count);
}

static void put_name(const Patch *patch, const char *name) {
    char bytes[PATCH_NAME_BYTES] = {0};
    memcpy(bytes, name, strnlen(name, PATCH_NAME_BYTES - 1));
    fwrite(bytes, 1, sizeof bytes, patch->out->stream);
}

static void put_ports(const Patch *patch) {
    put(patch, 1, patch->pair_count);
    for (size_t i = 0; i < patch->pair_count; i++) {
        put(patch, 1, patch->pairs[i]);
        put(patch, 1, patch->pairs[i] + 1);
    }
}

static bool is_listed(const Patch *patch, size_t index, FxRegisterKind kind) {
    return patch->effect->registers.items[index].kind == kind && patch->addresses[index] >= emu10k1_map.registers.first;
}

static void put_register(const Patch *patch, const FxRegister *reg, size_t address) {
    put(patch, 1, address);
    if (reg->kind != FX_TEMPORARY) {
        put(patch, 4, (uint32_t)reg->value);
    }
    if (reg->kind == FX_CONTROL) {
        put(patch, 4, (uint32_t)reg->scale.least);
        put(patch, 4, (uint32_t)reg->scale.most);
        put_name(patch, reg->name);
    }
}

static void put_registers(const Patch *patch, FxRegisterKind kind) {
    size_t count = 0;
    for (size_t i = 0; i < patch->effect->registers.count; i++) {
        count += is_listed(patch, i, kind);
    }
    put_count(patch, count, "registers of one kind");
    for (size_t i = 0; i < patch->effect->registers.count; i++) {
        if (is_listed(patch, i, kind)) {
            put_register(patch, &patch->effect->registers.items[i], patch->addresses[i]);
        }
    }
}

static void put_taps(const Patch *patch, size_t line, bool is_write) {
    const FxEffect *effect = patch->effect;
    size_t count = 0;
    VECTOR_EACH (const FxTap, tap, effect->taps) {
        count += tap->line == line && tap->is_write == is_write;
    }
    put_count(patch, count, "taps of one kind on one line");
    VECTOR_EACH (const FxTap, tap, effect->taps) {
        if (tap->line == line && tap->is_write == is_write) {
            put(patch, 1, (size_t)(tap - effect->taps.items));
            put(patch, 4, tap->offset);
        }
    }
}

static void put_lines(const Patch *patch, bool are_tables) {
    const FxEffect *effect = patch->effect;
    size_t count = 0;
    VECTOR_EACH (const FxLine, line, effect->lines) {
        count += line->is_table == are_tables;
    }
    put_count(patch, count, are_tables ? "tables" : "delay lines");
    for (size_t i = 0; i < effect->lines.count; i++) {
        if (effect->lines.items[i].is_table == are_tables) {
            put(patch, 4, effect->lines.items[i].size);
            put_taps(patch, i, false);
            put_taps(patch, i, true);
        }
    }
}

static void put_steps(const Patch *patch) {
    put(patch, 2, patch->effect->steps.count);
    VECTOR_EACH (const FxStep, step, patch->effect->steps) {
        FxInstruction instruction = step->instruction;
        for (FxRole role = FX_R; role < FX_OPERAND_COUNT; role++) {
            size_t operand = instruction.operands[role];
            instruction.operands[role] = (uint16_t)(operand >= FX_VIRTUAL ? patch->addresses[operand - FX_VIRTUAL]
                                                                          : emu10k1_map.fixed.first + operand);
        }
        put(patch, sizeof(uint64_t), fx_encode(&emu10k1_map, instruction));
    }
}

static void put_patch(const Patch *patch) {
    fprintf(patch->out->stream, "%s%c", PATCH_MARK, PATCH_VERSION);
    put_name(patch, patch->effect->title);
    put_ports(patch);
    for (size_t i = 0; i < COUNT_OF(patch_register_lists); i++) {
        put_registers(patch, patch_register_lists[i]);
    }
    put_lines(patch, true);
    put_lines(patch, false);
    put_steps(patch);
}

void patch_write(const Writing *out) {
    size_t errors = out->diagnostics->errors;
    Patch patch = {out,
                   .effect = fx_effect_from_object(out->arena, out->diagnostics, out->image, out->options->input_path)};
    if (patch.effect == NULL) {
        return;
    }
    check_declarations(&patch);
    use_first_chip(&patch);
    number_registers(&patch);
    if (out->diagnostics->errors == errors) {
        put_patch(&patch);
    }
}
