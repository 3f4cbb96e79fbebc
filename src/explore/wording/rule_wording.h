// How one rule's deductions are put in words and drawn.
#pragma once

#include "nooverlap/explore/deduction.h"

// What the picture of a deduction's test shows. Time is mirrored where the rule is.
typedef enum {
    PACK_FREELY,       // W alone, with nothing to overrun
    PACK_IN_WINDOW,    // W alone, end to end, overrunning its own window
    PACK_WITH_TASK,    // W and the task together, overrunning the window of W
    PACK_THEN_TASK,    // that W comes first: each of it starts before the task can end, or must
    PACK_COMPULSORY,   // the task at its earliest, running into a compulsory part
    PACK_TASK_REFUTED, // W, end to end, overrunning the task's latest start
} Packing;

// Each function adds to `out`. The est_ strings are for an est that moves, or for a failure of W.
typedef struct {
    const char *est_title, *lct_title; // "not-first", "not-last"; NULL for the rule's own title
    const char *tally_title;           // in a count of removed starts; NULL likewise
    const char *est_formula, *lct_formula;
    // The argument as a sentence. `members` names the tasks of W.
    void (*spell_argument)(Reason reason, const char *members, Text *out);
    // The condition, with this deduction's numbers; NULL when it reads no window.
    void (*spell_test)(Reason reason, Text *out);
    // The arithmetic of the new bound; NULL when the rule moves none.
    void (*spell_value)(Reason reason, Text *out);
    bool cites_one; // W is always one task, which the formula calls j
    Packing packing;
} RuleWording;

// The initialiser of a RuleWording. It does not compile unless every field is given.
#define RULE_WORDING(a, b, c, d, e, f, g, h, i, j) \
    { a, b, c, d, e, f, g, h, i, j }

#define DECLARE_WORDING(id, ...) extern const RuleWording id##_WORDING;
RULE_TABLE(DECLARE_WORDING)

const RuleWording *rule_wording(Rule rule);

static inline const RuleWording *reason_wording(Reason reason) {
    return rule_wording(reason.deduction->rule);
}

// False when the deduction holds whatever the windows are, as a cycle does.
static inline bool reason_has_numbers(Reason reason) {
    return reason_wording(reason)->spell_test || reason_wording(reason)->spell_value;
}
