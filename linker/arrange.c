/* Lays out the inside of an output. How long it is depends on where it starts, since buffers are aligned and '.' can
 * be set to anything, so an output is arranged anew at each address that is tried for it. */
#include "linker/output.h"

static uint64_t larger(uint64_t a, uint64_t b) {
    return a > b ? a : b;
}

void output_expand(Linker *linker, Output *output) {
    VECTOR_EACH (Output *const, member, output->members) {
        output_expand(linker, *member);
    }
    const Entry *chains = output->entries.items;
    size_t count = output->entries.count;
    memset(&output->entries, 0, sizeof output->entries);
    for (size_t i = 0; i < count; i++) {
        if (chains[i].slot == NULL) {
            VECTOR_PUSH(linker->arena, output->entries, chains[i]);
        }
        for (Slot *slot = chains[i].slot; slot != NULL; slot = slot->next) {
            if (slot->piece->is_kept && (slot->sets_run || slot->sets_load)) {
                VECTOR_PUSH(linker->arena, output->entries, (Entry){slot, .position = i});
            }
        }
    }
}

static bool may_have_words(const Output *output) {
    return output->type != TYPE_NOLOAD && output->type != TYPE_DSECT;
}

/* A table for the loader alone has its words relocated, but takes no room. */
static void adopt_piece(const Linker *linker, Output *output, const Slot *slot) {
    Section *section = &slot->piece->section;
    if (is_for_the_loader(linker, slot->piece)) {
        slot->piece->is_dummy = true;
        section->size = 0;
        return;
    }
    output->min_size += section->size;
    if (!slot->sets_load) {
        return;
    }
    if (!output->is_orphan) {
        section->name = output->rule->name.text;
    }
    if (!may_have_words(output)) {
        section->words.count = 0;
        section->relocations.count = 0;
        section->lines.count = 0;
    }
    slot->piece->is_dummy = output->type == TYPE_DSECT;
    output->has_words |= section->words.count > 0 || (slot->piece->fill != NULL && may_have_words(output));
}

static void adopt_member(Linker *linker, Output *output, const Output *member) {
    bool is_union = output->rule->kind == RULE_UNION;
    output->min_size = is_union ? larger(output->min_size, member->min_size) : output->min_size + member->min_size;
    if (member->has_words && member->rule->lacks_load) {
        report_warning(
            linker->diagnostics, &member->rule->name.place,
            "'%s' has words, but no 'load =' of its own in its UNION, so it is loaded wherever there is room",
            member->rule->name.text);
    }
    if (!member->has_words || member->rule->has_load) {
        return;
    }
    if (is_union) {
        report_error(linker->diagnostics, &member->rule->name.place,
                     "'%s' has words and shares its run address in a UNION, so it needs a 'load =' of its own",
                     member->rule->name.text);
        return;
    }
    output->has_words = true;
}

static void mark_copied(Output *output) {
    output->is_copied = true;
    VECTOR_EACH (Output *const, member, output->members) {
        mark_copied(*member);
    }
}

void output_prepare(Linker *linker, Output *output) {
    output->has_words = output->rule->fill.is_given && may_have_words(output);
    VECTOR_EACH (const Entry, entry, output->entries) {
        if (entry->slot != NULL) {
            adopt_piece(linker, output, entry->slot);
        }
    }
    VECTOR_EACH (Output *const, member, output->members) {
        output_prepare(linker, *member);
        adopt_member(linker, output, *member);
    }
    output->is_packed = output_may_be_packed(linker, output);
    if (output_has_own_load(output)) {
        mark_copied(output);
    }
}

static uint64_t slot_alignment(const Slot *slot) {
    return slot->sets_run ? slot->piece->section.alignment : 1;
}

static uint64_t target_alignment(const Target *target) {
    return target->alignment.is_given ? (uint64_t)target->alignment.value : 1;
}

/* The alignment that saves an output from starting with a hole. */
static uint64_t leading_alignment(const Output *output) {
    uint64_t alignment = target_alignment(output->run.target);
    VECTOR_EACH (Output *const, member, output->members) {
        alignment = larger(alignment, leading_alignment(*member));
        if (output->rule->kind == RULE_GROUP) {
            break;
        }
    }
    VECTOR_EACH (const Entry, entry, output->entries) {
        if (entry->slot != NULL) {
            return larger(alignment, slot_alignment(entry->slot));
        }
        if (entry->assignment->kind == ITEM_DOT) {
            break;
        }
    }
    return alignment;
}

