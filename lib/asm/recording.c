/* A body is kept as views of its lines. */
#include "asm/assembly.h"

struct Recording {
    Body body;
    const Site *opening;
    const char *closer;
    size_t depth; /* of the bodies that are open inside it */
    BodyHandler *handler;
    void *context;
};

void recording_start(Assembly *as, const char *closer, BodyHandler *handler, void *context) {
    as->recording = ARENA_NEW(as->arena, Recording);
    *as->recording = (Recording){{.file = source_top(as)->file}, asm_keep_line(as), closer, 0, handler, context};
}

bool recording_add_line(Assembly *as, bool opens, bool closes) {
    Recording *recording = as->recording;
    if (closes && recording->depth == 0) {
        return false;
    }
    recording->depth += (size_t)opens - (size_t)closes;
    VECTOR_PUSH(as->arena, recording->body.lines, (BodyLine){as->line.place.text, as->line.place.line, NULL});
    return true;
}

void recording_note_exit(Assembly *as) {
    as->recording->body.has_exit = true;
}

void recording_finish(Assembly *as) {
    Recording *recording = as->recording;
    as->recording = NULL;
    if (recording->handler != NULL) {
        asm_return_to(as, recording->opening);
        recording->handler(as, &recording->body, recording->context);
    }
}

void recording_refuse_open(Assembly *as) {
    if (as->recording != NULL) {
        asm_return_to(as, as->recording->opening);
        asm_error(as, NULL, "this block has no %s", as->recording->closer);
        as->recording = NULL;
    }
}
