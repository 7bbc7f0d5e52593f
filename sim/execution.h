/* What the insides of all the cores share. */
#ifndef SIM_EXECUTION_H
#define SIM_EXECUTION_H

#include "sim/core.h"
#include "support/hints.h"

/* Sets has_faulted. Of several faults in one instruction, the first is kept. */
PRINTF_LIKE(2, 0) void core_note_fault(Core *core, const char *format, va_list arguments);

#endif
