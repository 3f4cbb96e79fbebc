// The search tree in the explorer.
#include <string.h>

#include "support/check.h"
#include "support/screen.h"

#define BY_54 "ft06 --horizon 54 --filter none "

TEST(each_node_is_a_state_with_its_why_and_its_steps) {
    Term *term = term_open(BY_54 "--rules detectable");
    term_press(term, "Y");
    assert_shows(term, "Search: no schedule ends by 54");
    assert_shows(term, "7 nodes, 4 failures");
    assert_shows(term, "J3.1<J1.1");
    assert_shows(term, "J1.1 and J3.1 overlap on M2");
    assert_figure(term, "dr", "236");
    term_press(term, "Down");
    assert_shows(term, "J4.3 and J5.1 overlap on M2");
    assert_figure(term, "dr", "226");
    term_press(term, "Down Right");
    assert_shows(term, "node 4");
    assert_shows(term, "Failed: detectable precedences on M4");
    assert_contains(term_row(term, 0), "M4");
    term_press(term, "w");
    assert_shows(term, "at node 4 of the search tree");
    assert_shows(term, "The rules fail, by detectable precedences");
    term_press(term, "Esc s");
    assert_shows(term, "step 1 of");
    term_press(term, "Esc");
    assert_shows(term, "Search: no schedule ends by 54");
    assert_shows(term, "node 4");
    term_press(term, "Esc");
    assert_hides(term, "Search:");
    assert_figure(term, "dr", "236");
    term_press(term, "u");
    assert_shows(term, "nothing to undo");
    term_close(term);
}

TEST(enter_takes_a_nodes_orders_and_undo_gives_them_back) {
    Term *term = term_open(BY_54 "--rules detectable --do 'view search'");
    term_press(term, "Enter");
    assert_shows(term, "the root is your own state");
    term_press(term, "Down Right Enter");
    assert_shows(term, "order J3.1 J1.1");
    assert_shows(term, "no schedule ends by 54 with your decisions");
    assert_shows(term, "3 nodes, 2 failures");
    term_press(term, "u");
    assert_hides(term, "order J3.1 J1.1");
    assert_shows(term, "7 nodes, 4 failures");
    term_close(term);
}

TEST(it_grows_a_node_at_a_time_and_folds_what_failed) {
    Term *term = term_open("ft06 --filter none --rules overload --do 'view search'");
    assert_shows(term, "found a schedule that ends at 55");
    term_press(term, "J");
    assert_shows(term, "undecided so far");
    assert_shows(term, "1 node, 0 failures");
    term_press(term, "J J J");
    assert_shows(term, "4 nodes, 1 failure");
    assert_shows(term, "A failure");
    term_press(term, "K");
    assert_shows(term, "3 nodes, 0 failures");
    term_press(term, "z Home");
    assert_shows(term, "60 nodes, 22 failures");
    assert_hides(term, "▲19");
    term_press(term, "-");
    assert_shows(term, "▲19");
    term_press(term, "+ x");
    assert_shows(term, "▼60");
    term_press(term, "x End");
    assert_shows(term, "A schedule");
    assert_shows(term, "node 60");
    term_close(term);
}

TEST(a_switch_regrows_it_beside_the_settings_tried) {
    Term *term = term_open(BY_54 "--rules none --do 'view search'");
    assert_shows(term, "1,727 nodes, 864 failures");
    term_press(term, "Down Down P o");
    assert_contains(term_row(term, term_find(term, " no rule  ").y), "1,727   864");
    assert_contains(term_row(term, term_find(term, "▸overload").y), "131    66");
    assert_shows(term, "Pinned: no rule. Below these failures it needs 1,596 more nodes.");
    assert_shows(term, "△");
    assert_shows(term, "node 3");
    term_press(term, "P P o");
    assert_shows(term, "Pinned: overload. It cuts off 1,596 of these nodes.");
    term_press(term, "]");
    assert_hides(term, "1,727"); // that was of another problem
    term_close(term);
}

TEST(a_click_selects_a_node) {
    Term *term = term_open(BY_54 "--rules detectable --do 'view search'");
    term_click(term, 1, term_find(term, "×"));
    assert_shows(term, "node 3");
    term_close(term);
}

TEST(keys_work_while_a_large_tree_grows) {
    Term *term =
        term_start((TermOptions){0}, "ft10 --horizon 929 --filter none --do 'view search'");
    term_wait_for(term, "undecided so far");
    term_tap(term, "Down Down");
    term_wait_for(term, "node 3");
    term_tap(term, "End");
    term_wait_for(term, " above");
    assert_contains(term_row(term, 0), "solving");
    term_press(term, "Esc");
    assert_hides(term, "Search:");
    term_close(term);
}

