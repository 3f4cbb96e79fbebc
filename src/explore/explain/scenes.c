#include "explore/explain/scenes.h"

#include "nooverlap/search/supports.h"

#define EFFORT_SCHEDULE INT64_C(2000000)
enum { MOST_TO_PLACE = 200, SWEEPS = 4 };

// The time that task i, started at `start`, shares with the tasks that are placed.
static Time overlap_at(const Unary *unary, const Time *starts, int i, Time start) {
    Time overlap = 0;
    for (int j = 0; j < unary->n; j++)
        if (j != i && starts[j] != TIME_INFINITY)
            overlap += time_max(0, time_min(start + unary->p[i], starts[j] + unary->p[j]) -
                                       time_max(start, starts[j]));
    return overlap;
}

// The least overlap is at an end of the domain or next to another task.
static void place(const Unary *unary, Time *starts, int i) {
    const Domain *domain = &unary->domains[i];
    Time best = domain_est(domain), least = overlap_at(unary, starts, i, best);
    for (int j = 0; j < unary->n; j++) {
        const bool neighbour = j != i && starts[j] != TIME_INFINITY;
        const Time tried[] = {
            neighbour ? domain_next(domain, starts[j] + unary->p[j]) : domain_lst(domain),
            neighbour ? domain_previous(domain, starts[j] - unary->p[i]) : domain_lst(domain)};
        for (int k = 0; k < COUNT_OF(tried); k++) {
            if (!domain_contains(domain, tried[k]))
                continue;
            const Time overlap = overlap_at(unary, starts, i, tried[k]);
            if (overlap < least || (overlap == least && tried[k] < best)) {
                best = tried[k];
                least = overlap;
            }
        }
    }
    starts[i] = best;
}

// The task with the earliest deadline among those that are not placed, or -1.
static int most_urgent(const Unary *unary, const Time *starts) {
    int found = -1;
    for (int j = 0; j < unary->n; j++)
        if (starts[j] == TIME_INFINITY && !domain_is_empty(&unary->domains[j]) &&
            (found < 0 || unary_lct(unary, j) < unary_lct(unary, found)))
            found = j;
    return found;
}

static void place_greedily(const Unary *unary, int forced, Time start, Time *starts) {
    for (int j = 0; j < unary->n; j++)
        starts[j] = j == forced ? start : TIME_INFINITY;
    if (unary->n > MOST_TO_PLACE)
        return;
    for (int j = most_urgent(unary, starts); j >= 0; j = most_urgent(unary, starts))
        place(unary, starts, j);
    for (int sweep = 0; sweep < SWEEPS; sweep++)
        for (int j = 0; j < unary->n; j++)
            if (j != forced && starts[j] != TIME_INFINITY)
                place(unary, starts, j);
}

Answer scene_of_start(const Unary *unary, int i, Time start, const Stop *stop, Scene *scene) {
    Time *starts = NEW(Time, unary->n);
    Unary opened = unary_copy(unary);
    if (i >= 0)
        domain_add(&opened.domains[i], start, start); // it may be one that was removed
    const Answer found = unary_has_empty_domain(&opened)
                             ? ANSWER_NO
                             : supports_schedule(&opened, i, start, EFFORT_SCHEDULE, stop, starts);
    if (found != ANSWER_YES)
        place_greedily(unary, i, start, starts);
    scene->bars.count = 0;
    scene->is_schedule = found == ANSWER_YES && unary_accepts(unary, starts);
    scene->trespasses = found == ANSWER_YES && !scene->is_schedule;
    for (int j = 0; j < unary->n; j++)
        if (starts[j] != TIME_INFINITY)
            VEC_PUSH(scene->bars,
                     (Bar){unary->task[j], starts[j], j == i ? BAR_FOCUS : BAR_PLACED});
    unary_free(&opened);
    free(starts);
    return found;
}

// TIME_INFINITY when the point spreads the task over several starts.
static Time whole_start(const Point *point, int i) {
    for (Time t = point->est[i]; t < point->lct[i]; t++)
        if (point_y(point, i, t) > 1 - Z_TOLERANCE)
            return t;
    return TIME_INFINITY;
}

void scene_follow_point(const Unary *unary, const Point *point, Scene *scene) {
    bool whole = scene->bars.count == unary->n && point_z(point) > Z_TOLERANCE;
    for (int i = 0; whole && i < unary->n; i++)
        whole = whole_start(point, i) != TIME_INFINITY;
    for (int i = 0; whole && i < unary->n; i++)
        scene->bars.items[i].start = whole_start(point, i);
}
