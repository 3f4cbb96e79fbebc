// The most time that tasks can cover when their starts may coincide.
//
// The tasks that add anything form a chain. With the chain so far ending at `from`, the next does
// best at its last start up to `from`, or at its first beyond. So the state is a set and a time.
#include <string.h>

#include "lp/solve/cover.h"
#include "nooverlap/model/random.h"

enum { STEPS_A_MICROSECOND = 100, FEWEST_SLOTS = 1 << 8, MOST_SLOTS = 1 << 19 };

// A transposition table entry, overwritten when another state hashes to it.
typedef struct {
    uint64_t tasks;
    Time from;
    int32_t least, most;
} CoverSlot;

struct CoverBound {
    const Unary *unary;
    const Stop *stop;
    const bool *placed;
    bool *chained; // placed by this search
    int *order;
    Time *est, *lct;
    Time *left;     // of each duration, in the pre-emptive schedule
    uint64_t *keys; // a bit each for the first 64 tasks, so up to there two sets never collide
    CoverSlot *slots;
    int slot_count;
    int64_t misses; // since the table last grew
    int64_t steps;  // that are still allowed
};

CoverBound *cover_bound_new(const M1 *m1, const Unary *fixed, const bool *placed) {
    const int n = fixed->n;
    CoverBound *bound = NEW(CoverBound, 1);
    *bound = (CoverBound){.unary = fixed,
                          .stop = m1->stop,
                          .placed = placed,
                          .chained = NEW(bool, n),
                          .order = NEW(int, n),
                          .est = NEW(Time, n),
                          .lct = NEW(Time, n),
                          .left = NEW(Time, n),
                          .keys = NEW(uint64_t, n),
                          .slots = NEW(CoverSlot, FEWEST_SLOTS),
                          .slot_count = FEWEST_SLOTS};
    Random random = {1};
    for (int i = 0; i < n; i++) {
        bound->est[i] = unary_est(fixed, i);
        bound->lct[i] = unary_lct(fixed, i);
        bound->keys[i] = i < 64 ? UINT64_C(1) << i : random_next(&random);
        int k = i;
        for (; k > 0 && bound->lct[bound->order[k - 1]] > bound->lct[i]; k--)
            bound->order[k] = bound->order[k - 1];
        bound->order[k] = i;
    }
    return bound;
}

void cover_bound_free(CoverBound *bound) {
    free(bound->chained);
    free(bound->order);
    free(bound->est);
    free(bound->lct);
    free(bound->left);
    free(bound->keys);
    free(bound->slots);
    free(bound);
}

const int *cover_bound_order(const CoverBound *bound) {
    return bound->order;
}

int64_t cover_bound_allow(CoverBound *bound, int64_t effort) {
    const int64_t left = time_max(0, bound->steps) / STEPS_A_MICROSECOND;
    bound->steps = time_min(effort, INT64_MAX / STEPS_A_MICROSECOND) * STEPS_A_MICROSECOND;
    return left;
}

static bool is_open(const CoverBound *bound, int i, Time from) {
    return !bound->placed[i] && !bound->chained[i] && bound->lct[i] > from;
}

// Earliest deadline first, dropping whatever is late.
Time cover_bound_preemptive(CoverBound *bound, Time from) {
    const int n = bound->unary->n;
    for (int i = 0; i < n; i++)
        bound->left[i] = is_open(bound, i, from) ? bound->unary->p[i] : 0;
    Time covered = 0;
    for (int first = 0; first < n; bound->steps--) {
        if (!bound->left[bound->order[first]] || bound->lct[bound->order[first]] <= from) {
            first++;
            continue;
        }
        Time until = TIME_INFINITY; // the next release of a more urgent task
        int k = first;
        for (; k < n && (!bound->left[bound->order[k]] || bound->est[bound->order[k]] > from); k++)
            if (bound->left[bound->order[k]])
                until = time_min(until, bound->est[bound->order[k]]);
        bound->steps -= (k - first) / 4;
        if (k < n) {
            const int i = bound->order[k];
            until = time_min(until, time_min(bound->lct[i], from + bound->left[i]));
            bound->left[i] -= until - from;
            covered += until - from;
        }
        from = until;
    }
    return covered;
}

static CoverSlot *slot_of(const CoverBound *bound, uint64_t tasks, Time from) {
    Random mixer = {tasks * UINT64_C(0xD1342543DE82EF95) + (uint64_t)from};
    return &bound->slots[random_next(&mixer) & (uint64_t)(bound->slot_count - 1)];
}

static void grow_table(CoverBound *bound) {
    CoverSlot *old = bound->slots;
    const int count = bound->slot_count;
    bound->slot_count *= 2;
    bound->slots = NEW(CoverSlot, bound->slot_count);
    bound->misses = 0;
    for (const CoverSlot *slot = old; slot < old + count; slot++)
        if (slot->tasks)
            *slot_of(bound, slot->tasks, slot->from) = *slot;
    free(old);
}

// An empty slot reads as the state with no task, which covers nothing.
static CoverSlot recall(CoverBound *bound, Time from) {
    uint64_t tasks = 0;
    for (int i = 0; i < bound->unary->n; i++)
        tasks ^= is_open(bound, i, from) ? bound->keys[i] : 0;
    bound->steps -= 10 + bound->unary->n / 2;
    const CoverSlot *slot = slot_of(bound, tasks, from);
    if (slot->tasks == tasks && slot->from == from)
        return *slot;
    if (++bound->misses > bound->slot_count / 4 && bound->slot_count < MOST_SLOTS)
        grow_table(bound);
    return (CoverSlot){tasks, from, 0, (int32_t)cover_bound_preemptive(bound, from)};
}

static Answer try_start(CoverBound *bound, int i, Time t, Time from, Time need) {
    const Time end = t + bound->unary->p[i];
    if (t == TIME_INFINITY || end <= from)
        return ANSWER_NO;
    bound->chained[i] = true;
    const Answer answer = cover_bound_reaches(bound, end, need - (end - time_max(t, from)));
    bound->chained[i] = false;
    return answer;
}

// First the tasks that can start at `from` or overlap, then those that leave a gap.
static Answer extend(CoverBound *bound, Time from, Time need) {
    const int n = bound->unary->n;
    Answer answer = ANSWER_NO;
    for (int k = 0; k < 2 * n && answer == ANSWER_NO; k++) {
        const int i = bound->order[k % n];
        const Domain *domain = &bound->unary->domains[i];
        if (!is_open(bound, i, from))
            continue;
        const Time t = k < n ? domain_previous(domain, from) : domain_next(domain, from);
        if (k < n || t > from)
            answer = try_start(bound, i, t, from, need);
    }
    return answer;
}

Answer cover_bound_reaches(CoverBound *bound, Time from, Time need) {
    if (need <= 0)
        return ANSWER_YES;
    if (bound->steps <= 0 || stop_requested(bound->stop))
        return ANSWER_UNDECIDED;
    CoverSlot state = recall(bound, from);
    if (state.least < need && need <= state.most) {
        const Answer answer = extend(bound, from, need);
        if (answer == ANSWER_UNDECIDED)
            return answer;
        if (answer == ANSWER_YES)
            state.least = (int32_t)need;
        else
            state.most = (int32_t)need - 1;
    }
    *slot_of(bound, state.tasks, from) = state;
    return need <= state.least ? ANSWER_YES : ANSWER_NO;
}
