// `task`, `duration`, `remove` and `new`.
#include <string.h>

#include "nooverlap/explore/change.h"
#include "nooverlap/explore/command.h"
#include "nooverlap/explore/lesson.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/reader.h"
#include "nooverlap/model/instance_edit.h"
#include "nooverlap/model/random.h"
#include "support/check.h"
#include "support/workspaces.h"

static Workspace *open_text(const char *text) {
    Error error = {0};
    Instance *instance = instance_parse(text, strlen(text), "text", NULL, &error);
    Workspace *workspace = instance ? workspace_new(instance) : NULL;
    if (!workspace || !workspace_start(workspace, &error))
        fail_msg("%s, in:\n%s", error.cause, text);
    return workspace;
}

// Saves and opens again, and checks that the work is the same.
static Workspace *reopened(const Workspace *workspace) {
    Text saved = {0};
    workspace_write(workspace, &saved);
    Workspace *again = open_text(text_string(&saved));
    if (!instance_same_work(workspace->instance, again->instance))
        fail_msg("other tasks come of:\n%s", text_string(&saved));
    assert_int_equal(workspace->instance->job_count, again->instance->job_count);
    text_free(&saved);
    return again;
}

static void assert_saved(const Workspace *workspace, const char *part, bool wanted) {
    Text saved = {0};
    workspace_write(workspace, &saved);
    (wanted ? assert_contains : assert_lacks)(text_string(&saved), part);
    text_free(&saved);
    workspace_free(reopened(workspace));
}

static const char *cursor_name(const Workspace *workspace) {
    return workspace->instance->tasks.items[workspace->cursor.task].name;
}

TEST(a_bad_edit_is_refused_with_its_cause_and_changes_nothing) {
    static const char *const CASES[][2] = {
        {"task C 0 2 3", "est 0 + p 3 > lct 2"},
        {"task A 3 4 2", "'A' cannot fit its window"},
        {"duration B 5", "est 0 + p 5 > lct 4"},
        {"duration B -1", "negative duration"},
        {"task '' 0 4 1", "cannot be empty"},
        {"task C\xff 0 4 1", "UTF-8"},
        {"task C 0 4 1 ''", "resource's name"},
        {"task A 0 4 1 M2", "is not on 'M2'"},
        {"task C 0 4000000000 1", "limit on times"},
        {"task C 0 4", "expected: task"},
        {"remove Z", "no task 'Z'"},
        {"remove A; task C 0 9 1; fix A 0", "no task 'A'"},
        {"new; duration A 1", "no task 'A'"},
    };
    Workspace *workspace = workspace_for("e0", "");
    for (int k = 0; k < COUNT_OF(CASES); k++) {
        Error error = {0};
        assert_false(command_run(workspace, CASES[k][0], FROM_USER, &error));
        assert_contains(error.cause, CASES[k][1]);
        assert_int_equal(workspace->history.count, 1);
        assert_ptr_equal(workspace->instance, workspace->read);
    }
    workspace_free(workspace);
}

TEST(decisions_follow_their_tasks_and_go_with_them) {
    Workspace *workspace = workspace_for(
        "vilim-table",
        "fix C 4; forbid E 6; order C F; order F E; order E D; window F 5 20; goto F 7");
    must_run(workspace, "remove D; remove C; duration F 12");
    assert_saved(workspace, "{name: F, est: 5, lct: 20, p: 12}", true);
    assert_saved(workspace, "- forbid E 6\n- order F E\n- goto F 7\n", true);
    assert_int_equal(workspace_state(workspace)->decisions.count, 2);
    must_run(workspace, "undo");
    assert_int_equal(workspace_state(workspace)->decisions.count, 6);
    assert_string_equal(cursor_name(workspace), "F");
    assert_int_equal(workspace->instance->tasks.count, 4);
    workspace_free(workspace);
}

