// nooverlap search, and the search tree in show and export.
#include <string.h>

#include "support/check.h"
#include "support/program.h"

#define SEVEN "ft06 --horizon 54 --filter none --rules detectable"

TEST(json_has_the_outcome_the_sizes_and_the_nodes) {
    json_t *none = run_json("nooverlap search " SEVEN " --json");
    assert_string_equal(string_at(none, "status"), "none");
    assert_int_equal(integer_at(none, "nodes"), 7);
    assert_int_equal(integer_at(none, "failures"), 4);
    const json_t *fifth = json_array_get(json_object_get(none, "tree"), 4);
    assert_int_equal(integer_at(fifth, "parent"), 1);
    assert_string_equal(string_at(fifth, "kind"), "choice");
    assert_string_equal(json_string_value(json_array_get(json_object_get(fifth, "order"), 0)),
                        "J3.1");
    json_decref(none);
}

TEST(the_schedule_that_it_finds_passes_check) {
    assert_prints("nooverlap search ft06 --filter none --json >$SCRATCH/found.json && "
                  "nooverlap check ft06 $SCRATCH/found.json --json",
                  "\"valid\"");
}

TEST(past_its_limit_it_stops_and_says_so) {
    assert_prints("nooverlap search " SEVEN " --nodes 6 --json", "\"status\": \"unknown\"");
    assert_prints("nooverlap search " SEVEN " --nodes 6",
                  "undecided: stopped at the limit of 6 nodes");
    assert_refused("nooverlap search " SEVEN " --nodes 0", "--nodes");
    assert_refused("nooverlap search " SEVEN " --nodes 100000001", "at most 100000000");
}

TEST(the_drawn_tree_has_each_order_and_each_refutation) {
    char *text = run_text("nooverlap search " SEVEN);
    assert_contains(text, "7 nodes, 4 failures");
    assert_contains(text, "J1.1<J3.1");
    assert_contains(text, "J5.1<J4.3");
    assert_contains(text, "node 7 fails: detectable precedences on M4");
    assert_contains(text, "no schedule ends by 54 with these decisions");
    free(text);
    text = run_text("nooverlap search " SEVEN " --ascii");
    for (const char *c = text; *c; c++)
        assert_true((unsigned char)*c < 0x80 && *c != '?');
    free(text);
}

TEST(a_proof_that_rests_on_a_cut_file_says_so) {
    assert_prints("nooverlap search e0 --rules none --cut-file sousa-wolsey",
                  "if the cut files are valid");
}

TEST(show_and_export_follow_the_selected_node) {
    assert_prints("nooverlap show " SEVEN " --do 'node 3'", "Failed: detectable precedences on M4");
    assert_prints("nooverlap show " SEVEN " --do 'node 2; step'", "at node 2 of the search tree");
    assert_prints("nooverlap export " SEVEN
                  " --pane search -o $SCRATCH/t.svg && cat $SCRATCH/t.svg",
                  "J3.1&lt;J1.1");
    assert_prints("nooverlap export " SEVEN
                  " --pane search -o $SCRATCH/t.tex && cat $SCRATCH/t.tex",
                  "7 nodes, 4 failures");
    assert_prints("nooverlap export " SEVEN " --pane search --frames -o $SCRATCH/f.svg && "
                  "cat $SCRATCH/f-03.svg",
                  "3 nodes, 1 failure");
    assert_prints("nooverlap export " SEVEN
                  " --do 'node 2' -o $SCRATCH/n.svg && cat $SCRATCH/n.svg",
                  "order J1.1 J3.1");
}

TEST(a_branchs_order_is_not_called_the_users) {
    static const char *const ASKED[] = {"trace " SEVEN, "why " SEVEN " J1.1 3", "show " SEVEN};
    static const char *const SEEN[] = {"", "; view why", "; view machines", "; step; back start"};
    for (int k = 0; k < COUNT_OF(ASKED) + COUNT_OF(SEEN) - 1; k++) {
        const int asked = int_min(k, COUNT_OF(ASKED) - 1);
        char *text = run_text("nooverlap %s --do 'node 3%s'", ASKED[asked], SEEN[k - asked]);
        assert_null(strstr(text, "ou ordered"));
        assert_null(strstr(text, "your decision"));
        free(text);
    }
    assert_prints("nooverlap why " SEVEN " J1.1 3 --do 'node 2'",
                  "A branch puts J1.1 before J3.1.");
    assert_prints("nooverlap show " SEVEN " --do 'fix J2.1 0; node 2; view machines'",
                  "under your decisions and this node's orders");
}

