// The filters of the whole instance on the job shops, and what the commands say of whole schedules.
#include "support/check.h"
#include "support/program.h"

// With all five rules, at the optimal makespan. Gecode gives the same for singleton and shave, and
// CP-SAT finds no schedule outside the starts of global.
typedef struct {
    const char *name;
    int global_db, global_dr, singleton_db, singleton_dr, singleton_all_db, singleton_all_dr,
        shave_dr, shave_all_dr, bound_shave;
} ShopFigures;

static const ShopFigures SHOPS[] = {
    {"ft06", 265, 189, 274, 209, 265, 189, 274, 265, 55},
    {"la01", 16512, 13999, 16582, 14867, 16582, 14667, 16582, 16582, 666},
    {"la02", 9896, 6000, 16904, 14809, 9988, 6204, 16904, 14985, 655},
    {"la03", 1984, 1547, 2360, 1873, 1984, 1547, 2360, 1984, 597},
    {"la04", 5126, 2985, 10176, 6898, 5126, 2985, 10176, 5126, 590},
    {"la05", 17669, 14609, 17704, 16127, 17673, 15735, 17704, 17674, 593},
};

TEST(the_experiment_has_the_known_figures) {
    for (const ShopFigures *shop = SHOPS; shop < SHOPS + COUNT_OF(SHOPS); shop++) {
        json_t *result = run_json("nooverlap experiment %s --json", shop->name);
        const json_t *row = json_array_get(json_object_get(result, "instances"), 0);
        assert_int_equal(integer_at(row, "global_db"), shop->global_db);
        assert_int_equal(integer_at(row, "global_dr"), shop->global_dr);
        assert_int_equal(integer_at(row, "global_all_dr"), shop->global_dr);
        assert_int_equal(integer_at(row, "global_all_undecided"), 0);
        assert_int_equal(integer_at(row, "singleton_db"), shop->singleton_db);
        assert_int_equal(integer_at(row, "singleton_dr"), shop->singleton_dr);
        assert_int_equal(integer_at(row, "singleton_all_db"), shop->singleton_all_db);
        assert_int_equal(integer_at(row, "singleton_all_dr"), shop->singleton_all_dr);
        assert_int_equal(integer_at(row, "shave_dr"), shop->shave_dr);
        assert_int_equal(integer_at(row, "shave_all_dr"), shop->shave_all_dr);
        assert_int_equal(integer_at(row, "bound_shave"), shop->bound_shave);
        assert_int_equal(integer_at(row, "bound_global"), integer_at(row, "horizon"));
        json_decref(result);
    }
}

TEST(one_pass_on_the_larger_shops) {
    assert_prints("nooverlap filter la19 --filter shave", "dr 29530");
    assert_prints("nooverlap filter la19 --filter global", "db 3515, dr 2876");
    assert_prints("nooverlap filter ft10 --filter singleton", "db 40893, dr 40487");
}

TEST(why_tells_one_machine_from_the_whole_shop) {
    assert_prints("nooverlap why ft06 J1.1 20",
                  "J1.1 at 20 fits M2 alone, but no schedule of the whole shop uses it.");
    assert_prints("nooverlap why ft06 J1.1 20", "The filter singleton would remove it.");
    assert_prints("nooverlap why ft06 J1.1 28", "The filter shave would remove it.");
    assert_prints("nooverlap why ft06 J1.1 20 --json", "\"state\": \"supported\"");
    assert_prints("nooverlap why ft06 J1.1 20 --json", "\"global\": \"unused\"");
    assert_prints("nooverlap why ft06 J1.1 50 --json", "\"global\": \"unused\"");
    assert_prints("nooverlap why ft06 J1.1 5 --json", "\"global\": \"used\"");
    assert_prints("nooverlap why ft06 J1.1 5", "▼ J1.1 from 5 to 6");
    assert_prints("nooverlap why ft06 J1.1 20 --filter singleton",
                  "Suppose that J1.1 starts at 20. Then:\n    1. ");
    assert_prints("nooverlap why ft06 J1.1 20 --filter global",
                  "Suppose that J1.1 starts at 20. Then:\n    1. ");
    assert_prints("nooverlap why rules-blind A 0 --filter global --rules none", "A search proves");
    assert_prints("nooverlap why ft06 J1.1 20 --filter global --rules none",
                  "the rest have a schedule");
}

