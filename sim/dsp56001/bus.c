/* Each space is a table of pages. A board may show one RAM in several spaces, so a write through any of them can
 * change the program. */
#include "sim/dsp56001/bus.h"

#include <inttypes.h>
#include <math.h>

#include "sim/dsp56001/chain.h"
#include "sim/dsp56001/windows.h"

enum { BCR = 0xfffe, IPR_BITS = 0xfc3f, CONTENTION_CLOCKS = 2, LAW_CODES = 128 };

/* A reset clears only the blocks of RAM that may have been written, since a tool may make thousands of short runs. */
enum { BLOCK_SIZE = 0x1000 };

/* Where a space's wait states lie in the bus control register. External I/O has the lowest four bits. */
static const unsigned wait_shifts[REAL_SPACES] = {[D56_X] = 12, [D56_Y] = 8, [D56_P] = 4};

/* Y holds a period of a sine; X the magnitudes of the mu-law codes, then of the A-law codes. */
static void fill_roms(Bus *bus) {
    Cell *laws = &bus->on_chip[D56_X][PAGE_SIZE];
    for (uint32_t i = 0; i < LAW_CODES; i++) {
        uint32_t mu = LAW_CODES - 1 - i;
        uint32_t exponent = (i ^ 0x55) >> 4;
        uint32_t mantissa = (i ^ 0x55) & 15;
        laws[i] = d56_as_accumulator((((2 * (mu & 15) + 33) << (mu >> 4)) - 33) << 10);
        uint32_t a_law = exponent != 0 ? (2 * mantissa + 33) << (exponent - 1) : 2 * mantissa + 1;
        laws[LAW_CODES + i] = d56_as_accumulator(a_law << 11);
    }
    for (uint32_t i = 0; i < PAGE_SIZE; i++) {
        int64_t sine = real_to_fraction(sin(2 * M_PI * i / PAGE_SIZE), D56_WORD_BITS, FRACTION_ROUNDED);
        bus->on_chip[D56_Y][PAGE_SIZE + i] = d56_as_accumulator((uint32_t)sine);
    }
}

void d56_bus_create(D56 *chip, Arena *arena) {
    chip->ops = ARENA_ARRAY(arena, Op, D56_MEMORY_SIZE);
    chip->bus.ram = ARENA_ARRAY(arena, Cell, chip->core.board->ram_size);
    chip->bus.is_written = ARENA_ARRAY(arena, bool, chip->core.board->ram_size / BLOCK_SIZE + 1);
    fill_roms(&chip->bus);
}

static void forget_all_translations(D56 *chip) {
    for (uint32_t page = 0; page < PAGES; page++) {
        for (uint32_t i = 0; chip->bus.is_translated[page] && i < PAGE_SIZE; i++) {
            d56_forget(&chip->ops[page * PAGE_SIZE + i]);
        }
        chip->bus.is_translated[page] = false;
    }
}

void d56_note_written(D56 *chip, uint32_t index, uint32_t count) {
    memset(&chip->bus.is_written[index / BLOCK_SIZE], true, (index + count - 1) / BLOCK_SIZE - index / BLOCK_SIZE + 1);
}

static void clear_ram(D56 *chip) {
    uint32_t size = chip->core.board->ram_size;
    for (uint32_t index = 0; index < size; index += BLOCK_SIZE) {
        if (chip->bus.is_written[index / BLOCK_SIZE]) {
            memset(&chip->bus.ram[index], 0, earlier(BLOCK_SIZE, size - index) * sizeof(Cell));
            chip->bus.is_written[index / BLOCK_SIZE] = false;
        }
    }
}

void d56_bus_clear(D56 *chip) {
    Bus *bus = &chip->bus;
    memset(bus->on_chip[D56_P], 0, sizeof bus->on_chip[D56_P]);
    memset(bus->on_chip[D56_X], 0, PAGE_SIZE * sizeof(Cell));
    memset(bus->on_chip[D56_Y], 0, PAGE_SIZE * sizeof(Cell));
    clear_ram(chip);
    bus->last_user = NEVER;
    forget_all_translations(chip);
}

const RamWindow *d56_ram_at(const D56 *chip, SpaceId space, uint32_t address) {
    const RamWindow *windows = chip->core.board->windows;
    for (const RamWindow *window = windows; window < windows + MAX_WINDOWS; window++) {
        if (window->space == space && address >= window->first && address < window->end) {
            return window;
        }
    }
    return NULL;
}

static Page board_page(const D56 *chip, SpaceId space, uint32_t address) {
    const RamWindow *ram = d56_ram_at(chip, space, address);
    if (ram == NULL) {
        return (Page){NULL, PAGE_ABSENT};
    }
    return (Page){chip->bus.ram + ram->offset + address % ram->size, PAGE_EXTERNAL};
}

