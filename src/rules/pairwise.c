// The two rules that look at a pair of tasks:
//
//     pairwise:      ect_i > lst_j                    =>   est_i >= ect_j
//     time-tabling:  the same, where lst_j < ect_j, so that j has a compulsory part
//
// Tasks are taken by rising ect, so the set of such j only grows. Of it, only the two that end last
// matter: one of them may be i itself.
#include "rules/logic.h"

static void offer(const Slot *latest[2], const Slot *slot) {
    if (!latest[0] || slot_ect(slot) > slot_ect(latest[0])) {
        latest[1] = latest[0];
        latest[0] = slot;
    } else if (!latest[1] || slot_ect(slot) > slot_ect(latest[1])) {
        latest[1] = slot;
    }
}

static void sweep_pairs(Engine *engine, const Sweep *sweep, Rule rule, bool compulsory_only) {
    const Slot *latest[2] = {NULL, NULL};
    for (int k = sweep->n - 1, next = k; k >= 0 && engine_spend(engine, 1); k--) {
        const Slot *slot = sweep_latest_ect(sweep, k);
        for (; next >= 0 && slot_lst(sweep_latest_lst(sweep, next)) < slot_ect(slot); next--) {
            const Slot *other = sweep_latest_lst(sweep, next);
            if (!compulsory_only || slot_lst(other) < slot_ect(other))
                offer(latest, other);
        }
        const Slot *cause = latest[latest[0] == slot];
        if (cause && slot_ect(cause) > slot->est &&
            engine_est(engine, sweep->side, cause->task) == cause->est)
            deduce(engine, sweep, &(Finding){rule, slot, slot_ect(cause), NULL, cause});
    }
}

static void pairwise_sweep(Engine *engine, const Sweep *sweep) {
    sweep_pairs(engine, sweep, RULE_PAIRWISE, false);
}

static void time_tabling_sweep(Engine *engine, const Sweep *sweep) {
    sweep_pairs(engine, sweep, RULE_TIME_TABLING, true);
}

const RuleLogic PAIRWISE_LOGIC = RULE_LOGIC(.traits = RULE_GIVES_ECT, .sweep = pairwise_sweep,
                                            .passes_test = NULL, .tree = NULL);
const RuleLogic TIME_TABLING_LOGIC =
    RULE_LOGIC(.traits = RULE_GIVES_ECT, .sweep = time_tabling_sweep, .passes_test = NULL,
               .tree = NULL);
