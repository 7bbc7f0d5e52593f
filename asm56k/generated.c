/* Puts operands together as the parser would, and hands them to instruction.c. */
#include "asm56k/generated.h"

#include "asm56k/instruction.h"
#include "asm56k/parser.h"
#include "asm56k/sequence.h"
#include "isa/dsp56001/table.h"

bool piece_read(Asm56k *a, Text text, Piece *piece) {
    const Operands *operands = parse_operands(a, text);
    if (operands == NULL) {
        return false;
    }
    if (operands->instruction.count != 1) {
        asm_error(a->as, operands->at[1], "only one operand can stand here");
        return false;
    }
    *piece = (Piece){operands->instruction.operands[0], operands->values[0], text, text.start};
    return value_require_valid(a->as, piece->value);
}

Piece piece_of_register(D56Register reg) {
    return (Piece){{D56_REGISTER, reg, .space = NO_SPACE}, value_integer(0), text_of(d56_register_name(reg)), NULL};
}

/* Unless OPT SCO asks to see it, a label lies in a scope that no line can reach. */
static void name_label(Asm56k *a, GeneratedLabel *label) {
    static const Scope hidden = {0};
    if (label->name == NULL) {
        const char *name = arena_printf(a->arena, "Z_L%05u", a->generated.labels++);
        label->name = filed_name(a, name_intern(a->arena, &a->as->names, text_of(name)));
        label->scope = a->settings.shows_generated_labels ? NULL : &hidden;
    }
}

Piece piece_of_label(Asm56k *a, GeneratedLabel *label) {
    name_label(a, label);
    Value value = symbol_value(a->as, label->name, label->scope, NULL);
    D56Operand form = {D56_ABSOLUTE, .space = NO_SPACE, .is_known = value_is_constant(value)};
    if (form.is_known) {
        form.value = value_number(value);
    }
    return (Piece){form, value, label->name->text, NULL};
}

bool piece_lies_in(const Piece *piece, D56Register reg) {
    return piece->form.kind == D56_REGISTER && (d56_register_parts(piece->form.reg) & d56_register_parts(reg)) != 0;
}

static void list_instruction(Asm56k *a, D56Mnemonic mnemonic, const Piece *operands, size_t count) {
    Buffer line = buffer_new(a->arena);
    const char *condition = mnemonic.operation == D56_JCC ? d56_condition_name(mnemonic.condition) : "";
    buffer_printf(&line, "        %s%s", d56_operations[mnemonic.operation].name, condition);
    for (size_t i = 0; i < count; i++) {
        buffer_printf(&line, "%c%.*s", i % 2 == 0 ? ' ' : ',', TEXT_ARGS(operands[i].text));
    }
    listing_add_generated(a->as, buffer_text(&line));
}

void generate(Asm56k *a, D56Mnemonic mnemonic, const Piece *operands, size_t count) {
    Operands made = {.instruction.count = (uint8_t)count};
    for (size_t i = 0; i < count; i++) {
        made.instruction.operands[i] = operands[i].form;
        made.instruction.operands[i].opens_field = i % 2 == 0;
        made.values[i] = operands[i].value;
        made.at[i] = operands[i].at;
    }
    if (a->as->options->wants_listing) {
        list_instruction(a, mnemonic, operands, count);
    }
    instruction_assemble_generated(a, mnemonic, &made);
}

void generate_move(Asm56k *a, Piece from, Piece to) {
    bool are_registers = from.form.kind == D56_REGISTER && to.form.kind == D56_REGISTER;
    if (are_registers && from.form.reg == to.form.reg) {
        return;
    }
    if (to.form.kind == D56_REGISTER && (a->generated.held & D56_SET(to.form.reg)) != 0) {
        asm_warning(a->as, from.at, "this overwrites %s, where the .FOR around it keeps its step or its limit; %s",
                    d56_register_name(to.form.reg), "SCSREG chooses other registers");
    }
    generate(a, (D56Mnemonic){.operation = D56_MOVE}, (Piece[]){from, to}, 2);
}

static void jump(Asm56k *a, D56Mnemonic mnemonic, GeneratedLabel *label) {
    Piece target = piece_of_label(a, label);
    target.form.size = a->settings.generated_jumps;
    generate(a, mnemonic, &target, 1);
}

void generate_jump(Asm56k *a, GeneratedLabel *label) {
    jump(a, (D56Mnemonic){.operation = D56_JMP}, label);
}

void generate_conditional_jump(Asm56k *a, uint8_t condition, GeneratedLabel *label) {
    jump(a, (D56Mnemonic){D56_JCC, condition}, label);
}

void generate_label(Asm56k *a, GeneratedLabel *label) {
    Assembly *as = a->as;
    name_label(a, label);
    sequence_reach_label(a, label->name);
    Value address = cursor_run_address(as, as->emitter.cursor);
    symbol_define(as, label->name, label->scope, DEFINED_AS_LABEL, address, NULL);
    listing_add_generated(as, label->name->text);
    listing_note_value(as, address);
    label->is_placed = true;
    a->generated.last_label = emit_mark(as);
    if (!a->settings.keeps_local_range) {
        a->local_range = NULL;
    }
}

void generate_label_if_used(Asm56k *a, GeneratedLabel *label) {
    if (label->name != NULL && !label->is_placed) {
        generate_label(a, label);
    }
}
