// Row generation against the literal model, and badly scaled rows against their plain equivalents.
#include <math.h>

#include "nooverlap/lp/filter.h"
#include "support/check.h"
#include "support/models.h"

#define NO_IDLE(factor)                                                          \
    "s.t. a {i in TASKS, t in D[i]: t > est[i]}: " factor " * y[i,t] <= " factor \
    " * sum {j in TASKS: j != i} y[j, t - p[j]];"
#define IN_ORDER(time)                                                             \
    "s.t. a {i in TASKS: i < n}: sum {t in D[i]} " time " * y[i,t] + p[i] / 2 <= " \
    "sum {t in D[i+1]} " time " * y[i+1,t];"

enum { ROUNDS = 20 };

static Verdicts filtered(const M1 *m1) {
    Verdicts verdicts;
    Error error = {0};
    if (lp_filter(m1, NULL, NULL, &verdicts, &error) >= M1_REFUSED)
        fail_msg("%s", error.cause);
    return verdicts;
}

static M1 random_model(Random *random, const Unary *unary, CutFile *file) {
    M1 m1 = {unary, .cuts.files = {file}, .integer = random_chance(random, 25)};
    m1.cuts.builtin =
        random_chance(random, 30) ? CUTS_LINKED : (unsigned)random_between(random, 0, CUTS_ALL);
    maybe_force(random, &m1);
    return m1;
}

// Checks that `m1` contradicts none of the right verdicts, and gives how many it leaves undecided.
static int64_t undecided_of(const M1 *m1, const Verdicts *right) {
    Verdicts found = filtered(m1);
    const int64_t open = verdicts_open_count(&found, m1->unary);
    for (int i = 0; i < found.n; i++) {
        domain_subtract(&found.kept[i], &right->kept[i]);
        domain_subtract(&found.rejected[i], &right->rejected[i]);
        if (found.kept[i].count || found.rejected[i].count) {
            print_unary(m1->unary);
            fail_msg("task %d, cuts %#x, method %d, integer %d, under %s", i, m1->cuts.builtin,
                     m1->method, m1->integer, cut_file_source(m1->cuts.files[0]));
        }
    }
    verdicts_free(&found);
    return open;
}

static Verdicts literal_verdicts(M1 m1) {
    m1.method = METHOD_LITERAL;
    return filtered(&m1);
}

TEST(row_generation_agrees_with_the_literal_model) {
    static const char *const SOURCES[] = {
        NO_IDLE("1"),
        IN_ORDER("t"),
        "s.t. a {i in TASKS: lst[i] > est[i]}: y[i,est[i]] = 0;",
        "s.t. a {t in TIMES}: sum {i in TASKS} (x[i,t] + x[i,t+1] + x[i,t+2]) <= 2.5;",
        "s.t. a {i in TASKS}: 1 <= x[i,est[i]] + 2 * x[i,lct[i]-1] + y[i,est[i]+1] <= 2;",
        "s.t. a: sum {i in TASKS, t in D[i]} (t mod 3) * y[i,t] = n;",
        "s.t. a {i in TASKS}: 30 * y[i,est[i]] + sum {t in TIMES} x[i,t] >= p[i] + 1;",
    };
    Random random = {13};
    for (int k = 0; k < COUNT_OF(SOURCES); k++) {
        CutFile *file = cut_file_of(SOURCES[k]);
        int changed = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Problem problem = random_problem(&random, (Shape){4, 3, .holes = true});
            Unary unary = unary_of(&problem, 0);
            const M1 m1 = random_model(&random, &unary, file);
            Verdicts right = literal_verdicts(m1);
            assert_int_equal(undecided_of(&m1, &right), 0);
            assert_z(m1, checked_z(&m1));
            M1 without = m1;
            without.cuts.files[0] = NULL;
            Verdicts usual = filtered(&without);
            changed += !domains_equal(usual.kept, right.kept, unary.n);
            verdicts_free(&usual);
            verdicts_free(&right);
            unary_free(&unary);
            problem_free(&problem);
        }
        assert_true(changed > 0);
        cut_file_release(file);
    }
}

// Under cuts 11 and 12, where a search for the least whole z is short.
static void assert_same_z(M1 m1, CutFile *plain) {
    m1.method = METHOD_FAST;
    m1.cuts.builtin = CUTS_LINKED;
    M1Solution solution = m1_solve(&m1);
    m1_solution_free(&solution);
    m1.cuts.files[0] = plain;
    const double z = checked_z(&m1),
                 found = solution.status == M1_OPTIMAL ? solution.z : Z_INFEASIBLE;
    if (solution.status == M1_UNDECIDED)
        assert_true(z == Z_INFEASIBLE || solution.lower <= z + Z_TOLERANCE);
    else
        assert_true(fabs(found - z) <= Z_TOLERANCE);
}

