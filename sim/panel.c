/* A name means the knobs that it fits best. A control goes before another register that fits as well. */
#include "sim/panel.h"

Panel panel_of_image(Arena *arena, Diagnostics *diagnostics, const Object *image, const char *path) {
    const CoreClass *class = core_class_of(image->chip);
    return class != NULL && class->panel != NULL ? class->panel->read(arena, diagnostics, image, path) : (Panel){0};
}

void panel_fit_board(Diagnostics *diagnostics, const Panel *panel, SoundFormat input, const char *path, Board *board) {
    bool is_empty = panel->input_count == 0 && panel->output_count == 0;
    unsigned used = is_empty ? board->input_channels : panel->input_count;
    board->input_channels = input.channels == 1 && used > 0 ? used : input.channels;
    board->channels = panel->output_count > 0 ? panel->output_count : board->channels;
    if (!is_empty && input.channels > used) {
        report_warning(diagnostics, &(Place){.file = path}, "the image has %u input%s, so channel %u%s is not heard",
                       used, used == 1 ? "" : "s", used + 1, input.channels > used + 1 ? " and all that follows" : "");
    }
}

typedef VECTOR(const Knob *) Knobs;

static Knobs knobs_named(const Machine *machine, Text name) {
    Knobs found = {0};
    unsigned best = 0;
    VECTOR_EACH (const Knob, knob, machine->panel.knobs) {
        NameFit fit = name_fit(name, knob->name);
        unsigned rank = 2 * fit + knob->is_control;
        if (fit != NAME_DIFFERS && rank >= best) {
            found.count = rank > best ? 0 : found.count;
            best = rank;
            VECTOR_PUSH(machine->arena, found, knob);
        }
    }
    return found;
}

static void describe(const Machine *machine, const Knob *knob) {
    uint64_t word = 0;
    machine_peek(machine, knob->address, &word);
    report_note(machine->diagnostics, NULL, "%s %s", knob->name,
                machine->core->class->panel->describe(machine->arena, knob, word));
}

static void refuse_unknown(const Machine *machine, Text name) {
    Knobs controls = {0};
    VECTOR_EACH (const Knob, knob, machine->panel.knobs) {
        if (knob->is_control) {
            VECTOR_PUSH(machine->arena, controls, knob);
        }
    }
    report_error(machine->diagnostics, NULL, "there is no control '%.*s'; the image has %s", TEXT_ARGS(name),
                 controls.count > 0 ? "these:" : "none");
    for (size_t i = 0; i < controls.count; i++) {
        describe(machine, controls.items[i]);
    }
}

static const Knob *find_knob(const Machine *machine, Text name) {
    Knobs found = knobs_named(machine, name);
    if (found.count == 0) {
        refuse_unknown(machine, name);
    } else if (found.count > 1) {
        report_error(machine->diagnostics, NULL, "'%.*s' could be any of these:", TEXT_ARGS(name));
        for (size_t i = 0; i < found.count; i++) {
            describe(machine, found.items[i]);
        }
    }
    return found.count == 1 ? found.items[0] : NULL;
}

void panel_set(Machine *machine, const char *setting) {
    const char *equals = strrchr(setting, '=');
    const Knob *knob = find_knob(machine, text_trim(text_between(setting, equals)));
    if (knob == NULL) {
        return;
    }
    Text value = text_trim(text_of(equals + 1));
    uint64_t word = 0;
    const char *fault = machine->core->class->panel->convert(machine->arena, knob, value, &word);
    if (fault == NULL && !machine_preset(machine, (Preset){knob->address, word})) {
        fault = "its register cannot be written";
    }
    if (fault != NULL) {
        report_error(machine->diagnostics, NULL, "%s cannot be '%.*s': %s", knob->name, TEXT_ARGS(value), fault);
    }
}

const Knob *panel_knob_at(const Panel *panel, Address address) {
    VECTOR_EACH (const Knob, knob, panel->knobs) {
        if (knob->address.space == address.space && knob->address.address == address.address) {
            return knob;
        }
    }
    return NULL;
}
