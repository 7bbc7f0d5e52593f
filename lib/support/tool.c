/* The beginning and the end of a program. */
#include "support/tool.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/file.h"
#include "support/limits.h"
#include "support/pages.h"

#ifdef __SANITIZE_ADDRESS__
enum { CHECKS_FOR_LEAKS = true };
#else
enum { CHECKS_FOR_LEAKS = false };
#endif

static void out_of_memory(const void *name, bool is_past_limit) {
    Diagnostics diagnostics = diagnostics_to(stderr, name);
    if (is_past_limit) {
        report_error(&diagnostics, NULL, "this job needs more than the limit of %d bytes of memory", MAX_MEMORY_BYTES);
    } else {
        report_error(&diagnostics, NULL, "out of memory");
    }
    _Exit(STATUS_BAD_INPUT);
}

Tool tool_start(const char *name, const char *help) {
    /* A closed pipe or a size limit then fails a write, which is reported and cleaned up after like any other. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    pages_tune_malloc();
    setvbuf(stderr, NULL, _IOLBF, 0);
    Tool tool = {name, help, arena_new(), diagnostics_to(stderr, name)};
    arena_on_exhaustion(tool.arena, out_of_memory, name);
    arena_set_limit(tool.arena, MAX_MEMORY_BYTES);
    return tool;
}

int tool_finish(Tool *tool) {
    bool failed = fflush(stdout) != 0 || ferror(stdout);
    if (failed && errno != EPIPE) {
        report_error(&tool->diagnostics, NULL, "cannot write to standard output: %s", strerror(errno));
    }
    if (CHECKS_FOR_LEAKS) { /* otherwise the end of the process does it sooner */
        arena_free(tool->arena);
    }
    return failed || tool->diagnostics.errors > 0 ? STATUS_BAD_INPUT : STATUS_OK;
}

int tool_show_help(Tool *tool) {
    fputs(tool->help, stdout);
    return tool_finish(tool);
}

int tool_show_version(Tool *tool) {
    printf("%s (dspkit) %s\n", tool->name, DSPKIT_VERSION);
    return tool_finish(tool);
}

int tool_bad_usage(Tool *tool, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report_list(&tool->diagnostics, SEVERITY_ERROR, NULL, format, arguments);
    va_end(arguments);
    fprintf(stderr, "%.*s\nTry '%s --help'.\n", (int)strcspn(tool->help, "\n"), tool->help, tool->name);
    tool_finish(tool);
    return STATUS_BAD_USAGE;
}

int tool_bad_option(Tool *tool, int answer, char *const *argv) {
    const char *option = argv[optind - 1];
    if (optopt > ' ' && optopt < 0x7f && strncmp(option, "--", 2) != 0) {
        option = arena_printf(tool->arena, "-%c", optopt);
    }
    if (answer == ':') {
        return tool_bad_usage(tool, "option '%s' needs a value", option);
    }
    return tool_bad_usage(tool, "unknown option '%s'", option);
}

const char *tool_macro_folder(Tool *tool, const char *argv0) {
    char program[PATH_MAX];
    ssize_t length = readlink("/proc/self/exe", program, sizeof program - 1);
    if (length > 0) {
        program[length] = '\0';
    } else if (realpath(argv0, program) == NULL) {
        return NULL;
    }
    const char *prefix = path_folder(tool->arena, path_folder(tool->arena, program));
    const char *folder = path_join(tool->arena, prefix, "share/dspkit/macros");
    return access(folder, F_OK) == 0 ? folder : NULL;
}
