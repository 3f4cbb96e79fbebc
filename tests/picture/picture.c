// Prints the explorer's screen as SVG. Each glyph is centred in its cell, and lines and blocks are
// shapes, so the picture holds together in any monospace font.
#include <stdio.h>

#include "support/screen.h"

enum { CELL_WIDTH = 10, CELL_HEIGHT = 20, BASELINE = 15, MARGIN = 10 };

// A rectangle within a cell. A glyph may have several.
typedef struct {
    const char *glyph;
    int x, y, width, height;
} Shape;

static const Shape SHAPES[] = {
    {"█", 0, 1, 10, 19}, {"▆", 0, 5, 10, 15}, {"▄", 0, 10, 10, 10}, {"▂", 0, 15, 10, 5},
    {"▁", 0, 17, 10, 3}, {"▏", 0, 1, 1, 19},  {"▎", 0, 1, 3, 19},   {"▍", 0, 1, 4, 19},
    {"▌", 0, 1, 5, 19},  {"▋", 0, 1, 6, 19},  {"▊", 0, 1, 8, 19},   {"▉", 0, 1, 9, 19},
    {"─", 0, 10, 10, 1}, {"━", 0, 9, 10, 2},  {"╌", 2, 10, 5, 1},   {"│", 4, 0, 1, 20},
    {"├", 4, 0, 1, 20},  {"├", 5, 10, 5, 1},  {"┤", 4, 0, 1, 20},   {"┤", 0, 10, 5, 1},
    {"╭", 4, 10, 1, 10}, {"╭", 5, 10, 5, 1},  {"╮", 4, 10, 1, 10},  {"╮", 0, 10, 5, 1},
    {"╰", 4, 0, 1, 11},  {"╰", 5, 10, 5, 1},  {"╯", 4, 0, 1, 11},   {"╯", 0, 10, 5, 1},
};

static void print_rectangle(int x, int y, int width, int height, int rgb) {
    printf("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"#%06x\"/>\n", x, y, width,
           height, (unsigned)rgb);
}

static TermCell cell_at(const Term *term, int x, int y) {
    TermCell cell = term_cell(term, (Place){x, y});
    const int fg = cell.fg;
    cell.fg = cell.reverse ? cell.bg : fg;
    cell.bg = cell.reverse ? fg : cell.bg;
    return cell;
}

static bool same_background(const TermCell *a, const TermCell *b) {
    return a->bg == b->bg;
}

static bool same_ink(const TermCell *a, const TermCell *b) {
    return a->fg == b->fg && a->bold == b->bold;
}

static bool same_glyph(const TermCell *a, const TermCell *b) {
    return a->fg == b->fg && string_equal(a->text, b->text);
}

static int run_length(const Term *term, Place from,
                      bool (*same)(const TermCell *, const TermCell *)) {
    const TermCell first = cell_at(term, from.x, from.y);
    int x = from.x + 1;
    for (; x < term_size(term).x; x++) {
        const TermCell next = cell_at(term, x, from.y);
        if (!same(&first, &next))
            break;
    }
    return x - from.x;
}

static void print_backgrounds(const Term *term, int y, int page) {
    for (int x = 0, length = 0; x < term_size(term).x; x += length) {
        length = run_length(term, (Place){x, y}, same_background);
        const int rgb = cell_at(term, x, y).bg;
        if (rgb != page)
            print_rectangle(x * CELL_WIDTH, y * CELL_HEIGHT, length * CELL_WIDTH, CELL_HEIGHT, rgb);
    }
}

static void print_shape(const Shape *shape, Place from, int length, int rgb) {
    const bool joins = shape->width == CELL_WIDTH;
    for (int x = from.x; x < from.x + (joins ? 1 : length); x++)
        print_rectangle(x * CELL_WIDTH + shape->x, from.y * CELL_HEIGHT + shape->y,
                        joins ? length * CELL_WIDTH : shape->width, shape->height, rgb);
}

static void print_shapes(const Term *term, int y) {
    for (int x = 0, length = 0; x < term_size(term).x; x += length) {
        length = run_length(term, (Place){x, y}, same_glyph);
        const TermCell cell = cell_at(term, x, y);
        for (int k = 0; k < COUNT_OF(SHAPES); k++)
            if (string_equal(SHAPES[k].glyph, cell.text))
                print_shape(&SHAPES[k], (Place){x, y}, length, cell.fg);
        for (int k = 0; string_equal(cell.text, "╳") && k < length; k++)
            printf("<path d=\"M%d %dl10 20m0-20l-10 20\" stroke=\"#%06x\" "
                   "shape-rendering=\"auto\"/>\n",
                   (x + k) * CELL_WIDTH, y * CELL_HEIGHT, (unsigned)cell.fg);
    }
}

// The glyph as XML, or NULL when it is no text.
static const char *letter_of(const char *glyph) {
    for (int k = 0; k < COUNT_OF(SHAPES); k++)
        if (string_equal(SHAPES[k].glyph, glyph))
            return NULL;
    if (!*glyph || *glyph == ' ' || string_equal(glyph, "╳"))
        return NULL;
    return *glyph == '<' ? "&lt;" : *glyph == '&' ? "&amp;" : glyph;
}

static void print_letters(const Term *term, int y) {
    for (int x = 0, length = 0; x < term_size(term).x; x += length) {
        length = run_length(term, (Place){x, y}, same_ink);
        Text letters = {0};
        for (int k = x; k < x + length; k++) {
            const TermCell cell = cell_at(term, k, y);
            if (letter_of(cell.text))
                text_addf(&letters, "<tspan x=\"%d\">%s</tspan>", k * CELL_WIDTH + CELL_WIDTH / 2,
                          letter_of(cell.text));
        }
        const TermCell first = cell_at(term, x, y);
        if (letters.length)
            printf("<text y=\"%d\" fill=\"#%06x\"%s>%s</text>\n", y * CELL_HEIGHT + BASELINE,
                   (unsigned)first.fg, first.bold ? " font-weight=\"bold\"" : "",
                   text_string(&letters));
        text_free(&letters);
    }
}

int main(void) {
    Term *term = term_open_with((TermOptions){144, 31, NULL},
                                "vilim-table --cuts 11 --theme dark --do 'goto E 7'");
    const Place size = term_size(term);
    const int width = size.x * CELL_WIDTH + 2 * MARGIN, height = size.y * CELL_HEIGHT + 2 * MARGIN;
    const int page = cell_at(term, 0, size.y - 1).bg;
    printf(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
        "%d\">\n"
        "<title>nooverlap on vilim-table with cut 11: the LP cuts a hole at E = 7</title>\n"
        "<rect width=\"100%%\" height=\"100%%\" rx=\"8\" fill=\"#%06x\"/>\n"
        "<g transform=\"translate(%d %d)\" shape-rendering=\"crispEdges\" text-anchor=\"middle\" "
        "font-size=\"16\" font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\">\n",
        width, height, width, height, (unsigned)page, MARGIN, MARGIN);
    for (int y = 0; y < size.y; y++) {
        print_backgrounds(term, y, page);
        print_shapes(term, y);
    }
    for (int y = 0; y < size.y; y++)
        print_letters(term, y);
    puts("</g>\n</svg>");
    term_close(term);
    return 0;
}
