/* An instruction tends to use the same kind of memory each time, so its windows are as wide as that memory, and are
 * aimed afresh only when a move misses. */
#include "sim/dsp56001/windows.h"

#include "sim/dsp56001/bus.h"
#include "sim/dsp56001/chain.h"
#include "sim/dsp56001/pointers.h"

enum { MOST_AIMED = 0x4000 };

void d56_windows_create(D56 *chip, Arena *arena) {
    chip->aimed = ARENA_ARRAY(arena, uint16_t, MOST_AIMED);
}

void d56_close_windows(D56 *chip) {
    while (chip->aimed_count > 0) {
        Op *op = &chip->ops[chip->aimed[--chip->aimed_count]];
        memset(op->windows, 0, sizeof op->windows);
    }
}

/* As much of the board's RAM round an address as has no break, and nothing of the chip's in front of it. */
static Window external_window(D56 *chip, SpaceId space, uint32_t address, bool is_written) {
    const RamWindow *ram = d56_ram_at(chip, space, address);
    uint32_t image = address - address % ram->size;
    uint32_t lowest = chip->bus.pages[space][1].kind == PAGE_ROM ? ON_CHIP_SIZE : PAGE_SIZE;
    uint32_t first = (uint32_t)later(later(image, ram->first), lowest);
    uint32_t end = (uint32_t)earlier(earlier(image + ram->size, ram->end), D56_IO_BASE);
    uint32_t index = ram->offset + (first - image);
    if (is_written) {
        d56_note_written(chip, index, end - first);
    }
    return (Window){&chip->bus.ram[index], first, end - first};
}

static Window window_at(D56 *chip, SpaceId space, uint32_t address, bool is_written) {
    const Page *page = &chip->bus.pages[space][address / PAGE_SIZE];
    if (page->kind == PAGE_ON_CHIP || (page->kind == PAGE_ROM && !is_written)) {
        return (Window){page->cells, address - address % PAGE_SIZE, PAGE_SIZE};
    }
    bool is_board_ram = page->kind == PAGE_EXTERNAL && address < D56_IO_BASE;
    return is_board_ram ? external_window(chip, space, address, is_written) : (Window){0};
}

static uint32_t coming_address(const D56 *chip, const Access *access) {
    if (access->kind == ACCESS_ABSOLUTE) {
        return access->value;
    }
    return access->kind == ACCESS_INDEXED ? d56_stepped(chip, access) : access->pointer->registers[BANK_R];
}

/* An Op that has once left the chip's RAM stops hoping for near streams, whose cost it no longer has. */
static void note_leaving_chip(D56 *chip, Op *op) {
    op->run = op->fallback;
    chip->aimed[chip->aimed_count++] = (uint16_t)(op - chip->ops);
}

void d56_aim_windows(D56 *chip, const Op *running) {
    Op *op = &chip->ops[running - chip->ops];
    BusUse fetched = {d56_spaces_of_fetch(chip, op->next), 0};
    BusUse repeated = {0, 0};
    if (chip->aimed_count + COUNT_OF(op->windows) > MOST_AIMED) {
        d56_close_windows(chip);
    }
    for (size_t i = 0; i < COUNT_OF(op->operands); i++) {
        const Access *access = &op->operands[i];
        if (access->kind == ACCESS_REGISTER || access->kind == ACCESS_IMMEDIATE) {
            continue;
        }
        uint32_t address = coming_address(chip, access);
        op->windows[i / 2] = window_at(chip, access->space, address, i % 2 != 0);
        d56_add_bus_use(chip, &fetched, access->space, address);
        d56_add_bus_use(chip, &repeated, access->space, address);
        if (address >= PAGE_SIZE) {
            note_leaving_chip(chip, op);
        }
    }
    op->cost = d56_cost_of(op->clocks + fetched.clocks);
    op->queue_clocks = (uint8_t)(fetched.clocks - repeated.clocks);
}
