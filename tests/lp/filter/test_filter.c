// The filter's contract: cut files, supports, progress, stops and limits.
#include "nooverlap/search/supports.h"
#include "support/check.h"
#include "support/models.h"
#include "support/problems.h"
#include "support/tight.h"

// Returns how many starts that some schedule uses are rejected.
static int64_t check_with_file(M1 m1) {
    Verdicts supports = supports_find(m1.unary, EFFORT_UNLIMITED, NULL, NULL), fast;
    Error error = {0};
    expect_of(&m1, lp_filter(&m1, &supports, NULL, &fast, &error) == M1_OPTIMAL);
    m1.method = METHOD_LITERAL;
    Verdicts literal = filter_fully(&m1);
    expect_of(&m1, domains_equal(fast.kept, literal.kept, fast.n));
    expect_of(&m1, domains_equal(fast.rejected, literal.rejected, fast.n));
    for (int i = 0; i < fast.n; i++)
        domain_intersect(&supports.kept[i], &fast.rejected[i]);
    const int64_t lost = kept_count(&supports);
    verdicts_free(&supports);
    verdicts_free(&fast);
    verdicts_free(&literal);
    return lost;
}

TEST(a_cut_file_can_reject_a_real_schedule) {
    CutFile *file = cut_file_of("s.t. order{i in TASKS: i = 2}: "
                                "sum{t in D[i]} t * y[i,t] <= sum{t in D[1]} t * y[1,t];");
    Random random = {21};
    int64_t lost[2] = {0, 0};
    for (int round = 0; round < 40; round++) {
        Unary unary = tight_unary(&random, 4, 3);
        const Cuts cuts = {(unsigned)random_between(&random, 0, CUTS_ALL), {NULL, file}};
        lost[round % 2] += check_with_file((M1){.unary = &unary, cuts, .integer = round % 2});
        unary_free(&unary);
    }
    assert_true(lost[0] > 20 && lost[1] > 20);
    cut_file_release(file);
}

TEST(the_cuts_of_sousa_and_wolsey_see_more) {
    CutFile *file =
        cut_file_of("s.t. clique{j in TASKS, t in TIMES, d in 2..max{i in TASKS} p[i]}: "
                    "sum{u in t-p[j]+1..t+d-1} y[j,u] + "
                    "sum{i in TASKS, u in t-p[i]+d..t: i != j} y[i,u] <= 1;");
    Unary unary = unary_from(WINDOWS({2, 7, 1}, {0, 6, 2}, {3, 9, 2}, {1, 9, 3}));
    M1 m1 = {.unary = &unary, {CUTS_ALL, {file}}, .forced = true, .task = 0, .start = 4};
    assert_int_equal(lp_keeps(&m1), ANSWER_NO);
    assert_int_equal(check_with_file(m1), 0);
    unary_free(&unary);
    cut_file_release(file);
}

static void check_refused(const M1 *m1, const char *cause) {
    Verdicts verdicts;
    Error error = {0};
    assert_int_equal(lp_filter(m1, NULL, NULL, &verdicts, &error), M1_REFUSED);
    assert_contains(error.cause, cause);
    assert_int_equal(kept_count(&verdicts), 0);
    verdicts_free(&verdicts);
}

TEST(a_limit_or_a_faulty_file_is_a_refusal) {
    Unary wide = unary_from(WINDOWS({0, 900000000, 2}, {0, 9, 3}));
    check_refused(&(M1){.unary = &wide}, "2,000,000");
    assert_int_equal(lp_keeps(&(M1){.unary = &wide, .forced = true}), ANSWER_UNDECIDED);
    CutFile *file = cut_file_of("s.t. c{i in TASKS}: y[i,est[i]] / (p[i] - 77) <= 1;");
    Unary unary = unary_from(WINDOWS({0, 90, 77}, {0, 90, 3}));
    check_refused(&(M1){.unary = &unary, .cuts.files = {file}}, "zero");
    check_refused(&(M1){.unary = &unary, .cuts.files = {file}, .method = METHOD_LITERAL}, "zero");
    cut_file_release(file);
    unary_free(&unary);
    unary_free(&wide);
}

