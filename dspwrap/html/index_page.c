/* The list is plain HTML. The script only shows the filter box and hides rows, and no user's text is put into it. */
#include "dspwrap/html/index_page.h"

#include "dspwrap/html/frame.h"
#include "support/markup.h"

static const char filter_box[] = "<div id=\"search\" role=\"search\" hidden>\n"
                                 "<label for=\"filter\">Filter by name, summary, chip or kind</label>\n"
                                 "<input id=\"filter\" type=\"search\" autocapitalize=\"none\" spellcheck=\"false\">\n"
                                 "</div>\n";

/* "pageshow" comes after the browser has put back what was typed before a visit to another page. */
static const char filter_script[] =
    "<script>\n"
    "const box = document.getElementById('filter');\n"
    "function filter() {\n"
    "  const words = box.value.toLowerCase().split(/\\s+/).filter(word => word !== '');\n"
    "  for (const section of document.querySelectorAll('section')) {\n"
    "    for (const row of section.querySelectorAll('li')) {\n"
    "      const parts = [section.querySelector('h2'), row.children[0], row.children[1]];\n"
    "      const text = parts.map(part => part.textContent).join(' ').toLowerCase();\n"
    "      row.hidden = !words.every(word => text.includes(word));\n"
    "    }\n"
    "    section.hidden = section.querySelector('li:not([hidden])') === null;\n"
    "  }\n"
    "  const count = document.querySelectorAll('li:not([hidden])').length;\n"
    "  const verdict = count === 0 ? 'No match.' : count === 1 ? '1 match.' : count + ' matches.';\n"
    "  document.getElementById('matches').textContent = words.length > 0 ? verdict : '';\n"
    "  document.querySelector('nav').hidden = words.length > 0;\n"
    "}\n"
    "document.getElementById('search').hidden = false;\n"
    "box.addEventListener('input', filter);\n"
    "window.addEventListener('pageshow', filter);\n"
    "</script>\n";

/* The number of entries from `first` on that have its chip and kind. */
static size_t group_size(const Entries *entries, size_t first) {
    const MacroFile *file = entries->items[first].file;
    size_t end = first;
    while (end < entries->count && entries->items[end].file->target == file->target &&
           entries->items[end].file->family == file->family) {
        end++;
    }
    return end - first;
}

static void add_contents(Buffer *out, const Entries *entries) {
    buffer_add_string(out, "<nav class=\"groups\" aria-label=\"Chips and kinds\">\n");
    for (size_t first = 0; first < entries->count; first += group_size(entries, first)) {
        const MacroFile *file = entries->items[first].file;
        buffer_printf(out, "<a href=\"#%s\">%s (%zu)</a>\n", entry_group(out->arena, file),
                      entry_group_title(out->arena, file), group_size(entries, first));
    }
    buffer_add_string(out, "</nav>\n");
}

static void add_row(Buffer *out, const Entry *entry) {
    buffer_printf(out, "<li><a class=\"name\" href=\"%s.html\">%s</a> <span>", entry->stem, entry->file->name);
    markup_add_text(out, entry->file->summary);
    if (entry->has_sound) {
        buffer_add_string(out, "&#160;<span class=\"note\" role=\"img\" aria-label=\"with a sound\">&#9834;</span>");
    }
    buffer_add_string(out, "</span>");
    if (entry->cost != NULL) {
        buffer_add_string(out, " <span class=\"cost\">");
        markup_add_string(out, entry->cost);
        buffer_add_string(out, "</span>");
    }
    buffer_add_string(out, "</li>\n");
}

static void add_group(Buffer *out, const Entry *first, size_t count) {
    buffer_printf(out, "<section id=\"%s\">\n<h2>%s</h2>\n<ul class=\"macros\">\n",
                  entry_group(out->arena, first->file), entry_group_title(out->arena, first->file));
    for (size_t i = 0; i < count; i++) {
        add_row(out, &first[i]);
    }
    buffer_add_string(out, "</ul>\n</section>\n");
}

static void add_title(Buffer *out, const Entries *entries) {
    size_t sounds = 0;
    VECTOR_EACH (const Entry, entry, *entries) {
        sounds += entry->has_sound;
    }
    buffer_printf(out, "<h1>" CATALOGUE_TITLE "</h1>\n<p class=\"summary\">%zu macro%s", entries->count,
                  entries->count == 1 ? "" : "s");
    if (sounds > 0) {
        buffer_printf(out, ", %zu with a sound (&#9834;)", sounds);
    }
    buffer_add_string(out, "</p>\n");
}

Text index_page(Arena *arena, const Entries *entries) {
    Buffer out = frame_begin(arena, CATALOGUE_TITLE);
    buffer_add_string(&out, "<main>\n");
    add_title(&out, entries);
    buffer_add_string(&out, filter_box);
    add_contents(&out, entries);
    buffer_add_string(&out, "<p id=\"matches\" role=\"status\"></p>\n");
    for (size_t first = 0; first < entries->count; first += group_size(entries, first)) {
        add_group(&out, &entries->items[first], group_size(entries, first));
    }
    buffer_printf(&out, "</main>\n%s", filter_script);
    return frame_end(&out);
}