TEST(a_shop_keeps_its_jobs_in_order) {
    Workspace *workspace = workspace_for("ft06", "duration J1.1 4");
    assert_saved(workspace, "jobs:", true);
    must_run(workspace, "remove J1.2");
    assert_saved(workspace, "[J1.1, J1.3]", true);
    must_run(workspace, "resource M3; task X 2 none 5");
    assert_string_equal(cursor_name(workspace), "X");
    assert_string_equal(workspace_lane(workspace, workspace->cursor.lane).name, "M3");
    assert_saved(workspace, "{name: X, est: 2, p: 5, job: 7}", true);
    while (workspace->instance->tasks.count) {
        char *command = string_format("remove %s", workspace->instance->tasks.items[0].name);
        must_run(workspace, command);
        workspace_free(reopened(workspace));
        free(command);
    }
    assert_int_equal(workspace->cursor.task, -1);
    workspace_free(workspace);
}

TEST(reset_restores_a_files_tasks_and_keeps_those_made_from_nothing) {
    Workspace *workspace = workspace_for("e0", "remove A; cut 11; reset");
    assert_int_equal(workspace->instance->tasks.count, 2);
    assert_false(workspace_is_edited(workspace));
    must_run(workspace, "duration A 1");
    assert_true(workspace_is_edited(workspace));
    must_run(workspace, "duration A 2");
    assert_false(workspace_is_edited(workspace));
    must_run(workspace, "horizon 3; new; task P 0 9 2; cut 11; fix P 1; reset");
    assert_saved(workspace, "name: P", true);
    assert_saved(workspace, "cuts none", true);
    assert_saved(workspace, "fix", false);
    assert_saved(workspace, "horizon", false);
    workspace_free(workspace);
    workspace = workspace_for("new", "task P 0 9 2; fix P 1; reset");
    assert_int_equal(workspace->instance->tasks.count, 1);
    workspace_free(workspace);
}

TEST(a_lesson_may_edit_and_is_saved_whole_with_the_learners_edits) {
    Workspace *workspace = open_text("tasks: [{name: A, lct: 4, p: 2}]\n"
                                     "start: [task B 0 4 1]\n"
                                     "lesson:\n"
                                     "- {text: One, do: [duration B 2]}\n"
                                     "- {text: Two, do: [new, task C 0 9 3], expect: {est C: 0}}\n"
                                     "- {text: Three, do: [reset, remove A]}\n");
    static const int TASKS[] = {2, 1, 1};
    for (int page = 0; page < COUNT_OF(TASKS); page++) {
        lesson_turn_to(workspace, page, true);
        assert_int_equal(workspace->instance->tasks.count, TASKS[page]);
        assert_false(workspace_is_edited(workspace));
        must_run(workspace, "task 'my own' 1 8 2 Second");
        assert_true(workspace_is_edited(workspace));
        Workspace *again = reopened(workspace);
        lesson_turn_to(again, 0, true);
        assert_int_equal(again->instance->tasks.items[1].p, 2);
        workspace_free(again);
    }
    Error error = {0};
    assert_false(command_run(workspace, "mark", FROM_USER, &error));
    assert_contains(error.cause, "its own tasks");
    workspace_free(workspace);
}

TEST(a_copy_of_a_state_outlives_the_edit_that_made_it) {
    Workspace *workspace = workspace_for("e0", "task C 0 9 1");
    State kept = state_copy(workspace_state(workspace));
    must_run(workspace, "undo; task D 1 7 2; duration D 3");
    assert_string_equal(kept.instance->tasks.items[2].name, "C");
    state_free(&kept);
    workspace_free(workspace);
}

TEST(the_pin_is_compared_task_by_task_by_name) {
    Workspace *workspace = workspace_for(
        "new", "filter exact; task A 0 2 2; task B 0 6 2; pin; remove A; task C 4 6 2");
    const Analysis *pinned = analyse_pin(&workspace->pin, NULL, NULL, NULL);
    const Analysis *now = analyse_all(workspace);
    const Difference difference = marks_difference_since(pinned, workspace->instance, &now->marks);
    assert_int_equal(difference.lost, 2);   // B at 3 and 4
    assert_int_equal(difference.gained, 2); // B at 0 and 1
    shared_release(pinned);
    shared_release(now);
    workspace_free(workspace);
}

