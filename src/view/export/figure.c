// The figure's title, its panes in order, and its pages.
#include <math.h>

#include "nooverlap/explore/figures.h"
#include "view/export/figure_panes.h"

enum { TITLE_SIZE = 24, TITLE_HEIGHT = 32, FIGURE_SIZE = 18, LEAST_TITLE = 200, FIGURE_GAP = 22 };
enum { TALLEST_ROW = 40, FOOT = 15, FOOT_SMALL = 4 };

static const char *const FIGURES[] = {"zLP", "zNE", "db", "dr"};

enum { FIRST_OF_DOMAINS = 2 }; // in FIGURES

static bool is_bad(const FigureSubject *subject, int figure) {
    const Analysis *analysis = subject->analysis;
    if (figure >= FIRST_OF_DOMAINS)
        return subject->marks->failed;
    const M1Solution *solution = figure ? analysis->integer : analysis->relaxed;
    return solution->status == M1_INFEASIBLE || solution->lower > Z_TOLERANCE;
}

static bool is_of_lane(const FigureSubject *subject) {
    return !subject->pane || subject->pane->traits & FIGURE_OF_LANE;
}

// z is of one resource, so it stands only where it is plain which.
static bool shows_z(const FigureSubject *subject) {
    return !subject->stepping &&
           (is_of_lane(subject) || subject->analysis->state.instance->resources.count <= 1);
}

// Sets the figures against the right margin, and gives the x at which they begin.
static double add_figures(Slide *slide, double y, double size) {
    const Analysis *analysis = slide->subject->analysis;
    double x = slide->edge;
    for (int k = COUNT_OF(FIGURES) - 1; k >= (shows_z(slide->subject) ? 0 : FIRST_OF_DOMAINS);
         k--) {
        Text figure = {0};
        Error none = {0};
        text_addf(&figure, "%s = ", FIGURES[k]);
        figure_spell(analysis->state.instance, analysis, slide->subject->marks, FIGURES[k], &figure,
                     &none);
        const Role role = is_bad(slide->subject, k) ? ROLE_BAD : ROLE_FIGURE;
        x -= FIGURE_GAP + drawing_label(&slide->drawing, (Xy){x, y},
                                        slide_font(slide, role, size, ANCHOR_END), INFINITY,
                                        text_string(&figure));
        text_free(&figure);
    }
    return x;
}

static bool names_lane(const FigureSubject *subject) {
    return is_of_lane(subject) &&
           (subject->analysis->state.instance->resources.count > 1 || subject->cursor.lane > 0);
}

static void spell_title(const FigureSubject *subject, Text *out) {
    text_add(out, subject->analysis->state.instance->name);
    if (names_lane(subject))
        text_addf(out, ", %s", subject->lane.name);
}

static bool lacks_rows(const Slide *slide) {
    const FigurePane *pane = slide->subject->pane;
    return slide->rows < slide->subject->lane.count && (!pane || pane->traits & FIGURE_HAS_ROWS);
}

static void spell_rows(const Slide *slide, Text *out) {
    const Lane lane = slide->subject->lane;
    const int first = (int)(slide->tasks - lane.tasks) + 1;
    text_addf(out, "tasks %d to %d of %d", first, first + slide->rows - 1, lane.count);
}

static void add_title(Slide *slide) {
    Text title = {0};
    spell_title(slide->subject, &title);
    slide->y = slide->margin / 2;
    double room =
        add_figures(slide, slide->y + TITLE_HEIGHT / 2.0 + 2, FIGURE_SIZE) - slide->margin;
    if (room < LEAST_TITLE) {
        slide->y += TITLE_HEIGHT;
        room = slide_room(slide);
    }
    drawing_label(&slide->drawing, (Xy){slide->margin, slide->y + TITLE_HEIGHT / 2.0},
                  slide_font(slide, ROLE_HEADING, TITLE_SIZE, ANCHOR_START), room,
                  text_string(&title));
    slide->y += TITLE_HEIGHT;
    text_free(&title);
}

static void add_settings(Slide *slide) {
    Text line = {0};
    if (lacks_rows(slide))
        spell_rows(slide, &line);
    text_separate(&line, "; ");
    text_add(&line, slide->subject->settings);
    slide->y += 4 + drawing_paragraph(&slide->drawing, (Xy){slide->margin, slide->y},
                                      slide_font(slide, ROLE_QUIET, SLIDE_TEXT, ANCHOR_START),
                                      slide_room(slide), 3, text_string(&line));
    drawing_line(&slide->drawing, (Xy){slide->margin, slide->y}, (Xy){slide->edge, slide->y},
                 slide_ink(slide, ROLE_FRAME), 1);
    text_free(&line);
}

