#include "explore/panels/compare.h"

#include "nooverlap/explore/lab.h"

// Shows what is known so far, then scores `state`, which it takes.
static const Score *work_out(const Comparison *comparison, State state) {
    const Question *question = comparison->question;
    if (question->publish && !stop_requested(question->stop)) {
        Explanation so_far = comparison_table(comparison);
        question_publish(question, &so_far);
        explanation_free(&so_far);
    }
    const Score *score = stop_requested(question->stop) ? NULL : score_find(question, &state);
    state_free(&state);
    return score;
}

// The cuts are left out, so that changing them does not change the key in the cache.
static const Score *work_out_filter(const Comparison *comparison, Filter filter) {
    State state = state_copy(&comparison->state);
    state.filter = filter;
    state.cuts = 0;
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        state.slots[slot].on = false;
    return work_out(comparison, state);
}

static void work_out_class(Comparison *comparison, unsigned cuts) {
    const unsigned least = score_class(&comparison->state, cuts);
    if (comparison->classes[least])
        return;
    State state = state_copy(&comparison->state);
    state.cuts = least;
    comparison->classes[least] = work_out(comparison, state);
}

static void work_out_file(Comparison *comparison, int slot) {
    work_out_class(comparison, comparison->state.cuts);
    State state = state_copy(&comparison->state);
    state.slots[slot].on = !state.slots[slot].on;
    state.cuts = score_class(&state, state.cuts);
    comparison->switched[slot] = work_out(comparison, state);
}

static void comparison_free(Comparison *comparison) {
    shared_release(comparison->rules);
    shared_release(comparison->exact);
    for (Filter filter = 0; filter < FILTER_KINDS; filter++)
        shared_release(comparison->whole[filter]);
    for (unsigned cuts = 0; cuts < CUT_SETS; cuts++)
        shared_release(comparison->classes[cuts]);
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        shared_release(comparison->switched[slot]);
    state_free(&comparison->state);
}

// Cheapest first: cuts 11 and 12 together have the fastest filter, and cut 13 has the slowest.
Explanation explain_compare(const Question *question) {
    Comparison comparison = {question, .state = state_copy(&question->analysis->state)};
    comparison.state.filter = FILTER_LP;
    comparison.state.method = METHOD_FAST;
    comparison.rules = work_out_filter(&comparison, FILTER_NONE);
    work_out_class(&comparison, CUT_BIT(11) | CUT_BIT(12));
    comparison.exact = work_out_filter(&comparison, FILTER_EXACT);
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (comparison.state.slots[slot].file)
            work_out_file(&comparison, slot);
    for (unsigned cuts = 0; cuts < CUT_SETS; cuts++)
        work_out_class(&comparison, cuts & ~CUT_BIT(13));
    for (unsigned cuts = 0; cuts < CUT_SETS; cuts++)
        work_out_class(&comparison, cuts);
    for (Filter filter = 0; filter < FILTER_KINDS; filter++)
        if (filter_has(filter, FILTER_OF_INSTANCE))
            comparison.whole[filter] = work_out_filter(&comparison, filter);
    const Explanation table = comparison_table(&comparison);
    comparison_free(&comparison);
    return table;
}
