// The figure's search tree.
#include <math.h>

#include "nooverlap/explore/search_words.h"
#include "nooverlap/view/sketch.h"
#include "view/export/figure_panes.h"

enum { RADIUS = 5, PAD = 4, GUTTER = 16, LEAST_LEVEL = 22, TALLEST_LEVEL = 64 };
enum { TALLEST_TREE = 900, AROUND_SMALL_TREE = 90 };

typedef struct {
    Slide *slide;
    const SearchView *view;
    TreeSketch sketch;
    double left, column, level; // of the first column; and the size of one, and of a level
} SearchDrawing;

static Font small_font(const Slide *slide, Role role, Anchor anchor) {
    return slide_font(slide, role, SLIDE_TEXT - 1, anchor);
}

static Xy place_of(const SearchDrawing *drawing, const Twig *twig) {
    return (Xy){drawing->left + (twig->x + 0.5) * drawing->column,
                drawing->slide->y + PAD + RADIUS + twig->level * drawing->level};
}

static void add_cross(Drawing *drawing, Xy at, double r, Rgb colour) {
    drawing_line(drawing, (Xy){at.x - r, at.y - r}, (Xy){at.x + r, at.y + r}, colour, 2);
    drawing_line(drawing, (Xy){at.x - r, at.y + r}, (Xy){at.x + r, at.y - r}, colour, 2);
}

// `r` is negative for one that points down.
static void add_triangle(Drawing *drawing, Xy at, double r, Rgb colour, double line) {
    const Xy points[] = {
        {at.x, at.y - r}, {at.x + r, at.y + r}, {at.x - r, at.y + r}, {at.x, at.y - r}};
    drawing_path(drawing, points, COUNT_OF(points), colour, line);
}

// The shapes are those of the marks on screen.
static void add_mark(Slide *slide, TwigKind kind, Xy at, bool faint) {
    Drawing *drawing = &slide->drawing;
    const bool of_pin = kind == TWIG_REFUTED || kind == TWIG_SPARED;
    const Role role = of_pin ? ROLE_BAR_CITED : faint ? ROLE_FRAME : twig_look(kind)->role;
    const Rgb ink = slide_ink(slide, role);
    const double r = RADIUS + 2;
    const Xy diamond[] = {{at.x, at.y - r}, {at.x + r, at.y}, {at.x, at.y + r}, {at.x - r, at.y}};
    drawing_circle(drawing, at, RADIUS, kind == TWIG_CHOICE ? ink : drawing->paper, FILLED);
    if (kind == TWIG_UNSEARCHED || kind == TWIG_REFUTED)
        drawing_circle(drawing, at, kind == TWIG_REFUTED ? r : RADIUS - 1, ink, 1.5);
    if (kind == TWIG_FAILURE || kind == TWIG_REFUTED)
        add_cross(drawing, at, RADIUS - 1, ink);
    else if (kind == TWIG_SCHEDULE)
        drawing_path(drawing, diamond, COUNT_OF(diamond), ink, FILLED);
    else if (kind != TWIG_CHOICE && kind != TWIG_UNSEARCHED)
        add_triangle(drawing, at, kind == TWIG_OPEN_FOLD ? -RADIUS : RADIUS, ink,
                     kind == TWIG_SPARED ? 1.5 : FILLED);
}

static void add_edge(const SearchDrawing *drawing, const Twig *twig) {
    const bool faint = twig->is_cut_off || twig->kind == TWIG_UNSEARCHED;
    Slide *slide = drawing->slide;
    const Rgb frame = slide_ink(slide, ROLE_FRAME);
    drawing_line(&slide->drawing, place_of(drawing, &drawing->sketch.twigs.items[twig->parent]),
                 place_of(drawing, twig),
                 twig->on_path ? slide_ink(slide, ROLE_KEY)
                 : faint       ? rgb_mix(frame, slide->drawing.paper, 0.5)
                               : slide_ink(slide, ROLE_QUIET),
                 twig->on_path ? 2.5 : 1);
}

