#include <stdio.h>

#include "io/yaml/emitter.h"
#include "nooverlap/io/writer.h"

static void put_text(yaml_emitter_t *yaml, const char *key, const char *text) {
    if (!text)
        return;
    emit_text(yaml, key);
    emit_text(yaml, text);
}

static void put_number(yaml_emitter_t *yaml, const char *key, Time number) {
    emit_text(yaml, key);
    emit_number(yaml, number);
}

static void put_list(yaml_emitter_t *yaml, const char *key) {
    emit_text(yaml, key);
    emit_list(yaml, STYLE_BLOCK);
}

// Whether the tasks are those that `jobs` makes, and the first precedences its chains. Returns the
// number of those precedences, or -1.
static int count_job_precedences(const Instance *instance) {
    const Precedence *arcs = instance->precedences.items;
    int count = 0;
    for (int i = 0, job = -1, step = 0; i < instance->tasks.count; i++) {
        const Task *task = &instance->tasks.items[i];
        step = i && task->job == job ? step + 1 : 1;
        job += step == 1;
        char name[32];
        snprintf(name, sizeof name, "J%d.%d", job + 1, step);
        if (task->job != job || !string_equal(task->name, name) || task->est != 0 ||
            task->lct != NO_DEADLINE)
            return -1;
        if (step > 1 && (count == instance->precedences.count || arcs[count].before != i - 1 ||
                         arcs[count++].after != i))
            return -1;
    }
    return instance->job_count ? count : -1;
}

// The number in a name such as M3, or -1.
static Time machine_number(const char *name) {
    int64_t number = -1;
    char again[32];
    if (*name != 'M' || !string_to_integer(name + 1, LIMIT_TIME, &number))
        return -1;
    snprintf(again, sizeof again, "M%" PRItime, number);
    return string_equal(name, again) ? number : -1;
}

// Fills in each task's machine, if the resources are those that `jobs` makes.
static bool find_machines(const Instance *instance, Time *machines) {
    for (int i = 0; i < instance->tasks.count; i++)
        machines[i] = -1;
    Time previous = -1;
    int placed = 0;
    VEC_EACH (const Resource, resource, instance->resources) {
        const Time number = machine_number(resource->name);
        if (number <= previous || !resource->tasks.count)
            return false;
        for (int k = 0; k < resource->tasks.count; k++, placed++) {
            const int task = resource->tasks.items[k];
            if (machines[task] >= 0 || (k && task < resource->tasks.items[k - 1]))
                return false;
            machines[task] = number;
        }
        previous = number;
    }
    return placed == instance->tasks.count;
}

static void put_jobs(yaml_emitter_t *yaml, const Instance *instance, const Time *machines) {
    const Task *tasks = instance->tasks.items;
    put_list(yaml, "jobs");
    for (int i = 0, job = 0; i < instance->tasks.count; job++) {
        emit_list(yaml, STYLE_FLOW);
        for (; i < instance->tasks.count && tasks[i].job == job; i++) {
            emit_list(yaml, STYLE_FLOW);
            emit_number(yaml, machines[i]);
            emit_number(yaml, tasks[i].p);
            emit_list_end(yaml);
        }
        emit_list_end(yaml);
    }
    emit_list_end(yaml);
}

static void put_tasks(yaml_emitter_t *yaml, const Instance *instance) {
    put_list(yaml, "tasks");
    VEC_EACH (const Task, task, instance->tasks) {
        emit_map(yaml, STYLE_FLOW);
        put_text(yaml, "name", task->name);
        if (task->est != 0 || task->lct != NO_DEADLINE)
            put_number(yaml, "est", task->est);
        if (task->lct != NO_DEADLINE)
            put_number(yaml, "lct", task->lct);
        put_number(yaml, "p", task->p);
        if (task->job >= 0)
            put_number(yaml, "job", task->job + 1);
        emit_map_end(yaml);
    }
    emit_list_end(yaml);
}

