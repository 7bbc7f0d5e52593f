/* One row a chip, and the choice among them. */
#include "dspwrap/dsp56001/target.h"
#include "dspwrap/fx8010/target.h"
#include "dspwrap/tms320c25/target.h"
#include "dspwrap/tms320c3x/target.h"
#include "support/file.h"

/* Motorola's MACRO is a plain word, which a comment of another language may hold, so it comes after TI's. TI's two
 * chips share a language, so only a header's CHIP leads to the TMS320C3x. */
static const WrapTarget *const targets[] = {
    &tms320c25_target, &dsp56001_target, &emu10k1_target, &emu10k2_target, &tms320c3x_target,
};

const WrapTarget *wrap_target_of_source(Arena *arena, const char *path, Text source) {
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        if (targets[i]->suffix != NULL && path_has_suffix(path, targets[i]->suffix)) {
            return targets[i];
        }
    }
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        if (targets[i]->suffix == NULL && targets[i]->signatures(arena, path, source).count > 0) {
            return targets[i];
        }
    }
    return &dsp56001_target;
}

const char *wrap_target_named(Arena *arena, const char *name, const WrapTarget **target) {
    const Chip *chips[COUNT_OF(targets)];
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        chips[i] = targets[i]->chip;
    }
    const Chip *chip = NULL;
    const char *refusal = chip_option(arena, (ChipList){chips, COUNT_OF(chips)}, name, &chip);
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        if (chips[i] == chip) {
            *target = targets[i];
        }
    }
    return refusal;
}