TEST(the_cache_tells_apart_instances_that_differ_only_in_resources) {
    Workspace *workspace = workspace_for("new", "task A 0 none 2; task B 0 none 3");
    Cache *cache = cache_new();
    assert_int_equal(horizon_resolve(workspace_state(workspace), cache, NULL).value, 5);
    must_run(workspace, "remove B; task B 0 none 3 M2");
    assert_int_equal(horizon_resolve(workspace_state(workspace), cache, NULL).value, 3);
    cache_free(cache);
    workspace_free(workspace);
}

// A plain record of what the edits should have made. Tasks are T0 to T5, on M1 or M2.
enum { NAMES = 6 };
typedef struct {
    int born; // 0 when it is not there
    int est, lct, p, resource, fix;
} SketchedTask;

typedef struct {
    SketchedTask tasks[NAMES];
    bool precedes[NAMES][NAMES];
} Sketch;

static const char FIRST[] =
    "tasks: [{name: T0, lct: 9, p: 1}, {name: T1, lct: 9, p: 1}, {name: T2, lct: 9, p: 1}]\n"
    "resources: {M1: [T0, T2], M2: [T1]}\n"
    "precedences: [[T0, T1, T2]]\n";

static void sketch_remove(Sketch *sketch, int i) {
    for (int k = 0; k < NAMES * NAMES; k++)
        sketch->precedes[k / NAMES][k % NAMES] |=
            sketch->precedes[k / NAMES][i] && sketch->precedes[i][k % NAMES];
    for (int k = 0; k < NAMES; k++)
        sketch->precedes[k][i] = sketch->precedes[i][k] = false;
    sketch->tasks[i].born = 0;
}

// Gives a command, which the caller frees, and whether it should be taken.
static char *random_edit(Random *random, Sketch *sketch, int round, bool *good) {
    const int i = random_between(random, 0, NAMES - 1), kind = random_between(random, 0, 9);
    const int est = random_between(random, -1, 4), lct = random_between(random, 4, 12);
    const int p = random_between(random, 0, 4);
    SketchedTask *task = &sketch->tasks[i];
    *good = task->born;
    if (kind < 2) {
        sketch_remove(sketch, i);
        return string_format("remove T%d", i);
    }
    if (kind == 2) {
        task->fix = p;
        return string_format("fix T%d %d", i, p);
    }
    if (kind < 5) {
        *good &= task->est + p <= task->lct;
        task->p = p;
        return string_format("duration T%d %d", i, p);
    }
    *good = est + p <= lct;
    if (!task->born)
        *task = (SketchedTask){.born = round, .resource = 1 + kind % 2, .fix = -1};
    task->est = est;
    task->lct = lct;
    task->p = p;
    return string_format("task T%d %d %d %d M%d", i, est, lct, p, task->resource);
}

// The caller frees it.
static char *sketch_file(const Sketch *sketch, int rounds) {
    Text tasks = {0}, on[2] = {0}, arcs = {0}, start = {0};
    for (int k = 0; k < (rounds + 1) * NAMES; k++) {
        const int i = k % NAMES;
        if (!sketch->tasks[i].born || sketch->tasks[i].born != k / NAMES)
            continue;
        text_addf(&tasks, "{name: T%d, est: %d, lct: %d, p: %d}, ", i, sketch->tasks[i].est,
                  sketch->tasks[i].lct, sketch->tasks[i].p);
        text_addf(&on[sketch->tasks[i].resource - 1], "T%d, ", i);
        if (sketch->tasks[i].fix >= 0)
            text_addf(&start, "fix T%d %d, ", i, sketch->tasks[i].fix);
        for (int j = 0; j < NAMES; j++)
            if (sketch->precedes[i][j])
                text_addf(&arcs, "[T%d, T%d], ", i, j);
    }
    char *file = string_format(
        "tasks: [%s]\nresources: {M1: [%s], M2: [%s]}\nprecedences: [%s]\nstart: [%s]\n",
        text_string(&tasks), text_string(&on[0]), text_string(&on[1]), text_string(&arcs),
        text_string(&start));
    Text *const all[] = {&tasks, &on[0], &on[1], &arcs, &start};
    for (int k = 0; k < COUNT_OF(all); k++)
        text_free(all[k]);
    return file;
}

