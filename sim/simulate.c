/* Sets up a machine and its deck, runs it by itself or under the debugger, and only then writes the outputs. */
#include "sim/simulate.h"

#include <inttypes.h>
#include <math.h>

#include "image/image.h"
#include "isa/chips.h"
#include "sim/debug/debugger.h"
#include "sim/panel.h"
#include "sim/plot.h"
#include "sim/render.h"
#include "sim/saturation.h"
#include "sim/sound_file.h"
#include "support/file.h"
#include "support/output.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const SimulateOptions *options;
    Sound input;
    Panel panel;
    Deck deck;
    Profile *profile;
} Job;

static void protect(Outputs *outputs, const char *input) {
    if (input != NULL) {
        outputs_protect(outputs, strcmp(input, "-") == 0 ? "/dev/stdin" : input);
    }
}

static Outputs *begin_outputs(const Job *job, Diagnostics *diagnostics) {
    Outputs *outputs = outputs_begin(job->arena, diagnostics);
    VECTOR_EACH (const char *const, image, job->options->images) {
        protect(outputs, *image);
    }
    protect(outputs, job->options->sound_in);
    protect(outputs, job->options->script);
    return outputs;
}

/* Opens the outputs and drops them, so that a wrong name does not cost a long run. */
static void try_outputs(const Job *job) {
    Diagnostics trial = *job->diagnostics;
    Outputs *outputs = begin_outputs(job, &trial);
    if (job->options->sound_out != NULL) {
        sound_file_check_name(&trial, job->options->sound_out);
        outputs_open(outputs, job->options->sound_out);
    }
    if (job->options->plot != NULL) {
        outputs_open(outputs, job->options->plot);
    }
    *job->diagnostics = trial;
    trial.errors++;
    outputs_finish(outputs);
}

static void write_plot(Job *job, FILE *stream) {
    Sound *sound = &job->deck.output;
    Strings images = job->options->images;
    const char *title = images.count > 0 ? path_name(VECTOR_LAST(images)) : job->deck.machine->core->class->chip->name;
    Plot *plot = plot_new(job->arena, sound->format, sound->frames);
    int32_t samples[SOUND_BLOCK];
    sound_rewind(sound);
    for (size_t frames; (frames = sound_read(sound, samples, SOUND_BLOCK / sound->format.channels)) > 0;) {
        plot_add(plot, samples, frames);
    }
    plot_write_svg(plot, title, stream);
}

static void write_outputs(Job *job) {
    const SimulateOptions *options = job->options;
    Outputs *outputs = begin_outputs(job, job->diagnostics);
    FILE *stream = options->sound_out != NULL ? outputs_open_unbounded(outputs, options->sound_out) : NULL;
    if (stream != NULL) {
        sound_file_write(job->diagnostics, options->sound_out, &job->deck.output, stream);
    }
    stream = options->plot != NULL ? outputs_open(outputs, options->plot) : NULL;
    if (stream != NULL) {
        write_plot(job, stream);
    }
    sound_check(&job->input, job->diagnostics);
    sound_check(&job->deck.output, job->diagnostics);
    outputs_finish(outputs);
}

static const Object *read_image(const Job *job, const Chip *chip, const char *path) {
    Text bytes;
    if (!file_read_bytes(job->arena, job->diagnostics, NULL, path, &bytes)) {
        return NULL;
    }
    ImageReadOptions read = {.chips = all_chips(), .chip = chip};
    const Object *image = image_read(job->arena, job->diagnostics, &read, path, bytes);
    if (image != NULL && object_is_virtual(image)) {
        report_error(job->diagnostics, &(Place){.file = path},
                     "this effect has no place on a chip yet; link it first, with dspld");
        return NULL;
    }
    return image != NULL && image_require_linked(job->diagnostics, image, path) ? image : NULL;
}

/* All are for the chip that was asked for, or else for that of the first. */
static const Object **read_images(const Job *job, const Chip **chip) {
    Strings paths = job->options->images;
    const Object **images = ARENA_ARRAY(job->arena, const Object *, paths.count);
    for (size_t i = 0; i < paths.count; i++) {
        images[i] = read_image(job, *chip, paths.items[i]);
        *chip = images[i] != NULL ? images[i]->chip : *chip;
    }
    return images;
}

