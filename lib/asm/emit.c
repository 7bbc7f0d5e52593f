/* Sections, words and fixups. */
#include <inttypes.h>

#include "asm/assembly.h"
#include "asm/overwrites.h"
#include "support/hints.h"

struct Fixup {
    FieldValue field;
    const Site *site;
    uint32_t section;
    uint32_t offset;
    uint32_t copies; /* of the word, just behind it */
    bool warns;
    bool checks_spaces;
};

uint32_t cursor_size(const Assembly *as, const Cursor *cursor) {
    return cursor->section == NO_SECTION ? 0 : as->object->sections.items[cursor->section].size;
}

Mark emit_mark(const Assembly *as) {
    const Cursor *cursor = as->emitter.cursor;
    return cursor->section == NO_SECTION ? (Mark){0} : (Mark){cursor->section + 1, cursor_size(as, cursor)};
}

void cursor_start_anew(const Assembly *as, Cursor *cursor) {
    uint32_t size = cursor_size(as, cursor);
    cursor->run.address += cursor->run.is_fixed ? size : 0;
    cursor->load.address += cursor->load.is_fixed ? size : 0;
    cursor->section = NO_SECTION;
}

void emit_select(Assembly *as, Cursor *cursor) {
    for (SpaceId space = 0; space < as->chip->space_count; space++) {
        if (cursor->section != NO_SECTION && cursor->load.is_fixed && as->emitter.latest[space] > cursor->section + 1 &&
            chip_spaces_overlap(as->chip, space, cursor->load.space)) {
            cursor_start_anew(as, cursor);
        }
    }
    as->emitter.cursor = cursor;
}

static uint32_t make_section(Assembly *as, Cursor *cursor) {
    if (cursor->section == NO_SECTION) {
        cursor->section = (uint32_t)as->object->sections.count;
        Section *section = object_add_section(as->arena, as->object, cursor->name, cursor->load);
        section->counter = cursor->counter;
        section->source = as->line.source;
        if (cursor->is_overlay && !cursor->runs_in_host) {
            section->is_overlay = true;
            section->run = cursor->run;
        }
        as->emitter.latest[cursor->load.space] = cursor->section + 1;
    }
    return cursor->section;
}

uint32_t emit_section(Assembly *as) {
    return make_section(as, as->emitter.cursor);
}

static inline Section *current_section(Assembly *as) {
    uint32_t index = as->emitter.cursor->section != NO_SECTION ? as->emitter.cursor->section : emit_section(as);
    return &as->object->sections.items[index];
}

static inline Value address_in(Assembly *as, Cursor *cursor, Location location) {
    Value value = value_integer((int64_t)location.address + cursor_size(as, cursor));
    value.space = location.space;
    if (!location.is_fixed) {
        value.kind = VALUE_RELATIVE;
        value.section = make_section(as, cursor);
    }
    return value;
}

Value cursor_run_address(Assembly *as, Cursor *cursor) {
    if (cursor->runs_in_host) {
        return value_binary(as, OP_ADD, cursor->host, value_integer(cursor_size(as, cursor)), NULL);
    }
    return address_in(as, cursor, cursor->run);
}

Value cursor_load_address(Assembly *as, Cursor *cursor) {
    if (cursor->load.is_fixed || !cursor->is_overlay || cursor->runs_in_host) {
        return address_in(as, cursor, cursor->load);
    }
    Value start = value_load_address(as, make_section(as, cursor));
    return value_binary(as, OP_ADD, start, value_integer(cursor_size(as, cursor)), NULL);
}

/* A section draws one error at most, and one warning. */
static bool fits(Assembly *as, Location location, Bounds bounds, uint64_t count, Severity severity, const char *at) {
    const Space *space = &as->chip->spaces[location.space];
    uint64_t first = (uint64_t)location.address + cursor_size(as, as->emitter.cursor);
    uint64_t end = bounds.end != 0 ? bounds.end : space->size;
    if (first >= bounds.lowest && first + count <= end) {
        return true;
    }
    uint32_t section = emit_section(as);
    if (as->emitter.reported_sections[severity] != section + 1) {
        as->emitter.reported_sections[severity] = section + 1;
        const char *hex = as->chip->syntax.hex_prefix;
        (severity == SEVERITY_ERROR ? asm_error : asm_warning)(
            as, at,
            "there is no room for %" PRIu64 " word%s at %s:%s%" PRIx64 "; the memory runs from %s%" PRIx32
            " to %s%" PRIx64,
            count, count == 1 ? "" : "s", space->name, hex, first, hex, bounds.lowest, hex, end - 1);
    }
    return false;
}

