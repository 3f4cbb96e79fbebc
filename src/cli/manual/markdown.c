// docs/reference.md
#include <string.h>

#include "cli/manual/manual.h"
#include "nooverlap/view/glyphs.h"

enum { PAGE_WIDTH = 100 };

// A bar ends a table's cell even inside code.
static void add_cell(Text *out, const char *text, bool code) {
    for (const char *c = text; *c; c++) {
        code ^= *c == '`';
        if (strchr(code ? "|" : "|\\*_<[", *c))
            text_add(out, "\\");
        text_add_bytes(out, c, 1);
    }
}

static void section(Text *out, const char *title) {
    text_addf(out, "\n## %s\n", title);
}

static void subsection(Text *out, const char *title) {
    text_addf(out, "\n### %s\n", title);
}

static void paragraph(Text *out, const char *prose) {
    StringList lines = glyphs_wrap(prose, PAGE_WIDTH, false);
    text_add(out, "\n");
    for (int k = 0; k < lines.count; k++)
        text_addf(out, "%s\n", lines.items[k]);
    string_list_free(&lines);
}

static void table(Text *out, const char *terms, const char *meanings) {
    text_addf(out, "\n| %s | %s |\n| --- | --- |\n", terms, meanings);
}

static void entry(Text *out, const char *term, const char *meaning) {
    text_add(out, "| `");
    add_cell(out, term, true);
    text_add(out, "` | ");
    add_cell(out, meaning, false);
    text_add(out, " |\n");
}

void manual_write_markdown(const Subcommand *subcommands, Text *out) {
    text_add(out, "# Keys and commands\n");
    paragraph(out, "`make docs` writes this page and the man page from the program's own tables.");
    reference_write(subcommands, &(Markup){section, subsection, paragraph, table, entry}, out);
}
