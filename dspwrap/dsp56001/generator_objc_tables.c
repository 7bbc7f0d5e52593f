/* The Music Kit's structures, filled in. A leaf's tables are local to a method, so that any number of leaves can share
 * a translation unit. What NeXT's structures have no place for hangs from their reserved members. */
#include "dspwrap/dsp56001/generator_objc.h"

#include "dspwrap/c_pieces.h"
#include "host/relocate.h"

enum { SHOWN_CODE_ADDRESS = 0x80 }; /* where NeXT's leaves show their code; a loader replaces those words */

static const struct {
    const char *counter;
    const char *member; /* of MKOrchMemStruct */
    const char *constant;
} parts[DSPKIT_PART_COUNT] = {
    [DSPKIT_X_ARGUMENTS] = {"X", "xArg", "DSPKIT_X_ARGUMENTS"},
    [DSPKIT_Y_ARGUMENTS] = {"Y", "yArg", "DSPKIT_Y_ARGUMENTS"},
    [DSPKIT_L_ARGUMENTS] = {"L", "lArg", "DSPKIT_L_ARGUMENTS"},
    [DSPKIT_CODE] = {"P", "pLoop", "DSPKIT_CODE"},
    [DSPKIT_SUBROUTINES] = {"PH", "pSubr", "DSPKIT_SUBROUTINES"},
    [DSPKIT_X_DATA] = {"XH", "xData", "DSPKIT_X_DATA"},
    [DSPKIT_Y_DATA] = {"YH", "yData", "DSPKIT_Y_DATA"},
};

static size_t fixup_count(const DspkitLeaf *leaf, DspkitPart part) {
    size_t count = 0;
    for (size_t i = 0; i < leaf->fixup_count; i++) {
        count += leaf->fixups[i].part == part;
    }
    return count;
}

/* The master has one count for all of its leaves. */
static size_t most_fixups(const DspkitMacro *macro, DspkitPart part) {
    size_t most = 0;
    for (size_t i = 0; i < macro->leaf_count; i++) {
        size_t count = fixup_count(&macro->leaves[i], part);
        most = count > most ? count : most;
    }
    return most;
}

void objc_add_enum(Buffer *out, const ObjcGenerator *generator, int indent) {
    if (generator->arguments.count == 0) {
        return;
    }
    buffer_printf(out, "%*senum args {", indent, "");
    VECTOR_EACH (const ObjcArgument, each, generator->arguments) {
        buffer_printf(out, "%s %s", each == generator->arguments.items ? "" : ",", each->constant);
    }
    buffer_add_string(out, " };\n\n");
}

/* ---- The master */

static void add_argument_tables(Buffer *out, const ObjcGenerator *generator) {
    static const char *const roles[] = {[DSPKIT_DATUM] = "DSPKIT_DATUM",
                                        [DSPKIT_INPUT] = "DSPKIT_INPUT",
                                        [DSPKIT_OUTPUT] = "DSPKIT_OUTPUT",
                                        [DSPKIT_ADDRESS] = "DSPKIT_ADDRESS"};
    buffer_add_string(out, "\n/* The master is never written again, so it can fall behind the macro. */\n");
    VECTOR_EACH (const ObjcArgument, each, generator->arguments) {
        buffer_printf(out,
                      "_Static_assert(%s == %td, \"copy enum args from a leaf, or delete %s.m and run dspwrap\");\n",
                      each->constant, each - generator->arguments.items, generator->master);
    }
    buffer_add_string(out, "\nstatic DSPSymbol _argSymbols[] = {\n");
    VECTOR_EACH (const ObjcArgument, each, generator->arguments) {
        buffer_printf(out, "    {DSP_LC_%s, \"%s\", \"GRI\", {%u}},\n", parts[each->argument->part].counter,
                      each->label, each->argument->offset);
    }
    buffer_add_string(out, "};\n\nstatic DspkitRole _argRoles[] = {\n");
    VECTOR_EACH (const ObjcArgument, each, generator->arguments) {
        buffer_printf(out, "    [%s] = %s,\n", each->constant, roles[each->argument->role]);
    }
    buffer_add_string(out, "};\n");
}

/* The symbols of one counter are a run of the arguments' symbols. */
static void add_symbol_groups(Buffer *counts, Buffer *starts, const ObjcGenerator *generator) {
    size_t first = 0;
    for (DspkitPart part = DSPKIT_X_ARGUMENTS; part <= DSPKIT_L_ARGUMENTS; part++) {
        size_t count = 0;
        VECTOR_EACH (const ObjcArgument, each, generator->arguments) {
            count += each->argument->part == part;
        }
        buffer_printf(counts, "%s[DSP_LC_%s] = %zu", part == DSPKIT_X_ARGUMENTS ? "" : ", ", parts[part].counter,
                      count);
        if (count > 0) {
            buffer_printf(starts, "    _masterUGStruct.symbols[DSP_LC_%s] = &_argSymbols[%s];\n", parts[part].counter,
                          generator->arguments.items[first].constant);
        }
        first += count;
    }
}

