#include "nooverlap/explore/lesson.h"

#include "explore/lesson/sweep_figures.h"
#include "nooverlap/explore/command.h"
#include "nooverlap/explore/figures.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/sweeps.h"

// A scratch workspace in the opening state of another. It borrows the instance, and has no host.
static Workspace *scratch_new(const Workspace *workspace) {
    Workspace *scratch = workspace_new(workspace->read);
    workspace_commit(scratch, state_copy(&workspace->opening));
    workspace_mark_opened(scratch);
    return scratch;
}

static void scratch_free(Workspace *scratch) {
    scratch->instance = NULL;
    workspace_free(scratch);
}

static bool check_figure(const Instance *instance, const char *name, int line, Error *error) {
    if (figure_of_search(NULL, name, NULL) || figure_of_sweep(NULL, NULL, name, NULL) ||
        figure_spell(instance, NULL, NULL, name, NULL, error))
        return true;
    error_set_file(error, instance->source);
    error->line = line;
    return false;
}

// The commands come first, since they may add the task that a figure names.
static bool check_page(Workspace *scratch, const LessonPage *page, Error *error) {
    if (!command_run_script(scratch, &page->setup, error) ||
        !command_run_script(scratch, &page->commands, error))
        return false;
    VEC_EACH (const Expectation, expectation, page->expectations)
        if (!check_figure(scratch->instance, expectation->figure, expectation->line, error))
            return false;
    return !page->ask || check_figure(scratch->instance, page->ask, page->line, error);
}

bool lesson_check(Workspace *workspace, Error *error) {
    if (!workspace->instance->lesson.count)
        return true;
    Workspace *scratch = scratch_new(workspace);
    bool sound = true;
    VEC_EACH (const LessonPage, page, workspace->instance->lesson)
        sound = sound && check_page(scratch, page, error);
    scratch_free(scratch);
    return sound;
}

// The tree is grown again for each page, and the settings tried stay.
static void take_search(Workspace *workspace, Workspace *scratch) {
    workspace_settle_search(scratch);
    search_view_close(&workspace->search);
    workspace->search.on = scratch->search.on;
    workspace->cursor_is_loose = scratch->search.on;
    workspace_settle_search(workspace);
    VEC_EACH (const SearchMove, move, scratch->search.moves)
        VEC_PUSH(workspace->search.moves, *move);
}

// Panels and themes are the host's, and only the last page's requests should reach it.
void lesson_turn_to(Workspace *workspace, int page, bool with_its_commands) {
    Workspace *scratch = scratch_new(workspace);
    Error ignored = {0}; // lesson_check() has run them all
    for (int k = 0; k <= page; k++) {
        const LessonPage *each = &workspace->instance->lesson.items[k];
        if (k == page)
            scratch->host = workspace->host;
        command_run_script(scratch, &each->setup, &ignored);
        if (k < page || with_its_commands)
            command_run_script(scratch, &each->commands, &ignored);
    }
    workspace_commit(workspace, state_copy(workspace_state(scratch)));
    workspace_mark_taught(workspace);
    workspace_stop_stepping(workspace);
    workspace->cursor = scratch->cursor;
    workspace->cursor_is_loose = false;
    workspace->hidden = scratch->hidden;
    workspace->supposed = scratch->supposed;
    VEC_EACH (const StepMove, move, scratch->moves)
        VEC_PUSH(workspace->moves, *move);
    state_free(&workspace->pin);
    workspace->pin = state_copy(&scratch->pin);
    shared_release(workspace->pinned_file); // a page cannot pin a file
    workspace->pinned_file = NULL;
    take_search(workspace, scratch);
    scratch_free(scratch);
}

void lesson_figure(const Workspace *workspace, const Analysis *analysis, const char *name,
                   Text *out) {
    if (figure_of_search(&workspace->search, name, out) ||
        figure_of_sweep(workspace, analysis, name, out))
        return;
    const int64_t step = workspace->step == NOT_STEPPING ? steps_last(analysis) : workspace->step;
    Marks marks = frame_marks(
        analysis,
        sweep_frame(analysis, (StepFrame){step, workspace->at_test}, workspace->sweep_event), NULL);
    Error ignored = {0};
    figure_spell(workspace->instance, analysis, &marks, name, out, &ignored);
    marks_free(&marks);
}

bool lesson_verify(const Workspace *workspace, int page, const Analysis *analysis, Error *error) {
    bool right = true;
    VEC_EACH (const Expectation, expected, workspace->instance->lesson.items[page].expectations) {
        Text value = {0};
        lesson_figure(workspace, analysis, expected->figure, &value);
        if (right && !figure_matches(expected->value, text_string(&value))) {
            error_set_file(error, workspace->instance->source);
            right = error_at(error, expected->line, "the lesson expects %s to be %s, but it is %s",
                             expected->figure, expected->value, text_string(&value));
        }
        text_free(&value);
    }
    return right;
}

Explanation lesson_page(const Instance *instance, int page, bool revealed, const char *guess,
                        const char *result) {
    const LessonPage *shown = &instance->lesson.items[page];
    const bool answered = revealed && shown->ask;
    Explanation out = {0};
    text_addf(&out.title, "%d/%d  %s", page + 1, instance->lesson.count,
              shown->title ? shown->title : instance->name);
    if (answered && result && guess && figure_matches(guess, result))
        explanation_say(&out, TONE_GOOD, "Right: %s is %s.", shown->ask, result);
    else if (answered && result && guess)
        explanation_say(&out, TONE_BAD, "You said %s, but %s is %s.", guess, shown->ask, result);
    else if (answered)
        explanation_say(&out, TONE_FORMULA, "%s is %s", shown->ask, result ? result : "…");
    explanation_prose(&out, TONE_PLAIN, answered && shown->answer ? shown->answer : shown->text);
    return out;
}

bool workspace_start(Workspace *workspace, Error *error) {
    workspace_mark_opened(workspace);
    if (!command_run_script(workspace, &workspace->instance->start, error))
        return false;
    if (!workspace->marked)
        workspace_mark_opened(workspace);
    workspace_mark_saved(workspace);
    return lesson_check(workspace, error);
}