TEST(a_heading_names_the_node_and_its_passes) {
    assert_prints(
        "nooverlap trace " SEVEN " --do 'node 2'",
        "node 2 of the search tree: cuts 11,12; rules detectable; filter none; passes all");
    assert_prints("nooverlap filter " SEVEN " --do 'node 2'", "node 2 of the search tree");
    assert_prints("nooverlap lp " SEVEN " --do 'node 2'", "node 2 of the search tree");
    assert_prints("nooverlap why " SEVEN " J1.1 3 --do 'node 2; rules none'",
                  "node 2 of the search tree");
}

TEST(a_node_is_reached_without_the_rest_of_an_endless_tree) {
    assert_prints("nooverlap filter ft10 --horizon 929 --filter exact --do 'node 2'",
                  "node 2 of the search tree");
}

TEST(a_move_that_has_no_effect_is_warned_of) {
    assert_prints("nooverlap trace " SEVEN " --do 'node 8' 2>&1",
                  "there is no node 8: the tree has 7 nodes");
    assert_prints("nooverlap solve " SEVEN " --do 'node 2' 2>&1",
                  "node, grow and fold have no effect");
}

TEST(a_tree_in_part_shows_its_root_and_says_what_the_pin_is_counted_on) {
    char *text = run_text("nooverlap search " SEVEN " --do 'pin; rules none; grow 5'");
    assert_contains(text, "It cuts off 1,686 of the whole tree's nodes.");
    assert_null(strstr(text, "above"));
    free(text);
}

TEST(a_figure_of_the_tree_keeps_its_nodes_in_place_from_frame_to_frame) {
    free(run_text("nooverlap export " SEVEN " --pane search --frames -o $SCRATCH/s.svg 2>&1"));
    char *first = run_text("grep -o '<text[^>]*>J3.1&lt;J1.1' $SCRATCH/s-02.svg"),
         *last = run_text("grep -o '<text[^>]*>J3.1&lt;J1.1' $SCRATCH/s-04.svg");
    assert_string_equal(first, last);
    free(first);
    free(last);
    char *figure = run_text("cat $SCRATCH/s-07.svg");
    assert_null(strstr(figure, "zLP")); // it would be of a machine that is not named
    free(figure);
    assert_prints("nooverlap export " SEVEN
                  " --do 'node 3' -o $SCRATCH/m.svg && cat $SCRATCH/m.svg",
                  "the task in question");
}

TEST(at_a_node_the_pin_has_the_same_orders) {
    assert_prints("nooverlap show " SEVEN " --do 'pin; rule pairwise; node 2'",
                  "starts against the pinned setting: 0 lost, 0 gained");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(json_has_the_outcome_the_sizes_and_the_nodes),
        cmocka_unit_test(the_schedule_that_it_finds_passes_check),
        cmocka_unit_test(past_its_limit_it_stops_and_says_so),
        cmocka_unit_test(the_drawn_tree_has_each_order_and_each_refutation),
        cmocka_unit_test(a_proof_that_rests_on_a_cut_file_says_so),
        cmocka_unit_test(show_and_export_follow_the_selected_node),
        cmocka_unit_test(a_branchs_order_is_not_called_the_users),
        cmocka_unit_test(a_heading_names_the_node_and_its_passes),
        cmocka_unit_test(a_node_is_reached_without_the_rest_of_an_endless_tree),
        cmocka_unit_test(a_move_that_has_no_effect_is_warned_of),
        cmocka_unit_test(a_tree_in_part_shows_its_root_and_says_what_the_pin_is_counted_on),
        cmocka_unit_test(a_figure_of_the_tree_keeps_its_nodes_in_place_from_frame_to_frame),
        cmocka_unit_test(at_a_node_the_pin_has_the_same_orders),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
