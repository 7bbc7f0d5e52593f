/* What a script's assignments mean for effects. One to a program's input or the chip's output is a patch; one to a
 * control gives its first value. If nothing is patched, the programs stand side by side. */
#include "effect/quantity.h"
#include "linker/fx8010/rack.h"

/* What a name stands for. */
typedef struct {
    enum { IS_SOURCE, IS_SINK, IS_SETTABLE, IS_OTHER } role;
    FxJack jack;
} Meaning;

bool is_name_within(const char *name, const char *program) {
    size_t length = strlen(program);
    return strlen(name) > length && name[length] == '.' && text_is_ignoring_case((Text){name, length}, program);
}

/* ---- Names */

static bool is_channel(const char *name, const char *prefix, uint64_t *number) {
    size_t length = strlen(prefix);
    return strlen(name) > length && text_is_ignoring_case((Text){name, length}, prefix) &&
           text_to_unsigned(text_of(name + length), 10, number);
}

static Meaning meaning_of_register(FxProgram *program, size_t index) {
    FxRegisterKind kind = program->plan->effect->registers.items[index].kind;
    Meaning meaning = {fx_plan_is_settable(program->plan, index) ? IS_SETTABLE : IS_OTHER, fx_port(program, index)};
    if (kind == FX_INPUT || kind == FX_OUTPUT) {
        meaning.role = kind == FX_INPUT ? IS_SINK : IS_SOURCE;
    }
    return meaning;
}

static void report_unknown(const RackLink *link, ScriptName name, const Racked *within) {
    Linker *linker = link->linker;
    if (within != NULL) {
        report_error(linker->diagnostics, &name.place, "'%s' has no '%s'; its ports and controls are %s", within->name,
                     name.text + strlen(within->name) + 1, fx_plan_names(linker->arena, within->program->plan));
        return;
    }
    Buffer programs = buffer_new(linker->arena);
    VECTOR_EACH (const Racked, racked, link->programs) {
        buffer_printf(&programs, "%s%s", racked == link->programs.items ? "" : ", ", racked->name);
    }
    const FxMap *map = link->rack->map;
    report_error(linker->diagnostics, &name.place,
                 "'%s' is none of in0 to in%d, out0 to out%d, and PROGRAM.NAME; the programs are %s", name.text,
                 map->inputs.count - 1, map->outputs.count - 1, buffer_string(&programs));
}

/* False after an error. */
static bool look_up(const RackLink *link, ScriptName name, Meaning *meaning) {
    const FxMap *map = link->rack->map;
    uint64_t number = 0;
    if (is_channel(name.text, "in", &number) && number < map->inputs.count) {
        *meaning = (Meaning){IS_SOURCE, fx_channel(number)};
        return true;
    }
    if (is_channel(name.text, "out", &number) && number < map->outputs.count) {
        *meaning = (Meaning){IS_SINK, fx_channel(number)};
        return true;
    }
    const Racked *within = NULL;
    VECTOR_EACH (const Racked, racked, link->programs) {
        size_t index = 0;
        if (!is_name_within(name.text, racked->name)) {
            continue;
        }
        within = racked;
        if (fx_plan_find(racked->program->plan, name.text + strlen(racked->name) + 1, &index)) {
            *meaning = meaning_of_register(racked->program, index);
            return true;
        }
    }
    report_unknown(link, name, within);
    return false;
}

/* ---- Assignments */

static void patch(RackLink *link, const ScriptSetting *setting, FxJack sink) {
    Diagnostics *diagnostics = link->linker->diagnostics;
    Meaning source = {.role = IS_OTHER};
    if (fx_rack_source_of(link->rack, sink).kind != FX_NOWHERE) {
        report_error(diagnostics, &setting->target.place,
                     "'%s' is patched twice; it takes one source, so a sum needs a mixer", setting->target.text);
        return;
    }
    bool is_silence = setting->kind == SETTING_NUMBER && strcmp(setting->value.text, "0") == 0;
    if (is_silence || (setting->kind == SETTING_NAME && !look_up(link, setting->value, &source))) {
        return;
    }
    if (source.role != IS_SOURCE || setting->is_negated) {
        report_error(diagnostics, &setting->value.place,
                     "'%s' takes just one output of a program, one input of the chip, or 0", setting->target.text);
        return;
    }
    fx_rack_note_patch(link->rack, sink, source.jack);
}

