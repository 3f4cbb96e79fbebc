// The command language, undo, saved state, and the line that follows a toggle.
#include "nooverlap/explore/change.h"
#include "nooverlap/explore/command.h"
#include "nooverlap/explore/figures.h"
#include "nooverlap/explore/lesson.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/reader.h"
#include "support/check.h"
#include "support/workspaces.h"

static void assert_error(const char *commands, Origin origin, const char *cause) {
    Workspace *workspace = workspace_for("vilim-table", "");
    Error error = {0};
    assert_false(command_run(workspace, commands, origin, &error));
    assert_contains(error.cause, cause);
    assert_true(state_equal(workspace_state(workspace), &workspace->opening));
    workspace_free(workspace);
}

TEST(a_mistake_is_named_and_changes_nothing) {
    static const char *const MISTAKES[][2] = {
        {"cut 13 on; fxi C 4", "did you mean 'fix'?"},
        {"fix C", "expected: fix TASK START"},
        {"fix G 4", "no task 'G'"},
        {"fix C four", "'four' is not a time"},
        {"fix C 1000000001", "limit on times"},
        {"cut 16", "'16' is not a cut"},
        {"cut 11 maybe", "expected on or off"},
        {"cuts 11,17", "'17' is not a cut"},
        {"cuts ,", "expected none, all or a list"},
        {"rules edges", "'edges' is not a rule"},
        {"filter best", "none, lp, milp, exact, shave, singleton or global"},
        {"passes 0", "1 or more"},
        {"method slow", "fast or literal"},
        {"order C C", "two different tasks"},
        {"resource M7", "no resource 'M7'"},
        {"goto \"C 4", "not closed"},
        {"step sideways", "not a number of steps"},
        {"undo", "nothing to undo"},
        {"redo", "nothing to redo"},
        {"view sky", "not a panel"},
        {"save x.yaml", "does not work here"},
        {"cut-file missing.mod", "No such file"}};
    for (int k = 0; k < COUNT_OF(MISTAKES); k++)
        assert_error(MISTAKES[k][0], FROM_USER, MISTAKES[k][1]);
}

TEST(a_file_may_not_touch_other_files) {
    static const char *const REFUSED[] = {"open e0",
                                          "save x",
                                          "SAVE! x",
                                          "w x",
                                          "export x.svg",
                                          "quit",
                                          "cut-file instances/cuts/cut13.mod"};
    for (int k = 0; k < COUNT_OF(REFUSED); k++)
        assert_error(REFUSED[k], FROM_FILE, "refused inside a file");
    assert_error("theme themes/dark.yaml", FROM_FILE, "not a theme's path");
    assert_error("cuts instances/cuts/cut13.mod", FROM_FILE, "is not a cut");
}

TEST(a_users_cut_in_a_file_waits_for_their_word) {
    Workspace *workspace = workspace_for("e0", "");
    Error error = {0};
    assert_true(command_run(workspace, "cut instances/cuts/cut13.mod on; cut sousa-wolsey on",
                            FROM_FILE, &error));
    assert_string_equal(cut_file_name(workspace_state(workspace)->slots[0].file), "sousa-wolsey");
    assert_null(workspace_state(workspace)->slots[1].file);
    assert_int_equal(workspace->asked_cuts.count, 1);
    workspace_free(workspace);
}

TEST(equal_states_are_equal_however_they_were_reached) {
    Workspace *workspace =
        workspace_for("vilim-table", "forbid E 6; order E F; fix c 4; rule edge on");
    State first = state_copy(workspace_state(workspace));
    must_run(workspace,
             "reset; fix C 9; window D 0 9; rules edge-finding; order E F; forbid E 5; order F E");
    assert_false(state_equal(&first, workspace_state(workspace)));
    assert_true(workspace_is_edited(workspace));
    must_run(workspace,
             "forbid E 6; allow E 5; unorder F E; fix C 4; window D 14 19; cut 15; cut 15");
    assert_true(state_equal(&first, workspace_state(workspace)));
    assert_false(workspace_is_edited(workspace));
    state_free(&first);
    workspace_free(workspace);
}

