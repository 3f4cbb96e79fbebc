// The figure's Gantt chart: windows, compulsory parts, and the scene of the cursor's explanation.
#include <math.h>
#include <string.h>

#include "nooverlap/view/note.h"
#include "view/export/figure_panes.h"
#include "view/panes/clash.h"

enum { DASH = 4, ARROW_HEAD = 10 };
#define BAR_SHARE 0.78 // of a row's height
#define CORE_SHARE 0.3

static const Scene *scene_of(const Slide *slide) {
    return &slide->subject->cell->scene;
}

static Time duration(const Slide *slide, int task) {
    return slide->subject->analysis->posed->p[task];
}

// After a failure no start is left, so the windows are those of M1.
static const Domain *domain_shown(const Slide *slide, int task) {
    const Analysis *analysis = slide->subject->analysis;
    const Marks *marks = slide->subject->marks;
    return marks->failed && slide->subject->solution ? &analysis_modelled(analysis)->domains[task]
                                                     : &marks->left[task];
}

// A deduction's bars show a compulsory part only where its test is about one.
static bool hides_compulsory(const Scene *scene, int task) {
    VEC_EACH (const Bar, bar, scene->bars)
        if (bar->task == task && scene->deduces)
            return !scene->cites_compulsory || bar->kind != BAR_CITED;
    return false;
}

static Range compulsory_part(const Slide *slide, int task) {
    const Domain *domain = domain_shown(slide, task);
    if (domain_is_empty(domain) || hides_compulsory(scene_of(slide), task))
        return (Range){0, -1};
    return (Range){domain_lst(domain), domain_est(domain) + duration(slide, task) - 1};
}

// The caller frees them.
static Domain clashes_of(const Slide *slide, const Bar *bar) {
    return clash_times(scene_of(slide), bar, slide->subject->analysis->posed->p,
                       domain_shown(slide, bar->task));
}

static Rgb bar_colour(const Slide *slide, BarKind kind) {
    return rgb_mix(slide_ink(slide, bar_kind_role(kind)), slide->drawing.paper, 0.5);
}

static void add_window(Slide *slide, Rect span, Role role, double line) {
    drawing_window(&slide->drawing, span, slide_ink(slide, role), line);
}

static Rect key_inset(Rect sample, double share) {
    const double inset = (sample.bottom - sample.top) * (1 - share) / 2;
    return (Rect){sample.left, sample.top + inset, sample.right, sample.bottom - inset};
}

// The time that a deduction's test is about, where its fence has one end.
static bool find_limit(const Slide *slide, Time *limit) {
    const Scene *scene = scene_of(slide);
    const bool late = scene->fence.first <= -TIME_INFINITY;
    *limit = late ? scene->fence.last + 1 : scene->fence.first;
    return scene->deduces && scene->fenced && (late || scene->fence.last + 1 >= TIME_INFINITY) &&
           *limit >= slide->times.first && *limit <= slide->times.last + 1;
}

static void add_limit(Slide *slide, double x, double top, double bottom) {
    for (int dash = 0; top + dash * DASH < bottom; dash += 2)
        drawing_line(&slide->drawing, (Xy){x, top + dash * DASH},
                     (Xy){x, fmin(bottom, top + (dash + 1) * DASH)}, slide_ink(slide, ROLE_BAD), 2);
}

// It spans `span`, and points the way in which the scene's bound moves.
static void add_arrow(Slide *slide, Rect span) {
    const Rgb ink = slide_ink(slide, ROLE_BAR_FOCUS);
    const bool right = scene_of(slide)->bound == BOUND_EST;
    const double y = rect_centre(span).y, head = fmin(ARROW_HEAD, span.right - span.left);
    const double tip = right ? span.right : span.left, neck = right ? tip - head : tip + head;
    drawing_line(&slide->drawing, (Xy){right ? span.left : span.right, y}, (Xy){neck, y}, ink, 2.5);
    drawing_path(&slide->drawing,
                 (Xy[]){{tip, y}, {neck, y - ARROW_HEAD / 2.0}, {neck, y + ARROW_HEAD / 2.0}}, 3,
                 ink, FILLED);
}

