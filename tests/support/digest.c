#include "support/digest.h"

#include "nooverlap/io/reader.h"
#include "nooverlap/io/writer.h"

char *digest_work(const Instance *instance) {
    const Task *tasks = instance->tasks.items;
    Text out = {0};
    VEC_EACH (const Task, task, instance->tasks) {
        text_addf(&out, "%s(%" PRItime ",", task->name, task->est);
        if (task->lct == NO_DEADLINE)
            text_addf(&out, "-,%" PRItime ") ", task->p);
        else
            text_addf(&out, "%" PRItime ",%" PRItime ") ", task->lct, task->p);
    }
    VEC_EACH (const Resource, resource, instance->resources) {
        text_addf(&out, "| %s: ", resource->name);
        VEC_EACH (const int, task, resource->tasks)
            text_addf(&out, "%s ", tasks[*task].name);
    }
    text_add(&out, "|");
    VEC_EACH (const Precedence, arc, instance->precedences)
        text_addf(&out, " %s<%s", tasks[arc->before].name, tasks[arc->after].name);
    return text_take(&out);
}

static void add_field(Text *out, const char *key, const char *value) {
    if (value)
        text_addf(out, "\n%s=[%s]", key, value);
}

static void add_script(Text *out, const char *key, const Script *script) {
    VEC_EACH (const ScriptLine, command, *script)
        add_field(out, key, command->text);
}

char *digest_all(const Instance *instance) {
    Text out = {0};
    char *work = digest_work(instance);
    text_addf(&out, "%s\nhorizon=%d,%" PRItime "\njobs=%d:", work, (int)instance->horizon.kind,
              instance->horizon.value, instance->job_count);
    free(work);
    VEC_EACH (const Task, task, instance->tasks)
        text_addf(&out, " %d", task->job);
    add_field(&out, "name", instance->name);
    add_field(&out, "description", instance->description);
    add_script(&out, "start", &instance->start);
    VEC_EACH (const LessonPage, page, instance->lesson) {
        add_field(&out, "title", page->title);
        add_field(&out, "text", page->text);
        if (page->setup.count)
            add_script(&out, "setup", &page->setup);
        add_script(&out, "do", &page->commands);
        VEC_EACH (const Expectation, expectation, page->expectations)
            add_field(&out, expectation->figure, expectation->value);
        add_field(&out, "ask", page->ask);
        add_field(&out, "answer", page->answer);
    }
    return text_take(&out);
}

char *digest_round_trip(const Instance *instance) {
    Text file = {0};
    Error error = {0};
    write_yaml(instance, &instance->start, &file);
    Instance *copy = instance_parse(file.bytes, file.length, "copy", NULL, &error);
    char *before = digest_all(instance),
         *after = copy ? digest_all(copy) : string_copy(error.cause);
    char *fault =
        string_equal(before, after)
            ? NULL
            : string_format("%s\nwas written as\n%sand read as\n%s\n", before, file.bytes, after);
    free(before);
    free(after);
    instance_free(copy);
    text_free(&file);
    return fault;
}
