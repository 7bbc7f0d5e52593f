/* An array macro's C function: an int for each memory argument, handed to the library with the macro's image. */
#include "dspwrap/c_pieces.h"
#include "dspwrap/dsp56001/extents.h"
#include "dspwrap/dsp56001/host_code.h"

typedef struct {
    const HostJob *job;
    const DspkitMacro *macro;
    const char *name;  /* "DSPAPvpv" */
    Strings arguments; /* as C names */
    Strings parameters;
} Writer;

static const char remark[] = "Written by dspwrap from the macro's source. Edit that, not this.";

/* No parameter may hide what the body uses. */
static void name_parameters(Writer *writer) {
    static const char *const taken[] = {"function", "values"};
    Arena *arena = writer->job->arena;
    for (size_t i = 0; i < writer->macro->argument_count; i++) {
        const char *name = writer->macro->arguments[i].name;
        for (size_t k = 0; k < COUNT_OF(taken); k++) {
            name = c_parameter_name(arena, name, taken[k]);
        }
        VECTOR_PUSH(arena, writer->arguments, name);
        VECTOR_PUSH(arena, writer->parameters, arena_printf(arena, "int %s", name));
    }
    if (writer->parameters.count == 0) {
        VECTOR_PUSH(arena, writer->parameters, "void");
    }
}

static void add_signature(Buffer *out, const Writer *writer, const char *tail) {
    c_add_call(out, arena_printf(out->arena, "int %s", writer->name), writer->parameters, tail);
}

static void write_header(const Writer *writer, const char *file_name) {
    const HostJob *job = writer->job;
    Buffer out = buffer_new(job->arena);
    c_add_opening(&out, job->file, remark);
    c_add_header_start(&out, file_name, "dspkit/array_function.h");
    c_add_header_text(&out, job->file);
    buffer_printf(&out, "\n/* %s Returns 0, or a DspkitStatus. */\n",
                  job->options->is_stackable ? "Loads the macro, for DSPAPGo() to start."
                                             : "Runs the macro to its end.");
    add_signature(&out, writer, ";");
    buffer_printf(&out, "\n/* For DSPAPLoad() and its kin. */\nconst DspkitArrayFunction *%s_function(void);\n",
                  writer->name);
    c_add_header_end(&out);
    host_file_add(job, file_name, &out, false);
}

static void add_member(Buffer *out, const char *name, unsigned value) {
    if (value > 0) {
        buffer_printf(out, ", .%s = %u", name, value);
    }
}

static void add_extent(Buffer *out, const DspkitExtent *extent) {
    static const char *const kinds[] = {
        [DSPKIT_IS_VALUE] = "VALUE", [DSPKIT_IS_ADDRESS] = "ADDRESS", [DSPKIT_IS_COUNT] = "COUNT"};
    buffer_printf(out, "{.kind = DSPKIT_IS_%s", kinds[extent->kind]);
    const char *separator = ", .traits = ";
    for (const ExtentTrait *trait = extent_traits; trait < extent_traits + EXTENT_TRAIT_COUNT; trait++) {
        if ((extent->traits & trait->bit) != 0) {
            buffer_printf(out, "%s%s", separator, trait->constant);
            separator = " | ";
        }
    }
    add_member(out, "count", extent->count);
    add_member(out, "times", extent->times);
    add_member(out, "stride", extent->stride);
    add_member(out, "factor", extent->factor);
    add_member(out, "divisor", extent->divisor);
    buffer_add_string(out, "},\n");
}

static void add_tables(Buffer *out, const Writer *writer, const DspkitExtent *extents) {
    c_add_macro_tables(out, writer->macro);
    if (writer->arguments.count > 0) {
        buffer_add_string(out, "\nstatic const DspkitExtent extents[] = {\n");
        for (size_t i = 0; i < writer->arguments.count; i++) {
            buffer_printf(out, "    /* %zu: %s */ ", i + 1, writer->arguments.items[i]);
            add_extent(out, &extents[i]);
        }
        buffer_add_string(out, "};\n");
    }
    buffer_printf(out, "\nstatic const DspkitArrayFunction function = {.version = %d, .macro = &macro%s};\n",
                  DSPKIT_ARRAY_FUNCTION_VERSION, writer->arguments.count > 0 ? ", .extents = extents" : "");
}

static void add_body(Buffer *out, const Writer *writer) {
    if (writer->arguments.count > 0) {
        buffer_add_string(out, "    const int values[] = {\n");
        VECTOR_EACH (const char *const, name, writer->arguments) {
            buffer_printf(out, "        %s,\n", *name);
        }
        buffer_add_string(out, "    };\n");
    }
    buffer_printf(out, "    return dspkit_array_%s(&function, %s);\n}\n",
                  writer->job->options->is_stackable ? "stack" : "run",
                  writer->arguments.count > 0 ? "values" : "NULL");
}

static void write_source(const Writer *writer, const char *header_name, const DspkitExtent *extents) {
    const HostJob *job = writer->job;
    Buffer out = buffer_new(job->arena);
    c_add_opening(&out, job->file, remark);
    buffer_printf(&out, "#include \"%s\"\n", header_name);
    add_tables(&out, writer, extents);
    buffer_printf(&out, "\nconst DspkitArrayFunction *%s_function(void) {\n    return &function;\n}\n\n", writer->name);
    c_add_header_text(&out, job->file);
    add_signature(&out, writer, " {");
    add_body(&out, writer);
    host_file_add(job, arena_printf(job->arena, "%s.c", writer->name), &out, false);
}

void array_c_write(const HostJob *job) {
    const DspkitExtent *extents = extents_find(job->arena, job->diagnostics, job->file, job->leaves);
    if (extents == NULL) {
        return;
    }
    Writer writer = {.job = job,
                     .macro = &job->leaves->macro,
                     .name = arena_printf(job->arena, "%s%s", job->options->array_prefix, job->file->name)};
    const char *header_name = arena_printf(job->arena, "%s.h", writer.name);
    name_parameters(&writer);
    write_header(&writer, header_name);
    write_source(&writer, header_name, extents);
}
