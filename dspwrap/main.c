/* dspwrap's command line. The flags are NeXT's: words behind one dash, in any case, which may be cut short. getopt()
 * cannot read those. */
#include <stdlib.h>
#include <strings.h>
#include <time.h>

#include "dspwrap/wrap.h"
#include "support/file.h"
#include "support/tool.h"

static const char help[] =
    "usage: dspwrap [-ug|-ap] [-noDoc] [-noLink] [-noC] [-xonly] [-o DIR] [-macroDir DIR] [--check] FILE...\n"
    "       dspwrap --html DIR [OPTION...] FILE...\n"
    "Writes manual pages, summaries, C and Objective-C from the header comments of DSP macros.\n"
    "\n"
    "  -o DIR           write into DIR, which is made if need be (default: the current folder)\n"
    "  -ug, -ap         take each macro as a unit generator, or as an array-processing macro\n"
    "  -noDoc           write no pages and no summaries\n"
    "  -noC             write no host code\n"
    "  -noLink          assemble nothing: no host code, and no measurements in the pages\n"
    "  -xonly           take only the variant whose spaces are all x\n"
    "  -macroDir DIR    look for the macros that a macro calls in DIR too\n"
    "  -local DIR       look for included files in DIR too\n"
    "  -environmentVariableDSP DIR\n"
    "                   look for both in the folders of a NeXT DSP tree too\n"
    "  -prefixAP NAME   start the names of array functions with NAME (default: DSPAP)\n"
    "  -stackable       make array functions that load their macro without starting it\n"
    "  -trace N         name each file that is made, unless N is 0\n"
    "  -dsploadwrapDir DIR\n"
    "                   has no effect, since there is no second program\n"
    "  -j N             work on up to N macros at once (default: as many as there are processors)\n"
    "  --chip NAME      take each macro as one for dsp56001, tms320c25, tms320c3x, emu10k1 or emu10k2\n"
    "  --define NAME=VALUE\n"
    "                   define a constant, as the assemblers' -D does\n"
    "  --depfile FILE   write a rule for make, by which FILE depends on all that was read\n"
    "  --html DIR       write a catalogue for a browser into DIR, with plots and sounds, and nothing else\n"
    "  --check          hold each header to its code, by running every variant; write nothing\n"
    "  --measure        print the words and clocks of every variant; write nothing\n"
    "  --help           show this text\n"
    "  --version        show the version\n";

typedef enum {
    FLAG_UG,
    FLAG_AP,
    FLAG_NO_DOCUMENTS,
    FLAG_FOLDER,
    FLAG_CATALOGUE,
    FLAG_NO_ASSEMBLY,
    FLAG_X_ONLY,
    FLAG_MACRO_FOLDER,
    FLAG_INCLUDE_FOLDER,
    FLAG_DSP_TREE,
    FLAG_NO_HOST_CODE,
    FLAG_ARRAY_PREFIX,
    FLAG_STACKABLE,
    FLAG_TRACE,
    FLAG_THREADS,
    FLAG_DEPFILE,
    FLAG_CHIP,
    FLAG_DEFINITION,
    FLAG_IGNORED
} FlagEffect;

typedef struct {
    const char *name;
    bool takes_value;
    FlagEffect effect;
} Flag;

static const Flag flags[] = {
    {"-ug", false, FLAG_UG},
    {"-ap", false, FLAG_AP},
    {"-noDoc", false, FLAG_NO_DOCUMENTS},
    {"-o", true, FLAG_FOLDER},
    {"-noLink", false, FLAG_NO_ASSEMBLY},
    {"-noC", false, FLAG_NO_HOST_CODE},
    {"-xonly", false, FLAG_X_ONLY},
    {"-macroDir", true, FLAG_MACRO_FOLDER},
    {"-local", true, FLAG_INCLUDE_FOLDER},
    {"-prefixAP", true, FLAG_ARRAY_PREFIX},
    {"-stackable", false, FLAG_STACKABLE},
    {"-trace", true, FLAG_TRACE},
    {"-dsploadwrapDir", true, FLAG_IGNORED},
    {"-environmentVariableDSP", true, FLAG_DSP_TREE},
    {"-j", true, FLAG_THREADS},
    {"--depfile", true, FLAG_DEPFILE},
    {"--html", true, FLAG_CATALOGUE},
    {"--chip", true, FLAG_CHIP},
    {"--define", true, FLAG_DEFINITION},
};

