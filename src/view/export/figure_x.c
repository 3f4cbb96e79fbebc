// The figure's x grid, with s below it.
#include "view/export/figure_grid.h"
#include "view/export/figure_panes.h"

enum { S_ROW = -1, S_GAP = 3 }; // S_ROW stands for s where a task's index in M1 is expected

// In the order of painting.
typedef enum { SHADE_ZERO, SHADE_LOW, SHADE_HIGH, SHADE_ONE, SHADE_OVERLAP, SHADE_COUNT } Shade;

// A tint is a share of the colour of 1. The theme's own are so close that a projector merges them.
static const struct {
    Role role;
    double tint;
    const char *meaning;
} SHADES[SHADE_COUNT] = {
    {ROLE_X_ZERO, 0, "0"}, {ROLE_X_LOW, 0.24, "below 0.5"}, {ROLE_X_HIGH, 0.52, "0.5 or more"},
    {ROLE_X_ONE, 0, "1"},  {ROLE_OVERLAP, 0, "s above 0"},
};

static Rgb shade_fill(const Slide *slide, Shade shade) {
    if (SHADES[shade].tint == 0)
        return slide_fill(slide, SHADES[shade].role);
    return rgb_mix(slide_fill(slide, ROLE_X_ONE), slide->drawing.paper, SHADES[shade].tint);
}

static double value_at(const Slide *slide, int i, Time t) {
    const Point *point = slide->subject->solution->point;
    return point_tidy(i == S_ROW ? point_s(point, t) : point_x(point, i, t));
}

static Shade shade_at(const Slide *slide, int i, Time t) {
    const double value = value_at(slide, i, t);
    if (value == 0)
        return SHADE_ZERO;
    if (i == S_ROW)
        return SHADE_OVERLAP;
    return value < 0.5 - POINT_NOISE ? SHADE_LOW : value < 1 ? SHADE_HIGH : SHADE_ONE;
}

static unsigned shades_among(const Slide *slide, int i, Range times) {
    const Point *point = slide->subject->solution->point;
    const Range own = i == S_ROW ? point->extent : (Range){point->est[i], point->lct[i] - 1};
    unsigned shades = 0;
    for (Time t = time_max(times.first, own.first); t <= time_min(times.last, own.last); t++)
        shades |= 1U << shade_at(slide, i, t);
    return shades;
}

static void add_run(Slide *slide, int row, int i, Range run, Shade shade) {
    drawing_rect(&slide->drawing, slide_span(slide, row, run, CELL_SHARE), shade_fill(slide, shade),
                 FILLED);
    for (Time t = run.first; slide_has_values(slide) && t <= run.last; t++)
        slide_value(slide, rect_centre(slide_span(slide, row, (Range){t, t}, 1)),
                    slide_value_font(slide, SHADES[shade].role), value_at(slide, i, t));
}

static void add_row(Slide *slide, int row, int i) {
    for (Shade shade = 0; shade < SHADE_COUNT; shade++) {
        Domain runs = slide_runs(slide, shades_among, i, (int)shade);
        VEC_EACH (const Range, run, runs)
            add_run(slide, row, i, *run, shade);
        domain_free(&runs);
    }
}

static void add_legend(Slide *slide) {
    unsigned present = shades_among(slide, S_ROW, slide->times);
    for (int row = 0; row < slide->rows; row++) {
        const int i = slide_index_in_m1(slide, slide->tasks[row]);
        present |= i < 0 ? 0 : shades_among(slide, i, slide->times);
    }
    for (Shade shade = 0; shade < SHADE_COUNT; shade++)
        if (present >> shade & 1)
            drawing_rect(&slide->drawing, slide_key(slide, SHADES[shade].meaning),
                         shade_fill(slide, shade), FILLED);
}

static void say_why_not(Slide *slide) {
    const M1Solution *solution = slide->subject->solution;
    Text why = {0};
    if (solution->status >= M1_REFUSED) {
        text_add(&why, "The LP is off: ");
        error_describe(&solution->error, &why);
    } else if (solution->status == M1_INFEASIBLE) {
        text_add(&why, "The LP is infeasible, so x and y have no values.");
    } else {
        text_add(&why, solution->point ? "No task here occupies a resource, so the LP is empty."
                                       : "A limit ended the work before the LP was solved.");
    }
    slide_say(slide, text_string(&why));
    text_free(&why);
}

static void add_heading(Slide *slide) {
    const M1Solution *solution = slide->subject->solution;
    const Scene *of_panel = &slide->subject->note->scene;
    const Scene *scene = solution == of_panel->solution ? of_panel : &slide->subject->cell->scene;
    const bool unproved = solution->point && solution->status != M1_OPTIMAL;
    Text remark = {0};
    text_addf(&remark, "runs at t, in %s",
              unproved ? "the best point found" : "one optimum of the LP");
    if (solution == scene->solution && scene->forced)
        text_addf(&remark, " with %s at %" PRItime,
                  task_name(slide->subject->analysis, scene->forced - 1), scene->forced_start);
    slide_heading(slide, "x", text_string(&remark));
    text_free(&remark);
}

void slide_x_grid(Slide *slide) {
    const M1Solution *solution = slide->subject->solution;
    add_heading(slide);
    if (!solution->point || !solution->point->n) {
        say_why_not(slide);
        return;
    }
    add_legend(slide);
    slide_axis(slide, true, slide->rows + 1, "");
    slide_name_tasks(slide);
    for (int row = 0; row < slide->rows; row++) {
        const int i = slide_index_in_m1(slide, slide->tasks[row]);
        if (i >= 0)
            add_row(slide, row, i);
    }
    slide->y += S_GAP;
    slide_name_row(slide, slide->rows, ROLE_HEADING, "s");
    slide_note_row(slide, slide->rows, "overlap");
    add_row(slide, slide->rows, S_ROW);
    slide->y -= S_GAP;
    slide_end_grid(slide, (slide->rows + 1) * slide->row_height + S_GAP);
}
