// What happens at a node, as its own analysis shows it.
#include "nooverlap/explore/search_tree.h"

static NodeSubject failure_subject(const Analysis *analysis) {
    const Trace *trace = &VEC_LAST(analysis->rounds)->trace;
    NodeSubject subject = {.kind = NODE_FAILURE, .resource = -1, .task = -1, .other = -1};
    if (analysis->failure == FAILURE_RULES && trace->deductions.count) {
        const Deduction *last = &VEC_LAST(trace->deductions);
        subject.resource = last->resource;
        subject.task = last->task >= 0 ? last->task : trace_cited(trace, last)->task;
    }
    for (int i = 0; subject.task < 0 && i < analysis->marks.n; i++)
        if (domain_is_empty(&analysis->marks.left[i]))
            subject.task = i;
    if (subject.task >= 0) {
        const Domain *left = &analysis->marks.left[subject.task];
        subject.t = domain_is_empty(left) ? state_task(&analysis->state, subject.task).est
                                          : domain_est(left);
    }
    return subject;
}

NodeSubject node_subject(const Analysis *analysis) {
    if (analysis->failure)
        return failure_subject(analysis);
    Time *ests = NEW(Time, analysis->marks.n);
    for (int i = 0; i < analysis->marks.n; i++)
        ests[i] = domain_est(&analysis->marks.left[i]);
    const FirstOverlap overlap = first_overlap(analysis->posed, ests);
    const Precedence pair = overlap.pair;
    const NodeSubject subject =
        overlap.resource < 0
            ? (NodeSubject){.kind = NODE_SCHEDULE, .resource = -1, .task = -1, .other = -1}
            : (NodeSubject){NODE_CHOICE, overlap.resource, pair.before, pair.after,
                            ests[pair.before]};
    free(ests);
    return subject;
}
