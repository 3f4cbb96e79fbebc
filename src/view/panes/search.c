// The search tree: a row a level, with each node's branches as arms to its left and right.
#include "nooverlap/view/search.h"

#include "nooverlap/explore/search_words.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/view/glyphs.h"
#include "view/panes/panel_chart.h"
#include "view/panes/search_attempts.h"

enum { MOST_LEVELS = 60, WIDEST_PITCH = 4, ROWS_WITH_LEGEND = 6, LONGEST_TIME = 10 };

// Where the parts of the picture go. It owns its sketch.
typedef struct {
    Box title, gutter, tree, attempts, rivalry, legend;
    TreeSketch sketch;
    int left;  // the screen column of the sketch's first
    int pitch; // rows a level
} SearchPicture;

static int gutter_width(const SearchView *view, int room, bool ascii) {
    int longest = 0;
    const Instance *instance = view->root.instance;
    for (int i = 0; i < instance->tasks.count && 2 * longest < room / 3; i++)
        longest = int_max(longest, glyphs_width(instance->tasks.items[i].name, ascii));
    return int_min(int_max(2 * longest + 5, 9), room / 3);
}

static SearchPicture picture_of(const SearchView *view, Box box, bool ascii) {
    SearchPicture picture = {.title = box_take_top(&box, 1)};
    picture.legend = box_take_bottom(&box, box.height >= ROWS_WITH_LEGEND);
    picture.rivalry = box_take_bottom(&box, view->rival.instance && box.height > 2);
    const int beside = attempts_width(view, box.width, ascii);
    picture.attempts = (Box){box.x + box.width - beside, box.y, beside, beside ? box.height : 0};
    picture.tree = (Box){box.x + 1, box.y, box.width - beside - 2 - (beside > 0), box.height};
    if (!search_view_shown(view).count || box.height < 1)
        return picture;
    const int gutter = gutter_width(view, picture.tree.width, ascii);
    picture.sketch =
        sketch_search(view, (SketchRoom){picture.tree.width, box.height, gutter, ascii});
    if (!picture.sketch.is_labelled) {
        picture.gutter = (Box){picture.tree.x, box.y, gutter - 1, box.height};
        picture.tree.x += gutter;
        picture.tree.width -= gutter;
    }
    const int spare = picture.tree.width - picture.sketch.width;
    const int to_selection = picture.tree.width / 2 - sketch_find(&picture.sketch, view->node)->x;
    picture.left = picture.tree.x + (spare >= 0 ? spare / 2 : int_clamp(to_selection, spare, 0));
    picture.pitch =
        int_clamp((box.height - 1) / int_max(1, sketch_full_levels(view) - 1), 1, WIDEST_PITCH);
    return picture;
}

static int twig_y(const SearchPicture *picture, const Twig *twig) {
    return picture->tree.y + twig->level * picture->pitch;
}

// Clipped to the tree's box.
static void put(Canvas *canvas, const SearchPicture *picture, int x, int y, const char *glyph,
                Role role) {
    if (box_holds(picture->tree, picture->left + x, y))
        canvas_fill(canvas, (Box){picture->left + x, y, 1, 1}, glyph, role);
}

static Pen pen_at(Canvas *canvas, const SearchPicture *picture, int x, int y) {
    const int column = picture->left + x, right = picture->tree.x + picture->tree.width;
    return (Pen){canvas, column, y, column < picture->tree.x ? column : right};
}

static void write_order(Canvas *canvas, const SearchPicture *picture, const SearchView *view,
                        const Twig *twig, Role role) {
    const Twig *parent = &picture->sketch.twigs.items[twig->parent];
    Text order = {0};
    spell_twig_order(view, twig, &order);
    const int spare =
        abs(twig->x - parent->x) - 1 - glyphs_width(text_string(&order), canvas->ascii);
    if (spare >= 2) {
        const int x = int_min(twig->x, parent->x) + spare / 2;
        Pen pen = pen_at(canvas, picture, x, twig_y(picture, parent));
        pen.x += spare < 4;
        pen_writef(&pen, role, spare < 4 ? "%s" : " %s ", text_string(&order));
    }
    text_free(&order);
}

