#include "nooverlap/model/instance_edit.h"

#include <string.h>

#define MOST_PRECEDENCES INT64_C(1000000) // that a removal may leave

Instance *instance_blank(void) {
    Instance *instance = instance_new(BLANK_NAME);
    instance_add_default_resource(instance);
    return instance;
}

static void copy_script(Script *to, const Script *from) {
    *to = (Script){0};
    VEC_EACH (const ScriptLine, line, *from)
        script_add(to, line->text, line->line);
}

static void copy_strings(StringList *to, const StringList *from) {
    *to = (StringList){0};
    for (int k = 0; k < from->count; k++)
        VEC_PUSH(*to, string_copy(from->items[k]));
}

static LessonPage page_copy(const LessonPage *page) {
    LessonPage copy = *page;
    copy.title = string_copy(page->title);
    copy.text = string_copy(page->text);
    copy.ask = string_copy(page->ask);
    copy.answer = string_copy(page->answer);
    copy_script(&copy.setup, &page->setup);
    copy_script(&copy.commands, &page->commands);
    VEC_COPY(copy.expectations, page->expectations);
    VEC_EACH (Expectation, expectation, copy.expectations) {
        expectation->figure = string_copy(expectation->figure);
        expectation->value = string_copy(expectation->value);
    }
    return copy;
}

Instance *instance_copy(const Instance *instance) {
    Instance *copy = CLONE(instance, 1);
    copy->name = string_copy(instance->name);
    copy->description = string_copy(instance->description);
    copy->source = string_copy(instance->source);
    copy_strings(&copy->notes, &instance->notes);
    copy_strings(&copy->ignored_columns, &instance->ignored_columns);
    copy_script(&copy->start, &instance->start);
    VEC_COPY(copy->precedences, instance->precedences);
    VEC_COPY(copy->tasks, instance->tasks);
    VEC_EACH (Task, task, copy->tasks)
        task->name = string_copy(task->name);
    VEC_COPY(copy->resources, instance->resources);
    VEC_EACH (Resource, resource, copy->resources) {
        resource->name = string_copy(resource->name);
        VEC_COPY(resource->tasks, resource->tasks);
    }
    VEC_COPY(copy->lesson, instance->lesson);
    VEC_EACH (LessonPage, page, copy->lesson)
        *page = page_copy(page);
    return copy;
}

int instance_place_task(Instance *instance, Task task, int resource) {
    const int i = instance_add_task(instance, task.name, task.est, task.lct, task.p);
    if (instance->job_count)
        instance->tasks.items[i].job = instance->job_count++;
    VEC_PUSH(instance->resources.items[resource].tasks, i);
    return i;
}

// The tasks that directly follow `task`, or those that it directly follows, each once.
static IntList neighbours(const Instance *instance, int task, bool following) {
    bool *seen = NEW(bool, instance->tasks.count);
    IntList found = {0};
    VEC_EACH (const Precedence, arc, instance->precedences) {
        const int other = following ? arc->after : arc->before;
        if ((following ? arc->before : arc->after) == task && !seen[other]) {
            seen[other] = true;
            VEC_PUSH(found, other);
        }
    }
    free(seen);
    return found;
}

static bool bridge(Instance *instance, int task) {
    IntList before = neighbours(instance, task, false), after = neighbours(instance, task, true);
    const int64_t more = (int64_t)before.count * after.count;
    const bool possible = more <= before.count + after.count ||
                          instance->precedences.count + more <= MOST_PRECEDENCES;
    for (int k = 0; possible && k < more; k++)
        VEC_PUSH(instance->precedences,
                 (Precedence){before.items[k / after.count], after.items[k % after.count]});
    VEC_FREE(before);
    VEC_FREE(after);
    return possible;
}

static void drop_from_precedences(PrecedenceList *precedences, int task) {
    int kept = 0;
    VEC_EACH (const Precedence, arc, *precedences)
        if (arc->before != task && arc->after != task)
            precedences->items[kept++] =
                (Precedence){arc->before - (arc->before > task), arc->after - (arc->after > task)};
    precedences->count = kept;
}

