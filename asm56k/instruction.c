/* Reads the operands, has the chip's table choose a form, checks it against its neighbours, and emits it.
 *
 * Operands that hold no value mean the same wherever they stand, and a program says the same few over and over. So
 * their encoding is remembered under their text, and only the neighbours are looked at again. */
#include "asm56k/instruction.h"

#include "asm56k/parser.h"
#include "asm56k/relax.h"
#include "asm56k/sequence.h"

typedef struct {
    Operands *operands;
    SizeChoice *choice;
    D56Encoding encoding;
    unsigned marked; /* a bit for each operand that has a size of its own, not one from FORCE */
} Assembled;

static bool prepare_operands(Asm56k *a, Assembled *line) {
    D56Instruction *instruction = &line->operands->instruction;
    bool are_valid = true;
    line->marked = 0;
    for (unsigned i = 0; i < instruction->count; i++) {
        D56Operand *operand = &instruction->operands[i];
        are_valid &=
            line->operands->values[i].kind != VALUE_FAULT || value_require_valid(a->as, line->operands->values[i]);
        if (operand->size != D56_ANY_SIZE) {
            line->marked |= 1U << i;
        } else {
            operand->size = a->settings.force;
        }
    }
    return are_valid;
}

void instruction_refuse_foreign(Asm56k *a, const Statement *statement) {
    asm_error(a->as, statement->operation.start, "only the DSP56002 has this instruction; --cpu 56002 allows it");
}

static bool encode(Asm56k *a, D56Mnemonic mnemonic, const Statement *statement, Assembled *line) {
    line->operands = statement_operands(a, statement);
    if (line->operands == NULL || !prepare_operands(a, line)) {
        return false;
    }
    line->operands->instruction.mnemonic = mnemonic;
    relax_apply(line->choice, &line->operands->instruction);
    if (!d56_encode(&line->operands->instruction, &line->encoding)) {
        D56Refusal refusal = d56_explain(a->arena, &line->operands->instruction);
        asm_error(a->as, line->operands->at[refusal.operand], "%s", refusal.message);
        return false;
    }
    if (!d56_member_has(a->as->options->version, line->encoding.operation)) {
        instruction_refuse_foreign(a, statement);
        return false;
    }
    return true;
}

static void warn_of_ignored_size(Asm56k *a, const Assembled *line, const D56Value *value) {
    const char *at = line->operands->at[value->operand];
    if (value->word == 1) {
        asm_warning(a->as, at, "this operand cannot be short here; the long form is used");
    } else {
        asm_warning(a->as, at, "this operand cannot have that size here; it is taken as %s",
                    dsp56001_fields[value->field].description);
    }
}

static void emit(Asm56k *a, const Assembled *line) {
    const D56Encoding *encoding = &line->encoding;
    for (unsigned word = 0; word < encoding->length; word++) {
        FieldValue fields[COUNT_OF(encoding->values)];
        size_t count = 0;
        for (const D56Value *value = encoding->values; value < encoding->values + encoding->value_count; value++) {
            if (value->word != word) {
                continue;
            }
            if (value->size_ignored && (line->marked >> value->operand & 1) != 0) {
                warn_of_ignored_size(a, line, value);
            }
            fields[count++] = (FieldValue){line->operands->values[value->operand], line->operands->at[value->operand],
                                           (FieldId)value->field, value->space};
        }
        emit_word(a->as, encoding->words[word], fields, count);
    }
    listing_note_clocks(a->as, encoding->clocks);
}

static bool runs_in_p(Asm56k *a, const char *at) {
    SpaceId space = a->as->emitter.cursor->run.space;
    if (space != D56_P) {
        asm_error(a->as, at, "an instruction must run in p memory, not in %s; write ORG P: first",
                  dsp56001_chip.spaces[space].name);
    }
    return space == D56_P;
}

/* Returns whether `line` holds the instruction. */
static bool assemble(Asm56k *a, D56Mnemonic mnemonic, const Statement *statement, Assembled *line) {
    const char *at = statement->operation.start;
    line->choice = relax_choice(a);
    bool is_good = encode(a, mnemonic, statement, line);
    if (is_good && sequence_check(a, &line->encoding, at)) {
        is_good = encode(a, mnemonic, statement, line); /* a NOP went in, so '*' has moved */
    }
    if (!is_good) {
        emit_reserve(a->as, 1, at); /* keeps its neighbours apart */
        return false;
    }
    const Operands *operands = line->operands;
    unsigned count = operands->instruction.count;
    bool has_target = count > 0 && operands->instruction.operands[count - 1].kind == D56_ABSOLUTE;
    sequence_add(a, &line->encoding, has_target ? &operands->values[count - 1] : NULL, at);
    relax_note(a, line->choice, operands, &line->encoding);
    emit(a, line);
    return true;
}

void instruction_assemble_generated(Asm56k *a, D56Mnemonic mnemonic, const Operands *operands) {
    Assembled line;
    if (runs_in_p(a, NULL)) {
        assemble(a, mnemonic, &(Statement){.made = operands}, &line);
    }
}

static void assemble_again(Asm56k *a, const D56Encoding *encoding, const char *at) {
    sequence_check(a, encoding, at);
    sequence_add(a, encoding, NULL, at);
    emit_word(a->as, encoding->words[0], NULL, 0);
    listing_note_clocks(a->as, encoding->clocks);
}

void instruction_assemble(Asm56k *a, Keyword *keyword, const Statement *statement) {
    if (!runs_in_p(a, statement->operation.start)) {
        return;
    }
    Text operands = text_before_comment(statement->operands);
    const D56Encoding *known = table_get(&keyword->encodings, operands);
    Assembled line;
    if (known != NULL) {
        assemble_again(a, known, statement->operation.start);
    } else if (assemble(a, keyword->mnemonic, statement, &line) && line.encoding.value_count == 0 &&
               a->relaxation == NULL) { /* which wants to see every instruction */
        table_enter(a->arena, &keyword->encodings, operands)->value =
            arena_copy(a->arena, &line.encoding, sizeof line.encoding);
    }
}
