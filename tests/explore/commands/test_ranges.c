// `forbid` and `allow` with ranges of starts.
#include "nooverlap/explore/command.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/model/random.h"
#include "support/check.h"
#include "support/program.h"
#include "support/workspaces.h"

static void assert_decisions(const char *commands, const char *expected) {
    Workspace *workspace = workspace_for("vilim-table", commands);
    Text spelt = {0};
    VEC_EACH (const Decision, decision, workspace_state(workspace)->decisions) {
        text_separate(&spelt, "; ");
        spell_decision(workspace->instance, decision, &spelt);
    }
    assert_string_equal(text_string(&spelt), expected);
    text_free(&spelt);
    workspace_free(workspace);
}

TEST(ranges_merge_and_split) {
    assert_decisions("forbid C 5..9; forbid D 10", "forbid C 5..9; forbid D 10");
    assert_decisions("forbid C 5..5; forbid C 6", "forbid C 5; forbid C 6");
    assert_decisions("forbid C 3; forbid C 4; forbid C 5..9; forbid C 10", "forbid C 3..10");
    assert_decisions("forbid C -9..-5; allow C -8", "forbid C -9; forbid C -7..-5");
    assert_decisions("forbid C 5..9; allow C 7; forbid C 7", "forbid C 5..9");
    assert_decisions("forbid C 1..3; forbid C 5; forbid C 7..9; allow C 3..7",
                     "forbid C 1..2; forbid C 8..9");
    assert_decisions("forbid C 5..9; allow C 0..20", "");
}

TEST(any_commands_forbid_what_a_set_of_single_starts_would) {
    enum { STARTS = 16 };
    Random random = {1};
    Workspace *workspace = workspace_for("vilim-table", "");
    bool forbidden[2][STARTS] = {0};
    for (int round = 0; round < 2000; round++) {
        const int task = random_between(&random, 0, 1);
        const int first = random_between(&random, 0, STARTS - 1);
        const int last =
            random_chance(&random, 60) ? first : random_between(&random, first, STARTS - 1);
        const bool forbids = random_chance(&random, 50);
        char *command =
            string_format("%s %c %d..%d", forbids ? "forbid" : "allow", "CD"[task], first, last);
        must_run(workspace, command);
        free(command);
        for (int t = first; t <= last; t++)
            forbidden[task][t] = forbids;
        State singles = state_undecided(workspace_state(workspace));
        for (int k = 0; k < 2 * STARTS; k++) {
            const int i = k / STARTS, t = k % STARTS;
            assert_int_equal(state_decision(workspace_state(workspace), DECISION_FORBID, i, t) !=
                                 NULL,
                             forbidden[i][t]);
            if (forbidden[i][t])
                state_decide(&singles, (Decision){DECISION_FORBID, i, t, 0});
        }
        assert_true(state_equal(&singles, workspace_state(workspace)));
        state_free(&singles);
    }
    workspace_free(workspace);
}

TEST(a_range_of_a_billion_starts_is_one_line) {
    scratch_write("long.yaml", "tasks: [{name: A, lct: 1000000000, p: 1}]\n");
    assert_prints("cd $SCRATCH && nooverlap export long.yaml --forbid A=2..999999997 -o out.yaml "
                  "&& cat out.yaml",
                  "forbid A 2..999999997");
    json_t *result = run_json("nooverlap filter $SCRATCH/out.yaml --filter none --json");
    assert_int_equal(integer_at(result, "dr"), 4);
    json_decref(result);
    assert_prints("nooverlap why $SCRATCH/out.yaml A 500 --filter none", "You forbade A to start");
}

TEST(a_bad_range_is_named) {
    assert_refused("nooverlap filter e0 --forbid A=9..5", "did you mean 5..9?");
    assert_refused("nooverlap filter e0 --forbid A=5..", "a range such as 5..9");
    assert_refused("nooverlap filter e0 --forbid A=1-3", "a range such as 5..9");
    assert_refused("nooverlap filter e0 --forbid A=1..x", "'x' is not a time");
    assert_refused("nooverlap filter e0 --do 'allow A 0..1000000001'", "limit on times");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ranges_merge_and_split),
        cmocka_unit_test(any_commands_forbid_what_a_set_of_single_starts_would),
        cmocka_unit_test(a_range_of_a_billion_starts_is_one_line),
        cmocka_unit_test(a_bad_range_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
