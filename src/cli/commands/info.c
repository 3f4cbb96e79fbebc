// nooverlap info
#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "cli/common/json.h"

static int largest_resource(const Instance *instance) {
    int largest = 0;
    VEC_EACH (const Resource, resource, instance->resources)
        largest = int_max(largest, resource->tasks.count);
    return largest;
}

static json_t *json_of_strings(const StringList *strings) {
    json_t *list = json_array();
    VEC_EACH (char *, string, *strings)
        json_array_append_new(list, json_string(*string));
    return list;
}

// `horizon` is NULL when it would take a search, which is more than `info` should cost.
static void print_as_json(const Instance *instance, const Time *horizon) {
    print_json(json_pack("{ss ss ss si si si si sI so si so so}", "name", instance->name,
                         "description", instance->description, "format", instance->format, "tasks",
                         instance->tasks.count, "resources", instance->resources.count, "jobs",
                         instance->job_count, "precedences", instance->precedences.count,
                         "total_duration", (json_int_t)instance_total_duration(instance), "horizon",
                         horizon ? json_integer(*horizon) : json_string("opt"), "lesson_pages",
                         instance->lesson.count, "notes", json_of_strings(&instance->notes),
                         "ignored_columns", json_of_strings(&instance->ignored_columns)));
}

static void print_as_text(const Invocation *invocation, const Instance *instance,
                          const Time *horizon) {
    Explanation out = {0};
    text_add(&out.title, instance->name);
    explanation_prose(&out, TONE_PLAIN, instance->description);
    explanation_say(&out, TONE_PLAIN, "format          %s%s", instance->format,
                    instance->bundled ? ", bundled" : "");
    explanation_say(&out, TONE_PLAIN, "tasks           %d", instance->tasks.count);
    explanation_say(&out, TONE_PLAIN, "resources       %d, of up to %d task%s",
                    instance->resources.count, largest_resource(instance),
                    plural(largest_resource(instance)));
    if (instance->job_count)
        explanation_say(&out, TONE_PLAIN, "jobs            %d", instance->job_count);
    explanation_say(&out, TONE_PLAIN, "precedences     %d", instance->precedences.count);
    explanation_say(&out, TONE_PLAIN, "total duration  %" PRItime,
                    instance_total_duration(instance));
    if (horizon)
        explanation_say(&out, TONE_PLAIN, "horizon         %" PRItime, *horizon);
    else
        explanation_say(&out, TONE_PLAIN,
                        "horizon         opt: the least makespan, found by search");
    if (instance->lesson.count)
        explanation_say(&out, TONE_PLAIN, "lesson          %d page%s", instance->lesson.count,
                        plural(instance->lesson.count));
    print_explanation(invocation, &out);
    explanation_free(&out);
}

ExitStatus run_info(Invocation *invocation) {
    drop_supposition(invocation);
    Time horizon = 0;
    const bool known = horizon_is_at_hand(workspace_state(invocation->workspace), &horizon);
    if (option_given(invocation, OPTION_JSON))
        print_as_json(invocation->workspace->instance, known ? &horizon : NULL);
    else
        print_as_text(invocation, invocation->workspace->instance, known ? &horizon : NULL);
    return EXIT_ANSWER;
}