/* The one flag that starts with the word, or NULL. */
static const Flag *flag_named(const char *word) {
    const Flag *found = NULL;
    size_t matches = 0;
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        if (strncasecmp(word, flags[i].name, strlen(word)) == 0) {
            found = &flags[i];
            matches++;
        }
    }
    return matches == 1 ? found : NULL;
}

static void add_dsp_tree(Arena *arena, AsmOptions *where, const char *tree) {
    VECTOR_PUSH(arena, where->macro_folders, path_join(arena, tree, "ugsrc"));
    VECTOR_PUSH(arena, where->macro_folders, path_join(arena, tree, "apsrc"));
    VECTOR_PUSH(arena, where->include_folders, path_join(arena, tree, "smsrc"));
}

static bool is_c_name(const char *name) {
    bool is_name = is_name_start(name[0]);
    for (; *name != '\0'; name++) {
        is_name &= is_name_part(*name);
    }
    return is_name;
}

static const char *read_threads(Arena *arena, const char *value, unsigned *threads) {
    enum { MOST_THREADS = 1024 };
    uint64_t count = 0;
    if (!text_to_unsigned(text_of(value), 10, &count) || count < 1 || count > MOST_THREADS) {
        return arena_printf(arena, "-j needs a number of threads from 1 to %d, not '%s'", MOST_THREADS, value);
    }
    *threads = (unsigned)count;
    return NULL;
}

/* Returns NULL, or what is wrong with the value. */
static const char *apply_flag(Arena *arena, WrapOptions *options, const Flag *flag, const char *value) {
    switch (flag->effect) {
    case FLAG_UG:
        options->kind.family = &macro_families[FAMILY_UG];
        break;
    case FLAG_AP:
        options->kind.family = &macro_families[FAMILY_AP];
        break;
    case FLAG_NO_DOCUMENTS:
        options->writes_documents = false;
        break;
    case FLAG_FOLDER:
        options->folder = value;
        break;
    case FLAG_CATALOGUE:
        options->catalogue = value;
        break;
    case FLAG_NO_ASSEMBLY:
        options->assembles = false;
        break;
    case FLAG_X_ONLY:
        options->measuring.is_x_only = true;
        break;
    case FLAG_MACRO_FOLDER:
        VECTOR_PUSH(arena, options->measuring.where.macro_folders, value);
        break;
    case FLAG_INCLUDE_FOLDER:
        VECTOR_PUSH(arena, options->measuring.where.include_folders, value);
        break;
    case FLAG_DSP_TREE:
        add_dsp_tree(arena, &options->measuring.where, value);
        break;
    case FLAG_NO_HOST_CODE:
        options->writes_host_code = false;
        break;
    case FLAG_ARRAY_PREFIX:
        options->host_code.array_prefix = value;
        break;
    case FLAG_STACKABLE:
        options->host_code.is_stackable = true;
        break;
    case FLAG_TRACE:
        options->trace = strcmp(value, "0") != 0 ? stdout : NULL;
        break;
    case FLAG_THREADS:
        return read_threads(arena, value, &options->threads);
    case FLAG_DEPFILE:
        options->depfile = value;
        break;
    case FLAG_CHIP:
        return wrap_target_named(arena, value, &options->kind.target);
    case FLAG_DEFINITION:
        VECTOR_PUSH(arena, options->measuring.where.definitions, value);
        break;
    case FLAG_IGNORED:
        break;
    }
    return NULL;
}

