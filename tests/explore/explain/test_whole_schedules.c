// What the explorer says of whole schedules, held against brute force on small shops.
#include "nooverlap/explore/conflict.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/steps.h"
#include "nooverlap/explore/why.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/workspaces.h"

static const char *const FILTERS[] = {"none", "lp", "exact", "shave", "singleton", "global"};

// With holes as forbidden starts, zero durations, shared tasks, and now and then a fix or an order.
static Workspace *random_shop(Random *random, int round) {
    Problem problem = random_problem(random, (Shape){5, 3, true, true, 2 + round % 2});
    Text commands = {0};
    text_addf(&commands, "filter %s; passes %s; rules %s", FILTERS[round % COUNT_OF(FILTERS)],
              round % 5 ? "1" : "all",
              round % 7 < 3   ? "all"
              : round % 7 < 5 ? "pairwise"
                              : "none");
    if (problem.n > 1 && random_chance(random, 30))
        text_addf(&commands, "; order T%d T0", problem.n - 1);
    if (problem.n && problem.domains[0].count && random_chance(random, 30))
        text_addf(&commands, "; fix T0 %" PRItime, domain_lst(&problem.domains[0]));
    Workspace *workspace = workspace_of_problem(&problem, text_string(&commands));
    text_free(&commands);
    problem_free(&problem);
    return workspace;
}

static const Analysis *analyse_whole(Workspace *workspace) {
    return workspace_analyse(workspace, (AnalysisOptions){WANT_ALL | WANT_WHOLE, .threads = 1});
}

// Written out here, so as to share no code with the search.
static bool is_schedule(const Problem *problem, const Time *starts) {
    bool right = true;
    for (int i = 0; i < problem->n; i++)
        right &= domain_contains(&problem->domains[i], starts[i]);
    VEC_EACH (const Precedence, arc, problem->precedences)
        right &= starts[arc->before] + problem->p[arc->before] <= starts[arc->after];
    VEC_EACH (const IntList, tasks, problem->resources)
        VEC_EACH (const int, a, *tasks)
            VEC_EACH (const int, b, *tasks)
                right &= a == b || starts[*a] + problem->p[*a] <= starts[*b] ||
                         starts[*b] + problem->p[*b] <= starts[*a];
    return right;
}

// Gives what is wrong with the start's look or with its `why`, or NULL.
static const char *check_start(Workspace *workspace, const Analysis *analysis, int task, Time t,
                               bool used, int *chains) {
    const CellState look = cell_look(analysis, &analysis->marks, task, t);
    if (look != CELL_FIXED && used != (look == CELL_USED || look == CELL_SUPPORTED))
        return "its look is wrong";
    workspace_go_to(workspace, task, t);
    Explanation why = explain_why(&(Question){analysis, workspace->cursor.lane, task, .t = t});
    const char *fault = NULL;
    if (why.used != (used ? ANSWER_YES : ANSWER_NO))
        fault = "why has the wrong answer";
    else if (used && problem_is_coupled(analysis->posed) &&
             !(why.scene.whole.count && why.scene.whole.items[task] == t &&
               is_schedule(analysis->posed, why.scene.whole.items)))
        fault = "its witness is no schedule";
    if (why.has_chain) {
        const Analysis *supposed = analysis_supposing(analysis, (Supposition){true, task, t},
                                                      (AnalysisOptions){.threads = 1});
        Marks last = step_marks(supposed, steps_last(supposed) - 1, NULL);
        if (steps_last(supposed) != supposed->chain.count + 1 || !last.failed)
            fault = "its steps do not end in the failure";
        marks_free(&last);
        shared_release(supposed);
        ++*chains;
    }
    explanation_free(&why);
    return fault;
}

