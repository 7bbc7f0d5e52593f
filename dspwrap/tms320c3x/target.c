/* Macros that work on arrays of the TMS320C3x's floats, each of which becomes a routine. */
#include "dspwrap/tms320c3x/target.h"

#include "dspwrap/ti_source.h"
#include "dspwrap/tms320c3x/audition.h"
#include "dspwrap/tms320c3x/check.h"
#include "dspwrap/tms320c3x/measured_table.h"
#include "dspwrap/tms320c3x/routine_c.h"
#include "isa/tms320c3x/chip.h"

static MeasuredText measure(const WrapJob *job) {
    RoutineHeader header;
    if (!routine_header_read(job, &header)) {
        return (MeasuredText){0};
    }
    RoutineMeasurements measured = routine_measure(job, &header);
    return routine_measured_text(job->arena, job->file, &measured);
}

const WrapTarget tms320c3x_target = {
    .chip = &tms320c3x_chip,
    .comment_mark = ";;",
    .roles = ROLE_BIT(ROLE_CONSTANT) | ROLE_BIT(ROLE_ELEMENTS) | ROLE_BIT(ROLE_INPUT) | ROLE_BIT(ROLE_OUTPUT) |
             ROLE_BIT(ROLE_UPDATED) | ROLE_BIT(ROLE_SCRATCH) | ROLE_BIT(ROLE_TABLE),
    .signatures = ti_signatures,
    .measure = measure,
    .audition = routine_audition,
    .check = routine_check,
    .write_host_code = routine_c_write,
};
