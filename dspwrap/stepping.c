/* Registers by their names, and a run that ends at an address. */
#include "dspwrap/stepping.h"

static size_t register_index(const Core *core, const char *name) {
    Text wanted = text_of(name);
    size_t index = 0;
    while (!text_is_ignoring_case(wanted, core->class->registers[index].name)) {
        index++;
    }
    return index;
}

uint64_t register_value(Core *core, const char *name) {
    return core->class->get_register(core, register_index(core, name));
}

void register_set(Core *core, const char *name, uint64_t value) {
    core->class->set_register(core, register_index(core, name), value);
}

void register_set_bits(Core *core, const char *name, uint64_t mask, uint64_t value) {
    size_t index = register_index(core, name);
    core->class->set_register(core, index, (core->class->get_register(core, index) & ~mask) | (value & mask));
}

const char *run_to_address(Core *core, uint32_t address, uint64_t most_clocks) {
    uint64_t limit = core->clocks + most_clocks;
    while (core->class->get_register(core, CORE_PC) != address) {
        Stop stop = core->class->step(core, limit);
        if (stop == STOP_FAULTED) {
            return core->fault;
        }
        if (stop != STOP_PAUSED || core->clocks >= limit) {
            return "does not come to its end";
        }
    }
    return NULL;
}
