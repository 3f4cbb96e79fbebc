// One sweep of one rule, event by event. The engine runs the rule's own code once more, and that
// code notes what it does. Times are those of the sweep: when it is mirrored, est stands for -lct.
#pragma once

#include "nooverlap/rules/snapshot.h"
#include "nooverlap/rules/sweep.h"

typedef enum {
    SWEEP_SORT,   // the first event: the tasks are sorted, and Θ is empty
    SWEEP_FILL,   // Θ gets its first tasks, all at once
    SWEEP_SECOND, // not-last starts its second pass, with Θ empty again
    // These change the event's leaf, and the nodes above it.
    SWEEP_INSERT,
    SWEEP_REMOVE,
    SWEEP_GREY,
    SWEEP_GREY_OVERLOADED, // a task of an overloaded Θ, out of its turn
    // These change the leaves of all the tasks that stated precedences put before the event's.
    SWEEP_INSERT_STATED,
    SWEEP_REMOVE_STATED,
    // Tests of `value` > `limit`, where the value is:
    SWEEP_TEST,         // ECT(Θ)
    SWEEP_TEST_QUICK,   // the same, noted only where it spares the next test
    SWEEP_TEST_WITHOUT, // ECT(Θ - leaf)
    SWEEP_TEST_GREY,    // ECT(Θ, Λ); when the test holds, the leaf is the responsible one
    SWEEP_TEST_LATE,    // ECT(Θ - leaf), of a late task for which the test holds
    SWEEP_TEST_NO_LATE, // the greatest ECT(Θ - i) - lst_i over the late tasks, against 0
    SWEEP_TEST_GAIN,    // ECT(Θ), noted only where it does not raise the leaf's est
    SWEEP_TEST_PAIR,    // the ect of the leaf, against the est of the task in turn
    SWEEP_DEDUCE,       // the leaf's bound becomes `value`, and lands on `limit`, past any hole
    SWEEP_FAIL,         // likewise, but no start is left; an overload has no leaf
    // Why the leaf is passed over.
    SWEEP_WAIT,         // its bound may rest on a task that this sweep has moved
    SWEEP_SKIP_ALONE,   // no task is known to precede it
    SWEEP_SKIP_CHAIN,   // its only predecessor says all that there is to say
    SWEEP_SKIP_NO_NEWS, // no stated predecessor on this resource is missing from Θ
    SWEEP_SKIP_LOOSE,   // it has no compulsory part
    SWEEP_END,
    SWEEP_EVENT_KINDS
} SweepEventKind;

typedef struct {
    SweepEventKind kind;
    bool second; // in the second pass, whose turns follow the second order
    int turn;    // the leaf that the outer loop has reached; -1 outside the loop
    int leaf;    // the one that it is about, or -1
    Time value, limit;
} SweepEvent;

static inline bool event_is_test(const SweepEvent *event) {
    return event->kind >= SWEEP_TEST && event->kind <= SWEEP_TEST_PAIR;
}

static inline bool event_holds(const SweepEvent *event) {
    return event_is_test(event) && event->value > event->limit;
}

typedef enum { BY_NOTHING, BY_ECT, BY_LCT, BY_LST } SweepKey;

typedef struct {
    SweepKey key;
    bool falling;
    int *leaves; // NULL with BY_NOTHING
} SweepOrder;

// Owns its arrays. It has no event when there is no sweep to show.
typedef struct {
    Rule rule;
    int resource, n;
    Slot *slots;          // by leaf: the windows as the sweep found them
    SweepOrder orders[2]; // of the outer loop, and that in which tasks enter or leave Θ
    VEC(SweepEvent) events;
    // A copy of the engine's tree just after the event that was asked for. A rule that uses none
    // has only the leaves, with a width of 0: those that it remembers are white.
    TreeSnapshot tree;
    int left_out; // the leaf that this copy is without, as the event's test is; or -1
} Recording;

// The sweep that made `deduction`, which is one of `trace`. `before` has the domains just before
// that deduction, and `rules` are those that were on. The tree is that of events.items[shown].
Recording record_deduction(const Problem *before, RuleSet rules, const Trace *trace,
                           const Deduction *deduction, int shown);

typedef struct {
    Rule rule;
    int resource;
    Side side;
} SweepChoice;

// Any sweep, on the domains of `problem`, none of them empty, at the fixpoint of its precedences.
// There is none of a single task, of more than SWEEP_MOST_RECORDED, or that the engine never runs.
Recording record_sweep(const Problem *problem, RuleSet rules, SweepChoice choice, int shown);
void recording_free(Recording *recording);

// The bound that a rule's sweep moves in one direction of time.
Bound sweep_bound(Rule rule, Side side);

static inline Time slot_key(const Slot *slot, SweepKey key) {
    return key == BY_ECT ? slot_ect(slot) : key == BY_LCT ? slot->lct : slot_lst(slot);
}
