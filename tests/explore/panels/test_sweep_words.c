// Every event of every sweep, as it is told and drawn: the sums in its text are true in real times,
// and no bar leaves its window unmarked.
#include <stdio.h>
#include <string.h>

#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/sweeps.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/rule_definitions.h"
#include "support/workspaces.h"

enum { SEEDS = 250, MOST_TASKS = 5 };

static int claims;

static Time figure_of(const Analysis *analysis, const Marks *marks, const char *name, int task) {
    const Time p = analysis->posed->p[task];
    const Domain *domain = &marks->left[task];
    return string_equal(name, "est")   ? domain_est(domain)
           : string_equal(name, "ect") ? domain_est(domain) + p
           : string_equal(name, "lst") ? domain_lst(domain)
                                       : domain_lst(domain) + p;
}

// Checks each "3 < 5" of a line, and each "5 = lst T2" against the windows that the sweep found.
static bool sums_hold(const Analysis *analysis, const Marks *found, const char *line) {
    bool hold = true;
    for (const char *at = strchr(line, ' '); at; at = strchr(at + 1, ' ')) {
        char *end = NULL, sign[8], name[4], other[16];
        const Time a = strtoll(at, &end, 10);
        if (end == at || sscanf(end, " %7s %15s", sign, other) != 2)
            continue;
        const char *next = strstr(end, other);
        const Time b = strtoll(next, &end, 10);
        if (end > next && strstr("< > ≤ ≥", sign)) {
            hold &= *sign == '<'              ? a < b
                    : *sign == '>'            ? a > b
                    : string_equal(sign, "≤") ? a <= b
                                              : a >= b;
            claims++;
        } else if (*sign == '=' && sscanf(next, "%3s T%15s", name, other) == 2) {
            hold &= a == figure_of(analysis, found, name, (int)strtol(other, NULL, 10));
            claims++;
        }
    }
    return hold;
}

static bool bars_are_honest(const Analysis *analysis, const Marks *found, const Scene *scene) {
    bool honest = true;
    VEC_EACH (const Bar, bar, scene->bars) {
        const Domain *domain = &found->left[bar->task];
        bool marked = false;
        VEC_EACH (const Overrun, overrun, scene->overruns)
            marked |= overrun->task == bar->task;
        honest &=
            analysis->posed->p[bar->task] > 0 &&
            (marked || (bar->start >= domain_est(domain) && bar->start <= domain_lst(domain)));
    }
    return honest;
}

// The chart's windows at a deduction's event are those that it leaves.
static bool frame_follows(const SweepMoment *moment, int64_t step, const Scene *scene) {
    if (moment_event(moment)->kind != SWEEP_DEDUCE)
        return true;
    const StepFrame frame = sweep_frame(moment->analysis, (StepFrame){step, false}, moment->number);
    return !frame.at_test && step_at(moment->analysis, frame.step).task == scene->moved - 1;
}

static void check_step(const Analysis *analysis, int64_t step) {
    const int count = sweep_event_count(analysis, step, 0);
    Marks found = frame_marks(analysis, sweep_frame(analysis, (StepFrame){step, false}, 1), NULL);
    for (int number = 1; number <= count; number++) {
        SweepMoment moment = sweep_moment(analysis, step, 0, number);
        Explanation told = explain_moment(&moment, step);
        int line = 0;
        StringList code = sweep_code(&moment, &line);
        const char *fact = text_string(&told.lines.items[0].text);
        if (!sums_hold(analysis, &found, fact) || !bars_are_honest(analysis, &found, &told.scene) ||
            !frame_follows(&moment, step, &told.scene) ||
            (line < 0) != (moment_event(&moment)->kind == SWEEP_END)) {
            print_problem(analysis->posed);
            fail_msg("%s: %s", text_string(&told.title), fact);
        }
        string_list_free(&code);
        explanation_free(&told);
        sweep_moment_free(&moment);
    }
    marks_free(&found);
}

TEST(every_event_is_told_truly) {
    for (unsigned seed = 0; seed < SEEDS; seed++) {
        Problem problem = tight_problem(seed, MOST_TASKS);
        char *commands =
            string_format("filter none; rules %s",
                          seed % 8 == 7 ? "all" : rule_info(SWITCHED_RULES[seed % 8])->name);
        Workspace *workspace = workspace_of_problem(&problem, commands);
        const Analysis *analysis = analyse(workspace_state(workspace),
                                           &(AnalysisOptions){.wants = WANT_TRACE, .threads = 1});
        for (int64_t step = 0; step <= steps_last(analysis); step++)
            check_step(analysis, step);
        shared_release(analysis);
        workspace_free(workspace);
        free(commands);
        problem_free(&problem);
    }
    assert_true(claims > 3000);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_event_is_told_truly)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
