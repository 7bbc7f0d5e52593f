/* Holds a unit generator's SYNOPSIS to its function, and an effect's tables of ports and controls to its declarations.
 * A table must be whole, since it is all that a page says of them. */
#include "dspwrap/fx8010/check.h"

#include <strings.h>

#include "dspwrap/fx8010/audition.h"
#include "dspwrap/fx8010/calls.h"
#include "dspwrap/fx8010/costs.h"
#include "dspwrap/fx8010/program.h"
#include "effect/quantity.h"

/* ---- A unit generator */

static const char *without_ampersand(const char *parameter) {
    return parameter + strspn(parameter, "& \t");
}

static void check_synopsis(const WrapJob *job) {
    const Signature *function = &job->file->signature;
    const HeaderField *field = header_field(&job->file->header, HEADING_SYNOPSIS);
    Signature call = {0};
    if (field == NULL) {
        return;
    }
    if (!fx_call_in_field(job->arena, field, function->name, &call)) {
        report_error(job->diagnostics, &field->place, "SYNOPSIS does not call '%s'", function->name);
        return;
    }
    if (call.parameters.count != function->parameters.count) {
        report_error(job->diagnostics, &call.place, "SYNOPSIS shows %zu parameters, but '%s' has %zu",
                     call.parameters.count, function->name, function->parameters.count);
        return;
    }
    for (size_t i = 0; i < call.parameters.count; i++) {
        const char *parameter = without_ampersand(function->parameters.items[i]);
        if (strcasecmp(without_ampersand(call.parameters.items[i]), parameter) != 0) {
            report_error(job->diagnostics, &call.place, "SYNOPSIS has '%s' where the function has '%s'",
                         call.parameters.items[i], parameter);
        }
    }
}

/* ---- An effect */

/* One row of a table, and the declaration that it names. */
typedef struct {
    const WrapJob *job;
    const Place *place;
    Text first; /* word */
    Text rest;  /* behind the name */
    const FxDeclared *declared;
} Row;

typedef struct {
    const char *heading;
    const char *noun;
    size_t name_column; /* from 0 */
    FxDeclarations (*declarations)(Arena *arena, const FxEffect *effect);
    void (*check_row)(Row *row);
} TableKind;

static void check_port(Row *row) {
    static const char *const keywords[] = {[FX_INPUT] = "INPUT", [FX_OUTPUT] = "OUTPUT", [FX_MIX] = "MIX"};
    const char *keyword = keywords[row->declared->first->kind];
    if (!text_is(row->first, keyword)) {
        report_error(row->job->diagnostics, row->place, "'%s' is declared as %s, but this says '%.*s'",
                     row->declared->name, keyword, TEXT_ARGS(row->first));
    }
}

/* Takes the row's next word. Returns false after an error. */
static bool check_figure(Row *row, const char *column, int32_t word) {
    Arena *arena = row->job->arena;
    FxScale scale = row->declared->first->scale;
    FxScale unbounded = {scale.unit, scale.headroom, INT32_MIN, INT32_MAX};
    Text figure = text_next_word(&row->rest);
    FxQuantity quantity;
    int32_t stated = 0;
    if (fx_quantity_read(arena, figure, &quantity) == NULL &&
        fx_quantity_word(arena, quantity, unbounded, &stated) == NULL && stated == word) {
        return true;
    }
    report_error(row->job->diagnostics, row->place, "the %s of '%s' is %s, but this says '%.*s'", column,
                 row->declared->name, fx_word_text(arena, scale, word), TEXT_ARGS(figure));
    return false;
}

/* An array's start is that of its first element. */
static void check_control(Row *row) {
    const FxRegister *control = row->declared->first;
    if (check_figure(row, "start", control->value) && check_figure(row, "least", control->scale.least)) {
        check_figure(row, "most", control->scale.most);
    }
}

static const TableKind tables[] = {
    {HEADING_PORTS, "port", 1, fx_ports_of, check_port},
    {HEADING_CONTROLS, "control", 0, fx_controls_of, check_control},
};

static const char *shown_name(Arena *arena, const FxDeclared *declared) {
    return arena_printf(arena, "%s%s", declared->name, declared->is_array ? "[]" : "");
}

static const FxDeclared *declaration_named(Arena *arena, FxDeclarations declarations, Text name) {
    VECTOR_EACH (const FxDeclared, declared, declarations) {
        if (text_is_ignoring_case(name, shown_name(arena, declared))) {
            return declared;
        }
    }
    return NULL;
}

/* A line that is indented goes on from the one above, and one that starts "Name Start" heads the columns. */
static bool is_row(Text line) {
    if (line.length == 0 || header_indent(line) > 0) {
        return false;
    }
    return !text_is(text_next_word(&line), "Name") || !text_is(text_next_word(&line), "Start");
}

/* Returns the declaration that the row is for, or NULL. */
static const FxDeclared *check_row(const WrapJob *job, const TableKind *table, FxDeclarations declarations,
                                   const HeaderLine *line) {
    Row row = {.job = job, .place = &line->place, .rest = line->text};
    row.first = text_next_word(&row.rest);
    Text name = table->name_column == 0 ? row.first : text_next_word(&row.rest);
    row.declared = declaration_named(job->arena, declarations, name);
    if (row.declared == NULL) {
        report_error(job->diagnostics, row.place, "the effect has no %s '%.*s'", table->noun, TEXT_ARGS(name));
    } else {
        table->check_row(&row);
    }
    return row.declared;
}

static void check_table(const WrapJob *job, const TableKind *table, const FxEffect *effect) {
    const HeaderField *field = header_field(&job->file->header, table->heading);
    FxDeclarations declarations = table->declarations(job->arena, effect);
    bool *is_listed = ARENA_ARRAY(job->arena, bool, declarations.count);
    for (size_t i = 0; field != NULL && i < field->lines.count; i++) {
        const HeaderLine *line = &field->lines.items[i];
        const FxDeclared *declared = is_row(line->text) ? check_row(job, table, declarations, line) : NULL;
        if (declared != NULL) {
            is_listed[declared - declarations.items] = true;
        }
    }
    for (size_t i = 0; i < declarations.count; i++) {
        if (!is_listed[i]) {
            report_error(job->diagnostics, field != NULL ? &field->place : &job->file->name_place,
                         "%s has no row for '%s'", table->heading, shown_name(job->arena, &declarations.items[i]));
        }
    }
}

/* Only a linked program knows all that it can be set to. */
static void check_settings(const WrapJob *job) {
    const HeaderField *field = header_field(&job->file->header, HEADING_SETTINGS);
    const char *failure = field != NULL ? fx_audition(job).failure : NULL;
    if (failure != NULL) {
        report_error(job->diagnostics, &field->place, "%s", failure);
    }
}

void fx_check(const WrapJob *job) {
    bool is_effect = macro_file_is_effect(job->file);
    if (!is_effect) {
        check_synopsis(job);
    }
    const FxEffect *effect = fx_program_compile(job).effect;
    if (effect == NULL) {
        return;
    }
    for (size_t i = 0; is_effect && i < COUNT_OF(tables); i++) {
        check_table(job, &tables[i], effect);
    }
    fx_costs_check(job, effect);
    check_settings(job);
}
