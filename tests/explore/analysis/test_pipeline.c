// The whole pipeline against brute force, and against its own symmetries.
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/spelling.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/workspaces.h"

enum { ROUNDS = 250 };
static const Shape ANY = {
    .most_tasks = 5, .longest = 4, .holes = true, .precedences = true, .resources = 2};
static const Shape ONE_RESOURCE = {.most_tasks = 5, .longest = 4, .holes = true};

// The caller frees them.
static char *random_settings(Random *random, unsigned allowed_cuts) {
    Text settings = {0};
    text_add(&settings, "cuts ");
    spell_cuts((unsigned)random_between(random, 0, CUTS_ALL) & allowed_cuts, ",", &settings);
    text_add(&settings, "; rules ");
    spell_rules((RuleSet)random_between(random, 0, RULES_ALL), &settings);
    text_addf(&settings, "; filter %s",
              filter_name((Filter)random_between(random, 0, FILTER_EXACT)));
    text_addf(&settings, "; passes %s", random_chance(random, 50) ? "1" : "all");
    return text_take(&settings);
}

// The starts that the pipeline leaves; none after a failure. The caller frees them.
static Domain *left_by(const Problem *problem, const char *settings) {
    Workspace *workspace = workspace_of_problem(problem, settings);
    const Analysis *analysis =
        analyse(workspace_state(workspace), &(AnalysisOptions){.wants = WANT_FILTER, .threads = 1});
    assert_int_equal(analysis->marks.undecided, 0);
    Domain *left = analysis->marks.failed ? NEW(Domain, problem->n)
                                          : domains_copy(analysis->marks.left, problem->n);
    shared_release(analysis);
    workspace_free(workspace);
    return left;
}

static void require(bool holds, const Problem *problem, const char *settings) {
    if (!holds) {
        print_problem(problem);
        fail_msg("with: %s", settings);
    }
}

TEST(no_filter_removes_a_start_that_a_schedule_uses) {
    Random random = {21};
    int failures = 0;
    for (int round = 0; round < ROUNDS; round++) {
        Problem problem = random_problem(&random, round % 2 ? ANY : ONE_RESOURCE);
        char *settings = random_settings(&random, CUTS_ALL);
        Domain *left = left_by(&problem, settings), *used = brute_force_starts(&problem);
        for (int i = 0; i < problem.n; i++) {
            domain_subtract(&used[i], &left[i]);
            require(domain_is_empty(&used[i]), &problem, settings);
        }
        failures += problem.n && domain_is_empty(&left[0]);
        domains_free(left, problem.n);
        domains_free(used, problem.n);
        free(settings);
        problem_free(&problem);
    }
    assert_in_range(failures, ROUNDS / 20, ROUNDS * 3 / 4);
}

TEST(without_precedences_milp_and_exact_are_brute_force) {
    static const char *const SETTINGS[] = {"rules none; filter milp; cuts none",
                                           "filter milp; cuts all", "rules none; filter exact"};
    Random random = {22};
    for (int round = 0; round < ROUNDS; round++) {
        Problem problem = random_problem(&random, ONE_RESOURCE);
        Domain *used = brute_force_starts(&problem);
        for (int k = 0; k < COUNT_OF(SETTINGS); k++) {
            Domain *left = left_by(&problem, SETTINGS[k]);
            require(domains_equal(left, used, problem.n), &problem, SETTINGS[k]);
            domains_free(left, problem.n);
        }
        domains_free(used, problem.n);
        problem_free(&problem);
    }
}

// Task i becomes task place[i], its times move by `shift`, and then time may be reversed.
typedef struct {
    int place[8];
    Time shift;
    bool mirrored;
} Symmetry;