TEST(every_start_looks_and_is_explained_as_brute_force_has_it) {
    Random random = {11};
    int chains = 0;
    for (int round = 0; round < 360; round++) {
        Workspace *workspace = random_shop(&random, round);
        const Analysis *analysis = analyse_whole(workspace);
        const Problem *posed = analysis->posed;
        Domain *used = brute_force_starts(posed);
        assert_int_equal(analysis_has_no_schedule(analysis), domains_any_empty(used, posed->n));
        for (int i = 0; i < posed->n && !analysis->failure; i++) {
            for (Time t = domain_est(&posed->domains[i]); t <= domain_lst(&posed->domains[i]);
                 t++) {
                const char *fault =
                    check_start(workspace, analysis, i, t, domain_contains(&used[i], t), &chains);
                if (fault) {
                    print_problem(posed);
                    fail_msg("round %d, T%d at %" PRItime ": %s", round, i, t, fault);
                }
            }
        }
        domains_free(used, posed->n);
        shared_release(analysis);
        workspace_free(workspace);
    }
    assert_true(chains >= 30);
}

// The problem of the conflict's tasks and decisions alone, less one of either kind unless it is -1.
static bool part_has_schedule(const State *state, Time horizon, const Conflict *conflict,
                              int no_task, int no_decision) {
    State part = state_undecided(state);
    for (int k = 0; k < conflict->decisions.count; k++)
        if (k != no_decision)
            state_decide(&part, conflict->decisions.items[k]);
    Problem all = state_problem(&part, horizon);
    Problem problem = problem_new(conflict->tasks.count - (no_task >= 0));
    int *place = NEW(int, all.n); // from 1
    for (int k = 0, n = 0; k < conflict->tasks.count; k++) {
        const int task = conflict->tasks.items[k];
        if (k == no_task)
            continue;
        problem.p[n] = all.p[task];
        problem.domains[n] = domain_copy(&all.domains[task]);
        place[task] = ++n;
    }
    VEC_EACH (const IntList, tasks, all.resources) {
        IntList kept = {0};
        VEC_EACH (const int, task, *tasks)
            if (place[*task])
                VEC_PUSH(kept, place[*task] - 1);
        VEC_PUSH(problem.resources, kept);
    }
    VEC_EACH (const Precedence, arc, all.precedences)
        if (place[arc->before] && place[arc->after])
            VEC_PUSH(problem.precedences,
                     (Precedence){place[arc->before] - 1, place[arc->after] - 1});
    Domain *used = brute_force_starts(&problem);
    const bool has = !domains_any_empty(used, problem.n);
    domains_free(used, problem.n);
    free(place);
    problem_free(&problem);
    problem_free(&all);
    state_free(&part);
    return has;
}

TEST(a_conflict_has_no_schedule_and_each_part_of_it_is_needed) {
    Random random = {12};
    int conflicts = 0, with_decisions = 0;
    for (int round = 0; round < 900; round++) {
        Workspace *workspace = random_shop(&random, round);
        const Analysis *analysis = analyse_whole(workspace);
        const State *state = &analysis->state;
        const Time horizon = analysis->horizon.value;
        if (analysis_has_no_schedule(analysis)) {
            Conflict wider = analysis->failure ? conflict_find(analysis, NULL) : (Conflict){0};
            Conflict conflict = conflict_by_search(
                state, horizon, analysis->failure && round % 4 ? &wider : NULL, NULL);
            bool right = conflict.minimal && !part_has_schedule(state, horizon, &conflict, -1, -1);
            for (int k = 0; k < conflict.tasks.count; k++)
                right &= part_has_schedule(state, horizon, &conflict, k, -1);
            for (int k = 0; k < conflict.decisions.count; k++)
                right &= part_has_schedule(state, horizon, &conflict, -1, k);
            if (!right) {
                print_problem(analysis->posed);
                fail_msg("round %d", round);
            }
            conflicts++;
            with_decisions += conflict.decisions.count > 0;
            conflict_free(&wider);
            conflict_free(&conflict);
        }
        shared_release(analysis);
        workspace_free(workspace);
    }
    assert_true(conflicts >= 100 && with_decisions >= 30);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_start_looks_and_is_explained_as_brute_force_has_it),
        cmocka_unit_test(a_conflict_has_no_schedule_and_each_part_of_it_is_needed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
