// Usage, messages, exit statuses and limits, and the commands that print an analysis.
#include <string.h>

#include "support/check.h"
#include "support/program.h"
#include "support/screen_grid.h"

static void assert_all_print(const char *const cases[][2], int count) {
    for (int k = 0; k < count; k++)
        assert_prints(cases[k][0], cases[k][1]);
}

TEST(bad_usage_is_one_message_and_status_2) {
    static const char *const CASES[][2] = {
        {"nooverlap fitler e0", "did you mean 'filter'?"},
        {"nooverlap filter", "expected: nooverlap filter INSTANCE"},
        {"nooverlap filter e0 --cust 11", "did you mean '--cuts'?"},
        {"nooverlap filter e0 -z", "no option '-z'"},
        {"nooverlap filter e0 --cuts", "expected: --cuts LIST"},
        {"nooverlap filter e0 --json=1", "takes no value"},
        {"nooverlap filter e0 --json --csv", "choose one"},
        {"nooverlap filter e0 --integer", "does not apply to filter"},
        {"nooverlap filter e0 --cuts 16", "--cuts: '16' is not a cut"},
        {"nooverlap filter e0 --fix A", "expected TASK=START"},
        {"nooverlap filter e0 --fix Z=1", "no task 'Z'"},
        {"nooverlap filter e0 --time-limit soon", "expected seconds"},
        {"nooverlap filter e0 --do quit", "only at the explorer's prompt"},
        {"nooverlap show e0 --theme pink", "no theme 'pink'"},
        {"nooverlap why e0 A never", "not a time"},
        {"nooverlap lesson e0", "has no lesson"},
        {"nooverlap vilim-tabel", "vilim-table"}};
    for (int k = 0; k < COUNT_OF(CASES); k++)
        assert_refused(CASES[k][0], CASES[k][1]);
}

TEST(bad_input_has_its_file_line_and_cause) {
    static const char *const CASES[][2] = {
        {"tasks:\n- {name: A, est: 3, lct: 4, p: 2}", "in.yaml:2: task 'A'"},
        {"tasks:\n- {name: A, p: 2}\nstart:\n- rules none\n- fix B 1",
         "in.yaml:5: there is no task 'B'"},
        {"tasks: [{name: A, p: 2}]\nstart: [rules overload,detectable]", "comma in quotes"},
        {"tasks: [{name: A, p: 2}]\nlesson:\n- text: x\n  expect: {starts A: 0, 2..3}",
         "in.yaml:4: a comma parts '2..3'"},
        {"tasks:\n- {name: A, p: 2}\nstart: [save x.yaml]", "in.yaml:3: 'save' is refused"},
        {"tasks:\n- {name: A, p: 2}\nstart: [theme pink]", "in.yaml:3: there is no theme"}};
    for (int k = 0; k < COUNT_OF(CASES); k++) {
        scratch_write("in.yaml", CASES[k][0]);
        assert_refused("nooverlap filter $SCRATCH/in.yaml", CASES[k][1]);
    }
}

TEST(what_a_command_or_a_horizon_causes_is_a_failure_with_its_reason) {
    static const char *const CASES[][2] = {
        {"nooverlap filter e0 --horizon 2", "B cannot end before 3, and the horizon is 2"},
        {"nooverlap filter e0 --do 'window A 3 4'", "A cannot end before 5, and its lct is 4"},
        {"nooverlap filter e0 --fix A=-1", "you fixed A at -1, outside its starts 0..2"},
        {"nooverlap filter e0 --fix A=1 --forbid A=1", "both fixed and forbade"},
        {"nooverlap filter e0 --forbid B=0 --forbid B=1", "you forbade every start of B"},
        {"nooverlap why holes A 1 --do 'order A B; order B A'", "B before A before B"},
        {"nooverlap filter overload", "0 + 16 = 16 > 14"},
        {"nooverlap filter e0 --cuts 11 --json", "\"tasks\": [{\"name\": \"A\", \"starts\": []}"},
        {"nooverlap lp overload", "from before the rules, which fail\nzLP 2"},
        {"nooverlap show e0 --fix A=-1", "LP is infeasible"}};
    assert_all_print(CASES, COUNT_OF(CASES));
}

