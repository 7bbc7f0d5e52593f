/* Each kind of work has a function that does it for one macro, on any thread, and one that collects the result. */
#include "dspwrap/product.h"

#include "dspwrap/crew.h"
#include "dspwrap/manual_page.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const WrapOptions *options;
    MacroFiles files;
    Product product;
} Batch;

static WrapJob job_for(const Batch *batch, size_t index, Arena *arena, Diagnostics *diagnostics) {
    return (WrapJob){arena, diagnostics, &batch->options->measuring, &batch->files.items[index]};
}

/* ---- Checks and measurements */

static const void *examine(const void *context, size_t index, Arena *arena, Diagnostics *diagnostics) {
    const Batch *batch = context;
    const WrapJob job = job_for(batch, index, arena, diagnostics);
    MeasuredText measured = {0};
    if (batch->options->checks) {
        job.file->target->check(&job);
    }
    if (batch->options->measurements != NULL) {
        measured = job.file->target->measure(&job);
    }
    if (measured.failure != NULL && !batch->options->checks) {
        report_error(diagnostics, &job.file->arguments.place, "%s", measured.failure);
    }
    return arena_copy(arena, &measured.rows, sizeof measured.rows);
}

static void print_rows(void *context, size_t index, const void *result) {
    (void)index;
    const Batch *batch = context;
    const Text *rows = result;
    if (rows->length > 0) {
        fprintf(batch->options->measurements, "%.*s", TEXT_ARGS(*rows));
    }
}

void macros_examine(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options, MacroFiles files) {
    Batch batch = {arena, diagnostics, options, .files = files};
    crew_run(arena, diagnostics, options->threads, &(Tasks){files.count, &batch, examine, print_rows});
}

/* ---- Host code and pages */

void product_add(Arena *arena, Product *product, const Product *part) {
    VECTOR_EACH (const HostFile, file, part->files) {
        Text text = {arena_copy(arena, file->text.start, file->text.length), file->text.length};
        VECTOR_PUSH(arena, product->files, (HostFile){arena_strdup(arena, file->name), text, file->is_for_editing});
    }
    VECTOR_EACH (const char *const, input, part->inputs) {
        strings_add_once(arena, &product->inputs, arena_strdup(arena, *input));
    }
}

static void add_to_product(void *context, size_t index, const void *result) {
    (void)index;
    Batch *batch = context;
    product_add(batch->arena, &batch->product, result);
}

const Product *product_host_code(const WrapJob *job, const HostCodeOptions *options) {
    const MacroFile *file = job->file;
    Product *part = ARENA_NEW(job->arena, Product);
    if (file->target->roles != 0 && file->arguments.macro.length == 0) {
        report_warning(job->diagnostics, &file->name_place,
                       "'%s' gets no host code, since its header has no " HEADING_ARGUMENT_INFO
                       "; add that, or use -noC",
                       file->name);
    } else {
        file->target->write_host_code(job, options, part);
    }
    return part;
}

/* libelf has global state. So host code that needs it gets no result here, and is made when its turn has come. */
static const void *make_host_code(const void *context, size_t index, Arena *arena, Diagnostics *diagnostics) {
    const Batch *batch = context;
    const WrapJob job = job_for(batch, index, arena, diagnostics);
    return job.file->target->host_code_needs_libelf ? NULL : product_host_code(&job, &batch->options->host_code);
}

static void collect_host_code(void *context, size_t index, const void *result) {
    const Batch *batch = context;
    const WrapJob job = job_for(batch, index, batch->arena, batch->diagnostics);
    add_to_product(context, index, result != NULL ? result : product_host_code(&job, &batch->options->host_code));
}

MeasuredText product_measurements(const WrapJob *job) {
    MeasuredText measured = job->file->target->measure(job);
    if (measured.failure != NULL) {
        report_warning(job->diagnostics, &job->file->arguments.place,
                       "the page lacks measurements: %s; --check says more", measured.failure);
    }
    return measured;
}

static const void *make_page(const void *context, size_t index, Arena *arena, Diagnostics *diagnostics) {
    const Batch *batch = context;
    const WrapJob job = job_for(batch, index, arena, diagnostics);
    MeasuredText measured = batch->options->assembles ? product_measurements(&job) : (MeasuredText){0};
    HostFile page = {.name = arena_printf(arena, "%s." MANUAL_SECTION, job.file->name),
                     .text = manual_page(arena, job.file, &measured, batch->options->date)};
    Product *part = ARENA_NEW(arena, Product);
    VECTOR_PUSH(arena, part->files, page);
    return part;
}

Product product_make(Arena *arena, Diagnostics *diagnostics, const WrapOptions *options, MacroFiles files) {
    Batch batch = {arena, diagnostics, options, .files = files};
    VECTOR_EACH (const char *const, path, options->sources) {
        strings_add_once(arena, &batch.product.inputs, *path);
    }
    if (options->assembles && options->writes_host_code) {
        crew_run(arena, diagnostics, options->threads,
                 &(Tasks){files.count, &batch, make_host_code, collect_host_code});
    }
    if (options->writes_documents && diagnostics->errors == 0) {
        crew_run(arena, diagnostics, options->threads, &(Tasks){files.count, &batch, make_page, add_to_product});
    }
    return batch.product;
}