/* Integers are spelled as anywhere in a script, and all else as in the effects' language. Returns NULL, or the fault.
 */
static const char *read_value(Arena *arena, const ScriptSetting *setting, FxQuantity *quantity) {
    const char *text = setting->value.text;
    bool is_bare_fraction = setting->kind == SETTING_NAME && text[0] == '.' && is_digit(text[1]);
    if (setting->kind != SETTING_NUMBER && !is_bare_fraction) {
        return "it takes just one number, such as 0.5, 250msec or -6dB";
    }
    int64_t integer = 0;
    unsigned base = script_number_value(text_of(text), &integer);
    if (base != 0) {
        text = arena_printf(arena, base == 16 ? "0x%llx" : "%llu", (unsigned long long)integer);
    }
    return fx_quantity_read(arena, text_of(arena_printf(arena, "%s%s", setting->is_negated ? "-" : "", text)),
                            quantity);
}

static void set(const RackLink *link, const ScriptSetting *setting, FxJack target) {
    Arena *arena = link->linker->arena;
    FxScale scale = target.program->plan->effect->registers.items[target.index].scale;
    FxQuantity quantity = {0};
    const char *fault = read_value(arena, setting, &quantity);
    if (fault == NULL) {
        fault = fx_quantity_word(arena, quantity, scale, &target.program->registers[target.index].value);
    }
    if (fault != NULL) {
        report_error(link->linker->diagnostics, &setting->value.place, "cannot set '%s': %s", setting->target.text,
                     fault);
    }
}

/* Returns whether it is a patch. */
static bool assign(RackLink *link, const ScriptSetting *setting) {
    Meaning target = {0};
    if (!look_up(link, setting->target, &target)) {
        return true;
    }
    if (target.role == IS_SINK) {
        patch(link, setting, target.jack);
    } else if (target.role == IS_SETTABLE) {
        set(link, setting, target.jack);
    } else {
        report_error(link->linker->diagnostics, &setting->target.place, "'%s' cannot be assigned: it %s",
                     setting->target.text,
                     target.role == IS_SOURCE ? "is a source, which stands on the right"
                                              : "is no port, no control, and no register that keeps its value");
    }
    return target.role != IS_SETTABLE;
}

static void patch_side_by_side(RackLink *link, FxRegisterKind kind) {
    bool is_input = kind == FX_INPUT;
    size_t limit = is_input ? link->rack->map->inputs.count : link->rack->map->outputs.count;
    size_t count = 0;
    VECTOR_EACH (const Racked, racked, link->programs) {
        const FxEffect *effect = racked->program->plan->effect;
        for (size_t i = 0; i < effect->registers.count; i++) {
            if (effect->registers.items[i].kind == kind && count++ < limit) {
                const FxJack port = fx_port(racked->program, i);
                const FxJack channel = fx_channel(count - 1);
                fx_rack_note_patch(link->rack, is_input ? port : channel, is_input ? channel : port);
            }
        }
    }
    if (count > limit) {
        report_error(link->linker->diagnostics, NULL,
                     "side by side, the programs need %zu %s, and the chip has %zu; patch them in a script", count,
                     is_input ? "inputs" : "outputs", limit);
    }
}

void patch_and_set(RackLink *link) {
    bool is_patched = false;
    VECTOR_EACH (const ScriptSetting, setting, link->linker->script->settings) {
        is_patched |= assign(link, setting);
    }
    if (!is_patched) {
        patch_side_by_side(link, FX_INPUT);
        patch_side_by_side(link, FX_OUTPUT);
    }
}
