/* A section is a scope for symbols, macros and DEFINEs, which comes back when the section is opened again. */
#include "asm56k/sections.h"

#include "asm56k/directives.h"
#include "asm56k/origins.h"

typedef struct {
    Scope *scope;
    const Site *site;
    bool is_global; /* its symbols are public */
    bool is_local;  /* they belong to the section around it */
    bool is_static; /* its words go on with those of the section around it */
    OriginState outer_origins;
} OpenSection;

struct Sections {
    VECTOR(OpenSection) open;
};

void sections_start(Asm56k *a) {
    a->sections = ARENA_NEW(a->arena, Sections);
}

static const Caller *outermost_macro_call(const Site *site) {
    const Caller *outermost = NULL;
    for (const Caller *caller = site->place.caller; caller != NULL; caller = caller->place.caller) {
        outermost = caller->kind == CALLER_MACRO ? caller : outermost;
    }
    return outermost;
}

void sections_finish(Asm56k *a) {
    VECTOR_EACH (const OpenSection, section, a->sections->open) {
        asm_return_to(a->as, section->site);
        const Caller *call = outermost_macro_call(section->site);
        const char *advice =
            call != NULL ? arena_printf(a->arena, "; is the macro that closes '%s' missing?", call->name) : "";
        asm_error(a->as, NULL, "section '%s' has no ENDSEC%s", section->scope->name->text.start, advice);
    }
}

void sections_prepare_definition(Asm56k *a, Name *name, const char *at) {
    const OpenSection *section = &VECTOR_LAST(a->sections->open);
    if ((section->is_global || section->is_local) && !symbol_is_declared(a->as, name, a->section)) {
        symbol_declare(a->as, name, a->section, section->is_global ? DECLARED_GLOBAL : DECLARED_OUTER, at);
    }
}

static Scope *scope_named(Asm56k *a, Name *name) {
    Scope *scope = binding_in(&a->as->names, name, BINDING_SECTION, NULL);
    if (scope == NULL) {
        scope = ARENA_NEW(a->arena, Scope);
        scope->name = name;
        binding_set(a->arena, &a->as->names, name, BINDING_SECTION, NULL, scope);
    }
    return scope;
}

/* In an image, sections share their counters without being static. */
static void apply_options(Asm56k *a, OpenSection *section) {
    bool is_image = a->as->options->is_absolute;
    section->is_global |= a->settings.sections_are_global && !section->is_local;
    section->is_static |= a->settings.sections_are_static && !is_image;
    if (is_image && !a->settings.sections_are_static) {
        asm_error(a->as, NULL, "in absolute mode all sections share their counters; OPT NOGS is not supported there");
    }
}

static void read_qualifier(Asm56k *a, const Term *word, OpenSection *section) {
    if (term_is_word(word, "global")) {
        section->is_global = true;
    } else if (term_is_word(word, "local")) {
        section->is_local = true;
    } else if (term_is_word(word, "static")) {
        section->is_static = true;
    } else {
        asm_error(a->as, word->at, "only GLOBAL, LOCAL or STATIC can follow a section's name");
    }
}

static bool may_open(Asm56k *a, const Scope *scope, const char *at) {
    if (a->sections->open.count >= MAX_SECTION_DEPTH) {
        asm_refuse(a->as, at, "sections are nested past the limit of %d levels", MAX_SECTION_DEPTH);
        return false;
    }
    for (const Scope *open = a->section; open != NULL; open = open->outer) {
        if (open == scope) {
            asm_error(a->as, at, "section '%s' is open already", scope->name->text.start);
            return false;
        }
    }
    return true;
}

void directive_section(Asm56k *a, const Statement *statement) {
    const Terms *words = parse_words(a, statement->operands);
    if (words == NULL || !has_operands(a, statement, words, 1, 3)) {
        return;
    }
    const Term *first = &words->items[0];
    Name *name = first->kind == TERM_NAME ? first->name : term_name(a, first, "a section's name");
    if (name == NULL) {
        return;
    }
    OpenSection section = {.scope = scope_named(a, filed_name(a, name)), .site = asm_keep_line(a->as)};
    for (size_t i = 1; i < words->count; i++) {
        read_qualifier(a, &words->items[i], &section);
    }
    apply_options(a, &section);
    if (may_open(a, section.scope, first->at)) {
        section.scope->outer = a->section;
        a->section = section.scope;
        a->local_range = NULL;
        section.outer_origins = origins_enter_section(a, section.is_static);
        VECTOR_PUSH(a->arena, a->sections->open, section);
    }
}

void directive_endsec(Asm56k *a, const Statement *statement) {
    read_operands(a, statement, 0, 0);
    if (a->section == NULL) {
        asm_error(a->as, statement->operation.start, "ENDSEC has no SECTION before it");
        return;
    }
    const OpenSection *section = &a->sections->open.items[--a->sections->open.count];
    a->section = section->scope->outer;
    a->local_range = NULL;
    origins_leave_section(a, section->outer_origins);
}

static void declare_all(Asm56k *a, const Statement *statement, Declaration declaration) {
    if (a->section == NULL) {
        asm_error(a->as, statement->operation.start,
                  "%.*s belongs inside a SECTION; outside one, symbols are shared between modules without it",
                  TEXT_ARGS(statement->operation));
        return;
    }
    const Terms *names = read_list(a, statement);
    for (size_t i = 0; names != NULL && i < names->count; i++) {
        const Term *term = &names->items[i];
        Name *name = term_name(a, term, "what is declared");
        if (name != NULL && name->text.start[0] == '_') {
            asm_error(a->as, term->at, "a name that starts with '_' is a local label, and cannot be shared");
        } else if (name != NULL) {
            symbol_declare(a->as, filed_name(a, name), a->section, declaration, term->at);
        }
    }
}

void directive_xdef(Asm56k *a, const Statement *statement) {
    declare_all(a, statement, DECLARED_EXPORT);
}

void directive_xref(Asm56k *a, const Statement *statement) {
    declare_all(a, statement, DECLARED_IMPORT);
}

void directive_global(Asm56k *a, const Statement *statement) {
    declare_all(a, statement, DECLARED_GLOBAL);
}

void directive_local(Asm56k *a, const Statement *statement) {
    declare_all(a, statement, DECLARED_PRIVATE);
}
