/* Reads every source before anything is written, so that one bad header leaves the folder as it was. */
#include "dspwrap/wrap.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "asm/depfile.h"
#include "dspwrap/html/catalogue.h"
#include "dspwrap/html/entry.h"
#include "dspwrap/product.h"
#include "dspwrap/summary.h"
#include "support/file.h"
#include "support/table.h"

static MacroFiles read_sources(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options) {
    MacroFiles files = {0};
    Table first_places = {0};
    VECTOR_EACH (const char *const, path, options->sources) {
        MacroFile file;
        if (!macro_file_read(arena, diagnostics, *path, options->kind, &file)) {
            continue;
        }
        const char *page = options->catalogue != NULL ? entry_stem(arena, &file) : file.name;
        TableEntry *first = table_enter(arena, &first_places, text_of(page));
        const Place *first_place = first->value;
        if (first_place == NULL) {
            first->value = arena_copy(arena, &file.name_place, sizeof file.name_place);
            VECTOR_PUSH(arena, files, file);
        } else if (strcmp(first_place->file, *path) != 0) {
            report_error(diagnostics, &file.name_place, "two files document '%s', and a name has one page", file.name);
            report_note(diagnostics, first_place, "the other is here");
        }
    }
    return files;
}

static const char *output_folder(const WrapOptions *options) {
    if (options->catalogue != NULL) {
        return options->catalogue;
    }
    return options->folder != NULL ? options->folder : ".";
}

/* Makes a folder and those above it. Returns 0 or an errno. */
static int make_folders(Arena *arena, const char *folder) {
    char *path = arena_printf(arena, "%s/", folder);
    for (char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(path, 0777) != 0 && errno != EEXIST) {
            return errno;
        }
        *slash = '/';
    }
    return 0;
}

/* Runs of a parallel make update the same summaries, so each holds the folder until it closes the descriptor. A file
 * system without locks still gets its files. Returns -1 after an error. */
static int hold_folder(Arena *arena, Diagnostics *diagnostics, const char *folder) {
    int error = make_folders(arena, folder);
    int descriptor = error == 0 ? open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC) : -1;
    if (descriptor < 0) {
        report_error(diagnostics, NULL, "cannot write into '%s': %s", folder, strerror(error != 0 ? error : errno));
        return -1;
    }
    flock(descriptor, LOCK_EX);
    return descriptor;
}

static void write_file(Arena *arena, const WrapOptions *options, Outputs *outputs, const HostFile *file) {
    const char *path = path_join(arena, output_folder(options), file->name);
    struct stat status;
    bool is_kept = file->is_for_editing && lstat(path, &status) == 0;
    if (!is_kept) {
        outputs_update(outputs, path, file->text);
    }
    if (options->trace != NULL) {
        fprintf(options->trace, "%s %s\n", is_kept ? "keeping" : "making", path);
    }
}

/* The dependency file is written even if it is unchanged, since its date tells make when the others were last right.
 * It comes first, so that no new file is older. */
static bool write_product(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options, MacroFiles files,
                          const Product *product) {
    Outputs *outputs = outputs_begin(arena, diagnostics);
    VECTOR_EACH (const char *const, path, product->inputs) {
        outputs_protect(outputs, *path);
    }
    if (options->depfile != NULL) {
        outputs_write(outputs, options->depfile, depfile_text(arena, diagnostics, options->depfile, product->inputs));
    }
    VECTOR_EACH (const HostFile, file, product->files) {
        write_file(arena, options, outputs, file);
    }
    if (options->writes_documents && options->catalogue == NULL) {
        summaries_write(arena, diagnostics, outputs, output_folder(options), files);
    }
    return outputs_finish(outputs);
}

bool wrap_macros(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options) {
    MacroFiles files = read_sources(arena, diagnostics, options);
    bool examines = options->checks || options->measurements != NULL;
    if (examines) {
        macros_examine(arena, diagnostics, options, files);
    }
    if (diagnostics->errors > 0 || examines) {
        return diagnostics->errors == 0;
    }
    Product product = options->catalogue != NULL ? catalogue_make(arena, diagnostics, options, files)
                                                 : product_make(arena, diagnostics, options, files);
    if (diagnostics->errors > 0 || (product.files.count == 0 && options->depfile == NULL)) {
        return diagnostics->errors == 0;
    }
    int folder = hold_folder(arena, diagnostics, output_folder(options));
    if (folder < 0) {
        return false;
    }
    bool written = write_product(arena, diagnostics, options, files, &product);
    close(folder);
    return written;
}
