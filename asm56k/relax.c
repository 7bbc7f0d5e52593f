/* The first pass gives Motorola's sizes. After each pass, a long operand whose value turned out to fit is chosen short,
 * which may bring others into reach. One that then stops fitting, or turns out to be anchored, goes back and stays
 * long. So each choice changes twice at most, and the last pass has seen every short operand fit. */
#include "asm56k/relax.h"

#include "asm56k/anchors.h"

/* Real programs settle in three or four passes. Past either figure, no more operands are shortened. */
enum { MAX_SHORTENING_PASSES = 200, MAX_INSTRUCTIONS_IN_ALL_PASSES = 2 * 1000 * 1000 };

typedef enum {
    CHOICE_OPEN,  /* not seen in the first pass, or has no value with two forms */
    CHOICE_GIVEN, /* one word in the first pass */
    CHOICE_LONG,
    CHOICE_SHORT,
    CHOICE_HELD /* long for good */
} ChoiceKind;

struct SizeChoice {
    ChoiceKind kind;
    uint8_t operand;
    Number forecast; /* of a short one's value */
};

/* An instruction with a choice, as this pass saw it. */
typedef struct {
    SizeChoice *choice;
    D56Instruction instruction;
    Value value;
    Value address;
    D56Encoding encoding;
} Candidate;

/* The choices of one line, by how often a macro or a repeat has led to it. */
typedef struct {
    VECTOR(SizeChoice *) choices;
    unsigned pass;
    size_t visits; /* in that pass */
} LineChoices;

/* Outlives the passes. */
struct Relaxation {
    Table lines; /* LineChoices, by file and line */
    VECTOR(Candidate) candidates;
    unsigned pass;
    unsigned revisions;
    size_t instructions;
    size_t saved;
    size_t held;
    size_t unfinished;
};

SizeChoice *relax_choice(Asm56k *a) {
    Relaxation *relaxation = a->relaxation;
    if (relaxation == NULL) {
        return NULL;
    }
    const uint32_t key[] = {a->as->line.source.file, a->as->line.source.line};
    TableEntry *entry = table_enter(a->arena, &relaxation->lines, TABLE_KEY(key));
    if (entry->value == NULL) {
        entry->value = ARENA_NEW(a->arena, LineChoices);
    }
    LineChoices *line = entry->value;
    if (line->pass != relaxation->pass) {
        line->pass = relaxation->pass;
        line->visits = 0;
    }
    if (line->visits == line->choices.count) {
        VECTOR_PUSH(a->arena, line->choices, ARENA_NEW(a->arena, SizeChoice));
    }
    relaxation->instructions++;
    SizeChoice *choice = line->choices.items[line->visits++];
    if (relaxation->revisions == 0) {
        *choice = (SizeChoice){.kind = CHOICE_OPEN}; /* a first pass may be repeated for the sake of hidden symbols */
    }
    return choice;
}

static bool is_candidate(const SizeChoice *choice, const D56Instruction *instruction) {
    return choice->kind >= CHOICE_LONG && choice->operand < instruction->count;
}

/* A value that refers back has a choice too: left to itself, "#size,x0" would mean another number below 256. */
void relax_apply(const SizeChoice *choice, D56Instruction *instruction) {
    if (choice == NULL || !is_candidate(choice, instruction) ||
        instruction->operands[choice->operand].size != D56_ANY_SIZE) {
        return;
    }
    D56Operand *operand = &instruction->operands[choice->operand];
    operand->is_known = choice->kind == CHOICE_SHORT;
    operand->value = choice->forecast;
}

static void make_first_choice(SizeChoice *choice, const D56Instruction *instruction, const D56Encoding *encoding) {
    choice->kind = encoding->length == 1 ? CHOICE_GIVEN : CHOICE_OPEN;
    for (const D56Value *value = encoding->values; value < encoding->values + encoding->value_count; value++) {
        if (value->word == 1 && instruction->operands[value->operand].size == D56_ANY_SIZE) {
            *choice = (SizeChoice){CHOICE_LONG, value->operand, number_integer(0)};
        }
    }
}

