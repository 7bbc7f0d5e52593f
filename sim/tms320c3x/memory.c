/* All of RAM is one array, of which the system supplies only the pages that are used. The slow path knows the whole
 * map, and opens a page to the fast one when it finds plain RAM there. */
#include "sim/tms320c3x/memory.h"

#include "sim/tms320c3x/fetch.h"
#include "sim/tms320c3x/peripherals.h"

enum { IOSTRB_START = 0x810000, IOSTRB_END = 0x830000, STRB1_START = 0x900000 };

/* A strobe's control register. */
enum {
    COUNTS_WAITS = 1 << 3, /* the modes in which the board's ready signal, which is never late, is not enough */
    WAITS_SHIFT = 5,
    WAITS_BITS = 3,
    BANK_SHIFT = 8,
    BANK_BITS = 5,
    SIZE_SHIFT = 16,
    WIDTH_SHIFT = 18,
    SIZE_8 = 0,
    SIZE_16 = 1,
    SIZE_32 = 3,
    FILLS_WITH_ZEROS = 1 << 20,
    SHARES_PINS = 1 << 21,
    SWITCHES_SLOWLY = 1 << 22,
    WHOLE_WORDS = SIZE_32 << SIZE_SHIFT | SIZE_32 << WIDTH_SHIFT
};

/* Where a datum lies. */
typedef struct {
    uint32_t address;
    unsigned bits;
    unsigned shift;
} Slot;

/* ---- The strobes */

static StrobeId strobe_at(uint32_t address) {
    if (address >= IOSTRB_START && address < IOSTRB_END) {
        return IOSTRB;
    }
    return address >= STRB1_START ? STRB1 : STRB0;
}

static unsigned field_of(uint32_t control, unsigned shift, unsigned bits) {
    return (unsigned)(control >> shift & low_bits(bits));
}

static unsigned wait_states(uint32_t control) {
    return (control & COUNTS_WAITS) != 0 ? field_of(control, WAITS_SHIFT, WAITS_BITS) : 0;
}

static unsigned data_bits(const C32 *chip, uint32_t address) {
    StrobeId strobe = strobe_at(address);
    if (!c32_is_external(address) || strobe == IOSTRB) {
        return C3X_WORD_BITS;
    }
    unsigned size = field_of(chip->strobes[strobe].control, SIZE_SHIFT, 2);
    return size == SIZE_8 || size == SIZE_16 ? 8U << size : C3X_WORD_BITS;
}

void c32_set_strobe(C32 *chip, StrobeId strobe, uint32_t control) {
    static const uint32_t writable[STROBES] = {[IOSTRB] = 0xf8, [STRB0] = 0x7f1ffe, [STRB1] = 0x1f1ff8};
    control &= writable[strobe];
    if (strobe != IOSTRB && field_of(control, WIDTH_SHIFT, 2) != SIZE_32) {
        c32_fault(chip, "the memory is 32 bits wide, so bits 19 and 18 of a strobe's control word must be set");
    } else if (field_of(control, SIZE_SHIFT, 2) == SIZE_32 - 1) {
        c32_fault(chip, "the data size 2, in bits 17 and 16 of a strobe's control word, is reserved");
    } else if ((control & (SHARES_PINS | SWITCHES_SLOWLY)) != 0) {
        c32_fault(chip, "bits 22 and 21 of STRB0's control word are not simulated");
    }
    chip->strobes[strobe].control = control;
    for (size_t i = 0; i < chip->memory.used_count; i++) {
        chip->memory.is_on_bus[chip->memory.used[i]] = false;
    }
}

