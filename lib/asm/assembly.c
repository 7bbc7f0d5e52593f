/* Runs passes until the symbols stand still. Only the last pass's messages reach the user. */
#include "asm/assembly.h"

#include "support/held.h"

enum { MAX_PASSES = 8 };

const Site *asm_keep_line(Assembly *as) {
    if (as->kept_line == NULL) {
        as->kept_line = arena_copy(as->arena, &as->line, sizeof as->line);
    }
    return as->kept_line;
}

void asm_return_to(Assembly *as, const Site *site) {
    as->line = *site;
    as->kept_line = site;
}

Place asm_place(const Assembly *as, const char *at) {
    Place place = as->line.place;
    place.column = 1;
    while (place.column <= place.text.length && is_blank(place.text.start[place.column - 1])) {
        place.column++;
    }
    return place_at(place, at);
}

static void abandon(Assembly *as) {
    as->has_ended = true;
    as->was_abandoned = true;
}

void asm_count_errors(Assembly *as) {
    if (as->diagnostics->errors >= MAX_MESSAGES && !as->was_abandoned) {
        if (as->line.place.caller != NULL && as->line.place.caller->kind != CALLER_INCLUDE) {
            held_shorten(as->diagnostics);
        }
        report_error(as->diagnostics, NULL, "stopping after the limit of %d errors", MAX_MESSAGES);
        abandon(as);
    }
}

PRINTF_LIKE(4, 0)
static void report(Assembly *as, Severity severity, const char *at, const char *format, va_list arguments) {
    if (as->was_abandoned) {
        return;
    }
    Place place = asm_place(as, at);
    report_list(as->diagnostics, severity, &place, format, arguments);
    asm_count_errors(as);
}

void asm_error(Assembly *as, const char *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(as, SEVERITY_ERROR, at, format, arguments);
    va_end(arguments);
}

void asm_note_first_definition(Assembly *as, const Site *site) {
    if (!as->was_abandoned) {
        Place place = place_at(site->place, site->place.text.start);
        report_note(as->diagnostics, &place, "the first definition is here");
    }
}

bool asm_may_warn(const Assembly *as) {
    return as->warns && as->diagnostics->warnings < MAX_MESSAGES;
}

void asm_warning(Assembly *as, const char *at, const char *format, ...) {
    if (asm_may_warn(as)) {
        va_list arguments;
        va_start(arguments, format);
        report(as, SEVERITY_WARNING, at, format, arguments);
        va_end(arguments);
    }
}

void asm_abandon(Assembly *as, const char *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(as, SEVERITY_ERROR, at, format, arguments);
    va_end(arguments);
    abandon(as);
}

void asm_refuse(Assembly *as, const char *at, const char *format, ...) {
    if (!as->was_abandoned) {
        held_shorten(as->diagnostics);
    }
    va_list arguments;
    va_start(arguments, format);
    report(as, SEVERITY_ERROR, at, format, arguments);
    va_end(arguments);
    abandon(as);
}

bool asm_is_definition(const char *definition) {
    size_t length = 0;
    while (is_name_part(definition[length])) {
        length++;
    }
    return is_name_start(definition[0]) && (definition[length] == '\0' || definition[length] == '=') &&
           strpbrk(definition, "\r\n") == NULL;
}

Text asm_split_definition(const char *definition, Text *name) {
    *name = (Text){definition, strcspn(definition, "=")};
    return text_of(*text_end(*name) == '=' ? text_end(*name) + 1 : "1");
}

void asm_set_entry(Assembly *as, Value entry) {
    as->entry = entry;
    as->entry_site = asm_keep_line(as);
}

static void settle_entry(Assembly *as) {
    asm_return_to(as, as->entry_site);
    Value entry = value_settle(as, as->entry);
    if (!value_require_valid(as, entry)) {
        return;
    }
    uint32_t size = as->chip->spaces[chip_code_space(as->chip)].size;
    if (entry.kind == VALUE_REAL || (entry.kind == VALUE_INTEGER && (uint64_t)entry.integer >= size)) {
        const char *hex = as->chip->syntax.hex_prefix;
        asm_error(as, NULL, "the entry point must be an address from %s0 to %s%x", hex, hex, (unsigned)size - 1);
    }
    as->object->entry = value_for_linker(as, entry);
}

void asm_settle(Assembly *as) {
    if (!as->was_abandoned) {
        symbols_export(as);
        emit_settle(as);
    }
    if (!as->was_abandoned && as->entry_site != NULL) {
        settle_entry(as);
    }
}

typedef enum { PASS_WAS_LAST, PASS_MOVED_SYMBOLS, PASS_WAS_REVISED } PassEnd;

static PassEnd judge_pass(Assembly *as, unsigned tries) {
    bool must_stand_still = tries == MAX_PASSES || (tries > 1 && !work_allows_more_passes(&as->work));
    if (as->was_abandoned) {
        return PASS_WAS_LAST;
    }
    if (!symbols_stand_still(as, must_stand_still)) {
        return must_stand_still ? PASS_WAS_LAST : PASS_MOVED_SYMBOLS;
    }
    return as->revise != NULL && as->revise(as) ? PASS_WAS_REVISED : PASS_WAS_LAST;
}

/* Runs a pass with its messages held back, and passes them on if it turns out to be the last. */
static PassEnd run_pass(Assembly *as, Diagnostics *diagnostics, AsmPass *pass, unsigned tries) {
    HeldMessages *held = held_begin(as->arena, *diagnostics);
    as->diagnostics = &held->diagnostics;
    pass(as);
    PassEnd end = judge_pass(as, tries);
    as->diagnostics = diagnostics;
    if (end == PASS_WAS_LAST) {
        held_release(held, diagnostics);
    } else {
        held_end(held);
    }
    return end;
}

Assembly *asm_begin(Arena *arena, Diagnostics *diagnostics, const Chip *chip, const AsmOptions *options) {
    Assembly *as = ARENA_NEW(arena, Assembly);
    *as = (Assembly){
        .arena = arena,
        .diagnostics = diagnostics,
        .chip = chip,
        .options = options,
        .object = object_new(arena, chip, options->is_absolute),
        .warns = true,
        .integer_bits = 64,
        .listing.shows_expansions = true,
        .symbols.forecasts = ARENA_NEW(arena, Table),
        .sources.cache = options->cache != NULL ? options->cache : source_cache_new(arena),
    };
    return as;
}

/* The start of another pass, with what outlives the one before it. */
static Assembly *begin_again(const Assembly *before) {
    Assembly *as = asm_begin(before->arena, before->diagnostics, before->chip, before->options);
    as->symbols.forecasts = before->symbols.forecasts;
    as->sources.cache = before->sources.cache;
    as->lasting = before->lasting;
    as->work.earlier_steps = before->work.earlier_steps + before->work.steps;
    return as;
}

AsmResult asm_run(Arena *arena, Diagnostics *diagnostics, const Chip *chip, const AsmOptions *options, AsmPass *pass) {
    size_t errors_before = diagnostics->errors;
    Assembly *as = asm_begin(arena, diagnostics, chip, options);
    unsigned tries = 1;
    for (PassEnd end; (end = run_pass(as, diagnostics, pass, tries)) != PASS_WAS_LAST;) {
        tries = end == PASS_WAS_REVISED ? 1 : tries + 1;
        as = begin_again(as);
    }

    AsmResult result = {.inputs = as->sources.paths};
    if (diagnostics->errors == errors_before) {
        result.object = as->object;
        result.listing = options->wants_listing ? listing_text(as) : (Text){0};
    }
    return result;
}
