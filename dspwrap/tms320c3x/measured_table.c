/* A routine has one figure of cycles for each call. */
#include "dspwrap/tms320c3x/measured_table.h"

#include <inttypes.h>

#include "dspwrap/measured_row.h"

MeasuredText routine_measured_text(Arena *arena, const MacroFile *file, const RoutineMeasurements *measured) {
    static const char legend[] =
        "Program words, and cycles of 40 ns for one call on the simulated Tiger32, from an empty cache\n"
        "and with inputs from 0.01 to 0.49. All is in external memory with no wait states,\n"
        "but for what is best in internal RAM and fits there.\n";
    if (measured->trials.count == 0) {
        return (MeasuredText){.failure = measured->failure};
    }
    Buffer table = buffer_new(arena);
    Buffer rows = buffer_new(arena);
    CostRange words = EMPTY_COST_RANGE;
    buffer_add_string(&table, "Words    Cycles\n");
    VECTOR_EACH (const RoutineTrial, trial, measured->trials) {
        bool has_numbers = trial->numbers[0] != '\0';
        uint64_t cycles = trial->probed.cycles;
        cost_range_widen(&words, trial->words, trial->words);
        buffer_printf(&table, "%5" PRIu32 " %9" PRIu64 "%s%s\n", trial->words, cycles, has_numbers ? "  " : "",
                      trial->numbers);
        measured_row_add(&rows, (MeasuredRow){file->name, "call", trial->words, trial->numbers, {cycles, cycles}});
    }
    return (MeasuredText){measured->failure, text_of(legend), buffer_text(&table), buffer_text(&rows),
                          cost_range_amount(arena, words, "word")};
}