/* A read in another bank than that of the strobe's last access takes a cycle more, and so does any read by IOSTRB. */
uint64_t c32_claim_bus(C32 *chip, uint64_t earliest, uint32_t address, bool is_write) {
    Strobe *strobe = &chip->strobes[strobe_at(address)];
    unsigned compared = (unsigned)earlier(field_of(strobe->control, BANK_SHIFT, BANK_BITS), C3X_ADDRESS_BITS);
    bool changes_bank = (address ^ strobe->last_address) >> (C3X_ADDRESS_BITS - compared) != 0;
    bool is_slow = changes_bank || strobe_at(address) == IOSTRB;
    uint64_t start = later(earliest, chip->bus_free_at);
    chip->bus_free_at =
        start + (is_write ? WRITE_CYCLES : READ_CYCLES + (unsigned)is_slow) + wait_states(strobe->control);
    strobe->last_address = address;
    return start;
}

/* ---- RAM */

const uint32_t *c32_ram_at(const C32 *chip, uint32_t address) {
    bool is_ram = c32_is_in_block(address);
    const RamWindow *windows = chip->core.board->windows;
    for (size_t i = 0; i < MAX_WINDOWS && !is_ram && c32_is_external(address); i++) {
        is_ram = address >= windows[i].first && address < windows[i].end;
    }
    return is_ram ? &chip->memory.words[address] : NULL;
}

static bool answers_at_once(const C32 *chip, uint32_t address) {
    uint32_t control = chip->strobes[strobe_at(address)].control;
    return strobe_at(address) != IOSTRB && data_bits(chip, address) == C3X_WORD_BITS && wait_states(control) == 0 &&
           field_of(control, BANK_SHIFT, BANK_BITS) == 0;
}

/* NULL where there is no RAM. */
static const uint32_t *open_word(C32 *chip, uint32_t address) {
    Memories *memory = &chip->memory;
    uint32_t page = address / PAGE_WORDS;
    if (c32_ram_at(chip, address) == NULL) {
        return NULL;
    }
    if (c32_is_in_block(address)) {
        return &memory->words[address];
    }
    if (!memory->is_used[page]) {
        memory->is_used[page] = true;
        memory->used[memory->used_count++] = (uint16_t)page;
    }
    memory->is_on_bus[page] = answers_at_once(chip, address);
    return &memory->words[address];
}

static void change_word(C32 *chip, uint32_t address, uint32_t word) {
    if (chip->memory.is_code[address]) {
        c32_drop_code(chip, address);
    }
    chip->memory.words[address] = word;
}

void c32_memory_reset(C32 *chip) {
    Memories *memory = &chip->memory;
    for (size_t i = 0; i < memory->used_count; i++) {
        size_t page = memory->used[i];
        memset(&memory->words[page * PAGE_WORDS], 0, PAGE_WORDS * sizeof *memory->words);
        memory->is_on_bus[page] = false;
        memory->is_used[page] = false;
    }
    memory->used_count = 0;
    for (uint32_t address = BLOCKS_START; address < BLOCKS_END; address++) {
        change_word(chip, address, 0);
    }
    chip->strobes[STRB0].control = WHOLE_WORDS;
    chip->strobes[STRB1].control = WHOLE_WORDS;
}

/* ---- Data of any size. Narrow data fill a word from its low end, so a strobe's addresses reach less of its RAM. */

static Slot slot_of(C32 *chip, uint32_t address, bool is_float) {
    unsigned bits = data_bits(chip, address);
    if (bits == C3X_WORD_BITS) {
        return (Slot){address, bits, 0};
    }
    if (is_float && bits == 8) {
        c32_fault(chip, "a float at m:0x%x, where the strobe's data have 8 bits", (unsigned)address);
    }
    uint32_t strobe_0_start = address >= BLOCKS_END ? BLOCKS_END : 0;
    uint32_t start = strobe_at(address) == STRB1 ? STRB1_START : strobe_0_start;
    unsigned per_word = C3X_WORD_BITS / bits;
    return (Slot){start + (address - start) / per_word, bits, address % per_word * bits};
}