// The row of the task whose bound moves, or -1.
static int moving_row(const Slide *slide) {
    const Scene *scene = scene_of(slide);
    return scene->moved && scene->lost.first <= scene->lost.last
               ? slide_row(slide, scene->moved - 1)
               : -1;
}

static void add_move(Slide *slide, int row) {
    const Scene *scene = scene_of(slide);
    const Time reach = scene->bound == BOUND_EST ? 0 : duration(slide, scene->moved - 1) - 1;
    add_arrow(slide, slide_span(slide, row,
                                (Range){scene->lost.first + reach, scene->lost.last + reach}, 1));
}

// What the chart holds, and so what its legend must explain.
typedef struct {
    bool narrowed, compulsory, clash, bars[BAR_KINDS];
} Contents;

static Contents contents_of(const Slide *slide) {
    const Analysis *analysis = slide->subject->analysis;
    Contents has = {0};
    for (int row = 0; row < slide->rows; row++) {
        const int task = slide->tasks[row];
        const Range core = compulsory_part(slide, task);
        const Range starts = state_starts(&analysis->state, task, analysis->horizon.value);
        has.compulsory |= core.first <= core.last;
        has.narrowed |= domain_span(domain_shown(slide, task)) <= starts.last - starts.first;
    }
    VEC_EACH (const Bar, bar, scene_of(slide)->bars) {
        if (slide_row(slide, bar->task) < 0)
            continue;
        Domain clashes = clashes_of(slide, bar);
        has.bars[bar->kind] = true;
        has.clash |= !domain_is_empty(&clashes);
        domain_free(&clashes);
    }
    return has;
}

static void add_legend(Slide *slide) {
    const Explanation *cell = slide->subject->cell;
    const Contents has = contents_of(slide);
    add_window(slide, key_inset(slide_key(slide, "window"), 0.7), ROLE_TEXT, 1.5);
    if (has.narrowed)
        add_window(slide, key_inset(slide_key(slide, "as declared"), 0.5), ROLE_FRAME, 1.5);
    if (has.compulsory)
        drawing_rect(&slide->drawing, key_inset(slide_key(slide, "compulsory part"), 0.45),
                     slide_ink(slide, ROLE_TEXT), FILLED);
    const char *const meanings[BAR_KINDS] = {
        [BAR_PLACED] = cell->scene.is_schedule ? "a schedule" : "an attempt",
        [BAR_FOCUS] = slide->subject->stepping || slide->subject->panel == PANEL_SEARCH
                          ? "the task in question"
                          : text_string(&cell->title),
        [BAR_CITED] = "W, packed"};
    for (BarKind kind = 0; kind < BAR_KINDS; kind++)
        if (has.bars[kind])
            drawing_rect(&slide->drawing,
                         slide_key(slide, cell->scene.placing[kind] ? cell->scene.placing[kind]
                                                                    : meanings[kind]),
                         bar_colour(slide, kind), FILLED);
    if (has.clash)
        drawing_rect(&slide->drawing, slide_key(slide, clash_meaning(&cell->scene, "overlap")),
                     slide_fill(slide, ROLE_CLASH), FILLED);
    Time limit = 0;
    if (find_limit(slide, &limit)) {
        const Rect sample = slide_key(slide, "limit");
        add_limit(slide, rect_centre(sample).x, sample.top, sample.bottom);
    }
    if (moving_row(slide) >= 0)
        add_arrow(slide,
                  slide_key(slide, cell->scene.bound == BOUND_EST ? "est moves" : "lct moves"));
}

