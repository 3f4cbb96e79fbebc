// The destructive bound against its definition: every horizon in turn, with no shortcut.
#include "nooverlap/explore/bound.h"
#include "support/check.h"
#include "support/problems.h"

enum { EARLIEST = -6, LATEST = 60 }; // horizons, with room to spare

// Two resources, with and without deadlines.
static Instance *random_instance(Random *random) {
    Instance *instance = instance_new("random");
    instance_add_resource(instance, "M1");
    instance_add_resource(instance, "M2");
    for (int i = 0, n = random_between(random, 1, 6); i < n; i++) {
        const Time est = random_between(random, -4, 4), p = random_between(random, 0, 4);
        const Time lct = est + p + random_between(random, 0, 9);
        instance_add_task(instance, "T", est, random_chance(random, 50) ? lct : NO_DEADLINE, p);
        VEC_EACH (Resource, resource, instance->resources)
            if (random_chance(random, 75))
                VEC_PUSH(resource->tasks, i);
        if (i && random_chance(random, 25))
            VEC_PUSH(instance->precedences, (Precedence){random_between(random, 0, i - 1), i});
    }
    return instance;
}

static State random_state(Random *random, const Instance *instance) {
    State state = state_default(instance);
    state.rules = random_chance(random, 50) ? 0 : (RuleSet)random_between(random, 0, RULES_ALL);
    state.cuts = (unsigned)random_between(random, 0, CUTS_ALL);
    state.filter = (Filter)random_between(random, 0, FILTER_COUNT - 1);
    state.passes = PASSES_ALL;
    for (int k = random_between(random, 0, 2); k > 0; k--)
        state_decide(&state, (Decision){random_chance(random, 25) ? DECISION_FIX : DECISION_FORBID,
                                        random_between(random, 0, instance->tasks.count - 1),
                                        random_between(random, -2, 9), 0});
    return state;
}

static bool fails_at(State state, Time horizon) {
    state.horizon = (Horizon){HORIZON_NUMBER, horizon};
    const Analysis *analysis =
        analyse(&state, &(AnalysisOptions){.wants = WANT_FILTER, .threads = 1});
    const bool failed = analysis->marks.failed;
    shared_release(analysis);
    return failed;
}

TEST(it_is_the_first_horizon_that_does_not_fail) {
    Random random = {7};
    int without_bound = 0;
    for (int trial = 0; trial < 600; trial++) {
        Instance *instance = random_instance(&random);
        State state = random_state(&random, instance);
        Time first = EARLIEST;
        while (first < LATEST && fails_at(state, first))
            first++;
        const Analysis *troubled = NULL;
        const DestructiveBound bound =
            bound_find(&state, &(AnalysisOptions){.threads = 1}, &troubled);
        if (first == LATEST ? bound.status != BOUND_NONE
                            : bound.status != BOUND_PROVED || bound.value != first) {
            Problem problem = state_problem(&state, LATEST);
            print_problem(&problem);
            fail_msg("trial %d: %" PRItime ", not %" PRItime, trial, bound.value, first);
        }
        without_bound += first == LATEST;
        state_free(&state);
        instance_free(instance);
    }
    assert_in_range(without_bound, 30, 400);
    lp_thread_end();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_is_the_first_horizon_that_does_not_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
