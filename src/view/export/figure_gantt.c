// The figure's Gantt chart: windows, compulsory parts, and the scene of the cursor's explanation.
#include <string.h>

#include "nooverlap/view/note.h"
#include "view/export/figure_slide.h"
#include "view/panes/clash.h"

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

static Range compulsory_part(const Slide *slide, int task) {
    const Domain *domain = domain_shown(slide, task);
    if (domain_is_empty(domain))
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
        [BAR_FOCUS] = slide->subject->stepping ? "the task in question" : text_string(&cell->title),
        [BAR_CITED] = "W, packed"};
    for (BarKind kind = 0; kind < BAR_KINDS; kind++)
        if (has.bars[kind])
            drawing_rect(&slide->drawing, slide_key(slide, meanings[kind]), bar_colour(slide, kind),
                         FILLED);
    if (has.clash)
        drawing_rect(&slide->drawing, slide_key(slide, clash_meaning(&cell->scene, "overlap")),
                     slide_fill(slide, ROLE_CLASH), FILLED);
}

static void add_declared(Slide *slide, int row) {
    const Analysis *analysis = slide->subject->analysis;
    const int task = slide->tasks[row];
    const Range starts = state_starts(&analysis->state, task, analysis->horizon.value);
    const Range window = {starts.first, starts.last + duration(slide, task) - 1};
    if (window.first <= window.last + 1)
        add_window(slide, slide_span(slide, row, window, 0.4), ROLE_FRAME, 1.5);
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

static void add_line(Slide *slide, const Text *text, Tone tone, int indent) {
    const double inset = indent * SLIDE_TEXT / 2.0;
    slide->y += drawing_paragraph(&slide->drawing, (Xy){SLIDE_MARGIN + inset, slide->y},
                                  slide_font(slide, tone_role(tone), SLIDE_TEXT, ANCHOR_START),
                                  SLIDE_ROOM - inset, 3, text_string(text));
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
    add_line(slide, &failure, TONE_BAD, 0);
    add_line(slide, &rest, TONE_PLAIN, 0);
    text_free(&failure);
    text_free(&rest);
}

// A step keeps its lines apart, as its formulas need.
static void add_step_caption(Slide *slide) {
    const Explanation *step = slide->subject->cell;
    add_line(slide, &step->title, TONE_HEADING, 0);
    VEC_EACH (const Line, line, step->lines)
        add_line(slide, &line->text, line->tone, line->indent);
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
    slide->y += slide->rows * slide->row_height + 4;
    (slide->subject->stepping ? add_step_caption : add_caption)(slide);
}