// A frame has a title of its own, so a slide has only a line, for what its pane does not say.
static void add_small_title(Slide *slide) {
    const FigureSubject *subject = slide->subject;
    const bool figures = subject->pane->traits & FIGURE_OF_M1;
    const double height = SLIDE_TEXT * LINE_SPACING;
    if (!figures && !names_lane(subject) && !lacks_rows(slide))
        return;
    Text title = {0};
    spell_title(subject, &title);
    if (lacks_rows(slide)) {
        text_add(&title, ", ");
        spell_rows(slide, &title);
        error_at(&slide->left_out, 0,
                 "only %d of the %d tasks fit on a slide: those around the cursor", slide->rows,
                 subject->lane.count);
    }
    const double end = figures ? add_figures(slide, height / 2, SLIDE_TEXT) : slide->edge;
    drawing_label(&slide->drawing, (Xy){slide->margin, height / 2},
                  slide_font(slide, ROLE_QUIET, SLIDE_TEXT, ANCHOR_START), end - slide->margin,
                  text_string(&title));
    slide->y = height;
    text_free(&title);
}

static void add_pane(Slide *slide, const FigurePane *pane) {
    slide->pane = figure_pane_number(pane);
    slide->top = slide->y;
    pane->draw(slide);
    const double height = slide->y - slide->top;
    if (!slide->subject->pane)
        slide->y = slide->top + slide_steady(slide, &slide->steady->heights[slide->pane], height);
}

static Slide draw(const FigureSubject *subject, const Medium *medium, Steady *steady) {
    Slide slide = slide_new(subject, medium, steady);
    if (subject->small) {
        add_small_title(&slide);
    } else {
        add_title(&slide);
        add_settings(&slide);
    }
    for (int k = 0; k < figure_pane_count(); k++)
        if (figure_shows(subject, figure_pane(k)))
            add_pane(&slide, figure_pane(k));
    slide.drawing.height = ceil(slide.y + (subject->small ? FOOT_SMALL : FOOT));
    return slide;
}

static void slide_free(Slide *slide) {
    drawing_free(&slide->drawing);
    VEC_FREE(slide->folds);
}

// Lowers the rows of a slide until it fits, or until their type would be too small.
static Slide draw_to_fit(const FigureSubject *subject, const Medium *medium, Steady *steady) {
    for (;;) {
        Slide slide = draw(subject, medium, steady);
        if (!subject->small || slide.drawing.height <= SLIDE_TALLEST ||
            steady->row_height <= SLIDE_LEAST_ROW)
            return slide;
        slide_free(&slide);
        steady->row_height -= 2;
        steady->tree_height = 0;
        steady->changed = true;
    }
}

// Takes the slide's drawing, and cuts it at the last fold that fits, again and again.
static void add_pages(Slide *slide, DrawingList *pages) {
    Drawing rest = slide->drawing;
    Fold above = {0};
    for (int k = 0; slide->subject->small && k < slide->folds.count; k++) {
        const Fold fold = slide->folds.items[k];
        const double next = k + 1 < slide->folds.count ? slide->folds.items[k + 1].y + FOOT_SMALL
                                                       : slide->drawing.height;
        if (next - above.y <= SLIDE_TALLEST || fold.shapes == above.shapes)
            continue;
        const Drawing below = drawing_split(&rest, fold.shapes - above.shapes, fold.y - above.y);
        rest.height = ceil(fold.y - above.y + FOOT_SMALL);
        VEC_PUSH(*pages, rest);
        rest = below;
        above = fold;
    }
    VEC_PUSH(*pages, rest);
    VEC_FREE(slide->folds);
}

void drawing_list_free(DrawingList *list) {
    VEC_EACH (Drawing, drawing, *list)
        drawing_free(drawing);
    VEC_FREE(*list);
}

DrawingList figure_draw(const FigureSubject *subjects, int count, const Medium *medium,
                        Error *left_out) {
    Steady steady = {.times = {TIME_INFINITY, -TIME_INFINITY}, .row_height = TALLEST_ROW};
    DrawingList pages = {0};
    do {
        drawing_list_free(&pages);
        steady.changed = false;
        for (int k = 0; k < count; k++) {
            Slide slide = draw_to_fit(&subjects[k], medium, &steady);
            if (*slide.left_out.cause)
                *left_out = slide.left_out;
            add_pages(&slide, &pages);
        }
    } while (steady.changed && count > 1);
    double height = 0;
    VEC_EACH (const Drawing, page, pages)
        height = fmax(height, ceil(page->height));
    VEC_EACH (Drawing, page, pages)
        page->height = height;
    return pages;
}
