// The two rules that look at a pair of tasks:
//
//     pairwise:      ect_i > lst_j                    =>   est_i >= ect_j
//     time-tabling:  the same, where lst_j < ect_j, so that j has a compulsory part
//
// Tasks are taken by rising ect, so the set of such j only grows. Of it, only the two that end last
// matter: one of them may be i itself.
#include "rules/logic.h"

#include <string.h>

static inline void offer(const Slot *latest[2], const Slot *slot) {
    if (!latest[0] || slot_ect(slot) > slot_ect(latest[0])) {
        latest[1] = latest[0];
        latest[0] = slot;
    } else if (!latest[1] || slot_ect(slot) > slot_ect(latest[1])) {
        latest[1] = slot;
    }
}

TAPED void note_offer(Tape *tape, const Slot *latest[2], const Slot *slot) {
    if (tape)
        memcpy(tape->kept, latest, sizeof tape->kept);
    note(tape, SWEEP_INSERT, slot);
}

TAPED void sweep_pairs(Engine *engine, const Sweep *sweep, Tape *tape, Rule rule,
                       bool compulsory_only) {
    const Slot *latest[2] = {NULL, NULL};
    note_start(tape, USES_NO_TREE, RISING(BY_ECT), RISING(BY_LST));
    for (int k = sweep->n - 1, next = k; k >= 0 && engine_spend(engine, 1); k--) {
        const Slot *slot = sweep_latest_ect(sweep, k);
        note_turn(tape, slot);
        for (; next >= 0 && slot_lst(sweep_latest_lst(sweep, next)) < slot_ect(slot); next--) {
            const Slot *other = sweep_latest_lst(sweep, next);
            if (skips(tape, SWEEP_SKIP_LOOSE, other,
                      compulsory_only && slot_lst(other) >= slot_ect(other)))
                continue;
            offer(latest, other);
            note_offer(tape, latest, other);
        }
        const Slot *cause = latest[latest[0] == slot];
        if (!skips(tape, SWEEP_SKIP_ALONE, slot, !cause) &&
            exceeds(tape, SWEEP_TEST_PAIR, cause, slot_ect(cause), slot->est) &&
            !skips(tape, SWEEP_WAIT, slot,
                   engine_est(engine, sweep->side, cause->task) != cause->est))
            conclude(engine, sweep, tape, &(Finding){rule, slot, slot_ect(cause), NULL, cause});
    }
}

TAPED void pairwise_sweep(Engine *engine, const Sweep *sweep, Tape *tape) {
    sweep_pairs(engine, sweep, tape, RULE_PAIRWISE, false);
}

COMPILE_TWICE(pairwise_sweep)

TAPED void time_tabling_sweep(Engine *engine, const Sweep *sweep, Tape *tape) {
    sweep_pairs(engine, sweep, tape, RULE_TIME_TABLING, true);
}

COMPILE_TWICE(time_tabling_sweep)

const RuleLogic PAIRWISE_LOGIC =
    RULE_LOGIC(.traits = RULE_GIVES_ECT, .sweep = pairwise_sweep_plain,
               .taped_sweep = pairwise_sweep_taped, .passes_test = NULL, .tree = NULL);
const RuleLogic TIME_TABLING_LOGIC =
    RULE_LOGIC(.traits = RULE_GIVES_ECT, .sweep = time_tabling_sweep_plain,
               .taped_sweep = time_tabling_sweep_taped, .passes_test = NULL, .tree = NULL);