TEST(the_small_instances_give_their_known_values) {
    static const char *const CASES[][2] = {
        {"nooverlap lp e0", "zLP 0\n"},
        {"nooverlap lp e0 --cuts 15", "zLP 0.667\n"},
        {"nooverlap lp e0 --integer", "zNE 1\n"},
        {"nooverlap lp e0 --cuts 13 --json", "{\"status\": \"infeasible\", \"z\": null"},
        {"nooverlap lp e0-drawn --json", "\"y\": [[0.5, 0.5, 0.0, 0.0], [0.5, 0.5, 0.0, 0.0]]"},
        {"nooverlap lp e0 --cuts 11,12,14,15 --fix A=1 --csv", "A,1,1,1,1\n"},
        {"nooverlap filter vilim-table --cuts 11 --csv", "E,5,6,0\nE,8,11,0\n"},
        {"nooverlap filter precedence-graph", "C  7..18"},
        {"nooverlap filter precedence-graph --rules none", "C  4..18"},
        {"nooverlap filter holes --filter none", "dr 20"},
        {"nooverlap filter holes", "dr 12"},
        {"nooverlap filter rules-blind", "failed"},
        {"nooverlap filter mt06 --method literal --resource m3", "db 723, dr 631"},
        {"nooverlap lp ft06 --resource M3", "J6.2"},
        {"nooverlap info ft06 --json", "\"tasks\": 36, \"resources\": 6"},
        {"printf '2 2\\n0 3 1 2\\n1 4 0 1\\n' | nooverlap info -", "horizon         opt"},
        {"printf '2 2\\n0 3 1 2\\n1 4 0 1\\n' | nooverlap filter - --json",
         "\"horizon\": 6, \"horizon_proved_optimal\": true"},
        {"nooverlap list", "vilim-table"},
        {"nooverlap list --csv", "ft06,36,6,0,"},
        {"nooverlap list --json", "\"name\": \"la19\""},
        {"nooverlap --version", "nooverlap 1."}};
    assert_all_print(CASES, COUNT_OF(CASES));
}

TEST(orders_reach_the_exact_filter_through_a_task_of_no_duration) {
    scratch_write("in.yaml",
                  "tasks: [{name: A, est: 3, lct: 9, p: 1}, {name: B, est: 3, lct: 11, p: 3},\n"
                  "        {name: C, est: 1, lct: 7, p: 3}, {name: Z, lct: 12, p: 0}]\n"
                  "precedences: [[A, Z, B]]\nstart: [rules none]\n");
    assert_prints("nooverlap filter $SCRATCH/in.yaml --filter exact", "dr 18");
    assert_prints("nooverlap filter $SCRATCH/in.yaml --filter milp", "dr 19");
    assert_prints("nooverlap why $SCRATCH/in.yaml Z 5", "occupies no resource");
}

