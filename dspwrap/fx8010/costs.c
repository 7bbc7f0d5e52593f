/* A program has no loops, so its costs are counted and need no run. */
#include "dspwrap/fx8010/costs.h"

#include <inttypes.h>

#include "dspwrap/claims.h"
#include "fxasm/needs.h"

enum { COST_INSTRUCTIONS, COST_REGISTERS, COST_CONSTANTS, COST_TEMPORARIES, COST_TAPS, COST_WORDS, COST_COUNT };

typedef struct {
    const char *heading;
    const char *singular;
    const char *plural;
    const char *stem; /* of the unit in a claim */
} CostName;

static const CostName names[COST_COUNT] = {
    [COST_INSTRUCTIONS] = {"Instructions", "instruction", "instructions", "instruction"},
    [COST_REGISTERS] = {"Registers", "register", "registers", "register"},
    [COST_CONSTANTS] = {"Constants", "constant", "constants", "constant"},
    [COST_TEMPORARIES] = {"Temporaries", "temporary", "temporaries", "temporar"},
    [COST_TAPS] = {"Taps", "tap", "taps", "tap"},
    [COST_WORDS] = {"Words", "word of delay memory", "words of delay memory", "word"},
};

typedef struct {
    uint64_t of[COST_COUNT];
} Costs;

static Costs costs_of(const FxEffect *effect) {
    const FxNeeds needs = fx_needs_of(effect);
    uint64_t own = fx_effect_count(effect, FX_STATIC) + fx_effect_count(effect, FX_CONTROL);
    uint64_t temporaries = fx_effect_count(effect, FX_TEMPORARY);
    return (Costs){{
        [COST_INSTRUCTIONS] = needs.of[FX_NEED_INSTRUCTIONS].needed,
        [COST_REGISTERS] = own,
        [COST_CONSTANTS] = needs.of[FX_NEED_REGISTERS].needed - own - temporaries - fx_effect_count(effect, FX_MIX),
        [COST_TEMPORARIES] = temporaries,
        [COST_TAPS] = needs.of[FX_NEED_TAPS].needed,
        [COST_WORDS] = needs.of[FX_NEED_WORDS].needed,
    }};
}

static const char *unit_of(const Costs *costs, size_t cost) {
    return costs->of[cost] == 1 ? names[cost].singular : names[cost].plural;
}

static const char *cost_text(Arena *arena, const Costs *costs, size_t cost) {
    return arena_printf(arena, "%" PRIu64 " %s", costs->of[cost], unit_of(costs, cost));
}

MeasuredText fx_costs_text(Arena *arena, const MacroFile *file, const FxEffect *effect) {
    const Costs costs = costs_of(effect);
    Buffer headings = buffer_new(arena);
    Buffer figures = buffer_new(arena);
    Buffer row = buffer_new(arena);
    buffer_add_string(&row, file->name);
    for (size_t i = 0; i < COST_COUNT; i++) {
        const char *gap = i > 0 ? "  " : "";
        buffer_printf(&headings, "%s%s", gap, names[i].heading);
        buffer_printf(&figures, "%s%*" PRIu64, gap, (int)strlen(names[i].heading), costs.of[i]);
        buffer_printf(&row, "\t%" PRIu64, costs.of[i]);
    }
    buffer_add_char(&row, '\n');
    const char *legend =
        arena_printf(arena,
                     "What %s takes of an %s.\n"
                     "Registers hold its controls and its state; each output may take one more.\n"
                     "Constants and temporaries are registers that it shares with other programs.\n"
                     "Words are of delay memory.\n",
                     macro_file_is_effect(file) ? "the effect" : "the template", effect->map->chip->name);
    const char *table = arena_printf(arena, "%s\n%s\n", buffer_string(&headings), buffer_string(&figures));
    const char *gist = arena_printf(arena, "%s, %s", cost_text(arena, &costs, COST_INSTRUCTIONS),
                                    cost_text(arena, &costs, COST_REGISTERS));
    return (MeasuredText){NULL, text_of(legend), text_of(table), buffer_text(&row), gist};
}

static bool always_applies(const ClaimLine *line) {
    (void)line;
    return true;
}

static bool read_figure(const ClaimLine *line, Text formula, double *value) {
    (void)line;
    uint64_t figure = 0;
    bool is_figure = text_to_unsigned(formula, 10, &figure);
    *value = (double)figure;
    return is_figure;
}

void fx_costs_check(const WrapJob *job, const FxEffect *effect) {
    const HeaderField *field = header_field(&job->file->header, HEADING_RESOURCES);
    const char *subject = macro_file_is_effect(job->file) ? "the effect" : "the template";
    const Costs costs = costs_of(effect);
    for (size_t i = 0; field != NULL && i < COST_COUNT; i++) {
        const ClaimUnit units[] = {{names[i].stem, 1}, {NULL, 0}};
        Claim claim = claim_read(job->arena, field, &(ClaimReader){units, always_applies, read_figure, .count = 1});
        const char *unit = unit_of(&costs, i);
        claim_holds(job->diagnostics, &claim, BOUND_BOTH, (Finding){subject, costs.of[i], costs.of[i], unit});
    }
}