// Gives how many verdicts the scaled source leaves undecided, over some instances.
static int64_t undecided_when_scaled(const char *plain_source, const char *scaled_source) {
    CutFile *plain = cut_file_of(plain_source), *scaled = cut_file_of(scaled_source);
    Random random = {14};
    int64_t undecided = 0;
    for (int round = 0; round < ROUNDS / 2; round++) {
        Problem problem = random_problem(&random, (Shape){4, 3, .holes = true});
        Unary unary = unary_of(&problem, 0);
        M1 m1 = random_model(&random, &unary, plain);
        Verdicts right = literal_verdicts(m1);
        m1.cuts.files[0] = scaled;
        for (m1.method = METHOD_FAST; m1.method <= METHOD_LITERAL; m1.method++)
            undecided += undecided_of(&m1, &right);
        verdicts_free(&right);
        assert_same_z(m1, plain);
        unary_free(&unary);
        problem_free(&problem);
    }
    assert_true(!undecided || cut_file_warning(scaled, 0, &(Error){0}));
    cut_file_release(plain);
    cut_file_release(scaled);
    return undecided;
}

TEST(scaling_or_shifting_a_row_changes_no_verdict) {
    assert_int_equal(undecided_when_scaled(NO_IDLE("1"), NO_IDLE("1e-9")), 0);
    assert_int_equal(undecided_when_scaled(NO_IDLE("1"), NO_IDLE("1e12")), 0);
    assert_int_equal(undecided_when_scaled(IN_ORDER("t"), IN_ORDER("(t + 1e9)")), 0);
    assert_int_equal(undecided_when_scaled(IN_ORDER("t"), IN_ORDER("(t + 1e7 / 3)")), 0);
}

// A task that starts at its est needs a share of the next to, and so on, up to the last, which may
// not. With a large factor that share is below any tolerance, but it is not 0.
#define CHAIN(factor)                                                          \
    "s.t. a {i in TASKS: i < n}: y[i,est[i]] <= " factor " * y[i+1,est[i+1]];" \
    "s.t. b: sum {t in D[n]: t > est[n]} y[n,t] >= 1;"

TEST(factors_that_compound_change_no_verdict) {
    assert_int_equal(undecided_when_scaled(CHAIN("1"), CHAIN("10000")), 0);
    assert_int_equal(undecided_when_scaled(NO_IDLE("1"), NO_IDLE("99999.7")), 0);
}

// The huge terms have a fixed sum, so each scaled row says the same as the plain one.
TEST(a_small_term_beside_a_huge_one_counts) {
    const char *plain = "s.t. a {i in TASKS: i > 1}: y[i,est[i]] <= 0;";
    assert_int_equal(undecided_when_scaled(plain, "s.t. a {i in TASKS: i > 1}: y[i,est[i]] + "
                                                  "1e10 * sum {t in D[1]} y[1,t] <= 1e10;"),
                     0);
    const char *with_x = "s.t. b: sum {t in TIMES} x[1,t] = p[1];";
    char *both = string_format("%s %s", with_x, plain);
    char *scaled = string_format("%s s.t. a {i in TASKS: i > 1}: "
                                 "y[i,est[i]] + 1e10 * sum {t in TIMES} x[1,t] <= 1e10 * p[1];",
                                 with_x);
    assert_int_equal(undecided_when_scaled(both, scaled), 0);
    free(both);
    free(scaled);
}

TEST(a_term_that_rounding_has_lost_leaves_starts_undecided) {
    assert_true(undecided_when_scaled("s.t. a {i in TASKS: i > 1}: y[i,est[i]] <= 0;",
                                      "s.t. a {i in TASKS: i > 1}: y[i,est[i]] + "
                                      "1e20 * sum {t in D[1]} y[1,t] <= 1e20;") > 0);
}

// Each start rules out the next, and in floating point an error doubles along that chain.
TEST(cut_13_as_a_file_is_infeasible_for_long_tasks_that_must_overlap) {
    Unary unary = unary_from(WINDOWS({0, 119, 60}, {0, 119, 60}));
    const M1 m1 = {&unary, .cuts.files = {cut_file_bundled("cut13")}};
    assert_z(m1, Z_INFEASIBLE);
    cut_file_release(m1.cuts.files[0]);
    unary_free(&unary);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(row_generation_agrees_with_the_literal_model),
        cmocka_unit_test(scaling_or_shifting_a_row_changes_no_verdict),
        cmocka_unit_test(factors_that_compound_change_no_verdict),
        cmocka_unit_test(a_small_term_beside_a_huge_one_counts),
        cmocka_unit_test(a_term_that_rounding_has_lost_leaves_starts_undecided),
        cmocka_unit_test(cut_13_as_a_file_is_infeasible_for_long_tasks_that_must_overlap),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