static bool has_default_resource(const Instance *instance) {
    const Resource *only = instance->resources.items;
    if (instance->resources.count != 1 || !string_equal(only->name, "M1"))
        return false;
    for (int k = 0; k < only->tasks.count; k++)
        if (only->tasks.items[k] != k)
            return false;
    return only->tasks.count == instance->tasks.count;
}

static void put_resources(yaml_emitter_t *yaml, const Instance *instance) {
    if (has_default_resource(instance))
        return;
    emit_text(yaml, "resources");
    emit_map(yaml, STYLE_BLOCK);
    VEC_EACH (const Resource, resource, instance->resources) {
        emit_text(yaml, resource->name);
        emit_list(yaml, STYLE_FLOW);
        VEC_EACH (const int, task, resource->tasks)
            emit_text(yaml, instance->tasks.items[*task].name);
        emit_list_end(yaml);
    }
    emit_map_end(yaml);
}

// Writes those from `first` on, joined into chains where one starts at the end of the last.
static void put_precedences(yaml_emitter_t *yaml, const Instance *instance, int first) {
    const Precedence *arcs = instance->precedences.items;
    const int count = instance->precedences.count;
    if (first == count)
        return;
    put_list(yaml, "precedences");
    for (int k = first; k < count;) {
        emit_list(yaml, STYLE_FLOW);
        emit_text(yaml, instance->tasks.items[arcs[k].before].name);
        do
            emit_text(yaml, instance->tasks.items[arcs[k++].after].name);
        while (k < count && arcs[k].before == arcs[k - 1].after);
        emit_list_end(yaml);
    }
    emit_list_end(yaml);
}

static void put_work(yaml_emitter_t *yaml, const Instance *instance) {
    Time *machines = NEW(Time, instance->tasks.count);
    const int implied = count_job_precedences(instance);
    if (implied >= 0 && find_machines(instance, machines)) {
        put_jobs(yaml, instance, machines);
        put_precedences(yaml, instance, implied);
    } else {
        put_tasks(yaml, instance);
        put_resources(yaml, instance);
        put_precedences(yaml, instance, 0);
    }
    free(machines);
}

static void put_script(yaml_emitter_t *yaml, const char *key, const Script *script) {
    if (!script || !script->count)
        return;
    put_list(yaml, key);
    VEC_EACH (const ScriptLine, command, *script)
        emit_text(yaml, command->text);
    emit_list_end(yaml);
}

static void put_page(yaml_emitter_t *yaml, const LessonPage *page) {
    emit_map(yaml, STYLE_BLOCK);
    put_text(yaml, "title", page->title);
    put_text(yaml, "text", page->text);
    put_script(yaml, "setup", &page->setup);
    put_text(yaml, "ask", page->ask);
    put_script(yaml, "do", &page->commands);
    if (page->expectations.count) {
        emit_text(yaml, "expect");
        emit_map(yaml, STYLE_FLOW);
        VEC_EACH (const Expectation, expectation, page->expectations) {
            emit_text(yaml, expectation->figure);
            emit_value(yaml, expectation->value);
        }
        emit_map_end(yaml);
    }
    put_text(yaml, "answer", page->answer);
    emit_map_end(yaml);
}

void write_yaml(const Instance *instance, const Script *start, Text *out) {
    yaml_emitter_t yaml;
    emitter_open(&yaml, out);
    emit_map(&yaml, STYLE_BLOCK);
    put_number(&yaml, "version", 1);
    put_text(&yaml, "name", instance->name);
    put_text(&yaml, "description", *instance->description ? instance->description : NULL);
    if (instance->horizon.kind == HORIZON_NUMBER)
        put_number(&yaml, "horizon", instance->horizon.value);
    put_text(&yaml, "horizon", instance->horizon.kind == HORIZON_OPT ? "opt" : NULL);
    put_work(&yaml, instance);
    put_script(&yaml, "start", start);
    if (instance->lesson.count) {
        put_list(&yaml, "lesson");
        VEC_EACH (const LessonPage, page, instance->lesson)
            put_page(&yaml, page);
        emit_list_end(&yaml);
    }
    emit_map_end(&yaml);
    emitter_close(&yaml);
}
