/* The cells are parted by tabs. */
#include "dspwrap/measured_row.h"

#include <inttypes.h>

static const char *or_dash(const char *text) {
    return text[0] != '\0' ? text : "-";
}

void measured_row_add(Buffer *out, MeasuredRow row) {
    buffer_printf(out, "%s\t%s\t%" PRIu32 "\t%s\t%" PRIu64 "\t%" PRIu64 "\n", row.macro, or_dash(row.part), row.words,
                  or_dash(row.setting), row.cycles.fewest, row.cycles.most);
}
