// The analysis as a walk: its start, each deduction and each probe in turn, and its end.
#pragma once

#include "nooverlap/explore/explanation.h"
#include "nooverlap/explore/workspace.h"

typedef enum { STEP_START, STEP_DEDUCTION, STEP_PROBE, STEP_END } StepKind;

typedef struct {
    StepKind kind;
    int round;      // and pass
    int deduction;  // its index in the round
    int resource;   // -1 when there is none
    int task;       // whose bound moves, or whose start is probed; or -1
    Time t;         // that start
    Answer verdict; // of a probe: ANSWER_YES keeps it
} Step;

// The index of the end; the start is 0. It grows as an unfinished analysis goes on.
int64_t steps_last(const Analysis *analysis);
Step step_at(const Analysis *analysis, int64_t index);

// A deduction is shown in two frames of one step: its test, on the domains before it, and then its
// bound. Any other step has one frame, which is not `at_test`. To walk through all frames:
//
//     for (StepFrame frame = {0}; frame.step <= steps_last(analysis);
//          frame = frame_after(analysis, frame))
//
// A frame's domains are frame_marks(). Its text and picture are explain_step() of its step, with
// `at_test` set in the Question.
typedef struct {
    int64_t step;
    bool at_test;
} StepFrame;

StepFrame frame_after(const Analysis *analysis, StepFrame frame);

// How many starts each rule and the filter have removed.
typedef struct {
    int64_t by_rule[RULE_KINDS], by_filter;
} Tally;

// The marks just after a step, which the caller frees, and the tally so far unless it is NULL.
Marks step_marks(const Analysis *analysis, int64_t index, Tally *tally);
Marks marks_before_step(const Analysis *analysis, int64_t index);
// The marks that a frame shows, with the tally likewise.
Marks frame_marks(const Analysis *analysis, StepFrame frame, Tally *tally);
// "edge finding 14, the LP 3", or "nothing".
void spell_tally(const Analysis *analysis, const Tally *tally, Text *out);

// Makes the workspace's waiting moves, as far as `analysis` has got, and puts the cursor on the
// step. `analysis` is of its current state. Gives whether any move was made.
bool steps_settle(Workspace *workspace, const Analysis *analysis);
// Analyses the workspace's state and makes its waiting moves, so that the M1 in the result is that
// of the resource that they end on. The caller releases it.
const Analysis *workspace_analyse(Workspace *workspace, AnalysisOptions options);

Explanation explain_step(const Question *question, int64_t index);
