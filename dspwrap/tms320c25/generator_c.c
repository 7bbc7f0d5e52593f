/* The macro's tables, a constructor that takes its addresses and constants, and a setter for each datum. Members are
 * named, so that a file outlasts additions to the structures. */
#include "dspwrap/tms320c25/generator_c.h"

#include "dspwrap/c_pieces.h"
#include "dspwrap/common_checks.h"
#include "dspwrap/generator_files.h"

enum { WORD_DIGITS = 4, TABLE_INDENT = 4 };

static const char *const part_names[DSPKIT_VOICE_PARTS] = {"sample_code", "control_code", "own_variables"};

/* ---- The tables */

static void add_argument(Buffer *out, const DspkitVoiceArgument *argument) {
    static const char *const kinds[] = {"DATUM", "VARIABLES", "TABLE", "CONSTANT"};
    buffer_printf(out, "    {.name = \"%s\", .kind = DSPKIT_VOICE_%s, .extent_argument = %d", argument->name,
                  kinds[argument->kind], argument->extent_argument);
    if (voice_argument_is_address(argument)) {
        buffer_printf(out, ", .extent = %u%s", argument->extent, argument->is_written ? ", .is_written = true" : "");
    }
    if (argument->kind == DSPKIT_VOICE_DATUM) {
        buffer_printf(out, ", .offset = %u", argument->offset);
    }
    if (voice_argument_has_range(argument)) {
        buffer_printf(out, ", .lowest = %d, .highest = %d", argument->lowest, argument->highest);
    }
    buffer_add_string(out, "},\n");
}

static void add_part(Buffer *out, const char *name, DspkitVoiceWords part) {
    uint32_t *words = ARENA_ARRAY(out->arena, uint32_t, part.count);
    for (size_t i = 0; i < part.count; i++) {
        words[i] = part.words[i];
    }
    buffer_printf(out, "\nstatic const uint16_t %s[] = {\n", name);
    c_add_words(out, words, part.count, WORD_DIGITS, TABLE_INDENT);
    buffer_add_string(out, "};\n");
}

static void add_fixup(Buffer *out, const DspkitVoiceFixup *fixup) {
    static const char *const bases[] = {"ARGUMENT", "PART", "VOICE"};
    buffer_printf(out, "    {.part = DSPKIT_%s, .offset = %u, .field = %u, .addend = %d",
                  c_upper_case(out->arena, part_names[fixup->part]), fixup->offset, fixup->field, fixup->addend);
    for (size_t i = 0; i < COUNT_OF(fixup->terms) && fixup->terms[i].factor != 0; i++) {
        const DspkitVoiceTerm *term = &fixup->terms[i];
        buffer_printf(out, ",\n     .terms[%zu] = {.base = DSPKIT_FROM_%s, .index = %u, .factor = %d}", i,
                      bases[term->base], term->index, term->factor);
    }
    buffer_add_string(out, "},\n");
}

/* Each array goes into `out`, and the members that point at it into `members`. C has no empty arrays. */
static void add_arrays(Buffer *out, Buffer *members, const DspkitVoiceMacro *macro) {
    if (macro->argument_count > 0) {
        buffer_add_string(out, "\nstatic const DspkitVoiceArgument arguments[] = {\n");
        for (size_t i = 0; i < macro->argument_count; i++) {
            add_argument(out, &macro->arguments[i]);
        }
        buffer_add_string(out, "};\n");
        buffer_printf(members, "    .arguments = arguments,\n    .argument_count = %zu,\n", macro->argument_count);
    }
    for (DspkitVoicePart part = 0; part < DSPKIT_VOICE_PARTS; part++) {
        if (macro->parts[part].count > 0) {
            add_part(out, part_names[part], macro->parts[part]);
            buffer_printf(members, "    .parts[DSPKIT_%s] = {.words = %s, .count = %zu},\n",
                          c_upper_case(out->arena, part_names[part]), part_names[part], macro->parts[part].count);
        }
    }
    if (macro->fixup_count > 0) {
        buffer_add_string(out, "\nstatic const DspkitVoiceFixup fixups[] = {\n");
        for (size_t i = 0; i < macro->fixup_count; i++) {
            add_fixup(out, &macro->fixups[i]);
        }
        buffer_add_string(out, "};\n");
        buffer_printf(members, "    .fixups = fixups,\n    .fixup_count = %zu,\n", macro->fixup_count);
    }
}

