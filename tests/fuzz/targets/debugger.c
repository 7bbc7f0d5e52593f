/* The debugger's commands. The first character chooses the program, and with it the core. A core's memory takes long
 * to allocate under a sanitizer, so each machine is made once, and is reset for each input. */
#include "sim/debug/debugger.h"
#include "sim/panel.h"
#include "tests/fuzz/programs.h"

enum { CLOCKS_OF_A_COMMAND = 600 };

static const struct {
    const char *image;
    const char *board;
} choices[] = {
    {"dsp56001.elf", "next"}, {"tms320c25.elf", "leonard"},  {"tms320c3x.elf", "tiger32"},
    {"fx_echo.elf", "live"},  {"tms320c25.elf", "multic25"},
};

static Machine *make_machine(Fuzz fuzz, size_t choice) {
    static Arena *lasting;
    lasting = lasting != NULL ? lasting : arena_new();
    fuzz.arena = lasting;
    const Object *image = fuzz_furniture(&fuzz, choices[choice].image);
    Machine *machine = machine_new(lasting, fuzz.diagnostics, image->chip, board_named(choices[choice].board), image);
    fuzz_require(&fuzz, machine != NULL, "the program fits its board");
    if (machine != NULL) {
        machine->panel = panel_of_image(lasting, fuzz.diagnostics, image, choices[choice].image);
    }
    return machine;
}

void fuzz_target(Fuzz *fuzz) {
    static Machine *machines[COUNT_OF(choices)];
    size_t choice = fuzz_choose(fuzz, COUNT_OF(choices));
    if (machines[choice] == NULL) {
        machines[choice] = make_machine(*fuzz, choice);
    }
    for (Machine *card = machines[choice]; card != NULL; card = card->next) {
        card->arena = fuzz->arena;
        card->diagnostics = fuzz->diagnostics;
    }
    machine_reset(machines[choice]);
    volatile sig_atomic_t is_interrupted = 0;
    DebuggerOptions options = {machines[choice], fuzz->sink, .is_interrupted = &is_interrupted,
                               .run_limit = CLOCKS_OF_A_COMMAND};
    debugger_run_script(debugger_new(&options), fuzz_save(fuzz, "input"));
}