static void read_input(Job *job) {
    const SimulateOptions *options = job->options;
    if (sound_file_read(job->diagnostics, options->sound_in, &job->input) && options->rate != 0 &&
        options->rate != job->input.format.rate) {
        report_error(job->diagnostics, &(Place){.file = options->sound_in},
                     "the sound's rate is %u Hz, but --rate asks for %u; resample it, or leave the option out",
                     job->input.format.rate, options->rate);
    }
}

static void fit_sample_locked(const Job *job, uint32_t rate, Board *board) {
    const char *input = job->options->sound_in;
    if (rate != 0 && rate != board->sample_rate) {
        report_error(job->diagnostics, input != NULL ? &(Place){.file = input} : NULL,
                     "the %s runs at %u Hz only, not at %u Hz; %s", board->chip, board->sample_rate, rate,
                     input != NULL ? "resample the sound" : "leave --rate out");
    }
    panel_fit_board(job->diagnostics, &job->panel, job->input.format, input, board);
}

/* The converter runs at the rate that was asked for, else at the input's, else at the board's own. */
static const Board *choose_board(const Job *job, const Chip *chip) {
    const SimulateOptions *options = job->options;
    const Board *board = options->board;
    if (board == NULL) {
        bool is_bare = options->images.count == 0 && options->cards == 0;
        board = is_bare ? board_bare(chip) : board_for_cards(chip, options->cards);
    }
    if (board == NULL) {
        return NULL;
    }
    uint32_t rate = options->rate != 0 ? options->rate : job->input.format.rate;
    Board *copy = arena_copy(job->arena, board, sizeof *board);
    if (board->is_sample_locked) {
        fit_sample_locked(job, rate, copy);
    } else if (rate != 0) {
        copy->sample_rate = rate;
    }
    copy->cards = options->cards != 0 ? options->cards : board->cards;
    return copy;
}

static double choose_seconds(const Job *job) {
    if (job->options->seconds > 0) {
        return job->options->seconds;
    }
    return job->input.frames > 0 ? (double)job->input.frames / job->input.format.rate : DEFAULT_SECONDS;
}

/* Returns the card that was chosen. */
static Machine *make_machine(const Job *job, const Chip *chip, const Object *const *images) {
    const SimulateOptions *options = job->options;
    const Board *board = choose_board(job, chip);
    if (board == NULL && options->cards > 0) {
        report_error(job->diagnostics, NULL, "no board of the %s is made of cards; give one image, and no --cards",
                     chip->name);
        return NULL;
    }
    Machine *first = machine_new_cards(job->arena, job->diagnostics, chip, board, images, options->images.count);
    if (first == NULL) {
        return NULL;
    }
    first->panel = job->panel;
    VECTOR_EACH (const char *const, setting, options->settings) {
        panel_set(first, *setting);
    }
    return options->card > 0 ? machine_card(first, options->card) : first;
}

static bool set_up(Job *job) {
    const SimulateOptions *options = job->options;
    const Chip *chip = options->chip;
    if (chip == NULL && options->board != NULL) {
        chip = chip_named(all_chips(), text_of(options->board->chip));
    }
    const Object **images = read_images(job, &chip);
    if (options->images.count > 0 && images[0] != NULL) {
        job->panel = panel_of_image(job->arena, job->diagnostics, images[0], options->images.items[0]);
    }
    if (options->sound_in != NULL) {
        read_input(job);
    }
    try_outputs(job);
    Machine *machine = job->diagnostics->errors == 0 ? make_machine(job, chip, images) : NULL;
    if (machine == NULL || job->diagnostics->errors > 0) {
        return false;
    }
    job->deck = (Deck){.machine = machine,
                       .input = options->sound_in != NULL ? &job->input : NULL,
                       .seconds = choose_seconds(job),
                       .keeps_sound = options->sound_out != NULL || options->plot != NULL};
    deck_connect(&job->deck);
    job->profile = options->profiles ? profile_new(machine) : NULL;
    return true;
}

static void count_step(void *profile) {
    profile_count_step(profile);
}

