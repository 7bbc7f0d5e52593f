/* Each thread takes the next task that nobody has. Messages are held back, and whoever finishes the oldest task passes
 * on its messages and its result, and those of the finished tasks behind it. */
#include "dspwrap/crew.h"

#include <pthread.h>
#include <unistd.h>

#include "support/held.h"

/* The limits on depth are set for a main thread's usual stack, and some systems give other threads far less. */
enum { STACK_BYTES = 8 * 1024 * 1024 };

typedef struct Crew Crew;

typedef struct {
    Crew *crew;
    Arena *arena;
    HeldMessages *held;
    const void *result;
    bool is_done;
} Task;

struct Crew {
    const Tasks *plan;
    Task *tasks;
    Arena *pattern;    /* has the limit and the handlers of every task's arena */
    Diagnostics fresh; /* the job's settings, with nothing counted */

    /* The lock guards all the rest, and each `is_done`. */
    pthread_mutex_t lock;
    pthread_cond_t has_collected;
    Diagnostics *diagnostics;
    size_t taken;
    size_t collected;
};

/* A task that runs out of memory ends the program. So it first waits until all before it have had their say. It keeps
 * the lock, so that none behind it has. */
static void say_last_words(void *context) {
    const Task *task = context;
    Crew *crew = task->crew;
    pthread_mutex_lock(&crew->lock);
    while (&crew->tasks[crew->collected] != task) {
        pthread_cond_wait(&crew->has_collected, &crew->lock);
    }
    if (task->held != NULL && fflush(task->held->diagnostics.stream) == 0) {
        fwrite(task->held->bytes, 1, task->held->size, crew->diagnostics->stream);
    }
}

static void do_task(Crew *crew, size_t index) {
    Task *task = &crew->tasks[index];
    task->crew = crew;
    task->arena = arena_new_within(crew->pattern);
    arena_before_exhaustion(task->arena, say_last_words, task);
    task->held = held_begin(task->arena, crew->fresh);
    task->held->diagnostics.is_held = false; /* these all matter, so none may be dropped */
    task->result = crew->plan->work(crew->plan->context, index, task->arena, &task->held->diagnostics);
}

static void collect_done_tasks(Crew *crew) {
    for (; crew->collected < crew->plan->count && crew->tasks[crew->collected].is_done; crew->collected++) {
        Task *task = &crew->tasks[crew->collected];
        arena_before_exhaustion(task->arena, NULL, NULL); /* it is this task's turn already */
        task->held->diagnostics.errors += crew->diagnostics->errors;
        task->held->diagnostics.warnings += crew->diagnostics->warnings;
        held_release(task->held, crew->diagnostics);
        crew->plan->collect(crew->plan->context, crew->collected, task->result);
        arena_free(task->arena);
    }
    pthread_cond_broadcast(&crew->has_collected);
}

static void *work_through_tasks(void *context) {
    Crew *crew = context;
    pthread_mutex_lock(&crew->lock);
    while (crew->taken < crew->plan->count) {
        size_t index = crew->taken++;
        pthread_mutex_unlock(&crew->lock);
        do_task(crew, index);
        pthread_mutex_lock(&crew->lock);
        crew->tasks[index].is_done = true;
        collect_done_tasks(crew);
    }
    pthread_mutex_unlock(&crew->lock);
    return NULL;
}

static size_t helpers_wanted(unsigned threads, size_t task_count) {
    long wanted = threads > 0 ? (long)threads : sysconf(_SC_NPROCESSORS_ONLN);
    size_t useful = wanted > 1 && (size_t)wanted < task_count ? (size_t)wanted : task_count;
    return wanted > 1 && useful > 1 ? useful - 1 : 0;
}

/* Returns how many it has started. The work gets done with however few the system allows. */
static size_t start_helpers(Crew *crew, pthread_t *helpers, size_t wanted) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0) {
        return 0;
    }
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    size_t started = 0;
    while (started < wanted && pthread_create(&helpers[started], &attributes, work_through_tasks, crew) == 0) {
        started++;
    }
    pthread_attr_destroy(&attributes);
    return started;
}

void crew_run(Arena *arena, Diagnostics *diagnostics, unsigned threads, const Tasks *tasks) {
    size_t wanted = helpers_wanted(threads, tasks->count);
    pthread_t *helpers = ARENA_ARRAY(arena, pthread_t, wanted);
    Crew crew = {.plan = tasks,
                 .tasks = ARENA_ARRAY(arena, Task, tasks->count),
                 .fresh = *diagnostics,
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .has_collected = PTHREAD_COND_INITIALIZER,
                 .diagnostics = diagnostics};
    crew.pattern = arena_new_within(arena);
    crew.fresh.errors = 0;
    crew.fresh.warnings = 0;
    size_t started = start_helpers(&crew, helpers, wanted);
    work_through_tasks(&crew);
    for (size_t i = 0; i < started; i++) {
        pthread_join(helpers[i], NULL);
    }
    pthread_cond_destroy(&crew.has_collected);
    pthread_mutex_destroy(&crew.lock);
    arena_free(crew.pattern);
}
