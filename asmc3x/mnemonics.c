/* A name is a mnemonic of the table, then a 3, or else any condition and any D. The table has LDI and CALL before their
 * conditional forms, so those need the U that a branch may leave out. */
#include "asmc3x/mnemonics.h"

#define LOAD_PAGE "ldp"

_Static_assert(sizeof(C3xMnemonic) == sizeof(unsigned), "a mnemonic fits its number");

static bool read_condition(Text text, uint8_t *condition) {
    for (unsigned number = 0; number < C3X_CONDITIONS; number++) {
        const char *const *names = c3x_conditions[number].names;
        for (size_t i = 0; i < COUNT_OF(c3x_conditions[number].names) && names[i] != NULL; i++) {
            if (text_is_ignoring_case(text, names[i])) {
                *condition = (uint8_t)number;
                return true;
            }
        }
    }
    return false;
}

static bool read_ending(Text ending, C3xMnemonic *mnemonic) {
    const C3xForm *form = &c3x_forms[mnemonic->operation];
    const C3xLayout *layout = form->general.layout;
    mnemonic->has_three = form->three.layout != NULL && text_is(ending, "3");
    mnemonic->is_delayed = layout->delay_bit != 0 && ending.length > 0 && text_end(ending)[-1] == 'd';
    ending.length -= mnemonic->has_three || mnemonic->is_delayed;
    return ending.length == 0 || (layout->condition_shift != 0 && read_condition(ending, &mnemonic->condition));
}

bool c3x_mnemonic_named(Text name, unsigned *number) {
    if (text_is(name, LOAD_PAGE) || text_is(name, C3X_PARALLEL_MARK)) {
        *number = (C3xMnemonic){.operation = text_is(name, LOAD_PAGE) ? C3X_LDP : C3X_PARALLEL}.number;
        return true;
    }
    for (unsigned operation = 0; operation < C3X_OPERATIONS; operation++) {
        const char *stem = c3x_forms[operation].mnemonic;
        size_t length = strlen(stem);
        C3xMnemonic mnemonic = {.operation = (uint8_t)operation};
        if (name.length >= length && text_is_ignoring_case((Text){name.start, length}, stem) &&
            read_ending(text_after(name, length), &mnemonic)) {
            *number = mnemonic.number;
            return true;
        }
    }
    return false;
}

/* Those of the spellings with this condition that c3x_mnemonic_named() takes. */
static void list_spellings(Vocabulary *vocabulary, const char *stem, const char *condition) {
    static const char *const endings[] = {"", "d", "3"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        const char *name = arena_printf(vocabulary->arena, "%s%s%s", stem, condition, endings[i]);
        unsigned number = 0;
        if (c3x_mnemonic_named(text_of(name), &number)) {
            vocabulary_add(vocabulary, WORD_MNEMONIC, name);
        }
    }
}

void c3x_list_mnemonics(Vocabulary *vocabulary) {
    list_spellings(vocabulary, LOAD_PAGE, "");
    for (const C3xForm *form = c3x_forms; form < c3x_forms + C3X_OPERATIONS; form++) {
        list_spellings(vocabulary, form->mnemonic, "");
        for (unsigned number = 0; number < C3X_CONDITIONS; number++) {
            const char *const *names = c3x_conditions[number].names;
            for (size_t i = 0; i < COUNT_OF(c3x_conditions[number].names) && names[i] != NULL; i++) {
                list_spellings(vocabulary, form->mnemonic, names[i]);
            }
        }
    }
}
