// Random instances, their schedules and their shrinking, against brute force.
#include "explore/lab/shrink.h"
#include "nooverlap/explore/check_cut_schedules.h"
#include "nooverlap/explore/specimen_family.h"
#include "nooverlap/lp/inspect.h"
#include "nooverlap/lp/schedule_rows.h"
#include "nooverlap/search/supports.h"
#include "support/check.h"

static Unary specimen_number(int k, int most) {
    Random random = specimen_stream(7, k);
    return specimen_random(&random, (SpecimenShape){1, most, .ragged = true, .ordered = k % 2});
}

static int64_t count_by_brute_force(const Unary *unary, int i, Time *starts) {
    if (i == unary->n)
        return unary_accepts(unary, starts);
    int64_t count = 0;
    for (starts[i] = unary_est(unary, i); starts[i] <= unary_lst(unary, i); starts[i]++)
        count += count_by_brute_force(unary, i + 1, starts);
    return count;
}

typedef struct {
    const Unary *unary;
    Domain *used;
} Census;

static bool note_schedule(void *context, const Time *starts) {
    const Census *census = context;
    assert_true(unary_accepts(census->unary, starts));
    for (int i = 0; i < census->unary->n; i++)
        domain_add(&census->used[i], starts[i], starts[i]);
    return true;
}

TEST(a_walk_visits_every_schedule_and_a_sample_every_start) {
    int sampled = 0;
    for (int k = 0; k < 200; k++) {
        Unary unary = specimen_number(k, 4);
        Census all = {&unary, NEW(Domain, unary.n)}, some = {&unary, NEW(Domain, unary.n)};
        const Coverage whole = schedules_visit_in_order(
            &unary, 1000000, (Random){1}, (ScheduleVisitor){note_schedule, &all}, NULL);
        const Coverage part = schedules_visit_in_order(
            &unary, 10, (Random){1}, (ScheduleVisitor){note_schedule, &some}, NULL);
        assert_true(whole.exhaustive);
        assert_int_equal(whole.schedules, count_by_brute_force(&unary, 0, (Time[4]){0}));
        assert_true(!part.exhaustive || part.schedules == whole.schedules);
        assert_true(domains_equal(all.used, some.used, unary.n));
        sampled += !part.exhaustive;
        domains_free(all.used, unary.n);
        domains_free(some.used, unary.n);
        unary_free(&unary);
    }
    assert_true(sampled > 20);
}

static void assert_feature(SpecimenFamily family, const Unary *specimen) {
    Time work = 0;
    for (int i = 0; i < specimen->n; i++) {
        assert_in_range(specimen->p[i], 1, family == FAMILY_UNIT ? 1 : 50);
        assert_true(family != FAMILY_EQUAL || specimen->p[i] == specimen->p[0]);
        assert_true(imaxabs(unary_lct(specimen, i)) <= LIMIT_TIME);
        work += specimen->p[i];
    }
    assert_true(family != FAMILY_NO_SLACK || work == unary_steps(specimen));
    assert_int_equal(family == FAMILY_FAR_OFF, imaxabs(unary_extent(specimen).first) > 50);
}

TEST(each_family_has_its_feature_and_a_schedule) {
    const SpecimenRecipe recipe = {{2, 12, 50}, 3, 9, .holes = true, .orders = true};
    int largest = 0, ordered = 0, longest = 0;
    for (int k = 0; k < 600; k++) {
        Random random = specimen_stream(3, k);
        const SpecimenFamily family = (SpecimenFamily)(k % FAMILY_COUNT);
        Unary specimen = specimen_of_family(&random, family, &recipe);
        Time starts[12];
        assert_in_range(specimen.n, 2, family == FAMILY_LONG ? 3 : 12);
        assert_feature(family, &specimen);
        assert_int_equal(supports_schedule(&specimen, -1, 0, EFFORT_UNLIMITED, NULL, starts),
                         ANSWER_YES);
        largest += specimen.n == 12;
        ordered += specimen.orders.count > 0;
        longest += specimen.p[0] == 50;
        unary_free(&specimen);
    }
    assert_true(largest > 20 && ordered > 50 && longest > 5);
}

TEST(running_sums_agree_with_rows_worked_out_afresh) {
    Error error = {0};
    CutFile *file = cut_file_new("f", "f",
                                 "s.t. a {i in TASKS}: sum {t in est[i] .. est[i] + 2} x[i,t] / 3"
                                 " + y[i,lst[i]] - y[1,est[1]] <= 1;"
                                 "s.t. b: x[1,lst[1]] + x[n,ect[n]] >= 1;",
                                 &error);
    int held = 0, broken = 0;
    for (int k = 0; k < 40; k++) {
        Unary unary = specimen_number(k, 4);
        Random random = {(uint64_t)k};
        const M1 m1 = {&unary, .cuts.files = {file}};
        ScheduleRows *rows;
        assert_int_equal(schedule_rows_new(&m1, SOURCE_FILE, &rows, &error), M1_OPTIMAL);
        for (int round = 0; round < 20; round++) {
            Time starts[4];
            for (int i = 0; i < unary.n; i++)
                starts[i] = domain_previous(&unary.domains[i],
                                            unary_est(&unary, i) + random_between(&random, 0, 5));
            Point *point = point_of_schedule(&unary, starts);
            RowList violated;
            assert_true(rows_violated(&m1, SOURCE_FILE, point, 1, &violated, &error));
            assert_int_equal(schedule_rows_hold(rows, starts), violated.total == 0);
            *(violated.total ? &broken : &held) += 1;
            row_list_free(&violated);
            point_free(point);
        }
        schedule_rows_free(rows);
        unary_free(&unary);
    }
    assert_true(held > 50 && broken > 50);
    cut_file_release(file);
}

static bool has_a_long_task_with_a_hole(void *context, const Unary *specimen) {
    (void)context;
    for (int i = 0; i < specimen->n; i++)
        if (specimen->p[i] >= 2 && specimen->domains[i].count > 1)
            return true;
    return false;
}

TEST(shrinking_leaves_only_what_the_symptom_needs) {
    int shrunk = 0;
    for (int k = 0; k < 200; k++) {
        Unary specimen = specimen_number(k, 6);
        if (has_a_long_task_with_a_hole(NULL, &specimen)) {
            assert_true(
                shrink(&specimen, (ShrinkTest){.shows = has_a_long_task_with_a_hole}, NULL));
            assert_int_equal(specimen.n, 1);
            assert_int_equal(specimen.p[0], 2);
            assert_int_equal(unary_est(&specimen, 0), 0);
            assert_int_equal(unary_lst(&specimen, 0), 2);
            shrunk++;
        }
        unary_free(&specimen);
    }
    assert_true(shrunk > 10);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_walk_visits_every_schedule_and_a_sample_every_start),
        cmocka_unit_test(each_family_has_its_feature_and_a_schedule),
        cmocka_unit_test(running_sums_agree_with_rows_worked_out_afresh),
        cmocka_unit_test(shrinking_leaves_only_what_the_symptom_needs),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
