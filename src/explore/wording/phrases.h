// The phrases and figures that several rules' wordings share. Each spell_ function adds to `out`.
#pragma once

#include "explore/wording/rule_wording.h"

enum { MOST_IN_A_SENTENCE = 6, MOST_IN_A_FORMULA = 40 }; // tasks named one by one

static inline Time reason_duration(Reason reason, int task) {
    return reason.analysis->posed->p[task];
}

static inline bool raises_est(Reason reason) {
    return reason.deduction->bound == BOUND_EST;
}

// The name of the task whose bound moves.
static inline const char *moving_name(Reason reason) {
    return task_name(reason.analysis, reason.deduction->task);
}

// The order that the user or a branch put between the moving task and the k-th cited, or NULL.
const Decision *decided_order(Reason reason, int k);

// "0 + 16 = 16", or with time mirrored "14 - 16 = -2".
void spell_packed(SetFigures set, bool forward, Text *out);
// That sum for the tasks that give the bound: ECT(W), or LST(W).
void spell_ect_of_set(Reason reason, Text *out);
// "ect C = 10 > lst A = 8, lst B = 9": the precedences that were detected, and not stated.
void spell_detection(Reason reason, Text *out);
// The argument of a rule that detects that W comes first.
void spell_detected_order(Reason reason, const char *members, Text *out);
// The argument of a rule that rests on stated or decided precedences.
void spell_stated_order(Reason reason, const char *members, Text *out);
