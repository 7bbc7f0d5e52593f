/* An effect's declarations as a table, a kind at a time. */
#include "objtools/fx8010/effect.h"

#include <inttypes.h>

#include "effect/object_form.h"
#include "effect/quantity.h"

static void write_line(Arena *arena, const FxLine *line, Buffer *out) {
    static const char *const tanks[FX_TANK_CHOICES] = {"", ", internal", ", external"};
    buffer_printf(out, "%-8s %-7s %s: %" PRIu32 " words%s\n", line->is_table ? "table" : "delay", "-",
                  printable(arena, line->name), line->size, tanks[line->tank]);
}

static const char *details(Arena *arena, const FxEffect *effect, const FxRegister *reg) {
    if (reg->kind == FX_CONTROL) {
        return arena_printf(arena, ": %s, from %s to %s", fx_word_text(arena, reg->scale, reg->value),
                            fx_word_text(arena, reg->scale, reg->scale.least),
                            fx_word_text(arena, reg->scale, reg->scale.most));
    }
    if (reg->kind == FX_TAP_DATA) {
        const FxTap *tap = &effect->taps.items[reg->tap];
        return arena_printf(arena, ": %s %s at %" PRIu32, tap->is_write ? "writes" : "reads",
                            printable(arena, effect->lines.items[tap->line].name), tap->offset);
    }
    return "";
}

static void write_registers(const View *view, const FxEffect *effect, FxRegisterKind kind, const char *heading,
                            Buffer *out) {
    const Location first = {FX_G, true, effect->map->registers.first};
    for (uint32_t i = 0; i < effect->registers.count; i++) {
        const FxRegister *reg = &effect->registers.items[i];
        if (reg->kind == kind) {
            buffer_printf(out, "%-8s %-7s %s%s\n", heading, location_text(view, first, i),
                          *reg->name != '\0' ? printable(view->arena, reg->name) : "-",
                          details(view->arena, effect, reg));
        }
    }
}

const char *effect_declarations_text(const View *view, Diagnostics *diagnostics, const char *path) {
    const FxEffect *effect = fx_effect_from_object(view->arena, diagnostics, view->object, path);
    if (effect == NULL) {
        return NULL;
    }
    Buffer out = buffer_new(view->arena);
    buffer_printf(&out, "\nkind     address name\n");
    write_registers(view, effect, FX_INPUT, "input", &out);
    write_registers(view, effect, FX_OUTPUT, "output", &out);
    write_registers(view, effect, FX_CONTROL, "control", &out);
    write_registers(view, effect, FX_MIX, "mix", &out);
    VECTOR_EACH (const FxLine, line, effect->lines) {
        write_line(view->arena, line, &out);
    }
    write_registers(view, effect, FX_TAP_DATA, "tap", &out);
    return buffer_string(&out);
}
