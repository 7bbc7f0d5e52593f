/* Reads an ALSA patch as an effect's object. A patch names only its controls; ports, lines and taps get names by their
 * numbers. */
#include "image/emu10k1.h"

#include "effect/object_form.h"
#include "object/word_bytes.h"

/* A register, or the two of a tap, waiting to enter the effect in the order of the patch's numbers. */
typedef struct {
    size_t rank;
    uint16_t address;
    FxRegister reg;
    FxTap tap;
} Entry;

typedef struct {
    Reading *in;
    Text rest;
    bool has_failed;
    FxEffect *effect;
    VECTOR(Entry) entries;
    FxOperand *operands; /* by address; 0 where nothing is declared */
} Reader;

PRINTF_LIKE(2, 3) static void fail(Reader *reader, const char *format, ...) {
    if (!reader->has_failed) {
        va_list arguments;
        va_start(arguments, format);
        report_list(reader->in->diagnostics, SEVERITY_ERROR, &reader->in->place, format, arguments);
        va_end(arguments);
    }
    reader->has_failed = true;
}

/* Empty, once the reading has failed. */
static Text take(Reader *reader, size_t count) {
    if (count > reader->rest.length) {
        fail(reader, "the patch is cut short, at %zu bytes", reader->in->contents.length);
    }
    Text bytes = {reader->rest.start, reader->has_failed ? 0 : count};
    reader->rest = text_after(reader->rest, bytes.length);
    return bytes;
}

static uint64_t get(Reader *reader, unsigned count) {
    Text bytes = take(reader, count);
    return word_from_low_bytes(bytes.start, (unsigned)bytes.length);
}

static int32_t get_word(Reader *reader) {
    return (int32_t)sign_extend(get(reader, 4), 32);
}

static const char *get_name(Reader *reader) {
    Text bytes = take(reader, PATCH_NAME_BYTES);
    return text_to_string(reader->in->arena, (Text){bytes.start, strnlen(bytes.start, bytes.length)});
}

static Entry *get_entry(Reader *reader, FxRegisterKind kind, FxRange range) {
    Entry entry = {.address = (uint16_t)(range.first + get(reader, 1)), .reg = fx_register(kind, "", (SourceRef){0})};
    entry.rank = entry.address;
    VECTOR_PUSH(reader->in->arena, reader->entries, entry);
    return &VECTOR_LAST(reader->entries);
}

/* Ports count in the order of their list, whatever their registers. */
static void get_port(Reader *reader, FxRegisterKind kind, size_t index, size_t *least_rank) {
    Entry *port = get_entry(reader, kind, emu10k1_map.registers);
    port->reg.name = arena_printf(reader->in->arena, "%s%zu", kind == FX_INPUT ? "in" : "out", index);
    port->rank = port->rank > *least_rank ? port->rank : *least_rank;
    *least_rank = port->rank + 1;
}

static void get_ports(Reader *reader) {
    size_t least_rank = 0;
    for (size_t i = 0, count = get(reader, 1); i < count; i++) {
        get_port(reader, FX_INPUT, i, &least_rank);
        get_port(reader, FX_OUTPUT, i, &least_rank);
    }
}

/* A range that is too small to be of use as fractions is one of integers. */
static FxScale get_scale(Reader *reader) {
    FxScale scale = {.least = get_word(reader)};
    scale.most = get_word(reader);
    scale.unit = scale.least >= -UINT16_MAX && scale.most <= UINT16_MAX ? FX_INTEGER : FX_FRACTION;
    return scale;
}

static void get_registers(Reader *reader, FxRegisterKind kind) {
    for (size_t left = get(reader, 1); left > 0; left--) {
        FxRegister *reg = &get_entry(reader, kind, emu10k1_map.registers)->reg;
        reg->value = kind != FX_TEMPORARY ? get_word(reader) : 0;
        if (kind == FX_CONTROL) {
            reg->scale = get_scale(reader);
            reg->name = get_name(reader);
        }
    }
}

static void get_taps(Reader *reader, bool is_write) {
    for (size_t left = get(reader, 1); left > 0; left--) {
        Entry *entry = get_entry(reader, FX_TAP_DATA, emu10k1_map.tap_data);
        entry->tap = (FxTap){(uint32_t)reader->effect->lines.count - 1, is_write, (uint32_t)get(reader, 4)};
        entry->reg.name = arena_printf(reader->in->arena, "tap%d", entry->address - emu10k1_map.tap_data.first);
    }
}