static void add_tables(Buffer *out, const DspkitVoiceMacro *macro) {
    Buffer members = buffer_new(out->arena);
    add_arrays(out, &members, macro);
    buffer_printf(out, "\nstatic const DspkitVoiceMacro macro = {\n    .version = %u,\n    .name = \"%s\",\n%s};\n",
                  macro->version, macro->name, buffer_string(&members));
}

/* ---- The functions */

/* What the bodies use besides their parameters. */
static const char *parameter_name(Arena *arena, const DspkitVoiceArgument *argument) {
    static const char *const taken[] = {"voice", "operands", "macro", "generator", "int32_t"};
    const char *name = argument->name;
    for (size_t i = 0; i < COUNT_OF(taken); i++) {
        name = c_parameter_name(arena, name, taken[i]);
    }
    return name;
}

/* What a line "name = meaning" of MACRO ARGUMENTS says, or nothing. */
static Text meaning_of(const MacroFile *file, const char *name) {
    const HeaderField *field = header_field(&file->header, HEADING_MACRO_ARGUMENTS);
    for (size_t i = 0; field != NULL && i < field->lines.count; i++) {
        Text rest = field->lines.items[i].text;
        if (name_stands_for(text_next_word(&rest), name) && text_is(text_next_word(&rest), "=")) {
            return text_trim(rest);
        }
    }
    return text_of("");
}

static void add_meaning(Buffer *out, const char *before, Text meaning, const char *after) {
    if (meaning.length > 0) {
        buffer_add_string(out, before);
        c_add_comment_text(out, meaning);
        buffer_add_string(out, after);
    }
}

static void add_constructor(GeneratorFiles *files, const MacroFile *file, const DspkitVoiceMacro *macro) {
    Arena *arena = files->arena;
    Strings parameters = {0};
    Buffer elements = buffer_new(arena);
    VECTOR_PUSH(arena, parameters, "DspkitVoice *voice");
    buffer_add_string(&files->header, "/* Adds one to the end of the voice. Its data start as 0. NULL on failure.\n");
    for (size_t i = 0; i < macro->argument_count; i++) {
        const DspkitVoiceArgument *argument = &macro->arguments[i];
        const char *name = parameter_name(arena, argument);
        bool is_address = voice_argument_is_address(argument);
        if (argument->kind != DSPKIT_VOICE_DATUM) {
            VECTOR_PUSH(arena, parameters,
                        arena_printf(arena, "%s%s", is_address ? "DspkitCells *" : "int32_t ", name));
            buffer_printf(&elements, "        [%zu].%s = %s,\n", i, is_address ? "cells" : "constant", name);
            add_meaning(&files->header, arena_printf(arena, " *     %s: ", name), meaning_of(file, argument->name),
                        "\n");
        }
    }
    buffer_add_string(&files->header, " */\n");
    generator_open_function(files, arena_printf(arena, "%s *", files->type), "new", parameters);
    if (parameters.count > 1) {
        buffer_printf(&files->source, "    const DspkitVoiceOperand operands[%zu] = {\n%s    };\n",
                      macro->argument_count, buffer_string(&elements));
    }
    buffer_printf(&files->source, "    return (%s *)dspkit_voice_unit_new(voice, &macro, %s);\n}\n", files->type,
                  parameters.count > 1 ? "operands" : "NULL");
}

static void add_setter(GeneratorFiles *files, const MacroFile *file, const DspkitVoiceArgument *datum, size_t index) {
    Arena *arena = files->arena;
    const char *name = parameter_name(arena, datum);
    buffer_add_char(&files->header, '\n');
    add_meaning(&files->header, "/* ", meaning_of(file, datum->name), " */\n");
    generator_open_function(files, "DspkitStatus ", arena_printf(arena, "set_%s", datum->name),
                            generator_parameters(files, arena_printf(arena, "DspkitValue %s", name)));
    buffer_printf(&files->source, "    return dspkit_voice_unit_set((DspkitVoiceUnit *)generator, %zu, %s);\n}\n",
                  index, name);
}

void voice_c_write(Arena *arena, const MacroFile *file, const DspkitVoiceMacro *macro, HostFiles *outputs) {
    GeneratorFiles files = generator_files_begin(arena, file, c_camel_case(arena, file->name), "dspkit/multic25.h");
    add_tables(&files.source, macro);
    add_constructor(&files, file, macro);
    generator_add_getters(&files, "DspkitVoiceUnit *", "const DspkitVoiceMacro *");
    for (size_t i = 0; i < macro->argument_count; i++) {
        if (macro->arguments[i].kind == DSPKIT_VOICE_DATUM) {
            add_setter(&files, file, &macro->arguments[i], i);
        }
    }
    generator_files_end(&files, outputs);
}
