/* Loading an image, and tracing an address back to its source. */
#include "sim/machine.h"

#include <inttypes.h>

#include "support/hints.h"

static const Chip *chip_of(const Machine *machine) {
    return machine->core->class->chip;
}

ALWAYS_INLINE bool peek_word(const Machine *machine, Address address, uint64_t *word) {
    if (address.address >= chip_of(machine)->spaces[address.space].size) {
        return false;
    }
    return machine->core->class->peek(machine->core, address, word);
}

NEVER_INLINE static bool peek_pair(const Machine *machine, const Space *pair, uint32_t address, uint64_t *word) {
    uint64_t high = 0;
    uint64_t low = 0;
    bool is_there = peek_word(machine, (Address){pair->high, address}, &high) &&
                    peek_word(machine, (Address){pair->low, address}, &low);
    *word = high << pair->word_bits / 2 | low;
    return is_there;
}

bool machine_peek(const Machine *machine, Address address, uint64_t *word) {
    const Space *space = &chip_of(machine)->spaces[address.space];
    return space->is_pair ? peek_pair(machine, space, address.address, word) : peek_word(machine, address, word);
}

ALWAYS_INLINE bool poke_word(Machine *machine, Address address, uint64_t word) {
    const Space *space = &chip_of(machine)->spaces[address.space];
    if (address.address >= space->size) {
        return false;
    }
    return machine->core->class->poke(machine->core, address, word & low_bits(space->word_bits));
}

NEVER_INLINE static bool poke_pair(Machine *machine, const Space *pair, uint32_t address, uint64_t word) {
    return poke_word(machine, (Address){pair->high, address}, word >> pair->word_bits / 2) &&
           poke_word(machine, (Address){pair->low, address}, word);
}

bool machine_poke(Machine *machine, Address address, uint64_t word) {
    const Space *space = &chip_of(machine)->spaces[address.space];
    return space->is_pair ? poke_pair(machine, space, address.address, word) : poke_word(machine, address, word);
}

bool machine_preset(Machine *machine, Preset preset) {
    VECTOR_PUSH(machine->arena, machine->presets, preset);
    return machine_poke(machine, preset.address, preset.word);
}

const char *machine_address_text(const Machine *machine, Address address) {
    const Chip *chip = chip_of(machine);
    return arena_printf(machine->arena, "%s:%s%" PRIx32, chip->spaces[address.space].name, chip->syntax.hex_prefix,
                        address.address);
}

/* An image with no entry point starts by its reset vector, or else at its .text: a card's reset would lead into its
 * EPROM, and a word that is too large for an address is no vector. */
static bool find_start(const Machine *machine, uint32_t *start) {
    if (object_entry(machine->image, start)) {
        return true;
    }
    SpaceId code = chip_code_space(chip_of(machine));
    bool is_address = machine->core->class->has_reset_vector;
    if (machine->core->board->cards == 0 && !is_address) {
        return false;
    }
    const uint64_t *vector = memory_word(&machine->memory, code, 0);
    if (vector != NULL && (!is_address || *vector < chip_of(machine)->spaces[code].size)) {
        *start = is_address ? (uint32_t)*vector : 0;
        return true;
    }
    VECTOR_EACH (const Section, section, machine->image->sections) {
        if (strcmp(section->name, ".text") == 0 && section->run.space == code &&
            section_word(section, 0) != WORD_ABSENT) {
            *start = section->run.address;
            return true;
        }
    }
    return false;
}

bool machine_waits_for_host(const Machine *machine) {
    return machine->core->board->cards > 0 && !find_start(machine, &(uint32_t){0});
}

static void reset_card(Machine *machine) {
    Core *core = machine->core;
    core->class->reset(core);
    machine->resets++;
    VECTOR_EACH (const MemoryBlock, block, machine->memory) {
        for (uint32_t i = 0; i < block->count; i++) {
            core->class->poke(core, (Address){block->space, block->address + i}, block->words[i]);
        }
    }
    VECTOR_EACH (const Preset, preset, machine->presets) {
        machine_poke(machine, preset->address, preset->word);
    }
    uint32_t entry = 0;
    if (find_start(machine, &entry)) {
        core->class->set_register(core, CORE_PC, entry);
    }
}

void machine_reset(Machine *machine) {
    for (Machine *card = machine->first; card != NULL; card = card->next) {
        reset_card(card);
    }
}

static Place place_of_loaded(const Machine *machine, Address address) {
    SourceRef source = {0};
    VECTOR_EACH (const Section, section, machine->image->sections) {
        uint32_t offset = address.address - section->load.address;
        if (chip_spaces_overlap(chip_of(machine), section->load.space, address.space) &&
            section_word(section, offset) != WORD_ABSENT) {
            source = section_source_at(section, offset);
        }
    }
    return object_place(machine->arena, machine->image, source);
}