static Domain *moved_domains(const Domain *domains, const Problem *problem,
                             const Symmetry *symmetry) {
    Domain *moved = NEW(Domain, problem->n);
    for (int i = 0; i < problem->n; i++) {
        Domain *domain = &moved[symmetry->place[i]];
        *domain = symmetry->mirrored ? domain_mirror(&domains[i], problem->p[i])
                                     : domain_copy(&domains[i]);
        VEC_EACH (Range, range, *domain)
            *range = (Range){range->first + symmetry->shift, range->last + symmetry->shift};
    }
    return moved;
}

static Problem moved_problem(const Problem *problem, const Symmetry *symmetry) {
    Problem moved = problem_copy(problem);
    domains_free(moved.domains, moved.n);
    moved.domains = moved_domains(problem->domains, problem, symmetry);
    for (int i = 0; i < problem->n; i++)
        moved.p[symmetry->place[i]] = problem->p[i];
    VEC_EACH (IntList, tasks, moved.resources) {
        for (int k = 0; k < tasks->count; k++)
            tasks->items[k] = symmetry->place[tasks->items[k]];
        random_shuffle(&(Random){1}, tasks->items, tasks->count);
    }
    VEC_EACH (Precedence, arc, moved.precedences) {
        const int before = symmetry->place[arc->before], after = symmetry->place[arc->after];
        *arc = symmetry->mirrored ? (Precedence){after, before} : (Precedence){before, after};
    }
    return moved;
}

static void check_symmetry(uint64_t seed, bool mirrored) {
    Random random = {seed};
    for (int round = 0; round < ROUNDS; round++) {
        Problem problem = random_problem(&random, round % 2 ? ANY : ONE_RESOURCE);
        Symmetry symmetry = {
            {0, 1, 2, 3, 4}, random_between(&random, -999999000, 999999000), mirrored};
        random_shuffle(&random, symmetry.place, problem.n);
        // Cut 13 is stated on starts, so it is not the same with time reversed.
        char *settings = random_settings(&random, mirrored ? CUTS_ALL & ~CUT_BIT(13) : CUTS_ALL);
        Problem moved = moved_problem(&problem, &symmetry);
        Domain *left = left_by(&problem, settings), *found = left_by(&moved, settings);
        Domain *expected = moved_domains(left, &problem, &symmetry);
        require(domains_equal(found, expected, problem.n), &problem, settings);
        domains_free(left, problem.n);
        domains_free(found, problem.n);
        domains_free(expected, problem.n);
        free(settings);
        problem_free(&moved);
        problem_free(&problem);
    }
}

TEST(shifting_time_and_permuting_tasks_do_the_same_to_the_answer) {
    check_symmetry(23, false);
}

TEST(mirroring_time_mirrors_the_domains) {
    check_symmetry(24, true);
}

TEST(a_kept_start_is_missed_exactly_when_no_schedule_uses_it) {
    Random random = {25};
    int missed = 0;
    for (int round = 0; round < ROUNDS; round++) {
        Problem problem = random_problem(&random, ONE_RESOURCE);
        Domain *used = brute_force_starts(&problem);
        Workspace *workspace = workspace_of_problem(&problem, "rules none; cuts none");
        const Analysis *analysis = analyse_all(workspace);
        for (int i = 0; i < problem.n; i++) {
            for (Time t = -10; problem.p[i] && t < 30; t++) {
                const CellState state = cell_state(analysis, &analysis->marks, i, t);
                require((state == CELL_SUPPORTED) == domain_contains(&used[i], t), &problem,
                        "no rule or cut");
                missed += state == CELL_MISSED;
            }
        }
        shared_release(analysis);
        workspace_free(workspace);
        domains_free(used, problem.n);
        problem_free(&problem);
    }
    assert_true(missed > ROUNDS);
}

static void count_snapshot(void *count, const Analysis *so_far) {
    assert_false(so_far->done);
    ++*(int *)count;
}