TEST(undo_takes_back_a_line_and_leaves_the_cursor) {
    Workspace *workspace = workspace_for("vilim-table", "goto E 7");
    must_run(workspace, "cuts none; fix E 8");
    must_run(workspace, "cuts none");
    must_run(workspace, "undo");
    assert_true(state_equal(workspace_state(workspace), &workspace->opening));
    assert_int_equal(workspace->cursor.t, 7);
    must_run(workspace, "redo");
    assert_int_equal(workspace_state(workspace)->decisions.count, 1);
    workspace_free(workspace);
}

TEST(saved_work_holds_the_whole_state_under_any_name) {
    static const char FILE_TEXT[] =
        "tasks: [{name: 'a \"b\"; c', lct: 9, p: 2}, {name: \"O'Brien \\\\\", lct: 9, p: 3}]";
    Error error = {0};
    Workspace *saved =
        workspace_new(instance_parse(FILE_TEXT, sizeof FILE_TEXT - 1, "odd", NULL, &error));
    must_run(saved, "fix 'a \"b\"; c' 3; order \"O'Brien \\\\\" 'a \"b\"; c'; window 'a \"b\"; c' "
                    "-2 8; horizon opt;"
                    "cuts 13,15; cut cut13 off; rules overload detectable; passes 3; method "
                    "literal; filter milp");
    Text text = {0}, again = {0};
    workspace_write(saved, &text);
    Workspace *opened = workspace_new(instance_parse(text.bytes, text.length, "odd", NULL, &error));
    assert_true(workspace_start(opened, &error));
    workspace_write(opened, &again);
    assert_string_equal(text.bytes, again.bytes);
    assert_int_equal(workspace_state(opened)->decisions.count, 3);
    assert_int_equal(workspace_state(opened)->passes, 3);
    text_free(&text);
    text_free(&again);
    workspace_free(saved);
    workspace_free(opened);
}

TEST(tab_offers_commands_and_their_arguments) {
    static const char *const OFFERS[][2] = {{"fi", "filter fix "},
                                            {"undo; fix ", "C D E F "},
                                            {"rule e", "edge-finding "},
                                            {"filter m", "milp "},
                                            {"theme li", "light "},
                                            {"open vil", "vilim-table "},
                                            {"cut so", "sousa-wolsey "},
                                            {"view t", "tree "},
                                            {"export! f.svg s", "slide summary search "},
                                            {"export f.svg x s", "slide "},
                                            {"export f.svg g", "gantt "},
                                            {"export sl", ""},
                                            {"save READ", "README.md "},
                                            {"open docs/tut", "docs/tutorial.md "}};
    Workspace *workspace = workspace_for("vilim-table", "");
    for (int k = 0; k < COUNT_OF(OFFERS); k++) {
        StringList offers = command_completions(workspace, OFFERS[k][0]);
        Text all = {0};
        for (int i = 0; i < offers.count; i++)
            text_addf(&all, "%s ", offers.items[i]);
        assert_string_equal(text_string(&all), OFFERS[k][1]);
        text_free(&all);
        string_list_free(&offers);
    }
    workspace_free(workspace);
}

