// How a sweep notes what it does. Each sweep is written once, with a Tape, and compiled twice: with
// a tape of NULL every note below folds away, so the rules pay nothing for them.
#pragma once

#include "nooverlap/rules/recording.h"
#include "rules/deduce.h"

typedef enum { USES_NO_TREE, USES_THETA, USES_THETA_LAMBDA, USES_LAST_TREE } TreeInUse;

// It borrows.
typedef struct {
    Recording *recording;
    Engine *engine;
    const Sweep *sweep;
    int shown; // the event whose tree is copied
    TreeInUse tree;
    const Slot *turn;
    const Slot *kept[2]; // by a rule that uses no tree
    int stated;          // how many of engine->leaves were last put in Θ
    bool ended;          // by a failure
} Tape;

// For each function that takes a Tape, and any other that should be part of both copies.
#define TAPED static inline __attribute__((always_inline))

// Defines NAME_plain and NAME_taped from NAME(engine, sweep, tape).
#define COMPILE_TWICE(name)                                                    \
    static void name##_plain(Engine *engine, const Sweep *sweep) {             \
        name(engine, sweep, NULL);                                             \
    }                                                                          \
    static void name##_taped(Engine *engine, const Sweep *sweep, Tape *tape) { \
        name(engine, sweep, tape);                                             \
    }

#define RISING(by) ((SweepOrder){by, false, NULL})
#define FALLING(by) ((SweepOrder){by, true, NULL})
#define NO_ORDER RISING(BY_NOTHING)

void tape_start(Tape *tape, TreeInUse tree, SweepOrder turns, SweepOrder entries);
void tape_add(Tape *tape, SweepEventKind kind, const Slot *slot, Time value, Time limit);
// After deduce() has acted on it.
void tape_add_finding(Tape *tape, const Finding *finding);

TAPED void note_start(Tape *tape, TreeInUse tree, SweepOrder turns, SweepOrder entries) {
    if (tape)
        tape_start(tape, tree, turns, entries);
}

TAPED void note_turn(Tape *tape, const Slot *slot) {
    if (tape)
        tape->turn = slot;
}

// After the change, if it is one. `slot` may be NULL.
TAPED void note(Tape *tape, SweepEventKind kind, const Slot *slot) {
    if (tape)
        tape_add(tape, kind, slot, 0, 0);
}

TAPED void note_test(Tape *tape, SweepEventKind test, const Slot *slot, Time value, Time limit) {
    if (tape)
        tape_add(tape, test, slot, value, limit);
}

// Makes a test, and notes it.
TAPED bool exceeds(Tape *tape, SweepEventKind test, const Slot *slot, Time value, Time limit) {
    note_test(tape, test, slot, value, limit);
    return value > limit;
}

// The same for a test that is worth a note only where it does not hold.
TAPED bool exceeds_quietly(Tape *tape, SweepEventKind test, const Slot *slot, Time value,
                           Time limit) {
    return value > limit || exceeds(tape, test, slot, value, limit);
}

// Gives `reason`, and notes the skip when that is true.
TAPED bool skips(Tape *tape, SweepEventKind skip, const Slot *slot, bool reason) {
    if (reason)
        note(tape, skip, slot);
    return reason;
}

TAPED void conclude(Engine *engine, const Sweep *sweep, Tape *tape, const Finding *finding) {
    deduce(engine, sweep, finding);
    if (tape)
        tape_add_finding(tape, finding);
}