static Page page_at(D56 *chip, SpaceId space, uint32_t address) {
    uint32_t omr = chip->reg[D56_OMR];
    bool is_ram = space == D56_P ? address < ON_CHIP_SIZE && (omr & OMR_MODE) != D56_DEVELOPMENT : address < PAGE_SIZE;
    bool is_rom = space != D56_P && address == PAGE_SIZE && (omr & OMR_DATA_ROMS) != 0;
    if (is_ram || is_rom) {
        return (Page){&chip->bus.on_chip[space][address], is_ram ? PAGE_ON_CHIP : PAGE_ROM};
    }
    return board_page(chip, space, address);
}

void d56_bus_remap(D56 *chip) {
    Bus *bus = &chip->bus;
    bool is_new = bus->pages[D56_X][0].kind == PAGE_ABSENT;
    PageKind lowest_program_page = bus->pages[D56_P][0].kind;
    PageKind rom_page = bus->pages[D56_X][1].kind;
    for (SpaceId space = D56_P; space <= (SpaceId)D56_Y; space++) {
        for (uint32_t page = 0; page < (is_new ? PAGES : ON_CHIP_SIZE / PAGE_SIZE); page++) {
            bus->pages[space][page] = page_at(chip, space, page * PAGE_SIZE);
        }
    }
    if (bus->pages[D56_P][0].kind != lowest_program_page) {
        forget_all_translations(chip);
    }
    if (bus->pages[D56_X][1].kind != rom_page) {
        d56_close_windows(chip);
    }
}

static unsigned waits_at(const Bus *bus, SpaceId space, uint32_t address) {
    return bus->control >> (space == D56_Y && address >= D56_IO_BASE ? 0 : wait_shifts[space]) & 0xf;
}

void d56_set_bus_control(D56 *chip, uint32_t word) {
    unsigned program_waits = waits_at(&chip->bus, D56_P, 0);
    if (chip->bus.control != (word & ADDRESS_MASK)) {
        d56_close_windows(chip);
    }
    chip->bus.control = word & ADDRESS_MASK;
    if (waits_at(&chip->bus, D56_P, 0) != program_waits) {
        forget_all_translations(chip);
    }
}

static bool is_off_chip(const D56 *chip, uint32_t program_address) {
    return chip->bus.pages[D56_P][program_address / PAGE_SIZE].kind == PAGE_EXTERNAL;
}

unsigned d56_fetch_waits(const D56 *chip, uint32_t address) {
    return is_off_chip(chip, address) ? waits_at(&chip->bus, D56_P, address) : 0;
}

void d56_note_translation(D56 *chip, uint32_t address) {
    Bus *bus = &chip->bus;
    bus->is_translated[address / PAGE_SIZE] = true;
    if (is_off_chip(chip, address)) {
        bus->pages[D56_P][address / PAGE_SIZE].cells[address % PAGE_SIZE] |= CODE_MARK;
    }
}

/* The word may be an instruction's first or its second. */
static void forget_translation(D56 *chip, uint32_t address) {
    d56_forget(&chip->ops[address]);
    d56_forget(&chip->ops[(address - 1) & ADDRESS_MASK]);
}

static void forget_translations_of_ram(D56 *chip, uint32_t index) {
    const RamWindow *windows = chip->core.board->windows;
    for (const RamWindow *window = windows; window < windows + MAX_WINDOWS; window++) {
        if (window->space != D56_P || index - window->offset >= window->size) {
            continue;
        }
        for (uint32_t address = index - window->offset; address < window->end; address += window->size) {
            forget_translation(chip, address);
        }
    }
}

static void store(D56 *chip, const Page *page, SpaceId space, uint32_t address, uint32_t word) {
    Cell *cell = &page->cells[address % PAGE_SIZE];
    if (page->kind == PAGE_EXTERNAL) {
        uint32_t index = (uint32_t)(cell - chip->bus.ram);
        chip->bus.is_written[index / BLOCK_SIZE] = true;
        if ((*cell & CODE_MARK) != 0) {
            forget_translations_of_ram(chip, index);
        }
    } else if (space == D56_P) {
        forget_translation(chip, address);
    }
    *cell = d56_as_accumulator(word);
}

static bool is_peripheral(SpaceId space, uint32_t address) {
    return space == D56_X && address >= D56_IO_BASE;
}

static uint32_t own_register(const D56 *chip, uint32_t address) {
    return address == BCR ? chip->bus.control : chip->interrupts.priorities;
}

