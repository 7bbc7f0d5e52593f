/* A function goes into both files at once, so that its declaration and its definition cannot differ. */
#include "dspwrap/generator_files.h"

#include "dspwrap/c_pieces.h"

static const char *file_name(const GeneratorFiles *files, char suffix) {
    return arena_printf(files->arena, "%s.%c", files->stem, suffix);
}

GeneratorFiles generator_files_begin(Arena *arena, const MacroFile *file, const char *title, const char *included) {
    static const char remark[] = "Written by dspwrap from the macro's source. Edit that, not this.";
    bool is_effect = macro_file_is_effect(file);
    GeneratorFiles files = {.arena = arena, .header = buffer_new(arena), .source = buffer_new(arena)};
    files.stem = arena_printf(arena, "%s_%s", file->name, is_effect ? "effect" : "ug");
    files.prefix = is_effect ? file->name : files.stem;
    c_add_opening(&files.header, file, remark);
    c_add_header_start(&files.header, file_name(&files, 'h'), included);
    c_add_header_text(&files.header, file);
    if (title != NULL) {
        files.type = arena_printf(arena, "%s%s", title, is_effect ? "Effect" : "Generator");
        buffer_printf(&files.header, "typedef struct %s %s;\n\n", files.type, files.type);
    }

    c_add_opening(&files.source, file, remark);
    buffer_printf(&files.source, "#include \"%s\"\n", file_name(&files, 'h'));
    return files;
}

void generator_open_function(GeneratorFiles *files, const char *result, const char *name, Strings parameters) {
    const char *head = arena_printf(files->arena, "%s%s_%s", result, files->prefix, name);
    c_add_call(&files->header, head, parameters, ";");
    buffer_add_char(&files->source, '\n');
    c_add_call(&files->source, head, parameters, " {");
}

Strings generator_parameters(const GeneratorFiles *files, const char *second) {
    Strings parameters = {0};
    VECTOR_PUSH(files->arena, parameters, arena_printf(files->arena, "%s *generator", files->type));
    if (second != NULL) {
        VECTOR_PUSH(files->arena, parameters, second);
    }
    return parameters;
}

void generator_add_getters(GeneratorFiles *files, const char *unit_result, const char *macro_result) {
    buffer_add_string(&files->header, "\n/* For the functions that take any unit generator. */\n");
    generator_open_function(files, unit_result, "unit", generator_parameters(files, NULL));
    buffer_printf(&files->source, "    return (%s)generator;\n}\n", unit_result);
    Strings nothing = {0};
    VECTOR_PUSH(files->arena, nothing, "void");
    generator_open_function(files, macro_result, "macro", nothing);
    buffer_add_string(&files->source, "    return &macro;\n}\n");
}

void generator_files_end(GeneratorFiles *files, HostFiles *outputs) {
    c_add_header_end(&files->header);
    VECTOR_PUSH(files->arena, *outputs, (HostFile){file_name(files, 'h'), buffer_text(&files->header), false});
    VECTOR_PUSH(files->arena, *outputs, (HostFile){file_name(files, 'c'), buffer_text(&files->source), false});
}
