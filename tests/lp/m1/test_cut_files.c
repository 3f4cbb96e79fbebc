// Users' cuts, in MathProg.
#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

#include "support/check.h"
#include "support/models.h"

#define LP_BLIND WINDOWS({2, 7, 1}, {0, 6, 2}, {3, 9, 2}, {1, 9, 3})

TEST(cut_13_as_a_file_equals_the_built_in_one) {
    CutFile *file = cut_file_bundled("cut13");
    Random random = {3};
    int changed = 0;
    for (unsigned round = 0; round < 160; round++) {
        Unary unary = random_tight_unary(&random, 4, 3);
        M1 m1 = {.unary = &unary, .cuts.builtin = round % 32 & ~CUT_BIT(13), .integer = round < 20};
        maybe_force(&random, &m1);
        M1 builtin = m1;
        builtin.cuts.builtin |= CUT_BIT(13);
        const double z = checked_z(&builtin);
        changed += z != checked_z(&m1);
        m1.cuts.files[round % CUT_FILE_SLOTS] = file;
        assert_z(m1, z);
        assert_int_equal(rows_count(&m1), rows_count(&builtin));
        unary_free(&unary);
    }
    assert_true(changed > 20);
    cut_file_release(file);
}

TEST(sousa_wolsey_sees_what_all_five_cuts_miss) {
    Unary unary = unary_from(LP_BLIND);
    M1 m1 = {.unary = &unary, .cuts.builtin = CUTS_ALL, .forced = true, .start = 4};
    assert_z(m1, 0);
    m1.cuts.files[0] = cut_file_bundled("sousa-wolsey");
    assert_z(m1, Z_INFEASIBLE);
    cut_file_release(m1.cuts.files[0]);
    unary_free(&unary);
}

TEST(sousa_wolsey_keeps_every_schedule) {
    CutFile *file = cut_file_bundled("sousa-wolsey");
    Random random = {4};
    for (int round = 0; round < 80; round++) {
        Unary unary = random_tight_unary(&random, 4, 3);
        M1 m1 = {.unary = &unary, .integer = true};
        maybe_force(&random, &m1);
        M1Solution schedule = m1_solve(&m1);
        m1.cuts.files[0] = file;
        if (schedule.point && schedule.z == 0)
            assert_true(rows_accept(&m1, schedule.point));
        m1_solution_free(&schedule);
        unary_free(&unary);
    }
    cut_file_release(file);
}

TEST(no_shortcut_hides_an_invalid_cut) {
    Unary unary = unary_from(WINDOWS({0, 900, 2}, {0, 4, 2}));
    M1 m1 = {.unary = &unary, .cuts.builtin = CUTS_LINKED, .forced = true, .start = 9};
    assert_true(checked_z(&m1) == 0);
    m1.cuts.files[1] = cut_file_bundled("no-idle");
    assert_z(m1, Z_INFEASIBLE);
    m1.integer = true;
    assert_z(m1, Z_INFEASIBLE);
    cut_file_release(m1.cuts.files[1]);
    unary_free(&unary);
}

// On one task that starts at -3, -1 or 0 and runs for 2, forced to start at -1.
static void assert_file_z(const char *source, double z) {
    Unary unary = unary_from(WINDOWS({-3, 2, 2}));
    domain_remove(&unary.domains[0], -2, -2);
    const M1 m1 = {
        .unary = &unary, .cuts.files = {cut_file_of(source)}, .forced = true, .start = -1};
    assert_z(m1, z);
    cut_file_release(m1.cuts.files[0]);
    unary_free(&unary);
}

TEST(the_prelude_describes_the_resource) {
    assert_file_z("check n > 1 or (card(TASKS) = 1 and p[1] = 2 and est[1] = -3 and lst[1] = 0\n"
                  " and ect[1] = -1 and lct[1] = 2 and card(D[1]) = 3 and -2 not in D[1]\n"
                  " and card(TIMES) = 5 and 1 in TIMES);",
                  0);
}

TEST(variables_outside_their_range_are_zero) {
    assert_file_z("s.t. a: x[1,-99999] + y[1,-2] + y[1,1] + x[1,2] + y[1,99999] = 0;", 0);
    assert_file_z("s.t. a: x[1,-4] + y[1,-2] + y[1,1] + x[1,2] >= 0.5;", Z_INFEASIBLE);
    assert_file_z("s.t. a: x[1,-3] + x[1,1] >= 2;", 0);
}

