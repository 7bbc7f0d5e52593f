/* Finds a board in the cores' lists. */
#include "sim/board.h"

#include "isa/chips.h"
#include "sim/core.h"

static BoardList boards_of(const Chip *chip) {
    const CoreClass *class = core_class_of(chip);
    return class != NULL ? *class->boards : (BoardList){0};
}

const Board *board_named(const char *name) {
    ChipList chips = all_chips();
    for (size_t i = 0; i < chips.count; i++) {
        BoardList boards = boards_of(chips.chips[i]);
        for (size_t j = 0; j < boards.count; j++) {
            const Board *board = &boards.items[j];
            if (board->name != NULL && text_is_ignoring_case(text_of(name), board->name)) {
                return board;
            }
        }
    }
    return NULL;
}

static const Board *first_for(const Chip *chip, bool is_bare, unsigned cards) {
    BoardList boards = boards_of(chip);
    for (size_t i = 0; i < boards.count; i++) {
        const Board *board = &boards.items[i];
        if ((board->name == NULL) == is_bare && cards <= board->most_cards) {
            return board;
        }
    }
    return NULL;
}

const Board *board_usual(const Chip *chip) {
    return first_for(chip, false, 0);
}

const Board *board_bare(const Chip *chip) {
    return first_for(chip, true, 0);
}

const Board *board_for_cards(const Chip *chip, unsigned cards) {
    return first_for(chip, false, cards);
}

static void append_names(Buffer *names, BoardList boards) {
    for (size_t i = 0; i < boards.count; i++) {
        if (boards.items[i].name != NULL) {
            buffer_printf(names, "%s%s", names->bytes.count > 0 ? " " : "", boards.items[i].name);
        }
    }
}

const char *board_names(Arena *arena, const Chip *chip) {
    ChipList chips = chip != NULL ? (ChipList){&chip, 1} : all_chips();
    Buffer names = buffer_new(arena);
    for (size_t i = 0; i < chips.count; i++) {
        append_names(&names, boards_of(chips.chips[i]));
    }
    return buffer_string(&names);
}