TEST(trace_and_why_give_the_reason_with_its_numbers) {
    static const char *const CASES[][2] = {
        {"nooverlap trace edge-finding --rules edge-finding", "W = {D, E, F}"},
        {"nooverlap trace edge-finding --rules edge-finding", "min(4, 5) + 11 + 4 = 19 > 18"},
        {"nooverlap trace edge-finding --rules edge-finding", "est of C goes from 4 to 18"},
        {"nooverlap trace edge-finding --json",
         "\"bound\": \"est\", \"from\": 4, \"value\": 18, \"to\": 18"},
        {"nooverlap trace edge-finding --forbid C=18", "from 4 to 19, past a hole"},
        {"nooverlap trace not-last", "0 + 21 = 21 > 18  ⇒  lct C ≤ max(14, 17) = 17"},
        {"nooverlap trace detectable --ascii",
         "ect C = 10 > lst A = 8, lst B = 9  =>  est C >= 0 + 10 = 10"},
        {"nooverlap trace vilim-table --cuts 11",
         "removes E at 7: it forces an overlap of z = 0.3"},
        {"nooverlap trace vilim-table --cuts 11 --json",
         "\"task\": \"E\", \"removed\": [[7, 7]], \"z\": 0.3"},
        {"nooverlap trace ft06", "the LP 93"},
        {"nooverlap why vilim-table E 7", "C, D and F need 12 steps of [10, 19), and only 9"},
        {"nooverlap why vilim-table C 12", "D has nowhere to go"},
        {"nooverlap why rules-blind A 0", "weights: B 1, C 1, D 1"},
        {"nooverlap why lp-blind A 4", "keeps it even with all five cuts"},
        {"nooverlap why lp-blind A 4 --cut-file sousa-wolsey", "Only the cut file removes it"},
        {"nooverlap why cut13 B 2 --json", "\"state\": \"missed\""},
        {"nooverlap why vilim-table E 8 --json", "{\"name\": \"F\", \"start\": 11}"},
        {"nooverlap why ft06 J1.1 29 --rules none",
         "fits M2 alone, but no schedule of the whole shop"},
        {"nooverlap why vilim-table E 8", "so no valid cut or rule removes it"},
        {"nooverlap why lp-blind A 4 --cuts 11,12 --cut-file sousa-wolsey",
         "row (3) or a cut file's rows"},
        {"nooverlap trace not-last --rules not-last", "rules not-first-not-last"},
        {"nooverlap why e0 A -3", "cannot start before its est, 0"},
        {"nooverlap why ft06 J1.3 12 --fix J1.1=5", "J1.1, which you fixed at 5"},
        {"nooverlap why la04 J2.2 405 --passes all",
         "pass 1: the LP removes the latest starts of J2.3, so its lct goes from 482 to 474\n"},
        {"nooverlap why vilim-table E 9 --fix E=9 --forbid C=15",
         "your decision: fix E 9\n  The least horizon"}};
    assert_all_print(CASES, COUNT_OF(CASES));
}

TEST(show_prints_every_panel) {
    static const char *const CASES[][2] = {
        {"nooverlap vilim-table --cuts 11", "zLP 0  zNE 0  db 16  dr 14  exact 6"},
        {"nooverlap show edge-finding --do 'step; view tree'", "p 15 ECT 19"},
        {"COLUMNS=60 nooverlap show la01 --do 'step rule; step rule; view tree'", "gives ECT"},
        {"nooverlap show vilim-table --do 'step 2'", "Force y[C, 5] = 1"},
        {"nooverlap show vilim-table --do 'pin; cuts 11'", "0 lost, 8 gained"},
        {"nooverlap show ft06 --do 'view machines'", "Makespan 55, proved least"},
        {"nooverlap show ft06 --do 'view summary'", " 631 "},
        {"nooverlap show ft06 --do 'step; view why'", "dr 631"},
        {"nooverlap show e0 --do 'view help'", "Ctrl-R"},
        {"echo 'tasks: []' | nooverlap show -", "There is no task here"}};
    assert_all_print(CASES, COUNT_OF(CASES));
}

TEST(flags_override_the_start_which_overrides_the_configuration) {
    scratch_write("config.yaml", "cuts: [11]\nrules: overload\nfilter: milp\n");
    assert_prints("nooverlap filter vilim-table --config $SCRATCH/config.yaml --filter lp",
                  "cuts 11; rules none; filter lp");
}

