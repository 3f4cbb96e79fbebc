// Queries on what a frame shows that do not depend on its size.
#include "nooverlap/explore/steps.h"
#include "nooverlap/view/screen.h"

bool screen_is_stepping(const Screen *screen) {
    return screen->analysis && !screen->stale && screen->workspace->step != NOT_STEPPING;
}

bool screen_is_bare(const Screen *screen) {
    return screen_is_stepping(screen) &&
           step_at(screen->analysis, screen->workspace->step).kind <= STEP_DEDUCTION;
}

bool step_is_on_lane(const Analysis *analysis, int64_t step, int lane) {
    return step_at(analysis, step).resource == lane;
}

// A `why` that only fills a large window leaves the grids alone: they must not follow the cursor.
bool screen_shows_probe(const Screen *screen) {
    const Workspace *workspace = screen->workspace;
    if (!screen->scene || !screen->scene->solution)
        return false;
    if (!panel_has(screen->panel, PANEL_SHOWS_PROBE) && screen_is_stepping(screen))
        return step_is_on_lane(screen->analysis, workspace->step, workspace->cursor.lane);
    return panel_has(screen->panel, PANEL_SHOWS_PROBE) || screen->printed;
}

const M1Solution *screen_solution(const Screen *screen) {
    const Analysis *analysis = screen->analysis;
    if (!analysis || screen->stale)
        return NULL;
    if (screen_shows_probe(screen))
        return screen->scene->solution;
    if (screen_is_stepping(screen) && screen->workspace->step < steps_last(analysis))
        return NULL;
    return analysis->resource == screen->workspace->cursor.lane ? analysis->relaxed : NULL;
}

static bool has_edited_windows(const State *state) {
    VEC_EACH (const Decision, decision, state->decisions)
        if (decision->kind == DECISION_WINDOW)
            return true;
    return false;
}

// Every frame asks, and on a long lane looking up each task's edits is most of a key's time.
Range screen_extent(const Screen *screen) {
    const Lane lane = workspace_lane(screen->workspace, screen->workspace->cursor.lane);
    Range extent = {TIME_INFINITY, -TIME_INFINITY};
    const State *state = screen->analysis ? &screen->analysis->state : NULL;
    const bool edited = state && has_edited_windows(state);
    for (int row = 0; state && row < lane.count; row++) {
        const int i = lane.tasks[row];
        const Task task = edited ? state_task(state, i) : state->instance->tasks.items[i];
        const Time end = time_min(task.lct, screen->analysis->horizon.value);
        extent = (Range){time_min(extent.first, task.est),
                         time_max(extent.last, time_max(task.est, task.p ? end - 1 : end))};
    }
    return extent.first <= extent.last ? extent : (Range){0, 0};
}