/* A block of 0 asks for nothing. */
static uint64_t first_address(uint64_t start, uint64_t size, uint64_t alignment, uint64_t block) {
    start = align_up(start, alignment);
    return block != 0 && start % block + size > block ? align_up(start, block) : start;
}

uint64_t target_first_address(const Target *target, uint64_t start, uint64_t size) {
    return first_address(start, size, target_alignment(target), (uint64_t)target->block.value);
}

Footprint target_footprint(const Target *target, uint64_t size) {
    return (Footprint){size, target_alignment(target), (uint64_t)target->block.value};
}

/* With several parts, a block's effect depends on the holes between them, so it is left out. */
Footprint output_footprint(const Output *output) {
    Footprint footprint = {output->min_size, leading_alignment(output), 0};
    const Slot *slot = output->entries.count == 1 && output->members.count == 0 ? output->entries.items[0].slot : NULL;
    if (slot != NULL) {
        uint64_t own_block = slot->sets_run ? slot->piece->section.block : 0;
        footprint.block = own_block != 0 ? own_block : (uint64_t)output->run.target->block.value;
    }
    return footprint;
}

bool footprint_fits(Footprint footprint, Span gap) {
    uint64_t start = first_address(gap.start, footprint.size, footprint.alignment, footprint.block);
    return span_length(gap) > 0 && start + footprint.size <= gap.end;
}

uint64_t slot_first_address(const Slot *slot, uint64_t start) {
    const Section *section = &slot->piece->section;
    return first_address(start, section->size, slot_alignment(slot), slot->sets_run ? section->block : 0);
}

static Piece *marker_of(const Linker *linker, const Item *assignment) {
    return &linker->script_module->pieces[assignment->marker];
}

static bool names_address(const LinkSymbol *symbol) {
    VECTOR_EACH (const LinkStep, step, symbol->input->expression) {
        if (step->kind == STEP_SYMBOL && symbol->module->symbols[step->index].definition->space != NO_SPACE) {
            return true;
        }
    }
    return false;
}

/* TI's linker sets '.' as if the section started at 0. An expression with an address in it needs no such help. */
static bool evaluate_dot(Linker *linker, const Output *output, Entry *entry, Number *value) {
    const Item *assignment = entry->assignment;
    LinkSymbol *symbol = &linker->script_module->symbols[assignment->symbol];
    bool is_known = evaluate_symbol(linker, symbol, value);
    if (!is_known || !linker->chip->script_chooses_spaces || names_address(symbol)) {
        return is_known;
    }
    int64_t by_address = value->integer;
    Location *dot = &marker_of(linker, assignment)->section.run;
    dot->address -= (uint32_t)output->span.start;
    evaluation_round(linker, linker->is_quiet);
    is_known = evaluate_symbol(linker, symbol, value) && !value->is_real;
    dot->address += (uint32_t)output->span.start;
    value->integer = (int64_t)((uint64_t)value->integer + output->span.start);
    entry->misaligns = assignment->aligns && value->integer != by_address;
    return is_known;
}

static bool move_dot(Linker *linker, const Output *output, Entry *entry, uint64_t *dot, bool is_loud) {
    const Item *assignment = entry->assignment;
    size_t errors = linker->diagnostics->errors;
    Number value = {0};
    evaluation_round(linker, !is_loud);
    bool is_known = evaluate_dot(linker, output, entry, &value);
    if (is_known && !value.is_real && value.integer >= (int64_t)*dot &&
        value.integer <= linker->chip->spaces[output->run.space].size) {
        *dot = (uint64_t)value.integer;
        return true;
    }
    if (is_loud && is_known) {
        report_error(linker->diagnostics, &assignment->place,
                     "'.' cannot be set from %s to %s; it only rises, to an address in its space",
                     number_text(linker->arena, linker->chip, number_integer((int64_t)*dot)),
                     number_text(linker->arena, linker->chip, value));
    } else if (is_loud && linker->diagnostics->errors == errors) {
        report_error(linker->diagnostics, &assignment->place,
                     "'.' can be set only from constants and from addresses that are already chosen");
    }
    return false;
}

