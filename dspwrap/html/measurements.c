/* The cells are those of the manual page's table, so the two cannot differ. */
#include "dspwrap/html/measurements.h"

#include "support/markup.h"

typedef VECTOR(Texts) Rows;

static Rows rows_of(Arena *arena, Text table) {
    Rows rows = {0};
    for (Text line; text_next_line(&table, &line);) {
        Texts cells = {0};
        for (Text cell = text_next_word(&line); cell.length > 0; cell = text_next_word(&line)) {
            VECTOR_PUSH(arena, cells, cell);
        }
        VECTOR_PUSH(arena, rows, cells);
    }
    if (rows.count > 1 && rows.items[1].count > rows.items[0].count) {
        VECTOR_PUSH(arena, rows.items[0], text_of("With"));
    }
    return rows;
}

/* Figures are set to the right and words to the left, and a heading as what is under it. */
static void add_row(Buffer *out, const Texts *cells, const Texts *model, bool is_heading) {
    buffer_add_string(out, "<tr>");
    for (size_t i = 0; i < cells->count; i++) {
        bool is_figure = i < model->count && is_digit(model->items[i].start[0]);
        buffer_printf(out, "<%s%s>", is_heading ? "th scope=\"col\"" : "td", is_figure ? "" : " class=\"text\"");
        markup_add_text(out, cells->items[i]);
        buffer_add_string(out, is_heading ? "</th>" : "</td>");
    }
    buffer_add_string(out, "</tr>\n");
}

static void add_table(Buffer *out, Text table) {
    const Rows rows = rows_of(out->arena, table);
    buffer_add_string(out, "<div class=\"wide\" tabindex=\"0\" role=\"region\" aria-label=\"Measurements\"><table>\n");
    VECTOR_EACH (const Texts, row, rows) {
        add_row(out, row, &VECTOR_LAST(rows), row == rows.items);
    }
    buffer_add_string(out, "</table></div>\n");
}

static void add_legend(Buffer *out, Text legend) {
    buffer_add_string(out, "<p class=\"note\">");
    for (Text line; text_next_line(&legend, &line);) {
        markup_add_text(out, line);
        buffer_add_string(out, legend.length > 0 ? "\n" : "");
    }
    buffer_add_string(out, "</p>\n");
}

void measurements_add(Buffer *out, const MeasuredText *measured) {
    bool has_table = measured->table.length > 0;
    if (has_table || measured->failure != NULL) {
        buffer_add_string(out, "<h2>Measured</h2>\n");
    }
    if (has_table) {
        add_table(out, measured->table);
        add_legend(out, measured->legend);
    }
    if (measured->failure != NULL) {
        buffer_printf(out, "<p class=\"note\">%s: ", has_table ? "The table is not complete" : "Nothing was measured");
        markup_add_string(out, measured->failure);
        buffer_add_string(out, ".</p>\n");
    }
}