bool c32_load(C32 *chip, uint32_t address, bool is_float, uint32_t *word) {
    Slot slot = slot_of(chip, address, is_float);
    const uint32_t *ram = open_word(chip, slot.address);
    if (ram == NULL) {
        return c32_read_device(chip, address, word);
    }
    *word = (uint32_t)(*ram >> slot.shift & low_bits(slot.bits));
    if (is_float) {
        *word <<= C3X_WORD_BITS - slot.bits;
    } else if ((chip->strobes[strobe_at(address)].control & FILLS_WITH_ZEROS) == 0) {
        *word = (uint32_t)sign_extend(*word, slot.bits);
    }
    return true;
}

bool c32_store(C32 *chip, uint32_t address, bool is_float, uint32_t word) {
    Slot slot = slot_of(chip, address, is_float);
    const uint32_t *ram = open_word(chip, slot.address);
    if (ram == NULL) {
        return c32_write_device(chip, address, word);
    }
    uint32_t datum = is_float ? word >> (C3X_WORD_BITS - slot.bits) : word;
    uint32_t mask = (uint32_t)low_bits(slot.bits) << slot.shift;
    change_word(chip, slot.address, (*ram & ~mask) | (datum << slot.shift & mask));
    return true;
}

/* ---- The CPU's accesses, by any port */

ALWAYS_INLINE Port port_at(const C32 *chip, uint32_t address) {
    if (c32_is_in_block(address)) {
        return c32_is_shared(chip, address) ? PORT_SHARED_BLOCK : PORT_FREE_BLOCK;
    }
    return c32_is_on_bus(chip, address) ? PORT_BUS : PORT_SLOW;
}

NEVER_INLINE static uint32_t read_slowly(C32 *chip, uint32_t address, bool is_float) {
    if (c32_is_external(address)) {
        c32_claim_bus(chip, chip->core.clocks - 1, address, false);
        chip->core.clocks = chip->bus_free_at;
    }
    uint32_t word = 0;
    if (!c32_load(chip, address, is_float, &word) && !chip->core.board->allows_stray_reads) {
        c32_fault(chip, "a read of m:0x%x, where there is no memory", (unsigned)address);
    }
    return word;
}

uint32_t c32_read(C32 *chip, uint32_t address, bool is_float) {
    Port port = port_at(chip, address);
    if (port == PORT_SLOW) {
        return read_slowly(chip, address, is_float);
    }
    chip->core.clocks = c32_time_read(chip, port, chip->core.clocks);
    return chip->memory.words[address];
}

NEVER_INLINE static void write_slowly(C32 *chip, uint32_t address, uint32_t word, bool is_float) {
    if (c32_is_external(address)) {
        chip->core.clocks = c32_claim_bus(chip, chip->core.clocks, address, true);
    }
    if (!c32_store(chip, address, is_float, word)) {
        c32_fault(chip, "a write to m:0x%x, where there is no memory to write", (unsigned)address);
    }
}

void c32_write(C32 *chip, uint32_t address, uint32_t word, bool is_float) {
    Port port = port_at(chip, address);
    if (port == PORT_SLOW) {
        write_slowly(chip, address, word, is_float);
    } else {
        chip->core.clocks = c32_time_write(chip, port, chip->core.clocks);
        change_word(chip, address, word);
    }
}

/* ---- The debugger, which sees RAM as whole words */

bool c32_peek(Core *core, Address address, uint64_t *word) {
    C32 *chip = (C32 *)core;
    const uint32_t *ram = c32_ram_at(chip, address.address);
    uint32_t value = ram != NULL ? *ram : 0;
    bool is_there = ram != NULL || c32_peek_device(chip, address.address, &value);
    *word = value;
    return is_there;
}

bool c32_poke(Core *core, Address address, uint64_t word) {
    C32 *chip = (C32 *)core;
    if (open_word(chip, address.address) == NULL) {
        return !c32_is_external(address.address) && c32_write_device(chip, address.address, (uint32_t)word);
    }
    change_word(chip, address.address, (uint32_t)word);
    c32_patch_cache(chip, address.address, (uint32_t)word);
    if (chip->activity == SPINNING && address.address == chip->pc) {
        chip->activity = RUNNING;
    }
    return true;
}
