// A bar is a frame on its job's colour, so that it shows, and ends, where there is no colour too.
#include "nooverlap/view/machines.h"

#include <math.h>

#include "nooverlap/view/axis.h"
#include "nooverlap/view/glyphs.h"

enum {
    AXIS_ROWS = 2,
    TALLEST_BAR = 5,
    MOST_LEGEND_ROWS = 3,
    MOST_TALL_MACHINES = 12,
    LONGEST_NAME = 16
};

// Where time lies on the canvas.
typedef struct {
    Time origin, makespan;
    int x, width;
    double columns_a_step;
} Ruler;

static const Task *task_of(const MachineChart *chart, int task) {
    return &chart->instance->tasks.items[task];
}

static Time end_of(const MachineChart *chart, int task) {
    return chart->starts[task] + task_of(chart, task)->p;
}

// Time starts at 0, unless that would waste most of the chart or hide a task.
static Ruler ruler_of(const MachineChart *chart, int x, int width) {
    const int n = chart->instance->tasks.count;
    Ruler ruler = {n ? TIME_INFINITY : 0, n ? -TIME_INFINITY : 0, x, int_max(width, 0), 0};
    for (int i = 0; i < n; i++) {
        ruler.origin = time_min(ruler.origin, chart->starts[i]);
        ruler.makespan = time_max(ruler.makespan, end_of(chart, i));
    }
    if (ruler.origin > 0 && ruler.origin <= ruler.makespan / 3)
        ruler.origin = 0;
    ruler.columns_a_step = ruler.width / (double)time_max(1, ruler.makespan - ruler.origin);
    if (ruler.columns_a_step >= 3) // equal durations then look equal
        ruler.columns_a_step = floor(ruler.columns_a_step);
    return ruler;
}

// From 0 to the ruler's width, both included.
static int column_of(const Ruler *ruler, Time t) {
    return (int)lround((double)(t - ruler->origin) * ruler->columns_a_step);
}

static int names_width(const MachineChart *chart, int width) {
    int widest = 0;
    VEC_EACH (const Resource, resource, chart->instance->resources)
        widest = int_max(widest, glyphs_width(resource->name, false));
    return int_min(int_min(widest, LONGEST_NAME) + 2, width / 4);
}

// Leaves room for each tick's number.
static Time tick_step(const Ruler *ruler) {
    const int room = int_max(time_digits(ruler->origin), time_digits(ruler->makespan)) + 4;
    return round_at_least((Time)ceil(room / ruler->columns_a_step));
}

// The numbers, and under them the line, if the box has a row for it.
static void draw_axis(Canvas *canvas, Box box, const Ruler *ruler, const MachineChart *chart) {
    const int lines = box.height - 1, last = ruler->width - 1;
    canvas_fill(canvas, (Box){ruler->x, box.y + 1, column_of(ruler, ruler->makespan), lines}, "─",
                ROLE_FRAME);
    const Time step = tick_step(ruler);
    const Time first = first_tick(ruler->origin, step);
    for (Time t = first; t <= ruler->makespan && column_of(ruler, t) <= last; t += step) {
        Pen pen = pen_in(canvas, box, 0);
        pen.x = ruler->x + column_of(ruler, t);
        canvas_fill(canvas, (Box){pen.x, box.y + 1, 1, lines}, "┬", ROLE_FRAME);
        if (pen.x + time_digits(t) <= pen.right)
            pen_writef(&pen, ROLE_QUIET, "%" PRItime, t);
    }
    if (chart->focus >= 0) {
        const int x = ruler->x + int_min(column_of(ruler, chart->starts[chart->focus]), last);
        canvas_fill(canvas, (Box){x, box.y + 1, 1, lines}, "▼", ROLE_HEADING);
    }
}

static Role role_of_colour(int colour) {
    return ROLE_JOB_1 + colour % JOB_ROLES;
}

// The longest of "J3.2", "J3" and "3" that fits. Outside a shop it is the name, cut if need be.
static void write_label(Pen pen, Role role, const Task *task) {
    const int room = pen.right - pen.x, digits = time_digits(task->job + 1);
    if (glyphs_width(task->name, pen.canvas->ascii) <= room || (task->job < 0 && room > 1))
        pen_write(&pen, role, task->name);
    else if (task->job >= 0 && digits <= room)
        pen_writef(&pen, role, "%s%d", digits < room ? "J" : "", task->job + 1);
}

typedef enum { EDGE_LONE, EDGE_TOP, EDGE_SIDES, EDGE_BOTTOM, EDGES } Edge;

