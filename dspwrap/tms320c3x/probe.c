/* A call runs twice with the same inputs, and with different noise in all else that it has no right to: the registers,
 * its outputs, and the memory round its arrays. The results must be the same. */
#include "dspwrap/tms320c3x/probe.h"

#include <inttypes.h>

#include "dspwrap/stepping.h"
#include "isa/tms320c3x/chip.h"
#include "isa/tms320c3x/floats.h"
#include "sim/machine.h"

enum { CYCLE_LIMIT = 25 * 1000 * 1000, RUNS = 2, INPUT_SEED = 1, FLAGS = 0x7f, OVM = 0x80 };

const KeptState routine_kept_states[KEPT_STATES] = {
    {"DP", "dp", 0xff},        {"BK", "bk", UINT32_MAX}, {"SP", "sp", UINT32_MAX}, {"IE", "ie", UINT32_MAX},
    {"IOF", "iof", UINT8_MAX}, {"OVM", "st", OVM},       {"CE", "st", 0x800},      {"GIE", "st", 0x2000},
};

/* The last two must be kept, but a macro cannot know their values. */
static const char *const unknown_registers[] = {
    "r0",  "r1",  "r2",  "r3",  "r4",  "r5",  "r6", "r7", "ar0", "ar1", "ar2", "ar3",
    "ar4", "ar5", "ar6", "ar7", "ir0", "ir1", "rs", "re", "rc",  "bk",  "dp",
};

typedef struct {
    Arena *arena;
    const RoutineCall *call;
    Machine *machine;
    uint32_t *before[ROUTINE_MEMORIES]; /* each word, as the macro found it */
    uint64_t random;
} Probe;

static uint32_t next_random(Probe *probe) {
    probe->random = probe->random * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(probe->random >> 32);
}

/* Floats from 0.01 to 0.49 serve as samples, amplitudes, frequencies and phases alike. */
static uint32_t random_word(Probe *probe, bool is_integer) {
    uint64_t bits = next_random(probe) >> 24;
    if (!is_integer) {
        c3x_float_from_real(0.01 + 0.48 * next_random(probe) / UINT32_MAX, C3X_SINGLE, &bits);
    }
    return (uint32_t)bits;
}

static uint32_t peek(const Probe *probe, uint32_t address) {
    return word_at(probe->machine->core, (Address){C3X_M, address});
}

/* The words that arrays may lie in. */
static RoutineArray data_memory(size_t index) {
    RoutineArray memory = routine_memories[index];
    uint32_t skipped = index == 0 ? ROUTINE_PROGRAM_WORDS : 0;
    return (RoutineArray){memory.address + skipped, memory.count - skipped};
}

static void fill_memory(Probe *probe, unsigned run) {
    probe->random = INPUT_SEED + 1 + run;
    for (size_t index = 0; index < ROUTINE_MEMORIES; index++) {
        RoutineArray memory = data_memory(index);
        for (uint32_t i = 0; i < memory.count; i++) {
            /* Floats near 1, since a sum would lose a tiny one. */
            word_put(probe->machine->core, (Address){C3X_M, memory.address + i}, next_random(probe) >> 8);
        }
    }
    probe->random = INPUT_SEED;
    for (size_t index = 0; index < probe->call->routine->argument_count; index++) {
        const DspkitRoutineArgument *argument = &probe->call->routine->arguments[index];
        RoutineArray array = probe->call->arrays[index];
        for (uint32_t i = 0; routine_is_given(argument->role) && i < array.count; i++) {
            word_put(probe->machine->core, (Address){C3X_M, array.address + i},
                     random_word(probe, (argument->flags & DSPKIT_ROUTINE_INTEGERS) != 0));
        }
    }
    for (size_t index = 0; index < ROUTINE_MEMORIES; index++) {
        RoutineArray memory = data_memory(index);
        probe->before[index] = ARENA_ARRAY(probe->arena, uint32_t, memory.count);
        for (uint32_t i = 0; i < memory.count; i++) {
            probe->before[index][i] = peek(probe, memory.address + i);
        }
    }
}

static void fill_registers(Probe *probe, unsigned run) {
    Core *core = probe->machine->core;
    probe->random = INPUT_SEED + 1 + run;
    for (size_t i = 0; i < COUNT_OF(unknown_registers); i++) {
        register_set_bits(core, unknown_registers[i], UINT32_MAX, next_random(probe));
    }
    register_set_bits(core, "st", FLAGS | OVM, run == 0 ? 0 : FLAGS | OVM);
}

