// Finds the sweeps and the tree of a step.
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/sweeps.h"

// Counts a sweep's events, and keeps it if it holds the one that is wanted. Takes the recording.
static void add_sweep(SweepMoment *moment, Recording recording) {
    const int index = moment->number - 1 - moment->count;
    moment->count += recording.events.count;
    if (index < 0 || index >= recording.events.count) {
        recording_free(&recording);
        return;
    }
    moment->recording = recording;
    moment->index = index;
}

// The result borrows the domains of `marks`, which the caller frees.
static Problem problem_before(const Analysis *analysis, int64_t step, Marks *marks) {
    *marks = marks_before_step(analysis, step);
    Problem before = *analysis->posed;
    before.domains = marks->left;
    return before;
}

static void add_deducing_sweep(SweepMoment *moment, int64_t index, Step step) {
    const Analysis *analysis = moment->analysis;
    const Trace *trace = &analysis->rounds.items[step.round]->trace;
    const Deduction *deduction = &trace->deductions.items[step.deduction];
    if (!deduction->sweep)
        return;
    Marks marks;
    const Problem before = problem_before(analysis, index, &marks);
    add_sweep(moment, record_deduction(&before, analysis->state.rules, trace, deduction,
                                       moment->number - 1));
    marks_free(&marks);
}

static void add_closing_sweeps(SweepMoment *moment, int lane) {
    const Round *round = VEC_LAST(moment->analysis->rounds);
    const RuleSet rules = moment->analysis->state.rules;
    if (round->outcome != ANSWER_YES || lane >= round->problem.resources.count)
        return;
    for (int k = 0; k < SWITCHED_RULE_COUNT; k++)
        for (Side side = FORWARD; side <= MIRRORED && rules & RULE_BIT(SWITCHED_RULES[k]); side++)
            add_sweep(moment, record_sweep(&round->problem, rules,
                                           (SweepChoice){SWITCHED_RULES[k], lane, side},
                                           moment->number - 1 - moment->count));
}

SweepMoment sweep_moment(const Analysis *analysis, int64_t step, int lane, int number) {
    SweepMoment moment = {.analysis = analysis, .number = number};
    const Step at = step_at(analysis, step);
    if (at.kind == STEP_DEDUCTION)
        add_deducing_sweep(&moment, step, at);
    else if (at.kind == STEP_END)
        add_closing_sweeps(&moment, lane);
    return number > moment.count ? sweep_moment(analysis, step, lane, moment.count) : moment;
}

void sweep_moment_free(SweepMoment *moment) {
    recording_free(&moment->recording);
}

int sweep_event_count(const Analysis *analysis, int64_t step, int lane) {
    return sweep_moment(analysis, step, lane, 0).count;
}

TreeSnapshot step_tree(const Analysis *analysis, int64_t step, int lane, int number) {
    TreeSnapshot tree = {0};
    const Step at = step_at(analysis, step);
    if (number) {
        SweepMoment moment = sweep_moment(analysis, step, lane, number);
        tree = moment.recording.tree;
        moment.recording.tree = (TreeSnapshot){0};
        sweep_moment_free(&moment);
    } else if (at.kind == STEP_DEDUCTION) {
        const Trace *trace = &analysis->rounds.items[at.round]->trace;
        Marks marks;
        const Problem before = problem_before(analysis, step, &marks);
        tree = tree_snapshot(&before, trace, &trace->deductions.items[at.deduction]);
        marks_free(&marks);
    }
    return tree;
}

int moment_deductions(const SweepMoment *moment) {
    int count = 0;
    for (int k = 0; k <= moment->index; k++) {
        const SweepEventKind kind = moment->recording.events.items[k].kind;
        count += kind == SWEEP_DEDUCE || kind == SWEEP_FAIL;
    }
    return count;
}

bool moment_is_late(const SweepMoment *moment, int leaf) {
    bool late = false;
    if (moment->recording.rule != RULE_NOT_FIRST_NOT_LAST)
        return false;
    for (int k = 0; k <= moment->index; k++) {
        const SweepEvent *event = &moment->recording.events.items[k];
        if (event->leaf == leaf && event_holds(event))
            late = event->kind == SWEEP_TEST_WITHOUT || k == moment->index;
    }
    return late;
}

StepFrame sweep_frame(const Analysis *analysis, StepFrame frame, int number) {
    const Step step = step_at(analysis, frame.step);
    if (!number || step.kind != STEP_DEDUCTION)
        return frame;
    const Deduction *all = analysis->rounds.items[step.round]->trace.deductions.items;
    if (!all[step.deduction].sweep)
        return frame;
    SweepMoment moment = sweep_moment(analysis, frame.step, step.resource, number);
    const int made = moment_deductions(&moment);
    sweep_moment_free(&moment);
    int earlier = 0;
    while (earlier < step.deduction &&
           all[step.deduction - earlier - 1].sweep == all[step.deduction].sweep)
        earlier++;
    if (analysis->chain.count) // the sweep's other deductions may be no steps
        return (StepFrame){frame.step, made <= earlier};
    return (StepFrame){frame.step - earlier + int_max(0, made - 1), !made};
}
