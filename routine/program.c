/* The program round a call. It needs no interrupt and no vector, and after the call it relies on no register but SP. */
#include "routine/call.h"

#include <inttypes.h>

#include "asmc3x/asmc3x.h"
#include "linker/link.h"
#include "sim/tms320c3x/tiger32.h"

#define TABLE_LABEL "dspkit_sines"

static const char opening[] =
    "dspkit_load .macro register,value\n"
    "        LDI     (value)>>16,register\n"
    "        LSH     16,register\n"
    "        OR      (value)&0FFFFh,register\n"
    "        .endm\n"
    "dspkit_stack .usect \"stack\",256\n"
    "        .text\n"
    "        .word   " ROUTINE_END "              ; missing if the macro ends the source\n"
    "        .global dspkit_start\n"
    "dspkit_start:\n"
    "        LDI     1800h,ST                ; an empty cache, which is on\n"
    "        LDI     0,IE\n"
    "        LDI     0,DP\n"
    "        dspkit_load SP,dspkit_stack\n"
    "        dspkit_load AR0,808000h\n"
    "        dspkit_load R0,0F0000h          ; both strobes: 32 bits, no waits, no bank switching\n"
    "        STI     R0,*+AR0(64h)\n"
    "        STI     R0,*+AR0(68h)\n"
    "        LDI     -1,R0                   ; timer 0: the longest period\n"
    "        STI     R0,*+AR0(28h)\n"
    "        LDI     2C0h,R0                 ; from 0, on the chip's own clock\n"
    "        STI     R0,*+AR0(20h)\n" ROUTINE_BEGIN ":\n";

static const char after_call[] = "        .text\n" ROUTINE_END ":\n"
                                 "        LDI     0,DP\n"
                                 "        LDI     @dspkit_counter,AR0\n"
                                 "        LDI     *AR0,R0\n"
                                 "        dspkit_load AR1,dspkit_txreg\n"
                                 "        CALL    dspkit_word\n";

static const char closing[] = "        B       $\n"
                              "dspkit_counter .word 808024h\n"
                              "dspkit_array:                           ; sends AR2+1 words from AR0 on\n"
                              "        LDI     *AR0++,R0\n"
                              "        CALL    dspkit_word\n"
                              "        DBU     AR2,dspkit_array\n"
                              "        RETS\n"
                              "dspkit_word:                            ; sends R0, the high half first\n"
                              "        LDI     R0,R1\n"
                              "        LSH     -16,R1\n"
                              "        CALL    dspkit_half\n"
                              "        LDI     R0,R1\n"
                              "dspkit_half:\n"
                              "        LDI     *+AR1(dspkit_status-dspkit_txreg),R2\n"
                              "        TSTB    dspkit_full,R2\n"
                              "        BNZ     dspkit_half\n"
                              "        STI     R1,*AR1\n"
                              "        RETS\n";

static const char *call_text(Arena *arena, const RoutineCall *call) {
    Buffer text = buffer_new(arena);
    buffer_add_string(&text, call->routine->name);
    for (size_t i = 0; i < call->routine->argument_count; i++) {
        DspkitRoutineRole role = call->routine->arguments[i].role;
        buffer_add_char(&text, i == 0 ? ' ' : ',');
        if (role == DSPKIT_ROUTINE_REAL) {
            buffer_printf(&text, "%.17e", call->values[i].real);
        } else if (routine_is_integer(role)) {
            buffer_printf(&text, "%" PRId32, call->values[i].integer);
        } else if (routine_is_array(role)) {
            buffer_printf(&text, "0%" PRIX32 "h", call->arrays[i].address);
        } else {
            buffer_add_string(&text, TABLE_LABEL);
        }
    }
    return buffer_string(&text);
}

static bool needs_table(const DspkitRoutine *routine) {
    for (size_t i = 0; i < routine->argument_count; i++) {
        if (routine->arguments[i].role == DSPKIT_ROUTINE_TABLE) {
            return true;
        }
    }
    return false;
}

static bool knows_table(const RoutineCall *call) {
    return call->table != NULL && call->table->words.count > 0;
}

