/* Chooses and names the programs, and has the rack take them. */
#include "linker/fx8010/rack.h"

#include "effect/object_form.h"
#include "support/file.h"

/* ---- What has no meaning here */

static void refuse(Linker *linker, bool is_given, const Place *place, const char *what, const char *reason) {
    if (is_given) {
        report_error(linker->diagnostics, place, "%s does not go with FX8010 effects: %s", what, reason);
    }
}

static void check_options(Linker *linker) {
    static const char no_c[] = "they are no C programs";
    static const char no_sections[] = "they have no sections to place; assignments patch and set them";
    const Script *script = linker->script;
    refuse(linker, script->entry.text != NULL, &script->entry.place, "option '-e'", "the chip runs them all");
    refuse(linker, linker->request->gc_sections, NULL, "option '--gc-sections'", "each is loaded whole");
    refuse(linker, (script->flags & LINK_RELOCATABLE) != 0, NULL, "option '-r'", "an object holds only one");
    refuse(linker, (script->flags & LINK_C) != 0, NULL,
           (script->flags & LINK_C_RAM) != 0 ? "option '-cr'" : "option '-c'", no_c);
    refuse(linker, script->stack.is_given, &script->stack.place, "option '-stack'", no_c);
    refuse(linker, script->heap.is_given, &script->heap.place, "option '-heap'", no_c);
    refuse(linker, script->fill.is_given, &script->fill.place, "option '-f'", "they leave no holes");
    refuse(linker, script->coff_version.is_given, NULL, "option '-v'", "COFF cannot hold them");
    refuse(linker, (script->flags & LINK_WARN_OF_UNNAMED) != 0, NULL, "option '-w'", no_sections);
    if (script->ranges.count > 0) {
        refuse(linker, true, &script->ranges.items[0].name.place, "MEMORY", no_sections);
    }
    if (script->rules.count > 0) {
        refuse(linker, true, &script->rules.items[0]->name.place, "SECTIONS", no_sections);
    }
}

/* ---- The programs */

static const char *stem_of(Linker *linker, const LinkInput *input) {
    return path_stem(linker->arena, input->member != NULL ? input->member : input->path);
}

static void add_program(RackLink *link, const LinkInput *input) {
    Linker *linker = link->linker;
    const char *path = input_name(linker, input);
    if (!fx_object_is_effect(input->object)) {
        report_error(linker->diagnostics, &(Place){.file = path},
                     "this has fixed addresses, so it cannot be linked with effects, which have none yet");
        return;
    }
    const FxEffect *effect = fx_effect_from_object(linker->arena, linker->diagnostics, input->object, path);
    if (effect != NULL) {
        FxProgram *program = fx_program_new(linker->arena, fx_plan_new(linker->arena, effect->map, effect));
        const Racked racked = {stem_of(linker, input), module_add(linker, path, input, input->object), program};
        VECTOR_PUSH(linker->arena, link->programs, racked);
    }
}

static bool has_program(const RackLink *link, const char *name) {
    VECTOR_EACH (const Racked, racked, link->programs) {
        if (text_is_ignoring_case(text_of(racked->name), name)) {
            return true;
        }
    }
    return false;
}

static void add_required_member(RackLink *link, ScriptName name) {
    VECTOR_EACH (const LinkInput, input, link->linker->request->inputs) {
        if (input->member != NULL && text_is_ignoring_case(text_of(name.text), stem_of(link->linker, input))) {
            add_program(link, input);
            return;
        }
    }
    if (!has_program(link, name.text)) {
        report_error(link->linker->diagnostics, &name.place, "no library has an effect '%s'", name.text);
    }
}

static void add_mentioned_member(RackLink *link, const char *name) {
    VECTOR_EACH (const LinkInput, input, link->linker->request->inputs) {
        const char *stem = input->member != NULL ? stem_of(link->linker, input) : NULL;
        if (stem != NULL && is_name_within(name, stem) && !has_program(link, stem)) {
            add_program(link, input);
        }
    }
}

