// Commands that edit the instance. What a reader would refuse in a file, they refuse too.
#include <strings.h>

#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/verbs.h"
#include "nooverlap/model/instance_edit.h"

static bool check_name(const char *name, const char *whose, Error *error) {
    if (!*name)
        return error_at(error, 0, "a %s's name cannot be empty", whose);
    return string_is_printable(name) ||
           error_at(error, 0, "a %s's name must be UTF-8, with no control character", whose);
}

static bool check_fit(Task task, Error *error) {
    if (task.p < 0)
        return error_at(error, 0, "task '%.80s' cannot have a negative duration, %" PRItime,
                        task.name, task.p);
    if (task.est + task.p > task.lct)
        return error_at(error, 0,
                        "task '%.80s' cannot fit its window: est %" PRItime " + p %" PRItime
                        " > lct %" PRItime,
                        task.name, task.est, task.p, task.lct);
    return true;
}

static bool parse_lct(const char *word, Time *lct, Error *error) {
    *lct = NO_DEADLINE;
    return strcasecmp(word, "none") == 0 || parse_time(word, lct, error);
}

// Notes the command that makes an edit again. `resource` may be NULL.
static void record_task(State *state, Task task, const char *resource) {
    Text command = {0};
    spell_task(task, &command);
    if (resource) {
        text_add(&command, " ");
        spell_word(resource, &command);
    }
    state_record_edit(state, text_string(&command));
    text_free(&command);
}

// The window that it states takes the place of any that `window` gave.
static bool restate(const Call *call, int i, Task wanted) {
    const Task stated = call->state->instance->tasks.items[i];
    wanted.name = stated.name;
    if (!check_fit(wanted, call->error))
        return false;
    state_retract(call->state, DECISION_WINDOW, i, 0);
    if (stated.est == wanted.est && stated.lct == wanted.lct && stated.p == wanted.p)
        return true;
    Task *task = &state_edit(call->state)->tasks.items[i];
    *task = (Task){task->name, wanted.est, wanted.lct, wanted.p, task->job};
    record_task(call->state, *task, NULL);
    return true;
}

// The one that is named, which may be new, or else the one that is shown.
static int choose_resource(const Call *call, Instance *instance) {
    const int shown = call->workspace->cursor.lane;
    if (call->count < 5)
        return shown < instance->resources.count ? shown : 0;
    const int found = find_resource(instance, call->words[4]);
    return found >= 0 ? found : instance_add_resource(instance, call->words[4]);
}

static bool add(const Call *call, Task task) {
    if (call->state->instance->tasks.count == LIMIT_TASKS)
        return error_at(call->error, 0, "an instance has at most 100,000 tasks");
    if (!check_name(task.name, "task", call->error) || !check_fit(task, call->error) ||
        (call->count > 4 && !check_name(call->words[4], "resource", call->error)))
        return false;
    Instance *instance = state_edit(call->state);
    const int resource = choose_resource(call, instance);
    instance_place_task(instance, task, resource);
    record_task(call->state, task, instance->resources.items[resource].name);
    return true;
}

static bool is_on(const Instance *instance, int task, int resource) {
    const IntList *tasks = resource >= 0 ? &instance->resources.items[resource].tasks : NULL;
    return tasks && lane_row((Lane){NULL, tasks->items, tasks->count}, task) >= 0;
}

bool verb_task(Call *call) {
    const Instance *instance = call->state->instance;
    Task task = {.name = call->words[0]};
    if (!parse_time(call->words[1], &task.est, call->error) ||
        !parse_lct(call->words[2], &task.lct, call->error) ||
        !parse_time(call->words[3], &task.p, call->error))
        return false;
    const int i = find_task(instance, task.name);
    if (i < 0)
        return add(call, task);
    if (call->count > 4 && !is_on(instance, i, find_resource(instance, call->words[4])))
        return error_at(call->error, 0,
                        "task '%.80s' is not on '%.80s'; to move it, remove it first", task.name,
                        call->words[4]);
    return restate(call, i, task);
}

bool verb_duration(Call *call) {
    const int i = parse_task(call->state->instance, call->words[0], call->error);
    if (i < 0)
        return false;
    Task task = state_task(call->state, i);
    return parse_time(call->words[1], &task.p, call->error) && restate(call, i, task);
}

bool verb_rename(Call *call) {
    const int i = parse_task(call->state->instance, call->words[0], call->error);
    const char *name = call->words[1];
    if (i < 0 || !check_name(name, "task", call->error))
        return false;
    const int other = find_task(call->state->instance, name);
    if (other >= 0 && other != i)
        return error_at(call->error, 0, "there is a task '%.80s' already",
                        call->state->instance->tasks.items[other].name);
    Task *task = &state_edit(call->state)->tasks.items[i];
    Text command = {0};
    text_add(&command, "rename ");
    spell_word(task->name, &command);
    text_add(&command, " ");
    spell_word(name, &command);
    state_record_edit(call->state, text_string(&command));
    text_free(&command);
    free(task->name);
    task->name = string_copy(name);
    return true;
}

bool verb_remove(Call *call) {
    const int i = parse_task(call->state->instance, call->words[0], call->error);
    if (i < 0)
        return false;
    Text command = {0};
    text_add(&command, "remove ");
    spell_word(call->state->instance->tasks.items[i].name, &command);
    const bool removed = instance_remove_task(state_edit(call->state), i);
    if (removed) {
        state_forget_task(call->state, i);
        state_record_edit(call->state, text_string(&command));
    }
    text_free(&command);
    return removed || error_at(call->error, 0,
                               "to keep the order of the tasks around '%.80s' would take more than "
                               "1,000,000 precedences",
                               call->words[0]);
}

// A file's `new` only clears its tasks, so that its lesson goes on.
bool verb_new(Call *call) {
    State *state = call->state;
    if (call->origin == FROM_FILE) {
        instance_clear_tasks(state_edit(state));
        state_record_edit(state, "new");
    } else {
        state_take_instance(state, instance_blank());
        state->example = ++call->workspace->examples;
    }
    state->horizon = (Horizon){0};
    state->decisions.count = 0;
    return true;
}
