/* Reads and writes programs in any of the file formats that dspcopy(1) describes. */
#ifndef IMAGE_IMAGE_H
#define IMAGE_IMAGE_H

#include "object/object.h"

typedef struct ImageFormat ImageFormat;

/* NULL for a name that is not there. */
const ImageFormat *image_format_named(const char *name);

typedef enum { FORMATS_READ, FORMATS_WRITTEN } FormatUse;

/* "elf lod ...", for messages. */
const char *image_format_names(Arena *arena, FormatUse use);

/* The word that byte 0 of a file belongs to. */
typedef struct {
    bool is_given;
    const char *space; /* NULL for the space that holds the code */
    uint32_t address;
} ImageOrigin;

/* All but `chips` may be left zero. */
typedef struct {
    ChipList chips;
    const ImageFormat *format; /* otherwise recognized */
    const Chip *chip;          /* otherwise the file's own, or the first of `chips` if the file does not say */
    ImageOrigin origin;
} ImageReadOptions;

/* The bytes must have a NUL behind them, as file_read_bytes() gives them. Returns NULL after an error. Only ELF,
 * COFF, .lnk, .cln and a patch can give an object that is not an image. */
Object *image_read(Arena *arena, Diagnostics *diagnostics, const ImageReadOptions *options, const char *path,
                   Text bytes);

/* Whether the bytes are in a format that can hold a relocatable object. */
bool image_is_linkable(Text bytes);

/* Whether all the words and their addresses are known. If not, an error about `path` says why. */
bool image_require_linked(Diagnostics *diagnostics, const Object *object, const char *path);

/* False for a symbol whose value waits for the linker. */
bool image_symbol_value(const Object *object, const Symbol *symbol, Number *value);

enum { COFF_LATEST_VERSION = 2 };

typedef struct {
    bool is_given; /* otherwise it is the latest */
    unsigned number;
} CoffVersion;

/* Takes the value of an option. Returns NULL, or what is wrong with it. */
const char *coff_version_option(Arena *arena, const char *value, CoffVersion *version);

/* The control registers that a boot table sets: the C31's one, and the C32's three in the table's order. */
typedef enum { BOOT_BUS, BOOT_IOSTRB, BOOT_STRB0, BOOT_STRB1, BOOT_CONTROLS } BootControl;

/* For the TMS320C3x's boot table. All may be left zero. */
typedef struct {
    unsigned width; /* of the memory that holds the table: 8, 16 or 32 bits */
    bool is_serial;
    bool is_given[BOOT_CONTROLS]; /* otherwise a register gets its value from reset */
    uint32_t controls[BOOT_CONTROLS];
} BootOptions;

typedef struct {
    const ImageFormat *format;
    const char *space;      /* the one space to write, or NULL for all */
    const char *input_path; /* is named when the format cannot hold the object */
    const char *path;
    CoffVersion coff_version;
    const char *device; /* NULL, or a member of the chip's family: "c32" */
    bool omits_locals;  /* from a COFF object */
    BootOptions boot;
    bool is_stripped;  /* a .cld or a .lod gets no symbols, and neither the module's name nor its comments */
    bool is_as_cldlod; /* a .lod is laid out as Motorola's cldlod does it */
} ImageWriteOptions;

/* Whether the output is a boot table, in its own format or as the contents of an EPROM. */
bool image_is_boot_table(const ImageWriteOptions *options);

/* What the format is to hold: the object itself, or its boot table as the contents of a memory. NULL after an error. */
const Object *image_contents(Arena *arena, Diagnostics *diagnostics, const Object *object,
                             const ImageWriteOptions *options);

/* The stream must be empty and seekable, as outputs_open() gives it. All that cldlod does is image_read(), and then
 * this with the format "lod" and is_as_cldlod. A .cld gets every symbol of the object, in the object's order. */
bool image_write(Arena *arena, Diagnostics *diagnostics, const Object *object, const ImageWriteOptions *options,
                 FILE *stream);

#endif
