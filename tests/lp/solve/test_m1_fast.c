// The fast method against the literal model, on seeded instances.
#include "lp/m1/presolve.h"
#include "support/check.h"
#include "support/models.h"

typedef struct {
    int zero, positive, infeasible;
} Outcomes;

static void assert_methods_agree(Random *random, M1 m1, Outcomes *outcomes) {
    maybe_force(random, &m1);
    const double z = checked_z(&m1);
    assert_z(m1, z);
    outcomes->infeasible += z < 0;
    outcomes->positive += z > Z_TOLERANCE;
    outcomes->zero += z == 0;
}

static void assert_varied(Outcomes outcomes, int each) {
    assert_true(outcomes.zero >= each && outcomes.positive >= each && outcomes.infeasible >= each);
}

TEST(the_relaxation_agrees_under_every_cut_set) {
    Random random = {1};
    Outcomes outcomes = {0};
    for (unsigned round = 0; round < 32 * 50; round++) {
        Unary unary = random_tight_unary(&random, 5, round < 32 * 45 ? 3 : 6);
        assert_methods_agree(&random, (M1){&unary, .cuts.builtin = round % 32}, &outcomes);
        unary_free(&unary);
    }
    assert_varied(outcomes, 300);
}

TEST(the_integer_model_agrees_under_every_cut_set) {
    Random random = {2};
    Outcomes outcomes = {0};
    for (unsigned round = 0; round < 32 * 15; round++) {
        Unary unary = random_tight_unary(&random, 4, 2);
        const M1 m1 = {&unary, .cuts.builtin = round % 32, .integer = true};
        assert_methods_agree(&random, m1, &outcomes);
        unary_free(&unary);
    }
    assert_varied(outcomes, 50);
}

// A task far from the others makes the model large, while the literal one stays easy.
TEST(large_models_agree_too) {
    Random random = {3};
    Outcomes outcomes = {0};
    for (unsigned round = 0; round < 32 * 4; round++) {
        Unary unary = random_tight_unary(&random, 5, 3);
        if (unary.n > 2) {
            domain_free(&unary.domains[0]);
            unary.domains[0] = domain_range(1400, 1402);
            assert_true(m1_cells(&unary) > 4000);
            assert_methods_agree(&random, (M1){&unary, .cuts.builtin = round % 32}, &outcomes);
        }
        unary_free(&unary);
    }
    assert_varied(outcomes, 4);
}

// The least overlap over all distinct starts of the tasks from i on; `load` counts from time -8.
static int least_overlap(const Unary *unary, int i, int *load, bool *taken) {
    int least = i == unary->n ? 0 : 1000;
    for (Time t = i < unary->n ? unary_est(unary, i) : 0; i < unary->n && t <= unary_lst(unary, i);
         t++) {
        if (taken[t + 8] || !domain_contains(&unary->domains[i], t))
            continue;
        int overlap = 0;
        for (Time u = t; u < t + unary->p[i]; u++)
            overlap += load[u + 8]++ > 0;
        taken[t + 8] = true;
        least = int_min(least, overlap + least_overlap(unary, i + 1, load, taken));
        taken[t + 8] = false;
        for (Time u = t; u < t + unary->p[i]; u++)
            load[u + 8]--;
    }
    return least;
}

// So few starts that the tasks compete for them, and row (3) decides.
static Unary crowded_unary(Random *random) {
    Unary unary = unary_new(random_between(random, 3, 7));
    const int last = random_between(random, -6, 12);
    for (int i = 0; i < unary.n; i++) {
        unary.p[i] = random_between(random, 1, 6);
        for (int k = random_between(random, 1, 4); k > 0; k--) {
            const Time t = random_between(random, -8, last);
            domain_add(&unary.domains[i], t, t + random_between(random, 0, 1));
        }
    }
    return unary;
}

