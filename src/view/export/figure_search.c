// The figure's search tree.
#include <math.h>

#include "nooverlap/explore/search_words.h"
#include "nooverlap/view/sketch.h"
#include "view/export/figure_panes.h"

enum { RADIUS = 5, PAD = 4, GUTTER = 16, LEAST_LEVEL = 22, TALLEST_LEVEL = 64 };
enum { TALLEST_LEVEL_ALONE = 130, MOST_STRETCH = 4 }; // of a small tree
enum { TALLEST_TREE = 900, AROUND_SMALL_TREE = 90 };

typedef struct {
    Slide *slide;
    const SearchView *view;
    TreeSketch sketch;
    double left, column, level; // of the first column; and the size of one, and of a level
    double order_size;          // of the font on the edges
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

// Above its edge, in the corner that the edge leaves free. If that is too flat, on the edge.
static void add_order(const SearchDrawing *drawing, const Twig *twig) {
    Slide *slide = drawing->slide;
    const Xy from = place_of(drawing, &drawing->sketch.twigs.items[twig->parent]),
             to = place_of(drawing, twig);
    const Font font =
        slide_font(slide, twig->on_path ? ROLE_KEY : ROLE_TEXT, drawing->order_size, ANCHOR_MIDDLE);
    Text order = {0};
    spell_twig_order(drawing->view, twig, &order);
    const double half = drawing_text_width(&slide->drawing, font, text_string(&order)) / 2;
    const double arm = fabs(to.x - from.x);
    if (order.length && (drawing->sketch.is_labelled || 2 * (half + RADIUS) < arm)) {
        const double inner = fmin(arm / 2, arm - 2 * half); // its end, from the parent
        const double drop = (to.y - from.y) * inner / arm;  // of the edge there
        Xy at = {from.x + copysign(inner + half, to.x - from.x), from.y + drop - 0.8 * font.size};
        if (drop < 0.9 * font.size) {
            at = (Xy){(from.x + to.x) / 2, (from.y + to.y) / 2};
            drawing_rect(
                &slide->drawing,
                (Rect){at.x - half, at.y - font.size / 2, at.x + half, at.y + font.size / 2},
                slide->drawing.paper, FILLED);
        }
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
                      (GUTTER - 1) * slide->drawing.medium->letter * (SLIDE_TEXT - 1),
                      text_string(&text));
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
    spell_rivalry(search_view_shown(view), &view->rival, &rivalry);
    if (rivalry.length)
        slide_line(slide, text_string(&rivalry), TONE_PLAIN, 0);
    text_free(&rivalry);
}

const char *search_refusal(const FigureSubject *subject) {
    return subject->search && search_view_shown(subject->search).count
               ? NULL
               : "the search has not reached its first node";
}

// A tree that is shown in part keeps the places of the whole, if all of that fits, so that its
// frames do not jump. What has not grown yet is then unsearched.
static TreeSketch steady_sketch(const SearchView *view, SketchRoom room) {
    SearchView whole = *view; // borrows
    whole.grown = 0;
    TreeSketch sketch = sketch_search(&whole, room);
    if (!view->grown)
        return sketch;
    bool folded = sketch.top;
    VEC_EACH (Twig, twig, sketch.twigs) {
        folded |= twig->node >= 0 && twig->hidden;
        if (twig->node >= view->grown ||
            (twig->parent >= 0 && sketch.twigs.items[twig->parent].node >= view->grown))
            twig->kind = TWIG_UNSEARCHED;
    }
    if (!folded)
        return sketch;
    sketch_free(&sketch);
    return sketch_search(view, room);
}

static bool has_grown(const SearchDrawing *drawing, const Twig *twig) {
    return twig->parent < 0 || drawing->sketch.twigs.items[twig->parent].kind != TWIG_UNSEARCHED;
}

// A small tree is spread over the room that there is.
static SearchDrawing lay_out(Slide *slide) {
    const SearchView *view = slide->subject->search;
    const double tallest = slide->subject->pane && !slide->subject->small
                               ? TALLEST_TREE
                               : SLIDE_TALLEST - AROUND_SMALL_TREE;
    const double letter = slide->drawing.medium->letter * (SLIDE_TEXT - 1);
    const int columns = (int)(slide_room(slide) / letter), gutter = view->node ? GUTTER : 0;
    SearchDrawing drawing = {
        slide, view,
        .sketch =
            steady_sketch(view, (SketchRoom){columns, (int)tallest / LEAST_LEVEL, gutter, false})};
    const int before = drawing.sketch.is_labelled ? 0 : gutter, width = drawing.sketch.width;
    const double stretch = fmax(1, fmin(MOST_STRETCH, (double)(columns - before) / width));
    drawing.column = letter * stretch;
    drawing.left = slide->margin + ((columns + before) * letter - width * drawing.column) / 2;
    drawing.order_size =
        fmin(SLIDE_HEADING, (SLIDE_TEXT - 1) * (drawing.sketch.is_labelled ? sqrt(stretch) : 1));
    const int steps = int_max(1, sketch_full_levels(view) - 1);
    const double roomy =
        slide->subject->pane
            ? fmin(TALLEST_LEVEL_ALONE,
                   (SLIDE_TALLEST - AROUND_SMALL_TREE - LEAST_LEVEL) / (double)steps)
            : 0;
    drawing.level = fmax(fmax(LEAST_LEVEL, roomy), fmin(TALLEST_LEVEL, tallest / (steps + 1)));
    return drawing;
}

void slide_search(Slide *slide) {
    SearchDrawing drawing = lay_out(slide);
    add_heading(slide, drawing.view, &drawing.sketch);
    VEC_EACH (const Twig, twig, drawing.sketch.twigs)
        if (twig->parent >= 0 && has_grown(&drawing, twig))
            add_edge(&drawing, twig);
    VEC_EACH (const Twig, twig, drawing.sketch.twigs)
        if (twig->parent >= 0 && has_grown(&drawing, twig))
            add_order(&drawing, twig);
    VEC_EACH (const Twig, twig, drawing.sketch.twigs)
        if (has_grown(&drawing, twig))
            add_twig(&drawing, twig);
    slide->y += (drawing.sketch.levels - 1) * drawing.level + 2 * (PAD + RADIUS) + PAD;
    add_rivalry(slide, drawing.view);
    sketch_free(&drawing.sketch);
}
