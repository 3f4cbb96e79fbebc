// A worksheet as a lesson. A lesson has one instance, so each exercise makes its tasks by commands.
#include "nooverlap/explore/handout.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/writer.h"

static void add_command(Script *script, const char *format, ...) PRINTF_LIKE(2);
static void add_command(Script *script, const char *format, ...) {
    Text command = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&command, format, arguments);
    va_end(arguments);
    VEC_PUSH(*script, (ScriptLine){text_take(&command), 0});
}

// A cut file or a horizon of the weak setting would outlast the strong one's commands.
static void switch_to_strong(LessonPage *page, const HandoutItem *item) {
    const State *before = &item->weak->state;
    Script script = state_script(&item->strong->state);
    if (before->horizon.kind != HORIZON_UNSET)
        add_command(&page->commands, "horizon %" PRItime,
                    time_max(unary_steps(&item->exercise->specimen), item->exercise->value));
    for (int k = 0; k < CUT_FILE_SLOTS; k++) {
        if (!before->slots[k].on)
            continue;
        Text off = {0};
        spell_cut_switch(cut_file_path(before->slots[k].file), false, &off);
        VEC_PUSH(page->commands, (ScriptLine){text_take(&off), 0});
    }
    VEC_EACH (const ScriptLine, line, script)
        VEC_PUSH(page->commands, *line);
    VEC_FREE(script);
}

// The pointer lasts until the next page. The page takes `text`.
static LessonPage *add_page(Instance *lesson, const char *title, char *text) {
    VEC_PUSH(lesson->lesson, (LessonPage){.title = string_copy(title)});
    VEC_LAST(lesson->lesson).text = text;
    return &VEC_LAST(lesson->lesson);
}

static void expect(LessonPage *page, const char *figure, const char *value) {
    VEC_PUSH(page->expectations, (Expectation){string_copy(figure), string_copy(value), 0});
}

static void expect_time(LessonPage *page, Time value) {
    VEC_PUSH(page->expectations,
             (Expectation){string_copy(page->ask), string_format("%" PRItime, value), 0});
}

// At the start of the steps nothing is marked yet and no schedule is drawn, so no answer shows.
static void set_up(const Instance *lesson, const HandoutItem *item, Script *setup) {
    const Instance *posed = item->instance;
    add_command(setup, "reset");
    VEC_EACH (const Task, task, posed->tasks)
        add_command(setup, "task %s %" PRItime " %" PRItime " %" PRItime, task->name, task->est,
                    task->lct, task->p);
    for (int i = posed->tasks.count; i < lesson->tasks.count; i++)
        add_command(setup, "remove %s", lesson->tasks.items[i].name);
    VEC_EACH (const Precedence, order, posed->precedences)
        add_command(setup, "order %s %s", task_name(item->weak, order->before),
                    task_name(item->weak, order->after));
    const bool names_its_task = item->exercise->kind != EXERCISE_WINDOWS;
    add_command(setup, "goto %s", task_name(item->weak, names_its_task ? item->exercise->task : 0));
    add_command(setup, "back start");
}

// What the chart does not show of an exercise, and then `words`. The caller frees it.
static char *with_givens(const HandoutItem *item, const char *words) {
    Text text = {0};
    text_add(&text, text_string(&item->given));
    if (item->instance->resources.count > 1) {
        text_separate(&text, " ");
        text_add(&text, "Press {key:next-resource} for the other machine.");
    }
    text_separate(&text, " ");
    text_add(&text, words);
    return text_take(&text);
}

static void ask_windows(LessonPage *page, const HandoutItem *item, const char *name) {
    const Exercise *exercise = item->exercise;
    const char *bound = exercise->bound == BOUND_EST ? "est" : "lct";
    page->text = string_format("The %s of %s moves. Where to?", bound, name);
    page->ask = string_format("%s %s", bound, name);
    page->answer = exercise->steps == 1
                       ? string_copy("Nothing more follows.")
                       : string_format("More follows: press {key:step}. In the end, %s",
                                       text_string(&item->answer));
    add_command(&page->commands, "step");
    expect_time(page, exercise->value);
}

