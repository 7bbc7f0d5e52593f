/* The call stands in an ordinary program of the package, between labels that the probe runs from and to. */
#include "dspwrap/dsp56001/probe.h"

#include "asm56k/asm56k.h"
#include "dspwrap/stepping.h"

enum { CLOCK_LIMIT = 20 * 1000 * 1000, BUS_CONTROL = 0xfffe };

static const char program[] = " include '%s_macros'\n"
                              " beg_%s 'probe'\n"
                              "probe_top pkg_point_at_arguments\n"
                              "probe_start %s %s\n"
                              "probe_end stop\n"
                              " org x:\n"
                              "probe_x\n"
                              " org y:\n"
                              "probe_y\n"
                              " org l:\n"
                              "probe_l\n"
                              " org p:\n"
                              " end_%s 'probe'\n";
enum { LINE_OF_THE_CALL = 4 };

static uint32_t address_of(const Machine *machine, const char *name) {
    return (uint32_t)object_symbol_value(machine->image, machine_symbol(machine, text_of(name))).integer;
}

static bool is_from_the_call(const Object *image, SourceRef source, uint32_t line) {
    bool is_expanded = source.call != 0;
    while (source.call != 0) {
        source = image->calls.items[source.call - 1].site;
    }
    return is_expanded && source.file == 0 && source.line == line;
}

static uint32_t count_words(const Object *image) {
    uint32_t words = 0;
    VECTOR_EACH (const Section, section, image->sections) {
        for (uint32_t offset = 0; section->run.space == D56_P && offset < section->words.count; offset++) {
            words += is_from_the_call(image, section_source_at(section, offset), LINE_OF_THE_CALL);
        }
    }
    return words;
}

/* Arguments are the labels that new_xarg and its kin make, which they do in the order of their addresses. */
static bool is_argument(const Object *image, const Symbol *symbol, uint32_t line) {
    bool is_allocated = false;
    for (SourceRef source = symbol->source; source.call != 0; source = image->calls.items[source.call - 1].site) {
        is_allocated |= strcmp(image->calls.items[source.call - 1].macro, "pkg_open_argument") == 0;
    }
    return is_allocated && symbol->kind == SYMBOL_IN_SECTION && is_from_the_call(image, symbol->source, line);
}

MemoryArguments memory_arguments_of(Arena *arena, const Object *object, uint32_t line_of_the_call) {
    MemoryArguments arguments = {0};
    for (SpaceId space = D56_X; space <= (SpaceId)D56_L; space++) {
        VECTOR_EACH (const Symbol, symbol, object->symbols) {
            if (symbol->space == space && is_argument(object, symbol, line_of_the_call)) {
                const char *instance = strstr(symbol->name, "_1_");
                const char *last_part = instance != NULL ? instance + strlen("_1") : strrchr(symbol->name, '_');
                Address address = {space, (uint32_t)object_symbol_value(object, symbol).integer};
                VECTOR_PUSH(arena, arguments,
                            (MemoryArgument){last_part != NULL ? last_part + 1 : symbol->name, symbol->name, address});
            }
        }
    }
    return arguments;
}

void probe_start_up(Probe *probe) {
    enum { DATA_ROMS = 4 };
    machine_poke(probe->machine, (Address){D56_X, BUS_CONTROL}, 0);
    probe_set(probe, "omr", DATA_ROMS);
}

void probe_fill_with_noise(Probe *probe, uint32_t first, uint32_t *seed) {
    Core *core = probe->machine->core;
    for (uint32_t address = first; address < first + PROBE_ON_CHIP_END - PROBE_ON_CHIP; address++) {
        *seed = *seed * 1664525U + 1013904223U;
        uint64_t noise = (uint64_t)*seed * 0x10dcd >> 4;
        word_put(core, (Address){D56_X, address}, (uint32_t)(noise >> D56_WORD_BITS & low_bits(D56_WORD_BITS)));
        word_put(core, (Address){D56_Y, address}, (uint32_t)(noise & low_bits(D56_WORD_BITS)));
    }
}

Core *probe_core_new(Arena *arena) {
    return core_class_of(&dsp56001_chip)->create(arena, board_bare(&dsp56001_chip));
}

Probe *probe_on_core(Arena *arena, Diagnostics *diagnostics, const ProbeRequest *request, Core *core) {
    const char *kind = request->is_array_macro ? "ap" : "orch";
    Text source = text_of(arena_printf(arena, program, request->is_array_macro ? "ap" : "music", kind, request->macro,
                                       request->arguments, kind));
    AsmOptions options = request->where;
    options.source = CALL_SOURCE;
    options.source_text = &source;
    options.is_absolute = true;
    const Object *image = asm56k_assemble(arena, diagnostics, &options).object;
    if (image == NULL) {
        return NULL;
    }
    Machine *machine = machine_of_core(arena, diagnostics, core, image);
    if (machine == NULL) {
        return NULL;
    }
    if (machine_symbol(machine, text_of("probe_l")) == NULL) {
        report_error(diagnostics, NULL, "'%s' ends the source, or its file does", request->macro);
        return NULL;
    }
    Probe *probe = ARENA_NEW(arena, Probe);
    *probe = (Probe){machine,
                     .words = count_words(image),
                     .top = address_of(machine, "probe_top"),
                     .start = address_of(machine, "probe_start"),
                     .end = address_of(machine, "probe_end"),
                     .past_arguments = {[D56_X] = address_of(machine, "probe_x"),
                                        [D56_Y] = address_of(machine, "probe_y"),
                                        [D56_L] = address_of(machine, "probe_l")}};
    probe->arguments = memory_arguments_of(arena, image, LINE_OF_THE_CALL);
    probe_start_up(probe);
    return probe;
}

Probe *probe_new(Arena *arena, Diagnostics *diagnostics, const ProbeRequest *request) {
    return probe_on_core(arena, diagnostics, request, probe_core_new(arena));
}

uint64_t probe_get(const Probe *probe, const char *name) {
    return register_value(probe->machine->core, name);
}

void probe_set(Probe *probe, const char *name, uint64_t value) {
    register_set(probe->machine->core, name, value);
}

void probe_enter(Probe *probe) {
    Core *core = probe->machine->core;
    core->class->set_register(core, CORE_PC, probe->top);
    while (core->class->get_register(core, CORE_PC) != probe->start) {
        core->class->step(core, NEVER);
    }
}

const char *probe_run(Probe *probe, uint64_t *clocks) {
    enum { STOP_CLOCKS = 2 };
    Core *core = probe->machine->core;
    uint64_t before = core->clocks;
    Stop stop = core->class->run(core, before + CLOCK_LIMIT);
    *clocks = core->clocks - before - STOP_CLOCKS;
    if (stop == STOP_FAULTED) {
        return core->fault;
    }
    if (stop == STOP_HALTED) {
        return core->last_address == probe->end ? NULL : "it halts the chip";
    }
    return "it does not come to its end";
}
