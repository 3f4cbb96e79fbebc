#include "nooverlap/view/axis.h"

enum { WIDEST = 24 };

static Time length_of(Range range) {
    return time_max(1, range.last - range.first + 1);
}

static Time divide_up(Time a, Time b) {
    return (a + b - 1) / b;
}

Scale scale_to_fit(Range extent, int room) {
    const Time length = length_of(extent);
    room = int_max(room, 1);
    if (length > room)
        return (Scale){1, divide_up(length, room)};
    return (Scale){int_min(WIDEST, room / (int)length), 1};
}

// 1, 2, 5, 10, 20, 50 and so on.
static Time next_round(Time round) {
    Time power = 1;
    while (round / power >= 10)
        power *= 10;
    return round == 2 * power ? 5 * power : 2 * round;
}

Time round_at_least(Time least) {
    Time round = 1;
    while (round < least)
        round = next_round(round);
    return round;
}

Scale scale_zoomed(const Axis *axis, int direction) {
    const Scale now = axis->scale, fit = scale_to_fit(axis->extent, axis->room);
    if (direction > 0 && now.span == 1)
        return (Scale){int_min(WIDEST, now.width < 4 ? (now.width < 2 ? 2 : 4) : now.width + 2), 1};
    if (direction > 0) {
        Time span = 1;
        while (3 * next_round(span) <= 2 * now.span)
            span = next_round(span);
        return (Scale){1, span};
    }
    const Scale out = now.width > 1 ? (Scale){now.width > 4 ? 4 : now.width / 2, 1}
                                    : (Scale){1, round_at_least(now.span + 1)};
    return out.width <= fit.width && 3 * out.span > 2 * fit.span ? (Scale){0} : out;
}

Axis axis_new(Range extent, Scale scale, int x, int room, Time left, Time focus) {
    if (!scale.width)
        scale = scale_to_fit(extent, room);
    const Time all = divide_up(length_of(extent), scale.span);
    const Time cells = time_clamp(room / scale.width, 1, all),
               margin = time_min(2, (cells - 1) / 2);
    const Time at = (time_clamp(focus, extent.first, extent.last) - extent.first) / scale.span;
    Time first = (left - extent.first) / scale.span;
    if (at < first - cells || at > first + 2 * cells) // a jump lands in the middle
        first = at - cells / 2;
    first = time_clamp(time_clamp(first, at + margin + 1 - cells, at - margin), 0, all - cells);
    return (Axis){extent, scale, extent.first + first * scale.span, x, (int)cells, room, 0};
}

Axis axis_whole(const Axis *axis) {
    return axis_new(axis->extent, (Scale){0}, axis->x, axis->room, 0, axis->extent.first);
}

void axis_stretch(Axis *axis) {
    const int left_over = axis->room - axis->cells * axis->scale.width;
    if (6 * left_over > axis->room && left_over <= axis->cells)
        axis->spare = left_over;
}

int axis_column(const Axis *axis, int cell) {
    return axis->x + cell * axis->scale.width +
           (axis->spare ? cell * axis->spare / axis->cells : 0);
}

int axis_cell_in(const Axis *axis, int x) {
    int cell = 0;
    while (cell + 1 < axis->cells && axis_column(axis, cell + 1) <= x)
        cell++;
    return cell;
}

Range axis_times(const Axis *axis, int cell) {
    const Time first = axis->left + cell * axis->scale.span;
    return (Range){first, first + axis->scale.span - 1};
}

int axis_cell(const Axis *axis, Time t) {
    return t < axis->left ? -1 : (int)time_min((t - axis->left) / axis->scale.span, axis->cells);
}

bool axis_shows_all(const Axis *axis) {
    return axis->cells * axis->scale.span >= length_of(axis->extent);
}

int axis_end(const Axis *axis) {
    return axis_column(axis, axis->cells);
}

Box axis_box(const Axis *axis, Range times, int y) {
    const int first = int_max(0, axis_cell(axis, times.first));
    const int last = int_min(axis->cells - 1, axis_cell(axis, times.last));
    const int cells = times.first <= times.last ? int_max(0, last - first + 1) : 0;
    const int x = axis_column(axis, first);
    return (Box){x, y, axis_column(axis, first + cells) - x, 1};
}

int axis_mark_column(const Axis *axis, int cell) {
    const int width = axis->scale.width;
    return axis_column(axis, cell) + (width < 5 ? width - 1 : (width + 1) / 2);
}

Time first_tick(Time from, Time every) {
    return from + (every - from % every) % every;
}

int time_digits(Time t) {
    int digits = 1 + (t < 0);
    while (t /= 10)
        digits++;
    return digits;
}

void axis_draw(Canvas *canvas, const Axis *axis, int y, Time cursor) {
    const Scale scale = axis->scale;
    const Time last = axis_times(axis, axis->cells - 1).last;
    const int longest = int_max(time_digits(axis->left), time_digits(last));
    const bool boxed = longest < axis_mark_column(axis, 0) - axis->x + 1; // each cell has its time
    const Time every =
        boxed ? 1 : round_at_least(divide_up((longest + 2) * scale.span, scale.width));
    canvas_fill(canvas, (Box){axis->x, y, axis_end(axis) - axis->x, 1}, " ", ROLE_QUIET);
    for (Time t = first_tick(axis->left, every); t <= last; t += every) {
        const int cell = axis_cell(axis, t);
        const int x =
            boxed ? axis_mark_column(axis, cell) - time_digits(t) : axis_column(axis, cell);
        Pen pen = {canvas, x, y, axis_end(axis)};
        if (x + time_digits(t) <= pen.right)
            pen_writef(&pen, t == cursor ? ROLE_KEY : ROLE_QUIET, "%" PRItime, t);
    }
}
