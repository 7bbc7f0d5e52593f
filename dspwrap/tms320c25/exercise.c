/* All memory is filled with noise, so that a stray write shows as a change. The macro then plays twice, with the same
 * noise where its header lets it read and other noise elsewhere, so that a stray read shows as another result. */
#include "dspwrap/tms320c25/exercise.h"

#include <dspkit/multic25.h>

#include "dspwrap/stepping.h"
#include "isa/tms320c25/chip.h"
#include "sim/tms320c25/core.h"

enum { ROUNDS = 64, NOTE_ROUNDS = 8, HELD_ROUNDS = 6, TIMER = 2, MAPPED_REGISTERS = 6 };

static const Span sine_table = {{C25_P, 0x800}, 2048};
static const Span kernel_signals = {{C25_D, PROBE_VOICE}, DSPKIT_VOICE_SAMPLE_SCRATCH};
static const char *const part_titles[PROBE_CODE_PARTS] = {"its sample code", "its control code"};
static const DspkitVoiceVariable scratches[PROBE_CODE_PARTS] = {DSPKIT_VOICE_SAMPLE_SCRATCH,
                                                                DSPKIT_VOICE_CONTROL_SCRATCH};

typedef struct {
    Arena *arena;
    VoiceProbe *probe;
    Core *core;
    const VoiceArguments *arguments;
    uint16_t *words;      /* room for a whole space */
    uint32_t given_noise; /* the state of the noise that the macro may read */
    uint32_t stray_noise; /* and of that which it may not */
    uint64_t results;     /* a digest of all that it has given */
} Session;

static uint32_t next_noise(uint32_t *state) {
    *state = *state * 1664525U + 1013904223U;
    return *state >> C25_WORD_BITS;
}

static Address address_in(Span span, uint32_t offset) {
    return (Address){span.first.space, span.first.address + offset};
}

static void fill(const Session *session, Span span, uint32_t *noise) {
    uint32_t state = *noise;
    for (uint32_t i = 0; i < span.count; i++) {
        session->words[i] = (uint16_t)next_noise(&state);
    }
    *noise = state;
    c25_poke_words(session->core, span.first, span.count, session->words);
}

static void set_variable(const Session *session, DspkitVoiceVariable variable, uint32_t value) {
    machine_poke(session->probe->machine, (Address){C25_D, PROBE_VOICE + variable}, value);
}

static Span whole_space(SpaceId space) {
    return (Span){{space, 0}, tms320c25_chip.spaces[space].size};
}

static void load_sections(const Session *session) {
    VECTOR_EACH (const Section, section, session->probe->machine->image->sections) {
        for (uint32_t i = 0; i < section->size; i++) {
            uint64_t word = section_word(section, i);
            machine_poke(session->probe->machine, (Address){section->run.space, section->run.address + i},
                         word != WORD_ABSENT ? word : 0);
        }
    }
}

static void fill_memory(Session *session) {
    fill(session, whole_space(C25_P), &session->stray_noise);
    fill(session, (Span){{C25_D, MAPPED_REGISTERS}, C25_MEMORY_SIZE - MAPPED_REGISTERS}, &session->stray_noise);
    fill(session, whole_space(C25_IO), &session->stray_noise);
    fill(session, sine_table, &session->given_noise);
    fill(session, kernel_signals, &session->given_noise);
    for (size_t i = 0; i < session->arguments->count; i++) {
        fill(session, session->probe->arguments[i], &session->given_noise);
    }
    load_sections(session);
}

/* ---- Writes */

static bool may_write(const Session *session, Address address) {
    for (size_t i = 0; i < session->arguments->count; i++) {
        if (session->arguments->items[i].is_written && span_holds(session->probe->arguments[i], address)) {
            return true;
        }
    }
    return span_holds(session->probe->parts[DSPKIT_OWN_VARIABLES], address);
}

static const char *place_name(const Session *session, Address address) {
    static const char *const kernel_names[DSPKIT_VOICE_RESERVED] = {
        "V_STEP", "V_VELOCITY", "V_GATE", "V_STRIKES", "V_INPUT", "V_RESULT", "V_SCRATCH", "V_CONTROL_SCRATCH"};
    if (span_holds((Span){{C25_D, PROBE_VOICE}, DSPKIT_VOICE_RESERVED}, address)) {
        return kernel_names[address.address - PROBE_VOICE];
    }
    for (size_t i = 0; i < session->arguments->count; i++) {
        Span span = session->probe->arguments[i];
        if (span.count > 0 && span_holds((Span){span.first, span.count + 1}, address)) {
            return arena_printf(session->arena, "%s+%u", session->arguments->items[i].name,
                                address.address - span.first.address);
        }
    }
    return arena_printf(session->arena, "%s:0%Xh", tms320c25_chip.spaces[address.space].name, address.address);
}

static uint16_t *snapshot(const Session *session, Span span) {
    uint16_t *words = ARENA_ARRAY(session->arena, uint16_t, span.count);
    c25_peek_words(session->core, span.first, span.count, words);
    return words;
}

