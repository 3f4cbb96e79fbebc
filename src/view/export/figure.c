// The figure's title, and the order of its panes.
#include <math.h>

#include "nooverlap/explore/figures.h"
#include "view/export/figure_slide.h"

enum { TITLE_SIZE = 24, TITLE_HEIGHT = 32, FIGURE_SIZE = 18, LEAST_TITLE = 200, FIGURE_GAP = 22 };

static const char *const FIGURES[] = {"zLP", "zNE", "db", "dr"};

enum { FIRST_OF_DOMAINS = 2 }; // in FIGURES

static bool is_bad(const FigureSubject *subject, int figure) {
    const Analysis *analysis = subject->analysis;
    if (figure >= FIRST_OF_DOMAINS)
        return subject->marks->failed;
    const M1Solution *solution = figure ? analysis->integer : analysis->relaxed;
    return solution->status == M1_INFEASIBLE || solution->lower > Z_TOLERANCE;
}

// Sets the figures against the right margin, and gives the x at which they begin.
static double add_figures(Slide *slide) {
    const Analysis *analysis = slide->subject->analysis;
    double x = SLIDE_WIDTH - SLIDE_MARGIN;
    for (int k = COUNT_OF(FIGURES) - 1; k >= (slide->subject->stepping ? FIRST_OF_DOMAINS : 0);
         k--) {
        Text figure = {0};
        Error none = {0};
        text_addf(&figure, "%s = ", FIGURES[k]);
        figure_spell(analysis->state.instance, analysis, slide->subject->marks, FIGURES[k], &figure,
                     &none);
        const Role role = is_bad(slide->subject, k) ? ROLE_BAD : ROLE_FIGURE;
        x -= FIGURE_GAP + drawing_label(&slide->drawing, (Xy){x, slide->y + TITLE_HEIGHT / 2.0 + 2},
                                        slide_font(slide, role, FIGURE_SIZE, ANCHOR_END), INFINITY,
                                        text_string(&figure));
        text_free(&figure);
    }
    return x;
}

static void add_title(Slide *slide) {
    const FigureSubject *subject = slide->subject;
    const Instance *instance = subject->analysis->state.instance;
    Text title = {0};
    text_add(&title, instance->name);
    if (instance->resources.count > 1 || subject->cursor.lane > 0)
        text_addf(&title, ", %s", subject->lane.name);
    double room = add_figures(slide) - SLIDE_MARGIN;
    if (room < LEAST_TITLE) {
        slide->y += TITLE_HEIGHT;
        room = SLIDE_ROOM;
    }
    drawing_label(&slide->drawing, (Xy){SLIDE_MARGIN, slide->y + TITLE_HEIGHT / 2.0},
                  slide_font(slide, ROLE_HEADING, TITLE_SIZE, ANCHOR_START), room,
                  text_string(&title));
    slide->y += TITLE_HEIGHT;
    text_free(&title);
}

static void add_settings(Slide *slide) {
    const Lane lane = slide->subject->lane;
    Text line = {0};
    if (slide->rows < lane.count) {
        const int first = (int)(slide->tasks - lane.tasks) + 1;
        text_addf(&line, "tasks %d to %d of %d; ", first, first + slide->rows - 1, lane.count);
    }
    text_add(&line, slide->subject->settings);
    slide->y += 4 + drawing_paragraph(&slide->drawing, (Xy){SLIDE_MARGIN, slide->y},
                                      slide_font(slide, ROLE_QUIET, SLIDE_TEXT, ANCHOR_START),
                                      SLIDE_ROOM, 3, text_string(&line));
    drawing_line(&slide->drawing, (Xy){SLIDE_MARGIN, slide->y},
                 (Xy){SLIDE_WIDTH - SLIDE_MARGIN, slide->y}, slide_ink(slide, ROLE_FRAME), 1);
    text_free(&line);
}

void figure_write(const FigureSubject *subject, const Medium *medium, Text *out) {
    Slide slide = slide_new(subject, medium);
    slide.y = SLIDE_MARGIN / 2.0;
    add_title(&slide);
    add_settings(&slide);
    slide_gantt(&slide);
    if (slide.rows && subject->solution)
        slide_x_grid(&slide);
    if (slide.rows)
        slide_y_grid(&slide);
    if (subject->shop)
        slide_machines(&slide);
    slide.drawing.height = ceil(slide.y + SLIDE_MARGIN * 0.75);
    medium->write(&slide.drawing, out);
    drawing_free(&slide.drawing);
}