TEST(a_toggle_says_what_it_changed_or_why_nothing) {
    static const char *const TOGGLES[][4] = {
        {"e0", "", "cut 11", "cut 11 on: zLP 0 → 1"},
        {"vilim-table", "cuts 11", "cut 12", "cut 12 on: 8 starts removed, 38 rows added"},
        {"vilim-table", "", "cut 12", "cut 12 off: 8 starts restored, 38 rows dropped"},
        {"vilim-table", "", "cut 14", "no change, as it restates row (2), 1 row added"},
        {"vilim-table", "cuts none", "cut 12", "it does nothing without cut 11"},
        {"vilim-table", "", "cut 15", "cuts 11 and 12 imply it"},
        {"lp-blind", "cuts none", "cut 15", "no task here has a compulsory part"},
        {"lp-blind", "", "cut sousa-wolsey", "sousa-wolsey on: 1 start removed"},
        {"edge-finding", "", "rule edge", "edge finding off: 14 starts restored"}};
    for (int k = 0; k < COUNT_OF(TOGGLES); k++) {
        Workspace *workspace = workspace_for(TOGGLES[k][0], TOGGLES[k][1]);
        const Analysis *before = analyse_all(workspace);
        must_run(workspace, TOGGLES[k][2]);
        const Analysis *after = analyse_all(workspace);
        Text line = {0};
        spell_change(before, after, NULL, &line);
        assert_contains(text_string(&line), TOGGLES[k][3]);
        text_free(&line);
        shared_release(before);
        shared_release(after);
        workspace_free(workspace);
    }
}

TEST(a_prediction_may_be_a_fraction_or_a_rounded_number) {
    assert_true(figure_matches("2/3", "0.667") && figure_matches("0.67", "0.667"));
    assert_true(figure_matches("5..6,8", "5..6, 8") && figure_matches("Infeasible ", "infeasible"));
    assert_false(figure_matches("0.6", "0.667") || figure_matches("", "0") ||
                 figure_matches("1", "18"));
}

TEST(a_word_is_read_back_whatever_space_it_holds) {
    for (const char *space = " \t\n\v\f\r"; *space; space++) {
        const char word[] = {'a', *space, 'b', '\0'};
        Text spelt = {0};
        StringList words = {0};
        spell_word(word, &spelt);
        assert_true(command_split(&(const char *){spelt.bytes}, &words, &(Error){0}));
        assert_string_equal(words.items[0], word);
        string_list_free(&words);
        text_free(&spelt);
    }
}

TEST(a_bundled_cut_is_not_hidden_by_a_file_of_its_name) {
    Workspace *workspace =
        workspace_for("e0", "cut-file instances/cuts/cut13.mod; cut-file cut13; cut cut13 off");
    assert_true(workspace_state(workspace)->slots[0].on);
    assert_false(workspace_state(workspace)->slots[1].on);
    workspace_free(workspace);
}

TEST(a_lessons_windows_are_not_the_learners_work) {
    Workspace *workspace = workspace_for("instances/lessons/03-overload.yaml", "");
    for (int page = 0; page < workspace->instance->lesson.count; page++) {
        lesson_turn_to(workspace, page, true);
        assert_false(workspace_is_edited(workspace));
    }
    assert_true(workspace->taught.count > 1);
    while (workspace_travel(workspace, -1))
        assert_false(workspace_is_edited(workspace));
    must_run(workspace, "window B 1 15");
    assert_true(workspace_is_edited(workspace));
    workspace_free(workspace);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_mistake_is_named_and_changes_nothing),
        cmocka_unit_test(a_file_may_not_touch_other_files),
        cmocka_unit_test(a_users_cut_in_a_file_waits_for_their_word),
        cmocka_unit_test(equal_states_are_equal_however_they_were_reached),
        cmocka_unit_test(undo_takes_back_a_line_and_leaves_the_cursor),
        cmocka_unit_test(saved_work_holds_the_whole_state_under_any_name),
        cmocka_unit_test(tab_offers_commands_and_their_arguments),
        cmocka_unit_test(a_toggle_says_what_it_changed_or_why_nothing),
        cmocka_unit_test(a_prediction_may_be_a_fraction_or_a_rounded_number),
        cmocka_unit_test(a_word_is_read_back_whatever_space_it_holds),
        cmocka_unit_test(a_bundled_cut_is_not_hidden_by_a_file_of_its_name),
        cmocka_unit_test(a_lessons_windows_are_not_the_learners_work),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
