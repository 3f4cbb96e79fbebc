// The Gantt chart: each window, its compulsory part, and the scene's bars over them.
#include "nooverlap/view/note.h"
#include "nooverlap/view/panes.h"
#include "view/panes/clash.h"
#include "view/panes/columns.h"

enum { MOST_PRECEDENCES = 1000 }; // that are looked through for each row of each frame

// One task's row.
typedef struct {
    const Frame *frame;
    const Scene *scene; // never NULL
    int task, y;
    Time p;
    FigureWidths widths;
} Track;

static void paint(const Track *track, Range times, const char *glyph, Role role) {
    canvas_fill(track->frame->canvas, axis_box(&track->frame->layout->axis, times, track->y), glyph,
                role);
}

static Range common(Range a, Range b) {
    return (Range){time_max(a.first, b.first), time_min(a.last, b.last)};
}

// Windows and compulsory parts are those that M1 is built on, except amid the deductions, at a
// node of the search, and where the scene has its own. The caller frees it.
static Domain shown_domain(const Track *track) {
    const Screen *screen = track->frame->screen;
    VEC_EACH (const PastWindow, window, track->scene->windows)
        if (window->task == track->task)
            return domain_range(window->starts.first, window->starts.last);
    const bool at_node =
        screen->workspace->search.on && screen->analysis->failure != FAILURE_FILTER;
    return domain_copy(screen_is_bare(screen) || at_node
                           ? &screen->marks->left[track->task]
                           : &analysis_modelled(screen->analysis)->domains[track->task]);
}

static void draw_window(const Track *track, const Domain *domain) {
    const Analysis *analysis = track->frame->screen->analysis;
    const Range declared = state_starts(&analysis->state, track->task, analysis->horizon.value);
    const Time reach = time_max(0, track->p - 1);
    paint(track, (Range){declared.first, declared.last + reach}, "╌", ROLE_FRAME);
    if (domain_is_empty(domain))
        return;
    const Range window = {domain_est(domain), domain_lst(domain) + reach};
    const Axis *axis = &track->frame->layout->axis;
    const Box box = axis_box(axis, window, track->y);
    paint(track, window, "─", ROLE_WINDOW);
    if (box.width > 1 && axis_cell(axis, window.first) >= 0)
        canvas_fill(track->frame->canvas, (Box){box.x, box.y, 1, 1}, "├", ROLE_WINDOW);
    if (box.width > 1 && axis_cell(axis, window.last) < axis->cells)
        canvas_fill(track->frame->canvas, (Box){box.x + box.width - 1, box.y, 1, 1}, "┤",
                    ROLE_WINDOW);
}

// The stretch that the window has just lost, as arrows towards its new end.
static void draw_move(const Track *track) {
    const Range lost = track->scene->lost;
    const Time reach = time_max(0, track->p - 1);
    if (track->scene->bound == BOUND_EST)
        paint(track, lost, "›", ROLE_BAR_FOCUS);
    else
        paint(track, (Range){lost.first + reach, lost.last + reach}, "‹", ROLE_BAR_FOCUS);
}

static void draw_clashes(const Track *track, const Bar *bar, const Domain *domain) {
    Domain clashes =
        clash_times(track->scene, bar, track->frame->screen->analysis->posed->p, domain);
    VEC_EACH (const Range, clash, clashes)
        paint(track, *clash, "╳", ROLE_CLASH);
    domain_free(&clashes);
}

static const Bar *bar_of(const Scene *scene, int task) {
    VEC_EACH (const Bar, bar, scene->bars)
        if (bar->task == task)
            return bar;
    return NULL;
}

static Role bar_role(const Bar *bar) {
    return bar ? bar_kind_role(bar->kind) : ROLE_WINDOW;
}

// A shop's precedences are in its tasks' names.
static void draw_predecessors(Pen margin, const Track *track) {
    const Analysis *analysis = track->frame->screen->analysis;
    const PrecedenceList *precedences = &analysis->posed->precedences;
    if (analysis->state.instance->job_count || precedences->count > MOST_PRECEDENCES)
        return;
    const char *lead = " after ";
    VEC_EACH (const Precedence, arc, *precedences) {
        if (arc->after == track->task) {
            pen_writef(&margin, ROLE_TEXT, "%s%s", lead, task_name(analysis, arc->before));
            lead = ",";
        }
    }
}

static bool moves(const Track *track, Bound bound) {
    return track->scene->moved == track->task + 1 && track->scene->bound == bound;
}

// Those of the window that is drawn.
static void draw_figures(Pen *pen, const Track *track, const Domain *domain, bool cited) {
    const Role plain = cited ? ROLE_BAR_CITED : ROLE_TEXT;
    const int width = track->widths.time;
    if (domain_is_empty(domain)) {
        pen_writef(pen, ROLE_BAD, "%*s ", 2 * width + 1, "none");
    } else {
        pen_writef(pen, moves(track, BOUND_EST) ? ROLE_KEY : plain, "%*" PRItime " ", width,
                   domain_est(domain));
        pen_writef(pen, moves(track, BOUND_LCT) ? ROLE_KEY : plain, "%*" PRItime " ", width,
                   domain_lst(domain) + track->p);
    }
    pen_writef(pen, plain, "%*" PRItime, track->widths.p, track->p);
}

static const Tag *tag_of(const Track *track) {
    VEC_EACH (const Tag, tag, track->scene->tags)
        if (tag->task == track->task)
            return tag;
    return NULL;
}