static void add_declared(Slide *slide, int row) {
    const Analysis *analysis = slide->subject->analysis;
    const int task = slide->tasks[row];
    const Range starts = state_starts(&analysis->state, task, analysis->horizon.value);
    const Range window = {starts.first, starts.last + duration(slide, task) - 1};
    if (window.first <= window.last + 1)
        add_window(slide, slide_span(slide, row, window, 0.4), ROLE_FRAME, 1.5);
    VEC_EACH (const Tag, tag, scene_of(slide)->tags)
        if (tag->task == task) {
            slide_note_row(slide, row, "%s", tag->word);
            return;
        }
    slide_note_row(slide, row, "p = %" PRItime, duration(slide, task));
}

static void add_bar(Slide *slide, int row, const Bar *bar) {
    const Time p = duration(slide, bar->task);
    Rect span = slide_span(slide, row, (Range){bar->start, bar->start + p - 1}, BAR_SHARE);
    if (!p && bar->start >= slide->times.first && bar->start <= slide->times.last)
        span = (Rect){span.left - 2, span.top, span.right + 2, span.bottom};
    drawing_rect(&slide->drawing, span, bar_colour(slide, bar->kind), FILLED);
    Domain clashes = clashes_of(slide, bar);
    VEC_EACH (const Range, clash, clashes)
        drawing_rect(&slide->drawing, slide_span(slide, row, *clash, BAR_SHARE),
                     slide_fill(slide, ROLE_CLASH), FILLED);
    domain_free(&clashes);
}

static void add_remaining(Slide *slide, int row) {
    const int task = slide->tasks[row];
    const Domain *domain = domain_shown(slide, task);
    if (domain_is_empty(domain))
        return;
    const Range window = {domain_est(domain), domain_lst(domain) + duration(slide, task) - 1};
    add_window(slide, slide_span(slide, row, window, 0.6), ROLE_TEXT, 1.5);
    drawing_rect(&slide->drawing, slide_span(slide, row, compulsory_part(slide, task), CORE_SHARE),
                 slide_ink(slide, ROLE_TEXT), FILLED);
}

// The explanation in words, after any failure.
static void add_caption(Slide *slide) {
    const Explanation *cell = slide->subject->cell;
    Text failure = {0}, rest = {0};
    VEC_EACH (const Line, line, cell->lines) {
        Text *text = line->tone == TONE_BAD ? &failure : &rest;
        if (text == &rest && !rest.length &&
            !strstr(text_string(&line->text), text_string(&cell->title)))
            text_addf(text, "%s.", text_string(&cell->title));
        text_separate(text, " ");
        text_add(text, text_string(&line->text));
    }
    slide_line(slide, text_string(&failure), TONE_BAD, 0);
    slide_line(slide, text_string(&rest), TONE_PLAIN, 0);
    text_free(&failure);
    text_free(&rest);
}

void slide_gantt(Slide *slide) {
    slide_heading(slide, "Gantt", "");
    if (!slide->rows) {
        slide_say(slide, "There is no task here, so nothing can overlap.");
        return;
    }
    add_legend(slide);
    slide_axis(slide, false, slide->rows, "");
    slide_name_tasks(slide);
    for (int row = 0; row < slide->rows; row++)
        add_declared(slide, row);
    VEC_EACH (const Bar, bar, scene_of(slide)->bars)
        if (slide_row(slide, bar->task) >= 0)
            add_bar(slide, slide_row(slide, bar->task), bar);
    for (int row = 0; row < slide->rows; row++)
        add_remaining(slide, row);
    if (moving_row(slide) >= 0)
        add_move(slide, moving_row(slide));
    Time limit = 0;
    if (find_limit(slide, &limit))
        add_limit(slide, slide_x(slide, limit), slide->y,
                  slide->y + slide->rows * slide->row_height);
    slide->y += slide->rows * slide->row_height + 4;
    if (slide->subject->stepping)
        slide_step_lines(slide, slide->subject->cell);
    else
        add_caption(slide);
}