// The path to the selected node is heavy, and what is cut off is dashed.
static void draw_branch(Canvas *canvas, const SearchPicture *picture, const SearchView *view,
                        const Twig *twig, bool heavy) {
    const Twig *parent = &picture->sketch.twigs.items[twig->parent];
    const bool faint = twig->is_cut_off || twig->kind == TWIG_UNSEARCHED;
    const Role role = heavy ? ROLE_KEY : faint ? ROLE_FRAME : ROLE_QUIET;
    const int y = twig_y(picture, parent);
    for (int x = int_min(twig->x, parent->x) + 1; x < int_max(twig->x, parent->x); x++)
        put(canvas, picture, x, y, heavy ? "━" : faint ? "╌" : "─", role);
    if (twig->x < parent->x)
        put(canvas, picture, twig->x, y, heavy ? "┏" : "╭", role);
    else if (twig->x > parent->x)
        put(canvas, picture, twig->x, y, heavy ? "┓" : "╮", role);
    for (int row = 1; row < picture->pitch; row++)
        put(canvas, picture, twig->x, y + row, heavy ? "┃" : faint ? "┊" : "│", role);
    write_order(canvas, picture, view, twig, heavy ? ROLE_KEY : faint ? ROLE_QUIET : ROLE_TEXT);
}

static void draw_twig(Canvas *canvas, const SearchPicture *picture, const Twig *twig,
                      bool selected) {
    const TwigLook *look = twig_look(twig->kind);
    Text text = {0};
    text_add(&text, look->mark);
    spell_hidden(twig, &text);
    Pen pen = pen_at(canvas, picture, twig->x, twig_y(picture, twig));
    const int x = pen.x;
    pen_write(&pen, twig->is_cut_off && twig->node >= 0 ? ROLE_QUIET : look->role,
              text_string(&text));
    if (selected)
        canvas_overlay(canvas, (Box){x, pen.y, pen.x - x, 1}, ROLE_CURSOR);
    text_free(&text);
}

// Long names share the room, so that both can be told.
static void write_path_order(Pen pen, const Instance *instance, Precedence order) {
    const char *after = instance->tasks.items[order.after].name;
    const int right = pen.right, room = right - pen.x - 3;
    pen.right = pen.x + int_max(room / 2, room - glyphs_width(after, pen.canvas->ascii));
    pen_write(&pen, ROLE_KEY, instance->tasks.items[order.before].name);
    pen.right = right;
    pen_writef(&pen, ROLE_KEY, " < %s", after);
}

// The orders on the way to the selected node, each in the row of the node that it leads to.
static void draw_gutter(Canvas *canvas, const SearchPicture *picture, const SearchView *view) {
    VEC_EACH (const Twig, twig, picture->sketch.twigs) {
        if (!twig->on_path)
            continue;
        Text text = {0};
        spell_path_step(view, &picture->sketch, twig, &text);
        Pen pen = pen_in(canvas, picture->gutter, twig->level * picture->pitch);
        if (twig->has_order)
            write_path_order(pen, view->root.instance, twig->order);
        else
            pen_write(&pen, ROLE_QUIET, text_string(&text));
        text_free(&text);
    }
}

// The selected node's number, if a view is given, and as many of the picture's marks as fit.
static void draw_marks(Pen pen, const TreeSketch *sketch, const SearchView *view) {
    if (view && sketch->twigs.count) {
        char *place = string_format("node %d ", view->node + 1);
        pen_write_right(&pen, ROLE_KEY, place);
        free(place);
    }
    for (TwigKind kind = 0; kind < TWIG_KINDS; kind++) {
        const TwigLook *look = twig_look(kind);
        if (!sketch_has(sketch, kind) ||
            pen.x + 4 + glyphs_width(look->meaning, pen.canvas->ascii) > pen.right)
            continue;
        pen.x++;
        pen_write(&pen, look->role, look->mark);
        pen_writef(&pen, ROLE_QUIET, " %s ", look->meaning);
    }
}

