#include "nooverlap/explore/check_cut_schedules.h"

#include "nooverlap/model/graph.h"
#include "nooverlap/search/supports.h"

enum { NODES_A_SCHEDULE = 20, EFFORT_A_START = 500, ATTEMPTS_A_SCHEDULE = 4 };

typedef struct {
    const Unary *unary;
    ScheduleVisitor visitor;
    const Stop *stop;
    Time *starts;
    bool *placed;
    Graph predecessors, successors;
    int64_t most, schedules, nodes;
    bool ended; // by the visitor or the stop
} Enumeration;

static void visit(Enumeration *walk) {
    walk->schedules++;
    walk->ended =
        !walk->visitor.visit(walk->visitor.context, walk->starts) || stop_requested(walk->stop);
}

// The latest time at which task i can start and still come before every other unplaced task.
static Time latest_as_next(const Enumeration *walk, int i) {
    Time next = TIME_INFINITY, end = unary_lct(walk->unary, i), work = walk->unary->p[i];
    for (int j = 0; j < walk->unary->n; j++) {
        if (j != i && !walk->placed[j]) {
            next = time_min(next, unary_lst(walk->unary, j));
            end = time_max(end, unary_lct(walk->unary, j));
            work += walk->unary->p[j];
        }
    }
    return time_min(next - walk->unary->p[i], end - work);
}

static bool may_come_next(const Enumeration *walk, int i) {
    const Graph *before = &walk->predecessors;
    for (int arc = before->first[i]; arc < before->first[i + 1]; arc++)
        if (!walk->placed[before->to[arc]])
            return false;
    return !walk->placed[i];
}

// Places the tasks in the order of time. False when it was cut short.
static bool enumerate(Enumeration *walk, int count, Time free_from) {
    if (walk->schedules == walk->most || ++walk->nodes > NODES_A_SCHEDULE * walk->most)
        return false;
    if (count == walk->unary->n)
        visit(walk);
    for (int i = 0; i < walk->unary->n; i++) {
        if (!may_come_next(walk, i))
            continue;
        const Domain *domain = &walk->unary->domains[i];
        const Time latest = latest_as_next(walk, i);
        walk->placed[i] = true;
        for (Time t = domain_next(domain, free_from); t <= latest; t = domain_next(domain, t + 1)) {
            walk->starts[i] = t;
            if (!enumerate(walk, count + 1, t + walk->unary->p[i]))
                return false;
        }
        walk->placed[i] = false;
    }
    return !walk->ended;
}

static bool fits(const Enumeration *walk, int i) {
    const Time *starts = walk->starts, *p = walk->unary->p;
    for (int j = 0; j < walk->unary->n; j++)
        if (j != i && starts[i] < starts[j] + p[j] && starts[j] < starts[i] + p[i])
            return false;
    const Graph *before = &walk->predecessors, *after = &walk->successors;
    for (int arc = before->first[i]; arc < before->first[i + 1]; arc++)
        if (starts[before->to[arc]] > starts[i])
            return false;
    for (int arc = after->first[i]; arc < after->first[i + 1]; arc++)
        if (starts[after->to[arc]] < starts[i])
            return false;
    return domain_contains(&walk->unary->domains[i], starts[i]);
}

// Moves a task, or makes two change places, and visits the result if it is a schedule.
static void stir(Enumeration *walk, Random *random) {
    const Unary *unary = walk->unary;
    const int i = random_between(random, 0, unary->n - 1);
    const int j = random_between(random, 0, unary->n - 1);
    const Time was_i = walk->starts[i], was_j = walk->starts[j];
    if (was_i < was_j) {
        walk->starts[i] = was_j + unary->p[j] - unary->p[i];
        walk->starts[j] = was_i;
    } else if (random_chance(random, 50)) {
        walk->starts[i] += random_chance(random, 50) ? 1 : -1;
    } else {
        const int span = (int)domain_span(&unary->domains[i]);
        walk->starts[i] = unary_est(unary, i) + random_between(random, 0, span - 1);
    }
    if (walk->starts[i] != was_i && fits(walk, i) && fits(walk, j)) {
        visit(walk);
        return;
    }
    walk->starts[i] = was_i;
    walk->starts[j] = was_j;
}

static void sample(Enumeration *walk, Random *random) {
    const Unary *unary = walk->unary;
    int64_t starts = 0;
    for (int i = 0; i < unary->n; i++)
        starts += domain_size(&unary->domains[i]);
    for (int i = 0; i < unary->n; i++) {
        const Domain *domain = &unary->domains[i];
        for (Time t = domain_est(domain); t < TIME_INFINITY && !walk->ended;
             t = domain_next(domain, t + 1)) {
            if (supports_schedule(unary, i, t, EFFORT_A_START, walk->stop, walk->starts) !=
                ANSWER_YES)
                continue;
            visit(walk);
            for (int64_t k = 0; k * starts < ATTEMPTS_A_SCHEDULE * walk->most && !walk->ended; k++)
                stir(walk, random);
        }
    }
}

Coverage schedules_visit_in_order(const Unary *unary, int64_t most, Random random,
                                  ScheduleVisitor visitor, const Stop *stop) {
    Enumeration walk = {unary,
                        visitor,
                        stop,
                        NEW(Time, unary->n),
                        NEW(bool, unary->n),
                        graph_of_predecessors(unary->n, &unary->orders),
                        graph_of_successors(unary->n, &unary->orders),
                        .most = most};
    const bool exhaustive = unary_has_empty_domain(unary) || enumerate(&walk, 0, -TIME_INFINITY);
    if (!exhaustive)
        sample(&walk, &random);
    free(walk.starts);
    free(walk.placed);
    graph_free(&walk.predecessors);
    graph_free(&walk.successors);
    return (Coverage){walk.schedules, exhaustive};
}

Coverage schedules_visit(const Unary *unary, int64_t most, Random random, ScheduleVisitor visitor,
                         const Stop *stop) {
    Unary unordered = *unary;
    unordered.orders.count = 0;
    return schedules_visit_in_order(&unordered, most, random, visitor, stop);
}