static void get_lines(Reader *reader, bool are_tables) {
    for (size_t i = 0, count = get(reader, 1); i < count; i++) {
        FxLine line = {arena_printf(reader->in->arena, "%s%zu", are_tables ? "table" : "delay", i), are_tables,
                       .size = (uint32_t)get(reader, 4)};
        VECTOR_PUSH(reader->in->arena, reader->effect->lines, line);
        get_taps(reader, false);
        get_taps(reader, true);
    }
}

static int compare_entries(const void *a, const void *b) {
    const Entry *left = a;
    const Entry *right = b;
    return left->rank != right->rank ? (left->rank < right->rank ? -1 : 1) : left->address - right->address;
}

static void declare(Reader *reader, const Entry *entry) {
    Arena *arena = reader->in->arena;
    FxOperand *operand = &reader->operands[entry->address];
    if (*operand != 0) {
        fail(reader, "the patch declares the register $%x twice", entry->address);
    } else if (entry->reg.kind == FX_TAP_DATA) {
        *operand = fx_effect_add_tap(arena, reader->effect, entry->tap, entry->reg.name, (SourceRef){0});
        operand[emu10k1_map.tap_addresses.first - emu10k1_map.tap_data.first] = (FxOperand)(*operand + 1);
    } else {
        *operand = fx_effect_add_register(arena, reader->effect, entry->reg);
    }
}

/* A patch means the EMU10K1's constants, on either chip. */
static FxOperand operand_at(Reader *reader, uint16_t address, FxRole role) {
    FxOperand fixed = (FxOperand)(address - emu10k1_map.fixed.first);
    if (fixed < FX_CONSTANT_COUNT && role != FX_R) {
        return fx_effect_constant(reader->in->arena, reader->effect, (int32_t)emu10k1_map.constants[fixed]);
    }
    if (fx_range_holds(emu10k1_map.fixed, address)) {
        return fixed;
    }
    if (reader->operands[address] == 0) {
        fail(reader, "instruction %zu names the register $%x, which the patch does not declare",
             reader->effect->steps.count, address);
    }
    return reader->operands[address];
}

/* The effect is for the chip that was asked for, or else for the first that has room for its instructions. */
static void choose_chip(Reader *reader, size_t instruction_count) {
    const FxMap *map = fx_map_of(reader->in->options->chip);
    if (map == NULL) {
        map = instruction_count <= emu10k1_map.instruction_count ? &emu10k1_map : &emu10k2_map;
    }
    if (instruction_count > map->instruction_count) {
        fail(reader, "the patch has %zu instructions, and the %s has %u", instruction_count, map->chip->name,
             map->instruction_count);
    }
    reader->effect->map = map;
}

static void get_steps(Reader *reader) {
    size_t count = get(reader, 2);
    choose_chip(reader, count);
    for (; count > 0 && !reader->has_failed; count--) {
        FxStep step = {.instruction = fx_decode(&emu10k1_map, get(reader, sizeof(uint64_t)))};
        for (FxRole role = FX_R; role < FX_OPERAND_COUNT; role++) {
            step.instruction.operands[role] = operand_at(reader, step.instruction.operands[role], role);
        }
        VECTOR_PUSH(reader->in->arena, reader->effect->steps, step);
    }
}

static void get_declarations(Reader *reader) {
    reader->effect->title = get_name(reader);
    get_ports(reader);
    for (size_t i = 0; i < COUNT_OF(patch_register_lists); i++) {
        get_registers(reader, patch_register_lists[i]);
    }
    get_lines(reader, true);
    get_lines(reader, false);
    VECTOR_SORT(reader->entries, compare_entries);
    VECTOR_EACH (const Entry, entry, reader->entries) {
        declare(reader, entry);
    }
}

static bool recognize_patch(Text contents) {
    return text_starts_with(contents, PATCH_MARK);
}

static Object *read_patch(Reading *in) {
    Reader reader = {in, in->contents, .effect = fx_effect_new(in->arena, &emu10k1_map),
                     .operands = ARENA_ARRAY(in->arena, FxOperand, FX_OPERAND_LIMIT)};
    if (!recognize_patch(take(&reader, strlen(PATCH_MARK))) || get(&reader, 1) != PATCH_VERSION) {
        fail(&reader, "a patch starts with '%s%c', and this file does not", PATCH_MARK, PATCH_VERSION);
    }
    get_declarations(&reader);
    get_steps(&reader);
    if (reader.rest.length > 0) {
        fail(&reader, "bytes follow the patch's last instruction");
    }
    return reader.has_failed ? NULL : fx_effect_to_object(in->arena, reader.effect);
}

const ImageFormat image_format_emu10k1 = {
    .name = "emu10k1",
    .suffixes = ".emu10k1",
    .holds_objects = true,
    .recognize = recognize_patch,
    .read = read_patch,
    .write = patch_write,
};
