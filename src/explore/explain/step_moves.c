// Moving through the steps.
#include <string.h>

#include "explore/explain/step_frames.h"
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/steps.h"

// The steps around `index` that are of one kind: a run of one rule, or the probes of one task.
static Range run_around(const Analysis *analysis, int64_t index) {
    const Step step = step_at(analysis, index);
    Range run = {index, index};
    if (step.kind == STEP_PROBE) {
        const Domain *domain = &analysis->rounds.items[step.round]->problem.domains[step.task];
        run.first -= domain_count(domain, -TIME_INFINITY, step.t - 1);
        run.last += domain_count(domain, step.t + 1, TIME_INFINITY);
    } else if (step.kind == STEP_DEDUCTION && !analysis->chain.count) {
        const Trace *trace = &analysis->rounds.items[step.round]->trace;
        const Deduction *all = trace->deductions.items;
        for (int k = step.deduction; k > 0 && all[k - 1].rule == all[k].rule; k--)
            run.first--;
        for (int k = step.deduction + 1;
             k < trace->deductions.count && all[k - 1].rule == all[k].rule; k++)
            run.last++;
    }
    return run;
}

// The last deduction of this round or, from there on, the end.
static int64_t fixpoint_after(const Analysis *analysis, int64_t index) {
    const Step next = step_at(analysis, index + 1);
    if (next.kind != STEP_DEDUCTION || analysis->chain.count)
        return steps_last(analysis);
    return index + analysis->rounds.items[next.round]->trace.deductions.count - next.deduction;
}

static int64_t target_of(const Analysis *analysis, int64_t index, StepMove move) {
    const int64_t from = index == NOT_STEPPING ? 0 : index;
    const int64_t back_from = index == NOT_STEPPING ? steps_last(analysis) : index;
    switch (move) {
    case MOVE_FORWARD:
    case MOVE_NEXT_FRAME:
        return from + 1;
    case MOVE_BACK:
    case MOVE_PREVIOUS_FRAME:
        return back_from - 1;
    case MOVE_NEXT_RULE:
        return run_around(analysis, from).last + 1;
    case MOVE_PREVIOUS_RULE:
        return back_from > 0 ? run_around(analysis, back_from - 1).first : 0;
    case MOVE_FIXPOINT:
        return fixpoint_after(analysis, from);
    case MOVE_START:
        return 0;
    default:
        return from;
    }
}

static void follow(Workspace *workspace, const Analysis *analysis) {
    const Step step = step_at(analysis, workspace->step);
    if (step.resource >= 0)
        workspace->cursor.lane = step.resource;
    if (step.task >= 0) {
        workspace_go_to(workspace, step.task, step.t);
    } else if (step.kind == STEP_DEDUCTION) {
        const Cited *first = reason_at(analysis, step.round, step.deduction).cited;
        workspace_go_to(workspace, first->task, first->est);
    }
}

bool steps_settle(Workspace *workspace, const Analysis *analysis) {
    if (!workspace->moves.count)
        return false;
    const int64_t last = steps_last(analysis);
    int made = 0;
    for (; made < workspace->moves.count; made++) {
        const StepMove move = workspace->moves.items[made];
        if (move_within_step(workspace, analysis, move))
            continue;
        const int64_t target = target_of(analysis, workspace->step, move);
        if (target >= last && !analysis->done)
            break; // more steps may come
        workspace->step = time_clamp(target, 0, last);
        choose_frame(workspace, analysis, move);
    }
    workspace->moves.count -= made;
    memmove(workspace->moves.items, workspace->moves.items + made,
            (size_t)workspace->moves.count * sizeof(StepMove));
    if (made && workspace->step != NOT_STEPPING)
        follow(workspace, analysis);
    return made > 0;
}

const Analysis *workspace_analyse(Workspace *workspace, AnalysisOptions options) {
    options.resource = workspace->cursor.lane;
    workspace_grow_search(workspace, (SearchOptions){.cache = options.cache, .stop = options.stop});
    const Analysis *done =
        analyse_supposed(workspace_shown(workspace), workspace->supposed, options);
    if (workspace->search.on && !workspace->search.is_seated && workspace->cursor_is_loose)
        workspace_seat_at_node(workspace, done);
    steps_settle(workspace, done);
    const Analysis *analysis = workspace->cursor.lane == options.resource
                                   ? analysis_complete(done, &options)
                                   : workspace_analyse(workspace, options);
    shared_release(done);
    return analysis;
}