// On its edge, where that is long enough.
static void add_order(const SearchDrawing *drawing, const Twig *twig) {
    Slide *slide = drawing->slide;
    const Xy from = place_of(drawing, &drawing->sketch.twigs.items[twig->parent]),
             to = place_of(drawing, twig), at = {(from.x + to.x) / 2, (from.y + to.y) / 2};
    const Font font = small_font(slide, twig->on_path ? ROLE_KEY : ROLE_TEXT, ANCHOR_MIDDLE);
    Text order = {0};
    spell_twig_order(drawing->view, twig, &order);
    const double half = drawing_text_width(&slide->drawing, font, text_string(&order)) / 2;
    if (order.length &&
        (drawing->sketch.is_labelled || 2 * (half + RADIUS) < fabs(to.x - from.x))) {
        drawing_rect(&slide->drawing,
                     (Rect){at.x - half, at.y - font.size / 2, at.x + half, at.y + font.size / 2},
                     slide->drawing.paper, FILLED);
        drawing_label(&slide->drawing, at, font, INFINITY, text_string(&order));
    }
    text_free(&order);
}

static void add_twig(const SearchDrawing *drawing, const Twig *twig) {
    Slide *slide = drawing->slide;
    const Xy at = place_of(drawing, twig);
    Text text = {0};
    add_mark(slide, twig->kind, at, twig->is_cut_off);
    spell_hidden(twig, &text);
    if (text.length)
        drawing_label(&slide->drawing, (Xy){at.x + RADIUS + 2, at.y},
                      small_font(slide, twig->is_cut_off ? ROLE_QUIET : ROLE_TEXT, ANCHOR_START),
                      INFINITY, text_string(&text));
    text_clear(&text);
    if (!drawing->sketch.is_labelled && drawing->view->node && twig->on_path) {
        spell_path_step(drawing->view, &drawing->sketch, twig, &text);
        drawing_label(&slide->drawing, (Xy){slide->margin, at.y},
                      small_font(slide, twig->has_order ? ROLE_KEY : ROLE_QUIET, ANCHOR_START),
                      (GUTTER - 1) * drawing->column, text_string(&text));
    }
    text_free(&text);
}

static void add_heading(Slide *slide, const SearchView *view, const TreeSketch *sketch) {
    Text title = {0}, size = {0};
    text_add(&title, "Search: ");
    spell_search_outcome(search_view_shown(view), &title);
    text_add(&size, " (");
    spell_search_size(search_view_shown(view), &size);
    text_add(&size, ")");
    slide_heading(slide, text_string(&title), text_string(&size));
    for (TwigKind kind = 0; kind < TWIG_KINDS; kind++)
        if (sketch_has(sketch, kind))
            add_mark(slide, kind, rect_centre(slide_key(slide, twig_look(kind)->meaning)), false);
    slide_end_heading(slide);
    text_free(&title);
    text_free(&size);
}

static void add_rivalry(Slide *slide, const SearchView *view) {
    Text rivalry = {0};
    spell_rivalry(view->tree, &view->rival, &rivalry);
    if (rivalry.length)
        slide_line(slide, text_string(&rivalry), TONE_PLAIN, 0);
    text_free(&rivalry);
}

const char *search_refusal(const FigureSubject *subject) {
    return subject->search && search_view_shown(subject->search).count
               ? NULL
               : "the search has not reached its first node";
}

void slide_search(Slide *slide) {
    const SearchView *view = slide->subject->search;
    const double tallest = slide->subject->pane && !slide->subject->small
                               ? TALLEST_TREE
                               : SLIDE_TALLEST - AROUND_SMALL_TREE;
    SearchDrawing drawing = {slide, view,
                             .column = slide->drawing.medium->letter * (SLIDE_TEXT - 1)};
    const int columns = (int)(slide_room(slide) / drawing.column), gutter = view->node ? GUTTER : 0;
    drawing.sketch =
        sketch_search(view, (SketchRoom){columns, (int)tallest / LEAST_LEVEL, gutter, false});
    const int before = drawing.sketch.is_labelled ? 0 : gutter;
    drawing.left = slide->margin + (columns + before - drawing.sketch.width) * drawing.column / 2;
    drawing.level = fmax(LEAST_LEVEL, fmin(TALLEST_LEVEL, tallest / sketch_full_levels(view)));
    add_heading(slide, view, &drawing.sketch);
    for (int k = 1; k < drawing.sketch.twigs.count; k++)
        add_edge(&drawing, &drawing.sketch.twigs.items[k]);
    for (int k = 1; k < drawing.sketch.twigs.count; k++)
        add_order(&drawing, &drawing.sketch.twigs.items[k]);
    VEC_EACH (const Twig, twig, drawing.sketch.twigs)
        add_twig(&drawing, twig);
    slide->y += (drawing.sketch.levels - 1) * drawing.level + 2 * (PAD + RADIUS) + PAD;
    add_rivalry(slide, view);
    sketch_free(&drawing.sketch);
}