/* Applies the flag argv[*index], and moves the index on to its value if it has one. Returns NULL, or what is wrong. */
static const char *take_flag(Arena *arena, WrapOptions *options, char **argv, int *index) {
    if (strncmp(argv[*index], "-j", 2) == 0 && is_digit(argv[*index][2])) { /* as make takes it */
        return read_threads(arena, argv[*index] + 2, &options->threads);
    }
    const Flag *flag = flag_named(argv[*index]);
    if (flag == NULL) {
        return arena_printf(arena, "unknown option '%s'", argv[*index]);
    }
    const char *value = flag->takes_value ? argv[++*index] : "";
    if (flag->takes_value && (value == NULL || value[0] == '\0')) {
        return arena_printf(arena, "option '%s' needs a value", flag->name);
    }
    return apply_flag(arena, options, flag, value);
}

/* A flag that was given and has no meaning for a catalogue, or NULL. */
static const char *flag_against_catalogue(const WrapOptions *options) {
    const struct {
        const char *name;
        bool is_given;
    } others[] = {
        {"-o", options->folder != NULL},
        {"-noDoc", !options->writes_documents},
        {"--depfile", options->depfile != NULL},
        {"--check", options->checks},
        {"--measure", options->measurements != NULL},
    };
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (others[i].is_given) {
            return others[i].name;
        }
    }
    return NULL;
}

static const char *what_is_amiss(Arena *arena, const WrapOptions *options) {
    if (options->sources.count == 0) {
        return "no source file";
    }
    if (options->catalogue != NULL && flag_against_catalogue(options) != NULL) {
        return arena_printf(arena, "--html writes a catalogue and nothing else, so it cannot go with %s",
                            flag_against_catalogue(options));
    }
    if (!is_c_name(options->host_code.array_prefix)) {
        return arena_printf(arena, "-prefixAP needs the start of a C name, not '%s'", options->host_code.array_prefix);
    }
    return options->date == NULL ? "SOURCE_DATE_EPOCH must be a count of seconds since 1970" : NULL;
}

/* The day of SOURCE_DATE_EPOCH, or NULL if it is malformed. The clock is not read, so that outputs are reproducible. */
static const char *page_date(Arena *arena) {
    static const uint64_t year_10000 = 253402300800;
    const char *setting = getenv("SOURCE_DATE_EPOCH");
    uint64_t seconds = 0;
    if (setting != NULL && setting[0] != '\0' &&
        (!text_to_unsigned(text_of(setting), 10, &seconds) || seconds >= year_10000)) {
        return NULL;
    }
    time_t moment = (time_t)seconds;
    struct tm day = {0};
    gmtime_r(&moment, &day);
    return arena_printf(arena, "%04d-%02d-%02d", day.tm_year + 1900, day.tm_mon + 1, day.tm_mday);
}

int main(int argc, char **argv) {
    Tool tool = tool_start("dspwrap", help);
    WrapOptions options = {.date = page_date(tool.arena),
                           .writes_documents = true,
                           .writes_host_code = true,
                           .assembles = true,
                           .host_code.array_prefix = "DSPAP"};
    options.measuring.where.own_library = tool_macro_folder(&tool, argv[0]);
    bool reads_flags = true;
    const char *refusal = NULL;
    for (int i = 1; i < argc && refusal == NULL; i++) {
        const char *word = argv[i];
        if (!reads_flags || word[0] != '-') {
            VECTOR_PUSH(tool.arena, options.sources, word);
        } else if (strcmp(word, "--") == 0) {
            reads_flags = false;
        } else if (strcmp(word, "--check") == 0) {
            options.checks = true;
        } else if (strcmp(word, "--measure") == 0) {
            options.measurements = stdout;
        } else if (strcmp(word, "--help") == 0) {
            return tool_show_help(&tool);
        } else if (strcmp(word, "--version") == 0) {
            return tool_show_version(&tool);
        } else {
            refusal = take_flag(tool.arena, &options, argv, &i);
        }
    }
    refusal = refusal != NULL ? refusal : what_is_amiss(tool.arena, &options);
    if (refusal != NULL) {
        return tool_bad_usage(&tool, "%s", refusal);
    }
    wrap_macros(tool.arena, &tool.diagnostics, &options);
    return tool_finish(&tool);
}