TEST(saving_then_opening_gives_the_same_figures_and_marks) {
    char *before = run_text(
        "nooverlap show ft06 --cuts 11,13 --fix J2.1=0 --forbid J3.1=1 --do "
        "'order J1.1 J3.1; passes all; resource M2; goto J3.1 2; save '$SCRATCH/work.yaml");
    char *after = run_text("nooverlap show $SCRATCH/work.yaml");
    assert_string_equal(before, after);
    assert_refused("nooverlap show e0 --do \"save $SCRATCH/work.yaml\"", "exists");
    assert_prints("nooverlap info $SCRATCH/work.yaml", "ft06");
    assert_prints("nooverlap info e0 --do \"save! $SCRATCH/work.yaml\"; nooverlap info "
                  "$SCRATCH/work.yaml --json",
                  "\"tasks\": 2");
    free(before);
    free(after);
}

TEST(work_saved_in_a_lesson_keeps_both_the_work_and_the_lesson) {
    scratch_write("in.yaml", "tasks: [{name: A, lct: 6, p: 2}, {name: B, lct: 6, p: 3}]\n"
                             "start: [forbid A 0]\nlesson: [{text: Look., expect: {est A: 1}}]\n");
    char *before = run_text(
        "nooverlap show $SCRATCH/in.yaml --do \"allow A 0; fix B 3; save! $SCRATCH/in.yaml\"");
    char *after = run_text("nooverlap show $SCRATCH/in.yaml");
    assert_string_equal(before, after);
    assert_prints("nooverlap lesson $SCRATCH/in.yaml", "1 figure, all as the lesson expects");
    free(before);
    free(after);
}

TEST(control_characters_in_a_name_never_reach_the_output) {
    static const char *const COMMANDS[] = {"info",         "show",  "filter",   "filter --json",
                                           "filter --csv", "lp",    "lp --csv", "trace",
                                           "solve",        "bound", "table"};
    scratch_write("in.yaml", "name: \"x\\e[2J\"\ndescription: \"\\a\\e]0;t\"\ntasks: [{name: "
                             "\"a\\e[31m\\x9b\", lct: 4, p: 2}, {name: b, est: 1, lct: 4, p: 2}]");
    for (int k = 0; k < COUNT_OF(COMMANDS); k++) {
        char *text = run_text("nooverlap %s $SCRATCH/in.yaml", COMMANDS[k]);
        assert_null(strpbrk(text, "\033\a"));
        assert_lacks(text, "\xC2\x9B");
        free(text);
    }
}

TEST(past_the_cell_limit_only_the_lp_is_off) {
    scratch_write("in.yaml",
                  "tasks: [{name: A, est: -1000000000, lct: 1000000000, p: 1000000000},\n"
                  "        {name: B, est: -5, lct: 1000000000, p: 900000000}]\n");
    assert_refused("nooverlap lp $SCRATCH/in.yaml", "2,000,000");
    assert_prints("nooverlap filter $SCRATCH/in.yaml 2>&1", "the LP is off");
    assert_prints("nooverlap filter $SCRATCH/in.yaml --filter exact", "A  -1000000000..-900000000");
    assert_prints("nooverlap show $SCRATCH/in.yaml", "zLP off");
    assert_prints("nooverlap why $SCRATCH/in.yaml A 0", "Removed by");
    assert_refused("nooverlap filter ft20 --method literal --horizon 3000", "5,000,000");
}

TEST(a_full_disk_or_a_closed_pipe_is_an_error) {
    Run full = run("nooverlap filter e0 >/dev/full");
    assert_int_equal(full.status, 1);
    assert_contains(full.err, "No space left");
    run_free(&full);
    // The grids are longer than a pipe holds, so they are still being written when the reader has
    // gone.
    Run closed = run("{ nooverlap lp ft20 --json; echo status $? >&2; } | true");
    assert_contains(closed.err, "status 1");
    run_free(&closed);
    Run unsaved = run("nooverlap info e0 --do 'save! /dev/full'");
    assert_int_equal(unsaved.status, 1);
    run_free(&unsaved);
}

