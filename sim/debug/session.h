/* What the debugger's files share: the state of a session, and the commands that act on it. A command gets the words
 * behind its name, as many as its row in commands.c allows, and returns false once it has reported an error. */
#ifndef SIM_DEBUG_SESSION_H
#define SIM_DEBUG_SESSION_H

#include "image/labels.h"
#include "sim/debug/debugger.h"

/* Something that holds bits. */
typedef struct {
    enum { CELL_REGISTER, CELL_WORD, CELL_CYCLES, CELL_CONSTANT } kind;
    union {
        size_t index; /* of a register */
        Address address;
        Number constant;
    };
} Cell;

typedef VECTOR(uint32_t) CodeAddresses;

/* A breakpoint, or else a watch. */
typedef struct {
    unsigned number;
    const char *name; /* as typed */
    bool is_watch;
    CodeAddresses addresses;
    Cell cell;
    uint64_t seen;
} Trap;

typedef struct {
    bool is_found;
    Texts lines;
} SourceFile;

struct Debugger {
    const DebuggerOptions *options;
    Machine *machine;
    Core *core;
    const Chip *chip;
    const Object *image;
    FILE *out;
    SpaceId code_space;
    Table registers; /* from a lower-case name to its index */
    Labels labels;
    SourceFile *sources; /* one for each of the image's files */
    Debugger *cards;     /* the session of each card, as it was when another was chosen */

    /* The command that is being obeyed. */
    Diagnostics *diagnostics;
    Place line;
    Arena *scratch;
    bool is_at_prompt;
    bool is_over; /* no more commands are to be read */

    VECTOR(Trap) traps;
    unsigned traps_made;
    uint8_t *break_map; /* a bit for each address of code; NULL until the first trap */
    bool has_breakpoints;
    bool has_watches;
    bool is_tracing;
    bool has_run;           /* since the reset */
    SourceRef next_to_list; /* empty for the lines round the program counter */
};

/* session.c */
uint32_t debug_pc(const Debugger *debugger);

/* Each card has its own symbols, breakpoints and watches. */
void debug_choose_card(Debugger *debugger, unsigned card);

/* Reports an error at a part of the command's line, and returns false. */
PRINTF_LIKE(3, 4) bool debug_refuse(const Debugger *debugger, Text at, const char *format, ...);

/* commands.c */
bool debug_obey(Debugger *debugger, Place line);
void debug_add_command_names(Arena *arena, Strings *names);

/* state.c */
bool debug_reset(Debugger *debugger, Texts words);
bool debug_set(Debugger *debugger, Texts words);
bool debug_print(Debugger *debugger, Texts words);
bool debug_registers(Debugger *debugger, Texts words);

/* running.c */
bool debug_run(Debugger *debugger, Texts words);
bool debug_step(Debugger *debugger, Texts words);
bool debug_next(Debugger *debugger, Texts words);
bool debug_trace(Debugger *debugger, Texts words);

/* Runs until an attempt succeeds. False, having said why, if the chip stops first. */
typedef bool Attempt(Debugger *debugger, void *context);
bool debug_run_until(Debugger *debugger, Attempt *attempt, void *context);

/* host.c */
bool debug_interrupt(Debugger *debugger, Texts words);
bool debug_send(Debugger *debugger, Texts words);
bool debug_receive(Debugger *debugger, Texts words);
bool debug_card(Debugger *debugger, Texts words);

/* traps.c */
bool debug_break(Debugger *debugger, Texts words);
bool debug_watch(Debugger *debugger, Texts words);
bool debug_delete(Debugger *debugger, Texts words);

/* source.c */
bool debug_list(Debugger *debugger, Texts words);

/* views.c */
bool debug_disassemble(Debugger *debugger, Texts words);
bool debug_dump(Debugger *debugger, Texts words);

/* script.c: obeys standard input, which is not edited. */
void debug_obey_standard_input(Debugger *debugger);

#endif
