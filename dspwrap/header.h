/* The comment at the top of a macro's file, cut into fields at its headings. dspwrap(5) describes it. */
#ifndef DSPWRAP_HEADER_H
#define DSPWRAP_HEADER_H

#include "support/diagnostics.h"

#define HEADING_NAME "NAME"
#define HEADING_CHIP "CHIP"
#define HEADING_MACRO_ARGUMENTS "MACRO ARGUMENTS"
#define HEADING_DESCRIPTION "DESCRIPTION"
#define HEADING_SEE_ALSO "SEE ALSO"
#define HEADING_SYNOPSIS "SYNOPSIS"
#define HEADING_MEMORY_ARGUMENTS "DSP MEMORY ARGUMENTS"
#define HEADING_ARGUMENT_INFO "DSPWRAP ARGUMENT INFO"
#define HEADING_EXTENTS "DSPWRAP EXTENTS"
#define HEADING_C_SYNTAX "DSPWRAP C SYNTAX"
#define HEADING_PORTS "PORTS"
#define HEADING_CONTROLS "CONTROLS"
#define HEADING_SETTINGS "EXAMPLE SETTINGS"
#define HEADING_RESOURCES "RESOURCES"
#define HEADING_CHANGES "ALSO CHANGES"
#define HEADING_TEMPLATE "CALLING PROGRAM TEMPLATE"
#define HEADING_MAXIMUM_TIME "MAXIMUM EXECUTION TIME"

/* Each line starts with a mark, such as ";;". */
enum { HEADER_MARK_LENGTH = 2 };

/* How a field appears in the manual page. */
typedef enum { FIELD_PROSE, FIELD_LAID_OUT, FIELD_HIDDEN } FieldStyle;

typedef struct {
    Place place;
    Text text; /* printable UTF-8 with no tab, no blank at its end, and without the indent common to its field */
} HeaderLine;

typedef struct {
    Place place;
    Text heading;
    FieldStyle style;
    VECTOR(HeaderLine) lines; /* neither the first nor the last is empty */
} HeaderField;

typedef VECTOR(HeaderField) Header;

/* The fields of the comment that has a NAME heading. False, after an error, if the source has none. */
bool header_read(Arena *arena, Diagnostics *diagnostics, const char *path, Text source, const char *mark,
                 Header *header);

/* The first field under a heading, or NULL. */
const HeaderField *header_field(const Header *header, const char *heading);

/* The number of lines in a field before its first empty one. */
size_t header_first_paragraph(const HeaderField *field);

/* The number of blanks that start a line. */
size_t header_indent(Text line);

#endif
