// The fast filter against the written-out model, verdict by verdict.
#include "lp/filter/probe.h"
#include "nooverlap/search/supports.h"
#include "support/check.h"
#include "support/tight.h"

static Verdicts check_against_literal(M1 m1) {
    Verdicts fast = filter_fully(&m1);
    m1.method = METHOD_LITERAL;
    Verdicts literal = filter_fully(&m1);
    expect_of(&m1, domains_equal(fast.kept, literal.kept, fast.n));
    expect_of(&m1, domains_equal(fast.rejected, literal.rejected, fast.n));
    verdicts_free(&fast);
    return literal;
}

static int64_t fast_count(const Unary *unary, unsigned cuts, bool integer) {
    Verdicts verdicts =
        filter_fully(&(M1){.unary = unary, .cuts.builtin = cuts, .integer = integer});
    const int64_t count = kept_count(&verdicts);
    verdicts_free(&verdicts);
    return count;
}

// One on which `cuts` keep a start that no schedule uses, and their last cut matters if any can.
static Unary telling_unary(Random *random, unsigned cuts) {
    const unsigned class = cuts_class(cuts);
    unsigned last = 0;
    for (int cut = CUT_FIRST; cut <= CUT_LAST; cut++)
        if ((class & CUT_BIT(cut)) && (!last || random_chance(random, 50)))
            last = CUT_BIT(cut);
    for (int tries = 0;; tries++) {
        Unary unary =
            random_chance(random, 30) ? tight_unary(random, 4, 8) : tight_unary(random, 5, 4);
        const int64_t kept = fast_count(&unary, cuts, false);
        if (kept > fast_count(&unary, 0, true) &&
            (!last || tries > 300 || kept < fast_count(&unary, class & ~last, false)))
            return unary;
        unary_free(&unary);
    }
}

// How often the LP itself kept a start that no schedule uses, or rejected one that leaves room.
typedef struct {
    int kept, rejected;
} Decided;

// Column generation alone, with none of the cheaper proofs before it.
static void check_probe(const M1 *m1, Prober *prober, const Domain *kept, Decided *decided) {
    const ProbeGrid *grid = prober->grid;
    const int i = m1->task, v = (int)(m1->start - grid->origin);
    const bool keeps = domain_contains(kept, m1->start);
    expect_of(m1, lp_keeps(m1) == (keeps ? ANSWER_YES : ANSWER_NO));
    expect_of(m1, prober_probe(prober, block_at(grid, i, v), false) ==
                      (keeps ? ANSWER_YES : ANSWER_NO));
    Domain same = keeps ? (Domain){0} : prober_rejected(prober, i);
    if (keeps)
        same = domain_range(prober_kept(prober, i).first, prober_kept(prober, i).last);
    expect_of(m1, m1->cuts.builtin & CUT_BIT(13) || domain_contains(&same, v));
    for (Time t = unary_est(m1->unary, i); t <= unary_lst(m1->unary, i); t++)
        if (domain_contains(&m1->unary->domains[i], t) && domain_contains(&same, t - grid->origin))
            expect_of(m1, domain_contains(kept, t) == keeps);
    domain_free(&same);
    Time starts[8];
    decided->kept += keeps && supports_schedule(m1->unary, i, m1->start, EFFORT_UNLIMITED, NULL,
                                                starts) == ANSWER_NO;
    decided->rejected += !keeps;
}

static void check_probes(M1 m1, const Verdicts *literal, Decided *decided) {
    ProbeGrid grid = probe_grid_new(&m1);
    Prober prober = prober_new(&grid);
    m1.forced = true;
    for (m1.task = 0; m1.task < grid.n; m1.task++) {
        for (int j = 0; j < grid.n; j++)
            prober_want(&prober, j, j != m1.task);
        VEC_EACH (const Range, range, m1.unary->domains[m1.task])
            for (m1.start = range->first; m1.start <= range->last; m1.start++)
                if (probe_grid_has_room(&grid,
                                        block_at(&grid, m1.task, (int)(m1.start - grid.origin))))
                    check_probe(&m1, &prober, &literal->kept[m1.task], decided);
    }
    prober_free(&prober);
    probe_grid_free(&grid);
}

