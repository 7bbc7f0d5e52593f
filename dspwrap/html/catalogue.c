/* Two rounds of work over the macros: one makes the host code, for its declarations, and one the pages and sounds. The
 * index comes last, since it sums those up. */
#include "dspwrap/html/catalogue.h"

#include "dspwrap/c_pieces.h"
#include "dspwrap/crew.h"
#include "dspwrap/html/frame.h"
#include "dspwrap/html/index_page.h"
#include "dspwrap/html/macro_page.h"
#include "dspwrap/html/wav.h"
#include "dspwrap/product.h"
#include "support/held.h"

typedef struct {
    Arena *arena;
    const WrapOptions *options;
    Entries entries;
    Product product;
} Catalogue;

static WrapJob job_for(const Catalogue *catalogue, size_t index, Arena *arena, Diagnostics *diagnostics) {
    return (WrapJob){arena, diagnostics, &catalogue->options->measuring, catalogue->entries.items[index].file};
}

/* ---- Declarations */

/* NULL if the macro has no host code in C. Why not is for a run without --html to say. */
static const char *declarations_of(const Catalogue *catalogue, size_t index, Arena *arena) {
    HeldMessages *held = held_begin(arena, (Diagnostics){.program = ""});
    const WrapJob job = job_for(catalogue, index, arena, &held->diagnostics);
    const Product *code = product_host_code(&job, &catalogue->options->host_code);
    held_end(held);
    VECTOR_EACH (const HostFile, file, code->files) {
        const Text declarations = c_header_declarations(arena, job.file, file->text);
        if (declarations.length > 0 && held->diagnostics.errors == 0) {
            return arena_printf(arena, "#include \"%s\"\n\n%.*s", file->name, TEXT_ARGS(declarations));
        }
    }
    return NULL;
}

/* libelf has global state, so host code that needs it waits for its turn. */
static bool must_wait(const Catalogue *catalogue, size_t index) {
    return catalogue->entries.items[index].file->target->host_code_needs_libelf;
}

static const void *declare(const void *context, size_t index, Arena *arena, Diagnostics *diagnostics) {
    (void)diagnostics;
    return must_wait(context, index) ? NULL : declarations_of(context, index, arena);
}

static void collect_declarations(void *context, size_t index, const void *result) {
    Catalogue *catalogue = context;
    const char *declarations =
        must_wait(catalogue, index) ? declarations_of(catalogue, index, catalogue->arena) : result;
    if (declarations != NULL) {
        catalogue->entries.items[index].declarations = arena_strdup(catalogue->arena, declarations);
    }
}

/* ---- Pages and sounds */

typedef struct {
    Product product;
    const char *cost;
    bool has_sound;
} Part;

static void add_file(Arena *arena, Product *product, const char *stem, const char *suffix, Text text) {
    VECTOR_PUSH(arena, product->files, (HostFile){.name = arena_printf(arena, "%s%s", stem, suffix), .text = text});
}

static const void *make_part(const void *context, size_t index, Arena *arena, Diagnostics *diagnostics) {
    const Catalogue *catalogue = context;
    const Entry *entry = &catalogue->entries.items[index];
    const WrapJob job = job_for(catalogue, index, arena, diagnostics);
    bool assembles = catalogue->options->assembles;
    const MeasuredText measured = assembles ? product_measurements(&job) : (MeasuredText){0};
    const Audition audition = assembles ? job.file->target->audition(&job) : (Audition){0};
    Part *part = ARENA_NEW(arena, Part);
    *part = (Part){.cost = measured.failure == NULL ? measured.gist : NULL, .has_sound = wav_is_wanted(&audition)};
    add_file(arena, &part->product, entry->stem, ".html",
             macro_page(arena, &catalogue->entries, entry, &measured, assembles ? &audition : NULL));
    if (part->has_sound) {
        add_file(arena, &part->product, entry->stem, ".wav", wav_of(arena, &audition));
    }
    return part;
}

/* Other threads read the entries meanwhile, but not these members. */
static void collect_part(void *context, size_t index, const void *result) {
    Catalogue *catalogue = context;
    const Part *part = result;
    Entry *entry = &catalogue->entries.items[index];
    entry->cost = part->cost != NULL ? arena_strdup(catalogue->arena, part->cost) : NULL;
    entry->has_sound = part->has_sound;
    product_add(catalogue->arena, &catalogue->product, &part->product);
}

Product catalogue_make(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options, MacroFiles files) {
    Catalogue catalogue = {arena, options, entries_new(arena, files), .product.inputs = options->sources};
    if (options->assembles && options->writes_host_code) {
        crew_run(arena, diagnostics, options->threads,
                 &(Tasks){files.count, &catalogue, declare, collect_declarations});
    }
    crew_run(arena, diagnostics, options->threads, &(Tasks){files.count, &catalogue, make_part, collect_part});
    add_file(arena, &catalogue.product, STYLE_FILE, "", frame_style());
    add_file(arena, &catalogue.product, INDEX_FILE, "", index_page(arena, &catalogue.entries));
    return catalogue.product;
}
