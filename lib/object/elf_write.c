/* Makes an object into ELF sections, and has libelf lay them out. The program's sections come first, so that section i
 * of the object is section i + 1 of the file; then come the note, our tables, and the symbols for nm and ar. */
#include <errno.h>
#include <libelf.h>
#include <stdlib.h>

#include "object/elf_file.h"
#include "object/elf_tables.h"
#include "object/word_bytes.h"

typedef struct {
    Arena *arena;
    const Object *object;
    Elf *elf;
    int descriptor; /* libelf wants one that is open, though it is never asked to write */
    Buffer section_names;
    Elf32_Word section_count; /* with the null section */
    bool failed;
} Writer;

typedef struct {
    VECTOR(Elf32_Sym) symbols;
    VECTOR(Elf32_Word) long_indexes; /* beside each symbol, its section if st_shndx is too narrow for it */
    Buffer names;
} SymbolTable;

static Elf32_Word add_name(Buffer *names, const char *name) {
    size_t offset = names->bytes.count;
    buffer_add(names, (Text){name, strlen(name) + 1});
    return (Elf32_Word)offset;
}

/* The contents are header.sh_size bytes of the given type, and must last until the file is written. */
static void add_named_section(Writer *writer, Elf32_Shdr header, Elf_Type type, const void *contents) {
    Elf_Scn *section = elf_newscn(writer->elf);
    Elf32_Shdr *stored = elf32_getshdr(section);
    Elf_Data *data = elf_newdata(section);
    if (stored == NULL || data == NULL) {
        writer->failed = true;
        return;
    }
    *stored = header;
    data->d_buf = (void *)contents;
    data->d_type = type;
    data->d_size = header.sh_size;
    data->d_align = type == ELF_T_BYTE && header.sh_type != SHT_NOTE ? 1 : sizeof(Elf32_Word);
    writer->section_count++;
}

static void add_section(Writer *writer, const char *name, Elf32_Shdr header, Elf_Type type, const void *contents) {
    header.sh_name = add_name(&writer->section_names, name);
    add_named_section(writer, header, type, contents);
}

static void add_bytes(Writer *writer, const char *name, Elf32_Word type, Text bytes) {
    Elf32_Shdr header = {.sh_type = type, .sh_size = (Elf32_Word)bytes.length};
    add_section(writer, name, header, ELF_T_BYTE, bytes.start);
}

static void add_program_section(Writer *writer, const Section *section) {
    const Space *spaces = writer->object->chip->spaces;
    unsigned width = space_word_bytes(&spaces[section->load.space]);
    size_t count = section->words.count;
    char *bytes = count > 0 ? arena_alloc(writer->arena, count, width) : NULL;
    for (size_t i = 0; i < count; i++) {
        if (section->words.items[i] != WORD_ABSENT) {
            word_to_bytes(bytes + i * width, width, section->words.items[i]);
        }
    }
    Elf32_Shdr header = {
        .sh_type = count > 0 ? SHT_PROGBITS : SHT_NOBITS,
        .sh_flags = SHF_ALLOC | (spaces[section->run.space].holds_code ? SHF_EXECINSTR : SHF_WRITE),
        .sh_addr = section->run.address,
        .sh_size = (Elf32_Word)((count > 0 ? count : section->size) * width),
        .sh_entsize = width,
    };
    add_section(writer, section->name, header, ELF_T_BYTE, bytes);
}

/* A version note says everything in its name, where readelf shows it as text. */
static void add_note(Writer *writer) {
    const char *name =
        arena_printf(writer->arena, "%s %d %s", ELF_FILE_OWNER, ELF_FILE_VERSION, writer->object->chip->name);
    Buffer note = buffer_new(writer->arena);
    buffer_add_word(&note, sizeof(Elf32_Word), strlen(name) + 1);
    buffer_add_word(&note, sizeof(Elf32_Word), 0);
    buffer_add_word(&note, sizeof(Elf32_Word), NT_VERSION);
    add_name(&note, name);
    while (note.bytes.count % sizeof(Elf32_Word) != 0) {
        buffer_add_char(&note, '\0');
    }
    add_bytes(writer, ELF_FILE_NOTE, SHT_NOTE, buffer_text(&note));
}

