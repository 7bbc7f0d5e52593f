/* The stack of sources. */
#include "asm/assembly.h"
#include "support/file.h"

/* What an object calls a file. It holds no absolute path, so that its bytes do not depend on where it was built. */
static const char *portable_name(Assembly *as, const char *path) {
    if (path[0] != '/') {
        return path;
    }
    const char *library = as->options->own_library;
    if (library != NULL && text_starts_with(text_of(path), library)) {
        return path + (path_name(library) - library);
    }
    Text home = text_between(as->options->source, path_name(as->options->source));
    bool is_at_home = home.length > 1 && strncmp(path, home.start, home.length) == 0 && path[home.length] != '/';
    return is_at_home ? path + home.length : path_name(path);
}

SourceCache *source_cache_new(Arena *arena) {
    return arena_copy(arena, &(SourceCache){.arena = arena}, sizeof(SourceCache));
}

static bool read_text(Assembly *as, const char *path, const Place *wanted_at, Text *text) {
    SourceCache *cache = as->sources.cache;
    TableEntry *entry = table_enter(cache->arena, &cache->texts, text_of(path));
    if (entry->value == NULL) {
        if (!file_read_text(cache->arena, as->diagnostics, wanted_at, path, text)) {
            return false;
        }
        if (memchr(text->start, '\0', text->length) != NULL) {
            report_error(as->diagnostics, &(Place){.file = path, .line = 1, .column = 1},
                         "this is not a text file: it holds zero bytes");
            return false;
        }
        entry->value = arena_copy(cache->arena, text, sizeof *text);
    }
    *text = *(const Text *)entry->value;
    return true;
}

static SourceFile *add_file(Assembly *as, const char *path, Text text) {
    SourceFile *file = ARENA_NEW(as->arena, SourceFile);
    *file = (SourceFile){path, (uint32_t)as->object->files.count, text};
    VECTOR_PUSH(as->arena, as->object->files, portable_name(as, path));
    return file;
}

const SourceFile *source_load(Assembly *as, const char *path, const Place *wanted_at) {
    const SourceFile *known = table_get(&as->sources.files, text_of(path));
    Text text;
    if (known != NULL || !read_text(as, path, wanted_at, &text)) {
        return known;
    }
    SourceFile *file = add_file(as, path, text);
    table_enter(as->arena, &as->sources.files, text_of(path))->value = file;
    VECTOR_PUSH(as->arena, as->sources.paths, path);
    return file;
}

static bool push(Assembly *as, Frame frame, const char *at) {
    if (as->sources.frames.count >= MAX_NESTING) {
        asm_refuse(as, at,
                   "macros and includes are nested past the limit of %d levels; does one call itself without end?",
                   MAX_NESTING);
        return false;
    }
    frame.open_conditionals = as->conditionals.count;
    frame.is_expansion |= source_top(as) != NULL && source_top(as)->is_expansion;
    frame.steps_before = as->work.steps;
    VECTOR_PUSH(as->arena, as->sources.frames, frame);
    WORK_ADD(as, PRICE_OF_CALL);
    return true;
}

static const Caller *new_caller(Assembly *as, CallerKind kind, const char *name, const char *at) {
    Caller *caller = ARENA_NEW(as->arena, Caller);
    *caller = (Caller){kind, name, asm_place(as, at)};
    return caller;
}

bool source_push_main(Assembly *as) {
    const AsmOptions *options = as->options;
    const SourceFile *file = options->source_text != NULL ? add_file(as, options->source, *options->source_text)
                                                          : source_load(as, options->source, NULL);
    as->was_abandoned = file == NULL;
    return file != NULL && push(as, (Frame){.file = file, .rest = file->text}, NULL);
}

void source_go_on_with(Assembly *as, const char *path) {
    const SourceFile *file = source_load(as, path, NULL);
    as->has_ended = as->was_abandoned = file == NULL;
    if (file != NULL) {
        push(as, (Frame){.file = file, .rest = file->text}, NULL);
    }
}

bool source_push_file(Assembly *as, const char *path, const char *at, void *context) {
    const Caller *caller = new_caller(as, CALLER_INCLUDE, NULL, at);
    bool is_again = table_get(&as->sources.files, text_of(path)) != NULL;
    const SourceFile *file = source_load(as, path, &caller->place);
    if (file == NULL) {
        return false;
    }
    Frame frame = {file,
                   NULL,
                   file->text,
                   .caller = caller,
                   .call = as->line.source.call,
                   .context = context,
                   .is_expansion = is_again};
    return work_spend(as, is_again ? PRICE_OF_SEARCH : 0) && push(as, frame, at);
}

bool source_push_text(Assembly *as, const char *name, Text text, const char *at, void *context) {
    const Caller *caller = new_caller(as, CALLER_INCLUDE, NULL, at);
    Frame frame = {add_file(as, name, text), NULL, text, .caller = caller, .call = as->line.source.call,
                   .context = context};
    return push(as, frame, at);
}

void source_include(Assembly *as, const char *path, const char *at, void *context) {
    if (!source_push_file(as, path, at, context)) {
        as->has_ended = as->was_abandoned = true;
    }
}

bool source_push_body(Assembly *as, const Body *body, CallerKind kind, const char *name, const char *at,
                      void *context) {
    Frame frame = {body->file,
                   body,
                   .caller = new_caller(as, kind, name, at),
                   .call = as->line.source.call,
                   .context = context,
                   .is_expansion = true};
    if (kind == CALLER_MACRO) {
        VECTOR_PUSH(as->arena, as->object->calls, (MacroCall){name, as->line.source});
        frame.call = (uint32_t)as->object->calls.count;
    }
    return push(as, frame, at);
}

bool source_read(Assembly *as) {
    Frame *frame = source_top(as);
    BodyLine line;
    if (frame->body == NULL) {
        if (!text_next_line(&frame->rest, &line.text)) {
            return false;
        }
        line.line = (uint32_t)++frame->next;
    } else if (frame->next < frame->body->lines.count) {
        line = frame->body->lines.items[frame->next++];
    } else {
        return false;
    }
    as->line = (Site){{frame->file->path, line.line, 0, line.text, frame->caller},
                      {frame->file->index, line.line, frame->call}};
    as->kept_line = NULL;
    return source_allows_line(as, line.text.length) && work_start_line(as, frame->is_expansion);
}

bool source_allows_line(Assembly *as, size_t length) {
    if (length > MAX_LINE_BYTES) {
        asm_refuse(as, NULL, "this line is longer than the limit of %d bytes", MAX_LINE_BYTES);
    }
    return length <= MAX_LINE_BYTES;
}

bool source_allows_parameters(Assembly *as, size_t count) {
    if (count > MAX_PARAMETERS) {
        asm_refuse(as, NULL, "this macro has more than the limit of %d parameters", MAX_PARAMETERS);
    }
    return work_spend(as, count * count / PRICE_OF_TOKEN); /* each may be compared with the others */
}

void source_rewrite(Assembly *as, Text text) {
    size_t before = as->line.place.text.length;
    work_add_text(as, text.length > before ? text.length - before : 0);
    as->line.place.text = (Text){text_to_string(as->arena, text), text.length};
    as->kept_line = NULL;
}

void source_expect_turns(Assembly *as, uint64_t turns) {
    Frame *frame = source_top(as);
    frame->turns = frame->body->has_exit ? 0 : turns;
}

void source_rewind(Assembly *as) {
    Frame *frame = source_top(as);
    frame->next = 0;
    frame->turns_done++;
    work_start_turn(as);
}

void source_pop(Assembly *as) {
    as->sources.frames.count--;
}
