/* There is one scope for ordinary symbols. Local labels lie in scopes of their own, which keeps them out of the object.
 */
#include "ti/symbols.h"

#include "ti/directives.h"
#include "ti/operands.h"
#include "ti/parser.h"
#include "ti/references.h"
#include "ti/structures.h"

typedef struct TiDeclared {
    Name *name;
    const Site *site;
    const char *at;
} TiDeclared;

static const Scope *block_scope(Ti *ti) {
    if (ti->block == NULL) {
        ti->block = ARENA_NEW(ti->arena, Scope);
    }
    return ti->block;
}

void ti_end_block(Ti *ti) {
    ti->block = NULL;
}

/* Outside a macro, NAME? has no number, and reaches as far as $1 does. */
static bool belongs_to_block(Text name) {
    char last = name.start[name.length - 1];
    return last == '?' || (name.length == 2 && name.start[0] == '$' && is_digit(last));
}

static bool belongs_to_expansion(Text name) {
    return is_digit(name.start[name.length - 1]) && strchr(name.start, '?') != NULL;
}

static const Scope *scope_of(Ti *ti, const Name *name) {
    if (belongs_to_block(name->text)) {
        return block_scope(ti);
    }
    return belongs_to_expansion(name->text) ? &ti->expansion_labels : NULL;
}

bool ti_find_predefined(const TiPredefined *symbols, size_t count, Text name, int64_t *value) {
    for (size_t i = 0; i < count; i++) {
        if (text_is_ignoring_case(name, symbols[i].name)) {
            *value = symbols[i].value;
            return true;
        }
    }
    return false;
}

static bool is_predefined(const Ti *ti, Text name, int64_t *value) {
    return name.start[0] == '.' && ti->target->predefined != NULL && ti->target->predefined(ti, name, value);
}

uint8_t ti_register_named(Ti *ti, Text text) {
    if (text.length == 0 || !ti_is_name_part(text.start[0]) || is_digit(text.start[0])) {
        return 0;
    }
    const Name *known = name_find(&ti->as->names, text);
    if (known != NULL && known->reserved != 0) {
        return known->reserved;
    }
    return ti_is_whole_word(text) ? ti_name(ti, text)->reserved : 0;
}

static Value register_as_value(Ti *ti, Text word, uint8_t reg) {
    if (ti->target->has_register_operands) {
        return value_fault(ti->as, word.start, "'%.*s' is a register, which has no value", TEXT_ARGS(word));
    }
    return value_integer(ti->target->register_value(reg));
}

Value ti_word_value(Ti *ti, Text word) {
    if (word.length == 1 && word.start[0] == '$') {
        return cursor_run_address(ti->as, ti->as->emitter.cursor);
    }
    int64_t predefined = 0;
    if (is_predefined(ti, word, &predefined)) {
        return value_integer(predefined);
    }
    Name *name = ti_name(ti, word);
    if (name->reserved != 0) {
        return register_as_value(ti, word, name->reserved);
    }
    ti_note_reference(ti, name);
    return symbol_value(ti->as, name, scope_of(ti, name), word.start);
}

/* A dot at the start is part of a name. */
Value ti_named_value(Ti *ti, Text text) {
    return memchr(text.start + 1, '.', text.length - 1) != NULL ? ti_member_value(ti, text) : ti_word_value(ti, text);
}

bool ti_is_defined(Ti *ti, Text name) {
    const Name *filed = name.length > 0 ? ti_name(ti, name) : NULL;
    int64_t value = 0;
    return filed != NULL && (filed->reserved != 0 || is_predefined(ti, name, &value) ||
                             symbol_is_defined(ti->as, filed, scope_of(ti, filed)));
}

static Name *name_to_define(Ti *ti, Text text, const char *what) {
    Name *name = ti_checked_name(ti, text, what);
    int64_t value = 0;
    if (name != NULL && (name->reserved != 0 || is_predefined(ti, text, &value))) {
        bool is_alias = name->reserved != ti->target->register_named(text);
        asm_error(ti->as, text.start, "'%.*s' is %s, so it cannot be %s", TEXT_ARGS(text),
                  is_alias ? "the alias of a register" : "a predefined name", what);
        return NULL;
    }
    return name;
}

void ti_define_label_at(Ti *ti, Text label, Value address) {
    Name *name = label.length > 0 ? name_to_define(ti, label, "a label") : NULL;
    if (name != NULL) {
        Definition definition = ti->as->emitter.cursor->is_dummy ? DEFINED_AS_CONSTANT : DEFINED_AS_LABEL;
        symbol_define(ti->as, name, scope_of(ti, name), definition, address, label.start);
        listing_note_value(ti->as, address);
        ti->latest_label = emit_mark(ti->as);
    }
}

void ti_define_label(Ti *ti, Text label) {
    if (label.length > 0) {
        ti_define_label_at(ti, label, cursor_run_address(ti->as, ti->as->emitter.cursor));
    }
}