static void drop_from_resource(IntList *tasks, int task) {
    int kept = 0;
    VEC_EACH (const int, other, *tasks)
        if (*other != task)
            tasks->items[kept++] = *other - (*other > task);
    tasks->count = kept;
}

// Jobs keep their numbers while a file could state them, which is up to the number of tasks.
static void count_jobs(Instance *instance) {
    int *numbers = NEW(int, instance->job_count); // from 1
    int last = 0, used = 0;
    VEC_EACH (const Task, task, instance->tasks) {
        numbers[task->job] = 1;
        last = int_max(last, task->job + 1);
    }
    for (int job = 0; job < last; job++)
        if (numbers[job] || last <= instance->tasks.count)
            numbers[job] = ++used;
    VEC_EACH (Task, task, instance->tasks)
        task->job = numbers[task->job] - 1;
    instance->job_count = used;
    free(numbers);
}

bool instance_remove_task(Instance *instance, int task) {
    if (!bridge(instance, task))
        return false;
    drop_from_precedences(&instance->precedences, task);
    VEC_EACH (Resource, resource, instance->resources)
        drop_from_resource(&resource->tasks, task);
    Task *gone = &instance->tasks.items[task];
    free(gone->name);
    memmove(gone, gone + 1, (size_t)(--instance->tasks.count - task) * sizeof *gone);
    if (instance->job_count)
        count_jobs(instance);
    return true;
}

void instance_clear_tasks(Instance *instance) {
    VEC_EACH (Task, task, instance->tasks)
        free(task->name);
    VEC_EACH (Resource, resource, instance->resources) {
        free(resource->name);
        VEC_FREE(resource->tasks);
    }
    instance->tasks.count = instance->resources.count = instance->precedences.count = 0;
    instance->job_count = 0;
    instance->horizon = (Horizon){0};
    instance_add_default_resource(instance);
}

static bool is_named(const Instance *instance, int task, const char *name) {
    return task >= 0 && task < instance->tasks.count &&
           string_equal(instance->tasks.items[task].name, name);
}

// An edit moves a task by few places, so the search goes outwards from where it was.
int instance_match_task(const Instance *from, int task, const Instance *to) {
    if (from == to)
        return task;
    const char *name = from->tasks.items[task].name;
    const int origin = int_min(task, to->tasks.count);
    for (int away = 0; away <= to->tasks.count; away++) {
        if (is_named(to, origin - away, name))
            return origin - away;
        if (is_named(to, origin + away, name))
            return origin + away;
    }
    return -1;
}

#define SAME_ITEMS(a, b)       \
    ((a).count == (b).count && \
     (!(a).count || !memcmp((a).items, (b).items, (size_t)(a).count * sizeof *(a).items)))

bool instance_same_rows(const Instance *a, const Instance *b) {
    if (a == b)
        return true;
    if (a->tasks.count != b->tasks.count || a->resources.count != b->resources.count)
        return false;
    for (int r = 0; r < a->resources.count; r++)
        if (!string_equal(a->resources.items[r].name, b->resources.items[r].name) ||
            !SAME_ITEMS(a->resources.items[r].tasks, b->resources.items[r].tasks))
            return false;
    for (int i = 0; i < a->tasks.count; i++)
        if (!is_named(b, i, a->tasks.items[i].name))
            return false;
    return true;
}

bool instance_same_work(const Instance *a, const Instance *b) {
    if (a == b)
        return true;
    for (int i = 0; i < int_min(a->tasks.count, b->tasks.count); i++) {
        const Task *x = &a->tasks.items[i], *y = &b->tasks.items[i];
        if (x->est != y->est || x->lct != y->lct || x->p != y->p || x->job != y->job)
            return false;
    }
    return instance_same_rows(a, b) && SAME_ITEMS(a->precedences, b->precedences);
}
