/* The map of a rack: what is used and left, where each program and line went, the patches, and the names. */
#include <inttypes.h>

#include "linker/fx8010/rack.h"
#include "rack/contents.h"

static void write_resources(const FxRack *rack, Buffer *out) {
    buffer_printf(out, "\nRESOURCES\n%10s %10s  %s\n", "used", "left", "name");
    for (FxResource resource = FX_INSTRUCTIONS; resource < FX_RESOURCE_COUNT; resource++) {
        buffer_printf(out, "%10" PRIu32 " %10" PRIu32 "  %s\n", fx_rack_used(rack, resource),
                      fx_rack_left(rack, resource), fx_resource_name(resource));
    }
}

static void write_programs(const RackLink *link, Buffer *out) {
    buffer_printf(out, "\nPROGRAMS\n%-10s %10s %6s  %-16s %s\n", "start", "words", "taps", "name", "from");
    VECTOR_EACH (const Racked, racked, link->programs) {
        const FxEffect *effect = racked->program->plan->effect;
        buffer_printf(out, "%-10s %10zu %6zu  %-16s %s\n", map_address_text(link->linker, FX_P, racked->program->slot),
                      effect->steps.count, effect->taps.count, racked->name, racked->module->name);
    }
}

static void write_lines(const RackLink *link, Buffer *out) {
    buffer_printf(out, "\nLINES\n%-10s %10s %6s  %-9s %-6s %s\n", "start", "words", "taps", "memory", "kind", "name");
    VECTOR_EACH (const Racked, racked, link->programs) {
        const FxProgram *program = racked->program;
        for (size_t i = 0; i < program->plan->effect->lines.count; i++) {
            const FxLine *line = &program->plan->effect->lines.items[i];
            FxLinePlan plan = program->plan->lines[i];
            if (plan.words > 0) {
                buffer_printf(out, "%-10s %10" PRIu64 " %6" PRIu32 "  %-9s %-6s %s.%s\n",
                              map_address_text(link->linker, FX_T, fx_program_line_address(program, i)), plan.words,
                              plan.taps, program->lines[i].tank == FX_INTERNAL ? "internal" : "external",
                              line->is_table ? "table" : "delay", racked->name, line->name);
            }
        }
    }
}

/* As a script would name it. */
static const char *jack_name(const RackLink *link, FxJack jack, const char *channel) {
    Arena *arena = link->linker->arena;
    VECTOR_EACH (const Racked, racked, link->programs) {
        if (jack.kind == FX_PORT && racked->program == jack.program) {
            return arena_printf(arena, "%s.%s", racked->name,
                                jack.program->plan->effect->registers.items[jack.index].name);
        }
    }
    return jack.kind == FX_CHANNEL ? arena_printf(arena, "%s%zu", channel, jack.index) : "0";
}

static void write_patch(const RackLink *link, FxJack sink, const char *remark, Buffer *out) {
    buffer_printf(out, "%-27s %s%s\n", jack_name(link, sink, "out"),
                  jack_name(link, fx_rack_source_of(link->rack, sink), "in"), remark);
}

static void write_patches(const RackLink *link, Buffer *out) {
    buffer_printf(out, "\nPATCHES\n%-27s %s\n", "to", "from");
    VECTOR_EACH (const Racked, racked, link->programs) {
        FxProgram *program = racked->program;
        for (size_t i = 0; i < program->plan->effect->registers.count; i++) {
            FxJack source = program->registers[i].source;
            bool is_late = source.kind == FX_PORT && source.program->slot > program->slot;
            if (program->plan->effect->registers.items[i].kind == FX_INPUT) {
                write_patch(link, fx_port(program, i), is_late ? ", a sample late" : "", out);
            }
        }
    }
    for (size_t i = 0; i < link->rack->map->outputs.count; i++) {
        const FxOutlet *outlet = &link->rack->outlets[i];
        if (outlet->source.kind != FX_NOWHERE) {
            write_patch(link, fx_channel(i), outlet->has_copy ? ", by a copy" : "", out);
        }
    }
}

void write_rack_map(const RackLink *link, const Object *image, Buffer *out) {
    write_map_heading(link->linker, out);
    write_resources(link->rack, out);
    write_programs(link, out);
    write_lines(link, out);
    write_patches(link, out);
    buffer_printf(out, "\nSYMBOLS\n%-21s %s\n", "value", "name");
    VECTOR_EACH (const Symbol, symbol, image->symbols) {
        if (symbol->is_global) {
            buffer_printf(out, "%-21s %s\n",
                          map_address_text(link->linker, symbol->space, (uint64_t)symbol->value.integer), symbol->name);
        }
    }
}
