/* Every name of every line might be a DEFINE, so a filter on first letter and length spares most of the look-ups. */
#include "asm56k/defines.h"

#include "asm56k/directives.h"
#include "asm56k/lexeme.h"

typedef struct {
    Text text;
    SourceRef source;
} Define;

struct Defines {
    uint32_t epoch;        /* how often the filter has changed */
    uint32_t lengths[128]; /* by first character: a bit for each length, modulo 32, that a DEFINE has had */
};

static uint32_t length_bit(Text name) {
    return (uint32_t)1 << name.length % 32;
}

static inline bool passes_filter(const Defines *defines, Text name) {
    return (defines->lengths[name.start[0] & 0x7f] & length_bit(name)) != 0;
}

static const Define *define_named(Asm56k *a, Text text) {
    const Name *name = name_find(&a->as->names, text);
    return name != NULL ? binding_seen(&a->as->names, name, BINDING_TEXT, a->section) : NULL;
}

static void add_define(Asm56k *a, Name *name, Text text) {
    Define define = {text, a->as->line.source};
    binding_set(a->arena, &a->as->names, name, BINDING_TEXT, a->section, arena_copy(a->arena, &define, sizeof define));
    a->defines->epoch += !passes_filter(a->defines, name->text);
    a->defines->lengths[name->text.start[0] & 0x7f] |= length_bit(name->text);
}

void defines_start(Asm56k *a) {
    a->defines = ARENA_NEW(a->arena, Defines);
    VECTOR_EACH (const char *const, definition, a->as->options->definitions) {
        Text text;
        Text value = asm_split_definition(*definition, &text);
        Name *name = name_intern(a->arena, &a->as->names, text);
        if (name->reserved != 0) {
            asm_abandon(a->as, NULL, "-D cannot define the register name %s", name->text.start);
        }
        add_define(a, name, value);
    }
}

uint32_t defines_epoch(const Asm56k *a) {
    return a->defines->epoch;
}

bool defines_has(Asm56k *a, Text name) {
    return name.length > 0 && define_named(a, name) != NULL;
}

/* The name that a DEFINE or an UNDEF is about stays, unless a backslash makes it the stem of a longer one. */
static bool is_subject(Asm56k *a, Text line, Text name) {
    Statement statement = statement_split(line);
    const char *subject = statement.label.length > 0 ? statement.label.start : statement.operands.start;
    if (name.start != subject || *text_end(name) == '\\') {
        return false;
    }
    const Directive *directive = statement_directive(a, &statement);
    return directive != NULL && (directive->run == directive_define || directive->run == directive_undef);
}

bool defines_substitute(Asm56k *a) {
    if (a->defines->epoch == 0) {
        return false;
    }
    Text line = a->as->line.place.text;
    WORK_ADD(a->as, line.length / 2);
    Lexemes lexemes = lexemes_of(line);
    Rewriter rewriter = {&a->scratch, line.start, false};
    bool has_candidate = false;
    for (Text lexeme; next_name_or_mark(&lexemes, &lexeme);) {
        if (!passes_filter(a->defines, lexeme)) {
            continue;
        }
        has_candidate = true;
        bool is_protected = lexemes.quote == '\'' && !a->settings.defines_in_single_quotes;
        const Define *define = is_protected ? NULL : define_named(a, lexeme);
        if (define == NULL || (!rewriter.has_changed && is_subject(a, line, lexeme))) {
            continue;
        }
        rewriter_replace(&rewriter, lexeme, define->text);
        WORK_ADD(a->as, PRICE_OF_REPLACEMENT);
        if (!work_allows_length(a->as, a->scratch.bytes.count)) {
            return true;
        }
    }
    if (rewriter.has_changed) {
        source_rewrite(a->as, rewriter_finish(&rewriter, line));
    }
    return has_candidate;
}

/* A macro that holds a DEFINE repeats it at each call, which is worth no warning. */
static void check_redefinition(Asm56k *a, const Name *name, Text text, const char *at) {
    const Define *old = binding_in(&a->as->names, name, BINDING_TEXT, a->section);
    SourceRef here = a->as->line.source;
    if (old != NULL && !text_equal(old->text, text) &&
        (old->source.file != here.file || old->source.line != here.line)) {
        asm_warning(a->as, at, "'%s' was defined as '%.*s' before; UNDEF it first", name->text.start,
                    TEXT_ARGS(old->text));
    }
}

void directive_define(Asm56k *a, const Statement *statement) {
    Statement named = with_name_as_label(statement);
    Name *name = has_label(a, &named) ? checked_name(a, named.label, "the name of a DEFINE") : NULL;
    if (name == NULL || term_name(a, &(Term){TERM_NAME, named.label.start, .name = name}, "a DEFINE") == NULL) {
        return;
    }
    const Term *term = read_operands(a, &named, 1, 1);
    Text text;
    if (term != NULL && term_string(a, term, "the text of a DEFINE", &text)) {
        check_redefinition(a, name, text, named.label.start);
        add_define(a, name, text);
    }
}

void directive_undef(Asm56k *a, const Statement *statement) {
    const Term *term = read_operands(a, statement, 1, 1);
    Name *name = term != NULL ? term_name(a, term, "the operand of UNDEF") : NULL;
    if (name != NULL && !binding_remove(a->arena, &a->as->names, name, BINDING_TEXT, a->section)) {
        asm_warning(a->as, term->at, "'%s' is no DEFINE", name->text.start);
    }
}
