/* The views that are plain tables: sections, symbols, relocations and words. */
#include <inttypes.h>

#include "image/image.h"
#include "image/memory.h"
#include "objtools/view.h"

static void show_module(const View *view) {
    const Object *object = view->object;
    fprintf(view->stream, "%s %s", object->chip->name, object->is_image ? "image" : "object");
    if (object->name[0] != '\0') {
        fprintf(view->stream, " %s, version %" PRIu32 ".%" PRIu32, printable(view->arena, object->name),
                object->version, object->revision);
    }
    if (object->entry.count > 0) {
        fprintf(view->stream, ", entry %s", expression_text(view, &object->entry));
    }
    fputc('\n', view->stream);
    Text rest = text_of(object->comment);
    for (Text line; text_next_line(&rest, &line);) {
        fprintf(view->stream, "%s\n", printable(view->arena, text_to_string(view->arena, line)));
    }
}

static const char *start_text(const View *view, Location location) {
    if (location.is_fixed) {
        return location_text(view, location, 0);
    }
    return arena_printf(view->arena, "%s:any", view->object->chip->spaces[location.space].name);
}

void show_sections(const View *view) {
    show_module(view);
    fputs("  #  run        load          size   words   align  name\n", view->stream);
    for (size_t i = 0; i < view->object->sections.count; i++) {
        const Section *section = &view->object->sections.items[i];
        size_t initialized = 0;
        VECTOR_EACH (const uint64_t, word, section->words) {
            initialized += *word != WORD_ABSENT;
        }
        fprintf(view->stream, "%3zu  %-10s %-10s %7" PRIu32 " %7zu %7" PRIu32 "  %s", i, start_text(view, section->run),
                section->is_overlay ? start_text(view, section->load) : "-", section->size, initialized,
                section->alignment, printable(view->arena, section->name));
        if (section->block != 0) {
            fprintf(view->stream, "  (block %" PRIu32 ")", section->block);
        }
        fputc('\n', view->stream);
    }
    if (view->declarations != NULL) {
        fputs(view->declarations, view->stream);
    }
}

static const char *value_text(const View *view, const Symbol *symbol) {
    const Object *object = view->object;
    if (symbol->kind == SYMBOL_UNDEFINED || symbol->kind == SYMBOL_COMPUTED) {
        return symbol->kind == SYMBOL_UNDEFINED ? "undefined" : "computed";
    }
    Number value = symbol->value;
    bool is_known = image_symbol_value(object, symbol, &value);
    if (symbol->space != NO_SPACE && !value.is_real && (uint64_t)value.integer <= UINT32_MAX) {
        return location_text(view, (Location){symbol->space, is_known, 0}, (uint32_t)value.integer);
    }
    return arena_printf(view->arena, "%s%s", is_known ? "" : "+", number_text(view->arena, view->object->chip, value));
}

void show_symbols(const View *view) {
    fputs("value            scope   section  name\n", view->stream);
    VECTOR_EACH (const Symbol, symbol, view->object->symbols) {
        bool has_section = symbol->kind == SYMBOL_IN_SECTION;
        fprintf(view->stream, "%-16s %-7s %7s  %s", value_text(view, symbol), symbol->is_global ? "global" : "local",
                has_section ? arena_printf(view->arena, "%" PRIu32, symbol->section) : "-",
                printable(view->arena, symbol->name));
        if (symbol->kind == SYMBOL_COMPUTED) {
            fprintf(view->stream, " = %s", expression_text(view, &symbol->expression));
        }
        fputc('\n', view->stream);
    }
}

void show_relocations(const View *view) {
    const Object *object = view->object;
    fputs("section  address    field            value\n", view->stream);
    for (size_t i = 0; i < object->sections.count; i++) {
        const Section *section = &object->sections.items[i];
        VECTOR_EACH (const Relocation, relocation, section->relocations) {
            fprintf(view->stream, "%7zu  %-10s %-16s %s", i, location_text(view, section->run, relocation->offset),
                    object->chip->fields[relocation->field].name, expression_text(view, &relocation->value));
            if (relocation->source.line != 0) {
                fprintf(view->stream, "  ; %s:%" PRIu32,
                        printable(view->arena, object->files.items[relocation->source.file]), relocation->source.line);
            }
            fputc('\n', view->stream);
        }
    }
}

static void show_words_in(const View *view, Memory memory, SpaceId id) {
    const Space *space = &view->object->chip->spaces[id];
    VECTOR_EACH (const MemoryBlock, block, memory) {
        for (uint32_t i = 0; block->space == id && i < block->count; i++) {
            fprintf(view->stream, "%s %0*" PRIx32 " %0*" PRIx64 "\n", space->name, address_digits(space),
                    block->address + i, word_digits(space), block->words[i]);
        }
    }
}

/* The space whose name comes next in the alphabet, or NO_SPACE. */
static SpaceId space_after(const Chip *chip, const char *name) {
    SpaceId next = NO_SPACE;
    for (SpaceId id = 0; id < chip->space_count; id++) {
        const char *candidate = chip->spaces[id].name;
        if (strcmp(candidate, name) > 0 && (next == NO_SPACE || strcmp(candidate, chip->spaces[next].name) < 0)) {
            next = id;
        }
    }
    return next;
}

/* The lines come out as sort(1) would leave them. */
void show_words(const View *view) {
    const Chip *chip = view->object->chip;
    Memory memory = memory_of(view->arena, view->object);
    for (SpaceId id = space_after(chip, ""); id != NO_SPACE; id = space_after(chip, chip->spaces[id].name)) {
        show_words_in(view, memory, id);
    }
}