void objc_add_master_tables(Buffer *out, const ObjcGenerator *generator) {
    bool has_arguments = generator->arguments.count > 0;
    Buffer counts = buffer_new(out->arena);
    Buffer starts = buffer_new(out->arena);
    add_symbol_groups(&counts, &starts, generator);
    if (has_arguments) {
        add_argument_tables(out, generator);
    }
    buffer_printf(out,
                  "\nstatic MKMasterUGStruct _masterUGStruct = {\n"
                  "    .argCount = %zu,\n"
                  "    .symCount = {%s},\n"
                  "    .fixupCount = {%zu, 0, %zu},\n"
                  "%s};\n",
                  generator->arguments.count, buffer_string(&counts), most_fixups(generator->macro, DSPKIT_CODE),
                  most_fixups(generator->macro, DSPKIT_SUBROUTINES),
                  has_arguments ? "    .argSymbols = _argSymbols,\n    .reserved = _argRoles,\n" : "");
    buffer_add_string(out, "\n+ (MKMasterUGStruct *)masterUGPtr {\n    return &_masterUGStruct;\n}\n");
    buffer_printf(out, "\n+ (void)initialize {\n%s}\n", buffer_string(&starts));
}

/* ---- A leaf. Each function adds tables, and the members that point at them. */

typedef struct {
    const ObjcGenerator *generator;
    const DspkitLeaf *leaf;
    const bool *ends_loop;
    Buffer *tables;
    Buffer members;
} LeafWriter;

static void add_words(LeafWriter *writer, DspkitPart part) {
    static const PartAddresses shown = {.of[DSPKIT_CODE] = SHOWN_CODE_ADDRESS};
    const char *counter = parts[part].counter;
    uint32_t count = part_word_count(writer->leaf, part);
    uint32_t *words = ARENA_ARRAY(writer->tables->arena, uint32_t, count);
    part_relocate(writer->leaf, part, &shown, words);
    buffer_printf(writer->tables, "    static int _data%s[] = {\n", counter);
    c_add_words(writer->tables, words, count, WORD_DIGITS, 8);
    buffer_printf(writer->tables,
                  "    };\n    static DSPDataRecord _dataRec%s = {NULL, DSP_LC_%s, 0, 1, %u, _data%s, NULL, NULL};\n",
                  counter, counter, count, counter);
    buffer_printf(&writer->members, "        .data[DSP_LC_%s] = &_dataRec%s,\n", counter, counter);
}

static void add_code_fixups(LeafWriter *writer, DspkitPart part) {
    const DspkitLeaf *leaf = writer->leaf;
    const char *counter = parts[part].counter;
    size_t most = most_fixups(writer->generator->macro, part);
    if (most == 0) {
        return;
    }
    buffer_printf(writer->tables, "    static DSPFixup _fixups%s[] = {\n", counter);
    for (size_t i = 0; i < leaf->fixup_count; i++) {
        const DspkitFixup *fixup = &leaf->fixups[i];
        if (fixup->part == part) {
            buffer_printf(writer->tables,
                          "        {DSP_LC_%s, NULL, %d /* decrement */, %u /* refOffset */, %d /* relAddress */},\n",
                          parts[fixup->target].counter, writer->ends_loop[i], fixup->offset, fixup->addend);
        }
    }
    for (size_t i = fixup_count(leaf, part); i < most; i++) {
        buffer_add_string(writer->tables, "        {DSP_LC_N, NULL, 0, 0, 0}, /* only other leaves need this one */\n");
    }
    buffer_add_string(writer->tables, "    };\n");
    buffer_printf(&writer->members, "        .fixups[DSP_LC_%s - DSP_LC_P_BASE] = _fixups%s,\n", counter, counter);
}

static void add_argument_spaces(LeafWriter *writer) {
    static const char letters[] = {[DSPKIT_NO_SPACE] = 'N', [DSPKIT_X] = 'X', [DSPKIT_Y] = 'Y'};
    const ObjcGenerator *generator = writer->generator;
    if (generator->arguments.count == 0) {
        return;
    }
    buffer_add_string(writer->tables, "    static DSPMemorySpace _argSpaces[] = {\n");
    VECTOR_EACH (const ObjcArgument, each, generator->arguments) {
        buffer_printf(writer->tables, "        DSP_MS_%c, /* %s */\n",
                      letters[argument_target(each->argument, writer->leaf)], each->constant);
    }
    buffer_add_string(writer->tables, "    };\n");
    buffer_add_string(&writer->members, "        .argSpaces = _argSpaces,\n");
}

