/* Stages each output in a temporary file. A regular file is then renamed into place; what cannot be replaced (a device,
 * a pipe, standard output) gets a copy. */
#include "support/output.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/draft.h"
#include "support/limits.h"
#include "support/table.h"

enum { WAIT_MILLISECONDS = 50 }; /* for a pipe, between two looks at the signals */

static const int ending_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};

typedef struct {
    const char *path;      /* as the user gave it */
    const char *target;    /* with symbolic links followed */
    const char *temporary; /* NULL for an output that gets a copy */
    FILE *stream;
    bool is_unbounded;
} Staged;

struct Outputs {
    Arena *arena;
    Diagnostics *diagnostics;
    VECTOR(Staged) staged;
    Table inputs;  /* by identity() */
    Table targets; /* by path */
    sigset_t previous_mask;
};

static void remove_drafts(void *context) {
    const Outputs *outputs = context;
    VECTOR_EACH (const Staged, staged, outputs->staged) {
        if (staged->temporary != NULL) {
            unlink(staged->temporary);
        }
    }
}

Outputs *outputs_begin(Arena *arena, Diagnostics *diagnostics) {
    Outputs *outputs = ARENA_NEW(arena, Outputs);
    outputs->arena = arena;
    outputs->diagnostics = diagnostics;
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++) {
        sigaddset(&held, ending_signals[i]);
    }
    sigprocmask(SIG_BLOCK, &held, &outputs->previous_mask);
    arena_before_exhaustion(arena, remove_drafts, outputs);
    return outputs;
}

static TableEntry *input_entry(Outputs *outputs, const struct stat *status) {
    const uint64_t identity[] = {status->st_dev, status->st_ino};
    return table_enter(outputs->arena, &outputs->inputs, TABLE_KEY(identity));
}

void outputs_protect(Outputs *outputs, const char *input_path) {
    struct stat status;
    if (stat(input_path, &status) == 0) {
        input_entry(outputs, &status)->value = outputs;
    }
}

static void report_failure(Outputs *outputs, const char *path, int error) {
    report_error(outputs->diagnostics, NULL, "cannot write '%s': %s", path, strerror(error != 0 ? error : EIO));
}

static void close_stream(Outputs *outputs, FILE *stream, const char *path) {
    bool failed = ferror(stream) != 0;
    if (fclose(stream) != 0 || failed) {
        report_failure(outputs, path, errno);
    }
}

static void close_latest(Outputs *outputs) {
    Staged *latest = outputs->staged.count > 0 ? &VECTOR_LAST(outputs->staged) : NULL;
    if (latest == NULL || latest->stream == NULL) {
        return;
    }
    struct stat status;
    if (!latest->is_unbounded && fstat(fileno(latest->stream), &status) == 0 && status.st_size > MAX_OUTPUT_BYTES) {
        report_error(outputs->diagnostics, NULL, "'%s' would be larger than the limit of %d bytes", latest->path,
                     MAX_OUTPUT_BYTES);
        latest->is_unbounded = true; /* so that this is said once */
    }
    if (latest->temporary != NULL) {
        close_stream(outputs, latest->stream, latest->path);
        latest->stream = NULL;
    } else if (fflush(latest->stream) != 0 || ferror(latest->stream)) {
        report_failure(outputs, latest->path, errno);
    }
}

static const char *follow_links(Arena *arena, const char *path) {
    char *resolved = realpath(path, NULL);
    const char *target = resolved != NULL ? arena_strdup(arena, resolved) : path;
    free(resolved);
    return target;
}

/* The memory is taken first, since remove_drafts() could not find a draft that is not listed yet. */
static FILE *create_beside(Outputs *outputs, Staged *staged) {
    char *draft = ARENA_ARRAY(outputs->arena, char, strlen(staged->target) + DRAFT_NAME_BYTES);
    char path[PATH_MAX];
    VECTOR_RESERVE(outputs->arena, outputs->staged, outputs->staged.count + 1);
    FILE *stream = draft_create(staged->target, outputs->staged.count, path);
    staged->temporary = stream != NULL ? memcpy(draft, path, strlen(path) + 1) : NULL;
    return stream;
}

/* Why a path cannot be written, or NULL. `existing` is NULL for a new file. */
static const char *objection(Outputs *outputs, const Staged *staged, const struct stat *existing) {
    if (existing != NULL && S_ISDIR(existing->st_mode)) {
        return "it is a folder";
    }
    if (existing != NULL && !S_ISREG(existing->st_mode)) {
        return NULL;
    }
    if (existing != NULL && input_entry(outputs, existing)->value != NULL) {
        return "it is also an input";
    }
    TableEntry *entry = table_enter(outputs->arena, &outputs->targets, text_of(staged->target));
    bool is_taken = entry->value != NULL;
    entry->value = outputs;
    return is_taken ? "another output has the same name" : NULL;
}