TEST(an_empty_domain_or_too_many_tasks_reject_everything) {
    Unary unary = unary_from(WINDOWS({0, 2, 1}, {0, 2, 1}, {0, 2, 1}));
    for (int round = 0; round < 4; round++) {
        if (round == 2)
            domain_free(&unary.domains[0]);
        Verdicts verdicts = filter_fully(&(M1){.unary = &unary, .method = round % 2});
        assert_int_equal(kept_count(&verdicts), 0);
        verdicts_free(&verdicts);
    }
    unary_free(&unary);
}

// M1 knows nothing of orders, so what they cost the exact filter must be won back.
TEST(supports_found_under_orders_change_no_verdict) {
    Random random = {22};
    for (int round = 0; round < 128; round++) {
        Unary unary = tight_unary(&random, 6, 4);
        const M1 m1 = {.unary = &unary, .cuts.builtin = round % 32, .integer = round >= 96};
        Verdicts plain = filter_fully(&m1), helped;
        VEC_PUSH(unary.orders, (Precedence){round % 2, !(round % 2)});
        Verdicts supports = supports_find(&unary, EFFORT_UNLIMITED, NULL, NULL);
        Error error = {0};
        expect_of(&m1, lp_filter(&m1, &supports, NULL, &helped, &error) == M1_OPTIMAL);
        expect_of(&m1, domains_equal(plain.kept, helped.kept, unary.n));
        verdicts_free(&plain);
        verdicts_free(&helped);
        verdicts_free(&supports);
        unary_free(&unary);
    }
}

typedef struct {
    Stop stop;
    int reports_left;
    const Verdicts *whole;
} Listener;

static void hear(void *context, const Verdicts *so_far) {
    Listener *listener = context;
    for (int i = 0; i < so_far->n; i++) {
        VEC_EACH (const Range, range, so_far->kept[i])
            assert_false(domain_count(&listener->whole->rejected[i], range->first, range->last));
        VEC_EACH (const Range, range, so_far->rejected[i])
            assert_false(domain_count(&listener->whole->kept[i], range->first, range->last));
    }
    if (--listener->reports_left == 0)
        stop_cancel(&listener->stop);
}

TEST(a_stop_at_any_report_leaves_only_true_verdicts) {
    Unary unary = unary_from(WINDOWS({0, 7, 2}, {0, 7, 3}, {0, 4, 1}, {3, 7, 1}));
    for (Method method = METHOD_FAST; method <= METHOD_LITERAL; method++) {
        M1 m1 = {.unary = &unary, .cuts.builtin = CUTS_ALL, .method = method};
        Verdicts whole = filter_fully(&m1);
        int stops = 0;
        for (M1Status status = M1_UNDECIDED; status != M1_OPTIMAL; stops++) {
            Listener listener = {.reports_left = stops + 1, .whole = &whole};
            m1.stop = &listener.stop;
            Verdicts verdicts;
            Error error = {0};
            status = lp_filter(&m1, NULL, &(Progress){hear, &listener}, &verdicts, &error);
            assert_int_equal(status,
                             verdicts_open_count(&verdicts, &unary) ? M1_UNDECIDED : M1_OPTIMAL);
            hear(&listener, &verdicts);
            verdicts_free(&verdicts);
        }
        assert_true(stops > 5);
        verdicts_free(&whole);
    }
    unary_free(&unary);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cut_file_can_reject_a_real_schedule),
        cmocka_unit_test(the_cuts_of_sousa_and_wolsey_see_more),
        cmocka_unit_test(a_limit_or_a_faulty_file_is_a_refusal),
        cmocka_unit_test(an_empty_domain_or_too_many_tasks_reject_everything),
        cmocka_unit_test(supports_found_under_orders_change_no_verdict),
        cmocka_unit_test(a_stop_at_any_report_leaves_only_true_verdicts),
    };
    return cmocka_run_group_tests(tests, NULL, end_lp_thread);
}
