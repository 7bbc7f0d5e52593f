/* The program is linked alone, and listened to. Sound says little of a unit generator that is a mere function of its
 * input, such as a logarithm, so that gets its curve drawn. */
#include "dspwrap/fx8010/audition.h"

#include <math.h>

#include "dspwrap/audition_signals.h"
#include "dspwrap/audition_sound.h"
#include "dspwrap/audition_template.h"
#include "dspwrap/fx8010/program.h"
#include "effect/quantity.h"
#include "sim/panel.h"

/* Echoes and reverberation need the time to die away. */
#define EFFECT_SECONDS 3.0

/* Returns NULL after an error. */
static Machine *load(const WrapJob *job, const Object *object) {
    const Object *image = template_link(job->arena, job->diagnostics, job->file->name_place.file, object);
    if (image == NULL) {
        return NULL;
    }
    Panel panel = panel_of_image(job->arena, job->diagnostics, image, job->file->name);
    Board *board = arena_copy(job->arena, board_usual(image->chip), sizeof *board);
    board->input_channels = panel.input_count;
    board->channels = panel.output_count;
    Machine *machine = machine_new(job->arena, job->diagnostics, image->chip, board, image);
    if (machine != NULL) {
        machine->panel = panel;
    }
    return machine;
}

/* The linker gives out the chip's channels in the order of the source. */
static const char *port_name(const FxEffect *effect, FxRegisterKind kind, unsigned channel) {
    unsigned passed = 0;
    VECTOR_EACH (const FxRegister, reg, effect->registers) {
        if (reg->kind == kind && passed++ == channel) {
            return reg->name;
        }
    }
    return NULL;
}

/* ---- Settings */

typedef struct {
    const char *input; /* that a curve is drawn over, or NULL */
    Text ends[2];      /* of its sweep, as they were written */
    double values[2];
    Buffer controls; /* those that were set, for the reader */
} Settings;

static bool read_sweep(Arena *arena, Text range, Settings *settings) {
    const char *dots = strstr(range.start, "..");
    if (dots == NULL) {
        return false;
    }
    settings->ends[0] = text_trim(text_between(range.start, dots));
    settings->ends[1] = text_trim(text_of(dots + strlen("..")));
    for (size_t i = 0; i < COUNT_OF(settings->ends); i++) {
        FxQuantity quantity = {0};
        if (fx_quantity_read(arena, settings->ends[i], &quantity) != NULL || fabs(quantity.value) > 1) {
            return false;
        }
        settings->values[i] = quantity.value;
    }
    return true;
}

static bool apply_setting(Machine *machine, const char *line, Settings *settings) {
    const char *equals = strchr(line, '=');
    if (equals == NULL) {
        return false;
    }
    if (settings->input != NULL && text_is_ignoring_case(text_trim(text_between(line, equals)), settings->input)) {
        return read_sweep(machine->arena, text_of(equals + 1), settings);
    }
    size_t errors = machine->diagnostics->errors;
    panel_set(machine, line);
    buffer_printf(&settings->controls, "%s%s", settings->controls.bytes.count > 0 ? ", " : "", line);
    return machine->diagnostics->errors == errors;
}

/* Returns NULL, or the first line that is no setting of this program. */
static const char *apply_settings(Machine *machine, const HeaderField *field, Settings *settings) {
    for (size_t i = 0; field != NULL && i < header_first_paragraph(field); i++) {
        const char *line = text_to_string(machine->arena, text_trim(field->lines.items[i].text));
        if (!apply_setting(machine, line, settings)) {
            return line;
        }
    }
    return NULL;
}

/* ---- Curves */

enum { CURVE_POINTS = 512 };
#define OTHER_INPUTS 0.5F

static bool is_mirrored(const Take *up, const Take *down) {
    bool is_same = up->failure == NULL && down->failure == NULL && up->count == down->count;
    for (unsigned channel = 0; channel < up->format.channels; channel++) {
        for (size_t i = 0; is_same && i < up->count; i++) {
            is_same = up->channels[channel][i] == down->channels[channel][up->count - 1 - i];
        }
    }
    return is_same;
}

