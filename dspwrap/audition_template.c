/* A template that never calls the macro would give a plot of something else, so it counts as none. */
#include "dspwrap/audition_template.h"

#include "support/held.h"

Audition audition_quietly(const WrapJob *job, Auditioner *auditioner) {
    WrapJob quiet = *job;
    quiet.arena = arena_new_within(job->arena);
    HeldMessages *held = held_begin(quiet.arena, (Diagnostics){.program = ""});
    quiet.diagnostics = &held->diagnostics;
    Audition audition = auditioner(job->arena, &quiet);
    held_end(held);
    arena_free(quiet.arena);
    return audition;
}

/* The macro's name is the line's first word or, behind a label, its second. */
static bool read_call(Arena *arena, Text line, const char *macro, Strings *arguments) {
    for (unsigned i = 0; i < 2; i++) {
        Text word = text_next_word(&line);
        if (text_starts_with(word, ";") || text_starts_with(word, "*")) {
            return false;
        }
        if (text_is_ignoring_case(word, macro)) {
            const char *comment = memchr(line.start, ';', line.length);
            *arguments = signature_parameters(arena, comment != NULL ? text_between(line.start, comment) : line);
            return true;
        }
    }
    return false;
}

TemplateCall template_call(const WrapJob *job) {
    const char *macro = job->file->signature.name;
    TemplateCall call = {0};
    VECTOR_EACH (const HeaderField, field, job->file->header) {
        for (size_t i = 0; field_is_template(field, macro) && i < field->lines.count; i++) {
            if (read_call(job->arena, field->lines.items[i].text, macro, &call.arguments)) {
                call.field = field;
                call.line = field->lines.items[i].place.line;
                return call;
            }
        }
    }
    return call;
}

Trace trace_copy(Arena *arena, Trace trace) {
    float *values = ARENA_ARRAY(arena, float, trace.count);
    for (size_t i = 0; i < trace.count; i++) {
        values[i] = trace.values[i];
    }
    return (Trace){arena_strdup(arena, trace.label), values, trace.count};
}

bool traces_are_equal(Trace a, Trace b) {
    size_t same = 0;
    while (same < a.count && same < b.count && a.values[same] == b.values[same]) {
        same++;
    }
    return same == a.count && same == b.count;
}