TEST(every_form_of_constraint_is_read) {
    assert_file_z("", 0);
    assert_file_z("# Tâche\r\ns.t. a: 2 * y[1,-1] + 1 = 3;\r\nend;", 0);
    assert_file_z("s.t. a: 2 * y[1,-1] + 1 = 2;", Z_INFEASIBLE);
    assert_file_z("s.t. a: 0.5 <= y[1,-1] <= 1;", 0);
    assert_file_z("s.t. a: 0 <= y[1,-1] <= 0.5;", Z_INFEASIBLE);
    assert_file_z("s.t. a: 2 <= y[1,-1] <= 3;", Z_INFEASIBLE);
    assert_file_z("s.t. a: x[1,-1] + 2 * x[1,0] <= 2.5;", Z_INFEASIBLE);
    assert_file_z("param k; s.t. a: y[1,-1] <= k; solve; display y; data; param k := 1; end;", 0);
}

static void assert_refused(const char *source, int line, const char *cause) {
    Error error = {0};
    assert_null(cut_file_new("mine", "cuts/mine.mod", source, &error));
    assert_contains(error.cause, cause);
    assert_string_equal(error.file, "cuts/mine.mod");
    assert_int_equal(error.line, line);
}

TEST(an_error_has_the_users_own_line) {
    assert_refused("s.t. a: w[1] <= 1;", 1, "w not defined");
    assert_refused("# one\n\ns.t. a {i in TASKS}:\n y[i,0] * y[i,1] <= 1;\n", 4, "linear forms");
    assert_refused("\ns.t. a {i in TASKS}: y[i + 1, 0] <= 1;\n", 2, "y[11,0] out of domain");
    assert_refused("\ns.t. a: y[1,0] <= 1\n", 2, "syntax error");
    assert_refused("\n\nparam p := 2;", 3, "p multiply declared");
    assert_refused("data; param p := 1 1;", 0, "p already provided with data");
}

TEST(a_file_holds_only_constraints_on_x_and_y) {
    assert_refused("var w{TASKS}; s.t. a: w[1] <= y[1,0];", 1, "not 'w'");
    assert_refused("maximize gain: y[1,0];", 1, "objective 'gain'");
    assert_refused("s.t. a: 2 <= y[1,0] <= 1;", 1, "bounds of a");
    assert_refused("\nprintf 'a' > '/dev/stdout';", 2, "/dev/stdout");
}

TEST(an_error_on_one_resource_refuses_that_model) {
    Unary unary = unary_from(LP_BLIND);
    M1 m1 = {.unary = &unary, .cuts.files = {cut_file_of("\ns.t. a: y[5,0] <= 1;")}};
    for (m1.method = METHOD_FAST; m1.method <= METHOD_LITERAL; m1.method++) {
        const M1Solution solution = m1_solve(&m1);
        assert_int_equal(solution.status, M1_REFUSED);
        assert_int_equal(solution.error.line, 2);
        assert_string_equal(solution.error.file, "mine.mod");
    }
    assert_int_equal(rows_count(&m1), -1);
    cut_file_release(m1.cuts.files[0]);
    unary_free(&unary);
}

TEST(a_resource_may_have_any_number_of_cells) {
    Unary unary = unary_from(WINDOWS({0, 3000, 2}, {0, 4, 2}));
    M1 m1 = {.unary = &unary,
             .cuts = {CUTS_LINKED, {cut_file_bundled("no-idle")}},
             .forced = true,
             .start = 2};
    assert_true(checked_z(&m1) == 0);
    m1.start = 2500;
    assert_true(checked_z(&m1) == Z_INFEASIBLE);
    cut_file_release(m1.cuts.files[0]);
    unary_free(&unary);
}

// The rows of `source` on three tasks, with 3 before 1 and, if `chained`, 1 before 2.
static int64_t rows_in_order(const char *source, bool chained) {
    Unary unary = unary_from(WINDOWS({0, 9, 2}, {0, 9, 2}, {0, 9, 2}));
    VEC_PUSH(unary.orders, (Precedence){2, 0});
    if (chained)
        VEC_PUSH(unary.orders, (Precedence){0, 1});
    const M1 m1 = {.unary = &unary, .cuts.files = {cut_file_of(source)}};
    const int64_t count = rows_count(&m1) - rows_count(&(M1){.unary = &unary});
    cut_file_release(m1.cuts.files[0]);
    unary_free(&unary);
    return count;
}