static bool are_the_same(Value a, Value b) {
    if (a.kind != b.kind) {
        return false;
    }
    bool is_whole = a.kind == VALUE_INTEGER || (a.kind == VALUE_RELATIVE && a.section == b.section);
    return a.kind == VALUE_REAL ? a.real == b.real : is_whole && a.integer == b.integer;
}

void ti_define_constant(Ti *ti, Text name, Value value) {
    listing_note_value(ti->as, value);
    if (ti_is_defined(ti, name) && are_the_same(ti_word_value(ti, name), value)) {
        return;
    }
    Name *filed = name_to_define(ti, name, "a symbol");
    if (filed != NULL) {
        symbol_define(ti->as, filed, scope_of(ti, filed), DEFINED_AS_CONSTANT, value, name.start);
    }
}

/* The symbol is for the lines above, which have taken the name for a number. */
void ti_define_alias(Ti *ti, Text name, uint8_t reg) {
    Name *filed = ti_register_named(ti, name) != reg ? name_to_define(ti, name, "given to a register") : NULL;
    if (filed != NULL) {
        Value too_early =
            value_fault(ti->as, NULL, "'%s' is a register's alias, which must be set above its use", filed->text.start);
        symbol_define(ti->as, filed, scope_of(ti, filed), DEFINED_AS_CONSTANT, too_early, name.start);
        filed->reserved = reg;
    }
}

/* A symbol whose value is wrong is defined all the same, so that its uses draw no more errors. */
void ti_directive_set(Ti *ti, const TiStatement *statement) {
    const Texts *operands = ti_operands(ti, statement, 1, 1);
    uint8_t reg = operands != NULL && ti->target->has_register_operands ? ti_register_named(ti, operands->items[0]) : 0;
    Value value = operands != NULL && reg == 0 ? ti_expression(ti, operands->items[0]) : value_reported();
    if (!ti_has_label(ti, statement)) {
        return;
    }
    if (reg != 0) {
        ti_define_alias(ti, statement->label, reg);
    } else {
        ti_define_constant(ti, statement->label, value_require_valid(ti->as, value) ? value : value_reported());
    }
}

/* Even a section that is loaded where it runs may be given two addresses by the linker's script. */
void ti_directive_label(Ti *ti, const TiStatement *statement) {
    Assembly *as = ti->as;
    const Texts *operands = ti_operands(ti, statement, 1, 1);
    if (operands == NULL) {
        return;
    }
    Cursor *cursor = as->emitter.cursor;
    Value start =
        cursor->load.is_fixed ? value_integer(cursor->load.address) : value_load_address(as, emit_section(as));
    start.space = cursor->load.space;
    ti_define_constant(ti, operands->items[0],
                       value_binary(as, OP_ADD, start, value_integer(cursor_size(as, cursor)), NULL));
}

/* `list` is NULL, or where the name is noted for the end of the source. */
static void declare(Ti *ti, Text text, TiDeclarations *list) {
    Name *name = name_to_define(ti, text, "a global symbol");
    if (name == NULL) {
        return;
    }
    if (belongs_to_block(name->text) || belongs_to_expansion(name->text)) {
        asm_error(ti->as, text.start, "a local label cannot be global");
        return;
    }
    symbol_declare(ti->as, name, NULL, DECLARED_GLOBAL, text.start);
    if (list != NULL) {
        TiDeclared declared = {name, asm_keep_line(ti->as), text.start};
        VECTOR_PUSH(ti->arena, *list, arena_copy(ti->arena, &declared, sizeof declared));
    }
}

/* The list may end in a comma. */
static void declare_all(Ti *ti, const TiStatement *statement, TiDeclarations *list) {
    const Texts *names = ti_operands(ti, statement, 1, TI_ANY_NUMBER);
    for (size_t i = 0; names != NULL && i < names->count; i++) {
        if (names->items[i].length > 0 || i + 1 < names->count) {
            declare(ti, names->items[i], list);
        }
    }
}

void ti_directive_global(Ti *ti, const TiStatement *statement) {
    declare_all(ti, statement, NULL);
}

void ti_directive_ref(Ti *ti, const TiStatement *statement) {
    declare_all(ti, statement, &ti->imports);
}

void ti_directive_def(Ti *ti, const TiStatement *statement) {
    declare_all(ti, statement, &ti->exports);
}

void ti_check_exports(Ti *ti) {
    for (size_t i = 0; i < ti->exports.count; i++) {
        const TiDeclared *export = ti->exports.items[i];
        if (!symbol_is_defined(ti->as, export->name, NULL)) {
            asm_return_to(ti->as, export->site);
            asm_error(ti->as, export->at, "'%s' is exported, but this source does not define it",
                      export->name->text.start);
        }
    }
}

void ti_add_unused_imports(Ti *ti) {
    for (size_t i = 0; i < ti->imports.count; i++) {
        const TiDeclared *import = ti->imports.items[i];
        asm_return_to(ti->as, import->site);
        symbol_final_value(ti->as, import->name, NULL, import->at);
    }
}

void ti_directive_newblock(Ti *ti, const TiStatement *statement) {
    ti_operands(ti, statement, 0, 0);
    ti_end_block(ti);
}
