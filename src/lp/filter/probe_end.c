#include "lp/filter/probe_end.h"

#include "nooverlap/search/supports.h"

// The end's tasks take at least `reach` and this many longest durations: with less, they seldom
// fill the time beyond the block exactly.
enum { SPARE_DURATIONS = 4, EFFORT_A_TASK = 50 };

// How far task j must stay from that end.
static int distance(const ProbeGrid *grid, ProbeSide side, int j) {
    return side == SIDE_BEFORE ? grid->est[j] : grid->length - grid->lct[j];
}

// Marks the tasks nearest the end, and returns the work of the others.
static Time choose_near(const ProbeGrid *grid, ProbeSide side, int reach, bool *near) {
    Time work = 0, far_work = 0;
    for (int j = 0; j < grid->n; j++)
        far_work += grid->p[j];
    for (int count = 0; count < grid->n; count++) {
        int next = -1;
        for (int j = 0; j < grid->n; j++)
            if (!near[j] && (next < 0 || distance(grid, side, j) < distance(grid, side, next)))
                next = j;
        if (distance(grid, side, next) > reach &&
            work >= reach + (Time)SPARE_DURATIONS * grid->longest)
            break;
        near[next] = true;
        work += grid->p[next];
    }
    return far_work - work;
}

// The tasks with near[j] == which, confined to those steps. Each has its number in `task`.
static Unary part_of(const Unary *unary, const bool *near, bool which, Range steps) {
    int n = 0;
    for (int j = 0; j < unary->n; j++)
        n += near[j] == which;
    Unary part = unary_new(n);
    for (int j = 0, k = 0; j < unary->n; j++) {
        if (near[j] != which)
            continue;
        part.task[k] = j;
        part.p[k] = unary->p[j];
        part.domains[k] = domain_copy(&unary->domains[j]);
        domain_keep(&part.domains[k++], steps.first, steps.last + 1 - unary->p[j]);
    }
    return part;
}

static bool has_schedule(const Unary *unary, const Stop *stop) {
    Time *starts = NEW(Time, unary->n);
    const Answer answer =
        supports_schedule(unary, -1, 0, (int64_t)EFFORT_A_TASK * unary->n, stop, starts);
    free(starts);
    return answer == ANSWER_YES;
}

static EndGrid *end_grid_of(const M1 *m1, const Unary *near) {
    EndGrid *end = NEW(EndGrid, 1);
    end->grid = probe_grid_new(&(M1){.unary = near, .cuts = m1->cuts, .stop = m1->stop});
    end->place = NEW(int, m1->unary->n);
    for (int j = 0; j < m1->unary->n; j++)
        end->place[j] = unary_find(near, j);
    return end;
}

// The far tasks get no idle time, so that the near ones keep all of the slack.
static EndGrid *split(const M1 *m1, ProbeSide side, const bool *is_near, Time far_work) {
    const Range extent = unary_extent(m1->unary);
    const bool before = side == SIDE_BEFORE;
    const Time border = before ? extent.last + 1 - far_work : extent.first + far_work;
    const Range early = {extent.first, border - 1}, late = {border, extent.last};
    Unary near = part_of(m1->unary, is_near, true, before ? early : late);
    Unary far = part_of(m1->unary, is_near, false, before ? late : early);
    const bool splits = !unary_has_empty_domain(&near) && has_schedule(&far, m1->stop);
    EndGrid *end = splits ? end_grid_of(m1, &near) : NULL;
    unary_free(&near);
    unary_free(&far);
    return end;
}

EndGrid *end_grid_new(const M1 *m1, const ProbeGrid *whole, ProbeSide side, int reach) {
    bool *is_near = NEW(bool, whole->n);
    const Time far_work = choose_near(whole, side, reach, is_near);
    EndGrid *end = far_work >= whole->length / 4 ? split(m1, side, is_near, far_work) : NULL;
    free(is_near);
    return end;
}

void end_grid_free(EndGrid *end) {
    if (!end)
        return;
    probe_grid_free(&end->grid);
    free(end->place);
    free(end);
}