TEST(a_missed_start_is_told_what_would_remove_it) {
    assert_prints("nooverlap why edge-finding C 5 --rules none --filter none",
                  "Switching on not-first/not-last would remove it.");
    assert_prints("nooverlap why edge-finding C 17 --rules overload --filter none",
                  "Switching on edge finding would remove it.");
    assert_prints("nooverlap why cut13 B 2", "would remove it: cut 13.");
    assert_prints("nooverlap why lp-blind A 4", "The filter exact would remove it.");
}

TEST(precedences_are_not_credited_to_the_rules) {
    assert_prints("nooverlap show ft06 --rules none --filter none --do 'view summary'",
                  "1819   0         985     0      0");
    assert_prints("nooverlap show ft06 --do 'view summary'", "knock-on effects of the rules");
}

TEST(solve_names_a_conflict_and_the_horizon_that_would_do) {
    assert_prints("nooverlap solve rules-blind --json",
                  "\"conflict\": [\"A\", \"B\", \"C\", \"D\"]");
    assert_prints("nooverlap solve rules-blind", "No later horizon would help.");
    assert_prints("nooverlap solve ft06 --horizon 54",
                  "The least horizon that has a schedule is 55.");
    assert_prints("nooverlap solve ft06 --fix J1.1=20 --json",
                  "\"conflict_decisions\": [\"fix J1.1 20\"]");
}

// A flow shop in which the second machine has work for 10 a job, and the others for 1.
static void write_flow_shop(const char *name, int jobs) {
    Text shop = {0};
    text_addf(&shop, "%d 3\n", jobs);
    for (int job = 0; job < jobs; job++)
        text_add(&shop, "0 1 1 10 2 1\n");
    scratch_write(name, text_string(&shop));
    text_free(&shop);
}

TEST(a_large_shop_is_blamed_on_its_overloaded_machine) {
    write_flow_shop("flow.txt", 100);
    json_t *result = run_json("nooverlap solve $SCRATCH/flow.txt --horizon 795 --json");
    assert_int_equal(json_array_size(json_object_get(result, "conflict")), 80);
    assert_true(json_is_true(json_object_get(result, "conflict_minimal")));
    assert_int_equal(integer_at(result, "least_horizon"), 1002);
    json_decref(result);
}

TEST(a_conflict_that_the_effort_cuts_short_is_not_called_minimal) {
    write_flow_shop("long.txt", 4000);
    assert_prints("nooverlap solve $SCRATCH/long.txt --horizon 35000 --json",
                  "\"conflict_minimal\": false");
    assert_prints("nooverlap why $SCRATCH/long.txt J1.1 0 --horizon 35000 --filter none --json",
                  "a limit ended the search for fewer");
}

TEST(the_conflict_is_that_of_the_failure_shown) {
    scratch_write("both.yaml", "tasks: [{name: A, p: 1, lct: 9}, {name: B, p: 1, lct: 9},\n"
                               "  {name: C, p: 2, lct: 3}, {name: D, p: 2, lct: 3}]\n"
                               "precedences: [[A, B]]\n");
    char *said = run_text("nooverlap why $SCRATCH/both.yaml A 0 --do 'order B A'");
    assert_contains(said, "a cycle of precedences");
    assert_contains(said, "tasks A, B");
    assert_contains(said, "your decision: order B A");
    free(said);
}

