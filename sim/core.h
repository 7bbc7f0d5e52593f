/* A simulated chip on its board, as everything but the chip's own folder sees it. A core only runs and steps;
 * breakpoints, watches, traces and profiles are built on stepping, once for all chips. */
#ifndef SIM_CORE_H
#define SIM_CORE_H

#include "sim/board.h"

#define NEVER UINT64_MAX

enum { MAX_CHANNELS = 32 };

static inline uint64_t earlier(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

static inline uint64_t later(uint64_t a, uint64_t b) {
    return a > b ? a : b;
}

typedef struct {
    uint32_t rate; /* frames a second */
    unsigned channels;
} SoundFormat;

/* The far end of the chip's serial port. A sample is a fraction that fills 32 bits. The format is the board's, unless
 * the program makes its own clock or frame. Any function may be NULL. */
typedef struct {
    void *context;

    /* Asked before each frame that the board clocks. False holds the clock for the length of a frame. */
    bool (*is_ready)(void *context);

    /* Fills in the frame that the chip is about to receive, which starts as silence. */
    void (*supply)(void *context, SoundFormat format, int32_t *frame);

    /* Takes a frame that the chip has sent. */
    void (*consume)(void *context, SoundFormat format, const int32_t *frame);
} Converter;

typedef enum {
    STOP_PAUSED,  /* the clock or the step that was asked for is reached */
    STOP_ASKED,   /* wants_pause was set */
    STOP_IDLE,    /* the program waits for something that only the host or a pin can bring */
    STOP_HALTED,  /* the program has stopped the chip */
    STOP_FAULTED, /* `fault` says why; running on does what the chip would */
} Stop;

typedef struct CoreClass CoreClass;
typedef struct Core Core;

/* On a board of several cards each has a Core. To run or step one takes the others along, they are reset together, and
 * the first one's converter serves them all. */
struct Core {
    const CoreClass *class;
    const Board *board;
    Core *next; /* the card behind this one, or NULL */
    Converter converter;
    bool wants_pause; /* a converter's function may set this; the run clears it */

    /* Since the reset. */
    uint64_t clocks;
    uint64_t idle_clocks;  /* that were spent in a wait or in a jump to itself */
    uint64_t instructions; /* that were really executed */

    uint64_t underruns; /* words that the serial port had to send before the program gave them; it only ever rises */

    uint32_t last_address; /* of the last instruction executed, which after a stop is the one to blame */
    char fault[96];
    bool has_faulted; /* and the run has yet to say so */
    Core *culprit;    /* after STOP_FAULTED on a board of cards, the one whose fault it is */
};

enum { HOLDS_FLOAT = UINT8_MAX };

typedef struct {
    const char *name;
    uint8_t bits;
    uint8_t sign_bit; /* of a register that holds a fraction; else 0, or HOLDS_FLOAT */
    bool is_main;     /* it belongs in a summary: it is no part of another, nor a slot of a stack */
} CoreRegister;

/* How often an instruction has clipped its result since the reset. */
typedef struct {
    uint64_t count;
    uint64_t first_clock;
} CoreSaturation;

/* What the debugger can do in the place of a host. It is empty for a core that offers none of it. */
typedef struct {
    const char *const *pins; /* that interrupt */
    size_t pin_count;
    void (*interrupt)(Core *core, size_t pin);

    /* For a board with a host port. Both return false, having done nothing, while the chip is not ready. */
    bool (*send)(Core *core, uint64_t word);
    bool (*receive)(Core *core, uint64_t *word);
} CoreHost;

/* The floats of a word or of a register, by their width. It is empty for a chip whose reals are fractions. */
typedef struct {
    double (*to_real)(uint64_t value, unsigned bits);
    Fit (*from_real)(double real, unsigned bits, uint64_t *value);
} CoreFloats;

/* The symbols by which an image shows that it is an orchestra, whose monitor makes its samples a tick at a time. */
typedef struct {
    const char *sample_count; /* the word that counts what has been made */
    const char *tick_size;
    const char *channels;
    const char *ring_words;   /* of input that the monitor can keep */
    const char *finish_start; /* the code that sends the last frames, when the count has stopped */
    const char *finish_end;
} OrchestraSymbols;

typedef struct PanelClass PanelClass;

struct CoreClass {
    const Chip *chip;
    const CoreRegister *registers; /* the first is the address of the next instruction */
    size_t register_count;
    const BoardList *boards;

    /* The new core has been reset. It is the first of the board's cards. */
    Core *(*create)(Arena *arena, const Board *board);

    /* To the power-on state, with all memory zero. */
    void (*reset)(Core *core);

    /* Runs until the clock count reaches `until`, which the last instruction may pass. */
    Stop (*run)(Core *core, uint64_t until);

    /* Executes one instruction; whether a repeated one is one step or many is the core's choice. A chip that waits
     * first runs its clock on until it wakes, but not past `until`, and then executes nothing. */
    Stop (*step)(Core *core, uint64_t until);

    /* None of these has the side effects that a program's access would. A value is cut to the register's width. The
     * last two return false where there is no memory, or none that can be written; the space is never a pair. */
    uint64_t (*get_register)(Core *core, size_t index);
    void (*set_register)(Core *core, size_t index, uint64_t value);
    bool (*peek)(Core *core, Address address, uint64_t *word);
    bool (*poke)(Core *core, Address address, uint64_t word);

    /* The number of calls, loops and interrupts that are under way: it is no higher once one has been stepped over. */
    unsigned (*depth)(Core *core);

    /* For an address of code. NULL for a core that keeps no such count. */
    CoreSaturation (*saturation)(Core *core, uint32_t address);

    CoreHost host;
    CoreFloats floats;
    const OrchestraSymbols *orchestra; /* NULL for a chip that has none */
    const PanelClass *panel;           /* NULL unless its images have controls; sim/panel.h says what it does */

    /* The word at 0 is not the first instruction, but its address. */
    bool has_reset_vector;

    /* Its images hold several programs. A symbol is "program.name" in any case. */
    bool runs_several_programs;
};

enum { CORE_PC = 0 };

/* NULL if the chip has no core. */
const CoreClass *core_class_of(const Chip *chip);

#endif