static void number_repeated_names(RackLink *link) {
    for (size_t i = 1; i < link->programs.count; i++) {
        RackLink earlier = *link;
        earlier.programs.count = i;
        const char *stem = link->programs.items[i].name;
        const char *name = stem;
        for (unsigned number = 2; has_program(name == stem ? &earlier : link, name); number++) {
            name = arena_printf(link->linker->arena, "%s%u", stem, number);
        }
        link->programs.items[i].name = name;
    }
}

static void choose_programs(RackLink *link) {
    Linker *linker = link->linker;
    size_t errors = linker->diagnostics->errors;
    VECTOR_EACH (const LinkInput, input, linker->request->inputs) {
        if (input->member == NULL) {
            add_program(link, input);
        }
    }
    VECTOR_EACH (const ScriptName, name, linker->script->required) {
        add_required_member(link, *name);
    }
    if (link->programs.count > FX_MOST_INSTRUCTIONS) {
        report_error(linker->diagnostics, NULL, "there are %zu effects, and no chip can run more than %d",
                     link->programs.count, FX_MOST_INSTRUCTIONS);
        return;
    }
    number_repeated_names(link);
    VECTOR_EACH (const ScriptSetting, setting, linker->script->settings) {
        if (setting->kind == SETTING_NAME) {
            add_mentioned_member(link, setting->value.text);
        }
        add_mentioned_member(link, setting->target.text);
    }
    if (link->programs.count == 0 && linker->diagnostics->errors == errors) {
        report_error(linker->diagnostics, NULL,
                     "nothing needs any effect of the libraries; name one with -u, or patch it in a script");
    }
}

/* ---- Their places */

static void warn_of_open_skip(const RackLink *link, const Racked *racked) {
    const FxStep *skip = racked->program->plan->open_skip;
    if (skip != NULL && racked != &VECTOR_LAST(link->programs)) {
        Place place = site_place(link->linker, (Site){racked->module, .source = skip->source});
        report_warning(link->linker->diagnostics, &place,
                       "the count of this SKIP is not constant; if it passes the end of '%s', it will skip '%s' too",
                       racked->name, racked[1].name);
    }
}

static void allocate(RackLink *link) {
    Linker *linker = link->linker;
    FxProgram **programs = ARENA_ARRAY(linker->arena, FxProgram *, link->programs.count);
    for (size_t i = 0; i < link->programs.count; i++) {
        programs[i] = link->programs.items[i].program;
    }
    FxRefusal refusal;
    if (!fx_rack_choose_tanks(link->rack, linker->arena, programs, link->programs.count, &refusal)) {
        report_error(linker->diagnostics, NULL, "the rack %s", refusal.text);
        return;
    }
    VECTOR_EACH (const Racked, racked, link->programs) {
        if (!fx_rack_add(link->rack, racked->program, &refusal)) {
            report_error(linker->diagnostics, &(Place){.file = racked->module->name}, "'%s' %s", racked->name,
                         refusal.text);
            return;
        }
        warn_of_open_skip(link, racked);
    }
    if (!fx_rack_place_copies(link->rack, &refusal)) {
        report_error(linker->diagnostics, NULL, "copying to the chip's outputs %s", refusal.text);
    }
}

Object *link_rack(Linker *linker) {
    static void (*const steps[])(RackLink *) = {choose_programs, patch_and_set, order_programs, allocate};
    size_t errors = linker->diagnostics->errors;
    check_options(linker);
    if (!choose_chip(linker) || linker->diagnostics->errors != errors) {
        return NULL;
    }
    RackLink link = {linker, .rack = ARENA_NEW(linker->arena, FxRack)};
    link.rack->map = fx_map_of(linker->chip);
    for (size_t i = 0; i < COUNT_OF(steps); i++) {
        steps[i](&link);
        if (linker->diagnostics->errors != errors) {
            return NULL;
        }
    }
    Object *image = build_rack_image(&link);
    if (linker->request->map != NULL) {
        write_rack_map(&link, image, linker->request->map);
    }
    return image;
}
