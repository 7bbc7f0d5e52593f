/* Only the taps that are on are visited, and a reset clears only the pages that were written. */
#include "sim/fx8010/tram.h"

#include "sim/fx8010/compander.h"

enum { MOST_TAPS = 256, PAGE_WORDS = 4096, MOST_PAGES = 256, DBAC_MASK = INT32_MAX >> FX_TIME_SHIFT };

/* A read tap gives 0 for a word that was stored before a certain count of moves. */
typedef struct {
    uint32_t number;
    uint32_t newest; /* the address of the word that the latest move has stored */
    int64_t sees_from;
} Reader;

typedef struct {
    uint16_t *words;
    uint32_t mask;
    bool is_written[MOST_PAGES];
    uint8_t writers[MOST_TAPS];
    size_t writer_count;
    Reader readers[MOST_TAPS];
    size_t reader_count;
} Tank;

typedef struct {
    uint32_t control;
    int64_t set_at; /* the count of moves when the control word was written */
} Tap;

struct Tram {
    const FxMap *map;
    Tank tanks[FX_TANK_COUNT];
    Tap taps[MOST_TAPS];
    int64_t moves; /* DBAC is its negative */
    bool has_lists;
    Compander compander;
};

Tram *tram_new(Arena *arena, const FxMap *map) {
    Tram *tram = ARENA_NEW(arena, Tram);
    tram->map = map;
    compander_fill(&tram->compander);
    for (FxTankId id = FX_INTERNAL; id < FX_TANK_COUNT; id++) {
        const FxTank *shape = &map->tanks[id];
        tram->tanks[id] = (Tank){.words = ARENA_ARRAY(arena, uint16_t, shape->size), .mask = shape->size - 1};
    }
    return tram;
}

static void clear(Tank *tank) {
    for (size_t page = 0; page < MOST_PAGES; page++) {
        if (tank->is_written[page]) {
            memset(&tank->words[page * PAGE_WORDS], 0, PAGE_WORDS * sizeof *tank->words);
            tank->is_written[page] = false;
        }
    }
}

void tram_reset(Tram *tram) {
    tram->moves = 0;
    for (FxTankId id = FX_INTERNAL; id < FX_TANK_COUNT; id++) {
        clear(&tram->tanks[id]);
    }
    for (uint32_t tap = 0; tap < MOST_TAPS; tap++) {
        tram_set_control(tram, tap, 0);
    }
}

/* ---- The host's view */

static void store(Tank *tank, uint32_t index, uint16_t word) {
    tank->words[index] = word;
    tank->is_written[index / PAGE_WORDS] = true;
}

static bool locate(const Tram *tram, uint32_t address, FxTankId *id, uint32_t *index) {
    *id = address >= tram->map->tanks[FX_EXTERNAL].start ? FX_EXTERNAL : FX_INTERNAL;
    *index = address - tram->map->tanks[*id].start;
    return *index <= tram->tanks[*id].mask;
}

bool tram_peek(const Tram *tram, uint32_t address, uint16_t *word) {
    FxTankId id = FX_INTERNAL;
    uint32_t index = 0;
    bool is_there = locate(tram, address, &id, &index);
    *word = is_there ? tram->tanks[id].words[index] : 0;
    return is_there;
}

bool tram_poke(Tram *tram, uint32_t address, uint16_t word) {
    FxTankId id = FX_INTERNAL;
    uint32_t index = 0;
    bool is_there = locate(tram, address, &id, &index);
    if (is_there) {
        store(&tram->tanks[id], index, word);
    }
    return is_there;
}

uint32_t tram_control(const Tram *tram, uint32_t tap) {
    return tram->taps[tap].control;
}

void tram_set_control(Tram *tram, uint32_t tap, uint32_t control) {
    tram->taps[tap].control = control;
    tram->taps[tap].set_at = tram->moves;
    tram->has_lists = false;
}

/* ---- The engine */

static uint32_t whole_part(uint32_t address) {
    return address >> FX_TIME_SHIFT;
}

static uint32_t dbac_of(int64_t moves) {
    return (uint32_t)-moves & DBAC_MASK;
}

static void list_taps(Tram *tram, FxTankId id) {
    const FxTank *shape = &tram->map->tanks[id];
    Tank *tank = &tram->tanks[id];
    tank->writer_count = 0;
    tank->reader_count = 0;
    for (uint32_t number = shape->first_tap; number < shape->first_tap + shape->tap_count; number++) {
        Tap tap = tram->taps[number];
        if ((tap.control & FX_TAP_WRITE) != 0) {
            tank->writers[tank->writer_count++] = (uint8_t)number;
        }
        if ((tap.control & FX_TAP_READ) != 0) {
            int64_t sees_from = (tap.control & FX_TAP_CLEAR) != 0 ? tap.set_at : INT64_MIN;
            tank->readers[tank->reader_count++] = (Reader){number, whole_part(tap.control) + 1, sees_from};
        }
    }
}

static void write_taps(const Tram *tram, Tank *tank, const FxCell *data, const FxCell *addresses) {
    uint32_t dbac = dbac_of(tram->moves);
    uint32_t mask = tank->mask;
    for (size_t i = 0; i < tank->writer_count; i++) {
        unsigned number = tank->writers[i];
        uint32_t index = (whole_part((uint32_t)addresses[number]) + dbac) & mask;
        store(tank, index, compander_compress(&tram->compander, (uint32_t)data[number]));
    }
}

static void read_taps(const Tram *tram, const Tank *tank, FxCell *data, const FxCell *addresses) {
    int64_t moves = tram->moves;
    uint32_t dbac = dbac_of(moves + 1);
    uint32_t mask = tank->mask;
    const Reader *end = tank->readers + tank->reader_count;
    for (const Reader *reader = tank->readers; reader < end; reader++) {
        uint32_t offset = whole_part((uint32_t)addresses[reader->number]);
        int64_t stored_at = moves - ((offset - reader->newest) & mask);
        uint16_t stored = tank->words[(offset + dbac) & mask];
        data[reader->number] = USUALLY(stored_at >= reader->sees_from) ? compander_expand(&tram->compander, stored) : 0;
    }
}

int32_t tram_move(Tram *tram, FxCell *data, const FxCell *addresses) {
    for (FxTankId id = FX_INTERNAL; id < FX_TANK_COUNT; id++) {
        if (!tram->has_lists) {
            list_taps(tram, id);
        }
        write_taps(tram, &tram->tanks[id], data, addresses);
        read_taps(tram, &tram->tanks[id], data, addresses);
    }
    tram->has_lists = true;
    tram->moves++;
    return (int32_t)(dbac_of(tram->moves) << FX_TIME_SHIFT);
}
