#include "view/export/handout_picture.h"

enum { MOST_WIDE_STEPS = 42, TICK = 5 };

SketchRow *handout_rows(const HandoutItem *item, bool key) {
    const Unary *given = &item->exercise->specimen;
    SketchRow *rows = NEW(SketchRow, given->n);
    for (int i = 0; i < given->n; i++) {
        SketchRow *row = &rows[i];
        *row = (SketchRow){task_name(item->weak, i), given->p[i],
                           .window = {unary_est(given, i), unary_lct(given, i) - 1}};
        if (!key)
            continue;
        const Domain *left = &item->strong->marks.left[i];
        row->placed = item->schedule;
        row->start = item->schedule ? item->schedule[i] : 0;
        row->focus = i == item->exercise->task;
        if (item->strong->failure)
            continue;
        row->kept = (Range){domain_est(left), domain_lst(left) + row->p - 1};
        row->narrowed = row->kept.first > row->window.first || row->kept.last < row->window.last;
    }
    return rows;
}

static bool covers(Range range, Time t) {
    return range.first <= t && t <= range.last;
}

// Column x is the boundary of time x / scale where that is whole, and else lies within that step.
static char glyph_at(const SketchRow *row, Time x, int scale) {
    const Range window = row->narrowed ? row->kept : row->window;
    if (x == window.first * scale || x == (window.last + 1) * scale)
        return x == window.first * scale ? '[' : ']';
    if (row->placed && covers((Range){row->start * scale, (row->start + row->p) * scale - 1}, x))
        return '#';
    if (covers((Range){window.first * scale, (window.last + 1) * scale}, x))
        return x % scale || scale == 1 ? '-' : '+';
    return covers((Range){row->window.first * scale, (row->window.last + 1) * scale}, x) ? 'x'
                                                                                         : ' ';
}

static Time end_of(const SketchRow *row) {
    return time_max(row->window.last + 1, row->placed ? row->start + row->p : 0);
}

void handout_draw(const HandoutItem *item, bool key, const char *margin, Text *out) {
    const int count = item->instance->tasks.count;
    SketchRow *rows = handout_rows(item, key);
    Time end = 0;
    for (int i = 0; i < count; i++)
        end = time_max(end, end_of(&rows[i]));
    const int scale = end <= MOST_WIDE_STEPS ? 2 : 1;
    text_addf(out, "%s   0", margin);
    for (Time t = TICK; t <= end; t += TICK)
        text_addf(out, "%*" PRItime, TICK * scale, t);
    for (const SketchRow *row = rows; row < rows + count; row++) {
        text_addf(out, "\n%s%-3s", margin, row->name);
        for (Time x = 0; x <= end_of(row) * scale; x++)
            text_addf(out, "%c", glyph_at(row, x, scale));
    }
    text_add(out, "\n");
    free(rows);
}
