/* The linker's dealings with files. A script among the files stands for the files that it names, in its place; those
 * of -T come last. Libraries are looked for only when all the scripts have named their folders. */
#include "linker/command.h"

#include <stdlib.h>

#include "image/coff_object.h"
#include "linker/link.h"
#include "linker/search.h"
#include "object/archive.h"
#include "support/encoding.h"
#include "support/file.h"
#include "support/output.h"

static const char DEFAULT_OUTPUT[] = "a.out";

/* Any other text is a script, as it is to TI's linker. */
static const char *const other_suffixes[] = {".asm", ".s",   ".c",   ".o",    ".obj", ".a",
                                             ".lib", ".lod", ".hex", ".srec", ".dsk"};

/* An object or an archive. A library has no path and no bytes until it is found. */
typedef struct {
    ScriptFile file;
    const char *path;
    Text bytes;
    bool is_read;
    const Object *object; /* that this naming has added, if any */
    size_t first_member;  /* among the inputs, of an archive */
    size_t member_count;
} Binary;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    ChipList chips;
    const LinkCommand *command;
    Script script;
    VECTOR(Binary) binaries;
    LinkInputs inputs;
    Strings paths; /* of all that was read */
    Table real_paths;
} Job;

/* Notes a file as an input, and says whether it is a new one. */
static bool is_first_reading(Job *job, const char *path) {
    char *real = realpath(path, NULL);
    TableEntry *entry = table_enter(job->arena, &job->real_paths, text_of(real != NULL ? real : path));
    free(real);
    bool is_first = entry->value == NULL;
    entry->value = job;
    VECTOR_PUSH(job->arena, job->paths, path);
    return is_first;
}

/* A name on the command line that is not found is left for the reading to explain. */
static const char *find_file(const Job *job, const ScriptFile *file) {
    const ScriptName *name = &file->name;
    const char *path = file->is_library ? search_library(job->arena, &job->command->folders, &job->script, *name)
                                        : search_file(job->arena, *name);
    if (path == NULL && file->is_library) {
        report_error(job->diagnostics, &name->place,
                     "cannot find the library '%s' (lib%s.a, %s, %s.a or %s.lib); name its folder with -L", name->text,
                     name->text, name->text, name->text, name->text);
    } else if (path == NULL && name->place.file != NULL) {
        report_error(job->diagnostics, &name->place, "cannot find the file '%s'", name->text);
    } else if (path == NULL) {
        return name->text;
    }
    return path;
}

static bool load(const Job *job, Binary *binary) {
    binary->path = find_file(job, &binary->file);
    return binary->path != NULL &&
           file_read_bytes(job->arena, job->diagnostics, &binary->file.name.place, binary->path, &binary->bytes);
}

static bool is_linkable(Text bytes) {
    return image_is_linkable(bytes) || archive_recognize(bytes);
}

static bool is_script(const Job *job, const Binary *file) {
    for (size_t i = 0; i < COUNT_OF(other_suffixes); i++) {
        if (path_has_suffix(file->path, other_suffixes[i])) {
            return false;
        }
    }
    if (is_linkable(file->bytes)) {
        return false;
    }
    Text text = normalize_text(job->arena, file->bytes);
    return path_has_suffix(file->path, ".cmd") || (text.length > 0 && memchr(text.start, '\0', text.length) == NULL);
}

static void read_script(Job *job, const Binary *file) {
    const Place *place = &file->file.name.place;
    Text text = normalize_text(job->arena, file->bytes);
    if (!is_first_reading(job, file->path)) {
        report_error(job->diagnostics, place, "the script '%s' is named twice", file->path);
    } else if (is_linkable(file->bytes)) {
        report_error(job->diagnostics, place, "'%s' is an object or an archive, not a script", file->path);
    } else if (text.length == 0) {
        report_warning(job->diagnostics, place, "the script '%s' is empty", file->path);
    } else {
        script_parse(job->arena, job->diagnostics, &job->script, file->path, text);
    }
}

static void gather_file(Job *job, ScriptFile file);

static void gather_script_files(Job *job, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        gather_file(job, job->script.files.items[i]);
    }
}

