// A time limit is shared among the stages of a command.
#include <math.h>

#include "nooverlap/explore/table.h"
#include "nooverlap/io/reader.h"
#include "nooverlap/model/random.h"
#include "support/check.h"

// A job shop whose search for a horizon would take several seconds.
static Instance *hard_shop(void) {
    enum { JOBS = 30, MACHINES = 20 };
    Random random = {41};
    Text text = {0};
    text_addf(&text, "%d %d\n", JOBS, MACHINES);
    for (int job = 0; job < JOBS; job++) {
        const int first = random_between(&random, 0, MACHINES - 1);
        const int stride = (const int[]){1, 3, 7, 9, 11, 13, 17, 19}[job % 8];
        for (int k = 0; k < MACHINES; k++)
            text_addf(&text, "%d %d ", (first + k * stride) % MACHINES,
                      random_between(&random, 1, 99));
        text_add(&text, "\n");
    }
    Instance *instance = instance_parse(text.bytes, text.length, "shop", NULL, &(Error){0});
    assert_non_null(instance);
    text_free(&text);
    return instance;
}

TEST(a_share_ends_before_the_whole_and_with_it) {
    Stop whole = {.deadline = clock_seconds() + 4000};
    const Stop inner = {.parent = &whole}, share = stop_share(&inner, 0.25);
    assert_true(fabs(whole.deadline - share.deadline - 3000) < 100);
    assert_false(stop_requested(&share));
    stop_cancel(&whole);
    assert_true(stop_requested(&share));
    const Stop endless = stop_share(NULL, 0.25);
    assert_true(isinf(stop_seconds_left(&endless)));
}

TEST(the_search_for_a_horizon_leaves_time_for_the_rules) {
    Instance *instance = hard_shop();
    State state = state_default(instance);
    const Stop stop = {.deadline = clock_seconds() + 2};
    const AnalysisOptions options = {.cache = cache_new(), .stop = &stop};
    const Analysis *analysis = analyse(&state, &options);
    assert_int_equal(analysis->horizon.basis, HORIZON_BEST_FOUND);
    assert_int_equal(analysis->rounds.items[0]->outcome, ANSWER_YES);
    assert_int_equal(horizon_resolve(&state, options.cache, &stop).value, analysis->horizon.value);
    shared_release(analysis);
    cache_free(options.cache);
    state_free(&state);
    instance_free(instance);
}

TEST(a_table_whose_time_is_up_still_has_every_row) {
    Instance *instance = instance_open("vilim-table", &(ReadOptions){0}, &(Error){0});
    State state = state_default(instance);
    const Stop late = {.deadline = clock_seconds()}, ample = {.deadline = clock_seconds() + 1e6};
    CutTable open = cut_table_make(&state, true, CUTS_ALL, &(AnalysisOptions){.stop = &late});
    CutTable whole = cut_table_make(&state, true, CUTS_ALL, &(AnalysisOptions){.stop = &ample});
    assert_int_equal(open.rows.count, 32);
    for (int k = 0; k < open.rows.count; k++) {
        assert_non_null(open.rows.items[k].relaxed);
        assert_true(open.rows.items[k].lp.undecided > 0);
        assert_int_equal(whole.rows.items[k].lp.undecided + whole.rows.items[k].milp.undecided, 0);
    }
    cut_table_free(&open);
    cut_table_free(&whole);
    state_free(&state);
    instance_free(instance);
    lp_thread_end();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_share_ends_before_the_whole_and_with_it),
        cmocka_unit_test(the_search_for_a_horizon_leaves_time_for_the_rules),
        cmocka_unit_test(a_table_whose_time_is_up_still_has_every_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