static void push_symbol(Writer *writer, SymbolTable *table, const char *name, Elf32_Sym entry, Elf32_Word long_index) {
    entry.st_name = add_name(&table->names, name);
    VECTOR_PUSH(writer->arena, table->symbols, entry);
    VECTOR_PUSH(writer->arena, table->long_indexes, long_index);
}

static void add_symbol(Writer *writer, SymbolTable *table, const Symbol *symbol) {
    Elf32_Sym entry = {.st_info = (unsigned char)ELF32_ST_INFO(symbol->is_global ? STB_GLOBAL : STB_LOCAL, STT_NOTYPE)};
    Elf32_Word long_index = 0;
    entry.st_shndx = symbol->kind == SYMBOL_UNDEFINED ? SHN_UNDEF : SHN_ABS;
    if (symbol->kind == SYMBOL_CONSTANT && !symbol->value.is_real) {
        entry.st_value = (Elf32_Addr)symbol->value.integer;
    } else if (symbol->kind == SYMBOL_IN_SECTION) {
        Number value = writer->object->is_image ? object_symbol_value(writer->object, symbol) : symbol->value;
        Elf32_Word index = symbol->section + 1;
        entry.st_value = (Elf32_Addr)value.integer;
        entry.st_shndx = index < SHN_LORESERVE ? (Elf32_Section)index : SHN_XINDEX;
        long_index = index < SHN_LORESERVE ? 0 : index;
    }
    push_symbol(writer, table, symbol->name, entry, long_index);
}

static void add_symbols(Writer *writer, SymbolTable *table, bool global) {
    VECTOR_EACH (const Symbol, symbol, writer->object->symbols) {
        if (symbol->is_global == global) {
            add_symbol(writer, table, symbol);
        }
    }
}

static void add_symbol_table(Writer *writer) {
    const Object *object = writer->object;
    SymbolTable table = {.names = buffer_new(writer->arena)};
    push_symbol(writer, &table, "", (Elf32_Sym){0}, 0);
    Elf32_Sym file = {.st_info = ELF32_ST_INFO(STB_LOCAL, STT_FILE), .st_shndx = SHN_ABS};
    push_symbol(writer, &table, object->files.count > 0 ? object->files.items[0] : object->name, file, 0);
    add_symbols(writer, &table, false);
    Elf32_Word first_global = (Elf32_Word)table.symbols.count;
    add_symbols(writer, &table, true);

    Elf32_Word own_index = writer->section_count;
    Elf32_Shdr header = {.sh_type = SHT_SYMTAB, .sh_link = own_index + 1, .sh_info = first_global};
    header.sh_size = (Elf32_Word)(table.symbols.count * sizeof(Elf32_Sym));
    add_section(writer, ".symtab", header, ELF_T_SYM, table.symbols.items);
    add_bytes(writer, ".strtab", SHT_STRTAB, buffer_text(&table.names));
    if (object->sections.count >= SHN_LORESERVE) {
        header = (Elf32_Shdr){.sh_type = SHT_SYMTAB_SHNDX, .sh_link = own_index};
        header.sh_size = (Elf32_Word)(table.long_indexes.count * sizeof(Elf32_Word));
        add_section(writer, ".symtab_shndx", header, ELF_T_WORD, table.long_indexes.items);
    }
}

static void add_section_names(Writer *writer, Elf32_Ehdr *file_header) {
    Elf32_Word index = writer->section_count;
    Elf32_Shdr header = {.sh_name = add_name(&writer->section_names, ".shstrtab"), .sh_type = SHT_STRTAB};
    Text names = buffer_text(&writer->section_names);
    header.sh_size = (Elf32_Word)names.length;
    add_named_section(writer, header, ELF_T_BYTE, names.start);
    file_header->e_shstrndx = index < SHN_LORESERVE ? (Elf32_Half)index : SHN_XINDEX;
    if (index >= SHN_LORESERVE && !writer->failed) {
        elf32_getshdr(elf_getscn(writer->elf, 0))->sh_link = index;
    }
}

static bool write_file(Arena *arena, const Object *object, int descriptor, FILE *stream);

static void add_relocatable(Writer *writer) {
    char *bytes = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&bytes, &size);
    if (stream == NULL) {
        arena_exhausted(writer->arena);
    }
    writer->failed |= !write_file(writer->arena, writer->object->relocatable, writer->descriptor, stream);
    writer->failed |= fclose(stream) != 0;
    add_bytes(writer, ELF_FILE_RELOCATABLE, SHT_PROGBITS, (Text){arena_copy(writer->arena, bytes, size), size});
    free(bytes);
}