static void gather_file(Job *job, ScriptFile file) {
    Binary binary = {.file = file};
    bool waits = file.is_library && !path_has_suffix(file.name.text, ".cmd");
    if (!waits && !load(job, &binary)) {
        return;
    }
    if (waits || !is_script(job, &binary)) {
        VECTOR_PUSH(job->arena, job->binaries, binary);
        return;
    }
    size_t first = job->script.files.count;
    read_script(job, &binary);
    gather_script_files(job, first, job->script.files.count);
}

/* Those that have their turn before file number `next`, which may be the end. */
static void apply_options(Job *job, size_t next) {
    const LinkCommand *command = job->command;
    VECTOR_EACH (const GivenOption, given, command->options) {
        if (next == (command->vendor != NULL ? given->files_before : command->files.count)) {
            link_option_apply(job->arena, job->diagnostics, &job->script, given->option,
                              (ScriptName){.text = given->value});
        }
    }
}

static void gather_files(Job *job) {
    VECTOR_EACH (const char *const, path, job->command->scripts) {
        Binary script = {.file.name.text = *path};
        if (load(job, &script)) {
            read_script(job, &script);
        }
    }
    size_t last_files = job->script.files.count;
    for (size_t i = 0; i < job->command->files.count; i++) {
        apply_options(job, i);
        gather_file(job, job->command->files.items[i]);
    }
    gather_script_files(job, 0, last_files);
    apply_options(job, job->command->files.count);
}

/* An image that was linked with -ar is linked again from its relocatable form. */
static const Object *add_object(Job *job, LinkInput input, const char *name, Text bytes) {
    input.object = image_read(job->arena, job->diagnostics, &(ImageReadOptions){.chips = job->chips}, name, bytes);
    const LinkVendor *vendor = job->command->vendor;
    if (input.object != NULL && vendor != NULL && input.object->chip != vendor->chip) {
        report_error(job->diagnostics, NULL, "'%s' is for the %s, and this linker is for the %s", name,
                     input.object->chip->name, vendor->chip->name);
        return NULL;
    }
    if (input.object != NULL) {
        input.object = input.object->relocatable != NULL ? input.object->relocatable : input.object;
        VECTOR_PUSH(job->arena, job->inputs, input);
    }
    return input.object;
}

/* The first member that is refused speaks for the rest. */
static void add_archive(Job *job, Binary *archive) {
    ArchiveMembers members = archive_read(job->arena, job->diagnostics, archive->path, archive->bytes);
    archive->first_member = job->inputs.count;
    VECTOR_EACH (const ArchiveMember, member, members) {
        if (!image_is_linkable(member->bytes)) {
            report_warning(job->diagnostics, NULL, "'%s' is not an object, and is passed over", member->path);
        } else if (add_object(job, (LinkInput){archive->path, .member = member->name}, member->path, member->bytes) ==
                   NULL) {
            break;
        }
    }
    archive->member_count = job->inputs.count - archive->first_member;
}

static void offer_members_again(Job *job, const Binary *archive) {
    for (size_t i = 0; i < archive->member_count; i++) {
        LinkInput member = job->inputs.items[archive->first_member + i];
        if (link_searches_in_order(member.object->chip)) {
            VECTOR_PUSH(job->arena, job->inputs, member);
        }
    }
}

/* A file that is named again, as by both the command line and a script, is linked once. But a virtual object is linked
 * as often as it stands in the list that names it most, and an archive may be searched again. */
static void repeat_input(Job *job, Binary *again) {
    size_t linked = 0;
    size_t named = 1;
    const Object *object = NULL;
    VECTOR_EACH (const Binary, earlier, job->binaries) {
        if (earlier != again && earlier->is_read && file_is_same(earlier->path, again->path)) {
            offer_members_again(job, earlier);
            object = object != NULL ? object : earlier->object;
            linked += earlier->object != NULL;
            named += (earlier->file.name.place.file == NULL) == (again->file.name.place.file == NULL);
        }
    }
    if (object != NULL && object_is_virtual(object) && named > linked) {
        again->object = object;
        VECTOR_PUSH(job->arena, job->inputs, (LinkInput){again->path, .object = object});
    }
}

