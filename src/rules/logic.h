// All that the engine, the reasons and the tree pane need to know of one rule.
#pragma once

#include "rules/tape.h"

typedef enum {
    RULE_IS_SYMMETRIC = 1 << 0, // its mirror image is itself, so one direction of time is enough
    RULE_LOWERS_LCT = 1 << 1,   // its sweep lowers an lct, where the others raise an est
    RULE_GIVES_ECT = 1 << 2,    // the new bound is ECT(W)
    RULE_READS_ORDERS = 1 << 3, // W may hold tasks that stated precedences put first
    RULE_HAS_GREY = 1 << 4,     // its tree is a Θ-Λ-tree
} RuleTrait;

// What a rule's test needs to know of a set of tasks that is not empty.
typedef struct {
    Time est, lct, p;
} SetBounds;

// A recorded deduction, in the direction of time in which its rule ran.
typedef struct {
    const Sweep *sweep;
    const Slot *own;      // NULL when W fails on its own
    const Cited **cited;  // by task; NULL for the others
    Time value, lct_of_w; // the bound, and the greatest cited lct
    bool detects;         // some cited task comes first by detection
} DeductionView;

// How to rebuild the rule's tree at the moment of a deduction.
typedef struct {
    // Whether a task other than the deduction's own was in Θ.
    bool (*in_theta)(const DeductionView *view, const Slot *slot);
    // The value that the root exceeded.
    Time (*limit)(const DeductionView *view);
} RuleTree;

typedef struct {
    unsigned traits;
    // One sweep of one resource in one direction of time; NULL for a rule that is always on.
    //
    // A sweep reads a copy of the windows, but each deduction must follow from the windows as they
    // are at that moment. So a sweep skips what depends on a bound that it has just moved: the move
    // has put the resource back on the agenda, and the next sweep finds it.
    void (*sweep)(Engine *engine, const Sweep *sweep);
    // The same code, compiled with its notes: see tape.h.
    void (*taped_sweep)(Engine *engine, const Sweep *sweep, Tape *tape);
    // The rule's condition on W, with which the reason is made minimal. `own` is the task that
    // moves. NULL when there is no condition beyond being in Θ.
    bool (*passes_test)(const Slot *own, SetBounds set);
    const RuleTree *tree; // NULL for a rule that uses none
} RuleLogic;

// The initialiser of a RuleLogic. It does not compile unless every field is given.
#define RULE_LOGIC(traits, sweep, taped_sweep, passes_test, tree) \
    { traits, sweep, taped_sweep, passes_test, tree }

#define DECLARE_LOGIC(id, ...) extern const RuleLogic id##_LOGIC;
RULE_TABLE(DECLARE_LOGIC)

const RuleLogic *rule_logic(Rule rule);

static inline bool rule_has(Rule rule, RuleTrait trait) {
    return rule_logic(rule)->traits & trait;
}
