/* Numeric references mean the same in HTML and in XML. What either cannot hold becomes the replacement character. */
#include "support/markup.h"

#include <inttypes.h>

#include "support/encoding.h"

enum { REPLACEMENT = 0xfffd };

static bool is_forbidden(uint32_t code) {
    return code < ' ' || (code >= 0x7f && code < 0xa0) || code == 0xfffe || code == 0xffff;
}

void markup_add_text(Buffer *out, Text text) {
    while (text.length > 0) {
        uint32_t code = 0;
        size_t length = utf8_decode(text, &code);
        if (length == 0 || is_forbidden(code)) {
            code = REPLACEMENT;
        }
        if (code > '~' || code == '<' || code == '>' || code == '&' || code == '"') {
            buffer_printf(out, "&#%" PRIu32 ";", code);
        } else {
            buffer_add_char(out, (char)code);
        }
        text = text_after(text, length > 0 ? length : 1);
    }
}

void markup_add_string(Buffer *out, const char *string) {
    markup_add_text(out, text_of(string));
}
