/* Pages load nothing but the style sheet and their own sound. Every colour is a variable, so that one rule gives the
 * dark scheme to text and plots alike. */
#include "dspwrap/html/frame.h"

#include "support/markup.h"

static const char style[] =
    "/* Written by dspwrap. */\n"
    ":root { color-scheme: light dark; --paper: #fdfdfb; --panel: #f3f3ef; --rule: #deded8; --ink: #1f2328;\n"
    "  --faint: #5b626b; --link: #1a5fae; --first: #1f6fc4; --second: #c2570c; --input: #8a9099; }\n"
    "@media (prefers-color-scheme: dark) {\n"
    "  :root { --paper: #16181c; --panel: #1f2228; --rule: #33363c; --ink: #dfe2e6;\n"
    "    --faint: #a0a7b1; --link: #7cbcf7; --first: #62aef5; --second: #f0a25b; --input: #7d848f; }\n"
    "}\n"
    "* { box-sizing: border-box; }\n"
    "[hidden] { display: none !important; }\n"
    "body { max-width: 58rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; background: var(--paper);\n"
    "  color: var(--ink); font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: anywhere;\n"
    "  -webkit-text-size-adjust: 100%; }\n"
    "a { color: var(--link); text-underline-offset: .15em; }\n"
    "nav a, .macros a { text-decoration: none; }\n"
    "a:hover { text-decoration: underline; }\n"
    "h1 { margin: 1rem 0 0; font-size: 2rem; line-height: 1.2; }\n"
    "h2 { margin: 2.2rem 0 .7rem; padding-top: .7rem; border-top: 1px solid var(--rule); font-size: .85rem;\n"
    "  letter-spacing: .06em; text-transform: uppercase; color: var(--faint); }\n"
    "h3 { margin: 1rem 0 .3rem; font-size: .95rem; }\n"
    "p { max-width: 44rem; margin: .7rem 0; }\n"
    "nav, footer, figcaption, .note, .cost { color: var(--faint); font-size: .875rem; }\n"
    "footer { margin-top: 3rem; }\n"
    ".summary { margin: .3rem 0 1.5rem; font-size: 1.15rem; color: var(--faint); }\n"
    "pre, code, dt, .name { font-family: ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; }\n"
    "pre { margin: .6rem 0; padding: .7rem .9rem; overflow-x: auto; border-radius: 6px; background: var(--panel);\n"
    "  font-size: .85rem; line-height: 1.45; }\n"
    "dl { display: grid; grid-template-columns: fit-content(40%) 1fr; gap: .2rem 1.2rem; align-items: baseline; }\n"
    "dt { font-size: .9rem; }\n"
    "dd { margin: 0; }\n"
    ".wide { overflow-x: auto; }\n"
    "table { border-collapse: collapse; font-variant-numeric: tabular-nums; white-space: nowrap; }\n"
    "th, td { padding: .25rem .7rem; border-bottom: 1px solid var(--rule); text-align: right; }\n"
    "th { font-size: .875rem; }\n"
    "th.text, td.text { text-align: left; }\n"
    "\n"
    "/* Plots */\n"
    "figure { margin: 0; }\n"
    "figcaption { max-width: 44rem; margin-top: .5rem; }\n"
    "audio { display: block; width: 100%; max-width: 26rem; margin-top: 1rem; }\n"
    ".panels { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr));\n"
    "  gap: .6rem 1.5rem; }\n"
    ".panels h3 { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 .9rem; margin: 0; }\n"
    ".panels svg { display: block; width: 100%; max-width: 30rem; }\n"
    ".first { --pen: var(--first); }\n"
    ".second { --pen: var(--second); }\n"
    ".input { --pen: var(--input); }\n"
    ".key { color: var(--faint); font-size: .8rem; font-weight: normal; }\n"
    ".key::before { content: ''; display: inline-block; width: .9rem; margin-right: .3rem; vertical-align: middle;\n"
    "  border-top: 3px solid var(--pen); }\n"
    "svg text { font-size: 12px; fill: var(--faint); }\n"
    ".middle { text-anchor: middle; }\n"
    ".end { text-anchor: end; }\n"
    ".grid { stroke: var(--rule); stroke-width: .75; }\n"
    ".frame { fill: none; stroke: var(--input); stroke-width: .75; }\n"
    ".line, .band, .stems { fill: var(--pen); stroke: var(--pen); stroke-linejoin: round; }\n"
    ".line { fill: none; stroke-width: 1.25; }\n"
    "svg .line.second { opacity: .8; }\n"
    "\n"
    "/* The index */\n"
    ".groups { display: flex; flex-wrap: wrap; gap: .3rem 1.2rem; margin: 1rem 0 0; }\n"
    "label { display: block; font-size: .875rem; color: var(--faint); }\n"
    "input { display: block; width: 100%; max-width: 26rem; margin-top: .2rem; padding: .45rem .7rem;\n"
    "  border: 1px solid var(--input); border-radius: 6px; background: var(--paper); color: var(--ink);\n"
    "  font: 1rem system-ui, sans-serif; }\n"
    ".macros { margin: 0; padding: 0; list-style: none; }\n"
    ".macros li { display: grid; grid-template-columns: 10rem 1fr fit-content(20rem); gap: 0 1rem;\n"
    "  align-items: baseline; padding: .25rem 0; }\n"
    ".macros .name { font-size: .92rem; }\n"
    ".cost { font-size: .8rem; text-align: right; }\n"
    "@media (max-width: 46rem) {\n"
    "  .macros li { grid-template-columns: 1fr; padding: .45rem 0; line-height: 1.35; }\n"
    "  .cost { text-align: left; }\n"
    "}\n";

Text frame_style(void) {
    return text_of(style);
}

Buffer frame_begin(Arena *arena, const char *title) {
    Buffer page = buffer_new(arena);
    buffer_add_string(&page, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                             "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                             "<meta name=\"generator\" content=\"dspwrap catalogue, format 1\">\n<title>");
    markup_add_string(&page, title);
    buffer_add_string(&page, "</title>\n<link rel=\"stylesheet\" href=\"" STYLE_FILE "\">\n</head>\n<body>\n");
    return page;
}

Text frame_end(Buffer *page) {
    buffer_add_string(page, "<footer>Written by dspwrap from the headers of the macros.</footer>\n</body>\n</html>\n");
    return buffer_text(page);
}
