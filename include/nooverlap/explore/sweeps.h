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

// The frame whose domains are those at an event of `frame`'s step: a sweep can make several steps.
// With a `number` of 0 it is `frame` itself.
StepFrame sweep_frame(const Analysis *analysis, StepFrame frame, int number);

// A time of a sweep as the user knows it.
static inline Time real_time(bool mirrored, Time t) {
    return mirrored ? -t : t;
}

// Likewise the steps of [from, to).
static inline Range real_times(bool mirrored, Time from, Time to) {
    return mirrored ? (Range){-to, -from - 1} : (Range){from, to - 1};
}

// The leaf that the event is about or, failing that, the one in turn; -1 when there is neither.
static inline int moment_focus(const SweepMoment *moment) {
    const SweepEvent *event = moment_event(moment);
    return event->leaf >= 0 && event->kind != SWEEP_FILL ? event->leaf : event->turn;
}

// The leaf that the event has reached in orders[which] of its recording, or -1.
static inline int moment_active(const SweepMoment *moment, int which) {
    const SweepEvent *event = moment_event(moment);
    return which == event->second ? event->turn : which ? event->leaf : -1;
}

// How many deductions the sweep has made, up to and with the event.
int moment_deductions(const SweepMoment *moment);
// Whether not-last has marked a leaf as late, and has yet to catch it.
bool moment_is_late(const SweepMoment *moment, int leaf);

// These are in the user's own times and words, in either direction of time.

// Adds words that were written for time going forward: when `mirrored`, "est" becomes "lct",
// "rising" "falling", ">" "<", and so on.
void spell_in_direction(bool mirrored, const char *words, Text *out);
// Adds a time, or an infinity for NO_ECT.
void spell_sweep_time(bool mirrored, Time t, Text *out);
// Adds "by rising lct", for orders[which].
void spell_sweep_order(const Recording *recording, int which, Text *out);
// The rule's pseudo-code, which the caller frees. `current` gets the event's line, or -1.
StringList sweep_code(const SweepMoment *moment, int *current);
// The event's text and Gantt scene: Θ packed, and the limit that a test holds it to.
Explanation explain_moment(const SweepMoment *moment, int64_t step);