static void read_input(Job *job, Binary *binary) {
    binary->is_read = binary->path != NULL || load(job, binary);
    if (!binary->is_read) {
        return;
    }
    if (!is_first_reading(job, binary->path)) {
        repeat_input(job, binary);
    } else if (archive_recognize(binary->bytes)) {
        add_archive(job, binary);
    } else if (image_is_linkable(binary->bytes)) {
        binary->object = add_object(job, (LinkInput){.path = binary->path}, binary->path, binary->bytes);
    } else {
        report_error(
            job->diagnostics, &binary->file.name.place,
            "'%s' is neither an object, of ours, TI's or Motorola's, nor an archive; assemble a source first, convert "
            "a load file with dspcopy, or name a script with -T",
            binary->path);
    }
}

static void read_inputs(Job *job) {
    VECTOR_EACH (Binary, binary, job->binaries) {
        read_input(job, binary);
    }
    VECTOR_EACH (const ScriptName, name, job->script.selected_files) {
        if (!link_inputs_include(&job->inputs, name->text) && search_file(job->arena, *name) != NULL) {
            read_input(job, &(Binary){.file.name = *name});
        }
    }
}

static void assume_memory(Job *job) {
    const LinkVendor *vendor = job->command->vendor;
    bool gives_addresses = (job->script.flags & (LINK_ABSOLUTE | LINK_RELOCATABLE)) != LINK_RELOCATABLE;
    if (vendor == NULL || job->script.ranges.count > 0 || !gives_addresses) {
        return;
    }
    script_parse(job->arena, job->diagnostics, &job->script, "<default memory>", text_of(vendor->memory));
    if (vendor->doubt != NULL) {
        report_warning(job->diagnostics, NULL, "%s", vendor->doubt);
    }
}

static void write_object(const Job *job, const Object *result, const char *path, FILE *stream) {
    bool is_coff = job->script.coff_version.is_given || job->command->vendor != NULL;
    if (is_coff && result->relocatable != NULL) {
        report_warning(job->diagnostics, NULL, "with '-ar', '%s' is written as ELF; 'dspcopy -O coff' makes COFF of it",
                       path);
        is_coff = false;
    }
    ImageWriteOptions options = {image_format_named(is_coff ? "coff" : "elf"), .input_path = path, .path = path,
                                 .coff_version = job->script.coff_version};
    if (is_coff && !result->is_image) {
        coff_object_write(job->arena, job->diagnostics, result, &options, stream);
    } else {
        image_write(job->arena, job->diagnostics, result, &options, stream);
    }
}

static bool write_results(const Job *job, const Object *result, Text map) {
    const Script *script = &job->script;
    const char *path = script->output.text != NULL ? search_output(job->arena, script->output) : DEFAULT_OUTPUT;
    Outputs *outputs = outputs_begin(job->arena, job->diagnostics);
    VECTOR_EACH (const char *const, input, job->paths) {
        outputs_protect(outputs, *input);
    }
    FILE *stream = outputs_open(outputs, path);
    if (stream != NULL) {
        write_object(job, result, path, stream);
    }
    if (script->map.text != NULL) {
        outputs_write(outputs, search_output(job->arena, script->map), map);
    }
    return outputs_finish(outputs);
}

bool link_command_run(Arena *arena, Diagnostics *diagnostics, ChipList chips, const LinkCommand *command) {
    size_t errors = diagnostics->errors;
    Job job = {arena, diagnostics, chips, .command = command};
    job.script.flags = command->vendor != NULL ? LINK_AS_TI : 0;
    gather_files(&job);
    read_inputs(&job);
    if (diagnostics->errors != errors) {
        return false;
    }
    assume_memory(&job);
    Buffer map = buffer_new(arena);
    LinkRequest request = {job.inputs, &job.script, .gc_sections = command->gc_sections,
                           .map = job.script.map.text != NULL ? &map : NULL};
    const Object *result = link_objects(arena, diagnostics, &request);
    return result != NULL && write_results(&job, result, buffer_text(&map));
}
