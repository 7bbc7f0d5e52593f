/* A unit generator's classes, as the Music Kit lays them out: a master for the user to fill in, a file that the master
 * includes, and a leaf class for each choice of spaces. */
#include "dspwrap/dsp56001/generator_objc.h"

#include "dspwrap/c_pieces.h"

static const char generated_remark[] = "Written by dspwrap from the macro's source. Edit that, not this.";
static const char master_remark[] = "This master class is yours to edit: dspwrap never writes it again.";

/* ---- Names */

/* The instance variables, and the names that the Music Kit's headers, the run time's and the classes bring in. */
static bool is_in_scope(const char *name) {
    static const char *const names[] = {"isa",      "orchestra", "BOOL",        "IMP",
                                        "Protocol", "aFix24",    "aPatchPoint", "aSynthData",
                                        "anOffset", "aLowWord",  "COMPUTETIME", "OFFCHIP_COMPUTETIME"};
    static const char *const prefixes[] = {"MK", "DSP", "Dspkit", "dspkit_", "INT", "UINT", "SIZE_"};
    bool is_found = strstr(name, "UG") != NULL || text_is(text_of(name + strcspn(name, "_")), "_t");
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        is_found |= strcmp(name, names[i]) == 0;
    }
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        is_found |= text_starts_with(text_of(name), prefixes[i]);
    }
    return is_found;
}

/* Adds underscores until the name is new, and notes it. */
static const char *unique_name(Arena *arena, Strings *used, const char *name) {
    size_t count = used->count;
    for (strings_add_once(arena, used, name); used->count == count; strings_add_once(arena, used, name)) {
        name = arena_printf(arena, "%s_", name);
    }
    return name;
}

static int compare_arguments(const void *left, const void *right) {
    const DspkitArgument *a = ((const ObjcArgument *)left)->argument;
    const DspkitArgument *b = ((const ObjcArgument *)right)->argument;
    return a->part != b->part ? (int)a->part - (int)b->part : strcmp(a->name, b->name);
}

static void name_arguments(ObjcGenerator *generator) {
    static const char *const verbs[] = {[DSPKIT_DATUM] = "set",
                                        [DSPKIT_INPUT] = "setInput",
                                        [DSPKIT_OUTPUT] = "setOutput",
                                        [DSPKIT_ADDRESS] = "setAddress"};
    Arena *arena = generator->job->arena;
    for (size_t i = 0; i < generator->macro->argument_count; i++) {
        VECTOR_PUSH(arena, generator->arguments,
                    (ObjcArgument){&generator->macro->arguments[i], .label = generator->job->leaves->origins[i].label});
    }
    VECTOR_SORT(generator->arguments, compare_arguments);
    Strings constants = {0};
    Strings setters = {0};
    VECTOR_EACH (ObjcArgument, each, generator->arguments) {
        const char *name = each->argument->name;
        const char *setter = arena_printf(arena, "%s%s", verbs[each->argument->role], c_capitalized(arena, name));
        each->constant = unique_name(arena, &constants, c_parameter_name(arena, name, is_in_scope(name) ? name : NULL));
        each->setter = unique_name(arena, &setters, setter);
    }
}

/* ---- The master */

typedef struct {
    Buffer header;
    Buffer source;
} ClassFiles;

static ClassFiles open_class(const HostJob *job, const char *name, const char *remark) {
    ClassFiles files = {buffer_new(job->arena), buffer_new(job->arena)};
    c_add_opening(&files.header, job->file, remark);
    c_add_opening(&files.source, job->file, remark);
    buffer_printf(&files.source, "#import \"%s.h\"\n\n@implementation %s\n\n", name, name);
    return files;
}

static void close_class(const HostJob *job, const char *name, ClassFiles *files, bool is_for_editing) {
    buffer_add_string(&files->header, "@end\n");
    buffer_add_string(&files->source, "\n@end\n");
    host_file_add(job, arena_printf(job->arena, "%s.h", name), &files->header, is_for_editing);
    host_file_add(job, arena_printf(job->arena, "%s.m", name), &files->source, is_for_editing);
}

/* Declares a method, and defines it as one message to the receiver about the argument. */
static void add_setter(ClassFiles *files, const ObjcArgument *each, const char *parameters, const char *selector,
                       const char *rest) {
    buffer_printf(&files->header, "- (id)%s:%s;\n", each->setter, parameters);
    buffer_printf(&files->source, "\n- (id)%s:%s {\n    return [self %s:%s %s];\n}\n", each->setter, parameters,
                  selector, each->constant, rest);
}

