// The two frames of each deduction: the numbers are read back from the text, and looked for in the
// picture.
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/steps.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/program.h"
#include "support/workspaces.h"
#include "view/panes/clash.h"

typedef struct {
    const Analysis *analysis;
    const Deduction *deduction;
    const Cited *cited;
    Marks marks;
    Explanation told;
    const char *numbers; // its line of them, or ""
} Shown;

static void expect(const Shown *shown, bool holds, const char *what) {
    if (holds)
        return;
    print_problem(shown->analysis->posed);
    VEC_EACH (const Bar, bar, shown->told.scene.bars)
        fprintf(stderr, "T%d is drawn at %" PRItime "\n", bar->task, bar->start);
    fail_msg("%s: %s: %s", text_string(&shown->told.title), shown->numbers, what);
}
#define EXPECT(shown, condition) expect(shown, condition, #condition)

static Shown show(const Analysis *analysis, StepFrame frame) {
    const Step step = step_at(analysis, frame.step);
    const Reason reason = reason_at(analysis, step.round, step.deduction);
    const Question question = {.analysis = analysis, .at_test = frame.at_test};
    Shown shown = {analysis,
                   reason.deduction,
                   reason.cited,
                   frame_marks(analysis, frame, NULL),
                   explain_step(&question, frame.step),
                   ""};
    VEC_EACH (const Line, line, shown.told.lines)
        if (line->tone == TONE_FORMULA)
            shown.numbers = text_string(&line->text);
    return shown;
}

// The number that is `back` places from the end of a text. Those in names do not count.
static Time number_back(const char *text, int back) {
    VEC(Time) numbers = {0};
    for (const char *at = text; *at;) {
        char *end = NULL;
        if (!isdigit((unsigned char)at[*at == '-'])) {
            at++;
            continue;
        }
        const Time number = strtoll(at, &end, 10);
        if (at == text || at[-1] != 'T')
            VEC_PUSH(numbers, number);
        at = end;
    }
    assert_true(back < numbers.count);
    const Time found = numbers.items[numbers.count - 1 - back];
    VEC_FREE(numbers);
    return found;
}

static Time end_of(const Shown *shown, const Bar *bar) {
    return bar->start + shown->analysis->posed->p[bar->task];
}

static const Bar *bar_of(const Shown *shown, int task) {
    VEC_EACH (const Bar, bar, shown->told.scene.bars)
        if (bar->task == task)
            return bar;
    fail();
    return NULL;
}

// Whether the bars of W, and the moving task's if it `joins`, run exactly once at each time from
// `from` to `to`, which may be either way round.
static bool tiles(const Shown *shown, Time from, Time to, bool joins) {
    const Time first = time_min(from, to), end = time_max(from, to);
    bool once = true;
    for (Time t = first - 1; t <= end; t++) {
        int running = 0, across = 0;
        VEC_EACH (const Bar, bar, shown->told.scene.bars) {
            const bool runs =
                (joins || bar->kind == BAR_CITED) && bar->start <= t && t < end_of(shown, bar);
            running += runs;
            across += runs && bar->start < end && end_of(shown, bar) > first;
        }
        once &= t >= first && t < end ? running == 1 : across == 0;
    }
    return once;
}

// What is marked is exactly what lies outside the window that is drawn, or beyond the fence.
static bool check_overruns(const Shown *shown) {
    const Scene *scene = &shown->told.scene;
    const Time *p = shown->analysis->posed->p;
    bool any = false;
    VEC_EACH (const Bar, bar, scene->bars) {
        const Domain *starts = &shown->marks.left[bar->task];
        Domain marked = clash_times(scene, bar, p, starts);
        for (Time t = bar->start; t < end_of(shown, bar); t++) {
            const bool outside = t < domain_est(starts) || t >= domain_lst(starts) + p[bar->task];
            const bool beyond = scene->fenced && (t < scene->fence.first || t > scene->fence.last);
            EXPECT(shown, domain_contains(&marked, t) ? outside || beyond : !outside);
        }
        any |= !domain_is_empty(&marked);
        domain_free(&marked);
    }
    return any;
}

static bool has_window(const Shown *shown, int task, Time est, Time lct) {
    const Domain *starts = &shown->marks.left[task];
    return domain_est(starts) == est && domain_lst(starts) + shown->analysis->posed->p[task] == lct;
}

// Each "ect T1 = 7" is an end of that task's bar.
static int check_named_times(const Shown *shown) {
    int found = 0;
    for (const char *at = strstr(shown->numbers, "t T"); at; at = strstr(at + 1, "t T")) {
        char *end = NULL;
        const int task = (int)strtol(at + strlen("t T"), &end, 10);
        const Bar *bar = bar_of(shown, task);
        const Time drawn = at[-1] == 's' ? bar->start : end_of(shown, bar);
        EXPECT(shown, drawn == strtoll(end + strlen(" = "), NULL, 10));
        found++;
    }
    return found;
}

