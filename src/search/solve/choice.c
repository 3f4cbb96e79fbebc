// Failure weights as in dom/wdeg (Boussemart, Hemery, Lecoutre and Sais, 2004).
#include "search/solve/choice.h"

// A task is paired with at most this many of those that start with it or just after.
enum { MOST_PARTNERS = 24 };

static const double INCREMENT_GROWTH = 1.02, INCREMENT_LIMIT = 1e50;

Chooser chooser_new(int n) {
    const Chooser chooser = {NEW(double, n), 1};
    for (int i = 0; i < n; i++)
        chooser.weights[i] = 1;
    return chooser;
}

void chooser_free(Chooser *chooser) {
    free(chooser->weights);
}

void chooser_note_failure(Chooser *chooser, const Engine *engine, Precedence order) {
    chooser->weights[order.before] += chooser->increment;
    chooser->weights[order.after] += chooser->increment;
    if (engine->culprit >= 0)
        chooser->weights[engine->culprit] += chooser->increment;
    chooser->increment *= INCREMENT_GROWTH;
    if (chooser->increment < INCREMENT_LIMIT)
        return;
    for (int i = 0; i < engine->problem->n; i++)
        chooser->weights[i] = (chooser->weights[i] + 1) / chooser->increment;
    chooser->increment = 1;
}

// Two tasks that overlap when both start at their est. No chain of precedences links them, so
// either order is open and closes no cycle.
typedef struct {
    int a, b;
    double score;
} OverlapPair;

static double tightness(const Slot *slot) {
    return (double)slot->p / (double)(slot_lst(slot) - slot->est + 1);
}

// Keeps in `best` the overlapping pair with the highest score. Returns the number of steps taken.
static int find_overlaps(const Chooser *chooser, const Sweep *sweep, OverlapPair *best) {
    int steps = 0;
    for (int leaf = 0; leaf < sweep->n; leaf++) {
        const Slot *a = sweep_leaf(sweep, leaf);
        const int end = int_min(sweep->n, leaf + 1 + MOST_PARTNERS);
        for (int partner = leaf + 1; partner < end; partner++, steps++) {
            const Slot *b = sweep_leaf(sweep, partner);
            if (b->est >= slot_ect(a))
                break;
            const double weight = chooser->weights[a->task] + chooser->weights[b->task];
            const double score = weight * tightness(a) * tightness(b);
            if (score > best->score)
                *best = (OverlapPair){a->task, b->task, score};
        }
    }
    return (sweep->n + steps) / 4;
}

static Time slack(const Engine *engine, int before, int after) {
    return engine_lst(engine, FORWARD, after) - engine_ect(engine, FORWARD, before);
}

bool chooser_pick(const Chooser *chooser, Engine *engine, const Time *guide, Precedence *order) {
    OverlapPair best = {.score = -1};
    for (Side side = FORWARD; side <= MIRRORED; side++) {
        for (int r = 0; r < engine->problem->resources.count; r++) {
            const SweepPair *pair = engine_sweeps(engine, r, NULL);
            engine->work += find_overlaps(chooser, &pair->sides[side], &best);
        }
        if (best.score < 0)
            return false;
    }
    const int a = best.a, b = best.b;
    const bool a_first = guide ? guide[a] < guide[b] : slack(engine, a, b) >= slack(engine, b, a);
    *order = a_first ? (Precedence){a, b} : (Precedence){b, a};
    return true;
}
