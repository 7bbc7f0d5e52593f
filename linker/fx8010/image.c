/* The image of a rack: the instructions in use, the first words of registers, taps and tables, the names of all of
 * them, and the panel. */
#include "effect/object_form.h"
#include "effect/panel.h"
#include "linker/fx8010/rack.h"
#include "linker/merge.h"
#include "rack/contents.h"

typedef struct {
    Merger merger;
    const FxMap *map;
    uint64_t code[FX_MOST_INSTRUCTIONS]; /* only the rack's own */
    uint64_t registers[FX_TAP_CONTROLS + FX_MOST_TAPS];
    FxPanel panel;
    Table names;         /* that have a symbol; the first to ask has it */
    VECTOR(Symbol) bare; /* every named register, without its program's name */
} Builder;

static Section *add_section(Builder *builder, const char *name, SpaceId space, size_t address) {
    return object_add_section(builder->merger.arena, builder->merger.result, name,
                              (Location){space, true, (uint32_t)address});
}

/* A section for each run of words that are not absent. */
static void add_runs(Builder *builder, const char *name, SpaceId space, const uint64_t *words, size_t count) {
    Section *section = NULL;
    for (size_t i = 0; i < count; i++) {
        if (words[i] == WORD_ABSENT) {
            section = NULL;
            continue;
        }
        section = section != NULL ? section : add_section(builder, name, space, i);
        section_set_word(builder->merger.arena, section, section->size, words[i]);
    }
}

/* ---- A program */

static void add_code(Builder *builder, const Racked *racked) {
    Section section = merge_section(&builder->merger, &racked->module->pieces[FX_CODE_SECTION].section);
    section.name = racked->name;
    section.run = section.load = (Location){FX_P, true, racked->program->slot};
    if (section.size > 0) {
        fx_program_words(racked->program, section.words.items);
        VECTOR_PUSH(builder->merger.arena, builder->merger.result->sections, section);
    }
}

static void add_table(Builder *builder, const Racked *racked, size_t index) {
    Arena *arena = builder->merger.arena;
    const FxLine *line = &racked->program->plan->effect->lines.items[index];
    Section *section = add_section(builder, arena_printf(arena, "%s.%s", racked->name, line->name), FX_T,
                                   fx_program_line_address(racked->program, index));
    section->source = merge_source(&builder->merger, line->source);
    for (uint32_t i = 0; i < racked->program->plan->lines[index].words; i++) {
        section_set_word(arena, section, i, i < line->stored.count ? line->stored.items[i] : 0);
    }
}

static void add_symbol(Builder *builder, Symbol symbol) {
    Arena *arena = builder->merger.arena;
    TableEntry *entry = table_enter(arena, &builder->names, text_of(symbol.name));
    if (entry->value == NULL) {
        entry->value = builder;
        VECTOR_PUSH(arena, builder->merger.result->symbols, symbol);
    }
}

static void name_register(Builder *builder, const Racked *racked, size_t index) {
    Arena *arena = builder->merger.arena;
    const FxPlan *plan = racked->program->plan;
    const FxRegister *reg = &plan->effect->registers.items[index];
    uint16_t address = fx_program_address(racked->program, index);
    Symbol symbol = {reg->name, SYMBOL_CONSTANT, .space = FX_G, .value = number_integer(address),
                     .source = merge_source(&builder->merger, reg->source)};
    VECTOR_PUSH(arena, builder->bare, symbol);
    symbol.name = arena_printf(arena, "%s.%s", racked->name, reg->name);
    symbol.is_global = true;
    add_symbol(builder, symbol);
    if (fx_plan_is_settable(plan, index)) {
        VECTOR_PUSH(arena, builder->panel.knobs, (FxKnob){symbol.name, address, reg->scale, reg->kind == FX_CONTROL});
    }
}

static void count_input(Builder *builder, FxJack source) {
    if (source.kind == FX_CHANNEL && source.index >= builder->panel.input_count) {
        builder->panel.input_count = (unsigned)source.index + 1;
    }
}

static void add_program(Builder *builder, const Racked *racked) {
    const FxProgram *program = racked->program;
    const FxEffect *effect = program->plan->effect;
    merge_module(&builder->merger, racked->module);
    add_code(builder, racked);
    for (size_t i = 0; i < effect->registers.count; i++) {
        uint16_t address = program->registers[i].address;
        uint32_t word = 0;
        if (fx_program_first_word(program, i, &word) &&
            (word != 0 || !fx_range_holds(builder->map->outputs, address))) {
            builder->registers[address] = word;
        }
        if (*effect->registers.items[i].name != '\0') {
            name_register(builder, racked, i);
        }
        count_input(builder, program->registers[i].source);
    }
    for (size_t i = 0; i < effect->taps.count; i++) {
        builder->registers[FX_TAP_CONTROLS + program->taps[i]] = fx_program_tap_control(program, i);
    }
    for (size_t i = 0; i < effect->lines.count; i++) {
        if (effect->lines.items[i].is_table && program->plan->lines[i].words > 0) {
            add_table(builder, racked, i);
        }
    }
}

/* ---- The whole */

/* A name is unique if it always means one address, as that of a mix register does. */
static void add_bare_names(Builder *builder) {
    Table firsts = {0};
    Table shared = {0};
    VECTOR_EACH (Symbol, symbol, builder->bare) {
        TableEntry *entry = table_enter(builder->merger.arena, &firsts, text_of(symbol->name));
        entry->value = entry->value != NULL ? entry->value : symbol;
        if (((const Symbol *)entry->value)->value.integer != symbol->value.integer) {
            table_enter(builder->merger.arena, &shared, entry->key)->value = symbol;
        }
    }
    VECTOR_EACH (const Symbol, symbol, builder->bare) {
        if (table_get(&shared, text_of(symbol->name)) == NULL) {
            add_symbol(builder, *symbol);
        }
    }
}

Object *build_rack_image(const RackLink *link) {
    Arena *arena = link->linker->arena;
    Object *image = object_new(arena, link->linker->chip, true);
    Builder *builder = ARENA_NEW(arena, Builder);
    builder->merger = (Merger){arena, .result = image};
    builder->map = link->rack->map;
    memset(builder->code, 0xff, sizeof builder->code); /* WORD_ABSENT */
    memset(builder->registers, 0xff, sizeof builder->registers);
    VECTOR_EACH (const Racked, racked, link->programs) {
        add_program(builder, racked);
    }
    fx_rack_own_words(link->rack, builder->code);
    add_runs(builder, ".rack", FX_P, builder->code, COUNT_OF(builder->code));
    add_runs(builder, ".registers", FX_G, builder->registers, COUNT_OF(builder->registers));
    add_bare_names(builder);
    VECTOR_EACH (const Racked, racked, link->programs) {
        add_symbol(builder,
                   (Symbol){racked->name, SYMBOL_CONSTANT, true, FX_P, .value = number_integer(racked->program->slot)});
    }
    for (unsigned i = 0; i < builder->map->outputs.count; i++) {
        FxJack source = link->rack->outlets[i].source;
        builder->panel.output_count = source.kind != FX_NOWHERE ? i + 1 : builder->panel.output_count;
        count_input(builder, source);
    }
    image->resources = fx_panel_encode(arena, &builder->panel);
    return image;
}