// "... + 4 = 19 > 18": the work ends at 19, and all of it past 18 is marked.
static void check_overflow(const Shown *shown) {
    const Scene *scene = &shown->told.scene;
    const bool joins = shown->deduction->rule == RULE_EDGE_FINDING;
    const Time limit = number_back(shown->numbers, 0), end = number_back(shown->numbers, 1);
    const Time work = number_back(shown->numbers, 2) + (joins ? number_back(shown->numbers, 3) : 0);
    EXPECT(shown, tiles(shown, end > limit ? end - work : end + work, end, joins));
    EXPECT(shown, limit == (end > limit ? scene->fence.last + 1 : scene->fence.first));
    Domain marked = {0};
    VEC_EACH (const Overrun, overrun, scene->overruns)
        domain_add(&marked, overrun->times.first, overrun->times.last);
    const Time late = time_min(work, llabs(end - limit));
    EXPECT(shown, domain_count(&marked, end > limit ? end - late : end,
                               (end > limit ? end : end + late) - 1) == late);
    domain_free(&marked);
    if (shown->deduction->rule == RULE_NOT_FIRST_NOT_LAST) {
        const Bar *own = bar_of(shown, shown->deduction->task);
        EXPECT(shown, limit == (end > limit ? own->start : end_of(shown, own)));
    }
}

static void check_test(const Shown *shown) {
    const Deduction *deduction = shown->deduction;
    EXPECT(shown, !shown->marks.failed && !shown->told.scene.moved);
    for (int k = 0; k < deduction->cited_count; k++)
        EXPECT(shown,
               has_window(shown, shown->cited[k].task, shown->cited[k].est, shown->cited[k].lct));
    EXPECT(shown, deduction->task < 0 ||
                      has_window(shown, deduction->task, deduction->est, deduction->lct));
    const bool marked = check_overruns(shown);
    if (deduction->rule == RULE_CYCLE)
        return;
    EXPECT(shown, marked || !shown->analysis->posed->p[deduction->task]);
    if (!check_named_times(shown))
        check_overflow(shown);
    else if (strstr(shown->numbers, " + ") || strstr(shown->numbers, " - "))
        EXPECT(shown,
               tiles(shown, number_back(shown->numbers, 2), number_back(shown->numbers, 0), false));
}

static void check_bound(const Shown *shown) {
    const Deduction *deduction = shown->deduction;
    check_overruns(shown);
    if (deduction->task < 0)
        return;
    const bool est = strstr(shown->numbers, "≥");
    const Time value = number_back(shown->numbers, 0);
    if (deduction->rule == RULE_NOT_FIRST_NOT_LAST) {
        const int count = deduction->cited_count;
        for (int k = 0; k < count; k++) {
            const Bar *bar = bar_of(shown, shown->cited[k].task);
            EXPECT(shown, number_back(shown->numbers, count > 1 ? count - k : 0) ==
                              (est ? end_of(shown, bar) : bar->start));
        }
    } else {
        EXPECT(shown, tiles(shown, number_back(shown->numbers, 2), value, false));
    }
    const Bar *own = bar_of(shown, deduction->task);
    const Time drawn = est ? own->start : end_of(shown, own);
    const Domain *starts = &shown->marks.left[own->task];
    const Line *effect = &shown->told.lines.items[shown->told.lines.count - 2];
    EXPECT(shown, drawn == (deduction->fails ? value : number_back(text_string(&effect->text), 0)));
    EXPECT(shown, deduction->fails
                      ? shown->told.scene.overruns.count || end_of(shown, own) == own->start
                      : own->start == (est ? domain_est(starts) : domain_lst(starts)));
}

// `seen` counts the deductions by rule and by the bound that they move.
static void check_frames(const Analysis *analysis, int seen[RULE_KINDS][2]) {
    StepFrame last = {0};
    for (StepFrame frame = frame_after(analysis, last); frame.step < steps_last(analysis);
         last = frame, frame = frame_after(analysis, frame)) {
        assert_true(frame.at_test != last.at_test && frame.step == last.step + frame.at_test);
        Shown shown = show(analysis, frame);
        (frame.at_test ? check_test : check_bound)(&shown);
        seen[shown.deduction->rule][shown.deduction->bound] += frame.at_test;
        marks_free(&shown.marks);
        explanation_free(&shown.told);
    }
}

