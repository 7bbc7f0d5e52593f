/* The rig's call as source, and the watch on what it changes. */
#include "tests/unit/c3x_rig.h"

#include <math.h>
#include <stdlib.h>

#include "asmc3x/asmc3x.h"
#include "isa/tms320c3x/chip.h"
#include "isa/tms320c3x/floats.h"
#include "linker/link.h"
#include "sim/machine.h"

enum { POISON = 0x40123456, STACK = 0x7000, PAGE = 0x55, CYCLE_LIMIT = 10 * 1000 * 1000 };

/* The timer counts once in two cycles. */
enum { TIMER_PERIOD = 23, TIMER_CYCLES = 2 * TIMER_PERIOD };

static const struct {
    uint32_t first;
    uint32_t size;
} data_memories[] = {{TIGER_BANK_1, TIGER_BANK_SIZE}, {0x87fe00, 512}};

typedef struct {
    uint32_t first;
    uint32_t end;
} Allowance;

struct C3xRig {
    Machine *machine;
    VECTOR(Allowance) allowances;
    uint32_t noise;
};

/* It starts at "begin", or at "ticking" with timer 0 running. The handler only counts. */
static const char program[] = "A .set %d\nB .set %d\nC .set %d\nD .set %d\nE .set %d\nWORD .set %d\nFAST .set %d\n"
                              "        .text\n"
                              "ticking: LDP 808020h\n"
                              "        LDI %d,R0\n"
                              "        STI R0,@808028h\n"
                              "        LDI 2C0h,R0\n"
                              "        STI R0,@808020h\n"
                              "        LDI vectors>>8,IF\n"
                              "        LSH 16,IF\n"
                              "        LDI 100h,IE\n"
                              "        LDI %d,DP\n"
                              "        OR 2000h,ST\n"
                              "begin:\n"
                              "        %s\n"
                              "finish: B finish\n"
                              "tick:   PUSH ST\n"
                              "        PUSH DP\n"
                              "        PUSH R0\n"
                              "        LDP ticks\n"
                              "        LDI @ticks,R0\n"
                              "        ADDI 1,R0\n"
                              "        STI R0,@ticks\n"
                              "        POP R0\n"
                              "        POP DP\n"
                              "        POP ST\n"
                              "        RETI\n"
                              "        .data\n"
                              "        .align 256\n"
                              "vectors: .space 9\n"
                              "        .word tick\n"
                              "ticks:  .word 0\n"
                              "        c3x_sine_table sine\n";

static const Object *assemble(const char *call) {
    Text source = text_of(arena_printf(unit_arena, program, A, B, C, D, E, WORD, FAST, TIMER_PERIOD, PAGE, call));
    const char *root = getenv("ROOT");
    AsmOptions options = {.source = "rig",
                          .source_text = &source,
                          .own_library = arena_printf(unit_arena, "%s/macros", root != NULL ? root : ".")};
    return asmc3x_assemble(unit_arena, unit_diagnostics, &options).object;
}

C3xRig *c3x_rig_new(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Object *object = assemble(arena_vprintf(unit_arena, format, arguments));
    va_end(arguments);
    ck_assert_msg(object != NULL, "%.2000s", unit_messages());

    LinkRequest request = {0};
    VECTOR_PUSH(unit_arena, request.inputs, (LinkInput){.path = "rig", .object = object});
    const Object *image = link_objects(unit_arena, unit_diagnostics, &request);
    C3xRig *rig = ARENA_NEW(unit_arena, C3xRig);
    rig->machine = machine_new(unit_arena, unit_diagnostics, &tms320c3x_chip, board_named("tiger32"), image);
    ck_assert_str_eq(unit_messages(), "");

    for (size_t i = 0; i < COUNT_OF(data_memories); i++) {
        for (uint32_t offset = 0; offset < data_memories[i].size; offset++) {
            c3x_rig_put_word(rig, data_memories[i].first + offset, POISON);
        }
    }
    return rig;
}

void c3x_rig_expect_refusal(const char *call, const char *message) {
    ck_assert_ptr_null(assemble(call));
    ck_assert_msg(strstr(unit_messages(), message) != NULL, "%.2000s", unit_messages());
}

/* ---- Memory */

void c3x_rig_put_word(C3xRig *rig, uint32_t address, uint32_t word) {
    machine_poke(rig->machine, (Address){C3X_M, address}, word);
}

uint32_t c3x_rig_get_word(const C3xRig *rig, uint32_t address) {
    uint64_t word = 0;
    machine_peek(rig->machine, (Address){C3X_M, address}, &word);
    return (uint32_t)word;
}

void c3x_rig_put(C3xRig *rig, uint32_t address, double *values, int count) {
    for (int i = 0; i < count; i++) {
        uint64_t bits = 0;
        c3x_float_from_real(values[i], C3X_SINGLE, &bits);
        c3x_rig_put_word(rig, address + (uint32_t)i, (uint32_t)bits);
        values[i] = c3x_float_to_real(bits, C3X_SINGLE);
    }
}

double *c3x_rig_get(const C3xRig *rig, uint32_t address, int count) {
    double *values = c3x_zeros(count);
    for (int i = 0; i < count; i++) {
        values[i] = c3x_float_to_real(c3x_rig_get_word(rig, address + (uint32_t)i), C3X_SINGLE);
    }
    return values;
}

