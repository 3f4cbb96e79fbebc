// Moving through the steps.
#include <string.h>

#include "explore/explain/step_frames.h"
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/sweeps.h"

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

// From `index` on, the first deduction of a rule that sweeps, or else the end.
static int64_t next_sweeping(const Analysis *analysis, int64_t index) {
    for (index = time_max(index, 0);; index = run_around(analysis, index).last + 1) {
        const Step step = step_at(analysis, index);
        if (step.kind == STEP_END ||
            (step.kind == STEP_PROBE && step.round == analysis->rounds.count - 1))
            return steps_last(analysis);
        if (step.kind == STEP_DEDUCTION && step.resource >= 0)
            return index;
    }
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
    case MOVE_SWEEP_ON:
    case MOVE_SWEEP_START:
    case MOVE_SWEEP_END:
        return next_sweeping(analysis, from);
    default:
        return from;
    }
}

static SweepMoment moment_at(const Workspace *workspace, const Analysis *analysis, int number) {
    return sweep_moment(analysis, workspace->step, workspace->cursor.lane, number);
}

// The end has a sweep for each rule, and there a move by rule goes to the start of another.
static bool move_by_sweep(Workspace *workspace, const Analysis *analysis, StepMove move) {
    const bool back = move == MOVE_PREVIOUS_RULE;
    if ((!back && move != MOVE_NEXT_RULE) || workspace->sweep_event <= back ||
        workspace->step != steps_last(analysis))
        return false;
    SweepMoment moment = moment_at(workspace, analysis, workspace->sweep_event - back);
    const int first = moment.number - moment.index;
    workspace->sweep_event =
        int_min(back ? first : first + moment.recording.events.count, moment.count);
    sweep_moment_free(&moment);
    return true;
}

// `events` is the count of the step's, or -1 until a move has needed it.
static void move_in_sweep(Workspace *workspace, const Analysis *analysis, StepMove move,
                          int *events) {
    if (*events < 0)
        *events = sweep_event_count(analysis, workspace->step, workspace->cursor.lane);
    const int now = int_min(workspace->sweep_event, *events);
    const int target = move == MOVE_SWEEP_ON      ? now + 1
                       : move == MOVE_SWEEP_BACK  ? now - 1
                       : move == MOVE_SWEEP_START ? 1
                                                  : *events;
    workspace->sweep_event = int_clamp(target, 0, *events);
}

// Puts the cursor on the task that the event is about, if there is one.
static bool follow_sweep(Workspace *workspace, const Analysis *analysis) {
    if (!workspace->sweep_event)
        return false;
    SweepMoment moment = moment_at(workspace, analysis, workspace->sweep_event);
    const int leaf = moment.count ? moment_focus(&moment) : -1;
    if (leaf >= 0) {
        const Slot *slot = &moment.recording.slots[leaf];
        workspace_go_to(workspace, slot->task,
                        moment.recording.tree.mirrored ? -slot->lct : slot->est);
    }
    sweep_moment_free(&moment);
    return leaf >= 0;
}

static void follow(Workspace *workspace, const Analysis *analysis) {
    const Step step = step_at(analysis, workspace->step);
    if (step.resource >= 0)
        workspace->cursor.lane = step.resource;
    if (follow_sweep(workspace, analysis))
        return;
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
    int made = 0, events = -1;
    for (; made < workspace->moves.count; made++) {
        const StepMove move = workspace->moves.items[made];
        if (move_within_step(workspace, analysis, move) || move_by_sweep(workspace, analysis, move))
            continue;
        const int64_t target = target_of(analysis, workspace->step, move);
        if (target >= last && !analysis->done)
            break; // more steps may come
        const bool sweeps = move >= MOVE_SWEEP_ON && move <= MOVE_SWEEP_END;
        if (!sweeps || target != workspace->step) {
            workspace->step = time_clamp(target, 0, last);
            workspace->sweep_event = 0;
            events = -1;
            choose_frame(workspace, analysis, move);
        }
        if (sweeps)
            move_in_sweep(workspace, analysis, move, &events);
    }
    workspace->moves.count -= made;
    memmove(workspace->moves.items, workspace->moves.items + made,
            (size_t)workspace->moves.count * sizeof(StepMove));
    if (made && workspace->step != NOT_STEPPING)
        follow(workspace, analysis);
    return made > 0;
}

#define SHARE_OF_SEARCH 0.75 // of a time limit; the rest is for the selected node

const Analysis *workspace_analyse(Workspace *workspace, AnalysisOptions options) {
    options.resource = workspace->cursor.lane;
    const Stop share = stop_share(options.stop, SHARE_OF_SEARCH);
    workspace_grow_search(workspace, (SearchOptions){.cache = options.cache, .stop = &share});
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
