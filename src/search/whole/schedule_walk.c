#include "search/whole/schedule_walk.h"

#include "nooverlap/model/invariant.h"

SwapWalk *schedule_walk_new(const Problem *problem, const Stop *stop) {
    SwapWalk *walk = NEW(SwapWalk, 1);
    walk->engine = engine_new(problem, 0, NULL, stop);
    walk->sequence = sequence_new(&walk->engine);
    walk->latest = NEW(Time, problem->n + 1);
    walk->pool.n = problem->n;
    walk->latest[problem->n] = TIME_INFINITY;
    sequence_set_horizon(&walk->sequence, TIME_INFINITY);
    return walk;
}

void schedule_walk_free(SwapWalk *walk) {
    sequence_free(&walk->sequence);
    engine_free(&walk->engine);
    free(walk->latest);
    pool_free(&walk->pool);
    free(walk);
}

// The sequence's own tails know nothing of holes.
static void find_latest_starts(SwapWalk *walk) {
    const Sequence *sequence = &walk->sequence;
    const Problem *problem = sequence->problem;
    const Graph *after = &sequence->neighbours[AFTER], *uses = sequence->uses;
    for (int k = problem->n - 1; k >= 0; k--) {
        const int i = sequence->order[k];
        walk->latest[i] = -sequence->tail[i];
        if (!sequence->has_holes)
            continue;
        Time end = TIME_INFINITY;
        for (int arc = after->first[i]; arc < after->first[i + 1]; arc++)
            end = time_min(end, walk->latest[after->to[arc]]);
        for (int use = uses->first[i]; use < uses->first[i + 1]; use++)
            end = time_min(end, walk->latest[sequence->beside[AFTER][use]]);
        walk->latest[i] = domain_previous(&problem->domains[i], end - problem->p[i]);
    }
}

static void earliest_starts(const Sequence *sequence, Time *starts) {
    for (int i = 0; i < sequence->problem->n; i++)
        starts[i] = sequence->end[i] - sequence->problem->p[i];
}

static bool both_ends_are_schedules(const SwapWalk *walk) {
    const Problem *problem = walk->sequence.problem;
    Time *earliest = NEW(Time, problem->n);
    earliest_starts(&walk->sequence, earliest);
    const bool both = problem_accepts(problem, earliest) && problem_accepts(problem, walk->latest);
    free(earliest);
    return both;
}

// A task can take any start between its two ends: those before it go as early as they can, and
// those after it as late. True if any of these starts was open.
static bool credit(SwapWalk *walk, Domain *open, Random *random) {
    const Sequence *sequence = &walk->sequence;
    bool found = false;
    find_latest_starts(walk);
    for (int i = 0; i < sequence->problem->n; i++) {
        const Time first = sequence->end[i] - sequence->problem->p[i];
        if (open[i].count && domain_next(&open[i], first) <= walk->latest[i]) {
            domain_remove(&open[i], first, walk->latest[i]);
            found = true;
        }
    }
    INVARIANT(!found || both_ends_are_schedules(walk));
    if (found)
        earliest_starts(sequence, pool_add(&walk->pool, random));
    return found;
}

// Whether b fits before a, by the heads and tails of the present order.
static bool swap_may_fit(const Sequence *sequence, int a, int b, int resource) {
    const Time *p = sequence->problem->p;
    const Time b_start = time_max(sequence->end[sequence_beside(sequence, a, resource, BEFORE)],
                                  sequence_start_apart(sequence, b, resource));
    const Time a_start = time_max(b_start + p[b], sequence_start_apart(sequence, a, resource));
    return b_start + sequence_tail_apart(sequence, b, resource) <= 0 &&
           a_start + sequence_tail_apart(sequence, a, resource) <= 0 &&
           a_start + p[a] + sequence->tail[sequence_beside(sequence, b, resource, AFTER)] <= 0;
}

// Swaps a random task with the next on one of its resources, if that is still a schedule.
static bool try_swap(Sequence *sequence, Random *random) {
    const Graph *uses = sequence->uses;
    const int n = sequence->problem->n, a = random_between(random, 0, n - 1);
    if (uses->first[a] == uses->first[a + 1])
        return false;
    const int use = random_between(random, uses->first[a], uses->first[a + 1] - 1);
    const int b = sequence->beside[AFTER][use], resource = uses->to[use];
    if (b == n || !swap_may_fit(sequence, a, b, resource) ||
        !sequence_move(sequence, a, b, resource))
        return false;
    if (sequence->lateness <= 0)
        return true;
    // A hole, or a second resource, was in the way.
    sequence_move(sequence, b, a, resource);
    return false;
}

int64_t schedule_walk(SwapWalk *walk, const Time *starts, Domain *open, Random *random,
                      int64_t patience, int64_t most) {
    Sequence *sequence = &walk->sequence;
    Engine *engine = &walk->engine;
    const int a_pass = 2 * sequence->problem->n + sequence->problem->precedences.count / 2;
    const int64_t began = engine->work;
    engine_allow(engine, began + most);
    sequence_adopt(sequence, starts);
    sequence_evaluate(sequence);
    credit(walk, open, random);
    for (int64_t last_find = engine->work += a_pass; engine->work - last_find < patience &&
                                                     sequence->lateness <= 0 &&
                                                     engine_spend(engine, 4);) {
        if (!try_swap(sequence, random))
            continue;
        engine->work += a_pass;
        if (credit(walk, open, random))
            last_find = engine->work;
    }
    return engine->work - began;
}
