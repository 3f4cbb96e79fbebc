// The figure's pane for the Θ-tree: at the step's deduction, or at an event of its sweep.
#include <math.h>
#include <string.h>

#include "nooverlap/explore/sweeps.h"
#include "view/export/figure_panes.h"
#include "view/export/figure_tree.h"

enum { GAP = 8, ENTRY_HEIGHT = 19, ORDER_LABEL = 104, CODE_INDENT = 7 };

static TreeSnapshot tree_of(const FigureSubject *subject) {
    return step_tree(subject->analysis, subject->step, subject->cursor.lane, 0);
}

int64_t first_step_with_tree(const Analysis *analysis) {
    for (int64_t index = 1; step_at(analysis, index).kind == STEP_DEDUCTION; index++) {
        TreeSnapshot tree = step_tree(analysis, index, step_at(analysis, index).resource, 0);
        const bool found = tree.width;
        tree_snapshot_free(&tree);
        if (found)
            return index;
    }
    return NOT_STEPPING;
}

const char *tree_refusal(const FigureSubject *subject) {
    if (subject->question->sweep_event &&
        sweep_event_count(subject->analysis, subject->step, subject->cursor.lane))
        return NULL;
    TreeSnapshot tree = subject->stepping ? tree_of(subject) : (TreeSnapshot){0};
    const bool drawn = tree.width;
    tree_snapshot_free(&tree);
    if (drawn)
        return NULL;
    return subject->stepping ? "this step uses none; go to a deduction of one of Vilím's five "
                               "rules, or into a sweep"
           : subject->pane   ? "none of Vilím's five rules deduces anything here"
                             : "it is of a step, and none is shown";
}

// "A 13", with a "!" for a late task. The caller frees it.
static char *entry_of(const SweepMoment *moment, const SweepOrder *order, int leaf) {
    const Slot *slot = &moment->recording.slots[leaf];
    return string_format("%s%s %" PRItime, task_name(moment->analysis, slot->task),
                         moment_is_late(moment, leaf) ? "!" : "",
                         real_time(moment->recording.tree.mirrored, slot_key(slot, order->key)));
}

// With room for a "!", so that it is the same at each event.
static double entry_width(const Slide *slide, const SweepMoment *moment, const SweepOrder *order) {
    const Font font = slide_font(slide, ROLE_TEXT, SLIDE_TEXT - 1, ANCHOR_MIDDLE);
    double width = 0;
    for (int leaf = 0; leaf < moment->recording.n; leaf++) {
        const Slot *slot = &moment->recording.slots[leaf];
        char *entry = string_format("%s! %" PRItime, task_name(moment->analysis, slot->task),
                                    slot_key(slot, order->key));
        width = fmax(width, drawing_text_width(&slide->drawing, font, entry));
        free(entry);
    }
    return fmin(width + GAP, slide_room(slide) / 4);
}

static void add_entry(Slide *slide, const SweepMoment *moment, const SweepOrder *order, int leaf,
                      Rect box, bool current) {
    const LeafColour colour = moment->recording.tree.leaves[leaf].colour;
    const Rgb fill = slide_leaf_fill(slide, colour);
    char *entry = entry_of(moment, order, leaf);
    drawing_box(&slide->drawing, box, fill,
                current                 ? slide_ink(slide, ROLE_KEY)
                : colour == LEAF_ABSENT ? fill
                                        : slide_ink(slide, ROLE_FRAME),
                current ? 2.5 : 1);
    drawing_label(&slide->drawing, rect_centre(box),
                  slide_font(slide, colour == LEAF_ABSENT && !current ? ROLE_QUIET : ROLE_TEXT,
                             SLIDE_TEXT - 1, ANCHOR_MIDDLE),
                  box.right - box.left, entry);
    free(entry);
}

// The tasks in one of the sweep's orders, as many as fit around the one in turn.
static void add_order(Slide *slide, const SweepMoment *moment, int which) {
    const Recording *recording = &moment->recording;
    const SweepOrder *order = &recording->orders[which];
    const SweepEvent *event = moment_event(moment);
    const int active = moment_active(moment, which);
    const Font font = slide_font(slide, ROLE_QUIET, SLIDE_TEXT - 1, ANCHOR_START);
    const double y = slide->y + ENTRY_HEIGHT / 2.0, left = slide->margin + ORDER_LABEL;
    const double pitch = entry_width(slide, moment, order) + GAP / 2.0;
    const int count = int_min(recording->n, (int)((slide->edge - left - 2 * GAP) / pitch));
    const int place =
        lane_row((Lane){NULL, order->leaves, recording->n}, active < 0 ? event->turn : active);
    const int first = int_clamp(place - count / 2, 0, recording->n - count);
    Text label = {0};
    spell_sweep_order(recording, which, &label);
    text_add(&label, first ? " …" : "");
    drawing_label(&slide->drawing, (Xy){slide->margin, y}, font, INFINITY, text_string(&label));
    text_free(&label);
    for (int k = 0; k < count; k++) {
        const Rect box = {left + k * pitch, slide->y, left + (k + 1) * pitch - GAP / 2.0,
                          slide->y + ENTRY_HEIGHT};
        add_entry(slide, moment, order, order->leaves[first + k], box,
                  order->leaves[first + k] == active);
    }
    if (first + count < recording->n)
        drawing_label(&slide->drawing, (Xy){left + count * pitch, y}, font, INFINITY, "…");
    slide->y += ENTRY_HEIGHT + GAP / 2.0;
}