TEST(the_integer_search_equals_brute_force) {
    Random random = {4};
    for (int round = 0; round < 3000; round++) {
        Unary unary = crowded_unary(&random);
        int load[32] = {0};
        bool taken[32] = {0};
        const int least = least_overlap(&unary, 0, load, taken);
        if (checked_z(&(M1){&unary, .integer = true}) != (least < 1000 ? least : Z_INFEASIBLE)) {
            print_unary(&unary);
            fail();
        }
        unary_free(&unary);
    }
}

// The literal model uses the presolve under the built-in cut 13, but not under the same as a file.
TEST(the_presolve_drops_only_starts_that_no_point_uses) {
    CutFile *file = cut_file_bundled("cut13");
    Random random = {9};
    int dropped = 0;
    for (int round = 0; round < 150; round++) {
        Unary unary = random_tight_unary(&random, 4, 4);
        Domain *starts = possible_starts(&(M1){.cuts.builtin = CUT_BIT(13)}, &unary);
        M1 m1 = {&unary, .cuts.files = {file}, .method = METHOD_LITERAL, .forced = true};
        for (m1.task = 0; m1.task < unary.n; m1.task++)
            for (m1.start = unary_est(&unary, m1.task); m1.start <= unary_lst(&unary, m1.task);
                 m1.start++)
                if (!domain_contains(&starts[m1.task], m1.start)) {
                    assert_true(checked_z(&m1) == Z_INFEASIBLE);
                    dropped++;
                }
        domains_free(starts, unary.n);
        unary_free(&unary);
    }
    assert_true(dropped > 300);
    cut_file_release(file);
}

TEST(bounds_hold_whatever_the_effort) {
    Random random = {5};
    int undecided = 0;
    for (int round = 0; round < 300; round++) {
        Unary unary = random_tight_unary(&random, round % 2 ? 3 : 9, 5);
        M1 m1 = {&unary, .cuts.builtin = CUTS_LINKED, .integer = true};
        const double z = checked_z(&m1);
        m1.method = round % 2 ? METHOD_LITERAL : METHOD_FAST;
        m1.effort = 1 + round % 7 * 10;
        M1Solution solution = m1_solve(&m1);
        undecided += solution.status == M1_UNDECIDED;
        assert_true(solution.status != M1_OPTIMAL || solution.z == z);
        assert_true(z < 0 || (solution.status != M1_INFEASIBLE && solution.lower <= z));
        assert_true(!solution.point || (solution.z >= z && rows_accept(&m1, solution.point)));
        m1_solution_free(&solution);
        unary_free(&unary);
    }
    assert_true(undecided > 10);
}

TEST(the_same_arguments_give_the_same_point) {
    Random random = {6};
    for (unsigned round = 0; round < 64; round++) {
        Unary unary = random_tight_unary(&random, 7, 6);
        const M1 m1 = {&unary, .cuts.builtin = round % 32};
        M1Solution first = m1_solve(&m1);
        checked_z(&(M1){&unary, .cuts.builtin = CUTS_LINKED});
        M1Solution second = m1_solve(&m1);
        for (int i = 0; first.point && i < unary.n; i++) {
            const size_t size =
                (size_t)(first.point->lct[i] - first.point->est[i]) * sizeof(double);
            assert_memory_equal(first.point->x[i], second.point->x[i], size);
            assert_memory_equal(first.point->y[i], second.point->y[i], size);
        }
        m1_solution_free(&first);
        m1_solution_free(&second);
        unary_free(&unary);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_relaxation_agrees_under_every_cut_set),
        cmocka_unit_test(the_integer_model_agrees_under_every_cut_set),
        cmocka_unit_test(large_models_agree_too),
        cmocka_unit_test(the_integer_search_equals_brute_force),
        cmocka_unit_test(the_presolve_drops_only_starts_that_no_point_uses),
        cmocka_unit_test(bounds_hold_whatever_the_effort),
        cmocka_unit_test(the_same_arguments_give_the_same_point),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
