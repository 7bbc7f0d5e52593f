/* The line table gives each word its line, and the chain of macro calls behind it. A line on that chain stands for the
 * first word of each of its expansions. */
#include "sim/debug/source.h"

#include <inttypes.h>

#include "sim/debug/operands.h"
#include "support/encoding.h"
#include "support/file.h"
#include "support/prose.h"

enum { LISTED_LINES = 10 };

static const char *file_name(const Debugger *debugger, SourceRef source) {
    return printable(debugger->scratch, debugger->image->files.items[source.file]);
}

static const MacroCall *call_of(const Debugger *debugger, SourceRef source) {
    return source.line != 0 && source.call != 0 ? &debugger->image->calls.items[source.call - 1] : NULL;
}

static const char *find_source(const Debugger *debugger, const char *name) {
    const char *path = file_find(debugger->scratch, "", name);
    VECTOR_EACH (const char *const, folder, debugger->options->source_folders) {
        path = path != NULL ? path : file_find(debugger->scratch, *folder, name);
    }
    return path;
}

static const SourceFile *source_file(const Debugger *debugger, uint32_t index) {
    SourceFile *file = &debugger->sources[index];
    if (file->is_found) {
        return file;
    }
    Arena *arena = debugger->machine->arena;
    const char *path = find_source(debugger, debugger->image->files.items[index]);
    Diagnostics uncounted = *debugger->diagnostics; /* a stop that cannot show its line is still a good stop */
    Text text = {0};
    file->is_found = path != NULL && file_read_text(arena, &uncounted, NULL, path, &text);
    text = prose_as_utf8(arena, text);
    for (Text line = {0}; file->is_found && text_next_line(&text, &line);) {
        VECTOR_PUSH(arena, file->lines, line);
    }
    return file;
}

/* The last colon of FILE:LINE; NULL if the word has none, or starts with a memory space. */
static const char *line_colon(const Debugger *debugger, Text word) {
    for (const char *end = text_end(word); end > word.start; end--) {
        if (end[-1] == ':') {
            return chip_space_named(debugger->chip, text_between(word.start, end - 1)) == NO_SPACE ? end - 1 : NULL;
        }
    }
    return NULL;
}

static bool path_ends_with(const char *path, Text name) {
    size_t length = strlen(path);
    return length > name.length && path[length - name.length - 1] == '/' && text_is(name, path + length - name.length);
}

static bool read_file_name(const Debugger *debugger, Text name, uint32_t *index) {
    const Strings *files = &debugger->image->files;
    const char *found = NULL;
    const char *rival = NULL;
    for (uint32_t i = 0; i < files->count; i++) {
        if (text_is(name, files->items[i])) {
            *index = i;
            return true;
        }
        if (path_ends_with(files->items[i], name)) {
            rival = found != NULL && strcmp(found, files->items[i]) != 0 ? found : rival;
            found = files->items[i];
            *index = i;
        }
    }
    if (found == NULL) {
        return debug_refuse(debugger, name, "'%.*s' is neither a memory space nor a source file of the image",
                            TEXT_ARGS(name));
    }
    return rival == NULL || debug_refuse(debugger, name, "'%.*s' may be %s or %s", TEXT_ARGS(name), rival, found);
}

static bool read_line(const Debugger *debugger, Text word, const char *colon, SourceRef *source) {
    Text digits = text_between(colon + 1, text_end(word));
    uint64_t line = 0;
    if (!read_file_name(debugger, text_between(word.start, colon), &source->file)) {
        return false;
    }
    if (!text_to_unsigned(digits, 10, &line) || line == 0 || line > UINT32_MAX) {
        return debug_refuse(debugger, digits, "expected a line number, from 1 up");
    }
    source->line = (uint32_t)line;
    return true;
}

typedef struct {
    const Debugger *debugger;
    SourceRef wanted;
    bool *is_call_taken;
    CodeAddresses addresses;
    uint32_t next_line; /* the first behind the wanted one that has code, or 0 */
} LineSearch;

/* By name, since each object of a link may bring its own entry for a file. */
static bool visit_line(LineSearch *search, SourceRef source) {
    const char *const *files = search->debugger->image->files.items;
    if (source.line < search->wanted.line || strcmp(files[source.file], files[search->wanted.file]) != 0) {
        return false;
    }
    if (source.line > search->wanted.line && (search->next_line == 0 || source.line < search->next_line)) {
        search->next_line = source.line;
    }
    return source.line == search->wanted.line;
}

static bool starts_wanted_line(LineSearch *search, SourceRef source) {
    bool starts = visit_line(search, source);
    for (const MacroCall *call; (call = call_of(search->debugger, source)) != NULL; source = call->site) {
        if (visit_line(search, call->site) && !search->is_call_taken[source.call - 1]) {
            search->is_call_taken[source.call - 1] = true;
            starts = true;
        }
    }
    return starts;
}

static void search_section(LineSearch *search, const Section *section) {
    VECTOR_EACH (const LineEntry, entry, section->lines) {
        if (section_word(section, entry->offset) != WORD_ABSENT && starts_wanted_line(search, entry->source)) {
            VECTOR_PUSH(search->debugger->scratch, search->addresses, section->run.address + entry->offset);
        }
    }
}

