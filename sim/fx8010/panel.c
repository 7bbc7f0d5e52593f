/* The controls of a rack's image. A knob is a word of G memory, and its scale is an FxScale. */
#include "sim/panel.h"

#include "effect/panel.h"
#include "effect/quantity.h"
#include "sim/fx8010/core.h"

static Panel read_panel(Arena *arena, Diagnostics *diagnostics, const Object *image, const char *path) {
    FxPanel stored;
    fx_panel_of_image(arena, diagnostics, image, path, &stored);
    Panel panel = {.input_count = stored.input_count, .output_count = stored.output_count};
    VECTOR_EACH (const FxKnob, knob, stored.knobs) {
        VECTOR_PUSH(arena, panel.knobs, (Knob){knob->name, {FX_G, knob->address}, knob->is_control, &knob->scale});
    }
    return panel;
}

static FxScale scale_of(const Knob *knob) {
    return *(const FxScale *)knob->scale;
}

static const char *describe(Arena *arena, const Knob *knob, uint64_t word) {
    FxScale scale = scale_of(knob);
    return arena_printf(arena, "is %s, and goes from %s to %s", fx_word_text(arena, scale, (int32_t)word),
                        fx_word_text(arena, scale, scale.least), fx_word_text(arena, scale, scale.most));
}

static bool has_unit(Arena *arena, Address address, Text value) {
    FxQuantity quantity = {0};
    return address.space == FX_G && fx_quantity_read(arena, value, &quantity) == NULL && quantity.unit != FX_FRACTION &&
           quantity.unit != FX_INTEGER;
}

static const char *convert(Arena *arena, const Knob *knob, Text value, uint64_t *word) {
    FxQuantity quantity = {0};
    const char *fault = fx_quantity_read(arena, value, &quantity);
    if (fault != NULL) {
        return fault;
    }
    int32_t fitted = 0;
    fault = fx_quantity_word(arena, quantity, knob != NULL ? scale_of(knob) : fx_full_scale(quantity.unit), &fitted);
    *word = (uint32_t)fitted;
    return fault;
}

const PanelClass fx_panel_class = {.read = read_panel, .describe = describe, .has_unit = has_unit, .convert = convert};
