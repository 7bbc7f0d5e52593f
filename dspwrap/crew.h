/* Shares a row of tasks among threads, so that all that can be seen is as if they had run one after another. */
#ifndef DSPWRAP_CREW_H
#define DSPWRAP_CREW_H

#include "support/diagnostics.h"

typedef struct {
    size_t count;
    void *context;

    /* Does one task, beside others. It may only read the context, and returns its result, which lies in the arena. The
     * arena and the diagnostics are the task's own. */
    const void *(*work)(const void *context, size_t index, Arena *arena, Diagnostics *diagnostics);

    /* Takes a result just after its task's messages have been passed on, and just before its arena is freed. It is
     * called for one task at a time, in order, and may use the job's arena and diagnostics. */
    void (*collect)(void *context, size_t index, const void *result);
} Tasks;

/* Uses up to so many threads, the caller's included; 0 stands for one for each processor. */
void crew_run(Arena *arena, Diagnostics *diagnostics, unsigned threads, const Tasks *tasks);

#endif