static Edge edge_of(int row, int height, bool ascii) {
    if (height == 1 || ascii) // there all corners look alike, and brackets part neighbours better
        return EDGE_LONE;
    return row == 0 ? EDGE_TOP : row + 1 < height ? EDGE_SIDES : EDGE_BOTTOM;
}

static void draw_bar(Canvas *canvas, Box bar, const MachineChart *chart, int i) {
    // The left end, the middle and the right end; then the same for the focus.
    static const char *const FRAMES[2][EDGES][3] = {
        {{"[", "─", "]"}, {"┌", "─", "┐"}, {"│", " ", "│"}, {"└", "─", "┘"}},
        {{"«", "━", "»"}, {"┏", "━", "┓"}, {"┃", " ", "┃"}, {"┗", "━", "┛"}},
    };
    const Task *task = task_of(chart, i);
    const bool focused = i == chart->focus;
    const Role role = role_of_colour(task->job < 0 ? i : task->job);
    for (int row = 0; row < bar.height; row++) {
        const char *const *frame = FRAMES[focused][edge_of(row, bar.height, canvas->ascii)];
        const int y = bar.y + row;
        canvas_fill(canvas, (Box){bar.x, y, bar.width, 1}, frame[1], role);
        canvas_fill(canvas, (Box){bar.x, y, 1, 1}, frame[0], role);
        canvas_fill(canvas, (Box){bar.x + bar.width - 1, y, 1, 1}, frame[2], role);
    }
    if (bar.width == 1)
        canvas_fill(canvas, bar, focused ? "◆" : "│", role);
    // A narrow bar gives up its right end for its label, and a tall sliver its only column.
    const int left = bar.width > 1 || bar.height == 1;
    const int room = bar.width - left - (bar.width > 1 + time_digits(task->job + 1));
    const Box label = {bar.x + left, bar.y + (bar.height - 1) / 2, room, 1};
    write_label(pen_in(canvas, label, 0), role, task);
}

// Gives each column to a task, or -1. One that is too short for a column of its own takes a free
// one, or one that its neighbour can spare. The caller frees the array.
static int *column_owners(const MachineChart *chart, const Ruler *ruler, const IntList *tasks) {
    int *owners = NEW(int, ruler->width + 1);
    for (int x = 0; x <= ruler->width; x++)
        owners[x] = -1;
    VEC_EACH (const int, task, *tasks) {
        const int end = column_of(ruler, end_of(chart, *task));
        for (int x = column_of(ruler, chart->starts[*task]); x < end; x++)
            owners[x] = *task;
    }
    VEC_EACH (const int, task, *tasks) {
        const int x = int_min(column_of(ruler, chart->starts[*task]), ruler->width - 1);
        const bool is_spare = owners[x] < 0 || owners[x] == owners[x + 1];
        if (task_of(chart, *task)->p > 0 && (is_spare || *task == chart->focus) &&
            column_of(ruler, end_of(chart, *task)) == column_of(ruler, chart->starts[*task]))
            owners[x] = *task;
    }
    return owners;
}

static void draw_machine(Canvas *canvas, Box box, const Ruler *ruler, const MachineChart *chart,
                         const Resource *resource) {
    Pen pen = pen_in(canvas, (Box){box.x + 1, box.y, ruler->x - box.x - 2, box.height},
                     (box.height - 1) / 2);
    pen_write(&pen, ROLE_HEADING, resource->name);
    int *owners = column_owners(chart, ruler, &resource->tasks);
    for (int x = 0, end = 0; x < ruler->width; x = end) {
        while (end < ruler->width && owners[end] == owners[x])
            end++;
        if (owners[x] >= 0)
            draw_bar(canvas, (Box){ruler->x + x, box.y, end - x, box.height}, chart, owners[x]);
    }
    free(owners);
}

// Lays out a chip a colour, on at most the box's rows, and gives the rows used. With no canvas it
// only measures.
static int lay_chips(Canvas *canvas, Box box, const MachineChart *chart) {
    const Instance *instance = chart->instance;
    const int count = instance->job_count ? instance->job_count : instance->tasks.count;
    int row = 0, x = 1, k = 0;
    for (; k < count && box.height > 0; k++) {
        char *chip = instance->job_count ? string_format("[J%d]", k + 1)
                                         : string_format("[%s]", task_of(chart, k)->name);
        const int width = int_min(glyphs_width(chip, false), LONGEST_NAME);
        const bool wraps = x + width + 2 > box.width, fits = !wraps || row + 1 < box.height;
        if (wraps && fits) {
            row++;
            x = 1;
        }
        if (canvas) {
            const Box place = {box.x + x, box.y + row, int_min(width, box.width - x), 1};
            Pen pen = pen_in(canvas, place, 0);
            pen_write(&pen, fits ? role_of_colour(k) : ROLE_QUIET, fits ? chip : "…");
        }
        free(chip);
        if (!fits)
            break;
        x += width + 1;
    }
    return k ? row + 1 : 0;
}