static bool is_level(Trace trace) {
    size_t same = 1;
    while (same < trace.count && trace.values[same] == trace.values[0]) {
        same++;
    }
    return same >= trace.count;
}

/* It has no outputs if they depend on the way in which the input is swept. A long delay gives none either way. */
static Audition draw_curve(Arena *arena, const Performer *performer, const Settings *settings) {
    const char *input = settings->input;
    Machine *machine = performer->machine;
    Trace rising = signal_line(machine->arena, CURVE_POINTS, settings->values[0], settings->values[1]);
    Take up = take_record_beside(machine->arena, machine, rising, OTHER_INPUTS);
    Trace falling = signal_line(machine->arena, CURVE_POINTS, settings->values[1], settings->values[0]);
    Take down = take_record_beside(machine->arena, machine, falling, OTHER_INPUTS);
    Audition curve = {0};
    if (!is_mirrored(&up, &down) || is_level(take_channel(&up, 0))) {
        return curve;
    }
    VECTOR_PUSH(arena, curve.inputs, trace_copy(arena, (Trace){input, rising.values, rising.count}));
    for (unsigned i = 0; i < up.format.channels; i++) {
        VECTOR_PUSH(arena, curve.outputs, trace_copy(arena, (Trace){performer->outputs[i], up.channels[i], up.count}));
    }
    bool has_others = machine->panel.input_count > 1;
    curve.method = arena_printf(arena, "The template ran on the simulator while '%s' went from %.*s to %.*s%s.", input,
                                TEXT_ARGS(settings->ends[0]), TEXT_ARGS(settings->ends[1]),
                                has_others ? arena_printf(arena, ", and any other input was %g", OTHER_INPUTS) : "");
    return curve;
}

/* ---- The whole */

static Audition perform(Arena *arena, Machine *machine, const FxEffect *effect, bool is_effect,
                        const Settings *settings) {
    Performer performer = {machine, .subject = is_effect ? "effect" : "template",
                           .seconds = is_effect ? EFFECT_SECONDS : USUAL_SECONDS};
    for (unsigned i = 0; i < TAKE_CHANNELS; i++) {
        const char *name = port_name(effect, FX_OUTPUT, i);
        performer.outputs[i] = name != NULL ? name : "output";
    }
    Audition curve = settings->input != NULL ? draw_curve(arena, &performer, settings) : (Audition){0};
    return curve.outputs.count > 0 ? curve : audition_sound(arena, &performer);
}

static Audition run_program(Arena *arena, const WrapJob *job) {
    bool is_effect = macro_file_is_effect(job->file);
    FxProgram program = fx_program_compile(job);
    if (program.effect == NULL) {
        return (Audition){.failure = is_effect ? "the effect does not compile"
                                               : "the header has no template that calls the function and compiles"};
    }
    Machine *machine = load(job, program.object);
    if (machine == NULL) {
        return (Audition){.failure = "the program does not fit the chip"};
    }
    Settings settings = {.input = is_effect ? NULL : port_name(program.effect, FX_INPUT, 0),
                         .ends = {text_of("-1"), text_of("1")},
                         .values = {-1, 1},
                         .controls = buffer_new(job->arena)};
    const char *refused = apply_settings(machine, header_field(&job->file->header, HEADING_SETTINGS), &settings);
    if (refused != NULL) {
        return (Audition){.failure = arena_printf(arena, "the program cannot take the setting '%s'", refused)};
    }
    Audition audition = perform(arena, machine, program.effect, is_effect, &settings);
    if (audition.failure == NULL && settings.controls.bytes.count > 0) {
        audition.method = arena_printf(arena, "%s Settings: %s.", audition.method, buffer_string(&settings.controls));
    }
    return audition;
}

Audition fx_audition(const WrapJob *job) {
    return audition_quietly(job, run_program);
}