static bool find_line(const Debugger *debugger, Text word, SourceRef wanted, CodeAddresses *addresses) {
    LineSearch search = {debugger, wanted,
                         .is_call_taken = ARENA_ARRAY(debugger->scratch, bool, debugger->image->calls.count)};
    VECTOR_EACH (const Section, section, debugger->image->sections) {
        if (section->run.space == debugger->code_space) {
            search_section(&search, section);
        }
    }
    *addresses = search.addresses;
    if (addresses->count > 0) {
        return true;
    }
    if (search.next_line == 0) {
        return debug_refuse(debugger, word, "there is no instruction on this line or behind it");
    }
    return debug_refuse(debugger, word, "there is no instruction on this line; the next is on line %" PRIu32,
                        search.next_line);
}

bool debug_read_place(const Debugger *debugger, Text word, CodeAddresses *addresses) {
    const char *colon = line_colon(debugger, word);
    if (colon != NULL) {
        SourceRef source = {0};
        return read_line(debugger, word, colon, &source) && find_line(debugger, word, source, addresses);
    }
    uint32_t address = 0;
    if (!debug_read_code_address(debugger, word, &address)) {
        return false;
    }
    VECTOR_PUSH(debugger->scratch, *addresses, address);
    return true;
}

static void add_nearest_label(const Debugger *debugger, Buffer *text, Address address) {
    const Section *section = machine_section_at(debugger->machine, address);
    if (section == NULL) {
        return;
    }
    uint32_t offset = address.address - section->run.address;
    for (uint32_t distance = 0; distance <= offset; distance++) {
        const Label *label = labels_at(&debugger->labels, section, offset - distance);
        if (label != NULL) {
            buffer_printf(text, distance == 0 ? " <%s>" : " <%s+%" PRIu32 ">", label->name, distance);
            return;
        }
    }
}

const char *debug_place_text(const Debugger *debugger, uint32_t address) {
    Buffer text = buffer_new(debugger->scratch);
    buffer_add_string(&text, debug_address_text(debugger, (Address){debugger->code_space, address}));
    add_nearest_label(debugger, &text, (Address){debugger->code_space, address});
    SourceRef source = machine_source_at(debugger->machine, address);
    if (source.line != 0) {
        buffer_printf(&text, ", %s:%" PRIu32, file_name(debugger, source), source.line);
    }
    return buffer_string(&text);
}

/* The margin is one tab wide, so that the line's own tabs keep their columns. */
static void show_line(FILE *out, const SourceFile *file, uint32_t line, bool is_current) {
    fprintf(out, "%c%6" PRIu32 " ", is_current ? '>' : ' ', line);
    print_safely(out, file->lines.items[line - 1]);
    fputc('\n', out);
}

void debug_show_source(const Debugger *debugger, FILE *out, uint32_t address) {
    SourceRef source = machine_source_at(debugger->machine, address);
    if (source.line == 0) {
        return;
    }
    for (const MacroCall *call = call_of(debugger, source); call != NULL && call->site.line != 0;
         call = call_of(debugger, call->site)) {
        fprintf(out, "  in %s, called at %s:%" PRIu32 "\n", printable(debugger->scratch, call->macro),
                file_name(debugger, call->site), call->site.line);
    }
    const SourceFile *file = source_file(debugger, source.file);
    if (source.line <= file->lines.count) {
        show_line(out, file, source.line, false);
    }
}

static bool read_line_to_list(const Debugger *debugger, Texts words, Text at, SourceRef *source) {
    const char *colon = words.count > 0 ? line_colon(debugger, at) : NULL;
    if (colon != NULL) {
        return read_line(debugger, at, colon, source);
    }
    uint32_t address = debug_pc(debugger);
    if (words.count > 0 && !debug_read_code_address(debugger, at, &address)) {
        return false;
    }
    *source = machine_source_at(debugger->machine, address);
    return source->line != 0 || debug_refuse(debugger, at, "the image has no source line for %s; try disassemble",
                                             debug_address_text(debugger, (Address){debugger->code_space, address}));
}

bool debug_list(Debugger *debugger, Texts words) {
    Text at = words.count > 0 ? words.items[0] : text_trim(debugger->line.text);
    SourceRef source = debugger->next_to_list;
    bool goes_on = words.count == 0 && source.line != 0;
    if (!goes_on && !read_line_to_list(debugger, words, at, &source)) {
        return false;
    }
    const SourceFile *file = source_file(debugger, source.file);
    if (!file->is_found) {
        return debug_refuse(debugger, at, "cannot find %s; run dspsim in the folder where it was assembled",
                            file_name(debugger, source));
    }
    if (source.line > file->lines.count) {
        return debug_refuse(debugger, at, "%s ends at line %zu", file_name(debugger, source), file->lines.count);
    }
    if (!goes_on) {
        source.line = source.line > LISTED_LINES / 2 ? source.line - LISTED_LINES / 2 : 1;
    }
    SourceRef current = machine_source_at(debugger->machine, debug_pc(debugger));
    for (unsigned i = 0; i < LISTED_LINES && source.line <= file->lines.count; i++, source.line++) {
        show_line(debugger->out, file, source.line, current.line == source.line && current.file == source.file);
    }
    debugger->next_to_list = source;
    return true;
}