/* Compares a span with its snapshot, but for the words of `exempt`. */
static const char *stray_write(const Session *session, Span span, const uint16_t *before, Span exempt) {
    c25_peek_words(session->core, span.first, span.count, session->words);
    for (uint32_t i = 0; i < span.count; i++) {
        Address address = address_in(span, i);
        if (session->words[i] != before[i] && !span_holds(exempt, address) && !may_write(session, address) &&
            (address.space != C25_D || address.address != TIMER)) {
            return arena_printf(session->arena, "writes to %s, which the header does not allow",
                                place_name(session, address));
        }
    }
    return NULL;
}

/* ---- Playing */

static void give_inputs(Session *session, unsigned round) {
    if (round % NOTE_ROUNDS == 0) {
        set_variable(session, DSPKIT_VOICE_STEP, next_noise(&session->given_noise) & INT16_MAX);
        set_variable(session, DSPKIT_VOICE_VELOCITY, next_noise(&session->given_noise) & INT16_MAX);
    }
    set_variable(session, DSPKIT_VOICE_GATE, round % NOTE_ROUNDS < HELD_ROUNDS);
    set_variable(session, DSPKIT_VOICE_STRIKES, round / NOTE_ROUNDS + 1);
    set_variable(session, DSPKIT_VOICE_INPUT, next_noise(&session->given_noise));
    for (size_t i = 0; i < session->arguments->count; i++) {
        const DspkitVoiceArgument *argument = &session->arguments->items[i];
        if (argument->kind == DSPKIT_VOICE_VARIABLES && !argument->is_written) {
            fill(session, session->probe->arguments[i], &session->given_noise);
        }
    }
}

static void digest_results(Session *session, DspkitVoiceArgumentKind kind) {
    for (size_t i = 0; i < session->arguments->count; i++) {
        Span span = session->probe->arguments[i];
        for (uint32_t k = 0; session->arguments->items[i].kind == kind && k < span.count; k++) {
            session->results = session->results * 1000003U + word_at(session->core, address_in(span, k));
        }
    }
}

static const Span voice_page = {{C25_D, PROBE_PAGE}, C25_PAGE_SIZE};

static const char *run_part(Session *session, DspkitVoicePart part, CostRange *range) {
    for (size_t i = 0; i < COUNT_OF(scratches); i++) {
        set_variable(session, scratches[i], next_noise(&session->stray_noise));
    }
    voice_probe_scramble(session->probe, session->stray_noise);
    const uint16_t *before = snapshot(session, voice_page);
    uint64_t cycles = 0;
    const char *breach = voice_probe_run(session->probe, part, &cycles);
    if (breach == NULL) {
        breach = stray_write(session, voice_page, before, (Span){{C25_D, PROBE_VOICE + scratches[part]}, 1});
    }
    range->fewest = cycles < range->fewest ? cycles : range->fewest;
    range->most = cycles > range->most ? cycles : range->most;
    digest_results(session, DSPKIT_VOICE_VARIABLES);
    return breach != NULL ? arena_printf(session->arena, "%s %s", part_titles[part], breach) : NULL;
}

static const char *play(Session *session, CostRange cycles[PROBE_CODE_PARTS]) {
    fill_memory(session);
    const uint16_t *before[C25_SPACE_COUNT];
    for (SpaceId space = 0; space < (SpaceId)C25_SPACE_COUNT; space++) {
        before[space] = snapshot(session, whole_space(space));
    }
    const char *breach = NULL;
    for (unsigned round = 0; round < ROUNDS && breach == NULL; round++) {
        give_inputs(session, round);
        for (size_t part = 0; part < PROBE_CODE_PARTS && breach == NULL; part++) {
            breach = run_part(session, (DspkitVoicePart)part, &cycles[part]);
        }
    }
    for (SpaceId space = 0; space < (SpaceId)C25_SPACE_COUNT && breach == NULL; space++) {
        const char *write = stray_write(session, whole_space(space), before[space], voice_page);
        breach = write != NULL ? arena_printf(session->arena, "it %s", write) : NULL;
    }
    digest_results(session, DSPKIT_VOICE_TABLE);
    return breach;
}

const char *voice_exercise(Arena *arena, VoiceProbe *probe, const VoiceArguments *arguments,
                           CostRange cycles[PROBE_CODE_PARTS]) {
    uint16_t *words = ARENA_ARRAY(arena, uint16_t, C25_MEMORY_SIZE);
    Session first = {arena, probe, probe->machine->core, arguments, words, .given_noise = 1, .stray_noise = 2};
    Session second = first;
    second.stray_noise++;
    const char *breach = play(&first, cycles);
    if (breach == NULL) {
        breach = play(&second, cycles);
    }
    if (breach == NULL && first.results != second.results) {
        return "its result depends on memory outside its arguments' extents, or on a register or a scratch variable "
               "that it has not set";
    }
    return breach;
}
