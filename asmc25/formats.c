/* Two words are stored with the low one first. */
#include "asmc25/formats.h"

#include <math.h>

#include "isa/tms320c25/chip.h"
#include "ti/data.h"

enum { LONG_BITS = 2 * C25_WORD_BITS };

#define ONE_WORD(field) 1, .fields = {field}
#define TWO_WORDS 2, .fields = {C25_FIELD_LONG_LOW, C25_FIELD_LONG_HIGH}

/* What lies below the last bit is dropped. The upper limit itself, such as 1.0 for .q15, becomes the largest number. */
static Value to_fixed_point(Assembly *as, Value value, int fraction_bits, int bits) {
    if (!value_is_constant(value)) {
        return value_fault(as, NULL, "the linker cannot make a fixed-point number of an address");
    }
    double limit = ldexp(1, bits - 1);
    double scaled = trunc(ldexp(value_as_real(value), fraction_bits));
    if (fabs(scaled) > limit) {
        double reach = ldexp(limit, -fraction_bits);
        return value_fault(as, NULL, "%.9g does not fit this format, which runs from %g to %g", value_as_real(value),
                           -reach, reach);
    }
    return value_integer((int64_t)fmin(scaled, limit - 1));
}

static Value to_short_fixed_point(Assembly *as, Value value, int fraction_bits) {
    return to_fixed_point(as, value, fraction_bits, C25_WORD_BITS);
}

static Value to_long_fixed_point(Assembly *as, Value value, int fraction_bits) {
    return to_fixed_point(as, value, fraction_bits, LONG_BITS);
}

static const TiNamedFormat formats[] = {
    {".word", {ONE_WORD(C25_FIELD_DATA)}},
    {".int", {ONE_WORD(C25_FIELD_DATA)}},
    {".byte", {ONE_WORD(C25_FIELD_DATA_BYTE)}},
    {".long", {TWO_WORDS}},
    {".blong", {TWO_WORDS, .is_blocked = true}},
    {".float", {TWO_WORDS, .convert = ti_to_ieee_single}},
    {".bfloat", {TWO_WORDS, .convert = ti_to_ieee_single, .is_blocked = true}},
};

/* Whether the name is the prefix and then a number of fraction bits, which is less than `bits`. */
static bool read_fraction_bits(Text name, const char *prefix, unsigned bits, int *fraction_bits) {
    uint64_t number = 0;
    bool is_good = text_starts_with(name, prefix) && text_to_unsigned(text_after(name, strlen(prefix)), 10, &number);
    *fraction_bits = (int)(number % bits);
    return is_good && number < bits;
}

/* DSKA has no blocking, and its .bfloat is another format, which we do not know. */
bool c25_data_format(Text name, TiDialect dialect, TiDataFormat *format) {
    if (ti_find_format(formats, COUNT_OF(formats), name, format)) {
        return dialect != TI_DSKA || !format->is_blocked;
    }
    *format = (TiDataFormat){ONE_WORD(C25_FIELD_DATA), .convert = to_short_fixed_point};
    if (read_fraction_bits(name, ".q", C25_WORD_BITS, &format->argument)) {
        return true;
    }
    *format = (TiDataFormat){TWO_WORDS, .convert = to_long_fixed_point};
    return read_fraction_bits(name, ".lq", LONG_BITS, &format->argument);
}

void c25_list_formats(Vocabulary *vocabulary) {
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        vocabulary_add(vocabulary, WORD_DIRECTIVE, formats[i].name);
    }
    vocabulary_add_numbered(vocabulary, WORD_DIRECTIVE, ".q", C25_WORD_BITS);
    vocabulary_add_numbered(vocabulary, WORD_DIRECTIVE, ".lq", LONG_BITS);
}
