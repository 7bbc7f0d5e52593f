/* A state is a list of items, each a register, a word of memory or the cycles. */
#include "tests/unit/core_state.h"

#include <inttypes.h>

#include "tests/unit/unit.h"
#include "tests/unit/vectors.h"

typedef struct {
    Text name;
    uint64_t value;
} Item;

static bool next_item(Text *state, Item *item) {
    Text word = text_next_word(state);
    const char *equals = word.length > 0 ? memchr(word.start, '=', word.length) : NULL;
    item->name = text_between(word.start, equals != NULL ? equals : word.start);
    return equals != NULL && text_to_unsigned(text_between(equals + 1, text_end(word)), 16, &item->value);
}

static bool is_memory(const Core *core, Text name, Address *address) {
    const char *colon = memchr(name.start, ':', name.length);
    uint64_t number = 0;
    if (colon == NULL || !text_to_unsigned(text_between(colon + 1, text_end(name)), 16, &number)) {
        return false;
    }
    *address = (Address){chip_space_named(core->class->chip, text_between(name.start, colon)), (uint32_t)number};
    return true;
}

static size_t register_index(const Core *core, Text name) {
    size_t index = 0;
    while (!text_is(name, core->class->registers[index].name)) {
        index++;
    }
    return index;
}

void set_state(Core *core, Text state) {
    Address address;
    for (Item item; next_item(&state, &item);) {
        if (is_memory(core, item.name, &address)) {
            core->class->poke(core, address, item.value);
        } else {
            core->class->set_register(core, register_index(core, item.name), item.value);
        }
    }
}

static uint64_t value_of(Core *core, Text name) {
    Address address;
    uint64_t word = UINT64_MAX;
    if (is_memory(core, name, &address)) {
        core->class->peek(core, address, &word);
        return word;
    }
    return text_is(name, "cycles") ? core->clocks : core->class->get_register(core, register_index(core, name));
}

void check_state(Core *core, Text state, Text label) {
    for (Item item; next_item(&state, &item);) {
        uint64_t found = value_of(core, item.name);
        if (found != item.value) {
            ck_abort_msg("%.*s: %.*s is %" PRIx64 ", not %" PRIx64, TEXT_ARGS(label), TEXT_ARGS(item.name), found,
                         item.value);
        }
    }
}

void expect(Core *core, const char *state) {
    check_state(core, text_of(state), text_of("the state"));
}

static bool mentions(Text state, Text name) {
    for (Item item; next_item(&state, &item);) {
        if (text_equal(item.name, name)) {
            return true;
        }
    }
    return false;
}

static Text unchanged_part(Core *core, Text before, Text after, const char *watched) {
    Text names = text_of(arena_printf(unit_arena, "%s %.*s", watched, TEXT_ARGS(before)));
    Buffer state = buffer_new(unit_arena);
    for (Item item; next_item(&names, &item);) {
        if (!mentions(after, item.name)) {
            buffer_printf(&state, "%.*s=%" PRIx64 " ", TEXT_ARGS(item.name), value_of(core, item.name));
        }
    }
    return buffer_text(&state);
}

void step(Core *core, uint64_t count) {
    while (count-- > 0) {
        core->class->step(core, NEVER);
    }
}

size_t check_vectors(Core *core, const char *file, const char *baseline, const char *watched) {
    Rows vectors = read_vectors(file);
    VECTOR_EACH (const Texts, row, vectors) {
        uint64_t steps = 0;
        uint64_t clocks = 0;
        text_to_unsigned(row->items[1], 10, &steps);
        for (int runs = 0; runs < 2; runs++) {
            core->class->reset(core);
            set_state(core, text_of(baseline));
            set_state(core, row->items[2]);
            Text unchanged = unchanged_part(core, row->items[2], row->items[3], watched);
            step(core, runs ? 0 : steps);
            core->class->run(core, clocks);
            clocks = core->clocks;
            check_state(core, row->items[3], row->items[0]);
            check_state(core, unchanged, row->items[0]);
        }
    }
    return vectors.count;
}

void check_running_equals_stepping(Core *running, Core *stepping, uint32_t start, uint64_t clocks) {
    const CoreClass *class = running->class;
    uint64_t until = running->clocks + clocks;
    class->set_register(running, CORE_PC, start);
    class->set_register(stepping, CORE_PC, start);
    class->run(running, until);
    while (stepping->clocks < earlier(running->clocks, until)) {
        class->step(stepping, until);
    }
    bool is_same = running->clocks == stepping->clocks;
    for (size_t i = 0; i < class->register_count; i++) {
        is_same &= class->get_register(running, i) == class->get_register(stepping, i);
    }
    ck_assert_msg(is_same, "they part in the run from p:%" PRIx32, start);
}
