/* What a card is to run: its role, and an image or the memory that unit generators use. */
#include <stdlib.h>

#include "host/multic25/state.h"
#include "host/value.h"
#include "sim/tms320c25/leonard.h"

void card_init(DspkitCard *card, DspkitChain *chain, size_t index) {
    card->chain = chain;
    card->index = index;
    card->sine = (DspkitCells){.card = card, .address = C25_SINE_ADDRESS, .size = C25_SINE_SIZE};
    program_start_from_kernel(&card->program);
    for (uint32_t v = 0; v < DSPKIT_CARD_VOICES; v++) {
        DspkitVoice *voice = &card->voices[v];
        *voice = (DspkitVoice){
            .card = card, .index = v, .base = FIRST_VOICE + v * DSPKIT_VOICE_SIZE, .used = DSPKIT_VOICE_RESERVED};
        for (uint32_t i = 0; i < DSPKIT_VOICE_RESERVED; i++) {
            voice->reserved[i] = (DspkitCells){card, voice, voice->base + i, 1};
        }
    }
}

DspkitStatus card_check(const DspkitCard *card) {
    return card != NULL ? chain_check(card->chain) : refuse_null("card");
}

static DspkitStatus check_not_started(const DspkitCard *card, const char *what) {
    DspkitStatus status = card_check(card);
    if (status == DSPKIT_OK && card->chain->has_started) {
        return dspkit_fail(DSPKIT_BAD_STATE, "a card cannot take %s once the chain has started", what);
    }
    return status;
}

DspkitStatus card_check_growth(const DspkitCard *card, const char *what) {
    DspkitStatus status = check_not_started(card, what);
    if (status == DSPKIT_OK && card->kind == CARD_OF_IMAGE) {
        return dspkit_fail(DSPKIT_BAD_STATE, "card %zu has an image, and cannot take %s too", card->index, what);
    }
    return status;
}

Handle *card_new_handle(DspkitCard *card) {
    Handle *handle = calloc(1, sizeof *handle);
    if (handle == NULL) {
        refuse_for_memory("a handle");
        return NULL;
    }
    handle->next = card->chain->handles;
    card->chain->handles = handle;
    card->kind = CARD_OF_UNITS;
    return handle;
}

DspkitStatus dspkit_card_set_role(DspkitCard *card, DspkitRole role) {
    DspkitStatus status = check_not_started(card, "a role");
    if (status != DSPKIT_OK) {
        return status;
    }
    if (role != DSPKIT_SYNTHESIS && role != DSPKIT_PROCESSING) {
        return dspkit_fail(DSPKIT_BAD_ARGUMENT, "%d is not a role", (int)role);
    }
    card->role = role;
    return DSPKIT_OK;
}

DspkitStatus dspkit_card_set_gain(DspkitCard *card, unsigned gain) {
    DspkitStatus status = card_check_growth(card, "a gain");
    if (status != DSPKIT_OK) {
        return status;
    }
    if (gain < 1 || gain > DSPKIT_CARD_VOICES) {
        return dspkit_fail(DSPKIT_BAD_ARGUMENT, "a card's gain is 1 to %d, not %u", DSPKIT_CARD_VOICES, gain);
    }
    program_set_gain(&card->program, gain);
    card->kind = CARD_OF_UNITS;
    return DSPKIT_OK;
}

DspkitStatus dspkit_card_load(DspkitCard *card, const char *image_path) {
    DspkitStatus status = check_not_started(card, "an image");
    if (status != DSPKIT_OK) {
        return status;
    }
    if (image_path == NULL) {
        return dspkit_fail(DSPKIT_BAD_ARGUMENT, "the image's path is NULL");
    }
    if (card->kind != CARD_EMPTY) {
        return dspkit_fail(DSPKIT_BAD_STATE, "card %zu has been set up already; an image must come first", card->index);
    }
    status = program_read(&card->program, image_path);
    if (status == DSPKIT_OK) {
        card->kind = CARD_OF_IMAGE;
    } else {
        program_start_from_kernel(&card->program);
    }
    return status;
}

DspkitVoice *dspkit_card_voice(DspkitCard *card, size_t index) {
    if (card_check(card) != DSPKIT_OK) {
        return NULL;
    }
    if (index >= DSPKIT_CARD_VOICES) {
        dspkit_fail(DSPKIT_BAD_ARGUMENT, "a card has the voices 0 to %d, not %zu", DSPKIT_CARD_VOICES - 1, index);
        return NULL;
    }
    return &card->voices[index];
}

/* ---- Tables and other cells */

DspkitCells *dspkit_card_table(DspkitCard *card, uint32_t size) {
    if (card_check_growth(card, "a table") != DSPKIT_OK) {
        return NULL;
    }
    uint32_t room = program_table_room(&card->program);
    if (size == 0) {
        dspkit_fail(DSPKIT_BAD_ARGUMENT, "a table needs at least one word");
        return NULL;
    }
    if (size > room) {
        dspkit_fail(DSPKIT_NO_DSP_MEMORY, "a table needs %u words, and card %zu has %u left", size, card->index, room);
        return NULL;
    }
    Handle *handle = card_new_handle(card);
    if (handle == NULL) {
        return NULL;
    }
    handle->cells = (DspkitCells){.card = card, .address = program_add_table(&card->program, size), .size = size};
    return &handle->cells;
}

DspkitCells *dspkit_card_sine(DspkitCard *card) {
    return card_check(card) == DSPKIT_OK ? &card->sine : NULL;
}

DspkitStatus word_of_value(DspkitValue value, const char *what, uint16_t *word) {
    uint64_t bits = 0;
    const char *reason = value_to_bits(value, C25_WORD_BITS, &bits);
    *word = (uint16_t)bits;
    return reason == NULL ? DSPKIT_OK
                          : dspkit_fail(DSPKIT_BAD_ARGUMENT, "%s cannot be %.15g; %s", what, value.number, reason);
}

static DspkitStatus set_table_word(const DspkitCells *table, uint32_t offset, uint16_t word) {
    if (table == &table->card->sine) {
        return dspkit_fail(DSPKIT_BAD_ARGUMENT, "the sine is in the EPROM, and cannot be written");
    }
    DspkitStatus status = check_not_started(table->card, "a word of a table");
    if (status == DSPKIT_OK) {
        table->card->program.code[table->address + offset] = word;
    }
    return status;
}

DspkitStatus dspkit_cells_set(DspkitCells *cells, uint32_t offset, DspkitValue value) {
    if (cells == NULL) {
        return refuse_null("handle of cells");
    }
    uint16_t word = 0;
    DspkitStatus status = card_check(cells->card);
    if (status == DSPKIT_OK) {
        status = word_of_value(value, "a cell", &word);
    }
    if (status != DSPKIT_OK) {
        return status;
    }
    if (offset >= cells->size) {
        return dspkit_fail(DSPKIT_BAD_ARGUMENT, "the cells have the offsets 0 to %u, not %u", cells->size - 1, offset);
    }
    return cells->voice != NULL ? voice_store(cells->voice, cells->address + offset, word)
                                : set_table_word(cells, offset, word);
}