/* Returns NULL, or why the program did not get there. */
static const char *run_to(const Probe *probe, const char *label) {
    Core *core = probe->machine->core;
    const char *failure = run_to_address(core, routine_label(probe->call, label), CYCLE_LIMIT);
    return failure == NULL || failure == core->fault ? failure : arena_printf(probe->arena, "it %s", failure);
}

static const char *judge_write(const Probe *probe, uint32_t address) {
    const RoutineCall *call = probe->call;
    const char *nearest = NULL;
    for (size_t i = 0; i < call->routine->argument_count; i++) {
        const DspkitRoutineArgument *argument = &call->routine->arguments[i];
        RoutineArray array = call->arrays[i];
        if (address - array.address < array.count) {
            bool is_input = argument->role == DSPKIT_ROUTINE_INPUT;
            return is_input ? arena_printf(probe->arena, "it writes to the input '%s'", argument->name) : NULL;
        }
        nearest = routine_is_array(argument->role) && address == array.address + array.count ? argument->name : nearest;
    }
    return nearest != NULL ? arena_printf(probe->arena, "it writes past the end of '%s'", nearest)
                           : arena_printf(probe->arena, "it writes to %06" PRIX32 "h, which is in no array", address);
}

static const char *find_stray_write(const Probe *probe) {
    const char *stray = NULL;
    for (size_t index = 0; index < ROUTINE_MEMORIES; index++) {
        RoutineArray memory = data_memory(index);
        for (uint32_t i = 0; i < memory.count && stray == NULL; i++) {
            bool is_changed = peek(probe, memory.address + i) != probe->before[index][i];
            stray = is_changed ? judge_write(probe, memory.address + i) : NULL;
        }
    }
    return stray;
}

static const char *run_once(Probe *probe, unsigned run, Probed *probed) {
    Core *core = probe->machine->core;
    const char *failure = run_to(probe, ROUTINE_BEGIN);
    if (failure != NULL) {
        return failure;
    }
    fill_memory(probe, run);
    fill_registers(probe, run);
    uint64_t kept[KEPT_STATES];
    for (size_t i = 0; i < KEPT_STATES; i++) {
        kept[i] = register_value(core, routine_kept_states[i].core_name);
    }
    uint64_t start = core->clocks;
    failure = run_to(probe, ROUTINE_END);
    probed->cycles = core->clocks - start > probed->cycles ? core->clocks - start : probed->cycles;
    for (size_t i = 0; i < KEPT_STATES; i++) {
        uint64_t difference = kept[i] ^ register_value(core, routine_kept_states[i].core_name);
        probed->changed |= (difference & routine_kept_states[i].mask) != 0 ? 1U << i : 0;
    }
    return failure != NULL ? failure : find_stray_write(probe);
}

/* An updated array may have words that the macro leaves alone, but those were given, and so are the same too. */
static const char *compare_results(const Probe probes[RUNS]) {
    const RoutineCall *call = probes[0].call;
    for (size_t index = 0; index < call->routine->argument_count; index++) {
        RoutineArray array = call->arrays[index];
        for (uint32_t i = 0; routine_is_result(call->routine->arguments[index].role) && i < array.count; i++) {
            if (peek(&probes[0], array.address + i) != peek(&probes[1], array.address + i)) {
                return arena_printf(probes[0].arena,
                                    "word %" PRIu32
                                    " of '%s' is not written, or depends on something that is not given",
                                    i, call->routine->arguments[index].name);
            }
        }
    }
    return NULL;
}

const char *routine_probe(Arena *arena, Diagnostics *diagnostics, const RoutineCall *call, Probed *probed) {
    Board *board = arena_copy(arena, board_named("tiger32"), sizeof *board);
    board->allows_stray_reads = true; /* a loop may read ahead, as long as it does not use the word */
    Probe probes[RUNS];
    *probed = (Probed){0};
    for (unsigned run = 0; run < RUNS; run++) {
        probes[run] =
            (Probe){arena, call, .machine = machine_new(arena, diagnostics, &tms320c3x_chip, board, call->image)};
        const char *failure = probes[run].machine != NULL ? run_once(&probes[run], run, probed) : "it cannot be loaded";
        if (failure != NULL) {
            return failure;
        }
    }
    return compare_results(probes);
}
