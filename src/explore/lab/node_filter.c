#include "nooverlap/explore/node_filter.h"

NodeFilter node_filter_new(const State *state, const Stop *stop) {
    NodeFilter filter = {.state = state_copy(state),
                         .options = {.wants = WANT_FILTER, .cache = cache_new(), .stop = stop}};
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        filter.state.slots[slot].on = false;
    return filter;
}

void node_filter_free(NodeFilter *filter) {
    shared_release(filter->troubled);
    cache_free(filter->options.cache);
    state_free(&filter->state);
}

bool node_filter_run(NodeFilter *filter, Problem *node) {
    const Analysis *analysis =
        analyse_problem(&filter->state, problem_copy(node), (ResolvedHorizon){0}, &filter->options);
    const bool alive = !analysis->marks.failed;
    int64_t db = 0;
    for (int i = 0; alive && i < node->n; i++) {
        count_add(&db, domain_span(&node->domains[i]));
        domain_intersect(&node->domains[i], &analysis->marks.left[i]);
    }
    filter->calls++;
    filter->narrowed += analysis->marks.db < db;
    filter->refuted += !alive;
    if (analysis->trouble && !filter->troubled)
        filter->troubled = shared_retain(analysis);
    shared_release(analysis);
    return alive;
}