void relax_note(Asm56k *a, SizeChoice *choice, const Operands *operands, const D56Encoding *encoding) {
    if (choice == NULL) {
        return;
    }
    anchors_note_instruction(a, operands, encoding);
    if (a->relaxation->revisions == 0) {
        make_first_choice(choice, &operands->instruction, encoding);
    }
    if (choice->kind == CHOICE_GIVEN && encoding->length > 1) {
        asm_error(a->as, operands->at[0], "--relax has moved this value out of its short form; mark it with < or >");
    }
    if (is_candidate(choice, &operands->instruction)) {
        Candidate candidate = {choice, operands->instruction, operands->values[choice->operand],
                               cursor_run_address(a->as, a->as->emitter.cursor), *encoding};
        VECTOR_PUSH(a->arena, a->relaxation->candidates, candidate);
    }
}

/* Whether the instruction can do in one word what it does with this value in two. */
static bool fits_one_word(const Candidate *candidate, Value value) {
    if (!value_is_constant(value)) {
        return false;
    }
    D56Instruction instruction = candidate->instruction;
    instruction.operands[candidate->choice->operand].is_known = true;
    instruction.operands[candidate->choice->operand].value = value_number(value);
    D56Encoding encoding;
    if (!d56_encode(&instruction, &encoding) || encoding.length > 1) {
        return false;
    }
    for (const D56Value *held = encoding.values; held < encoding.values + encoding.value_count; held++) {
        if (held->operand == candidate->choice->operand && !d56_field_keeps(held->field, value_number(value))) {
            return false;
        }
    }
    /* A bit instruction has two short forms, and this pass chose by the forecast. */
    return candidate->encoding.length > 1 || candidate->encoding.words[0] == encoding.words[0];
}

/* Returns whether the choice has changed. */
static bool revise_choice(Asm56k *a, const Candidate *candidate, bool may_shorten) {
    Relaxation *relaxation = a->relaxation;
    SizeChoice *choice = candidate->choice;
    ChoiceKind before = choice->kind;
    Value value = value_settle(a->as, candidate->value);
    bool fits = fits_one_word(candidate, value);
    bool is_free = fits && !anchors_hold_instruction(a, candidate->address, candidate->encoding.length);
    if (before == CHOICE_SHORT && !is_free) {
        choice->kind = CHOICE_HELD;
    } else if (before == CHOICE_LONG && is_free && may_shorten) {
        choice->kind = CHOICE_SHORT;
        choice->forecast = value_number(value);
    }
    relaxation->saved += choice->kind == CHOICE_SHORT;
    relaxation->unfinished += choice->kind == CHOICE_LONG && is_free;
    relaxation->held += fits && (choice->kind == CHOICE_HELD || !is_free);
    return choice->kind != before;
}

static void report_savings(const Asm56k *a) {
    const Relaxation *relaxation = a->relaxation;
    Buffer message = buffer_new(a->arena);
    buffer_printf(&message, "--relax saved %zu word%s", relaxation->saved, relaxation->saved == 1 ? "" : "s");
    if (relaxation->held > 0) {
        buffer_printf(&message, "; %zu more would fit, but a loop's end, a vector or a counted address needs the room",
                      relaxation->held);
    }
    if (relaxation->unfinished > 0) {
        buffer_printf(&message, "; it stopped short after %u passes", relaxation->pass);
    }
    report_note(a->as->diagnostics, &(Place){.file = a->as->options->source}, "%s", buffer_string(&message));
}

static bool has_time_left(const Assembly *as, const Relaxation *relaxation) {
    return relaxation->pass < MAX_SHORTENING_PASSES && relaxation->instructions < MAX_INSTRUCTIONS_IN_ALL_PASSES &&
           work_allows_more_passes(&as->work);
}

/* Errors do not stop it: a program may fit its memory only once it has shrunk. */
static bool revise(Assembly *as) {
    Asm56k *a = as->dialect;
    Relaxation *relaxation = a->relaxation;
    bool may_shorten = relaxation->revisions == 0 || has_time_left(as, relaxation);
    anchors_finish(a);

    bool has_changed = false;
    relaxation->saved = relaxation->held = relaxation->unfinished = 0;
    VECTOR_EACH (const Candidate, candidate, relaxation->candidates) {
        has_changed |= revise_choice(a, candidate, may_shorten);
    }
    relaxation->revisions++;
    if (!has_changed && as->diagnostics->errors == 0) {
        report_savings(a);
    }
    return has_changed;
}

void relax_start(Asm56k *a) {
    Assembly *as = a->as;
    if (!as->options->relaxes) {
        return;
    }
    if (as->lasting == NULL) {
        as->lasting = ARENA_NEW(a->arena, Relaxation);
    }
    a->relaxation = as->lasting;
    a->relaxation->pass++;
    a->relaxation->candidates.count = 0;
    as->revise = revise;
    anchors_start(a);
}