static void debug(Job *job) {
    const SimulateOptions *options = job->options;
    Machine *machine = job->deck.machine;
    double limit = job->deck.seconds + (job->deck.keeps_sound ? RENDER_PATIENCE : 0);
    DebuggerOptions debugger = {.machine = machine,
                                .out = options->out,
                                .is_interrupted = options->is_interrupted,
                                .run_limit = (uint64_t)llround(limit * machine->core->board->clock_rate),
                                .after_step = job->profile != NULL ? count_step : NULL,
                                .context = job->profile};
    VECTOR_EACH (const char *const, image, options->images) {
        VECTOR_PUSH(job->arena, debugger.source_folders, path_folder(job->arena, *image));
    }
    if (options->macro_folder != NULL) {
        VECTOR_PUSH(job->arena, debugger.source_folders, path_folder(job->arena, options->macro_folder));
    }
    Debugger *session = debugger_new(&debugger);
    if (options->script != NULL) {
        debugger_run_script(session, options->script);
    }
    if (options->prompts && job->diagnostics->errors == 0) {
        debugger.run_limit = NEVER;
        debugger_run_prompt(session);
    }
    if (job->deck.keeps_sound && job->deck.taken > job->deck.output.frames && options->seconds == 0 &&
        options->sound_in == NULL) {
        report_warning(job->diagnostics, NULL, "only the first %d s of the sound are kept; --seconds sets the length",
                       DEFAULT_SECONDS);
    }
}

static void render(Job *job) {
    const Deck *deck = &job->deck;
    for (const Machine *card = deck->machine->first; card != NULL; card = card->next) {
        if (machine_waits_for_host(card)) {
            report_warning(job->diagnostics, NULL,
                           "card %u stays in its EPROM, since its image has no entry point; dspld -e gives it one",
                           card->card);
        }
    }
    RenderEnd end = render_run(&job->deck, job->profile, job->options->is_interrupted);
    if (end == RENDER_INTERRUPTED) {
        report_warning(job->diagnostics, NULL, "interrupted after %.3f s of sound", deck_seconds_taken(deck));
    } else if (end == RENDER_TIMED_OUT && deck->keeps_sound && deck->taken > 0) {
        report_warning(job->diagnostics, NULL, "the program stopped sending sound after %.3f s",
                       deck_seconds_taken(deck));
    }
}

static void name_late_cards(const Job *job) {
    for (const Machine *card = job->deck.machine->first; card != NULL; card = card->next) {
        if (card->core->board->cards > 0 && card->core->underruns > 0) {
            report_note(job->diagnostics, NULL, "card %u missed %" PRIu64 " of its samples", card->card,
                        card->core->underruns);
        }
    }
}

static void report_on_sound(const Job *job) {
    const Deck *deck = &job->deck;
    const Core *core = deck->machine->core;
    if (deck->keeps_sound && deck->taken == 0) {
        report_warning(job->diagnostics, NULL, "the program sent no sound in %.3g s of the chip's time",
                       (double)core->clocks / core->board->clock_rate);
    }
    if (deck->input != NULL && deck->supplied == 0) {
        report_warning(job->diagnostics, NULL, "the program never received the input");
    }
    if (deck->late_frames > 0) {
        report_warning(job->diagnostics, NULL,
                       "the program is too late for the serial port in %" PRIu64 " of its frames, first at %.3f s; "
                       "the sound is spoilt as it would be on the chip",
                       deck->late_frames, (double)deck->first_late_frame / deck->output.format.rate);
        name_late_cards(job);
    }
    pacer_report(&deck->pacer, deck->output.format.rate);
}

static void print_profile(const Job *job) {
    const Deck *deck = &job->deck;
    ProfileSound sound = {.samples = deck->pacer.is_orchestra ? pacer_samples(&deck->pacer) : deck->taken,
                          .rate = deck->output.format.rate,
                          .tick_size = deck->pacer.tick_size};
    profile_print(job->profile, sound, job->options->out);
}

static void run(Job *job) {
    bool debugs = job->options->script != NULL || job->options->prompts;
    if (debugs) {
        debug(job);
    } else {
        render(job);
    }
    if (job->diagnostics->errors > 0) {
        return;
    }
    report_on_sound(job);
    if (!job->options->allows_saturation && (!debugs || job->deck.keeps_sound)) {
        saturation_report(job->deck.machine);
    }
    if (job->profile != NULL) {
        print_profile(job);
    }
    write_outputs(job);
}

void simulate(Arena *arena, Diagnostics *diagnostics, const SimulateOptions *options) {
    Job job = {.arena = arena, .diagnostics = diagnostics, .options = options};
    if (set_up(&job)) {
        run(&job);
    }
    sound_discard(&job.input);
    sound_discard(&job.deck.output);
}
