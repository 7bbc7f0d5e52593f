/* The object's bytes, a function that loads them, a name for each port and a setter for each control. The library
 * knows the ranges from the object, so the setters only choose the unit. */
#include "dspwrap/fx8010/effect_c.h"

#include <errno.h>

#include "dspwrap/c_pieces.h"
#include "dspwrap/generator_files.h"
#include "effect/quantity.h"
#include "object/elf_file.h"
#include "support/table.h"

enum { BYTE_DIGITS = 2, TABLE_INDENT = 4 };

typedef struct {
    const char *parameter;
    const char *function; /* of the library */
    const char *argument;
} Setter;

static const Setter setters[FX_UNIT_COUNT] = {
    [FX_FRACTION] = {"double value", "dspkit_effect_set", "dspkit_fraction(value)"},
    [FX_INTEGER] = {"int32_t value", "dspkit_effect_set", "dspkit_integer(value)"},
    [FX_TIME] = {"double milliseconds", "dspkit_effect_set_milliseconds", "milliseconds"},
    [FX_FREQUENCY] = {"double hertz", "dspkit_effect_set_hertz", "hertz"},
    [FX_LEVEL] = {"double decibels", "dspkit_effect_set_decibels", "decibels"},
};

/* libelf writes only to files. Returns false after an error. */
static bool add_object(const WrapJob *job, Buffer *out, const Object *object) {
    FILE *scratch = tmpfile();
    if (scratch == NULL) {
        report_error(job->diagnostics, NULL, "cannot make a temporary file: %s", strerror(errno));
        return false;
    }
    bool is_written = elf_file_write(job->arena, job->diagnostics, object, "a temporary file", scratch) &&
                      fseek(scratch, 0, SEEK_SET) == 0;
    VECTOR(uint32_t) bytes = {0};
    for (int byte = 0; is_written && (byte = getc(scratch)) != EOF;) {
        VECTOR_PUSH(job->arena, bytes, (uint32_t)byte);
    }
    if (ferror(scratch)) {
        report_error(job->diagnostics, NULL, "cannot read a temporary file: %s", strerror(errno));
    }
    fclose(scratch);
    buffer_add_string(out, "\n#include <stdio.h>\n\nstatic const unsigned char object[] = {\n");
    c_add_words(out, bytes.items, bytes.count, BYTE_DIGITS, TABLE_INDENT);
    buffer_add_string(out, "};\n");
    return is_written;
}

static Strings one_parameter(Arena *arena, const char *parameter) {
    Strings parameters = {0};
    VECTOR_PUSH(arena, parameters, parameter);
    return parameters;
}

static Strings effect_parameter(const GeneratorFiles *files) {
    return one_parameter(files->arena, arena_printf(files->arena, "%s *effect", files->type));
}

static void add_loader(GeneratorFiles *files) {
    Arena *arena = files->arena;
    buffer_add_string(&files->header, "/* Adds one to the rack, with nothing patched. NULL on failure. */\n");
    generator_open_function(files, arena_printf(arena, "%s *", files->type), "load",
                            one_parameter(arena, "DspkitRack *rack"));
    buffer_printf(&files->source, "    return (%s *)dspkit_rack_load_static(rack, \"%s\", object, sizeof object);\n}\n",
                  files->type, files->prefix);

    buffer_add_string(&files->header, "\n/* For the functions that patch, unload or examine any effect. */\n");
    generator_open_function(files, "DspkitEffect *", "effect", effect_parameter(files));
    buffer_add_string(&files->source, "    return (DspkitEffect *)effect;\n}\n");
}

/* FX_MIXER_IN_0 for in[0], which a port in_0 would have too. */
static void add_port(const WrapJob *job, GeneratorFiles *files, Table *taken, const char *port) {
    int length = (int)strcspn(port, "]");
    const char *macro = c_upper_case(job->arena, arena_printf(job->arena, "%s_%.*s", files->prefix, length, port));
    TableEntry *entry = table_enter(job->arena, taken, text_of(macro));
    if (entry->value != NULL) {
        report_error(job->diagnostics, &job->file->name_place, "the ports '%s' and '%s' are both %s in C; rename one",
                     (const char *)entry->value, port, macro);
    }
    entry->value = arena_strdup(job->arena, port);
    buffer_printf(&files->header, "#define %s \"%s\"\n", macro, port);
}

static void add_ports(const WrapJob *job, GeneratorFiles *files, const FxEffect *effect) {
    static const char *const titles[] = {[FX_INPUT] = "inputs", [FX_OUTPUT] = "outputs"};
    Table taken = {0};
    for (FxRegisterKind kind = FX_INPUT; kind <= FX_OUTPUT; kind++) {
        if (fx_effect_count(effect, kind) > 0) {
            buffer_printf(&files->header, "\n/* Its %s. */\n", titles[kind]);
        }
        VECTOR_EACH (const FxRegister, reg, effect->registers) {
            if (reg->kind == kind) {
                add_port(job, files, &taken, reg->name);
            }
        }
    }
}

static void add_range(Buffer *out, const FxDeclared *control) {
    const FxScale scale = control->first->scale;
    buffer_printf(out, "\n/* From %s to %s.", fx_word_text(out->arena, scale, scale.least),
                  fx_word_text(out->arena, scale, scale.most));
    if (control->is_array) {
        buffer_printf(out, " The index is below %zu. */\n", control->count);
    } else {
        buffer_printf(out, " It starts at %s. */\n", fx_word_text(out->arena, scale, control->first->value));
    }
}

static void add_setter(GeneratorFiles *files, const FxDeclared *control) {
    Arena *arena = files->arena;
    const Setter *setter = &setters[control->first->scale.unit];
    Strings parameters = effect_parameter(files);
    if (control->is_array) {
        VECTOR_PUSH(arena, parameters, "unsigned index");
    }
    VECTOR_PUSH(arena, parameters, setter->parameter);
    add_range(&files->header, control);
    generator_open_function(files, "DspkitStatus ", arena_printf(arena, "set_%s", control->name), parameters);
    if (control->is_array) {
        buffer_printf(&files->source, "    char name[sizeof \"%s[4294967295]\"];\n", control->name);
        buffer_printf(&files->source, "    snprintf(name, sizeof name, \"%s[%%u]\", index);\n", control->name);
    }
    buffer_printf(&files->source, "    return %s((DspkitEffect *)effect, %s, %s);\n}\n", setter->function,
                  control->is_array ? "name" : arena_printf(arena, "\"%s\"", control->name), setter->argument);
}

void fx_effect_c_write(const WrapJob *job, const FxProgram *program, HostFiles *outputs) {
    Arena *arena = job->arena;
    GeneratorFiles files =
        generator_files_begin(arena, job->file, c_camel_case(arena, job->file->name), "dspkit/rack.h");
    if (!add_object(job, &files.source, program->object)) {
        return;
    }
    add_loader(&files);
    add_ports(job, &files, program->effect);
    FxDeclarations controls = fx_controls_of(arena, program->effect);
    VECTOR_EACH (const FxDeclared, control, controls) {
        add_setter(&files, control);
    }
    generator_files_end(&files, outputs);
}