static const Symbol *symbol_named(const Object *object, const char *name) {
    VECTOR_EACH (const Symbol, symbol, object->symbols) {
        if (strcmp(symbol->name, name) == 0) {
            return symbol;
        }
    }
    return NULL;
}

/* Learns the table's words from the object, or puts them into it. The table is the last thing in its section. */
static void share_table(Arena *arena, const RoutineCall *call, Object *object) {
    const Symbol *label = symbol_named(object, TABLE_LABEL);
    if (label == NULL || label->kind != SYMBOL_IN_SECTION) {
        return;
    }
    Section *section = &object->sections.items[label->section];
    uint32_t start = (uint32_t)label->value.integer;
    RoutineTable *table = call->table;
    if (knows_table(call)) {
        for (uint32_t i = 0; i < table->words.count; i++) {
            section_set_word(arena, section, start + i, table->words.items[i]);
        }
    } else {
        for (uint32_t offset = start; offset < section->size; offset++) {
            VECTOR_PUSH(table->arena, table->words, section_word(section, offset));
        }
    }
}

static Text program_text(Arena *arena, const RoutineCall *call) {
    const DspkitRoutine *routine = call->routine;
    Buffer text = buffer_new(arena);
    for (const char *const *line = routine->source; line != NULL && *line != NULL; line++) {
        buffer_printf(&text, "%s\n", *line);
    }
    buffer_printf(&text, "dspkit_txreg .set %d\ndspkit_status .set %d\ndspkit_full .set %d\n", TIGER_TXREG,
                  TIGER_STATUS, TIGER_WORD_FOR_HOST);
    buffer_printf(&text, "%s        %s\n%s", opening, call->text, after_call);
    for (size_t i = 0; i < routine->argument_count; i++) {
        if (routine_is_result(routine->arguments[i].role) && call->arrays[i].count > 0) {
            buffer_printf(&text, " dspkit_load AR0,%" PRIu32 "\n LDI %" PRIu32 ",AR2\n CALL dspkit_array\n",
                          call->arrays[i].address, call->arrays[i].count - 1);
        }
    }
    buffer_add_string(&text, closing);
    if (knows_table(call)) {
        buffer_printf(&text, " .data\n" TABLE_LABEL ":\n .space %zu\n", call->table->words.count);
    } else if (needs_table(routine)) {
        buffer_add_string(&text, " .data\n c3x_sine_table " TABLE_LABEL "\n");
    }
    return text_of(buffer_string(&text));
}

bool routine_build(Arena *arena, Diagnostics *diagnostics, RoutineCall *call, AsmOptions where) {
    call->text = call_text(arena, call);
    Text source = program_text(arena, call);
    where.source = ROUTINE_SOURCE;
    where.source_text = &source;
    bool were_errors = diagnostics->warnings_are_errors;
    diagnostics->warnings_are_errors = true; /* a C caller would never see that a value was cut */
    AsmResult assembled = asmc3x_assemble(arena, diagnostics, &where);
    diagnostics->warnings_are_errors = were_errors;
    VECTOR_EACH (const char *const, input, assembled.inputs) {
        if (strcmp(*input, ROUTINE_SOURCE) != 0) {
            VECTOR_PUSH(arena, call->inputs, *input);
        }
    }
    if (assembled.object == NULL) {
        return false;
    }
    if (call->table != NULL && needs_table(call->routine)) {
        share_table(arena, call, assembled.object);
    }
    Script script = {0};
    const char *map = arena_printf(arena, "-e dspkit_start MEMORY { PROGRAM: origin = %d, length = %d }", TIGER_BANK_0,
                                   ROUTINE_PROGRAM_WORDS);
    script_parse(arena, diagnostics, &script, ROUTINE_SOURCE, text_of(map));
    LinkRequest request = {.script = &script};
    VECTOR_PUSH(arena, request.inputs, (LinkInput){.path = ROUTINE_SOURCE, .object = assembled.object});
    call->image = link_objects(arena, diagnostics, &request);
    return call->image != NULL;
}

uint32_t routine_label(const RoutineCall *call, const char *label) {
    return (uint32_t)object_symbol_value(call->image, symbol_named(call->image, label)).integer;
}