static void add_setters(ClassFiles *files, const MacroFile *file, const ObjcArgument *each) {
    Text meaning = c_argument_meaning(file, each->argument->name);
    buffer_add_char(&files->header, '\n');
    if (meaning.length > 0) {
        buffer_add_string(&files->header, "/* ");
        c_add_comment_text(&files->header, meaning);
        buffer_add_string(&files->header, " */\n");
    }
    if (each->argument->role == DSPKIT_DATUM) {
        add_setter(files, each, "(DSPDatum)aFix24", "setDatumArg", "to:aFix24");
    } else if (each->argument->role == DSPKIT_ADDRESS) {
        add_setter(files, each, "(id)aSynthData", "setAddressArg", "to:aSynthData");
        add_setter(files, each, "(id)aSynthData offset:(unsigned)anOffset", "setAddressArg",
                   "to:aSynthData offset:anOffset");
    } else {
        add_setter(files, each, "(id)aPatchPoint", "setAddressArg", "to:aPatchPoint");
    }
    if (each->argument->part == DSPKIT_L_ARGUMENTS) {
        add_setter(files, each, "(DSPDatum)aFix24 low:(DSPDatum)aLowWord", "setDatumArg",
                   "toLong:&(DSPLongDatum){aFix24, aLowWord}");
    }
}

static void add_life_cycle(Buffer *out, const ObjcGenerator *generator) {
    buffer_add_string(out, "\n/* Sent once the code is loaded. Returning nil frees the unit generator. */\n"
                           "- (id)init {\n    return [super init];\n}\n"
                           "\n/* Sent by -run, before the unit generator is used. */\n"
                           "- (id)runSelf {\n    return self;\n}\n"
                           "\n/* Sent by -idle. An idle unit generator still runs, so it must write to the sink. */\n"
                           "- (id)idleSelf {\n");
    VECTOR_EACH (const ObjcArgument, each, generator->arguments) {
        if (each->argument->role == DSPKIT_OUTPUT) {
            buffer_printf(out, "    [self setAddressArgToSink:%s];\n", each->constant);
        }
    }
    buffer_add_string(out, "    return self;\n}\n");
}

static void write_master(const ObjcGenerator *generator, const char *include_name) {
    const HostJob *job = generator->job;
    ClassFiles files = open_class(job, generator->master, master_remark);
    buffer_add_string(&files.header, "#import <MusicKit/MKUnitGenerator.h>\n\n");
    c_add_header_text(&files.header, job->file);
    buffer_printf(&files.header, "@interface %s : MKUnitGenerator\n", generator->master);
    objc_add_enum(&files.source, generator, 0);
    buffer_printf(&files.source, "#import \"%s\"\n", include_name);
    add_life_cycle(&files.source, generator);
    VECTOR_EACH (const ObjcArgument, each, generator->arguments) {
        add_setters(&files, job->file, each);
    }
    buffer_add_char(&files.header, '\n');
    close_class(job, generator->master, &files, true);
}

/* ---- The files that follow the macro */

static bool has_leaf_classes(const ObjcGenerator *generator) {
    return generator->macro->leaves[0].letters[0] != '\0';
}

static void write_include_file(const ObjcGenerator *generator, const char *name) {
    Buffer out = buffer_new(generator->job->arena);
    c_add_opening(&out, generator->job->file, generated_remark);
    objc_add_master_tables(&out, generator);
    if (!has_leaf_classes(generator)) {
        buffer_add_char(&out, '\n');
        objc_add_class_info(&out, generator, 0);
    }
    host_file_add(generator->job, name, &out, false);
}

static void write_leaf(const ObjcGenerator *generator, size_t index) {
    const HostJob *job = generator->job;
    const char *name = arena_printf(job->arena, "%s%s", generator->master, generator->macro->leaves[index].letters);
    ClassFiles files = open_class(job, name, generated_remark);
    buffer_printf(&files.header, "#import \"%s.h\"\n\n@interface %s : %s\n", generator->master, name,
                  generator->master);
    objc_add_class_info(&files.source, generator, index);
    buffer_add_string(&files.source, "\n+ (void)initialize {\n    MKInitUnitGeneratorClass([self classInfo]);\n}\n");
    close_class(job, name, &files, false);
}

void generator_objc_write(const HostJob *job) {
    Arena *arena = job->arena;
    ObjcGenerator generator = {job, &job->leaves->macro,
                               .master = arena_printf(arena, "%sUG", c_capitalized(arena, job->file->name))};
    const char *include_name = arena_printf(arena, "%sUGInclude.m", job->file->name);
    name_arguments(&generator);
    write_master(&generator, include_name);
    write_include_file(&generator, include_name);
    for (size_t i = 0; has_leaf_classes(&generator) && i < generator.macro->leaf_count; i++) {
        write_leaf(&generator, i);
    }
}