// The code names no task, so a task called "i" must not change how it is set.
static double add_code_line(Slide *slide, const char *line, Xy corner, bool current) {
    const Font font = slide_maths_font(slide, ROLE_TEXT, SLIDE_TEXT, ANCHOR_START);
    const int indent = (int)strspn(line, " ");
    const Instance *names = slide->drawing.names;
    if (current)
        drawing_rect(&slide->drawing,
                     (Rect){corner.x, corner.y, slide->edge, corner.y + ENTRY_HEIGHT},
                     slide_fill(slide, ROLE_SELECTED), FILLED);
    slide->drawing.names = NULL;
    drawing_label(&slide->drawing,
                  (Xy){corner.x + GAP / 2.0 + indent * CODE_INDENT, corner.y + ENTRY_HEIGHT / 2.0},
                  font, INFINITY, line + indent);
    slide->drawing.names = names;
    return ENTRY_HEIGHT;
}

static double code_width(const Slide *slide, const StringList *code) {
    const Drawing nameless = {.medium = slide->drawing.medium};
    const Font font = slide_maths_font(slide, ROLE_TEXT, SLIDE_TEXT, ANCHOR_START);
    double width = 0;
    for (int k = 0; k < code->count; k++) {
        const int indent = (int)strspn(code->items[k], " ");
        width = fmax(width, indent * CODE_INDENT +
                                drawing_text_width(&nameless, font, code->items[k] + indent));
    }
    return width + GAP;
}

// The code stands beside the tree. Where that would hide leaves, its current line stands above.
static void add_tree_and_code(Slide *slide, const SweepMoment *moment) {
    const Recording *recording = &moment->recording;
    const ShownTree shown = {&recording->tree, moment_focus(moment), recording->left_out};
    int current = -1;
    StringList code = sweep_code(moment, &current);
    const double code_left =
        shown.tree->width ? slide->edge - code_width(slide, &code) : slide->margin;
    const bool beside =
        !shown.tree->width || slide_tree_width(slide, shown.tree) <= code_left - slide->margin;
    double height = 0;
    slide->y += GAP / 2.0;
    for (int k = 0; beside && k < code.count; k++)
        height +=
            add_code_line(slide, code.items[k], (Xy){code_left, slide->y + height}, k == current);
    if (!beside && current >= 0)
        add_code_line(slide, code.items[current] + strspn(code.items[current], " "),
                      (Xy){slide->margin, slide->y}, true);
    slide->y += beside ? 0 : ENTRY_HEIGHT + GAP;
    if (shown.tree->width)
        height = fmax(height, slide_tree_nodes(slide, shown, slide->margin,
                                               beside ? code_left : slide->edge));
    slide->y += slide_steady(slide, &slide->steady->tree_height, height);
    string_list_free(&code);
}

static void add_heading(Slide *slide, const TreeSnapshot *tree) {
    slide_heading(slide, !tree->width ? "Sweep" : tree->has_grey ? "Θ-Λ-tree" : "Θ-tree", "");
    if (tree->width)
        slide_tree_legend(slide, tree);
    else
        drawing_box(&slide->drawing, slide_key(slide, "kept"), slide->drawing.paper,
                    slide_ink(slide, ROLE_FRAME), 1);
    slide_end_heading(slide);
    slide->y += GAP / 2.0;
}

void slide_tree(Slide *slide) {
    const FigureSubject *subject = slide->subject;
    SweepMoment moment = sweep_moment(subject->analysis, subject->step, subject->cursor.lane,
                                      subject->question->sweep_event);
    if (moment.recording.events.count) {
        add_heading(slide, &moment.recording.tree);
        for (int which = 0; which < COUNT_OF(moment.recording.orders); which++)
            if (moment.recording.orders[which].key != BY_NOTHING)
                add_order(slide, &moment, which);
        add_tree_and_code(slide, &moment);
    } else {
        TreeSnapshot tree = tree_of(subject);
        add_heading(slide, &tree);
        slide->y += slide_tree_nodes(slide, (ShownTree){&tree, -1, -1}, slide->margin, slide->edge);
        tree_snapshot_free(&tree);
    }
    slide->y += GAP / 2.0;
    if (subject->pane) // else it stands under the Gantt chart
        slide_step_lines(slide, subject->cell);
    sweep_moment_free(&moment);
}