static void set_own_register(D56 *chip, uint32_t address, uint32_t word) {
    if (address == BCR) {
        d56_set_bus_control(chip, word);
    } else {
        chip->interrupts.priorities = word & IPR_BITS;
    }
}

bool d56_bus_peek(const D56 *chip, SpaceId space, uint32_t address, uint32_t *word) {
    const Page *page = &chip->bus.pages[space][address / PAGE_SIZE];
    if (is_peripheral(space, address)) {
        *word = address >= BCR ? own_register(chip, address) : d56_peripheral_peek(chip->peripherals, address);
        return true;
    }
    *word = page->kind != PAGE_ABSENT ? d56_middle_word(page->cells[address % PAGE_SIZE]) : 0;
    return page->kind != PAGE_ABSENT;
}

bool d56_bus_poke(D56 *chip, SpaceId space, uint32_t address, uint32_t word) {
    const Page *page = &chip->bus.pages[space][address / PAGE_SIZE];
    if (is_peripheral(space, address) && address >= BCR) {
        set_own_register(chip, address, word);
    } else if (is_peripheral(space, address)) {
        d56_peripheral_poke(chip->peripherals, address, word);
    } else if (page->kind == PAGE_ABSENT || page->kind == PAGE_ROM) {
        return false;
    } else {
        store(chip, page, space, address, word);
    }
    return true;
}

unsigned d56_spaces_of_fetch(const D56 *chip, uint32_t next) {
    return is_off_chip(chip, (next - 1) & ADDRESS_MASK) ? 1U << D56_P : 0;
}

/* There is one bus for the three spaces: each that an instruction needs after the first costs a cycle. */
ALWAYS_INLINE unsigned bus_clocks(const Bus *bus, unsigned *used_spaces, SpaceId space, uint32_t address) {
    bool must_queue = space != D56_P && *used_spaces != 0 && (*used_spaces >> space & 1) == 0;
    *used_spaces |= 1U << space;
    return waits_at(bus, space, address) + (must_queue ? CONTENTION_CLOCKS : 0);
}

void d56_add_bus_use(const D56 *chip, BusUse *use, SpaceId space, uint32_t address) {
    if (chip->bus.pages[space][address / PAGE_SIZE].kind == PAGE_EXTERNAL) {
        use->clocks += bus_clocks(&chip->bus, &use->spaces, space, address);
    }
}

/* An instruction that is being repeated is not fetched again. */
static void pay_for_bus(D56 *chip, SpaceId space, uint32_t address) {
    Bus *bus = &chip->bus;
    if (bus->last_user != chip->core.instructions) {
        bus->last_user = chip->core.instructions;
        bus->used_spaces = chip->is_repeating ? 0 : d56_spaces_of_fetch(chip, chip->pc);
    }
    chip->core.clocks += bus_clocks(bus, &bus->used_spaces, space, address);
}

static void refuse_access(D56 *chip, const char *what, SpaceId space, uint32_t address) {
    d56_fault(chip, "%s %s:$%" PRIx32 ", where the board has no memory", what, dsp56001_chip.spaces[space].name,
              address);
}

uint32_t d56_read_far(D56 *chip, SpaceId space, uint32_t address) {
    const Page *page = &chip->bus.pages[space][address / PAGE_SIZE];
    if (is_peripheral(space, address)) {
        if (address >= BCR) {
            return own_register(chip, address);
        }
        if (!d56_peripheral_is_status(address)) {
            d56_attend(chip);
        }
        return d56_peripheral_read(chip->peripherals, address);
    }
    if (page->kind == PAGE_ABSENT) {
        if (!chip->core.board->allows_stray_reads) {
            refuse_access(chip, "a read of", space, address);
        }
        return 0;
    }
    if (page->kind == PAGE_EXTERNAL) {
        pay_for_bus(chip, space, address);
    }
    return d56_middle_word(page->cells[address % PAGE_SIZE]);
}

/* A write to a ROM does nothing, as on the chip. */
void d56_write_far(D56 *chip, SpaceId space, uint32_t address, uint32_t word) {
    const Page *page = &chip->bus.pages[space][address / PAGE_SIZE];
    if (is_peripheral(space, address)) {
        d56_attend(chip);
        if (address >= BCR) {
            set_own_register(chip, address, word);
        } else {
            d56_peripheral_write(chip->peripherals, address, word);
        }
    } else if (page->kind == PAGE_ABSENT) {
        refuse_access(chip, "a write to", space, address);
    } else if (page->kind != PAGE_ROM) {
        if (page->kind == PAGE_EXTERNAL) {
            pay_for_bus(chip, space, address);
        }
        store(chip, page, space, address, word);
    }
}
