#include "explore/panels/compare_score.h"

#include <math.h>

#include "nooverlap/explore/judge.h"

enum { BYTES_A_TASK = 1024 };

static void clear_score(void *score) {
    shared_release(((Score *)score)->analysis);
    shared_release(((Score *)score)->solution);
}

// The filter runs without the cache, so that the time measured is real.
static Score *measure(const Question *question, const State *state) {
    const Analysis *asked = question->analysis;
    const AnalysisOptions options = {WANT_FILTER, question->resource, .stop = question->stop};
    Score *score = shared_new(sizeof *score, clear_score);
    const double began = clock_seconds();
    score->analysis = analyse_problem(state, problem_copy(asked->posed), asked->horizon, &options);
    score->seconds = clock_seconds() - began;
    if (!filter_has(state->filter, FILTER_RELAXES))
        return score;
    Unary unary = analysis_unary(score->analysis, question->resource);
    const M1 m1 = state_m1(state, &unary, question->stop);
    score->solution = judge_solution(&m1, question->cache);
    score->rows = rows_count(&m1);
    unary_free(&unary);
    return score;
}

// The settings that a cache key has no field for.
static int64_t settings_code(const State *state, int resource) {
    const int64_t passes = (int64_t)resource * (PASSES_ALL + 1) + state->passes;
    return (passes * FILTER_KINDS + state->filter) * RULE_BIT(RULE_KINDS) + state->rules;
}

static int64_t score_bytes(const Score *score) {
    const Point *point = score->solution ? score->solution->point : NULL;
    const int64_t cells = point ? point->n * (point->extent.last - point->extent.first + 1) : 0;
    return 2 * cells * (int64_t)sizeof(double) + (int64_t)BYTES_A_TASK * score->analysis->marks.n;
}

const Score *score_find(const Question *question, const State *state) {
    const Problem *posed = question->analysis->posed;
    int *no_indices = NEW(int, posed->n);
    const Unary all = {posed->n, no_indices, posed->p, posed->domains, posed->precedences};
    const CacheKey key = {CACHED_SCORE, &all, state_cuts(state),
                          .settings = settings_code(state, question->resource), .whole = posed};
    const Score *score = cache_find(question->cache, &key);
    if (!score) {
        score = measure(question, state);
        if (stop_requested(question->stop)) {
            shared_release(score);
            score = NULL;
        } else {
            cache_store(question->cache, &key, score, score_bytes(score));
        }
    }
    free(no_indices);
    return score;
}

// NAN when it is not known.
static double z_of(const Score *score) {
    const M1Status status = score->solution->status;
    return status == M1_OPTIMAL ? score->solution->z : status == M1_INFEASIBLE ? INFINITY : NAN;
}

static bool same_z(const Score *a, const Score *b) {
    return z_of(a) == z_of(b) || fabs(z_of(a) - z_of(b)) <= Z_TOLERANCE;
}

static bool is_refused(const Score *score) {
    return score->solution->status == M1_REFUSED;
}

bool scores_agree(const Score *a, const Score *b) {
    const Marks *first = &a->analysis->marks, *second = &b->analysis->marks;
    if (a == b || (is_refused(a) && is_refused(b) && first->dr == second->dr))
        return true;
    if (!same_z(a, b) || first->undecided || second->undecided || first->failed != second->failed)
        return false;
    return first->failed || domains_equal(first->left, second->left, first->n);
}

int scores_compare(const Score *a, const Score *b) {
    const int64_t first = a->analysis->marks.dr, second = b->analysis->marks.dr;
    if (first != second)
        return first > second ? -1 : 1;
    return same_z(a, b) ? 0 : (z_of(a) > z_of(b)) - (z_of(a) < z_of(b));
}

// A cut file may force x up as cut 11 does, and then cut 12 matters.
unsigned score_class(const State *state, unsigned cuts) {
    const Cuts on = state_cuts(state);
    return cuts_class(cuts) | (cuts_have_files(&on) ? cuts & CUT_BIT(12) : 0);
}