TEST(a_count_of_starts_stops_at_its_limit_and_says_so) {
    Run result = run("(echo p; yes 1000000000 | head -n 100000) > $SCRATCH/vast.csv && nooverlap "
                     "filter $SCRATCH/vast.csv --rules none --filter none | tail -n 1");
    assert_contains(result.out, "dr 4000000000000000000,");
    assert_contains(result.err, "too many starts to count");
    run_free(&result);
}

TEST(a_table_says_what_became_of_its_jobs_names) {
    scratch_write("named.csv", "job,machine,p\nGear,A,3\nNut,B,1\nGear,B,2\n");
    scratch_write("sparse.csv", "job,machine,p\n70,A,3\n5,B,1\n70,B,2\n");
    scratch_write("plain.csv", "job,machine,p\n0,A,3\n1,B,1\n0,B,2\n");
    assert_prints("nooverlap solve $SCRATCH/named.csv 2>&1", "J1 is Gear, J2 is Nut\n");
    assert_prints("nooverlap solve $SCRATCH/sparse.csv 2>&1", "J1 is 5, J2 is 70\n");
    char *plain = run_text("nooverlap solve $SCRATCH/plain.csv 2>&1");
    assert_lacks(plain, "J1 is");
    free(plain);
}

TEST(a_file_that_cannot_be_written_is_status_1_under_every_command) {
    static const char *const COMMANDS[] = {"", "show", "experiment"};
    for (int k = 0; k < COUNT_OF(COMMANDS); k++) {
        Run result = run("nooverlap %s e0 --do \"save $SCRATCH/missing/x.yaml\"", COMMANDS[k]);
        assert_int_equal(result.status, 1);
        run_free(&result);
    }
}

TEST(csv_that_holds_no_answer_says_so) {
    assert_prints("nooverlap lp e0 --cuts 13 --csv 2>&1", "zLP is infeasible");
    assert_prints("nooverlap lp la01 --time-limit 0.000001 --csv 2>&1", "zLP is undecided");
    assert_prints("nooverlap filter e0 --cuts 11 --csv 2>&1", "failed: no start is left");
}

TEST(the_explorer_resets_to_a_mark_made_on_opening) {
    Term *term = term_open("vilim-table --do 'cuts 11; mark; cuts none'");
    assert_figure(term, "dr", "18");
    term_command(term, "reset");
    assert_figure(term, "dr", "14");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bad_usage_is_one_message_and_status_2),
        cmocka_unit_test(bad_input_has_its_file_line_and_cause),
        cmocka_unit_test(what_a_command_or_a_horizon_causes_is_a_failure_with_its_reason),
        cmocka_unit_test(the_small_instances_give_their_known_values),
        cmocka_unit_test(orders_reach_the_exact_filter_through_a_task_of_no_duration),
        cmocka_unit_test(trace_and_why_give_the_reason_with_its_numbers),
        cmocka_unit_test(show_prints_every_panel),
        cmocka_unit_test(flags_override_the_start_which_overrides_the_configuration),
        cmocka_unit_test(saving_then_opening_gives_the_same_figures_and_marks),
        cmocka_unit_test(work_saved_in_a_lesson_keeps_both_the_work_and_the_lesson),
        cmocka_unit_test(control_characters_in_a_name_never_reach_the_output),
        cmocka_unit_test(past_the_cell_limit_only_the_lp_is_off),
        cmocka_unit_test(a_full_disk_or_a_closed_pipe_is_an_error),
        cmocka_unit_test(a_count_of_starts_stops_at_its_limit_and_says_so),
        cmocka_unit_test(a_table_says_what_became_of_its_jobs_names),
        cmocka_unit_test(a_file_that_cannot_be_written_is_status_1_under_every_command),
        cmocka_unit_test(csv_that_holds_no_answer_says_so),
        cmocka_unit_test(the_explorer_resets_to_a_mark_made_on_opening),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
