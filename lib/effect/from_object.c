/* Reads an effect from an object, and checks all that a loader will rely on. */
#include "effect/object_form.h"
#include "effect/resources.h"

typedef struct {
    Arena *arena;
    const Object *object;
    FxEffect *effect;
    ItemReader items;
} Reader;

bool fx_object_is_effect(const Object *object) {
    return fx_map_of(object->chip) != NULL && object_is_virtual(object);
}

static bool is_whole(const Section *section, SpaceId space) {
    for (uint32_t i = 0; i < section->size; i++) {
        if (section_word(section, i) == WORD_ABSENT) {
            return false;
        }
    }
    return section->run.space == space && section->relocations.count == 0;
}

static bool has_sections_of_effect(const Object *object, const FxMap *map) {
    const Section *sections = object->sections.items;
    return object->sections.count == FX_SECTION_COUNT && is_whole(&sections[FX_CODE_SECTION], FX_P) &&
           is_whole(&sections[FX_REGISTERS_SECTION], FX_G) &&
           sections[FX_REGISTERS_SECTION].size <= fx_most_registers(map);
}

static void get_line(Reader *reader) {
    ItemReader *in = &reader->items;
    FxLine line = {.name = item_get_string(in)};
    line.is_table = item_get_flag(in);
    line.tank = (FxTankChoice)item_get_below(in, FX_TANK_CHOICES, "a line asks for an unknown memory");
    line.size = item_get_uint32(in);
    line.source = item_get_source(in, reader->object);
    uint32_t count = item_get_below(in, line.is_table ? line.size + 1ULL : 1, "a line has too many words");
    for (; count > 0 && in->fault == NULL; count--) {
        uint16_t word = (uint16_t)item_get_below(in, UINT16_MAX + 1, "a table's word has more than 16 bits");
        VECTOR_PUSH(reader->arena, line.stored, word);
    }
    VECTOR_PUSH(reader->arena, reader->effect->lines, line);
}

static void get_tap(Reader *reader) {
    ItemReader *in = &reader->items;
    FxTap tap = {.line = item_get_below(in, reader->effect->lines.count, "a tap lies on no line")};
    tap.is_write = item_get_flag(in);
    tap.offset = item_get_uint32(in);
    VECTOR_PUSH(reader->arena, reader->effect->taps, tap);
}

static void get_register(Reader *reader, uint64_t word) {
    ItemReader *in = &reader->items;
    FxRegisterKind kind = (FxRegisterKind)item_get_below(in, FX_REGISTER_KINDS, "a register is of an unknown kind");
    FxRegister reg = fx_register(kind, "", (SourceRef){0});
    reg.value = (int32_t)word;
    if (kind == FX_CONTROL) {
        reg.scale = fx_get_scale(in);
    } else {
        reg.scale.unit = fx_get_unit(in);
    }
    if (kind == FX_TAP_DATA || kind == FX_TAP_ADDRESS) {
        reg.tap = item_get_below(in, reader->effect->taps.count, "a register belongs to no tap");
    } else if (kind == FX_MIX) {
        reg.is_added_to = item_get_flag(in);
        reg.is_read = item_get_flag(in);
    }
    fx_effect_add_register(reader->arena, reader->effect, reg);
}

static void check_taps(Reader *reader, FxRegisterKind kind) {
    const FxEffect *effect = reader->effect;
    bool *is_seen = ARENA_ARRAY(reader->arena, bool, effect->taps.count);
    VECTOR_EACH (const FxRegister, reg, effect->registers) {
        if (reg->kind == kind && reader->items.fault == NULL) {
            item_require(&reader->items, !is_seen[reg->tap], "a tap has a register twice");
            is_seen[reg->tap] = true;
        }
    }
    item_require(&reader->items, fx_effect_count(effect, kind) == effect->taps.count, "a tap lacks a register");
}

static void name_registers(Reader *reader) {
    VECTOR_EACH (const Symbol, symbol, reader->object->symbols) {
        uint64_t index = (uint64_t)symbol->value.integer;
        if (symbol->kind == SYMBOL_IN_SECTION && symbol->section == FX_REGISTERS_SECTION &&
            index < reader->effect->registers.count) {
            reader->effect->registers.items[index].name = symbol->name;
            reader->effect->registers.items[index].source = symbol->source;
        }
    }
}

static FxOperand operand_at(Reader *reader, uint16_t address) {
    const FxMap *map = reader->effect->map;
    if (fx_range_holds((FxRange){map->registers.first, (uint16_t)reader->effect->registers.count}, address)) {
        return (FxOperand)(FX_VIRTUAL + address - map->registers.first);
    }
    unsigned fixed = (unsigned)(address - map->fixed.first);
    item_require(&reader->items, fx_has_fixed(map, fixed), "an instruction names a register that is not declared");
    return (FxOperand)fixed;
}

static void get_steps(Reader *reader, const Section *code) {
    VECTOR_RESERVE(reader->arena, reader->effect->steps, code->size);
    for (uint32_t i = 0; i < code->size; i++) {
        FxStep step = {fx_decode(reader->effect->map, section_word(code, i)), section_source_at(code, i)};
        for (FxRole role = FX_R; role < FX_OPERAND_COUNT; role++) {
            step.instruction.operands[role] = operand_at(reader, step.instruction.operands[role]);
        }
        VECTOR_PUSH(reader->arena, reader->effect->steps, step);
    }
}

static void get_effect(Reader *reader) {
    ItemReader *in = &reader->items;
    const Section *registers = &reader->object->sections.items[FX_REGISTERS_SECTION];
    for (uint32_t left = item_get_count(in); left > 0 && in->fault == NULL; left--) {
        get_line(reader);
    }
    for (uint32_t left = item_get_count(in); left > 0 && in->fault == NULL; left--) {
        get_tap(reader);
    }
    VECTOR_RESERVE(reader->arena, reader->effect->registers, registers->size);
    for (uint32_t i = 0; i < registers->size; i++) {
        get_register(reader, section_word(registers, i));
    }
    check_taps(reader, FX_TAP_DATA);
    check_taps(reader, FX_TAP_ADDRESS);
    name_registers(reader);
    get_steps(reader, &reader->object->sections.items[FX_CODE_SECTION]);
}

FxEffect *fx_effect_from_object(Arena *arena, Diagnostics *diagnostics, const Object *object, const char *path) {
    const FxMap *map = fx_map_of(object->chip);
    if (!fx_object_is_effect(object) || !has_sections_of_effect(object, map)) {
        report_error(diagnostics, &(Place){.file = path}, "this is %s; an effect is an object as fxasm writes it",
                     object->is_image ? "a linked image" : "no FX8010 effect");
        return NULL;
    }
    FxEffect *effect = fx_effect_new(arena, map);
    effect->title = object->name;
    effect->comment = object->comment;
    effect->files = object->files;
    VECTOR_EACH (const MacroCall, call, object->calls) {
        VECTOR_PUSH(arena, effect->calls, *call);
    }
    Reader reader = {arena, object, effect, fx_resources_open(object)};
    get_effect(&reader);
    return fx_resources_close(&reader.items, diagnostics, path) ? effect : NULL;
}