static void ask_starts(LessonPage *page, const HandoutItem *item, const char *name) {
    const Exercise *exercise = item->exercise;
    Text question = {0}, kept = {0};
    text_addf(&question, "So far %s has the starts ", name);
    domain_describe(&item->weak->marks.left[exercise->task], &question);
    text_add(&question, ". Which of them does it keep?");
    domain_describe(&item->strong->marks.left[exercise->task], &kept);
    page->text = with_givens(item, text_string(&question));
    text_free(&question);
    page->ask = string_format("starts %s", name);
    page->answer =
        string_format("%s Press {key:why} for the whole reason.", text_string(&item->answer));
    add_command(&page->commands, "step off");
    add_command(&page->commands, "goto %s %" PRItime, name, exercise->start);
    expect(page, page->ask, text_string(&kept));
    text_free(&kept);
}

static void ask_relief(LessonPage *page, const HandoutItem *item, const char *name) {
    const Exercise *exercise = item->exercise;
    page->text = with_givens(item, text_string(&item->question));
    page->ask = string_format("lct %s", name);
    page->answer = string_format(
        "%s has that window now. The next page shows why the first one failed.", name);
    add_command(&page->commands, "window %s %" PRItime " %" PRItime, name,
                unary_est(&exercise->specimen, exercise->task), exercise->value);
    add_command(&page->commands, "step off");
    expect_time(page, exercise->value);
}

static void add_failure(Instance *lesson, const HandoutItem *item, const char *title) {
    const Task *task = &item->instance->tasks.items[item->exercise->task];
    const bool by_rules = item->strong->failure == FAILURE_RULES && item->strong->rounds.count == 1;
    LessonPage *page = add_page(
        lesson, title,
        string_format("With lct %s = %" PRItime " again, it fails.", task->name, task->lct));
    add_command(&page->commands, "window %s %" PRItime " %" PRItime, task->name, task->est,
                task->lct);
    add_command(&page->commands, by_rules ? "step %d" : "step end", item->exercise->steps);
    expect(page, "status", "failed");
}

static void add_exercise(Instance *lesson, const Handout *handout, int k) {
    static void (*const ASK[])(LessonPage *, const HandoutItem *,
                               const char *) = {[EXERCISE_WINDOWS] = ask_windows,
                                                [EXERCISE_STARTS] = ask_starts,
                                                [EXERCISE_FAILURE] = ask_relief};
    const HandoutItem *item = &handout->items.items[k];
    char *title = string_format("Exercise %d of %d", k + 1, handout->items.count);
    // The question would name the task, which is for the learner to find first.
    const bool looks_first = item->exercise->kind == EXERCISE_WINDOWS;
    LessonPage *page = add_page(lesson, title, NULL);
    set_up(lesson, item, &page->setup);
    if (looks_first) {
        page->text = with_givens(
            item, "Which windows shrink, and why? Press {key:next-page} when you know.");
        page = add_page(lesson, title, NULL);
    }
    switch_to_strong(page, item);
    ASK[item->exercise->kind](page, item, task_name(item->strong, item->exercise->task));
    if (item->exercise->kind == EXERCISE_FAILURE)
        add_failure(lesson, item, title);
    free(title);
}

void handout_write_lesson(const Handout *handout, Text *out) {
    // The last exercise has the most tasks.
    Unary largest = VEC_LAST(handout->items).exercise->specimen; // borrows
    largest.orders.count = 0;
    Instance *lesson = specimen_shop_instance(&largest, "worksheet");
    free(lesson->description);
    lesson->description = string_format("%s.", text_string(&handout->title));
    LessonPage *page = add_page(
        lesson, text_string(&handout->title),
        string_format("%s Press {key:next-page} to begin.", text_string(&handout->instruction)));
    add_command(&page->setup, "reveal none");
    set_up(lesson, handout->items.items, &page->setup);
    for (int k = 0; k < handout->items.count; k++)
        add_exercise(lesson, handout, k);
    page = add_page(lesson, "Your score", string_copy("You got {score} right at the first try."));
    add_command(&page->commands, "back start");
    Script start = state_script(handout->hunt->weak);
    write_yaml(lesson, &start, out);
    script_free(&start);
    instance_free(lesson);
}
