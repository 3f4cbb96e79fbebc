// The man page, in roff.
#include <ctype.h>

#include "cli/manual/manual.h"

// Adds one line. Code is bold, and keeps the very characters that a reader would type.
static void add_line(Text *out, const char *text, bool code) {
    text_add(out, code ? "\\fB" : "\\&");
    while (*text) {
        const uint32_t c = utf8_next(&text);
        if (c == '`')
            text_add(out, (code = !code) ? "\\fB\\%" : "\\fR");
        else if (c == '-')
            text_add(out, "\\-");
        else if (c == '\\')
            text_add(out, "\\e");
        else if (c == '~')
            text_add(out, "\\(ti");
        else if (c == '\'' && code)
            text_add(out, "\\(aq");
        else if (c > 127)
            text_addf(out, "\\[u%04" PRIX32 "]", c);
        else
            text_add_codepoint(out, c);
    }
    text_add(out, code ? "\\fR\n" : "\n");
}

static void section(Text *out, const char *title) {
    text_add(out, ".SH ");
    for (const char *c = title; *c; c++)
        text_addf(out, "%c", toupper((unsigned char)*c));
    text_add(out, "\n");
}

static void subsection(Text *out, const char *title) {
    text_addf(out, ".SS %s\n", title);
}

static void paragraph(Text *out, const char *prose) {
    text_add(out, ".PP\n");
    add_line(out, prose, false);
}

// A tagged list has no headings.
static void table(Text *out, const char *terms, const char *meanings) {
    (void)out, (void)terms, (void)meanings;
}

static void entry(Text *out, const char *term, const char *meaning) {
    text_add(out, ".TP 24\n");
    add_line(out, term, true);
    add_line(out, meaning, false);
}

static void write_opening(Text *out) {
    text_add(out, ".\\\" Written by `make docs`, from the program's own tables.\n"
                  ".TH NOOVERLAP 1 \"\" \"nooverlap " NOOVERLAP_VERSION "\" \"User Commands\"\n"
                  ".nh\n.ad l\n"
                  ".SH NAME\nnooverlap \\- explore the noOverlap scheduling constraint\n"
                  ".SH SYNOPSIS\n"
                  "\\fBnooverlap\\fR [\\fICOMMAND\\fR] [\\fIINSTANCE\\fR] [\\fIOPTION\\fR...]\n");
    section(out, "Description");
    paragraph(out,
              "Tasks that share a resource may not overlap. `nooverlap` shows, start by start, "
              "what Vilím's filtering rules and a time-indexed linear program, M1, remove from "
              "their domains, and why. It steps through each rule's algorithm, draws the tree of a "
              "search that filters, and writes slides and worksheets.");
}

static void write_closing(Text *out) {
    section(out, "Examples");
    entry(out, "nooverlap", "pick a lesson or an example");
    entry(out, "nooverlap e0", "explore the report's first example");
    entry(out, "nooverlap new", "make an example of your own");
    entry(out, "nooverlap experiment", "compare the filters on eight job shops");
    section(out, "See also");
    paragraph(out,
              "The full manual is in `share/doc/nooverlap`, and instances, cut files and themes "
              "to copy are in `share/nooverlap`, both under `/usr` or `/usr/local` as a rule.");
    paragraph(out, "M1 and its cuts are from a report by Daniel Blévin (2017). The rules are from "
                   "Petr Vilím, Global Constraints in Scheduling (2007).");
}

void manual_write_man(const Subcommand *subcommands, Text *out) {
    write_opening(out);
    reference_write(subcommands, &(Markup){section, subsection, paragraph, table, entry}, out);
    write_closing(out);
}
