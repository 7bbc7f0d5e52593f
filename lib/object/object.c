/* Building an object, and asking it simple questions. */
#include "object/object.h"

Object *object_new(Arena *arena, const Chip *chip, bool is_image) {
    Object *object = ARENA_NEW(arena, Object);
    *object = (Object){.chip = chip, .is_image = is_image, .name = "", .comment = ""};
    return object;
}

bool object_is_virtual(const Object *object) {
    return object->chip->has_virtual_objects && !object->is_image && object->resources.length > 0;
}

Section *object_add_section(Arena *arena, Object *object, const char *name, Location location) {
    VECTOR_PUSH(arena, object->sections, (Section){.name = name, .run = location, .load = location, .alignment = 1});
    return &VECTOR_LAST(object->sections);
}

void object_set_entry(Arena *arena, Object *object, uint32_t address) {
    object->entry = (LinkExpression){0};
    VECTOR_PUSH(arena, object->entry, (LinkStep){.kind = STEP_NUMBER, .number = number_integer(address)});
}

bool object_entry(const Object *object, uint32_t *address) {
    if (object->entry.count != 1 || object->entry.items[0].kind != STEP_NUMBER) {
        return false;
    }
    *address = (uint32_t)object->entry.items[0].number.integer;
    return true;
}

Number object_symbol_value(const Object *object, const Symbol *symbol) {
    if (symbol->kind != SYMBOL_IN_SECTION) {
        return symbol->value;
    }
    uint64_t base = object->sections.items[symbol->section].run.address;
    return number_integer((int64_t)(base + (uint64_t)symbol->value.integer));
}

Place object_place(Arena *arena, const Object *object, SourceRef source) {
    Place innermost = {0};
    for (Place *place = &innermost; source.line != 0;) {
        place->file = object->files.items[source.file];
        place->line = source.line;
        if (source.call == 0) {
            break;
        }
        const MacroCall *call = &object->calls.items[source.call - 1];
        Caller *caller = ARENA_NEW(arena, Caller);
        *caller = (Caller){.kind = CALLER_MACRO, .name = call->macro};
        place->caller = caller;
        place = &caller->place;
        source = call->site;
    }
    return innermost;
}

void section_set_word(Arena *arena, Section *section, uint32_t offset, uint64_t word) {
    VECTOR_RESERVE(arena, section->words, (size_t)offset + 1);
    while (section->words.count <= offset) {
        section->words.items[section->words.count++] = WORD_ABSENT;
    }
    section->words.items[offset] = word;
    if (section->size <= offset) {
        section->size = offset + 1;
    }
}

SourceRef section_source_at(const Section *section, uint32_t offset) {
    size_t low = 0;
    size_t high = section->lines.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (section->lines.items[middle].offset <= offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low > 0 ? section->lines.items[low - 1].source : section->source;
}
