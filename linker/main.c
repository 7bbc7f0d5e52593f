/* dspld: reads the command line, and leaves the rest to link_command_run(). */
#include <getopt.h>

#include "isa/chips.h"
#include "linker/command.h"
#include "support/tool.h"

static const char HELP[] =
    "usage: dspld [-T SCRIPT] [-o IMAGE] [-m MAP] [-L DIR] [-l NAME] [-e SYMBOL] [--gc-sections] OBJ...\n"
    "Links objects and archives into an image. A file may also be a script.\n"
    "\n"
    "  -T SCRIPT      place the sections by a MEMORY and SECTIONS script; see dspld(5)\n"
    "  -o IMAGE       write the image here, not to a.out\n"
    "  -m MAP         write a map of the regions, sections and symbols\n"
    "  -L, -i DIR     look for libraries here\n"
    "  -l NAME        link what is needed from libNAME.a, NAME, NAME.a or NAME.lib\n"
    "  -e SYMBOL      start the program at this global symbol\n"
    "  --gc-sections  leave out the sections that nothing refers to\n"
    "  -r, -ar        write an object for another link, or an image that serves as one too\n"
    "  -c, -cr        link a C program, whose variables are set by itself or by the image\n"
    "  -stack N       make .stack N words long; -heap N does so for .sysmem\n"
    "  -heap8 N       size the heap in the TMS320C32's 8-bit memory; -heap16 N for 16 bits\n"
    "  -f VALUE       fill holes with this word\n"
    "  -u SYMBOL      link the library member that defines this symbol\n"
    "  -h             make the global symbols local, but for those named by -g SYMBOL\n"
    "  -s             leave out the symbols and the lines\n"
    "  -w             warn of each section that no rule names\n"
    "  -v0, -v1, -v2  write that version of TI's COFF, not ELF\n"
    "  -a, -b, -q, -x are what is always done\n"
    "  --help         show this text\n"
    "  --version      show the version\n";

/* The leading '-' keeps files and libraries in their order. Behind a letter with two colons come the other letters of
 * one of TI's options, such as -stack. */
static const char SHORT_OPTIONS[] = "-:T:L:i:l:o:m:e:u:g:f:v:a::b::c::h::q::r::s::w::x::";

enum { OPERAND = 1, OPTION_GC_SECTIONS = 256, OPTION_HELP, OPTION_VERSION };

static const struct option long_options[] = {
    {"gc-sections", no_argument, NULL, OPTION_GC_SECTIONS},
    {"help", no_argument, NULL, OPTION_HELP},
    {"version", no_argument, NULL, OPTION_VERSION},
    {0},
};

/* Returns NULL, or what is wrong. */
static const char *take_ti_option(Arena *arena, LinkCommand *command, int letter, char *const *argv) {
    const char *word = arena_printf(arena, "-%c%s", letter, optarg != NULL ? optarg : "");
    GivenOption given = {0};
    given.option = link_option_find(word, &given.value);
    if (given.option == NULL) {
        return arena_printf(arena, "unknown option '%s'", word);
    }
    if (link_option_takes_value(given.option) && given.value[0] == '\0') {
        if (argv[optind] == NULL || word[2] == '\0') {
            return arena_printf(arena, "option '%s' needs a value", word);
        }
        given.value = argv[optind++];
    }
    VECTOR_PUSH(arena, command->options, given);
    return NULL;
}

/* Returns NULL, or what is wrong. */
static const char *take_option(Arena *arena, LinkCommand *command, int option, char *const *argv) {
    switch (option) {
    case OPERAND:
    case 'l':
        VECTOR_PUSH(arena, command->files, (ScriptFile){.name.text = optarg, .is_library = option == 'l'});
        return NULL;
    case 'T':
        VECTOR_PUSH(arena, command->scripts, optarg);
        return NULL;
    case 'L':
    case 'i':
        VECTOR_PUSH(arena, command->folders, optarg);
        return NULL;
    case OPTION_GC_SECTIONS:
        command->gc_sections = true;
        return NULL;
    default:
        return take_ti_option(arena, command, option, argv);
    }
}

int main(int argc, char **argv) {
    Tool tool = tool_start("dspld", HELP);
    LinkCommand command = {0};
    for (int option = 0; (option = getopt_long(argc, argv, SHORT_OPTIONS, long_options, NULL)) != -1;) {
        if (option == OPTION_HELP || option == OPTION_VERSION) {
            return option == OPTION_HELP ? tool_show_help(&tool) : tool_show_version(&tool);
        }
        if (option == ':' || option == '?') {
            return tool_bad_option(&tool, option, argv);
        }
        const char *fault = take_option(tool.arena, &command, option, argv);
        if (fault != NULL) {
            return tool_bad_usage(&tool, "%s", fault);
        }
    }
    for (int i = optind; i < argc; i++) {
        VECTOR_PUSH(tool.arena, command.files, (ScriptFile){.name.text = argv[i]});
    }
    if (command.files.count == 0 && command.scripts.count == 0) {
        return tool_bad_usage(&tool, "no object is named");
    }
    link_command_run(tool.arena, &tool.diagnostics, all_chips(), &command);
    return tool_finish(&tool);
}