TEST(every_picture_agrees_with_the_numbers_of_its_text) {
    static const char *const RULES[] = {"time-tabling",
                                        "pairwise",
                                        "overload",
                                        "detectable",
                                        "not-first-not-last",
                                        "edge-finding",
                                        "precedence-graph",
                                        "detectable,precedence-graph",
                                        "all"};
    Random random = {15};
    int seen[RULE_KINDS][2] = {0};
    for (int round = 0; round < 9000; round++) {
        Problem problem =
            random_problem(&random, (Shape){7, 5, round % 5 == 0, round % 2, round % 7 ? 1 : 2});
        char *commands = string_format("filter none; rules %s", RULES[round % COUNT_OF(RULES)]);
        Workspace *workspace = workspace_of_problem(&problem, commands);
        if (round % 100 == 0 && problem.n > 1 && !problem.precedences.count)
            must_run(workspace, "order T0 T1; order T1 T0");
        const Analysis *analysis =
            workspace_analyse(workspace, (AnalysisOptions){.wants = WANT_TRACE, .threads = 1});
        check_frames(analysis, seen);
        shared_release(analysis);
        workspace_free(workspace);
        free(commands);
        problem_free(&problem);
    }
    for (Rule rule = 0; rule < RULE_KINDS; rule++)
        for (int bound = 0; bound < (rule == RULE_OVERLOAD || rule == RULE_CYCLE ? 1 : 2); bound++)
            if (seen[rule][bound] < 10)
                fail_msg("%s was seen %d times", rule_info(rule)->name, seen[rule][bound]);
}

TEST(frames_leave_the_steps_their_numbers) {
    static const struct {
        const char *commands;
        StepFrame frame;
    } WALK[] = {{"step bound", {NOT_STEPPING, false}},
                {"step frame", {1, true}},
                {"step frame", {1, false}},
                {"step frame", {2, true}},
                {"step", {3, false}},
                {"back frame", {3, true}},
                {"back frame", {2, false}},
                {"back start; step 4 test", {4, true}},
                {"step bound", {4, false}},
                {"back 2 test", {2, true}},
                {"back start; back frame", {0, false}},
                {"step end; step test", {5, false}}, // a probe has one frame
                {"back frame", {4, false}},
                {"back frame; step off", {NOT_STEPPING, false}}};
    Workspace *workspace = workspace_for("precedence-graph", "filter lp");
    for (int k = 0; k < COUNT_OF(WALK); k++) {
        must_run(workspace, WALK[k].commands);
        shared_release(analyse_all(workspace));
        assert_int_equal(workspace->step, WALK[k].frame.step);
        assert_int_equal(workspace->at_test, WALK[k].frame.at_test);
    }
    workspace_free(workspace);
}

TEST(show_prints_either_frame) {
    char *test = run_text("nooverlap show edge-finding --do 'step test'");
    char *bound = run_text("nooverlap show edge-finding --do step");
    assert_contains(test, "step 1 of 1: edge finding, the test");
    assert_contains(test, "dr 36");
    assert_lacks(test, "est C ≥");
    assert_contains(bound, "step 1 of 1: edge finding, the bound");
    assert_contains(bound, "dr 22");
    assert_lacks(bound, "╳");
    free(test);
    free(bound);
    assert_refused("nooverlap show edge-finding --do 'step 2 3'", "only 'test' may follow '2'");
}

// A later deduction raises the est of A to 8.
TEST(why_draws_a_deduction_on_the_windows_that_it_cites) {
    char *shown = run_text("nooverlap show e0 --do 'new; rules all; task A 0 25 4; "
                           "task B 1 10 3; task C 2 10 4; task D 3 20 5; goto A 2; view why'");
    assert_contains(shown, "est of A goes from 0 to 4");
    assert_contains(shown, " 4  25 4 was 0");
    free(shown);
}

TEST(a_sentence_on_many_tasks_starts_with_a_capital) {
    Text tasks = {0};
    for (int i = 0; i < 16; i++)
        text_addf(&tasks, "task t%d 0 16 1; ", i);
    static const char *const RULES[][2] = {
        {"1", "edge-finding"}, {"16", "detectable"}, {"1", "not-first"}};
    for (int k = 0; k < COUNT_OF(RULES); k++) {
        char *shown = run_text("nooverlap show e0 --do 'new; %s task z 0 99 %s; filter none; "
                               "rules %s; step test'",
                               text_string(&tasks), RULES[k][0], RULES[k][1]);
        assert_contains(shown, " The 16 tasks of W ");
        free(shown);
    }
    text_free(&tasks);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_picture_agrees_with_the_numbers_of_its_text),
        cmocka_unit_test(frames_leave_the_steps_their_numbers),
        cmocka_unit_test(show_prints_either_frame),
        cmocka_unit_test(why_draws_a_deduction_on_the_windows_that_it_cites),
        cmocka_unit_test(a_sentence_on_many_tasks_starts_with_a_capital),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
