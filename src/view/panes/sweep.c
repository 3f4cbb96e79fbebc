#include "view/panes/sweep.h"

#include "nooverlap/view/glyphs.h"
#include "view/panes/tree_picture.h"

enum {
    CODE_MARGIN = 3, // a line, the mark, and a space at the end
    LEAST_TREE = 38, // columns; with fewer, only the current line of the code is shown
    KEPT_ROWS = 4,   // in place of a tree
    ORDER_LABEL = 16,
};

// Owns its moment and its code. It must not move, since the picture points into it.
typedef struct {
    SweepMoment moment;
    TreePicture picture;
    StringList code;
    int line;       // the current one, or -1
    int code_width; // 0 when it does not fit beside the tree
} SweepView;

static bool view_open(SweepView *view, const Screen *screen, int width, bool ascii) {
    const Workspace *workspace = screen->workspace;
    *view = (SweepView){0};
    if (screen_is_stepping(screen) && workspace->sweep_event)
        view->moment = sweep_moment(screen->analysis, workspace->step, workspace->cursor.lane,
                                    workspace->sweep_event);
    const Recording *recording = &view->moment.recording;
    if (!recording->events.count)
        return false;
    view->code = sweep_code(&view->moment, &view->line);
    for (int k = 0; k < view->code.count; k++)
        view->code_width =
            int_max(view->code_width, CODE_MARGIN + glyphs_width(view->code.items[k], ascii));
    if (width - view->code_width < LEAST_TREE)
        view->code_width = 0;
    view->picture = (TreePicture){.tree = &recording->tree,
                                  .analysis = screen->analysis,
                                  .focus = moment_focus(&view->moment),
                                  .left_out = recording->left_out};
    tree_picture_fit(&view->picture, width - view->code_width);
    return true;
}

static void view_close(SweepView *view) {
    sweep_moment_free(&view->moment);
    string_list_free(&view->code);
}

static int order_count(const Recording *recording) {
    return 1 + (recording->orders[1].key != BY_NOTHING);
}

static int rows_of(const SweepView *view) {
    const Recording *recording = &view->moment.recording;
    const int tree = recording->tree.width ? tree_picture_steady_rows(&view->picture) : KEPT_ROWS;
    return 1 + order_count(recording) +
           (view->code_width ? int_max(tree, view->code.count) : tree + 1);
}

int sweep_height(const Screen *screen, int width) {
    SweepView view;
    if (!view_open(&view, screen, width, false))
        return 0;
    const int rows = rows_of(&view);
    view_close(&view);
    return rows;
}

// The place in an order that the sweep has reached, or -1.
static int place_reached(const SweepMoment *moment, int which) {
    const Recording *recording = &moment->recording;
    const bool second = moment_event(moment)->second;
    int leaf = -1;
    for (int k = moment->index; k >= 0 && leaf < 0; k--) {
        const SweepEvent *event = &recording->events.items[k];
        const bool enters = event->kind == SWEEP_INSERT || event->kind == SWEEP_REMOVE ||
                            event->kind == SWEEP_SKIP_LOOSE;
        if (which == 0 && !event->second)
            leaf = event->turn;
        else if (which == 1 && enters && event->second == second)
            leaf = event->leaf;
    }
    int place = recording->n - 1;
    while (place >= 0 && recording->orders[which].leaves[place] != leaf)
        place--;
    return place;
}

// "○ A 13", with a "!" for a late task. The caller frees it.
static char *entry_of(const SweepMoment *moment, const SweepOrder *order, int place) {
    const Recording *recording = &moment->recording;
    const int leaf = order->leaves[place];
    const Slot *slot = &recording->slots[leaf];
    return string_format("%s %s%s %" PRItime, leaf_mark(recording->tree.leaves[leaf].colour),
                         task_name(moment->analysis, slot->task),
                         moment_is_late(moment, leaf) ? "!" : "",
                         real_time(recording->tree.mirrored, slot_key(slot, order->key)));
}

static int entry_width(const SweepMoment *moment, const SweepOrder *order, int place) {
    char *entry = entry_of(moment, order, place);
    const int width = glyphs_width(entry, false) + 2;
    free(entry);
    return width;
}

// The places that fit in `room` columns around the one reached.
static Range places_shown(const SweepMoment *moment, const SweepOrder *order, int reached,
                          int room) {
    int first = int_max(0, reached), last = first;
    room -= entry_width(moment, order, first);
    for (bool grew = true; grew;) {
        const int before = room;
        if (last + 1 < moment->recording.n && entry_width(moment, order, last + 1) <= room)
            room -= entry_width(moment, order, ++last);
        if (first > 0 && entry_width(moment, order, first - 1) <= room)
            room -= entry_width(moment, order, --first);
        grew = room < before;
    }
    return (Range){first, last};
}

