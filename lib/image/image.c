/* The table of formats, and what is done for all of them before and after a reader or a writer runs. */
#include "image/format.h"

#include "image/c3x_boot.h"
#include "object/archive.h"
#include "support/encoding.h"
#include "support/file.h"

/* Recognition goes in this order, so formats with a clear mark come first. */
static const ImageFormat *const formats[] = {
    &image_format_elf,       &image_format_lnk,     &image_format_lod,      &image_format_cln,    &image_format_cld,
    &image_format_coff,      &image_format_emu10k1, &image_format_ihex,     &image_format_srec,   &image_format_dsk,
    &image_format_ti_tagged, &image_format_p56,     &image_format_c3x_boot, &image_format_binary, &image_format_c,
};

const ImageFormat *image_format_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (strcmp(name, formats[i]->name) == 0) {
            return formats[i];
        }
    }
    return NULL;
}

const char *image_format_names(Arena *arena, FormatUse use) {
    Buffer names = buffer_new(arena);
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (use == FORMATS_READ ? formats[i]->read != NULL : formats[i]->write != NULL) {
            buffer_printf(&names, "%s%s", i > 0 ? " " : "", formats[i]->name);
        }
    }
    return buffer_string(&names);
}

static bool has_suffix_of(const ImageFormat *format, const char *path) {
    Text rest = text_of(format->suffixes);
    for (Text suffix = text_next_word(&rest); suffix.length > 0; suffix = text_next_word(&rest)) {
        if (text_is_ignoring_case(suffix, path_suffix(path))) {
            return true;
        }
    }
    return false;
}

static const ImageFormat *recognize(Arena *arena, const char *path, Text bytes) {
    Text text = {0};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (formats[i]->is_text && text.start == NULL) {
            text = normalize_text(arena, bytes);
        }
        if (formats[i]->recognize != NULL && formats[i]->recognize(formats[i]->is_text ? text : bytes)) {
            return formats[i];
        }
    }
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (has_suffix_of(formats[i], path)) {
            return formats[i];
        }
    }
    return NULL;
}

static const Chip *assumed_chip(const ImageReadOptions *options, const ImageFormat *format) {
    if (options->chip != NULL && format_holds(format, options->chip)) {
        return options->chip;
    }
    return format->chip != NULL ? chip_named(options->chips, text_of(format->chip)) : options->chips.chips[0];
}

static Object *read_as(Reading *in, const ImageFormat *format) {
    in->chip = assumed_chip(in->options, format);
    if (format->read == NULL || in->chip == NULL) {
        reading_error(in, NULL, "the format '%s' cannot be read", format->name);
        return NULL;
    }
    if (in->options->origin.is_given && !format->takes_origin) {
        reading_error(in, NULL, "the format '%s' has its own addresses, so --origin does not apply", format->name);
        return NULL;
    }
    if (format->is_text) {
        in->contents = normalize_text(in->arena, in->contents);
    }
    size_t errors = in->diagnostics->errors;
    Object *object = format->read(in);
    return in->diagnostics->errors == errors ? object : NULL;
}

Object *image_read(Arena *arena, Diagnostics *diagnostics, const ImageReadOptions *options, const char *path,
                   Text bytes) {
    const Place file = {.file = path};
    if (bytes.length == 0) {
        report_error(diagnostics, &file, "the file is empty");
        return NULL;
    }
    if (options->format == NULL && archive_recognize(bytes)) {
        report_error(diagnostics, &file, "the file is an archive; take its members out with 'ar x'");
        return NULL;
    }
    const ImageFormat *format = options->format != NULL ? options->format : recognize(arena, path, bytes);
    if (format == NULL) {
        report_error(diagnostics, &file, "the file's format is not recognized; if it is bare words, give '-I binary'");
        return NULL;
    }
    Reading in = {.arena = arena, .diagnostics = diagnostics, .options = options, .contents = bytes, .place = file};
    Object *object = read_as(&in, format);
    if (object != NULL && options->chip != NULL && object->chip != options->chip) {
        report_error(diagnostics, &file, "the file is for the %s, not the %s", object->chip->name, options->chip->name);
        return NULL;
    }
    return object;
}

bool image_is_linkable(Text bytes) {
    if (image_format_elf.recognize(bytes) || image_format_coff.recognize(bytes) || image_format_cln.recognize(bytes) ||
        image_format_emu10k1.recognize(bytes)) {
        return true;
    }
    Arena *scratch = arena_new();
    bool is_lnk =
        image_format_lnk.recognize(normalize_text(scratch, (Text){text_to_string(scratch, bytes), bytes.length}));
    arena_free(scratch);
    return is_lnk;
}