/* Returns how many there are. */
static size_t add_data_fixups(LeafWriter *writer) {
    size_t count = 0;
    for (size_t i = 0; i < writer->leaf->fixup_count; i++) {
        const DspkitFixup *fixup = &writer->leaf->fixups[i];
        if (part_space(fixup->part) != DSPKIT_P) {
            buffer_add_string(writer->tables, count++ == 0 ? "    static const DspkitFixup _dataFixups[] = {\n" : "");
            buffer_printf(writer->tables, "        {%s, %u, %s, %d},\n", parts[fixup->part].constant, fixup->offset,
                          parts[fixup->target].constant, fixup->addend);
        }
    }
    buffer_add_string(writer->tables, count > 0 ? "    };\n" : "");
    return count;
}

static void add_extras(LeafWriter *writer) {
    const DspkitLeaf *leaf = writer->leaf;
    Buffer *out = writer->tables;
    size_t data_fixups = add_data_fixups(writer);
    buffer_printf(out, "    static DspkitLeafExtras _extras = {\n        .version = %d,\n", DSPKIT_MACRO_VERSION);
    buffer_printf(out, "        .clocks = {%u, %u, %u, %u},\n", leaf->clocks[0], leaf->clocks[1], leaf->clocks[2],
                  leaf->clocks[3]);
    for (DspkitPart part = 0; part < DSPKIT_PART_COUNT; part++) {
        if (leaf->parts[part].alignment > 0) {
            buffer_printf(out, "        .alignments[%s] = %u,\n", parts[part].constant, leaf->parts[part].alignment);
        }
    }
    if (data_fixups > 0) {
        buffer_printf(out, "        .data_fixups = _dataFixups,\n        .data_fixup_count = %zu,\n", data_fixups);
    }
    buffer_printf(out, "        .argument_count = %zu,\n    };\n", writer->generator->arguments.count);
}

static void add_leaf_structure(LeafWriter *writer) {
    Buffer *out = writer->tables;
    buffer_add_string(out, "    static MKLeafUGStruct _leafUGStruct = {\n        .reso = {");
    for (DspkitPart part = 0; part < DSPKIT_PART_COUNT; part++) {
        buffer_printf(out, "%u /* %s */,%s", writer->leaf->parts[part].size, parts[part].member,
                      part == DSPKIT_CODE ? "\n                 " : " ");
    }
    buffer_printf(out,
                  "0 /* lData */},\n"
                  "        .computeTime = COMPUTETIME,\n"
                  "%s"
                  "        .reserved1 = MK_2COMPUTETIMES,\n"
                  "        .offChipComputeTime = OFFCHIP_COMPUTETIME,\n"
                  "        .reserved2 = &_extras,\n"
                  "    };\n",
                  buffer_string(&writer->members));
}

void objc_add_class_info(Buffer *out, const ObjcGenerator *generator, size_t leaf_index) {
    const DspkitLeaf *leaf = &generator->macro->leaves[leaf_index];
    LeafWriter writer = {generator, leaf, generator->job->leaves->ends_loop[leaf_index], out, buffer_new(out->arena)};
    buffer_printf(out,
                  "/* Seconds for a sample, from the measured clocks of a tick. */\n"
                  "#define COMPUTETIME (%u * (DSP_CLOCK_PERIOD / DSPMK_I_NTICK))\n"
                  "#define OFFCHIP_COMPUTETIME (%u * (DSP_CLOCK_PERIOD / DSPMK_I_NTICK))\n\n"
                  "+ (MKLeafUGStruct *)classInfo {\n",
                  leaf->clocks[0], leaf->clocks[DSPKIT_CODE_OFF_CHIP + DSPKIT_DATA_OFF_CHIP]);
    if (leaf->letters[0] != '\0') {
        objc_add_enum(out, generator, 4);
    }
    add_argument_spaces(&writer);
    for (DspkitPart part = 0; part < DSPKIT_PART_COUNT; part++) {
        if (leaf->parts[part].words != NULL) {
            add_words(&writer, part);
        }
    }
    add_code_fixups(&writer, DSPKIT_CODE);
    add_code_fixups(&writer, DSPKIT_SUBROUTINES);
    add_extras(&writer);
    add_leaf_structure(&writer);
    buffer_add_string(out, "\n    _leafUGStruct.master = [self masterUGPtr];\n    return &_leafUGStruct;\n}\n\n"
                           "#undef COMPUTETIME\n#undef OFFCHIP_COMPUTETIME\n");
}
