/* A voice macro has a range of cycles for each part of its code. */
#include "dspwrap/tms320c25/measured_table.h"

#include <inttypes.h>

#include "dspwrap/measured_row.h"

static void add_rows(Buffer *out, const char *name, const VoiceTrial *trial) {
    static const char *const part_names[PROBE_CODE_PARTS] = {"sample", "control"};
    for (size_t part = 0; part < PROBE_CODE_PARTS; part++) {
        if (trial->words[part] > 0) {
            measured_row_add(
                out, (MeasuredRow){name, part_names[part], trial->words[part], trial->constants, trial->cycles[part]});
        }
    }
}

static const char *gist_of(Arena *arena, const VoiceMeasurements *measured) {
    static const char *const periods[PROBE_CODE_PARTS] = {"sample", "millisecond"};
    CostRange words = EMPTY_COST_RANGE;
    CostRange cycles[PROBE_CODE_PARTS] = {EMPTY_COST_RANGE, EMPTY_COST_RANGE};
    VECTOR_EACH (const VoiceTrial, trial, measured->trials) {
        uint32_t size = trial->words[DSPKIT_SAMPLE_CODE] + trial->words[DSPKIT_CONTROL_CODE];
        cost_range_widen(&words, size, size);
        for (size_t part = 0; part < PROBE_CODE_PARTS; part++) {
            cost_range_widen(&cycles[part], trial->cycles[part].fewest, trial->cycles[part].most);
        }
    }
    const char *gist = cost_range_amount(arena, words, "word");
    for (size_t part = 0; part < PROBE_CODE_PARTS; part++) {
        if (cycles[part].most > 0) {
            gist = arena_printf(arena, "%s, %s a %s", gist, cost_range_amount(arena, cycles[part], "cycle"),
                                periods[part]);
        }
    }
    return gist;
}

MeasuredText voice_measured_text(Arena *arena, const MacroFile *file, const VoiceMeasurements *measured) {
    static const char legend[] =
        "Program words, own variables, and cycles of 100 ns for a sample and for a millisecond,\n"
        "on the simulator with code and tables in external memory and no wait states.\n";
    if (measured->trials.count == 0) {
        return (MeasuredText){.failure = measured->failure};
    }
    Buffer table = buffer_new(arena);
    Buffer rows = buffer_new(arena);
    buffer_add_string(&table, "Words  Variables  Sample  Millisecond\n");
    VECTOR_EACH (const VoiceTrial, trial, measured->trials) {
        buffer_printf(&table, "%5" PRIu32 " %10" PRIu32 " %7s %12s%s%s\n",
                      trial->words[DSPKIT_SAMPLE_CODE] + trial->words[DSPKIT_CONTROL_CODE],
                      trial->words[DSPKIT_OWN_VARIABLES], cost_range_text(arena, trial->cycles[DSPKIT_SAMPLE_CODE]),
                      cost_range_text(arena, trial->cycles[DSPKIT_CONTROL_CODE]),
                      trial->constants[0] != '\0' ? "  " : "", trial->constants);
        add_rows(&rows, file->name, trial);
    }
    return (MeasuredText){measured->failure, text_of(legend), buffer_text(&table), buffer_text(&rows),
                          gist_of(arena, measured)};
}
