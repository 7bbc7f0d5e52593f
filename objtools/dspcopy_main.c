/* dspcopy's command line. */
#include "isa/chips.h"
#include "objtools/copy.h"
#include "objtools/input_options.h"
#include "support/tool.h"

enum {
    OPTION_SPACE = OPTION_OWN,
    OPTION_SPLIT,
    OPTION_JOIN,
    OPTION_COFF_VERSION,
    OPTION_DEVICE,
    OPTION_BOOT,
    OPTION_CONTROL /* and one more for each BootControl */
};

static const char help[] =
    "usage: dspcopy -O FORMAT [OPTION]... IN OUT\n"
    "Converts a DSP program to another file format. OUT may be - for standard output.\n"
    "\n"
    "  -O, --output-format FORMAT  write OUT as FORMAT\n"
    "      --space NAME            write only this memory space, as for an EPROM\n"
    "      --split                 take an OUT for each byte of a word, the highest first\n"
    "      --join                  take an IN for each byte of a word, the highest first\n"
    "      --coff-version N        write COFF 0, 1 or 2; the default is 2\n"
    "      --device NAME           mark COFF, or make a boot table, for the c30, c31 or c32\n"
    "      --boot WIDTH            write the boot table for 8-, 16- or 32-bit memory, or 'serial'\n"
    "      --bus-control N         the control word in a c31's boot table\n"
    "      --iostrb N              those in a c32's, with --strb0 N and --strb1 N\n" COMMON_HELP;

static const struct option long_options[] = {
    {"output-format", required_argument, NULL, 'O'},
    {"space", required_argument, NULL, OPTION_SPACE},
    {"split", no_argument, NULL, OPTION_SPLIT},
    {"join", no_argument, NULL, OPTION_JOIN},
    {"coff-version", required_argument, NULL, OPTION_COFF_VERSION},
    {"device", required_argument, NULL, OPTION_DEVICE},
    {"boot", required_argument, NULL, OPTION_BOOT},
    {"bus-control", required_argument, NULL, OPTION_CONTROL + BOOT_BUS},
    {"iostrb", required_argument, NULL, OPTION_CONTROL + BOOT_IOSTRB},
    {"strb0", required_argument, NULL, OPTION_CONTROL + BOOT_STRB0},
    {"strb1", required_argument, NULL, OPTION_CONTROL + BOOT_STRB1},
    COMMON_LONG_OPTIONS,
    {0},
};

typedef struct {
    Copy copy;
    bool splits;
    bool joins;
    bool sets_control;
} Command;

static const char *boot_option(Arena *arena, BootOptions *boot, const char *value) {
    uint32_t width = 0;
    boot->is_serial = strcmp(value, "serial") == 0;
    if (!boot->is_serial && (!number_option(value, &width) || (width != 8 && width != 16 && width != 32))) {
        return arena_printf(arena, "--boot takes 8, 16, 32 or serial, not '%s'", value);
    }
    boot->width = width;
    return NULL;
}

static const char *control_option(Arena *arena, Command *command, BootControl control, const char *value) {
    BootOptions *boot = &command->copy.write.boot;
    command->sets_control = boot->is_given[control] = true;
    bool is_number = number_option(value, &boot->controls[control]);
    return is_number ? NULL : arena_printf(arena, "'%s' is not a control word such as 0x1058", value);
}

/* Returns NULL, or what is wrong with the value. */
static const char *take_option(Arena *arena, Command *command, int option, const char *value) {
    ImageWriteOptions *write = &command->copy.write;
    switch (option) {
    case 'O':
        return format_option(arena, value, FORMATS_WRITTEN, &write->format);
    case OPTION_SPACE:
        write->space = value;
        return NULL;
    case OPTION_SPLIT:
        command->splits = true;
        return NULL;
    case OPTION_JOIN:
        command->joins = true;
        return NULL;
    case OPTION_COFF_VERSION:
        return coff_version_option(arena, value, &write->coff_version);
    case OPTION_DEVICE:
        write->device = value;
        return NULL;
    case OPTION_BOOT:
        return boot_option(arena, &write->boot, value);
    default:
        return option >= OPTION_CONTROL ? control_option(arena, command, (BootControl)(option - OPTION_CONTROL), value)
                                        : input_option(arena, &command->copy.read, option, value);
    }
}

/* Returns NULL, or which option means nothing with the output's format. */
static const char *find_idle_option(const Command *command) {
    const ImageWriteOptions *write = &command->copy.write;
    bool is_coff = write->format == image_format_named("coff");
    bool boots = image_is_boot_table(&command->copy.write);
    if (write->coff_version.is_given && !is_coff) {
        return "--coff-version applies only to '-O coff'";
    }
    if (boots && (is_coff || write->format == image_format_named("elf"))) {
        return "--boot goes with c3x-boot, ihex, srec, ti-tagged, binary or c";
    }
    if (command->sets_control && !boots) {
        return "a control word applies only to a boot table; add --boot";
    }
    return write->device != NULL && !boots && !is_coff ? "--device applies only to '-O coff' and to a boot table"
                                                       : NULL;
}

/* Returns NULL, or what is wrong with the command as a whole. */
static const char *take_files(Arena *arena, Command *command, int count, char *const *paths) {
    const ImageWriteOptions *write = &command->copy.write;
    if (write->format == NULL) {
        return arena_printf(arena, "-O must name the output's format: one of %s",
                            image_format_names(arena, FORMATS_WRITTEN));
    }
    if (find_idle_option(command) != NULL) {
        return find_idle_option(command);
    }
    if (command->splits && command->joins) {
        return "--split and --join do not go together";
    }
    if (command->splits || command->joins ? count <= 2 : count != 2) {
        return command->splits || command->joins ? "expected a file for each lane, and one for the whole words"
                                                 : "expected one input file and one output file";
    }
    for (int i = 0; i < count; i++) {
        Strings *files = i < (command->joins ? count - 1 : 1) ? &command->copy.inputs : &command->copy.outputs;
        VECTOR_PUSH(arena, *files, paths[i]);
    }
    return NULL;
}

int main(int argc, char **argv) {
    Tool tool = tool_start("dspcopy", help);
    Command command = {.copy.read.chips = all_chips()};
    for (int option; (option = getopt_long(argc, argv, ":O:I:", long_options, NULL)) != -1;) {
        if (option == OPTION_HELP || option == OPTION_VERSION) {
            tool.help =
                arena_printf(tool.arena, "%s\nFormats: %s\n", help, image_format_names(tool.arena, FORMATS_WRITTEN));
            return option == OPTION_HELP ? tool_show_help(&tool) : tool_show_version(&tool);
        }
        if (option == ':' || option == '?') {
            return tool_bad_option(&tool, option, argv);
        }
        const char *fault = take_option(tool.arena, &command, option, optarg);
        if (fault != NULL) {
            return tool_bad_usage(&tool, "%s", fault);
        }
    }
    const char *fault = take_files(tool.arena, &command, argc - optind, argv + optind);
    if (fault != NULL) {
        return tool_bad_usage(&tool, "%s", fault);
    }
    copy_files(tool.arena, &tool.diagnostics, &command.copy);
    return tool_finish(&tool);
}