NEVER_INLINE static bool check_room(Assembly *as, uint64_t count, const char *at) {
    const Cursor *cursor = as->emitter.cursor;
    if (!fits(as, cursor->run, (Bounds){0}, count, SEVERITY_ERROR, at) ||
        (cursor->is_overlay && !fits(as, cursor->load, (Bounds){0}, count, SEVERITY_ERROR, at))) {
        return false;
    }
    Bounds bounds = as->emitter.bounds[cursor->run.space];
    if (cursor->run.is_fixed && (bounds.lowest != 0 || bounds.end != 0)) {
        fits(as, cursor->run, bounds, count, SEVERITY_WARNING, at);
    }
    if (as->emitter.reserved_words + count > MAX_WORDS) {
        asm_refuse(as, at, "the sections pass the limit of %d words in all", MAX_WORDS);
    }
    return !as->was_abandoned;
}

/* Whether there is nothing for check_room() to report. Every word asks. */
static inline bool plainly_has_room(const Assembly *as, uint64_t count) {
    const Cursor *cursor = as->emitter.cursor;
    Bounds bounds = as->emitter.bounds[cursor->run.space];
    uint64_t end = (uint64_t)cursor->run.address + cursor_size(as, cursor) + count;
    return !cursor->is_overlay && bounds.lowest == 0 && bounds.end == 0 &&
           end <= as->chip->spaces[cursor->run.space].size && as->emitter.reserved_words + count <= MAX_WORDS;
}

bool emit_has_room(Assembly *as, uint64_t count, const char *at) {
    return plainly_has_room(as, count) ? !as->was_abandoned : check_room(as, count, at);
}

static void check_space(Assembly *as, const FieldValue *field, Value value) {
    if (as->checks_spaces && field->space != NO_SPACE && value.space != NO_SPACE &&
        !chip_spaces_overlap(as->chip, field->space, value.space)) {
        asm_warning(as, field->at, "this is an address in %s memory, but it is used in %s memory",
                    as->chip->spaces[value.space].name, as->chip->spaces[field->space].name);
    }
}

static void insert(Assembly *as, const FieldValue *field, Value value, uint64_t *word) {
    const Field *info = &as->chip->fields[field->field];
    Fit fit = field_insert(info, value_number(value), word);
    if (fit == FIT_OUT_OF_RANGE || (fit != FIT_EXACT && asm_may_warn(as))) {
        Place place = asm_place(as, field->at);
        field_report(as->diagnostics, &place, as->chip, info, value_number(value), fit);
        asm_count_errors(as);
    }
    check_space(as, field, value);
}

static inline void note_line(Assembly *as, Section *section) {
    SourceRef source = as->line.source;
    if (section->lines.count == 0 || memcmp(&VECTOR_LAST(section->lines).source, &source, sizeof source) != 0) {
        VECTOR_PUSH(as->arena, section->lines, (LineEntry){section->size, source});
    }
}

static inline void append(Assembly *as, Section *section, uint64_t word) {
    listing_note_word(as, section->size);
    section_set_word(as->arena, section, section->size, word);
    as->emitter.sum += word;
    as->emitter.reserved_words++;
}

static inline bool skips_words(Assembly *as, uint64_t count) {
    Cursor *cursor = as->emitter.cursor;
    if (cursor->is_dummy && emit_has_room(as, count, NULL)) {
        cursor->run.address += (uint32_t)count;
    }
    return cursor->is_dummy;
}

void emit_word(Assembly *as, uint64_t word, const FieldValue *values, size_t count) {
    WORK_ADD(as, PRICE_OF_WORD);
    if (skips_words(as, 1) || !emit_has_room(as, 1, NULL)) {
        return;
    }
    Section *section = current_section(as);
    for (const FieldValue *field = values; count > 0; field++, count--) {
        if (value_is_constant(field->value)) {
            insert(as, field, field->value, &word);
        } else if (value_require_valid(as, field->value)) {
            Fixup fixup = {*field, asm_keep_line(as), emit_section(as), section->size, 0, as->warns, as->checks_spaces};
            VECTOR_PUSH(as->arena, as->emitter.fixups, fixup);
            WORK_ADD(as, value_work(field->value));
        }
    }
    note_line(as, section);
    append(as, section, word);
}