/* A word that does not read back had no memory, or shares its memory with a word of another space. */
static void check_block(Machine *machine, const MemoryBlock *block) {
    Core *core = machine->core;
    for (uint32_t i = 0; i < block->count; i++) {
        Address address = {block->space, block->address + i};
        uint64_t word = 0;
        bool is_there = core->class->peek(core, address, &word);
        if (!is_there || word != block->words[i]) {
            Place place = place_of_loaded(machine, address);
            report_error(machine->diagnostics, &place, "the word at %s %s; the board is %s",
                         machine_address_text(machine, address),
                         is_there ? "is lost, since another address names the same memory" : "has no memory to go into",
                         core->board->description);
            return;
        }
    }
}

static void check_image(Machine *machine) {
    VECTOR_EACH (const MemoryBlock, block, machine->memory) {
        check_block(machine, block);
    }
}

static Machine *load_cards(Arena *arena, Diagnostics *diagnostics, Core *first, const Object *const *images,
                           size_t image_count) {
    size_t errors = diagnostics->errors;
    Machine *cards = ARENA_ARRAY(arena, Machine, first->board->cards + 1);
    unsigned i = 0;
    for (Core *core = first; core != NULL; core = core->next, i++) {
        const Object *image = image_count > 0 ? images[i % image_count] : object_new(arena, core->class->chip, true);
        cards[i] = (Machine){arena,
                             diagnostics,
                             core,
                             image,
                             memory_of(arena, image),
                             .card = i + 1,
                             .first = cards,
                             .next = core->next != NULL ? &cards[i + 1] : NULL};
        reset_card(&cards[i]);
        if (i < image_count) {
            check_image(&cards[i]);
        }
    }
    return diagnostics->errors == errors ? cards : NULL;
}

Machine *machine_new_cards(Arena *arena, Diagnostics *diagnostics, const Chip *chip, const Board *board,
                           const Object *const *images, size_t image_count) {
    const CoreClass *class = core_class_of(chip);
    if (class == NULL || board == NULL || strcmp(board->chip, chip->name) != 0) {
        report_error(diagnostics, NULL, class == NULL ? "there is no simulator for the %s" : "this board has no %s",
                     chip->name);
        return NULL;
    }
    return load_cards(arena, diagnostics, class->create(arena, board), images, image_count);
}

Machine *machine_new(Arena *arena, Diagnostics *diagnostics, const Chip *chip, const Board *board,
                     const Object *image) {
    return machine_new_cards(arena, diagnostics, chip, board, &image, image != NULL);
}

Machine *machine_of_core(Arena *arena, Diagnostics *diagnostics, Core *core, const Object *image) {
    return load_cards(arena, diagnostics, core, &image, image != NULL);
}

unsigned machine_card_count(const Machine *machine) {
    unsigned cards = machine->core->board->cards;
    return cards > 0 ? cards : 1;
}

Machine *machine_card(const Machine *machine, unsigned card) {
    return &machine->first[card - 1];
}

NameFit name_fit(Text typed, const char *name) {
    if (text_is_ignoring_case(typed, name)) {
        return text_is(typed, name) ? NAME_FITS_EXACTLY : NAME_FITS_IGNORING_CASE;
    }
    const char *dot = strchr(name, '.');
    return dot != NULL && text_is_ignoring_case(typed, dot + 1) ? NAME_FITS_BARE : NAME_DIFFERS;
}

const Symbol *machine_symbol(const Machine *machine, Text name) {
    const Symbol *found = NULL;
    VECTOR_EACH (const Symbol, symbol, machine->image->symbols) {
        if (text_is(name, symbol->name) && (found == NULL || (symbol->is_global && !found->is_global))) {
            found = symbol;
        }
    }
    return found;
}

const Section *machine_section_at(const Machine *machine, Address address) {
    uint64_t present = WORD_ABSENT;
    machine_peek(machine, address, &present);
    const Section *found = NULL;
    VECTOR_EACH (const Section, section, machine->image->sections) {
        uint32_t offset = address.address - section->run.address;
        uint64_t word = section->run.space == address.space ? section_word(section, offset) : WORD_ABSENT;
        if (word != WORD_ABSENT && (found == NULL || word == present)) {
            found = section;
        }
    }
    return found;
}

SourceRef machine_source_at(const Machine *machine, uint32_t address) {
    const Section *section = machine_section_at(machine, (Address){chip_code_space(chip_of(machine)), address});
    return section != NULL ? section_source_at(section, address - section->run.address) : (SourceRef){0};
}

void machine_report_fault(Machine *machine) {
    const Core *core = machine->core->culprit != NULL ? machine->core->culprit : machine->core;
    for (machine = machine->first; machine->core != core;) {
        machine = machine->next;
    }
    const char *card = machine_card_count(machine) > 1 ? arena_printf(machine->arena, "card %u ", machine->card) : "";
    Place place = object_place(machine->arena, machine->image, machine_source_at(machine, core->last_address));
    report_error(machine->diagnostics, &place, "%sat %s: %s", card,
                 machine_address_text(machine, (Address){chip_code_space(chip_of(machine)), core->last_address}),
                 core->fault);
}