static bool add_sections(Writer *writer) {
    const Object *object = writer->object;
    Elf32_Ehdr *header = elf32_newehdr(writer->elf);
    if (header == NULL) {
        return false;
    }
    header->e_ident[EI_DATA] = ELFDATA2MSB;
    header->e_type = object->is_image ? ET_EXEC : ET_REL;
    header->e_machine = EM_NONE;
    header->e_version = EV_CURRENT;
    object_entry(object, &header->e_entry);

    add_name(&writer->section_names, "");
    VECTOR_EACH (const Section, section, object->sections) {
        add_program_section(writer, section);
    }
    add_note(writer);
    for (ElfTable table = 0; table < ELF_TABLE_COUNT; table++) {
        add_bytes(writer, elf_table_name(table), SHT_PROGBITS, elf_table_encode(writer->arena, object, table));
    }
    if (object->resources.length > 0) {
        add_bytes(writer, ELF_FILE_RESOURCES, SHT_PROGBITS, object->resources);
    }
    if (object->relocatable != NULL) {
        add_relocatable(writer);
    }
    add_symbol_table(writer);
    add_section_names(writer, header);
    return !writer->failed;
}

/* A file that is written from start to end. */
typedef struct {
    FILE *stream;
    size_t size;
    bool failed;
} Sink;

/* The items are turned to the file's byte order where they lie. */
static void put(Sink *sink, size_t offset, Elf_Data items) {
    for (; sink->size < offset; sink->size++) {
        fputc(0, sink->stream);
    }
    sink->failed |= sink->size != offset;
    if (items.d_size > 0 && !sink->failed) {
        sink->failed = (items.d_type != ELF_T_BYTE && elf32_xlatetof(&items, &items, ELFDATA2MSB) == NULL) ||
                       fwrite(items.d_buf, 1, items.d_size, sink->stream) != items.d_size;
        sink->size += items.d_size;
    }
}

#define HEADER_DATA(header, type)                                                                                      \
    ((Elf_Data){.d_buf = &(header), .d_type = (type), .d_version = EV_CURRENT, .d_size = sizeof(header)})

/* elf_update() could write the file too, but it makes a system call for each section. */
static bool put_all(Elf *elf, FILE *stream) {
    Sink sink = {.stream = stream};
    Elf32_Ehdr file_header = *elf32_getehdr(elf);
    size_t next_header = file_header.e_shoff;
    put(&sink, 0, HEADER_DATA(file_header, ELF_T_EHDR));
    for (Elf_Scn *section = elf_nextscn(elf, NULL); section != NULL; section = elf_nextscn(elf, section)) {
        const Elf32_Shdr *header = elf32_getshdr(section);
        if (header->sh_type != SHT_NOBITS) {
            put(&sink, header->sh_offset, *elf_getdata(section, NULL));
        }
    }
    for (Elf_Scn *section = elf_getscn(elf, 0); section != NULL; section = elf_nextscn(elf, section)) {
        Elf32_Shdr header = *elf32_getshdr(section);
        put(&sink, next_header, HEADER_DATA(header, ELF_T_SHDR));
        next_header += sizeof header;
    }
    return !sink.failed && fflush(stream) == 0;
}

static bool write_file(Arena *arena, const Object *object, int descriptor, FILE *stream) {
    Writer writer = {.arena = arena,
                     .object = object,
                     .elf = elf_begin(descriptor, ELF_C_WRITE, NULL),
                     .descriptor = descriptor,
                     .section_names = buffer_new(arena),
                     .section_count = 1};
    bool is_laid_out = add_sections(&writer) && elf_update(writer.elf, ELF_C_NULL) >= 0;
    errno = 0;
    bool is_written = is_laid_out && put_all(writer.elf, stream);
    elf_end(writer.elf);
    return is_written;
}

bool elf_file_write(Arena *arena, Diagnostics *diagnostics, const Object *object, const char *path, FILE *stream) {
    elf_version(EV_CURRENT);
    bool is_written = write_file(arena, object, fileno(stream), stream);
    if (!is_written) {
        report_error(diagnostics, NULL, "cannot write '%s': %s", path, errno != 0 ? strerror(errno) : elf_errmsg(-1));
        clearerr(stream); /* so that this is said once */
    }
    return is_written;
}
