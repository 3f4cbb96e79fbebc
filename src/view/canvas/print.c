#include "nooverlap/view/print.h"

// `base` is 30 for a foreground and 40 for a background.
static void add_colour(Colour colour, int base, Text *out) {
    if (colour >= COLOUR_RGB)
        colour = colour_reduce(colour, 256);
    if (colour >= 16)
        text_addf(out, ";%d;5;%d", base + 8, colour);
    else if (colour >= 0)
        text_addf(out, ";%d", colour < 8 ? base + colour : base + 52 + colour);
}

static void add_style(Style style, Text *out) {
    static const int CODES[] = {1, 2, 4, 7}; // in the order of Attribute
    text_add(out, "\033[0");
    for (int k = 0; k < COUNT_OF(CODES); k++)
        if (style.attributes & 1U << k)
            text_addf(out, ";%d", CODES[k]);
    add_colour(style.fg, 30, out);
    add_colour(style.bg, 40, out);
    text_add(out, "m");
}

// The columns up to the last that shows anything.
static int used_width(const Canvas *canvas, const Theme *theme, int y) {
    for (int x = canvas->width - 1; x >= 0; x--) {
        const Cell *cell = canvas_cell(canvas, x, y);
        const Style style = theme ? theme_style(theme, cell->role, cell->overlay) : (Style){0};
        if (cell->characters[0] != ' ' ||
            (theme && (style.bg != COLOUR_DEFAULT || style.attributes & STYLE_REVERSE)))
            return x + 1;
    }
    return 0;
}

void canvas_print(const Canvas *canvas, const Theme *theme, Text *out) {
    int height = canvas->height;
    while (height && !used_width(canvas, NULL, height - 1))
        height--;
    for (int y = 0; y < height; y++) {
        const int width = used_width(canvas, theme, y);
        for (int x = 0; x < width; x++) {
            const Cell *cell = canvas_cell(canvas, x, y);
            if (theme && (!x || cell->role != cell[-1].role || cell->overlay != cell[-1].overlay))
                add_style(theme_style(theme, cell->role, cell->overlay), out);
            for (int k = 0; k < CELL_CHARACTERS && cell->characters[k]; k++)
                text_add_codepoint(out, cell->characters[k]);
        }
        text_add(out, theme && width ? "\033[0m\n" : "\n");
    }
}