static void write_summary(Pen pen, const Ruler *ruler, const MachineChart *chart, int above,
                          int below) {
    pen_write(&pen, ROLE_TEXT, " makespan ");
    pen_writef(&pen, ROLE_FIGURE, "%" PRItime, ruler->makespan);
    if (chart->focus >= 0)
        pen_writef(&pen, ROLE_TEXT, "   ▼ %s from %" PRItime " to %" PRItime,
                   task_of(chart, chart->focus)->name, chart->starts[chart->focus],
                   end_of(chart, chart->focus));
    if (above)
        pen_writef(&pen, ROLE_QUIET, "   ↑ %d more", above);
    if (below)
        pen_writef(&pen, ROLE_QUIET, "   ↓ %d more", below);
}

int machines_height(const MachineChart *chart, int width) {
    const int machines = chart->instance->resources.count;
    return AXIS_ROWS + machines * (machines <= MOST_TALL_MACHINES ? 2 : 1) + 1 +
           lay_chips(NULL, (Box){0, 0, width, MOST_LEGEND_ROWS}, chart);
}

// In a low box the legend is dropped first, then the axis's line, and then the machines scroll.
static int axis_rows(int machines, int height) {
    return height <= 2 ? 0 : height > machines + AXIS_ROWS ? AXIS_ROWS : 1;
}

int machines_hidden(int machines, int height) {
    return int_max(0, machines - int_max(1, height - axis_rows(machines, height) - 1));
}

// Where the parts of the chart lie in a box.
typedef struct {
    Ruler ruler;
    Box axis, bars, rest;
    int first, shown, rows; // the machines drawn, and the rows of each
} ChartPlan;

static ChartPlan plan_of(const MachineChart *chart, Box box) {
    const int machines = chart->instance->resources.count, margin = names_width(chart, box.width);
    ChartPlan plan = {.ruler = ruler_of(chart, box.x + margin, box.width - margin - 1),
                      .shown = machines - machines_hidden(machines, box.height)};
    plan.axis = box_take_top(&box, axis_rows(machines, box.height));
    const int room = int_max(1, box.height - 1);
    const int tall = int_min(TALLEST_BAR, (room - MOST_LEGEND_ROWS - 2) / int_max(1, machines));
    plan.rows = tall > 2 ? tall : 2 * machines < room ? 2 : 1;
    plan.first = int_clamp(chart->first_resource, 0, machines - plan.shown);
    plan.bars = box_take_top(&box, plan.shown * plan.rows);
    plan.rest = box;
    return plan;
}

void draw_machines(Canvas *canvas, Box box, const MachineChart *chart) {
    ChartPlan plan = plan_of(chart, box);
    const Instance *instance = chart->instance;
    if (plan.ruler.width < 1 || box.height < 1)
        return;
    if (plan.axis.height)
        draw_axis(canvas, plan.axis, &plan.ruler, chart);
    for (int r = plan.first; r < plan.first + plan.shown; r++)
        draw_machine(canvas, box_take_top(&plan.bars, plan.rows), &plan.ruler, chart,
                     &instance->resources.items[r]);
    write_summary(pen_in(canvas, box_take_top(&plan.rest, 1), 0), &plan.ruler, chart, plan.first,
                  instance->resources.count - plan.shown - plan.first);
    lay_chips(canvas, box_take_top(&plan.rest, MOST_LEGEND_ROWS), chart);
}

int machines_task_at(const MachineChart *chart, Box box, int x, int y) {
    const ChartPlan plan = plan_of(chart, box);
    const int column = x - plan.ruler.x;
    if (!box_holds(plan.bars, x, y) || column < 0 || column >= plan.ruler.width)
        return -1;
    const int machine = plan.first + (y - plan.bars.y) / plan.rows;
    int *owners =
        column_owners(chart, &plan.ruler, &chart->instance->resources.items[machine].tasks);
    const int task = owners[column];
    free(owners);
    return task;
}
