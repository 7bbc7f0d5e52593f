/* A macro is a body with dummies, filed under its name in the open section. */
#include "asm56k/macros.h"

#include "asm56k/advice.h"
#include "asm56k/arguments.h"
#include "asm56k/directives.h"
#include "asm56k/expansion.h"
#include "asm56k/includes.h"
#include "asm56k/instruction.h"
#include "asm56k/labels.h"
#include "asm56k/lexeme.h"

typedef struct {
    Name *name;
    Texts dummies;
    const Body *body;
    const Site *site;
} Macro;

typedef struct {
    Name *name;
    Statement statement;
    const Site *site;
    const char *path;
} WaitingCall;

static const Macro *macro_named(Asm56k *a, Name *name) {
    return binding_seen(&a->as->names, filed_name(a, name), BINDING_MACRO, a->section);
}

bool macro_is_defined(Asm56k *a, Name *name) {
    return macro_named(a, name) != NULL;
}

bool macro_call_if_defined(Asm56k *a, Name *name, const Statement *statement) {
    const Macro *macro = macro_named(a, name);
    if (macro == NULL) {
        return false;
    }
    label_define(a, statement->label);
    Expansion *expansion = ARENA_NEW(a->arena, Expansion);
    expansion->dummies = macro->dummies;
    if (!split_arguments(a, statement->operands, &expansion->arguments)) {
        return true;
    }
    size_t given = expansion->arguments.count;
    if (given != macro->dummies.count) {
        asm_warning(a->as, statement->operation.start, "'%s' has %zu parameter%s, but this call gives %zu",
                    name->text.start, macro->dummies.count, macro->dummies.count == 1 ? "" : "s", given);
    }
    expansion_start(a, expansion, macro->body, macro->name->text.start, statement->operation.start);
    return true;
}

static void refuse_operation(Asm56k *a, const Statement *statement, Name *name) {
    if (keyword_of(a, name)->needs_option) {
        instruction_refuse_foreign(a, statement);
        return;
    }
    asm_error(a->as, statement->operation.start, "'%s' is no instruction, directive or macro%s", name->text.start,
              advice_on_operation(a, statement));
}

/* Returns whether the line's columns are at fault, so that what seems to be its operation is none. */
static bool refuse_layout(Asm56k *a, const Statement *statement) {
    Text operation = statement->operation;
    if (is_indented_definition(a, statement)) {
        Text rest = statement->operands;
        bool has_body = text_is_ignoring_case(text_next_word(&rest), "macro"); /* whose lines would all draw errors */
        (has_body ? asm_abandon : asm_error)(a->as, operation.start,
                                             "the name that this line defines must start in column 1");
        return true;
    }
    bool is_name = leading_name(operation.start, text_end(operation)).length == operation.length;
    if (!is_name && is_unindented_operation(a, statement)) {
        asm_error(a->as, statement->label.start, "in column 1, '%.*s' is a label; indent it to have it assembled",
                  TEXT_ARGS(statement->label));
        return true;
    }
    return false;
}

void macro_call_from_library(Asm56k *a, const Statement *statement) {
    if (refuse_layout(a, statement)) {
        return;
    }
    size_t errors = a->as->diagnostics->errors;
    label_define(a, statement->label);
    Name *name = errors == a->as->diagnostics->errors ? checked_name(a, statement->operation, "the operation") : NULL;
    if (name == NULL) {
        return;
    }
    WaitingCall call = {name, *statement, asm_keep_line(a->as), find_macro_file(a, name)};
    call.statement.label.length = 0;
    if (call.path == NULL) {
        refuse_operation(a, statement, name);
    } else {
        source_push_file(a->as, call.path, statement->operation.start, arena_copy(a->arena, &call, sizeof call));
    }
}

void macro_resume_call(Asm56k *a, void *waiting_call) {
    const WaitingCall *call = waiting_call;
    asm_return_to(a->as, call->site);
    if (!macro_call_if_defined(a, call->name, &call->statement)) {
        asm_error(a->as, call->statement.operation.start, "'%s' does not define the macro '%s'", call->path,
                  call->name->text.start);
    }
}

static void file_macro(Assembly *as, const Body *body, void *context) {
    Asm56k *a = as->dialect;
    Macro *macro = context;
    macro->body = body;
    binding_set(a->arena, &a->as->names, macro->name, BINDING_MACRO, a->section, macro);
}

static bool may_define(Asm56k *a, Name *name, const char *at) {
    const Macro *old = binding_in(&a->as->names, filed_name(a, name), BINDING_MACRO, a->section);
    if (old != NULL) {
        asm_error(a->as, at, "the macro '%s' is already defined; PMACRO removes it", name->text.start);
        asm_note_first_definition(a->as, old->site);
        return false;
    }
    const Keyword *keyword = keyword_of(a, name);
    if (keyword->is_instruction || keyword->directive != NULL) {
        asm_warning(a->as, at, "this macro hides the %s '%s'; RDIRECT allows that",
                    keyword->is_instruction ? "instruction" : "directive", name->text.start);
    }
    return true;
}

void directive_macro(Asm56k *a, const Statement *statement) {
    Macro *macro = ARENA_NEW(a->arena, Macro);
    Name *name = has_label(a, statement) ? checked_name(a, statement->label, "a macro's name") : NULL;
    bool is_good = name != NULL && may_define(a, name, statement->label.start) &&
                   split_arguments(a, statement->operands, &macro->dummies) &&
                   check_dummies(a, macro->dummies.items, macro->dummies.count) &&
                   source_allows_parameters(a->as, macro->dummies.count);
    macro->name = is_good ? filed_name(a, name) : NULL;
    macro->site = asm_keep_line(a->as);
    recording_start(a->as, "ENDM", is_good ? file_macro : NULL, macro);
}

/* One that closes a body never gets here. */
void directive_endm(Asm56k *a, const Statement *statement) {
    asm_error(a->as, statement->operation.start, "ENDM has no MACRO or DUP before it");
}

void directive_exitm(Asm56k *a, const Statement *statement) {
    read_operands(a, statement, 0, 0);
    if (source_top(a->as)->body == NULL) {
        asm_error(a->as, statement->operation.start, "EXITM belongs inside a macro or a DUP");
        return;
    }
    conditionals_leave_frame(a->as, true);
    expansion_leave(a);
}

void directive_pmacro(Asm56k *a, const Statement *statement) {
    const Terms *names = read_list(a, statement);
    for (size_t i = 0; names != NULL && i < names->count; i++) {
        const Term *term = &names->items[i];
        Name *name = term->kind == TERM_NAME ? term->name : term_name(a, term, "each operand of PMACRO");
        if (name != NULL && !binding_remove(a->arena, &a->as->names, filed_name(a, name), BINDING_MACRO, a->section)) {
            asm_error(a->as, term->at, "'%s' is no macro", name->text.start);
        }
    }
}
