// How a rule acts on what it finds: the bound moves, and a trace, if there is one, gets the reason.

#pragma once

#include "nooverlap/rules/engine.h"

// In the sweep's direction of time.
typedef struct {
    Rule rule;
    const Slot *slot; // whose bound moves; NULL for an overload
    Time value;       // its new est; its new lct for not-last; the lct that an overload exceeds
    const LeafColour *theta; // by leaf: W is among the white ones, `slot` aside
    const Slot *cause;       // for a rule that uses no tree, W is this one task
} Finding;

// The initialiser of an array of a SweepPair's orders, as a Trace keeps them.
#define SWEEP_PAIR_ORDERS(pair)                                                    \
    {                                                                              \
        (pair)->sides[0].by_est, (pair)->sides[0].by_ect, (pair)->sides[1].by_est, \
            (pair)->sides[1].by_ect                                                \
    }

void deduce(Engine *engine, const Sweep *sweep, const Finding *finding);
// False on a failure.
bool deduce_precedence(Engine *engine, Side side, int before, int after);
void deduce_cycle(Engine *engine, const IntList *cycle);
