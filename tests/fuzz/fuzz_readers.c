// Any bytes are either refused with a cause, or read as a sound instance that survives writing.
#include <stdio.h>

#include "nooverlap/io/reader.h"
#include "nooverlap/io/writer.h"
#include "support/digest.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool holds, const char *fault) {
    if (holds)
        return;
    fprintf(stderr, "%s\n", fault);
    abort();
}

static bool is_utf8(const char *text) {
    while (*text)
        if (utf8_next(&text) == UTF8_INVALID)
            return false;
    return true;
}

static void check_instance(const Instance *instance) {
    require(instance->resources.count > 0, "no resource");
    VEC_EACH (const Task, task, instance->tasks)
        require(task->p >= 0 && task->est + task->p <= task->lct && task->job < instance->job_count,
                "an unsound task");
    VEC_EACH (char *, note, instance->notes)
        require(is_utf8(*note), "a note that JSON cannot carry");
    VEC_EACH (char *, heading, instance->ignored_columns)
        require(is_utf8(*heading), "a heading that JSON cannot carry");
    char *fault = digest_round_trip(instance);
    require(!fault, fault);

    Problem problem = problem_of(instance, LIMIT_TIME);
    Text model = {0};
    write_minizinc(instance, &problem, &model);
    text_free(&model);
    problem_free(&problem);
}

static void check_reading(const uint8_t *data, size_t size, ReadOptions options) {
    Error error = {0};
    StringList choices = {0};
    options.choices = &choices;
    Instance *instance = instance_parse((const char *)data, size, "fuzz", &options, &error);
    require(instance || *error.cause, "a refusal without a cause");
    if (instance)
        check_instance(instance);
    else if (choices.count)
        check_reading(data, size, (ReadOptions){.format = options.format, .name = "2"});
    instance_free(instance);
    string_list_free(&choices);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const int forced = (int)(size % (size_t)format_count());
    check_reading(data, size, (ReadOptions){0});
    check_reading(data, size, (ReadOptions){.format = format_info(forced).name});
    if (size % 4 == 0) {
        static const char *const COLUMNS[] = {"Job=name", "Duration=lct", "d=p", "machine=ignore"};
        check_reading(data, size,
                      (ReadOptions){.columns = COLUMNS + size / 4 % 4, .column_count = 1});
    }
    return 0;
}
