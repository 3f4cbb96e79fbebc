// A worksheet as a LaTeX document. Its look is in the preamble, for a teacher to change.
#include <math.h>
#include <string.h>

#include "view/export/handout_picture.h"

// In centimetres.
#define TEXT_WIDTH 17.4
#define GUTTER 0.5
#define LEAST_PICTURE 9.0
#define CELL_PADDING 0.37

enum { MOST_LINES_KEPT_TOGETHER = 14 };

static const char PREAMBLE[] =
    "\\documentclass[11pt]{article}\n"
    "\\usepackage[a4paper,hmargin=1.8cm,top=1.8cm,bottom=2.2cm]{geometry}\n"
    "\\usepackage{tikz}\n"
    "\\setlength{\\parindent}{0pt}\n"
    "\\setlength{\\parskip}{4pt}\n"
    "\\setlength{\\tabcolsep}{5pt}\n"
    "\\raggedbottom\n"
    "% The least room to work in. What is left of a page is shared among its exercises.\n"
    "\\newcommand{\\room}{\\par\\vspace*{3cm}\\nopagebreak\\vfill\\penalty0\\relax}\n"
    "\\newenvironment{exercise}[1]\n"
    "  {\\par\\medskip\\begin{minipage}[b]{\\linewidth}\\setlength{\\parskip}{4pt}%\n"
    "   \\hrule\\medskip\\textbf{Exercise #1}\\quad\\ignorespaces}\n"
    "  {\\end{minipage}\\par}\n"
    "\\newcommand{\\beside}[1]{\\raisebox{\\dimexpr1.5ex-\\height}{#1}}\n"
    "\\newcommand{\\inset}[1]{{\\parskip=1pt\\leftskip=1.5em\\relax#1\\par}}\n"
    "\\begin{document}\n";

static void add_lines(const Explanation *explanation, const Instance *instance, Text *out) {
    VEC_EACH (const Line, line, explanation->lines) {
        const bool heading = line->tone == TONE_HEADING;
        const bool runs_in = heading && line < &VEC_LAST(explanation->lines) && !line[1].indent;
        text_add(out, line->indent ? "\\inset{" : heading ? "\\textit{" : "");
        latex_prose(out, text_string(&line->text), instance);
        text_add(out, line->indent || heading ? "}" : "");
        text_add(out, runs_in ? "\n" : "\\par\n");
    }
}

// An estimate, for the table's type, that errs on the wide side.
static double cell_width(const char *cell) {
    double width = CELL_PADDING;
    for (; *cell; cell++)
        width += strchr(" .,-lt", *cell) ? 0.125 : strchr("Mw", *cell) ? 0.33 : 0.19;
    return width;
}

static double table_width(const HandoutTable *table) {
    double width = 0;
    for (int k = 0; k < table->items->count; k++) {
        double widest = 0;
        VEC_EACH (const StringList, row, *table)
            widest = fmax(widest, cell_width(row->items[k]));
        width += widest;
    }
    return width;
}

static void add_table(const HandoutTable *table, Text *out) {
    text_add(out, "\\beside{\\small\\renewcommand{\\arraystretch}{1.2}\\begin{tabular}[b]{|");
    for (int k = 0; k < table->items->count; k++)
        text_add(out, "c|");
    text_add(out, "}\\hline\n");
    VEC_EACH (const StringList, row, *table) {
        for (int k = 0; k < row->count; k++) {
            text_add(out, k ? " & " : "");
            latex_text(out, row->items[k]);
        }
        text_add(out, " \\\\\\hline\n");
    }
    text_add(out, "\\end{tabular}}");
}

// The picture stands beside the table where that leaves it room.
static void add_table_and_picture(const HandoutItem *item, bool key, Text *out) {
    HandoutTable table = handout_table(item, key);
    SketchRow *rows = handout_rows(item, key);
    const double room = TEXT_WIDTH - table_width(&table) - GUTTER;
    add_table(&table, out);
    text_add(out, room < LEAST_PICTURE ? "\\par\n\\beside{%\n" : "\\hfill\n\\beside{%\n");
    latex_gantt(out, rows, item->instance->tasks.count,
                room < LEAST_PICTURE ? TEXT_WIDTH - GUTTER : room);
    text_add(out, "\\unskip}\\par\n");
    free(rows);
    handout_table_free(&table);
}

static void add_item(const HandoutItem *item, int number, bool key, Text *out) {
    text_addf(out, "\n\\begin{exercise}{%d}\n", number);
    latex_prose(out, text_string(&item->given), item->instance);
    text_add(out, item->given.length ? " " : "");
    latex_prose(out, text_string(&item->question), item->instance);
    text_add(out, "\\par\n");
    add_table_and_picture(item, key, out);
    if (!key) {
        text_add(out, "\\end{exercise}\\room\n");
        return;
    }
    text_add(out, "\\smallskip\\textbf{Answer:} ");
    latex_prose(out, text_string(&item->answer), item->instance);
    // What is within the environment stays on one page.
    const bool brief = item->working.lines.count <= MOST_LINES_KEPT_TOGETHER;
    text_add(out, brief ? "\\par{\\small\n" : "\n\\end{exercise}\\nopagebreak{\\small\n");
    add_lines(&item->working, item->instance, out);
    text_add(out, brief ? "}\\end{exercise}\n" : "}\n");
}

void handout_write_latex(const HandoutCopy *copy, Text *out) {
    const Handout *handout = copy->handout;
    // The command gives the answers to whoever runs it, so only the key has it.
    if (copy->key) {
        text_add(out, "% ");
        text_add_printable(out, copy->origin);
        text_add(out, "\n");
    }
    text_add(out, PREAMBLE);
    text_add(out, copy->key ? "" : "\\hfill Name: \\rule{6cm}{0.4pt}\\par\\medskip\n");
    text_add(out, "{\\Large\\bfseries\\raggedright ");
    latex_text(out, text_string(&handout->title));
    text_add(out, copy->key ? " (answers)\\par}\\medskip\n" : "\\par}\\medskip\n");
    if (copy->key) {
        latex_prose(out, text_string(&handout->instruction), NULL);
        text_add(out,
                 "\nIn a picture, the bars are a schedule, and what a window loses is faint.\n");
    } else {
        add_lines(&handout->preface, NULL, out);
    }
    for (int k = 0; k < handout->items.count; k++)
        add_item(&handout->items.items[k], k + 1, copy->key, out);
    text_add(out, "\\end{document}\n");
}
