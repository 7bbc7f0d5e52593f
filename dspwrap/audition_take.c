/* A Converter over arrays. As in dspsim, a pacer holds its clock for an orchestra that is behind. */
#include "dspwrap/audition_take.h"

#include "sim/pacer.h"
#include "sim/sound.h"

/* In seconds of the chip's time: the longest run, and the longest wait for a frame. */
enum { MOST_SECONDS = 2 * TAKE_MOST_SECONDS, PATIENCE = 1 };

typedef struct {
    Core *core;
    Pacer pacer;
    Trace input;
    const float *beside; /* NULL, or what the other channels receive */
    size_t supplied;
    size_t wanted;
    uint64_t underruns; /* of the core, at the last frame */
    uint32_t used_bits;
    Take take;
} Recorder;

static bool is_ready(void *context) {
    Recorder *recorder = context;
    return pacer_is_ready(&recorder->pacer, recorder->supplied, recorder->take.count);
}

static int32_t sample_of(float fraction) {
    double scaled = fraction * SOUND_FULL_SCALE;
    return scaled < INT32_MAX ? (int32_t)scaled : INT32_MAX;
}

static void supply(void *context, SoundFormat format, int32_t *frame) {
    Recorder *recorder = context;
    for (unsigned i = 0; i < format.channels && recorder->supplied < recorder->input.count; i++) {
        bool is_beside = i > 0 && recorder->beside != NULL;
        frame[i] = sample_of(is_beside ? *recorder->beside : recorder->input.values[recorder->supplied]);
    }
    recorder->supplied++;
}

static void consume(void *context, SoundFormat format, const int32_t *frame) {
    Recorder *recorder = context;
    Take *take = &recorder->take;
    format.channels = (unsigned)earlier(format.channels, TAKE_CHANNELS);
    if (take->count == 0) {
        take->format = format;
        recorder->wanted = earlier(recorder->wanted, (uint64_t)TAKE_MOST_SECONDS * format.rate);
    } else if (format.rate != take->format.rate || format.channels != take->format.channels) {
        take->failure = "changes the format of its sound";
    }
    if (take->count < recorder->wanted) {
        for (unsigned i = 0; i < format.channels; i++) {
            sound_to_floats(&take->channels[i][take->count], &frame[i], 1);
            recorder->used_bits |= (uint32_t)frame[i];
        }
        take->late += take->count > 0 && recorder->core->underruns > recorder->underruns;
        take->count++;
    }
    recorder->underruns = recorder->core->underruns;
    recorder->core->wants_pause |= take->count == recorder->wanted;
}

/* Returns NULL, or why the run was no good. */
static const char *run(Arena *arena, Recorder *recorder) {
    Core *core = recorder->core;
    const Take *take = &recorder->take;
    uint64_t second = core->board->clock_rate;
    Stop stop = STOP_PAUSED;
    bool has_grown = true;
    while (stop == STOP_PAUSED && has_grown && take->count < recorder->wanted && core->clocks < MOST_SECONDS * second) {
        size_t before = take->count;
        stop = core->class->run(core, core->clocks + PATIENCE * second);
        has_grown = take->count > before;
    }
    if (stop == STOP_FAULTED) {
        return arena_printf(arena, "faults: %s", core->fault);
    }
    if (recorder->pacer.is_stuck) {
        return "has a tick that does not end";
    }
    return take->count == 0 || take->format.channels == 0 ? "sends no sound" : take->failure;
}

static Take record(Arena *arena, Machine *machine, Trace input, const float *beside) {
    machine_reset(machine);
    Recorder recorder = {machine->core, pacer_new(machine), input, beside, .wanted = input.count};
    for (unsigned i = 0; i < TAKE_CHANNELS; i++) {
        recorder.take.channels[i] = ARENA_ARRAY(arena, float, input.count);
    }
    machine->core->converter = (Converter){&recorder, is_ready, supply, consume};
    recorder.take.failure = run(arena, &recorder);
    machine->core->converter = (Converter){0};
    recorder.take.step = (recorder.used_bits & (0U - recorder.used_bits)) / SOUND_FULL_SCALE;
    recorder.take.has_listened = recorder.supplied > 0;
    return recorder.take;
}

Take take_record(Arena *arena, Machine *machine, Trace input) {
    return record(arena, machine, input, NULL);
}

Take take_record_beside(Arena *arena, Machine *machine, Trace input, float constant) {
    return record(arena, machine, input, &constant);
}