static void put_slot(const Output *output, const Slot *slot, Location location) {
    if (slot->sets_run) {
        slot->piece->section.run = location;
    }
    if (slot->sets_load && !output->is_copied) {
        slot->piece->section.load = location;
    }
}

static bool arrange_entries(Linker *linker, Output *output, bool is_loud) {
    uint64_t *dot = &output->span.end;
    if (output->is_packed) {
        output_pack(output, *dot);
    }
    VECTOR_EACH (Entry, entry, output->entries) {
        entry->address = entry->slot != NULL ? slot_first_address(entry->slot, *dot) : *dot;
        Location location = {output->run.space, true, (uint32_t)entry->address};
        if (entry->slot != NULL) {
            put_slot(output, entry->slot, location);
            *dot = entry->address + entry->slot->piece->section.size;
            continue;
        }
        marker_of(linker, entry->assignment)->section.run = location;
        if (entry->assignment->kind == ITEM_DOT && !move_dot(linker, output, entry, dot, is_loud)) {
            return false;
        }
    }
    return true;
}

static bool arrange_at(Linker *linker, Output *output, uint64_t start, bool is_loud) {
    output->span = span_at(start, 0);
    output->loaded = (Location){output->run.space, !output->is_copied, (uint32_t)start};
    VECTOR_EACH (Output *const, member, output->members) {
        bool is_arranged = output->rule->kind == RULE_UNION
                               ? arrange_at(linker, *member, start, is_loud)
                               : output_arrange(linker, *member, output->span.end, is_loud);
        if (!is_arranged) {
            return false;
        }
        output->span.end = larger(output->span.end, (*member)->span.end);
    }
    return arrange_entries(linker, output, is_loud);
}

/* A section that is free to move starts with its first piece, not with the hole that the piece's block leaves. */
static uint64_t first_used(const Output *output) {
    bool starts_with_piece = output->entries.count > 0 && output->entries.items[0].slot != NULL;
    bool may_move = !output->run.target->address.is_given;
    return starts_with_piece && may_move ? output->entries.items[0].address : output->span.start;
}

/* A union's members share their start, so a block that one of them asks for moves them all. */
static uint64_t unblocked_start(const Output *output) {
    uint64_t first = first_used(output);
    uint64_t start = target_first_address(output->run.target, first, output->span.end - first);
    for (size_t i = 0; output->rule->kind == RULE_UNION && i < output->members.count; i++) {
        start = larger(start, unblocked_start(output->members.items[i]));
    }
    return start;
}

bool output_arrange(Linker *linker, Output *output, uint64_t start, bool is_loud) {
    if (!output->run.target->address.is_given) {
        start = align_up(start, leading_alignment(output));
    }
    if (!arrange_at(linker, output, start, is_loud)) {
        return false;
    }
    uint64_t unblocked = unblocked_start(output);
    return unblocked == start || arrange_at(linker, output, unblocked, is_loud);
}

void output_forget(Linker *linker, Output *output) {
    output->loaded.is_fixed = false;
    VECTOR_EACH (const Entry, entry, output->entries) {
        if (entry->slot != NULL) {
            put_slot(output, entry->slot, (Location){.space = output->run.space});
        } else {
            marker_of(linker, entry->assignment)->section.run.is_fixed = false;
        }
    }
    VECTOR_EACH (Output *const, member, output->members) {
        output_forget(linker, *member);
    }
}

Location output_load_location(const Output *output, uint64_t address) {
    return (Location){output->loaded.space, true, (uint32_t)(output->loaded.address + address - output->span.start)};
}

void output_set_load(Output *output, Location start) {
    output->loaded = start;
    VECTOR_EACH (const Entry, entry, output->entries) {
        if (entry->slot != NULL && entry->slot->sets_load) {
            entry->slot->piece->section.load = output_load_location(output, entry->address);
        }
    }
    VECTOR_EACH (Output *const, member, output->members) {
        if (!output_has_own_load(*member)) {
            output_set_load(*member, output_load_location(output, (*member)->span.start));
        }
    }
}