FILE *outputs_open(Outputs *outputs, const char *path) {
    close_latest(outputs);
    struct stat status;
    bool is_stdout = strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
    bool exists = !is_stdout && stat(path, &status) == 0;
    Staged staged = {.path = is_stdout ? "-" : path, .target = exists ? follow_links(outputs->arena, path) : path};
    const char *reason = is_stdout ? NULL : objection(outputs, &staged, exists ? &status : NULL);
    if (reason != NULL) {
        report_error(outputs->diagnostics, NULL, "cannot write '%s': %s", path, reason);
        return NULL;
    }
    bool gets_copy = is_stdout || (exists && !S_ISREG(status.st_mode));
    staged.stream = gets_copy ? tmpfile() : create_beside(outputs, &staged);
    if (staged.stream == NULL) {
        report_failure(outputs, path, errno);
        return NULL;
    }
    VECTOR_PUSH(outputs->arena, outputs->staged, staged);
    return staged.stream;
}

FILE *outputs_open_unbounded(Outputs *outputs, const char *path) {
    FILE *stream = outputs_open(outputs, path);
    if (stream != NULL) {
        VECTOR_LAST(outputs->staged).is_unbounded = true;
    }
    return stream;
}

void outputs_write(Outputs *outputs, const char *path, Text contents) {
    FILE *stream = outputs_open(outputs, path);
    if (stream != NULL && contents.length > 0) {
        fwrite(contents.start, 1, contents.length, stream);
    }
}

static bool has_contents(Arena *arena, const char *path, Text contents) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || (size_t)status.st_size != contents.length) {
        return false;
    }
    FILE *stream = fopen(path, "rb");
    if (stream == NULL) {
        return false;
    }
    char *bytes = ARENA_ARRAY(arena, char, contents.length);
    Text present = {bytes, fread(bytes, 1, contents.length, stream)};
    fclose(stream);
    return text_equal(present, contents);
}

void outputs_update(Outputs *outputs, const char *path, Text contents) {
    if (!has_contents(outputs->arena, path, contents)) {
        outputs_write(outputs, path, contents);
    }
}

static bool is_interrupted(void) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++) {
        struct sigaction action;
        if (sigismember(&pending, ending_signals[i]) == 1 && sigaction(ending_signals[i], NULL, &action) == 0 &&
            action.sa_handler == SIG_DFL) {
            return true;
        }
    }
    return false;
}

/* The signals are held, so nothing here may block for long: a pipe may have no reader yet, or one that has stalled. */
static int open_device(const char *path) {
    if (strcmp(path, "-") == 0) {
        return dup(STDOUT_FILENO);
    }
    struct stat status;
    bool is_pipe = stat(path, &status) == 0 && S_ISFIFO(status.st_mode);
    for (;;) {
        int descriptor = open(path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
        if (descriptor >= 0 || errno != ENXIO || !is_pipe || is_interrupted()) {
            return descriptor;
        }
        poll(NULL, 0, WAIT_MILLISECONDS);
    }
}

/* Returns 0 or an errno. A pipe that is ready takes PIPE_BUF bytes without blocking. */
static int send_block(int descriptor, Text block) {
    while (block.length > 0) {
        if (is_interrupted()) {
            return EINTR;
        }
        if (poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, WAIT_MILLISECONDS) == 0) {
            continue;
        }
        ssize_t count = write(descriptor, block.start, block.length);
        if (count < 0 && errno != EAGAIN && errno != EINTR) {
            return errno;
        }
        block = text_after(block, count < 0 ? 0 : (size_t)count);
    }
    return 0;
}

static void copy_out(Outputs *outputs, const Staged *staged) {
    int descriptor = open_device(staged->path);
    int error = descriptor < 0 ? errno : 0;
    char block[PIPE_BUF];
    bool is_rewound = fseek(staged->stream, 0, SEEK_SET) == 0;
    while (error == 0 && !feof(staged->stream)) {
        size_t count = fread(block, 1, sizeof block, staged->stream);
        error = !is_rewound || ferror(staged->stream) ? EIO : send_block(descriptor, (Text){block, count});
    }
    if (descriptor >= 0 && close(descriptor) != 0 && error == 0) {
        error = errno;
    }
    if (error != 0 && !is_interrupted()) {
        report_failure(outputs, staged->path, error);
    }
}

bool outputs_finish(Outputs *outputs) {
    close_latest(outputs);
    /* Copies go first: they can still fail, and a rename cannot be taken back. */
    VECTOR_EACH (const Staged, staged, outputs->staged) {
        if (staged->temporary == NULL) {
            if (outputs->diagnostics->errors == 0 && !is_interrupted()) {
                copy_out(outputs, staged);
            }
            fclose(staged->stream);
        }
    }
    bool interrupted = is_interrupted();
    VECTOR_EACH (const Staged, staged, outputs->staged) {
        if (staged->temporary == NULL) {
            continue;
        }
        if (interrupted || outputs->diagnostics->errors > 0) {
            unlink(staged->temporary);
            continue;
        }
        int error = draft_commit(staged->temporary, staged->target);
        if (error != 0) {
            report_failure(outputs, staged->path, error);
        }
    }
    arena_before_exhaustion(outputs->arena, NULL, NULL);
    sigprocmask(SIG_SETMASK, &outputs->previous_mask, NULL);
    return !interrupted && outputs->diagnostics->errors == 0;
}
