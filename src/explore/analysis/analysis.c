#include "nooverlap/explore/analysis.h"

#include "nooverlap/explore/marks.h"
#include "nooverlap/model/invariant.h"

void analysis_clear(void *value) {
    Analysis *analysis = value;
    VEC_EACH (Pass, pass, analysis->passes) {
        for (int r = 0; r < analysis->posed->resources.count; r++) {
            shared_release(pass->resources[r].filter);
            shared_release(pass->resources[r].supports);
        }
        free(pass->resources);
        shared_release(pass->whole);
    }
    for (int k = 0; k < analysis->rounds.count; k++)
        shared_release(analysis->rounds.items[k]);
    VEC_FREE(analysis->passes);
    VEC_FREE(analysis->rounds);
    shared_release(analysis->posed);
    shared_release(analysis->relaxed);
    shared_release(analysis->integer);
    shared_release(analysis->whole);
    shared_release(analysis->decided);
    shared_release(analysis->earlier);
    VEC_FREE(analysis->chain);
    marks_free(&analysis->marks);
    state_free(&analysis->state);
}

static void hold_parts(Analysis *copy, const Analysis *original) {
    const int resources = original->posed->resources.count;
    copy->state = state_copy(&original->state);
    shared_retain(copy->posed);
    shared_retain(copy->relaxed);
    shared_retain(copy->integer);
    shared_retain(copy->whole);
    shared_retain(copy->decided);
    shared_retain(copy->earlier);
    VEC_COPY(copy->chain, original->chain);
    VEC_COPY(copy->rounds, original->rounds);
    for (int k = 0; k < copy->rounds.count; k++)
        shared_retain(copy->rounds.items[k]);
    VEC_COPY(copy->passes, original->passes);
    VEC_EACH (Pass, pass, copy->passes) {
        shared_retain(pass->whole);
        pass->resources = CLONE(pass->resources, resources);
        for (int r = 0; r < resources; r++) {
            shared_retain(pass->resources[r].filter);
            shared_retain(pass->resources[r].supports);
        }
    }
}

// dr after one pass of the exact filter, when the first pass's supports settle it.
static int64_t exact_size(const Analysis *analysis) {
    const Round *first = analysis->rounds.items[0];
    if (!analysis->passes.count)
        return first->outcome == ANSWER_NO ? 0 : -1;
    Marks marks = marks_new(&first->problem);
    bool settled = true;
    for (int r = 0; r < first->problem.resources.count; r++) {
        const Verdicts *supports = analysis->passes.items[0].resources[r].supports;
        settled &= supports != NULL;
        for (int i = 0; supports && i < supports->n; i++) {
            const int task = first->problem.resources.items[r].items[i];
            settled &= domain_size(&supports->kept[i]) + domain_size(&supports->rejected[i]) ==
                       domain_size(&first->problem.domains[task]);
            domain_subtract(&marks.left[task], &supports->rejected[i]);
        }
    }
    marks_count(&marks);
    const int64_t size = settled || marks.failed ? marks.dr : -1;
    marks_free(&marks);
    return size;
}

static Failure failure_of(const Analysis *analysis) {
    if (!analysis->marks.failed)
        return FAILURE_NONE;
    if (problem_has_empty_domain(analysis->posed))
        return FAILURE_DECISIONS;
    return VEC_LAST(analysis->rounds)->outcome == ANSWER_NO ? FAILURE_RULES : FAILURE_FILTER;
}

static bool is_subset(const Domain *part, const Domain *whole) {
    VEC_EACH (const Range, range, *part)
        if (domain_count(whole, range->first, range->last) != range->last - range->first + 1)
            return false;
    return true;
}

// No start is both left and removed, and only one that is left is open, missed or unsure.
static bool marks_are_consistent(const Analysis *analysis) {
    const Marks *marks = &analysis->marks;
    for (int i = 0; i < marks->n; i++) {
        const Domain *left = &marks->left[i];
        if (!is_subset(left, &analysis->posed->domains[i]) || !is_subset(&marks->open[i], left) ||
            !is_subset(&marks->missed[i], left) || !is_subset(&marks->unsure[i], left))
            return false;
        VEC_EACH (const Range, range, marks->filtered[i])
            if (domain_count(left, range->first, range->last))
                return false;
    }
    return marks->undecided <= marks->dr && marks->dr <= marks->db;
}

const Analysis *analysis_snapshot(const Analysis *working) {
    // Pass k judges the domains of round k.
    assert(working->rounds.count > 0 && working->passes.count <= working->rounds.count);
    Analysis *snapshot = shared_new(sizeof *snapshot, analysis_clear);
    *snapshot = *working;
    hold_parts(snapshot, working);
    snapshot->marks = marks_of(snapshot);
    snapshot->failure = failure_of(snapshot);
    snapshot->exact = exact_size(snapshot);
    if (snapshot->seeks_whole)
        snapshot->used = count_used(snapshot);
    INVARIANT(marks_are_consistent(snapshot));
    return snapshot;
}

bool analysis_is_sound(const Analysis *analysis) {
    return !analysis->passes.count || !state_trusts_cut_files(&analysis->state);
}

bool problem_is_coupled(const Problem *problem) {
    return problem->resources.count > 1 || problem->precedences.count > 0;
}

int scope_count(const Analysis *analysis) {
    return filter_has(analysis->state.filter, FILTER_OF_INSTANCE)
               ? 1
               : analysis->posed->resources.count;
}

FilterScope pass_scope(const Analysis *analysis, int pass, int index) {
    const Pass *judged = &analysis->passes.items[pass];
    if (filter_has(analysis->state.filter, FILTER_OF_INSTANCE))
        return (FilterScope){-1, analysis->posed->n, NULL, judged->whole};
    const IntList *tasks = &analysis->posed->resources.items[index];
    return (FilterScope){index, tasks->count, tasks->items, judged->resources[index].filter};
}

const Problem *analysis_modelled(const Analysis *analysis) {
    const Round *first = analysis->rounds.items[0];
    return first->outcome == ANSWER_NO ? analysis->posed : &first->problem;
}

Unary state_unary(const State *state, const Problem *problem, int resource) {
    Unary unary = unary_of(problem, resource);
    if (state->slots[0].file)
        unary_add_orders(&unary, problem);
    return unary;
}

Unary analysis_unary(const Analysis *analysis, int resource) {
    const Problem *problem = analysis_modelled(analysis);
    return resource < problem->resources.count ? state_unary(&analysis->state, problem, resource)
                                               : unary_new(0);
}

M1 state_m1(const State *state, const Unary *unary, const Stop *stop) {
    return (M1){.unary = unary, .cuts = state_cuts(state), .method = state->method, .stop = stop};
}

int analysis_percent(const Analysis *analysis) {
    const Marks *marks = &analysis->marks;
    const Problem *judged = &VEC_LAST(analysis->rounds)->problem;
    int64_t all = 0, open = 0;
    for (int i = 0; i < marks->n; i++) {
        count_add(&all, domain_size(&judged->domains[i]));
        count_add(&open, domain_size(&marks->open[i]) + domain_size(&marks->unsure[i]));
    }
    return all ? (int)(100.0 * (double)(all - open) / (double)all) : 100;
}