TEST(an_edit_regrows_it) {
    Term *term = term_open("e0 --rules none --filter none --do 'node last'");
    assert_shows(term, "A failure");
    term_command(term, "remove A; remove B");
    assert_shows(term, "found a schedule");
    term_command(term, "new");
    term_press(term, "Down Right x J Enter w Esc u u");
    assert_shows(term, "Search: no schedule");
    term_close(term);
}

TEST(an_adopted_order_becomes_the_users) {
    Term *term = term_open(BY_54 "--rules detectable --do 'node 2'");
    term_command(term, "goto J1.1 3; view why");
    assert_shows(term, "A branch puts J1.1 before J3.1.");
    term_press(term, "Esc Enter");
    term_command(term, "goto J1.1 3; view why");
    assert_shows(term, "You ordered J1.1 before J3.1.");
    term_close(term);
}

TEST(it_gives_way_to_editing_and_comes_back) {
    Term *term = term_open("e0 --rules none --filter none --do 'view search'");
    term_press(term, "E");
    assert_shows(term, "change est");
    term_press(term, "Tab Right Enter");
    assert_shows(term, "Search: found a schedule");
    term_press(term, "A Y");
    assert_shows(term, "Search:");
    term_press(term, "Esc");
    assert_hides(term, "change est");
    term_close(term);
}

TEST(the_screen_says_what_does_not_hold_at_a_node) {
    Term *term = term_open_with((TermOptions){140, 48, NULL}, "e0 --do 'pin; view search'");
    assert_shows(term, "● all passes");
    assert_shows(term, "this setting is pinned");
    term_press(term, "F");
    assert_shows(term, "Each node of the search tree has all passes.");
    term_command(term, "node 9");
    assert_shows(term, "there is no node 9: the tree has 1 node");
    term_press(term, "Esc");
    assert_shows(term, "○ all passes");
    term_close(term);
}

TEST(an_export_after_a_switch_is_of_the_new_setting) {
    Term *term = term_open(BY_54 "--rules none --do 'node 3'");
    term_command(term, "rules overload; export new.svg");
    term_wait_for(term, "Exported");
    assert_prints("cat \"$SCRATCH/new.svg\"", "rules overload");
    term_close(term);
}

TEST(after_its_steps_a_node_shows_its_own_machine_again) {
    Term *term = term_open(BY_54 "--rules detectable --do 'node 3'");
    term_press(term, "s");
    assert_null(strstr(term_row(term, 0), "M4"));
    term_press(term, "Esc");
    assert_contains(term_row(term, 0), "M4");
    term_close(term);
}

TEST(a_long_name_leaves_room_for_the_other_in_an_order) {
    Term *term = term_open("e0 --rules none --filter none");
    term_command(term, "remove A; remove B; task The-first-of-three-tasks-with-long-names 0 5 2; "
                       "task Second-of-them 0 5 2; task C 0 5 2; node 3");
    assert_shows(term, "… < Second-of");
    assert_shows(term, "… < C");
    term_close(term);
}

TEST(a_setting_whose_cut_file_has_changed_is_marked_old) {
    scratch_write("mine.mod", "subject to never {i in TASKS}: y[i,est[i]] = 0;\n");
    Term *term = term_open("vilim-table --rules none --cut-file mine.mod --do 'view search'");
    assert_shows(term, "if the cut files are valid");
    scratch_write("mine.mod", "subject to idle {i in TASKS}: y[i,est[i]] >= 0;\n");
    term_wait_for(term, "found a schedule");
    assert_shows(term, "old lp 11,12,mine");
    assert_shows(term, "▸lp 11,12,mine");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_node_is_a_state_with_its_why_and_its_steps),
        cmocka_unit_test(enter_takes_a_nodes_orders_and_undo_gives_them_back),
        cmocka_unit_test(it_grows_a_node_at_a_time_and_folds_what_failed),
        cmocka_unit_test(a_switch_regrows_it_beside_the_settings_tried),
        cmocka_unit_test(a_click_selects_a_node),
        cmocka_unit_test(keys_work_while_a_large_tree_grows),
        cmocka_unit_test(an_edit_regrows_it),
        cmocka_unit_test(an_adopted_order_becomes_the_users),
        cmocka_unit_test(it_gives_way_to_editing_and_comes_back),
        cmocka_unit_test(the_screen_says_what_does_not_hold_at_a_node),
        cmocka_unit_test(an_export_after_a_switch_is_of_the_new_setting),
        cmocka_unit_test(after_its_steps_a_node_shows_its_own_machine_again),
        cmocka_unit_test(a_long_name_leaves_room_for_the_other_in_an_order),
        cmocka_unit_test(a_setting_whose_cut_file_has_changed_is_marked_old),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