void emit_copies(Assembly *as, uint32_t count) {
    if (count == 0 || as->was_abandoned || skips_words(as, count)) {
        return;
    }
    Section *section = current_section(as);
    Fixup *fixup = as->emitter.fixups.count > 0 ? &VECTOR_LAST(as->emitter.fixups) : NULL;
    if (fixup != NULL && fixup->section == emit_section(as) && fixup->offset == section->size - 1) {
        fixup->copies = count;
        WORK_ADD(as, count * (value_work(fixup->field.value) + sizeof(Relocation)));
    }
    if (!work_spend(as, count)) {
        return;
    }
    for (uint64_t word = VECTOR_LAST(section->words); count > 0; count--) {
        append(as, section, word);
    }
}

void emit_more_bits(Assembly *as, uint64_t bits) {
    VECTOR_LAST(current_section(as)->words) |= bits;
}

void emit_instead(Assembly *as, uint64_t word) {
    uint64_t *last = &VECTOR_LAST(current_section(as)->words);
    as->emitter.sum += word - *last;
    *last = word;
}

void emit_reserve(Assembly *as, uint64_t count, const char *at) {
    if (count > 0 && !skips_words(as, count) && emit_has_room(as, count, at)) {
        Section *section = current_section(as);
        note_line(as, section);
        section->size += (uint32_t)count;
        as->emitter.reserved_words += count;
    }
}

void emit_align(Assembly *as, uint64_t alignment, const char *at) {
    const Cursor *cursor = as->emitter.cursor;
    bool is_power_of_two = (alignment & (alignment - 1)) == 0;
    if (alignment > as->chip->spaces[cursor->run.space].size) {
        asm_error(as, at, "%" PRIu64 " is more than the memory holds", alignment);
    } else if (cursor->runs_in_host || (!cursor->run.is_fixed && !is_power_of_two)) {
        asm_error(as, at, "the linker cannot keep this alignment of %" PRIu64 "; give the section a fixed origin",
                  alignment);
    } else {
        Section *section = current_section(as);
        if (!cursor->run.is_fixed && alignment > section->alignment) {
            section->alignment = (uint32_t)alignment;
        }
        uint64_t address = (uint64_t)cursor->run.address + section->size;
        emit_reserve(as, align_up(address, alignment) - address, at);
    }
}

static void settle_fixup(Assembly *as, const Fixup *fixup) {
    asm_return_to(as, fixup->site);
    as->warns = fixup->warns;
    as->checks_spaces = fixup->checks_spaces;
    Value value = value_settle(as, fixup->field.value);
    Section *section = &as->object->sections.items[fixup->section];
    if (value_is_constant(value)) {
        uint64_t *word = &section->words.items[fixup->offset];
        uint64_t before = *word;
        insert(as, &fixup->field, value, word);
        as->emitter.sum_of_fixups += (*word - before) * (fixup->copies + 1);
        for (uint32_t i = 1; i <= fixup->copies; i++) {
            word[i] = *word;
        }
    } else if (value_require_valid(as, value)) {
        check_space(as, &fixup->field, value);
        Relocation relocation = {fixup->offset, fixup->field.field, value_for_linker(as, value), fixup->site->source,
                                 asm_place(as, fixup->field.at).column};
        for (; relocation.offset <= fixup->offset + fixup->copies; relocation.offset++) {
            VECTOR_PUSH(as->arena, section->relocations, relocation);
        }
        as->emitter.has_relocations = true;
    }
}

void emit_settle(Assembly *as) {
    bool warns = as->warns;
    for (size_t i = 0; i < as->emitter.fixups.count && !as->was_abandoned; i++) {
        settle_fixup(as, &as->emitter.fixups.items[i]);
    }
    as->warns = warns;
    VECTOR_RELEASE(as->emitter.fixups);
    warn_of_overwrites(as);
}
