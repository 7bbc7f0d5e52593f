/* A unit generator has one figure or range of clocks, for a tick. An array macro has one for each count. */
#include "dspwrap/dsp56001/measured_table.h"

#include <inttypes.h>

#include "dspwrap/measured_row.h"

static bool has_counts(const MacroFile *file) {
    return macro_file_is_array(file);
}

static const char *letters_of(const Variant *variant) {
    return variant->letters[0] != '\0' ? variant->letters : "-";
}

static void add_clocks(Buffer *out, const Timing *timing) {
    buffer_printf(out, " %9s",
                  timing != NULL ? cost_range_text(out->arena, (CostRange){timing->fewest, timing->most}) : "-");
}

/* NULL if the variant does not work with that count, though another may. */
static const Timing *timing_for(const Variant *variant, uint32_t count) {
    VECTOR_EACH (const Timing, timing, variant->timings) {
        if (timing->datum == count) {
            return timing;
        }
    }
    return NULL;
}

static Text measured_table(Arena *arena, const MacroFile *file, const Measurements *measured) {
    Buffer out = buffer_new(arena);
    buffer_printf(&out, "%-8s %6s", "Variant", "Words");
    VECTOR_EACH (const Timing, timing, measured->variants.items[0].timings) {
        if (has_counts(file)) {
            buffer_printf(&out, " %9s", arena_printf(arena, "n=%" PRIu32, timing->datum));
        }
    }
    buffer_add_string(&out, has_counts(file) ? "\n" : "    Clocks\n");
    VECTOR_EACH (const Variant, variant, measured->variants) {
        buffer_printf(&out, "%-8s %6" PRIu32, letters_of(variant), variant->words);
        if (has_counts(file)) {
            VECTOR_EACH (const Timing, heading, measured->variants.items[0].timings) {
                add_clocks(&out, timing_for(variant, heading->datum));
            }
        } else {
            const Timing extremes = variant_extremes(variant);
            add_clocks(&out, &extremes);
        }
        buffer_add_char(&out, '\n');
    }
    return buffer_text(&out);
}

static Text measured_rows(Arena *arena, const MacroFile *file, const Measurements *measured) {
    Buffer out = buffer_new(arena);
    VECTOR_EACH (const Variant, variant, measured->variants) {
        for (size_t i = 0; i < (has_counts(file) ? variant->timings.count : 1); i++) {
            Timing timing = has_counts(file) ? variant->timings.items[i] : variant_extremes(variant);
            const char *count = has_counts(file) ? arena_printf(arena, "%" PRIu32, timing.datum) : "";
            CostRange clocks = {timing.fewest, timing.most};
            measured_row_add(&out, (MeasuredRow){file->name, variant->letters, variant->words, count, clocks});
        }
    }
    return buffer_text(&out);
}

/* An array macro is summed up by its largest count. */
static const char *measured_gist(Arena *arena, const MacroFile *file, const Measurements *measured) {
    CostRange words = EMPTY_COST_RANGE;
    CostRange clocks = EMPTY_COST_RANGE;
    uint32_t count = VECTOR_LAST(measured->variants.items[0].timings).datum;
    VECTOR_EACH (const Variant, variant, measured->variants) {
        const Timing extremes = variant_extremes(variant);
        const Timing *timing = has_counts(file) ? timing_for(variant, count) : &extremes;
        cost_range_widen(&words, variant->words, variant->words);
        if (timing != NULL) {
            cost_range_widen(&clocks, timing->fewest, timing->most);
        }
    }
    const char *work = has_counts(file) ? arena_printf(arena, "for n=%" PRIu32, count) : "a tick";
    return arena_printf(arena, "%s, %s %s", cost_range_amount(arena, words, "word"),
                        cost_range_amount(arena, clocks, "clock"), work);
}

MeasuredText measured_text(Arena *arena, const MacroFile *file, const Measurements *measured) {
    MeasuredText text = {.failure = measured->failure, .rows = measured_rows(arena, file, measured)};
    if (measured->variants.count > 0) {
        text.legend = text_of(
            arena_printf(arena,
                         "Program words, and oscillator clocks %s, on the simulator with code and data on chip.\n"
                         "A variant has a letter for each memory space that the call chooses.\n",
                         has_counts(file) ? "for a count of n" : "for a tick"));
        text.table = measured_table(arena, file, measured);
        text.gist = measured_gist(arena, file, measured);
    }
    return text;
}