static void assert_as_read(Workspace *edited, Cache *cache, const char *file) {
    Workspace *read = open_text(file);
    const AnalysisOptions options = {.wants = WANT_FILTER, .cache = cache, .threads = 1};
    const Analysis *a = analyse(workspace_state(edited), &options);
    const Analysis *b =
        analyse(workspace_state(read), &(AnalysisOptions){WANT_FILTER, .threads = 1});
    if (!instance_same_work(edited->instance, read->instance) ||
        a->horizon.value != b->horizon.value || a->failure != b->failure ||
        !domains_equal(a->marks.left, b->marks.left, a->marks.n))
        fail_msg("the edits did not make:\n%s", file);
    shared_release(a);
    shared_release(b);
    workspace_free(read);
    workspace_free(reopened(edited));
}

TEST(random_edits_give_what_the_same_instance_gives_from_a_file) {
    enum { SEEDS = 30, ROUNDS = 24 };
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Random random = {seed};
        Workspace *workspace = open_text(FIRST);
        Cache *cache = cache_new();
        Sketch past[ROUNDS + 1] = {{{{1, 0, 9, 1, 1, -1}, {2, 0, 9, 1, 2, -1}, {3, 0, 9, 1, 1, -1}},
                                    {[0][1] = true, [1][2] = true}}};
        for (int round = 4; round <= ROUNDS; round++) {
            Sketch sketch = past[workspace->current];
            bool good = false;
            char *command = random_edit(&random, &sketch, round, &good);
            assert_int_equal(command_run(workspace, command, FROM_USER, &(Error){0}), good);
            if (good)
                past[workspace->current] = sketch;
            if (random_chance(&random, 25))
                workspace_travel(workspace, -1);
            const Cursor cursor = workspace->cursor;
            const Lane lane = workspace_lane(workspace, cursor.lane);
            assert_true(lane.count ? lane_row(lane, cursor.task) >= 0 : cursor.task == -1);
            char *file = sketch_file(&past[workspace->current], ROUNDS);
            assert_as_read(workspace, cache, file);
            free(file);
            free(command);
        }
        cache_free(cache);
        workspace_free(workspace);
    }
}

TEST(a_renamed_task_keeps_its_decisions_and_the_cursor) {
    static const char *const FILES[] = {"", "lesson: [{text: Look.}]"};
    for (int k = 0; k < COUNT_OF(FILES); k++) {
        char *text = string_format("tasks: [{name: A, lct: 9, p: 2}, {name: B, lct: 9, p: 3}]\n%s",
                                   FILES[k]);
        Workspace *workspace = open_text(text);
        must_run(workspace, "fix B 4; goto B; rename B 'Hot weld'");
        assert_string_equal(cursor_name(workspace), "Hot weld");
        assert_saved(workspace, "weld", true);
        Workspace *again = reopened(workspace);
        assert_int_equal(state_decision(workspace_state(again), DECISION_FIX, 1, 0)->value, 4);
        Error error = {0};
        assert_false(command_run(workspace, "rename 'Hot weld' a", FROM_USER, &error));
        assert_contains(error.cause, "there is a task 'A' already");
        must_run(workspace, "undo");
        assert_string_equal(cursor_name(workspace), "B");
        workspace_free(again);
        workspace_free(workspace);
        free(text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bad_edit_is_refused_with_its_cause_and_changes_nothing),
        cmocka_unit_test(decisions_follow_their_tasks_and_go_with_them),
        cmocka_unit_test(a_shop_keeps_its_jobs_in_order),
        cmocka_unit_test(reset_restores_a_files_tasks_and_keeps_those_made_from_nothing),
        cmocka_unit_test(a_lesson_may_edit_and_is_saved_whole_with_the_learners_edits),
        cmocka_unit_test(a_copy_of_a_state_outlives_the_edit_that_made_it),
        cmocka_unit_test(the_pin_is_compared_task_by_task_by_name),
        cmocka_unit_test(the_cache_tells_apart_instances_that_differ_only_in_resources),
        cmocka_unit_test(random_edits_give_what_the_same_instance_gives_from_a_file),
        cmocka_unit_test(a_renamed_task_keeps_its_decisions_and_the_cursor),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
