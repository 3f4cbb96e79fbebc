// The sweeps of a step, event by event. A deduction has the sweep that made it. The end has those
// that find nothing more: one for each rule that is on and each direction of time, on the lane in
// view. Events are numbered from 1, as Workspace.sweep_event is, through all the sweeps of a step.
#pragma once

#include "nooverlap/explore/steps.h"
#include "nooverlap/rules/recording.h"

// One event. Owns its recording, whose tree is that of the event.
typedef struct {
    const Analysis *analysis; // borrowed
    Recording recording;      // with no event when there is no such moment
    int index;                // of the event, in the recording
    int number, count;        // of the event, and of all those of the step
} SweepMoment;

// 0 for a step that has no sweep: the start, a precedence, a probe.
int sweep_event_count(const Analysis *analysis, int64_t step, int lane);
// `number` is cut to the count. With 0 the result has only that count.
SweepMoment sweep_moment(const Analysis *analysis, int64_t step, int lane, int number);
void sweep_moment_free(SweepMoment *moment);

static inline const SweepEvent *moment_event(const SweepMoment *moment) {
    return &moment->recording.events.items[moment->index];
}

// The tree after an event or, with a `number` of 0, at the step's own deduction. Its width is 0
// when there is none. The caller frees it.
TreeSnapshot step_tree(const Analysis *analysis, int64_t step, int lane, int number);
