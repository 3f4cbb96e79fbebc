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

const char *value_level(double value) {
    if (isnan(value) || value <= Z_TOLERANCE)
        return "▁";
    return value < 0.5 - Z_TOLERANCE ? "▂" : value < 1 - Z_TOLERANCE ? "▄" : "▆";
}

const char *switch_mark(const Canvas *canvas, bool on) {
    return canvas->ascii ? (on ? "+" : "-") : (on ? "●" : "○");
}

static bool is_whole(double value) {
    return fabs(value - round(value)) <= Z_TOLERANCE;
}

// In at most `room` columns. Below 10 a fraction never looks whole, which would mislead.
static void format_value(double value, int room, char *out, size_t size) {
    const int units = (int)fmin(value, 10), decimals = units ? 1 : int_min(room - 1, 2);
    const int scale = decimals == 1 ? 10 : 100;
    const int fraction = int_clamp((int)lround(fmod(value, 1) * scale), 1, scale - 1);
    if (is_whole(value) || units == 10)
        snprintf(out, size, "%.0f", fabs(round(value)));
    else if (!units)
        snprintf(out, size, ".%0*d", decimals, fraction);
    else if (room < 3)
        snprintf(out, size, "%d+", units);
    else
        snprintf(out, size, "%d.%d", units, fraction);
}

static void draw_digits(Canvas *canvas, Box box, double value, Role role) {
    char digits[32];
    format_value(value, box.width, digits, sizeof digits);
    Pen pen = pen_in(canvas, box, 0);
    pen_write_right(&pen, role, digits);
}

// A dot stands for 1, since a full block would hide the cursor.
static void draw_level(Canvas *canvas, Box box, double value, Role role) {
    if (value >= 1 - Z_TOLERANCE)
        canvas_fill(canvas, (Box){box.x, box.y, 1, 1}, "●", role);
    else
        canvas_fill(canvas, box, value_level(value), role);
}

// A blank parts the number from its mark, and the mark from the next cell's number.
static void draw_marked(Canvas *canvas, Box cell, int width, int end, double value,
                        const char *mark, Role role) {
    const bool alone = !(value > Z_TOLERANCE) || width == 1;
    const int beside = width > 5 ? end + 1 : width == 5 || width == 2 ? end : end - 1;
    const int x = alone ? int_max(cell.x, end - 1) : beside, room = x - 1 - cell.x;
    canvas_fill(canvas, (Box){x, cell.y, 1, 1}, mark, role);
    if (!alone && room >= (is_whole(value) ? 1 : 2))
        draw_digits(canvas, (Box){cell.x, cell.y, room, 1}, value, role);
    else if (!alone)
        draw_level(canvas, (Box){cell.x, cell.y, 1, 1}, value, role);
}

void draw_value(const Frame *frame, int cell, int y, double value, const char *mark, Role role) {
    const Axis *axis = &frame->layout->axis;
    const int x = axis_column(axis, cell), end = axis_mark_column(axis, cell);
    const Box box = {x, y, axis_column(axis, cell + 1) - x, 1};
    canvas_fill(frame->canvas, box, " ", role);
    if (!string_equal(mark, " "))
        draw_marked(frame->canvas, box, axis->scale.width, end, value, mark, role);
    else if (axis->scale.width < 3)
        draw_level(frame->canvas, box, value, role);
    else if (!isnan(value))
        draw_digits(frame->canvas, (Box){x, y, end - x, 1}, value, role);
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