TEST(lp_agrees_under_every_cut_set) {
    Random random = {7};
    for (unsigned cuts = 0; cuts <= CUTS_ALL; cuts++) {
        Decided decided = {0};
        for (int round = 0; round < 5 || (round < 12 && decided.rejected < 5); round++) {
            Unary unary = telling_unary(&random, cuts);
            const M1 m1 = {.unary = &unary, .cuts.builtin = cuts};
            Verdicts literal = check_against_literal(m1);
            check_probes(m1, &literal, &decided);
            verdicts_free(&literal);
            unary_free(&unary);
        }
        assert_true(decided.kept >= 5 && decided.rejected >= 5);
    }
}

// Only column generation sees that the work of the others has nowhere else to go.
TEST(with_11_and_15_no_work_is_done_in_a_compulsory_part) {
    Unary unary = unary_from(WINDOWS({-4, 5, 1}, {-4, 5, 5}, {0, 5, 1}, {0, 5, 2}));
    Verdicts verdicts = check_against_literal((M1){&unary, .cuts.builtin = cuts_named("11 15")});
    assert_int_equal(kept_count(&verdicts), 14);
    verdicts_free(&verdicts);
    unary_free(&unary);
}

// A machine of la01 with a few starts fixed. Here z is a few times 10^-5, and rows of cut 13 hold
// only within GLPK's tolerance.
TEST(a_z_near_the_tolerance_gets_the_verdict_of_the_solved_model) {
    Unary unary = unary_from(WINDOWS({239, 666, 34}, {239, 568, 26}, {249, 654, 31}, {288, 481, 66},
                                     {347, 481, 64}, {153, 196, 43}, {418, 568, 87}, {0, 115, 38},
                                     {505, 666, 98}, {196, 258, 43}));
    M1 m1 = {&unary, .cuts.builtin = cuts_named("11 13"), .forced = true, .task = 2};
    Verdicts verdicts = filter_fully(&m1);
    for (m1.start = 603; m1.start <= 604; m1.start++) {
        M1Solution solution = m1_solve(&m1);
        assert_int_equal(solution.status, M1_OPTIMAL);
        assert_true(solution.z < 1e-4);
        assert_int_equal(solution.z <= Z_TOLERANCE, m1.start == 604);
        assert_int_equal(domain_contains(&verdicts.kept[2], m1.start), m1.start == 604);
        m1_solution_free(&solution);
    }
    verdicts_free(&verdicts);
    unary_free(&unary);
}

static void check_keeps(const M1 *m1, const Verdicts *verdicts, const Domain *used) {
    for (int i = 0; i < verdicts->n; i++) {
        Domain lost = domain_difference(&used[i], &verdicts->kept[i]);
        expect_of(m1, domain_is_empty(&lost));
        expect_of(m1, !m1->integer || domain_equal(&used[i], &verdicts->kept[i]));
        domain_free(&lost);
    }
}

TEST(lp_and_milp_agree_and_keep_what_brute_force_uses) {
    Random random = {8};
    for (int round = 0; round < 128; round++) {
        Problem problem = random_problem(&random, (Shape){4, 3, true, false, 1});
        Unary unary = unary_of(&problem, 0);
        Domain *by_task = brute_force_starts(&problem), used[4];
        for (int i = 0; i < unary.n; i++)
            used[i] = by_task[unary.task[i]];
        const M1 m1 = {.unary = &unary, .cuts.builtin = round % 32, .integer = round / 32 % 2};
        Verdicts verdicts = check_against_literal(m1);
        check_keeps(&m1, &verdicts, used);
        verdicts_free(&verdicts);
        domains_free(by_task, problem.n);
        unary_free(&unary);
        problem_free(&problem);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lp_agrees_under_every_cut_set),
        cmocka_unit_test(with_11_and_15_no_work_is_done_in_a_compulsory_part),
        cmocka_unit_test(a_z_near_the_tolerance_gets_the_verdict_of_the_solved_model),
        cmocka_unit_test(lp_and_milp_agree_and_keep_what_brute_force_uses),
    };
    return cmocka_run_group_tests(tests, NULL, end_lp_thread);
}