// The time gives way to a long title first, and then the size.
static void draw_heading(Canvas *canvas, const SearchPicture *picture, const SearchView *view) {
    const Sapling shown = search_view_shown(view);
    Text title = {0}, size = {0};
    text_add(&title, view->tree ? "Search: " : "Search");
    if (view->tree)
        spell_search_outcome(shown, &title);
    const int room = picture->title.width - glyphs_width(text_string(&title), canvas->ascii) - 6;
    if (view->tree && !picture->attempts.height)
        spell_search_size(shown, &size);
    if (size.length && !view->grown && (int)size.length + LONGEST_TIME <= room) {
        text_add(&size, ", ");
        spell_seconds(view->tree->seconds, &size);
    }
    draw_rule(canvas, picture->title, text_string(&title),
              (int)size.length <= room ? text_string(&size) : "");
    text_free(&title);
    text_free(&size);
}

static void draw_rivalry(Pen pen, const SearchView *view) {
    Text text = {0};
    if (view->tree)
        spell_rivalry(search_view_shown(view), &view->rival, &text);
    pen_writef(&pen, ROLE_TEXT, " %s", text_string(&text));
    text_free(&text);
}

void draw_search(Canvas *canvas, Box box, const SearchView *view, bool live) {
    SearchPicture picture = picture_of(view, box, canvas->ascii);
    const bool has_path = live || view->node;
    draw_heading(canvas, &picture, view);
    VEC_EACH (const Twig, twig, picture.sketch.twigs) {
        if (twig->parent >= 0)
            draw_branch(canvas, &picture, view, twig, twig->on_path);
        draw_twig(canvas, &picture, twig, live && twig->node == view->node);
    }
    if (picture.gutter.height && has_path)
        draw_gutter(canvas, &picture, view);
    if (picture.attempts.height)
        draw_attempts(canvas, picture.attempts, view);
    if (picture.rivalry.height)
        draw_rivalry(pen_in(canvas, picture.rivalry, 0), view);
    if (picture.legend.height)
        draw_marks(pen_in(canvas, picture.legend, 0), &picture.sketch, live ? view : NULL);
    sketch_free(&picture.sketch);
}

int search_picture_rows(const SearchView *view, int width, bool ascii) {
    const int around = 2 + (view->rival.instance != NULL);
    SearchPicture picture = picture_of(view, (Box){0, 0, width, MOST_LEVELS + around}, ascii);
    // A tree that is shown in part has fewer levels than its root needs to stay in view.
    const int levels = picture.sketch.levels + (view->grown ? 2 : 0);
    sketch_free(&picture.sketch);
    return int_max(ROWS_WITH_LEGEND + 1, levels + around);
}

int search_node_at(const SearchView *view, Box box, bool ascii, int x, int y) {
    SearchPicture picture = picture_of(view, box, ascii);
    int nearest = -1, least = box.width;
    VEC_EACH (const Twig, twig, picture.sketch.twigs) {
        const int apart = abs(picture.left + twig->x - x);
        if (twig->node >= 0 && twig_y(&picture, twig) == y && apart < least &&
            box_holds(picture.tree, x, y)) {
            nearest = twig->node;
            least = apart;
        }
    }
    sketch_free(&picture.sketch);
    return nearest;
}

TreeSketch search_sketch_in(const SearchView *view, Box box, bool ascii) {
    return picture_of(view, box, ascii).sketch;
}

static int chart_rows(const Screen *screen, int width) {
    return search_picture_rows(&screen->workspace->search, width, false);
}

static void draw_search_chart(const Frame *frame) {
    draw_search(frame->canvas, frame->layout->chart, &frame->screen->workspace->search, true);
}

const PanelChart SEARCH_CHART = {chart_rows, draw_search_chart};
