/* One link, from the objects to the result. state.h says what each step does. */
#include "linker/loaders.h"
#include "linker/options.h"

static const Script no_script = {0};

/* Members of archives have a say only if there is nothing else. */
static const Loader *choose_loader(const LinkInputs *inputs) {
    const Loader *of_members = NULL;
    bool has_objects = false;
    VECTOR_EACH (const LinkInput, input, *inputs) {
        const Loader *loader = loader_of(input->object);
        if (loader != NULL && input->member == NULL) {
            return loader;
        }
        has_objects |= input->member == NULL;
        of_members = of_members != NULL ? of_members : loader;
    }
    return has_objects ? NULL : of_members;
}

static bool choose_outputs(Linker *linker) {
    return memory_init(&linker->memory, linker->arena, linker->diagnostics, linker->chip, linker->script) &&
           select_outputs(linker);
}

/* If the script does not suit the chip, nothing floating gets an address, and the other errors are still found. */
static void lay_out(Linker *linker) {
    prepare_c_runtime(linker);
    bool is_selected = choose_outputs(linker);
    if (linker->request->gc_sections) {
        collect_garbage(linker);
    }
    if (is_selected) {
        (linker->request->plan != NULL ? place_by_counters : place_outputs)(linker);
        fill_holes(linker);
        define_boundaries(linker);
        define_c_table(linker);
        check_c_data_page(linker);
    }
    check_overlaps(linker);
}

static bool stays_global(const Script *script, const Symbol *symbol) {
    VECTOR_EACH (const ScriptName, name, script->kept_globals) {
        if (strcmp(name->text, symbol->name) == 0) {
            return true;
        }
    }
    return symbol->kind == SYMBOL_UNDEFINED;
}

static void strip(Object *object) {
    object->symbols.count = object->files.count = object->calls.count = 0;
    VECTOR_EACH (Section, section, object->sections) {
        section->lines.count = 0;
        section->source = (SourceRef){0};
    }
}

/* The map has been written by now, so it shows all the symbols. */
static Object *apply_visibility(const Script *script, Object *object) {
    VECTOR_EACH (Symbol, symbol, object->symbols) {
        symbol->is_global &= (script->flags & LINK_HIDE) == 0 || stays_global(script, symbol);
    }
    if ((script->flags & LINK_STRIP) != 0) {
        strip(object);
    }
    return object;
}

static Object *link_absolute(Linker linker) {
    size_t errors = linker.diagnostics->errors;
    if (!resolve_modules(&linker)) {
        return NULL;
    }
    lay_out(&linker);
    Object *image = build_image(&linker);
    if (linker.diagnostics->errors != errors) {
        return NULL;
    }
    if (linker.request->map != NULL) {
        write_map(&linker, image, linker.request->map);
    }
    return apply_visibility(linker.script, image);
}

static Object *link_partial(Linker linker, Buffer *map) {
    size_t errors = linker.diagnostics->errors;
    linker.is_partial = true;
    Object *object = resolve_modules(&linker) && choose_outputs(&linker) ? build_partial(&linker) : NULL;
    if (object == NULL || linker.diagnostics->errors != errors) {
        return NULL;
    }
    if (map != NULL) {
        write_partial_map(&linker, map);
    }
    return apply_visibility(linker.script, object);
}

Object *link_objects(Arena *arena, Diagnostics *diagnostics, const LinkRequest *request) {
    size_t errors = diagnostics->errors;
    const Script *script = request->script != NULL ? request->script : &no_script;
    Linker linker = {arena, diagnostics, request, .script = script};
    const Loader *loader = choose_loader(&request->inputs);
    if (loader != NULL) {
        Object *image = loader->link(&linker);
        return image != NULL ? apply_visibility(script, image) : NULL;
    }
    VECTOR_EACH (const ScriptName, quantity, script->quantities) {
        script_read_number(diagnostics, quantity->place, text_of(quantity->text), &(ScriptNumber){0});
    }
    link_options_check(diagnostics, script);
    unsigned kind = script->flags & (LINK_ABSOLUTE | LINK_RELOCATABLE);
    if (kind == LINK_RELOCATABLE && request->gc_sections) {
        report_error(diagnostics, NULL, "option '--gc-sections' does not go with '-r'; give it to the final link");
    }
    if (diagnostics->errors != errors) {
        return NULL;
    }
    if (kind == LINK_RELOCATABLE) {
        return link_partial(linker, request->map);
    }
    Object *image = link_absolute(linker);
    if (image != NULL && (kind & LINK_RELOCATABLE) != 0) {
        image->relocatable = link_partial(linker, NULL);
    }
    return diagnostics->errors == errors ? image : NULL;
}