const char *coff_version_option(Arena *arena, const char *value, CoffVersion *version) {
    uint64_t number = 0;
    if (!text_to_unsigned(text_of(value), 10, &number) || number > COFF_LATEST_VERSION) {
        return arena_printf(arena, "'%s' is not a version of COFF, which has 0, 1 and 2", value);
    }
    *version = (CoffVersion){true, (unsigned)number};
    return NULL;
}

bool image_require_linked(Diagnostics *diagnostics, const Object *object, const char *path) {
    const Place file = {.file = path};
    if (object_is_virtual(object)) {
        report_error(diagnostics, &file, "an effect's registers have no addresses yet; link it first, with dspld");
        return false;
    }
    VECTOR_EACH (const Section, section, object->sections) {
        bool floats = section->size > 0 && !(section->run.is_fixed && section->load.is_fixed);
        if (floats || section->relocations.count > 0) {
            report_error(diagnostics, &file, "section '%s' %s; link it first, with dspld", section->name,
                         floats ? "has no address yet" : "has words that are not complete yet");
            return false;
        }
    }
    uint32_t entry = 0;
    if (object->entry.count > 0 && !object_entry(object, &entry)) {
        report_error(diagnostics, &file, "the entry point is not known yet; link it first, with dspld");
        return false;
    }
    return true;
}

bool image_symbol_value(const Object *object, const Symbol *symbol, Number *value) {
    bool is_placed = symbol->kind == SYMBOL_IN_SECTION && object->sections.items[symbol->section].run.is_fixed;
    if (!is_placed && symbol->kind != SYMBOL_CONSTANT) {
        return false;
    }
    *value = object_symbol_value(object, symbol);
    return true;
}

/* An image of the words that load into one space, and of the symbols that name addresses there. */
static Object *only_space(Arena *arena, const Object *object, SpaceId space) {
    Object *part = object_new(arena, object->chip, true);
    part->name = object->name;
    part->comment = object->comment;
    part->version = object->version;
    part->revision = object->revision;
    if (space == chip_code_space(object->chip)) {
        part->entry = object->entry;
    }
    Memory memory = memory_of(arena, object);
    VECTOR_EACH (const MemoryBlock, block, memory) {
        if (block->space == space) {
            memory_block_add_to(arena, block, part);
        }
    }
    VECTOR_EACH (const Symbol, symbol, object->symbols) {
        Symbol constant = {symbol->name, SYMBOL_CONSTANT, symbol->is_global, .space = space};
        if (symbol->space == space && image_symbol_value(object, symbol, &constant.value)) {
            VECTOR_PUSH(arena, part->symbols, constant);
        }
    }
    return part;
}

static bool choose_space(Writing *out) {
    const Chip *chip = out->image->chip;
    out->space = image_space_named(out->arena, out->diagnostics, chip, out->options->space);
    if (out->space == NO_SPACE) {
        return false;
    }
    const Space *space = &chip->spaces[out->space];
    if (space->is_pair) {
        report_error(out->diagnostics, NULL, "%s is not a memory of its own; take %s or %s", space->name,
                     chip->spaces[space->high].name, chip->spaces[space->low].name);
        return false;
    }
    out->image = only_space(out->arena, out->image, out->space);
    if (out->image->sections.count == 0) {
        report_warning(out->diagnostics, &(Place){.file = out->options->input_path}, "no word loads into %s memory",
                       space->name);
    }
    return true;
}

bool image_is_boot_table(const ImageWriteOptions *options) {
    return options->boot.width != 0 || options->boot.is_serial || options->format == &image_format_c3x_boot;
}

const Object *image_contents(Arena *arena, Diagnostics *diagnostics, const Object *object,
                             const ImageWriteOptions *options) {
    bool fills_memory = image_is_boot_table(options) && options->format != &image_format_c3x_boot;
    return fills_memory ? c3x_boot_table(arena, diagnostics, object, options) : object;
}

bool image_write(Arena *arena, Diagnostics *diagnostics, const Object *object, const ImageWriteOptions *options,
                 FILE *stream) {
    const ImageFormat *format = options->format;
    if (format->write == NULL) {
        report_error(diagnostics, NULL, "the format '%s' cannot be written; 'elf' holds an object", format->name);
        return false;
    }
    if (!format_suits(diagnostics, format, object->chip, options->input_path)) {
        return false;
    }
    Writing out = {arena, diagnostics, options, object, .space = NO_SPACE, .stream = stream};
    if (!format->holds_objects || options->space != NULL) {
        if (!image_require_linked(diagnostics, object, options->input_path) ||
            (options->space != NULL && !choose_space(&out))) {
            return false;
        }
        out.memory = memory_of(arena, out.image);
    }
    size_t errors = diagnostics->errors;
    format->write(&out);
    return diagnostics->errors == errors;
}
