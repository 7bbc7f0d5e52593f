/* The debugger, whose language dspsim(5) describes. */
#ifndef SIM_DEBUG_DEBUGGER_H
#define SIM_DEBUG_DEBUGGER_H

#include <signal.h>

#include "sim/machine.h"

typedef struct {
    Machine *machine;
    FILE *out;              /* for answers; errors go to the machine's diagnostics */
    Strings source_folders; /* where the image's source files are looked for, after the current folder */

    /* Set by Ctrl-C. It ends the command that is running, and the debugger clears it. */
    volatile sig_atomic_t *is_interrupted;

    /* The most clocks that one command may run; NEVER for no limit. */
    uint64_t run_limit;

    /* Called, if not NULL, after each instruction that the debugger runs. With it, every run goes by steps. */
    void (*after_step)(void *context);
    void *context;
} DebuggerOptions;

/* A session, whose breakpoints last from a script to the prompt behind it. It keeps the pointer to its options. */
typedef struct Debugger Debugger;
Debugger *debugger_new(const DebuggerOptions *options);

/* Runs a script; "-" is standard input, which is answered line by line. An error in it is one in the diagnostics. */
void debugger_run_script(Debugger *debugger, const char *path);

/* Reads commands at a prompt until "quit" or the end of input. A mistyped command does not count as an error. */
void debugger_run_prompt(Debugger *debugger);

#endif