void c3x_rig_allow(C3xRig *rig, uint32_t address, int count) {
    VECTOR_PUSH(unit_arena, rig->allowances, (Allowance){address, address + (uint32_t)count});
}

static bool is_allowed(const C3xRig *rig, uint32_t address) {
    for (size_t i = 0; i < rig->allowances.count; i++) {
        if (address >= rig->allowances.items[i].first && address < rig->allowances.items[i].end) {
            return true;
        }
    }
    return false;
}

static uint64_t hash_of_forbidden_words(const C3xRig *rig) {
    uint64_t hash = 0;
    for (size_t i = 0; i < COUNT_OF(data_memories); i++) {
        for (uint32_t offset = 0; offset < data_memories[i].size; offset++) {
            uint32_t address = data_memories[i].first + offset;
            hash = hash * 1000003 + (is_allowed(rig, address) ? 0 : c3x_rig_get_word(rig, address));
        }
    }
    return hash;
}

/* ---- Running */

static size_t register_named(const Core *core, const char *name) {
    size_t index = 0;
    while (strcmp(core->class->registers[index].name, name) != 0) {
        index++;
    }
    return index;
}

static uint32_t label(const C3xRig *rig, const char *name) {
    return (uint32_t)object_symbol_value(rig->machine->image, machine_symbol(rig->machine, text_of(name))).integer;
}

static void start_at(C3xRig *rig, const char *name) {
    enum { OVM = 0x80, CACHE_ON = 0x800, CACHE_CLEAR = 0x1000 };
    static const char *const free_registers[] = {"r0",  "r1",  "r2",  "r3",  "r4",  "r5",  "r6",  "r7",  "ar0", "ar1",
                                                 "ar2", "ar3", "ar4", "ar5", "ar6", "ar7", "ir0", "ir1", "bk",  "rc"};
    Core *core = rig->machine->core;
    for (size_t i = 0; i < COUNT_OF(free_registers); i++) {
        uint64_t noise = (uint64_t)c3x_rig_random(rig, 0, 0x1p40);
        core->class->set_register(core, register_named(core, free_registers[i]), noise);
    }
    core->class->set_register(core, register_named(core, "st"), OVM | CACHE_ON | CACHE_CLEAR);
    core->class->set_register(core, register_named(core, "dp"), PAGE);
    core->class->set_register(core, register_named(core, "sp"), STACK);
    core->class->set_register(core, CORE_PC, label(rig, name));
}

static uint64_t run_from(C3xRig *rig, const char *name) {
    Core *core = rig->machine->core;
    uint64_t hash = hash_of_forbidden_words(rig);
    uint64_t start = core->clocks;
    uint32_t finish = label(rig, "finish");
    start_at(rig, name);
    while (core->class->get_register(core, CORE_PC) != finish) {
        if (core->class->step(core, NEVER) != STOP_PAUSED || core->clocks - start > CYCLE_LIMIT) {
            ck_abort_msg("the call is stuck at %x: %s", core->last_address, core->fault);
        }
    }
    ck_assert_msg(hash_of_forbidden_words(rig) == hash, "the call has written outside its arrays");
    ck_assert_uint_eq(core->class->get_register(core, register_named(core, "dp")), PAGE);
    ck_assert_uint_eq(core->class->get_register(core, register_named(core, "sp")), STACK);
    return core->clocks - start;
}

uint64_t c3x_rig_run(C3xRig *rig) {
    uint64_t cycles = run_from(rig, "begin");
    if (getenv("FIGURES") != NULL) {
        fprintf(stderr, "%llu cycles\n", (unsigned long long)cycles);
    }
    return cycles;
}

void c3x_rig_run_interrupted(C3xRig *rig) {
    c3x_rig_put_word(rig, label(rig, "ticks"), 0);
    uint64_t cycles = run_from(rig, "ticking");
    ck_assert_uint_ge(c3x_rig_get_word(rig, label(rig, "ticks")) + 2, cycles / TIMER_CYCLES);
}

/* ---- Numbers */

double c3x_rig_random(C3xRig *rig, double low, double high) {
    rig->noise = rig->noise * 1664525U + 1013904223U;
    return low + (high - low) * rig->noise * 0x1p-32;
}

double *c3x_rig_put_noise(C3xRig *rig, uint32_t address, int count) {
    double *values = c3x_zeros(count);
    for (int i = 0; i < count; i++) {
        values[i] = c3x_rig_random(rig, -1, 1);
    }
    c3x_rig_put(rig, address, values, count);
    return values;
}

double *c3x_zeros(int count) {
    return arena_alloc(unit_arena, (size_t)count, sizeof(double));
}

void c3x_expect_close(const double *got, const double *model, int count, double decibels) {
    double error = 0;
    double power = 0;
    for (int i = 0; i < count; i++) {
        error += (got[i] - model[i]) * (got[i] - model[i]);
        power += model[i] * model[i];
    }
    double found = error == 0 ? INFINITY : 10 * log10(power / error);
    if (getenv("FIGURES") != NULL) {
        fprintf(stderr, "%.1f dB for %.0f\n", found, decibels);
    }
    ck_assert_msg(found >= decibels, "the error is %.1f dB below the signal, not %.0f", found, decibels);
}
