/* Recognizes UTF-16, and evens out line ends and the marks that editors and DOS leave in a file. */
#include "support/encoding.h"

enum { CTRL_Z = 0x1a, SNIFFED_BYTES = 64, RECORD_BYTES = 128, UNIT_BYTES = 2 };
enum { HIGH_SURROGATES = 0xd800, LOW_SURROGATES = 0xdc00, PAST_SURROGATES = 0xe000, FIRST_OF_TWO_UNITS = 0x10000 };

static const char UTF8_MARK[] = "\xef\xbb\xbf";

size_t utf8_decode(Text text, uint32_t *code) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text.start;
    if (text.length == 0 || bytes[0] < 0x80) {
        *code = text.length == 0 ? 0 : bytes[0];
        return text.length > 0;
    }
    size_t length = 2 + (size_t)(bytes[0] >= 0xe0) + (size_t)(bytes[0] >= 0xf0);
    if (bytes[0] < 0xc0 || bytes[0] > 0xf4 || length > text.length) {
        return 0;
    }
    uint32_t value = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80) {
            return 0;
        }
        value = value << 6 | (bytes[i] & 0x3fU);
    }
    if (value < smallest[length] || value > 0x10ffff || (value >= HIGH_SURROGATES && value < PAST_SURROGATES)) {
        return 0;
    }
    *code = value;
    return length;
}

typedef enum { NOT_WIDE, LOW_BYTE_FIRST, HIGH_BYTE_FIRST } WideOrder;

/* Without a mark, UTF-16 shows itself by a zero in most of its even or its odd bytes and in none of the others. */
static WideOrder wide_order(Text bytes) {
    if (text_starts_with(bytes, "\xff\xfe")) {
        return LOW_BYTE_FIRST;
    }
    if (text_starts_with(bytes, "\xfe\xff")) {
        return HIGH_BYTE_FIRST;
    }
    size_t sniffed = bytes.length < SNIFFED_BYTES ? bytes.length : SNIFFED_BYTES;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < sniffed; i++) {
        zeros[i % 2] += bytes.start[i] == '\0';
    }
    if (zeros[0] + zeros[1] <= sniffed / 4 || (zeros[0] != 0 && zeros[1] != 0)) {
        return NOT_WIDE;
    }
    return zeros[1] != 0 ? LOW_BYTE_FIRST : HIGH_BYTE_FIRST;
}

static uint32_t take_unit(Text *rest, WideOrder order) {
    const unsigned char *bytes = (const unsigned char *)rest->start;
    *rest = text_after(*rest, UNIT_BYTES);
    return order == LOW_BYTE_FIRST ? (uint32_t)bytes[1] << 8 | bytes[0] : (uint32_t)bytes[0] << 8 | bytes[1];
}

/* False for half of a surrogate pair. */
static bool take_wide_character(Text *rest, WideOrder order, uint32_t *code) {
    *code = take_unit(rest, order);
    if (*code < HIGH_SURROGATES || *code >= PAST_SURROGATES) {
        return true;
    }
    uint32_t low = *code < LOW_SURROGATES && rest->length >= UNIT_BYTES ? take_unit(rest, order) : 0;
    *code = FIRST_OF_TWO_UNITS + ((*code - HIGH_SURROGATES) << 10) + (low - LOW_SURROGATES);
    return low >= LOW_SURROGATES && low < PAST_SURROGATES;
}

static void add_utf8(Buffer *out, uint32_t code) {
    static const uint8_t leads[] = {0, 0xc0, 0xe0, 0xf0};
    unsigned more = (unsigned)(code >= 0x80) + (unsigned)(code >= 0x800) + (unsigned)(code >= 0x10000);
    buffer_add_char(out, (char)(leads[more] | code >> 6 * more));
    while (more-- > 0) {
        buffer_add_char(out, (char)(0x80 | (code >> 6 * more & 0x3f)));
    }
}

/* Bytes that are not what they seem to be come back as they are, for their reader to refuse. This is not left to
 * iconv(), which loads a module that a statically linked assembler cannot count on. */
static Text from_utf16(Arena *arena, Text bytes, WideOrder order) {
    Buffer out = buffer_new(arena);
    Text rest = bytes;
    for (uint32_t code = 0; rest.length >= UNIT_BYTES; add_utf8(&out, code)) {
        if (!take_wide_character(&rest, order, &code)) {
            return bytes;
        }
    }
    return rest.length == 0 || rest.start[0] == CTRL_Z ? buffer_text(&out) : bytes;
}

/* CP/M stores whole records. Behind the Ctrl-Z, the last one keeps whatever the editor's buffer held before. */
static Text without_stale_bytes(Text bytes) {
    if (bytes.length == 0 || bytes.length % RECORD_BYTES != 0) {
        return bytes;
    }
    const char *end = memchr(text_end(bytes) - RECORD_BYTES, CTRL_Z, RECORD_BYTES);
    return end != NULL ? text_between(bytes.start, end + 1) : bytes;
}

/* Other programs fill the last block with Ctrl-Z or zeros. A Ctrl-Z with real text behind it stays, so that the text is
 * not dropped in silence. */
static size_t length_without_padding(Text text) {
    size_t length = text.length;
    for (size_t i = text.length; i > 0; i--) {
        char c = text.start[i - 1];
        if (c == CTRL_Z || c == '\0') {
            length = i - 1;
        } else if (!is_blank(c) && c != '\r' && c != '\n') {
            break;
        }
    }
    return length;
}

/* CR, CRLF, and the CRCRLF of a file that was converted twice. */
static size_t line_end_length(Text text) {
    if (text_starts_with(text, "\r\r\n")) {
        return 3;
    }
    return text_starts_with(text, "\r\n") ? 2 : 1;
}

static Text rewrite_controls(Arena *arena, Text text) {
    char *start = arena_alloc(arena, 1, text.length + 1);
    char *out = start;
    while (text.length > 0) {
        char c = text.start[0];
        size_t taken = c == '\r' ? line_end_length(text) : 1;
        if (c == '\r') {
            *out++ = '\n';
        } else if (c != '\f') {
            *out++ = c;
        } else if (out > start && out[-1] != '\n' && text.length > 1 && strchr("\r\n", text.start[1]) == NULL) {
            *out++ = ' '; /* at either end of a line it just goes, so that a label stays in column 1 */
        }
        text = text_after(text, taken);
    }
    return text_between(start, out);
}

Text normalize_text(Arena *arena, Text bytes) {
    WideOrder order = wide_order(bytes);
    Text text = order != NOT_WIDE ? from_utf16(arena, bytes, order) : without_stale_bytes(bytes);
    while (text_starts_with(text, UTF8_MARK)) {
        text = text_after(text, sizeof UTF8_MARK - 1);
    }
    size_t length = length_without_padding(text);
    if (length == text.length && memchr(text.start, '\r', length) == NULL && memchr(text.start, '\f', length) == NULL) {
        return text;
    }
    return rewrite_controls(arena, (Text){text.start, length});
}

/* A backslash would join the next line to a comment. */
const char *printable(Arena *arena, const char *text) {
    Buffer shown = buffer_new(arena);
    for (Text rest = text_of(text); rest.length > 0;) {
        uint32_t code = 0;
        size_t length = utf8_decode(rest, &code);
        bool is_safe = length > 0 && code >= ' ' && code != '\\' && (code < 0x7f || code >= 0xa0);
        buffer_add(&shown, is_safe ? (Text){rest.start, length} : text_of("?"));
        rest = text_after(rest, length > 0 ? length : 1);
    }
    return buffer_string(&shown);
}
