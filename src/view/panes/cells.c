// How one cell of a grid is drawn.
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "nooverlap/view/panes.h"

static const struct {
    Role role;
    const char *mark;
} LOOKS[CELL_LOOKS] = {
    [CELL_OUTSIDE] = {ROLE_OUTSIDE, "·"},     [CELL_SUPPORTED] = {ROLE_SUPPORTED, " "},
    [CELL_POSSIBLE] = {ROLE_POSSIBLE, "˙"},   [CELL_MISSED] = {ROLE_MISSED, "?"},
    [CELL_UNDECIDED] = {ROLE_UNDECIDED, "~"}, [CELL_PRUNED] = {ROLE_PRUNED, "×"},
    [CELL_HOLE] = {ROLE_HOLE, "○"},           [CELL_BY_RULE] = {ROLE_BY_RULE, "▪"},
    [CELL_BY_USER] = {ROLE_BY_USER, "/"},     [CELL_FIXED] = {ROLE_FIXED, "◆"},
    [CELL_FAILED] = {ROLE_FAILED, "!"},       [CELL_USED] = {ROLE_SUPPORTED, " "},
    [CELL_LOCAL] = {ROLE_LOCAL, "¬"},         [CELL_UNCHECKED] = {ROLE_POSSIBLE, "˙"},
    [CELL_BY_ORDER] = {ROLE_BY_RULE, "▫"},
};

Role cell_role(CellState state) {
    return LOOKS[state].role;
}

const char *cell_mark(CellState state) {
    return LOOKS[state].mark;
}

static CellState summary_among(const int64_t *counts, CellState end) {
    // What is rarer comes first, so that zooming out does not lose it. A column looks used only if
    // every start left in it is.
    static const CellState ORDER[] = {CELL_HOLE,      CELL_FIXED,     CELL_PRUNED,    CELL_MISSED,
                                      CELL_UNDECIDED, CELL_POSSIBLE,  CELL_UNCHECKED, CELL_LOCAL,
                                      CELL_USED,      CELL_SUPPORTED, CELL_FAILED,    CELL_BY_USER,
                                      CELL_BY_RULE,   CELL_BY_ORDER};
    for (int k = 0; k < COUNT_OF(ORDER); k++)
        if (ORDER[k] < end && counts[ORDER[k]])
            return ORDER[k];
    return CELL_OUTSIDE;
}

CellState cell_summary(const int64_t counts[CELL_STATES]) {
    return summary_among(counts, CELL_STATES);
}

CellState look_summary(const int64_t counts[CELL_LOOKS]) {
    return summary_among(counts, CELL_LOOKS);
}

static const char *shade(double value) {
    if (isnan(value) || value <= Z_TOLERANCE)
        return "▁";
    return value < 0.34 ? "░" : value < 0.67 ? "▒" : value < 1 - Z_TOLERANCE ? "▓" : "▇";
}

// In at most `room` columns. Below 10 a fraction never looks whole, which would mislead.
static void format_value(double value, int room, char *out, size_t size) {
    const int units = (int)fmin(value, 10), decimals = units ? 1 : int_min(room - 1, 2);
    const int scale = decimals == 1 ? 10 : 100;
    const int fraction = int_clamp((int)lround(fmod(value, 1) * scale), 1, scale - 1);
    if (fabs(value - round(value)) <= Z_TOLERANCE || units == 10)
        snprintf(out, size, "%.0f", fabs(round(value)));
    else if (!units)
        snprintf(out, size, ".%0*d", decimals, fraction);
    else if (room < 3)
        snprintf(out, size, "%d+", units);
    else
        snprintf(out, size, "%d.%d", units, fraction);
}

// In digits where they fit before the column `right`, and else as a shade.
static void draw_number(Canvas *canvas, Box box, int right, double value, Role role) {
    const bool whole = fabs(value - round(value)) <= Z_TOLERANCE && value < 9.5;
    char digits[32];
    if (right - box.x < 2 && !(whole && box.width == 2)) {
        canvas_fill(canvas, (Box){box.x, box.y, right - box.x, 1}, shade(value), role);
        return;
    }
    format_value(value, right - box.x, digits, sizeof digits);
    Pen pen = {canvas, box.x, box.y, right};
    pen_write_right(&pen, role, digits);
}

void draw_value(const Frame *frame, int cell, int y, double value, const char *mark, Role role) {
    const Axis *axis = &frame->layout->axis;
    const Box box = {axis->x + cell * axis->scale.width, y, axis->scale.width, 1};
    const int mark_x = axis_mark_column(axis, cell);
    const bool marked = !string_equal(mark, " ");
    canvas_fill(frame->canvas, box, " ", role);
    if (!isnan(value)) // in a narrow cell with no mark, a fraction takes the mark's column
        draw_number(frame->canvas, box,
                    mark_x +
                        (!marked && (box.width == 1 ||
                                     (box.width == 2 && fabs(value - round(value)) > Z_TOLERANCE))),
                    value, role);
    else if (!marked && box.width < 3)
        canvas_fill(frame->canvas, box, shade(value), role);
    // A mark with no value beside it stands where the value's last digit would.
    if (marked)
        canvas_fill(frame->canvas, (Box){mark_x - (isnan(value) && box.width > 1), y, 1, 1}, mark,
                    role);
}

bool is_marked(const Frame *frame, VariableKind grid, int task, Range times) {
    const Explanation *note = frame->screen->note;
    const int selected = frame->viewport->selected;
    if (!note || selected < 1 || selected > note->lines.count)
        return false;
    VEC_EACH (const Spot, spot, note->lines.items[selected - 1].spots)
        if (spot->grid == grid && spot->task == task && spot->t >= times.first &&
            spot->t <= times.last)
            return true;
    return false;
}

int *point_rows(const Frame *frame) {
    const Layout *layout = frame->layout;
    const Problem *posed = frame->screen->analysis->posed;
    const bool on_resource = frame->screen->workspace->cursor.lane < posed->resources.count;
    int *rows = NEW(int, layout->rows), index = 0;
    for (int k = 0; k < layout->top + layout->rows; k++) {
        const bool occupies = on_resource && posed->p[layout->lane.tasks[k]] > 0;
        if (k >= layout->top)
            rows[k - layout->top] = occupies ? index : -1;
        index += occupies;
    }
    return rows;
}
