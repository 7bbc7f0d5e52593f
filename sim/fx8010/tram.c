/* Only the taps that are on are visited, and a reset clears only the pages that were written. */
#include "sim/fx8010/tram.h"

#include "sim/fx8010/compander.h"

enum { MOST_TAPS = 256, PAGE_WORDS = 4096, MOST_PAGES = 256, DBAC_MASK = INT32_MAX >> FX_TIME_SHIFT };

typedef struct {
    uint8_t numbers[MOST_TAPS];
    size_t count;
} TapList;

typedef struct {
    uint16_t *words;
    uint32_t mask;
    bool is_written[MOST_PAGES];
    TapList writers;
    TapList readers;
    TapList clearers; /* the readers that have FX_TAP_CLEAR */
} Tank;

typedef struct {
    uint32_t control;
    uint64_t set_at; /* the count of moves when the control word was written */
} Tap;

struct Tram {
    const FxMap *map;
    Tank tanks[FX_TANK_COUNT];
    Tap taps[MOST_TAPS];
    uint64_t moves; /* DBAC is its negative */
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

static void list_taps(const Tram *tram, FxTankId id, uint32_t flags, TapList *list) {
    const FxTank *shape = &tram->map->tanks[id];
    list->count = 0;
    for (unsigned tap = shape->first_tap; tap < shape->first_tap + shape->tap_count; tap++) {
        if ((tram->taps[tap].control & flags) == flags) {
            list->numbers[list->count++] = (uint8_t)tap;
        }
    }
}

static void make_lists(Tram *tram) {
    for (FxTankId id = FX_INTERNAL; id < FX_TANK_COUNT; id++) {
        list_taps(tram, id, FX_TAP_WRITE, &tram->tanks[id].writers);
        list_taps(tram, id, FX_TAP_READ, &tram->tanks[id].readers);
        list_taps(tram, id, FX_TAP_READ | FX_TAP_CLEAR, &tram->tanks[id].clearers);
    }
    tram->has_lists = true;
}

static uint32_t whole_part(uint32_t address) {
    return address >> FX_TIME_SHIFT;
}

static void write_taps(const Compander *compander, Tank *tank, uint32_t dbac, const FxCell *data,
                       const FxCell *addresses) {
    uint32_t mask = tank->mask;
    for (size_t i = 0; i < tank->writers.count; i++) {
        unsigned number = tank->writers.numbers[i];
        store(tank, (whole_part((uint32_t)addresses[number]) + dbac) & mask,
              compander_compress(compander, (uint32_t)data[number]));
    }
}

static void read_taps(const Compander *compander, const Tank *tank, uint32_t dbac, FxCell *data,
                      const FxCell *addresses) {
    uint32_t mask = tank->mask;
    for (size_t i = 0; i < tank->readers.count; i++) {
        unsigned number = tank->readers.numbers[i];
        data[number] =
            compander_expand(compander, tank->words[(whole_part((uint32_t)addresses[number]) + dbac) & mask]);
    }
}

/* Takes back each word that was stored before its tap's control word was written. */
static void hide_stale_words(const Tram *tram, const Tank *tank, FxCell *data, const FxCell *addresses) {
    for (size_t i = 0; i < tank->clearers.count; i++) {
        unsigned number = tank->clearers.numbers[i];
        const Tap *tap = &tram->taps[number];
        uint32_t moves_ago = (whole_part((uint32_t)addresses[number]) - whole_part(tap->control) - 1) & tank->mask;
        if (moves_ago >= tram->moves - tap->set_at) {
            data[number] = 0;
        }
    }
}

static uint32_t dbac_of(uint64_t moves) {
    return (uint32_t)-moves & DBAC_MASK;
}

int32_t tram_move(Tram *tram, FxCell *data, const FxCell *addresses) {
    if (!tram->has_lists) {
        make_lists(tram);
    }
    uint32_t before = dbac_of(tram->moves);
    uint32_t after = dbac_of(++tram->moves);
    for (Tank *tank = tram->tanks; tank < tram->tanks + FX_TANK_COUNT; tank++) {
        write_taps(&tram->compander, tank, before, data, addresses);
        read_taps(&tram->compander, tank, after, data, addresses);
        hide_stale_words(tram, tank, data, addresses);
    }
    return (int32_t)(after << FX_TIME_SHIFT);
}
