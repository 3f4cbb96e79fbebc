// The figure's chart of all machines: a schedule of the whole shop, a colour a job.
#include <math.h>

#include "view/export/figure_panes.h"

enum { MOST_MACHINES = 20, MOST_MACHINES_SMALL = 15, SLIVER = 4 };

// Jobs share colours from the eleventh on, so a bar carries its job's number where it fits. A task
// of no job carries its name.
static void add_operation(Slide *slide, Rect span, int task) {
    const Task *shown = &slide->subject->analysis->state.instance->tasks.items[task];
    const int job = shown->job;
    const Role role = ROLE_JOB_1 + (job < 0 ? task : job) % JOB_ROLES;
    const Font font = slide_row_font(slide, role, ANCHOR_MIDDLE);
    const double room = span.right - span.left;
    if (room > SLIVER)
        span = (Rect){span.left + 0.5, span.top, span.right - 0.5, span.bottom};
    drawing_rect(&slide->drawing, span, slide_fill(slide, role), FILLED);
    char *name = string_format("J%d", job + 1);
    const char *label =
        job < 0 ? shown->name : name + (drawing_text_width(&slide->drawing, font, name) + 2 > room);
    if (drawing_text_width(&slide->drawing, font, label) + 1 <= room)
        drawing_label(&slide->drawing, rect_centre(span), font, INFINITY, label);
    free(name);
}

// Of very thin bars at nearly the same place, only one is drawn.
static void add_machine(Slide *slide, int row, int resource) {
    const FigureSubject *subject = slide->subject;
    const Instance *instance = subject->analysis->state.instance;
    bool taken[SLIDE_WIDTH / 2] = {0};
    slide_name_row(slide, row, resource == subject->cursor.lane ? ROLE_FIGURE : ROLE_TEXT,
                   instance->resources.items[resource].name);
    VEC_EACH (const int, i, subject->analysis->posed->resources.items[resource]) {
        const Task *task = &instance->tasks.items[*i];
        const Time start = subject->shop->scene.bars.items[*i].start;
        const Rect span = slide_span(slide, row, (Range){start, start + task->p - 1}, 0.88);
        bool *place = &taken[(int)span.left / 2];
        if (!*place || span.right - span.left > SLIVER)
            add_operation(slide, span, *i);
        *place = true;
    }
}

static const char *verdict(const Slide *slide) {
    return text_string(&slide->subject->shop->lines.items[0].text);
}

static void add_heading(Slide *slide, int first, int rows, int count) {
    Text heading = {0};
    text_add(&heading, "Machines");
    if (rows < count)
        text_addf(&heading, " %d to %d of %d", first + 1, first + rows, count);
    slide_heading(slide, text_string(&heading), slide->subject->small ? "" : verdict(slide));
    text_free(&heading);
}

void slide_machines(Slide *slide) {
    const FigureSubject *subject = slide->subject;
    const int count = subject->analysis->posed->resources.count;
    const int rows = int_min(count, subject->small ? MOST_MACHINES_SMALL : MOST_MACHINES);
    const int first = int_clamp(subject->cursor.lane - rows / 2, 0, count - rows);
    if (!subject->shop->scene.is_schedule) {
        slide_heading(slide, "Machines", "");
        slide_say(slide, verdict(slide));
        return;
    }
    if (!subject->small)
        slide->row_height = fmin(slide->row_height, subject->pane ? 30 : 20);
    else if (rows < count)
        error_at(&slide->left_out, 0, "only %d of the %d machines fit on a slide", rows, count);
    add_heading(slide, first, rows, count);
    slide_axis(slide, false, rows, "");
    for (int row = 0; row < rows; row++)
        add_machine(slide, row, first + row);
    slide->y += rows * slide->row_height;
    if (subject->small) {
        slide->y += SLIVER;
        slide_lines(slide, subject->shop);
    }
}
