// A drawing as a LaTeX document around one tikzpicture. The picture needs nothing from the preamble
// but TikZ, and has no '#', so it can stand in a beamer frame or in a macro's argument.
#include "view/export/figure_drawing.h"
#include "view/export/latex_pieces.h"

// Computer Modern comes in a few sizes only, so one is scaled. It is small for its size.
#define FONT_SCALE (1.12 / 10)

static void add_label(const Drawing *drawing, const Shape *label, int ink, Text *out) {
    static const char *const ANCHORS[] = {"base west", "base", "base east"};
    text_addf(out, "\\node[text=ink%d,anchor=%s,scale=%.3f] at (%.1f,%.1f) {%s", ink,
              ANCHORS[label->anchor], label->size * drawing->points * FONT_SCALE,
              label->points[0].x, label->points[0].y, label->bold ? "\\bfseries " : "");
    latex_pieces(out, label->pieces.items, label->pieces.count, FACE_SANS);
    text_add(out, "};\n");
}

static void add_geometry(const Drawing *drawing, const Shape *shape, int ink, Text *out) {
    if (shape->line == FILLED)
        text_addf(out, "\\fill[ink%d]", ink);
    else
        text_addf(out, "\\draw[ink%d,line width=%.2fpt]", ink, shape->line * drawing->points);
    const char *joint = shape->kind == SHAPE_RECT ? " rectangle" : " --";
    for (int k = 0; k < shape->count; k++)
        text_addf(out, "%s (%.2f,%.2f)", k ? joint : "", shape->points[k].x, shape->points[k].y);
    if (shape->kind == SHAPE_CIRCLE)
        text_addf(out, " circle[radius=%.2fpt]", shape->size * drawing->points);
    text_add(out, ";\n");
}

// The number of a colour, which is defined at its first use.
static int ink_of(Rgb colour, IntList *inks, Text *out) {
    for (int k = 0; k < inks->count; k++)
        if (inks->items[k] == (int)colour)
            return k;
    text_addf(out, "\\definecolor{ink%d}{HTML}{%06" PRIX32 "}\n", inks->count, colour);
    return VEC_PUSH(*inks, (int)colour);
}

void tikz_picture(const Drawing *drawing, Text *out) {
    IntList inks = {0};
    text_addf(out,
              "\\begin{tikzpicture}[x=%gpt,y=-%gpt,line join=round,inner sep=0pt,outer sep=0pt,\n"
              "    font=\\fontsize{10}{12}\\sffamily]\n",
              drawing->points, drawing->points);
    const int paper = ink_of(drawing->paper, &inks, out);
    text_addf(out, "\\fill[ink%d,use as bounding box] (0,0) rectangle (%.0f,%.0f);\n", paper,
              drawing->width, drawing->height);
    VEC_EACH (const Shape, shape, drawing->shapes) {
        const int ink = ink_of(shape->colour, &inks, out);
        (shape->kind == SHAPE_LABEL ? add_label : add_geometry)(drawing, shape, ink, out);
    }
    text_add(out, "\\end{tikzpicture}\n");
    VEC_FREE(inks);
}

// Within a document \@nodocument is \relax, and there the file skips its own preamble and end.
static void write_tikz(const Drawing *drawing, Text *out) {
    text_add(out, "% Written by nooverlap. Compile it with pdflatex, or \\input it in a document "
                  "that loads tikz.\n");
    if (drawing->about)
        text_addf(out, "%% %s\n", drawing->about);
    text_addf(out,
              "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\else\n"
              "\\documentclass{article}\n"
              "\\usepackage[paperwidth=%.1fpt,paperheight=%.1fpt,margin=0pt]{geometry}\n"
              "\\usepackage{tikz}\n"
              "\\pagestyle{empty}\n"
              "\\parindent=0pt\n"
              "\\def\\nooverlapalone{}\n"
              "\\begin{document}\n"
              "\\fi\n",
              drawing->width * drawing->points + 0.2, drawing->height * drawing->points + 0.2);
    text_add(out, drawing->centred ? "\\noindent\\makebox[\\linewidth]{%\n" : "");
    tikz_picture(drawing, out);
    text_add(out, drawing->centred ? "\\unskip}\n" : "");
    text_add(out, "\\ifdefined\\nooverlapalone\\else\\expandafter\\endinput\\fi\n"
                  "\\end{document}\n");
}

const Medium MEDIUM_TIKZ = {latex_can_set, write_tikz, 0.57};