TEST(a_change_reuses_the_resources_that_it_left_alone) {
    Workspace *workspace = workspace_for("ft06", "rules none");
    int snapshots = 0;
    const AnalysisOptions options = {WANT_ALL, 0, cache_new(), 1, NULL, count_snapshot, &snapshots};
    const Analysis *before = analyse(workspace_state(workspace), &options);
    must_run(workspace, "forbid J1.2 10"); // inside a window on the first machine
    const Analysis *after = analyse(workspace_state(workspace), &options);
    for (int r = 0; r < 6; r++)
        assert_int_equal(before->passes.items[0].resources[r].filter ==
                             after->passes.items[0].resources[r].filter,
                         r != 0);
    assert_true(snapshots >= 4);
    shared_release(before);
    shared_release(after);
    cache_free(options.cache);
    workspace_free(workspace);
}

TEST(a_stop_leaves_starts_undecided_and_never_removed) {
    Workspace *workspace = workspace_for("la01", "");
    Stop stop = {0};
    stop_cancel(&stop);
    const Analysis *analysis =
        analyse(workspace_state(workspace), &(AnalysisOptions){.wants = WANT_ALL, .stop = &stop});
    assert_false(analysis->marks.failed);
    assert_true(analysis->marks.dr >= 16911);
    assert_int_equal(analysis->marks.undecided, analysis->marks.dr);
    assert_int_equal(analysis->exact, -1);
    shared_release(analysis);
    workspace_free(workspace);
}

static void stop_once_all_are_judged(void *stop, const Analysis *so_far) {
    if (!so_far->marks.undecided)
        stop_cancel(stop);
}

TEST(a_stop_between_passes_is_not_taken_for_their_fixpoint) {
    Workspace *workspace = workspace_for("vilim-table", "cuts none; passes all");
    Stop stop = {0};
    const AnalysisOptions options = {WANT_FILTER, .stop = &stop,
                                     .publish = stop_once_all_are_judged, .context = &stop};
    const Analysis *analysis = analyse(workspace_state(workspace), &options);
    assert_int_equal(analysis->marks.dr, 18);
    assert_int_equal(analysis->marks.undecided, 18);
    shared_release(analysis);
    workspace_free(workspace);
}

TEST(the_resource_that_is_blamed_does_not_depend_on_the_order_of_the_jobs) {
    Workspace *workspace = workspace_for("la01", "horizon 300000");
    for (int first = 0; first < 5; first++) {
        const Analysis *analysis = analyse(workspace_state(workspace),
                                           &(AnalysisOptions){WANT_FILTER, first, .threads = 1});
        assert_contains(analysis->error.cause, "on M0,");
        shared_release(analysis);
    }
    workspace_free(workspace);
}

TEST(the_cache_tells_apart_windows_that_leave_no_start) {
    Workspace *workspace = workspace_for("e0", "horizon opt; window A 3 4");
    Cache *cache = cache_new();
    assert_int_equal(horizon_resolve(workspace_state(workspace), cache, NULL).value, 4);
    must_run(workspace, "window A 30 31");
    assert_int_equal(horizon_resolve(workspace_state(workspace), cache, NULL).value, 31);
    cache_free(cache);
    workspace_free(workspace);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_filter_removes_a_start_that_a_schedule_uses),
        cmocka_unit_test(without_precedences_milp_and_exact_are_brute_force),
        cmocka_unit_test(shifting_time_and_permuting_tasks_do_the_same_to_the_answer),
        cmocka_unit_test(mirroring_time_mirrors_the_domains),
        cmocka_unit_test(a_kept_start_is_missed_exactly_when_no_schedule_uses_it),
        cmocka_unit_test(a_change_reuses_the_resources_that_it_left_alone),
        cmocka_unit_test(a_stop_leaves_starts_undecided_and_never_removed),
        cmocka_unit_test(a_stop_between_passes_is_not_taken_for_their_fixpoint),
        cmocka_unit_test(the_resource_that_is_blamed_does_not_depend_on_the_order_of_the_jobs),
        cmocka_unit_test(the_cache_tells_apart_windows_that_leave_no_start),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
