// A drawing as SVG 1.1.
#include <string.h>

#include "view/export/figure_drawing.h"

static void add_escaped(const char *text, const char *end, Text *out) {
    for (; text < end; text++) {
        const char *entity = *text == '<' ? "&lt;" : *text == '>' ? "&gt;" : "&amp;";
        if (*text == '<' || *text == '>' || *text == '&')
            text_add(out, entity);
        else
            text_add_bytes(out, text, 1);
    }
}

// A subscript is lowered by `dy`, which every viewer knows, so the piece after it is raised again.
static void add_pieces(const Shape *label, Text *out) {
    const double drop = label->size * 0.22;
    bool low = false;
    VEC_EACH (const TextPiece, piece, label->pieces) {
        if (piece->low)
            text_addf(out, "<tspan dy=\"%.1f\" font-size=\"%.1f\">", drop,
                      label->size * SUBSCRIPT_SIZE);
        else if (low)
            text_addf(out, "<tspan dy=\"%.1f\">", -drop);
        if (piece->kind == PIECE_SPACE && piece->end - piece->start > 1)
            text_add(out, "&#8194;");
        else if (piece->kind == PIECE_SIGN && piece_is(piece, "<= >="))
            text_add(out, *piece->start == '<' ? "≤" : "≥");
        else
            add_escaped(piece->start, piece->end, out);
        text_add(out, piece->low || low ? "</tspan>" : "");
        low = piece->low;
    }
}

static void add_label(const Shape *label, Text *out) {
    static const char *const ANCHORS[] = {"", " text-anchor=\"middle\"", " text-anchor=\"end\""};
    text_addf(out, "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.1f\" fill=\"#%06" PRIx32 "\"%s%s>",
              label->points[0].x, label->points[0].y, label->size, label->colour,
              label->bold ? " font-weight=\"bold\"" : "", ANCHORS[label->anchor]);
    add_pieces(label, out);
    text_add(out, "</text>\n");
}

static void add_geometry(const Shape *shape, Text *out) {
    const Xy *at = shape->points;
    if (shape->kind == SHAPE_RECT) {
        text_addf(out, "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\"", at[0].x,
                  at[0].y, at[1].x - at[0].x, at[1].y - at[0].y);
    } else if (shape->kind == SHAPE_CIRCLE) {
        text_addf(out, "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.2f\"", at->x, at->y, shape->size);
    } else {
        text_add(out, "<path d=\"M");
        for (int k = 0; k < shape->count; k++)
            text_addf(out, " %.2f,%.2f", at[k].x, at[k].y);
        text_add(out, "\"");
    }
    if (shape->line == FILLED)
        text_addf(out, " fill=\"#%06" PRIx32 "\"/>\n", shape->colour);
    else
        text_addf(out, " stroke=\"#%06" PRIx32 "\" stroke-width=\"%.1f\"/>\n", shape->colour,
                  shape->line);
}

static void write_svg(const Drawing *drawing, Text *out) {
    text_addf(out,
              "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
              "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
              "viewBox=\"0 0 %.0f %.0f\"\n"
              "     font-family=\"Helvetica, Arial, sans-serif\" fill=\"none\" "
              "stroke-linejoin=\"round\" xml:space=\"preserve\">\n"
              "<rect width=\"100%%\" height=\"100%%\" fill=\"#%06" PRIx32 "\"/>\n",
              drawing->width, drawing->height, drawing->width, drawing->height, drawing->paper);
    if (drawing->about) {
        text_add(out, "<desc>");
        add_escaped(drawing->about, drawing->about + strlen(drawing->about), out);
        text_add(out, "</desc>\n");
    }
    VEC_EACH (const Shape, shape, drawing->shapes)
        (shape->kind == SHAPE_LABEL ? add_label : add_geometry)(shape, out);
    text_add(out, "</svg>\n");
}

const Medium MEDIUM_SVG = {NULL, write_svg, 0.62};
