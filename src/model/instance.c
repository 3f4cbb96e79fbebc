#include "nooverlap/model/instance.h"

Instance *instance_new(const char *name) {
    Instance *instance = NEW(Instance, 1);
    instance->name = string_copy(name);
    instance->description = string_copy("");
    instance->source = string_copy(name);
    instance->format = "yaml";
    return instance;
}

static void page_free(LessonPage *page) {
    free(page->title);
    free(page->text);
    free(page->ask);
    free(page->answer);
    script_free(&page->setup);
    script_free(&page->commands);
    VEC_EACH (Expectation, expectation, page->expectations) {
        free(expectation->figure);
        free(expectation->value);
    }
    VEC_FREE(page->expectations);
}

void instance_free(Instance *instance) {
    if (!instance)
        return;
    VEC_EACH (Task, task, instance->tasks)
        free(task->name);
    VEC_EACH (Resource, resource, instance->resources) {
        free(resource->name);
        VEC_FREE(resource->tasks);
    }
    VEC_EACH (LessonPage, page, instance->lesson)
        page_free(page);
    VEC_FREE(instance->tasks);
    VEC_FREE(instance->resources);
    VEC_FREE(instance->precedences);
    VEC_FREE(instance->lesson);
    script_free(&instance->start);
    string_list_free(&instance->notes);
    string_list_free(&instance->ignored_columns);
    free(instance->name);
    free(instance->description);
    free(instance->source);
    free(instance);
}

int instance_add_task(Instance *instance, const char *name, Time est, Time lct, Time p) {
    return VEC_PUSH(instance->tasks, (Task){string_copy(name), est, lct, p, -1});
}

int instance_add_resource(Instance *instance, const char *name) {
    return VEC_PUSH(instance->resources, (Resource){.name = string_copy(name)});
}

void instance_add_default_resource(Instance *instance) {
    const int resource = instance_add_resource(instance, "M1");
    for (int i = 0; i < instance->tasks.count; i++)
        VEC_PUSH(instance->resources.items[resource].tasks, i);
}

int instance_find_task(const Instance *instance, const char *name) {
    for (int i = 0; i < instance->tasks.count; i++)
        if (string_equal(instance->tasks.items[i].name, name))
            return i;
    return -1;
}

int instance_find_resource(const Instance *instance, const char *name) {
    for (int r = 0; r < instance->resources.count; r++)
        if (string_equal(instance->resources.items[r].name, name))
            return r;
    return -1;
}

Time instance_total_duration(const Instance *instance) {
    Time total = 0;
    VEC_EACH (const Task, task, instance->tasks)
        total += task->p;
    return total;
}

void script_add(Script *script, const char *text, int line) {
    VEC_PUSH(*script, (ScriptLine){string_copy(text), line});
}

void script_free(Script *script) {
    VEC_EACH (ScriptLine, line, *script)
        free(line->text);
    VEC_FREE(*script);
}
