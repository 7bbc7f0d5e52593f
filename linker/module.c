/* A module is an object with the linker's notes on each of its sections and symbols. */

#include "linker/state.h"

static Section copy_section(Arena *arena, const Section *input) {
    Section copy = *input;
    copy.words.capacity = copy.words.count;
    copy.words.items = NULL;
    if (input->words.count > 0) {
        copy.words.items = arena_copy(arena, input->words.items, input->words.count * sizeof(uint64_t));
    }
    return copy;
}

Module *module_add(Linker *linker, const char *name, const LinkInput *input, const Object *object) {
    Arena *arena = linker->arena;
    Module *module = ARENA_NEW(arena, Module);
    *module = (Module){name, input, object, ARENA_ARRAY(arena, Piece, object->sections.count),
                       ARENA_ARRAY(arena, LinkSymbol, object->symbols.count)};
    for (size_t i = 0; i < object->sections.count; i++) {
        const Section *section = &object->sections.items[i];
        module->pieces[i] = (Piece){module, section, copy_section(arena, section), .is_kept = true};
        VECTOR_PUSH(arena, linker->pieces, &module->pieces[i]);
    }
    for (size_t i = 0; i < object->symbols.count; i++) {
        const Symbol *symbol = &object->symbols.items[i];
        LinkSymbol *definition = symbol->kind == SYMBOL_UNDEFINED ? NULL : &module->symbols[i];
        module->symbols[i] = (LinkSymbol){module, symbol, definition, .is_needed = true};
    }
    VECTOR_PUSH(arena, linker->modules, module);
    return module;
}

Place site_place(const Linker *linker, Site site) {
    Place place = object_place(linker->arena, site.module->object, site.source);
    place.column = site.column;
    return place.file != NULL ? place : (Place){.file = site.module->name};
}

Place piece_place(const Linker *linker, const Piece *piece) {
    SourceRef source = piece->input->source.line != 0 ? piece->input->source : section_source_at(piece->input, 0);
    return site_place(linker, (Site){piece->module, .source = source});
}

Place symbol_place(const Linker *linker, const LinkSymbol *symbol) {
    return site_place(linker, (Site){symbol->module, .source = symbol->input->source});
}