static Role tag_role(const Tag *tag) {
    return tag->kind == BAR_PLACED ? ROLE_POSSIBLE : bar_kind_role(tag->kind);
}

static void draw_tag(Pen pen, const Track *track, const Domain *domain, bool cited) {
    const Range lost = track->scene->lost;
    const Time was = moves(track, BOUND_EST) ? lost.first : lost.last + track->p;
    const int room = pen.right - pen.x;
    const bool gone = !domain_count(domain, lost.first, lost.last); // a failure moves nothing
    if (track->scene->moved == track->task + 1 && gone && room >= 5 + time_digits(was))
        pen_writef(&pen, ROLE_KEY, " was %" PRItime, was);
    else if (tag_of(track) && room >= 5)
        pen_writef(&(Pen){pen.canvas, pen.x + 1, pen.y, pen.right}, tag_role(tag_of(track)), "%s",
                   tag_of(track)->word);
    else if (cited && room >= 5)
        pen_write(&pen, ROLE_BAR_CITED, " in W");
    else if (room >= 8)
        draw_predecessors(pen, track);
}

static void draw_track(const Track *track, const Domain *domain, Pen margin) {
    const Bar *bar = bar_of(track->scene, track->task);
    const Range busy = bar ? (Range){bar->start, bar->start + track->p - 1}
                           : (Range){-TIME_INFINITY, TIME_INFINITY};
    draw_window(track, domain);
    if (track->scene->moved == track->task + 1)
        draw_move(track);
    if (bar && track->p == 0)
        paint(track, (Range){bar->start, bar->start}, "◆", bar_role(bar));
    else if (bar)
        paint(track, busy, "▆", bar_role(bar));
    // A deduction's bars show a compulsory part only where its test is about one.
    if (!domain_is_empty(domain) && (!bar || !track->scene->deduces ||
                                     (track->scene->cites_compulsory && bar->kind == BAR_CITED))) {
        const Range compulsory = {domain_lst(domain), domain_est(domain) + track->p - 1};
        paint(track, common(compulsory, busy), "█",
              bar && bar->kind == BAR_FOCUS ? ROLE_BAR_FOCUS : ROLE_WINDOW);
    }
    if (bar)
        draw_clashes(track, bar, domain);
    thicken_row(track->frame, track->y);
    const Box names = track->frame->layout->names;
    if (tag_of(track))
        canvas_fill(
            track->frame->canvas,
            (Box){names.x + names.width - !!track->frame->layout->border.height, track->y, 1, 1},
            tag_of(track)->mark, tag_role(tag_of(track)));
    if (margin.right > margin.x) {
        draw_figures(&margin, track, domain, bar && bar->kind == BAR_CITED);
        draw_tag(margin, track, domain, bar && bar->kind == BAR_CITED);
    }
}

// The limit that a deduction's test is about: a line just beyond its fence, behind the bars.
static void draw_limit(const Frame *frame, Box box, Range fence) {
    const bool late = fence.first <= -TIME_INFINITY;
    if (!late && fence.last + 1 < TIME_INFINITY)
        return; // it is a task's own window, which is drawn
    const Time t = late ? fence.last + 1 : fence.first - 1;
    const Box cells = axis_box(&frame->layout->axis, (Range){t, t}, 0);
    const int x = late ? cells.x : cells.x + cells.width - 1;
    const uint32_t line = canvas_codepoint(frame->canvas, "─");
    for (int y = box.y + title_rows(frame->layout); cells.width > 0 && y < box.y + box.height;
         y++) {
        const Cell *cell = canvas_cell(frame->canvas, x, y);
        if (cell &&
            (cell->characters[0] <= ' ' || cell->characters[0] == line || cell->role == ROLE_FRAME))
            canvas_fill(frame->canvas, (Box){x, y, 1, 1}, "┊", ROLE_BAD);
    }
}

static void draw_title(const Frame *frame, Box box, const Scene *scene, FigureWidths widths) {
    const bool bordered = frame->layout->border.height;
    const char *title = scene->is_schedule     ? "Gantt: windows and a schedule"
                        : scene->windows.count ? "Gantt: the deduction, and its windows then"
                                               : "Gantt: windows";
    draw_pane_title(frame, box, "", bordered ? title : "");
    Pen pen = margin_pen(frame, box.y + bordered);
    if (pen.right == pen.x)
        return;
    pen_writef(&pen, ROLE_QUIET, "%*s %*s %*s", widths.time, "est", widths.time, "lct", widths.p,
               "p");
    if (!bordered)
        pen_writef(&pen, ROLE_HEADING, " Gantt%s", pen.right - pen.x > 6 ? " " : "");
}

void draw_gantt(const Frame *frame) {
    static const Scene NOTHING = {0};
    const Box box = frame->layout->panes[PANE_GANTT];
    const Scene *scene = frame->screen->scene ? frame->screen->scene : &NOTHING;
    const FigureWidths widths =
        figure_widths(frame->screen, frame->layout->lane, frame->layout->axis.extent);
    draw_title(frame, box, scene, widths);
    for (int row = 0; row < frame->layout->rows; row++) {
        const int task = row_task(frame->layout, row);
        const Track track = {
            frame, scene, task, row_y(frame, box, row), frame->screen->analysis->posed->p[task],
            widths};
        Domain domain = shown_domain(&track);
        draw_track(&track, &domain, draw_row_label(frame, box, row));
        domain_free(&domain);
    }
    if (scene->deduces && scene->fenced)
        draw_limit(frame, box, scene->fence);
}
