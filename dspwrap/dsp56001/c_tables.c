/* A DspkitMacro as C initializers. Members are named, so that a file outlasts additions to the structures. */
#include "dspwrap/c_pieces.h"
#include "dspwrap/dsp56001/host_code.h"
#include "host/relocate.h"

static const char *const part_names[DSPKIT_PART_COUNT] = {"x_arguments", "y_arguments", "l_arguments", "code",
                                                          "subroutines", "x_data",      "y_data"};
static const char *const role_names[] = {"DATUM", "INPUT", "OUTPUT", "ADDRESS"};

static const char *part_constant(Arena *arena, DspkitPart part) {
    return arena_printf(arena, "DSPKIT_%s", c_upper_case(arena, part_names[part]));
}

/* "code_xy", or "code" if the macro has no spaces to choose. */
static const char *table_name(Arena *arena, const char *stem, const DspkitLeaf *leaf) {
    return leaf->letters[0] != '\0' ? arena_printf(arena, "%s_%s", stem, leaf->letters) : stem;
}

static void add_argument(Buffer *out, const DspkitArgument *argument) {
    buffer_printf(out, "    {.name = \"%s\", .part = %s, .offset = %u", argument->name,
                  part_constant(out->arena, argument->part), argument->offset);
    if (argument->role != DSPKIT_DATUM) {
        buffer_printf(out, ", .role = DSPKIT_%s, ", role_names[argument->role]);
        if (argument->space == DSPKIT_NO_SPACE) {
            buffer_printf(out, ".letter = %u", argument->letter);
        } else {
            buffer_printf(out, ".space = DSPKIT_%c", argument->space == DSPKIT_X ? 'X' : 'Y');
        }
    }
    buffer_add_string(out, "},\n");
}

static void add_leaf_arrays(Buffer *out, const DspkitLeaf *leaf) {
    for (DspkitPart part = 0; part < DSPKIT_PART_COUNT; part++) {
        if (leaf->parts[part].words != NULL) {
            buffer_printf(out, "\nstatic const uint32_t %s[] = {\n", table_name(out->arena, part_names[part], leaf));
            c_add_words(out, leaf->parts[part].words, part_word_count(leaf, part), WORD_DIGITS, 4);
            buffer_add_string(out, "};\n");
        }
    }
    if (leaf->fixup_count > 0) {
        buffer_printf(out, "static const DspkitFixup %s[] = {\n", table_name(out->arena, "fixups", leaf));
        for (const DspkitFixup *fixup = leaf->fixups; fixup < leaf->fixups + leaf->fixup_count; fixup++) {
            buffer_printf(out, "    {.part = %s, .offset = %u, .target = %s, .addend = %d},\n",
                          part_constant(out->arena, fixup->part), fixup->offset,
                          part_constant(out->arena, fixup->target), fixup->addend);
        }
        buffer_add_string(out, "};\n");
    }
}

static void add_part(Buffer *out, const DspkitLeaf *leaf, DspkitPart part) {
    const DspkitWords *words = &leaf->parts[part];
    buffer_printf(out, "            [%s] = {.size = %u", part_constant(out->arena, part), words->size);
    if (words->alignment > 0) {
        buffer_printf(out, ", .alignment = %u", words->alignment);
    }
    if (words->words != NULL) {
        buffer_printf(out, ", .words = %s", table_name(out->arena, part_names[part], leaf));
    }
    buffer_add_string(out, "},\n");
}

static void add_leaf(Buffer *out, const DspkitLeaf *leaf) {
    buffer_printf(out, "    {\n        .letters = \"%s\",\n        .parts = {\n", leaf->letters);
    for (DspkitPart part = 0; part < DSPKIT_PART_COUNT; part++) {
        if (leaf->parts[part].size > 0 || part == DSPKIT_CODE) {
            add_part(out, leaf, part);
        }
    }
    buffer_add_string(out, "        },\n");
    if (leaf->fixup_count > 0) {
        buffer_printf(out, "        .fixups = %s,\n        .fixup_count = %zu,\n",
                      table_name(out->arena, "fixups", leaf), leaf->fixup_count);
    }
    if (leaf->clocks[0] > 0) {
        buffer_printf(out, "        .clocks = {%u, %u, %u, %u},\n", leaf->clocks[0], leaf->clocks[1], leaf->clocks[2],
                      leaf->clocks[3]);
    }
    buffer_add_string(out, "    },\n");
}

void c_add_macro_tables(Buffer *out, const DspkitMacro *macro) {
    if (macro->argument_count > 0) {
        buffer_add_string(out, "\nstatic const DspkitArgument arguments[] = {\n");
        for (size_t i = 0; i < macro->argument_count; i++) {
            add_argument(out, &macro->arguments[i]);
        }
        buffer_add_string(out, "};\n");
    }
    for (size_t i = 0; i < macro->leaf_count; i++) {
        add_leaf_arrays(out, &macro->leaves[i]);
    }
    buffer_add_string(out, "\nstatic const DspkitLeaf leaves[] = {\n");
    for (size_t i = 0; i < macro->leaf_count; i++) {
        add_leaf(out, &macro->leaves[i]);
    }
    buffer_printf(out, "};\n\nstatic const DspkitMacro macro = {\n    .version = %u,\n    .name = \"%s\",\n",
                  macro->version, macro->name);
    if (macro->argument_count > 0) {
        buffer_printf(out, "    .arguments = arguments,\n    .argument_count = %zu,\n", macro->argument_count);
    }
    buffer_printf(out, "    .leaves = leaves,\n    .leaf_count = %zu,\n};\n", macro->leaf_count);
}

/* A column ends at two blanks. */
Text c_argument_meaning(const MacroFile *file, const char *name) {
    const HeaderField *field = header_field(&file->header, HEADING_MEMORY_ARGUMENTS);
    for (size_t i = 0; field != NULL && i < field->lines.count; i++) {
        Text rest = field->lines.items[i].text;
        text_next_word(&rest);
        if (text_is(text_next_word(&rest), name)) {
            Text meaning = text_trim(rest);
            size_t length = 0;
            while (length < meaning.length && !text_starts_with(text_after(meaning, length), "  ")) {
                length++;
            }
            return (Text){meaning.start, length};
        }
    }
    return text_of("");
}