static void draw_order(const SweepMoment *moment, int which, Pen pen) {
    const Recording *recording = &moment->recording;
    const SweepOrder *order = &recording->orders[which];
    const int reached = place_reached(moment, which), left = pen.x;
    const int active = moment_active(moment, which);
    Text label = {0};
    spell_sweep_order(recording, which, &label);
    pen_writef(&pen, ROLE_QUIET, " %s", text_string(&label));
    text_free(&label);
    pen.x = left + ORDER_LABEL;
    const Range shown = places_shown(moment, order, reached, pen.right - pen.x - 2);
    pen_write(&pen, ROLE_QUIET, shown.first > 0 ? "‹" : " ");
    for (int place = (int)shown.first; place <= shown.last; place++) {
        const int leaf = order->leaves[place];
        const bool current = place == reached && leaf == active;
        char *entry = entry_of(moment, order, place);
        pen_writef(&pen,
                   current            ? ROLE_SELECTED
                   : place <= reached ? ROLE_QUIET
                                      : ROLE_TEXT,
                   "%s%s ", current ? "▸" : " ", entry);
        free(entry);
    }
    pen_write(&pen, ROLE_QUIET, shown.last + 1 < recording->n ? "›" : "");
}

static void draw_line(const SweepView *view, int line, Pen pen) {
    const bool current = line == view->line;
    const Role role = current ? ROLE_SELECTED : ROLE_TEXT;
    canvas_fill(pen.canvas, (Box){pen.x, pen.y, int_max(0, pen.right - pen.x), 1}, " ", role);
    pen_writef(&pen, role, "%s%s", current ? "▸" : " ", view->code.items[line]);
}

// In a box that is too short, it scrolls to the current line.
static void draw_code(const SweepView *view, Canvas *canvas, Box box) {
    const int first = int_max(0, view->line + 1 - box.height);
    canvas_fill(canvas, (Box){box.x++, box.y, 1, box.height}, "│", ROLE_FRAME);
    box.width--;
    for (int row = 0; row < box.height && first + row < view->code.count; row++)
        draw_line(view, first + row, pen_in(canvas, box, row));
}

static void draw_kept(const SweepMoment *moment, Canvas *canvas, Box box) {
    const TreeSnapshot *tree = &moment->recording.tree;
    Text text = {0};
    Pen pen = pen_in(canvas, box, 0);
    pen_write(&pen, ROLE_QUIET, " This rule needs no tree. Of the tasks");
    pen = pen_in(canvas, box, 1);
    spell_in_direction(tree->mirrored, " offered, it keeps two that end last.", &text);
    pen_write(&pen, ROLE_QUIET, text_string(&text));
    for (int leaf = 0, row = 2; leaf < tree->leaf_count; leaf++) {
        if (tree->leaves[leaf].colour != LEAF_WHITE)
            continue;
        text_clear(&text);
        spell_in_direction(tree->mirrored, "ect ", &text);
        spell_sweep_time(tree->mirrored, slot_ect(&moment->recording.slots[leaf]), &text);
        pen = pen_in(canvas, box, row++);
        pen_writef(&pen, leaf == moment_focus(moment) ? ROLE_KEY : ROLE_TEXT, "   ○ %s %s",
                   task_name(moment->analysis, tree->leaves[leaf].task), text_string(&text));
    }
    text_free(&text);
}

static void draw_title(const SweepView *view, Canvas *canvas, Box box) {
    const TreeSnapshot *tree = &view->moment.recording.tree;
    Text aside = {0};
    if (rows_of(view) > box.height) {
        text_add(&aside, "▼ enlarge the window");
    } else if (!tree->width) {
        text_add(&aside, "○ kept");
    } else {
        if (view->picture.slot && !view->picture.wordy_forks)
            spell_in_direction(tree->mirrored, "a node: p, ECT  ", &aside);
        text_addf(&aside, "○ in Θ  %s· out  ▲ updated", tree->has_grey ? "● grey, in Λ  " : "");
    }
    draw_rule(canvas, box,
              !tree->width     ? "sweep"
              : tree->has_grey ? "Θ-Λ-tree"
                               : "Θ-tree",
              text_string(&aside));
    text_free(&aside);
}

bool draw_sweep(const Frame *frame) {
    Canvas *canvas = frame->canvas;
    Box box = frame->layout->chart;
    SweepView view;
    if (!view_open(&view, frame->screen, box.width, canvas->ascii))
        return false;
    // The code is wider in ASCII. It is cut short rather than take rows that the layout did not
    // give.
    if (canvas->ascii && rows_of(&view) > box.height) {
        view_close(&view);
        view_open(&view, frame->screen, box.width, false);
    }
    const Recording *recording = &view.moment.recording;
    draw_title(&view, canvas, box);
    box_take_top(&box, 1);
    for (int which = 0; which < order_count(recording) && box.height; which++)
        draw_order(&view.moment, which, pen_in(canvas, box_take_top(&box, 1), 0));
    const Box line = box_take_top(&box, !view.code_width);
    if (line.height && view.line >= 0)
        draw_line(&view, view.line, pen_in(canvas, line, 0));
    box.width -= view.code_width;
    if (view.code_width)
        draw_code(&view, canvas, (Box){box.x + box.width, box.y, view.code_width, box.height});
    if (recording->tree.width)
        draw_tree_picture(&view.picture, canvas, box);
    else
        draw_kept(&view.moment, canvas, box);
    view_close(&view);
    return true;
}
