// A drawing as a LaTeX document around one tikzpicture. The picture needs nothing from the preamble
// but TikZ, and has no '#', so it can stand in a beamer frame or in a macro's argument.
#include "view/export/figure_drawing.h"

#define POINTS_PER_UNIT 0.41 // the width of the text on a 16:9 beamer slide
// Computer Modern comes in a few sizes only, so one is scaled. It is small for its size.
#define FONT_SCALE (1.12 * POINTS_PER_UNIT / 10)

static const struct {
    uint32_t codepoint;
    const char *maths;
} SYMBOLS[] = {
    {0x00B7, "cdot"},    {0x00D7, "times"},  {0x0393, "Gamma"},  {0x0394, "Delta"},
    {0x0398, "Theta"},   {0x039B, "Lambda"}, {0x03A3, "Sigma"},  {0x03A9, "Omega"},
    {0x03B1, "alpha"},   {0x03B2, "beta"},   {0x03B3, "gamma"},  {0x03B4, "delta"},
    {0x03B5, "epsilon"}, {0x03B8, "theta"},  {0x03BB, "lambda"}, {0x03BC, "mu"},
    {0x03C0, "pi"},      {0x03C3, "sigma"},  {0x03C4, "tau"},    {0x03C9, "omega"},
    {0x2026, "ldots"},   {0x2190, "gets"},   {0x2192, "to"},     {0x21D2, "Rightarrow"},
    {0x221E, "infty"},   {0x2260, "neq"},    {0x2264, "leq"},    {0x2265, "geq"},
};

static const char *symbol_of(uint32_t codepoint) {
    for (int k = 0; k < COUNT_OF(SYMBOLS); k++)
        if (SYMBOLS[k].codepoint == codepoint)
            return SYMBOLS[k].maths;
    return NULL;
}

static bool is_among(uint32_t codepoint, const char *characters) {
    while (*characters)
        if (utf8_next(&characters) == codepoint)
            return true;
    return false;
}

// What LaTeX sets from UTF-8 in its default font encoding, OT1.
static bool can_set(uint32_t codepoint) {
    if (codepoint < 0x80 || symbol_of(codepoint) || is_among(codepoint, "–—‘’“”"))
        return true;
    return codepoint >= 0xC0 && codepoint <= 0x17E &&
           !is_among(codepoint, "ÐÞð÷þĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų");
}

static void add_character(uint32_t c, Text *out) {
    if (symbol_of(c))
        text_addf(out, "$\\%s$", symbol_of(c));
    else if (is_among(c, "#$%&"))
        text_addf(out, "{\\char%" PRIu32 "}", c);
    else if (is_among(c, "\"<>\\^_`{|}~")) // in OT1 only the typewriter font has these
        text_addf(out, "{\\ttfamily\\mdseries\\char%" PRIu32 "}", c);
    else if (is_among(c, "-'")) // two would make a ligature
        text_addf(out, "%c\\kern0pt{}", (char)c);
    else
        text_add_codepoint(out, c);
}

static void add_label(const Shape *label, int ink, Text *out) {
    static const char *const ANCHORS[] = {"base west", "base", "base east"};
    text_addf(out, "\\node[text=ink%d,anchor=%s,scale=%.3f] at (%.1f,%.1f) {%s", ink,
              ANCHORS[label->anchor], label->size * FONT_SCALE, label->points[0].x,
              label->points[0].y, label->bold ? "\\bfseries " : "");
    for (const char *at = label->text; *at;)
        add_character(utf8_next(&at), out);
    text_add(out, "};\n");
}

static void add_geometry(const Shape *shape, int ink, Text *out) {
    if (shape->line == FILLED)
        text_addf(out, "\\fill[ink%d]", ink);
    else
        text_addf(out, "\\draw[ink%d,line width=%.2fpt]", ink, shape->line * POINTS_PER_UNIT);
    const char *joint = shape->kind == SHAPE_RECT ? " rectangle" : " --";
    for (int k = 0; k < shape->count; k++)
        text_addf(out, "%s (%.2f,%.2f)", k ? joint : "", shape->points[k].x, shape->points[k].y);
    if (shape->kind == SHAPE_CIRCLE)
        text_addf(out, " circle[radius=%.2fpt]", shape->size * POINTS_PER_UNIT);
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

static void add_picture(const Drawing *drawing, Text *out) {
    IntList inks = {0};
    text_addf(out,
              "\\begin{tikzpicture}[x=%gpt,y=-%gpt,line join=round,inner sep=0pt,outer sep=0pt,\n"
              "    font=\\fontsize{10}{12}\\sffamily]\n",
              POINTS_PER_UNIT, POINTS_PER_UNIT);
    const int paper = ink_of(drawing->paper, &inks, out);
    text_addf(out, "\\fill[ink%d,use as bounding box] (0,0) rectangle (%.0f,%.0f);\n", paper,
              drawing->width, drawing->height);
    VEC_EACH (const Shape, shape, drawing->shapes) {
        const int ink = ink_of(shape->colour, &inks, out);
        (shape->kind == SHAPE_LABEL ? add_label : add_geometry)(shape, ink, out);
    }
    text_add(out, "\\end{tikzpicture}\n");
    VEC_FREE(inks);
}

static void write_tikz(const Drawing *drawing, Text *out) {
    text_addf(out,
              "%% Written by nooverlap. Compile it with pdflatex, or paste the picture into a\n"
              "%% document that loads tikz.\n"
              "\\documentclass{article}\n"
              "\\usepackage[paperwidth=%.1fpt,paperheight=%.1fpt,margin=0pt]{geometry}\n"
              "\\usepackage{tikz}\n"
              "\\pagestyle{empty}\n"
              "\\begin{document}\n"
              "\\noindent\n",
              drawing->width * POINTS_PER_UNIT + 0.2, drawing->height * POINTS_PER_UNIT + 0.2);
    add_picture(drawing, out);
    text_add(out, "\\end{document}\n");
}

const Medium MEDIUM_TIKZ = {can_set, write_tikz};