TEST(a_supposed_start_that_is_gone_is_told_why) {
    assert_prints("nooverlap show ft06 --do 'fix J1.1 5; suppose J1.1 20'",
                  "you fixed J1.1 at 5, so it cannot start at 20.");
    assert_prints("nooverlap show ft06 --do 'forbid J1.1 5; suppose J1.1 5'",
                  "you forbade J1.1 to start at 5.");
    assert_prints("nooverlap show ft06 --do 'suppose J1.1 99'",
                  "J1.1 cannot start at 99, outside its starts 0..54.");
}

TEST(only_commands_that_show_steps_follow_a_supposition) {
    static const char *const LINES[] = {"filter ft06", "why ft06 J2.1 3"};
    for (int k = 0; k < COUNT_OF(LINES); k++) {
        char *plain = run_text("nooverlap %s", LINES[k]);
        Run supposing = run("nooverlap %s --do 'suppose J1.1 20'", LINES[k]);
        assert_string_equal(supposing.out, plain);
        assert_contains(supposing.err, "suppose has no effect");
        run_free(&supposing);
        free(plain);
    }
    assert_prints("nooverlap trace ft06 --do 'suppose J1.1 20'",
                  "filter lp; passes 1\n  Suppose that J1.1 starts at 20.");
    assert_prints("nooverlap trace ft06 --do 'suppose J1.1 20' --json",
                  "\"supposed\": {\"task\": \"J1.1\", \"start\": 20}");
}

TEST(an_optimal_horizon_is_blamed_for_what_it_causes) {
    scratch_write("two.yaml", "tasks: [{name: A, p: 2}, {name: B, p: 3}]");
    char *said = run_text("nooverlap filter $SCRATCH/two.yaml --fix A=1");
    assert_contains(said, "The horizon is the cause");
    assert_lacks(said, "there is no schedule");
    free(said);
    assert_prints("nooverlap why $SCRATCH/two.yaml A 1 --fix A=1",
                  "has a schedule with your decisions is 6.");
    assert_prints("nooverlap filter $SCRATCH/two.yaml --fix A=9", "The horizon is the cause");
    said = run_text("nooverlap filter $SCRATCH/two.yaml --fix A=0 --fix B=1");
    assert_lacks(said, "The horizon is the cause");
    free(said);
}

TEST(the_other_commands_take_the_new_filters) {
    assert_prints("nooverlap trace ft06 --filter singleton", "the singleton filter 515");
    assert_prints("nooverlap trace ft06 --filter shave --json",
                  "\"filter\": \"shave\", \"resource\": null");
    assert_prints("nooverlap solve ft06 --filter singleton", "optimal: makespan 55");
    assert_prints("nooverlap solve ft06 --filter global", "optimal: makespan 55");
    assert_prints("nooverlap hunt --weak 'filter shave' --strong 'filter singleton'", "tasks:");
    assert_prints("nooverlap trace edge-finding --rules time-tabling", "time-tabling");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_experiment_has_the_known_figures),
        cmocka_unit_test(one_pass_on_the_larger_shops),
        cmocka_unit_test(why_tells_one_machine_from_the_whole_shop),
        cmocka_unit_test(a_missed_start_is_told_what_would_remove_it),
        cmocka_unit_test(precedences_are_not_credited_to_the_rules),
        cmocka_unit_test(solve_names_a_conflict_and_the_horizon_that_would_do),
        cmocka_unit_test(a_large_shop_is_blamed_on_its_overloaded_machine),
        cmocka_unit_test(a_conflict_that_the_effort_cuts_short_is_not_called_minimal),
        cmocka_unit_test(the_conflict_is_that_of_the_failure_shown),
        cmocka_unit_test(a_supposed_start_that_is_gone_is_told_why),
        cmocka_unit_test(only_commands_that_show_steps_follow_a_supposition),
        cmocka_unit_test(an_optimal_horizon_is_blamed_for_what_it_causes),
        cmocka_unit_test(the_other_commands_take_the_new_filters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