TEST(the_precedences_are_transitive_and_directed) {
    const char *each = "s.t. a {(i,j) in PRECEDENCES}: y[j,0] = 0;";
    assert_int_equal(rows_in_order(each, false), 1);
    assert_int_equal(rows_in_order(each, true), 3);
    assert_int_equal(rows_in_order("s.t. a {(3,j) in PRECEDENCES}: y[j,0] = 0;", true), 2);
    assert_int_equal(rows_in_order("s.t. a {(2,j) in PRECEDENCES}: y[j,0] = 0;", true), 0);
}

TEST(a_file_may_use_that_name_for_something_else) {
    assert_int_equal(
        rows_in_order("set PRECEDENCES := 1..2; s.t. a {i in PRECEDENCES}: y[i,0] = 0;", true), 2);
    assert_int_equal(rows_in_order("s.t. PRECEDENCES: y[1,0] = 0;", true), 1);
    assert_int_equal(rows_in_order("s.t. a {PRECEDENCES in TASKS}: y[PRECEDENCES,0] = 0;", false),
                     3);
    assert_refused("set PRECEDENCES := 1..2;\ns.t. a: w <= 1;", 2, "w not defined");
}

TEST(nothing_reaches_the_terminal) {
    FILE *capture = tmpfile();
    fflush(stdout);
    const int saved = dup(STDOUT_FILENO);
    dup2(fileno(capture), STDOUT_FILENO);
    Error error = {0};
    CutFile *file = cut_file_new("a", "a", "printf 'hello'; display p; check n < 0;", &error);
    fflush(stdout);
    dup2(saved, STDOUT_FILENO);
    close(saved);
    assert_null(file);
    assert_contains(error.cause, "check failed");
    assert_int_equal(lseek(fileno(capture), 0, SEEK_END), 0);
    fclose(capture);
}

static void *count_rejected(void *file) {
    int *rejected = NEW(int, 1);
    for (Time shift = 0; shift < 12; shift++) {
        Unary unary = unary_from(LP_BLIND);
        domain_add(&unary.domains[0], 20 + shift, 20 + shift); // a new translation each time
        const M1 m1 = {&unary, {CUTS_ALL, {file}}, .forced = true, .start = 4};
        M1Solution solution = m1_solve(&m1);
        *rejected += solution.status == M1_INFEASIBLE;
        m1_solution_free(&solution);
        unary_free(&unary);
    }
    lp_thread_end();
    return rejected;
}

TEST(two_threads_share_a_file) {
    CutFile *file = cut_file_bundled("sousa-wolsey");
    pthread_t threads[2];
    for (int k = 0; k < 2; k++)
        assert_int_equal(pthread_create(&threads[k], NULL, count_rejected, file), 0);
    for (int k = 0; k < 2; k++) {
        void *rejected;
        pthread_join(threads[k], &rejected);
        assert_int_equal(*(int *)rejected, 12);
        free(rejected);
    }
    cut_file_release(file);
}

TEST(an_error_says_where_and_on_what) {
    assert_refused("s.t. a: y[1,0] <= 1\ns.t. b: y[1,0] <= 1;\n", 2, "statement, at 's.t.'");
    assert_refused("s.t. a {i in TASKS}: y[i,0] <= p[i+1];\n", 1,
                   "on a trial instance of 10 tasks");
    Error error = {0};
    CutFile *file = cut_file_new("high", "high.mod", "s.t. a: y[11,est[11]] <= 1;\n", &error);
    assert_non_null(file);
    cut_file_release(file);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cut_13_as_a_file_equals_the_built_in_one),
        cmocka_unit_test(sousa_wolsey_sees_what_all_five_cuts_miss),
        cmocka_unit_test(sousa_wolsey_keeps_every_schedule),
        cmocka_unit_test(no_shortcut_hides_an_invalid_cut),
        cmocka_unit_test(the_prelude_describes_the_resource),
        cmocka_unit_test(variables_outside_their_range_are_zero),
        cmocka_unit_test(every_form_of_constraint_is_read),
        cmocka_unit_test(an_error_has_the_users_own_line),
        cmocka_unit_test(a_file_holds_only_constraints_on_x_and_y),
        cmocka_unit_test(an_error_on_one_resource_refuses_that_model),
        cmocka_unit_test(a_resource_may_have_any_number_of_cells),
        cmocka_unit_test(the_precedences_are_transitive_and_directed),
        cmocka_unit_test(a_file_may_use_that_name_for_something_else),
        cmocka_unit_test(nothing_reaches_the_terminal),
        cmocka_unit_test(two_threads_share_a_file),
        cmocka_unit_test(an_error_says_where_and_on_what),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
