// nooverlap hunt: a small instance on which --strong removes a start that --weak keeps.
#include "nooverlap/explore/hunt.h"

#include "cli/commands/check_common.h"
#include "cli/commands/subcommands.h"

static void spell_setting(const Invocation *invocation, OptionId id, Text *out) {
    const char *commands = arguments_value(&invocation->arguments, id);
    text_add(out, *commands ? "\"" : "the default setting");
    text_add_printable(out, commands);
    text_add(out, *commands ? "\"" : "");
}

static char *describe(const Invocation *invocation, const Instance *instance,
                      const Contrast *contrast) {
    Text out = {0};
    text_add(&out, "With ");
    spell_setting(invocation, OPTION_WEAK, &out);
    text_addf(&out, ", %s keeps its start %" PRItime ". With ",
              instance->tasks.items[contrast->task].name, contrast->start);
    spell_setting(invocation, OPTION_STRONG, &out);
    text_add(&out, contrast->fails  ? ", the instance fails and no start is left."
                   : contrast->hole ? ", that start goes and leaves a hole."
                                    : ", that start goes and a bound moves.");
    if (contrast->unsound) {
        text_add(&out, " That is unsound, for a schedule uses the start: ");
        spell_starts(instance, contrast->schedule, &out);
        text_add(&out, ".");
    }
    return text_take(&out);
}

static json_t *json_of_counts(const Hunt *hunt, const HuntResult *found) {
    return json_pack("{ss sI sI sI sI}", "status", found->specimen.n ? "found" : "none", "seed",
                     (json_int_t)hunt->seed, "tried", (json_int_t)found->tried, "differing",
                     (json_int_t)found->differing, "skipped", (json_int_t)found->skipped);
}

static void print_find(const Invocation *invocation, const Hunt *hunt, const HuntResult *found) {
    const Contrast *contrast = &found->contrast;
    Instance *instance = hunt_instance(hunt, &found->specimen);
    State state = specimen_state(&found->specimen, instance, hunt->weak);
    Text file = {0};
    free(instance->description);
    instance->description = describe(invocation, instance, contrast);
    specimen_write(&state, contrast->task, contrast->start, &file);
    if (option_given(invocation, OPTION_JSON)) {
        json_t *result = json_of_counts(hunt, found);
        json_object_update_new(
            result,
            json_pack("{ss sI sb sb sb ss}", "task", instance->tasks.items[contrast->task].name,
                      "start", (json_int_t)contrast->start, "hole", contrast->hole, "fails",
                      contrast->fails, "minimal", found->minimal, "instance", file.bytes));
        json_object_set_new(result, "unsound", json_boolean(contrast->unsound));
        if (contrast->unsound)
            json_object_set_new(result, "schedule", json_of_starts(instance, contrast->schedule));
        print_json(result);
    } else {
        print_data(&file);
    }
    text_free(&file);
    state_free(&state);
    instance_free(instance);
}

static void print_no_find(const Invocation *invocation, const Hunt *hunt, const HuntResult *found) {
    if (option_given(invocation, OPTION_JSON)) {
        print_json(json_of_counts(hunt, found));
        return;
    }
    Text out = {0};
    text_addf(&out,
              "Found none: tried %" PRId64
              " random instance%s of %d to %d tasks, with seed %" PRId64
              "%s.\nThat is no proof that there is none.\n",
              found->tried, plural(found->tried), HUNT_FEWEST_TASKS, HUNT_MOST_TASKS, hunt->seed,
              found->tried < hunt->tries ? ", before it was stopped" : "");
    print_text(invocation, &out);
}

static void show_progress(int64_t tried, int64_t differing) {
    progress_show("tried %" PRId64 ", found %" PRId64, tried, differing);
}

static ExitStatus report(const Invocation *invocation, const Hunt *hunt, const HuntResult *found) {
    // With half of them skipped, finding none would say nothing.
    if (!found->specimen.n && found->skipped > found->tried / 2)
        return complain(&found->error, EXIT_BAD_INPUT);
    warn_of_skipped(found->skipped, &found->error);
    if (!found->specimen.n) {
        print_no_find(invocation, hunt, found);
        return EXIT_ANSWER;
    }
    warn("tried %" PRId64 " instance%s with seed %" PRId64 ", and found %" PRId64 "; %s",
         found->tried, plural(found->tried), hunt->seed, found->differing,
         found->minimal ? "this is the smallest, shrunk" : "stopped before this one was shrunk");
    if (found->contrast.unsound)
        warn("--strong is unsound: it wins by removing a start that a schedule uses");
    print_find(invocation, hunt, found);
    return EXIT_ANSWER;
}

static ExitStatus hunt_between(Invocation *invocation, const State *weak, const State *strong) {
    Hunt hunt = {weak,
                 strong,
                 option_given(invocation, OPTION_BOUNDS),
                 .seed = 1,
                 .tries = hunt_default_tries(weak, strong),
                 .stop = &invocation->stop,
                 .report = show_progress};
    Error error = {0};
    if (!option_integer(invocation, OPTION_SEED, 0, &hunt.seed, &error) ||
        !option_integer(invocation, OPTION_TRIES, 1, &hunt.tries, &error))
        return complain(&error, EXIT_BAD_INPUT);
    invocation_catch_interrupt(invocation);
    HuntResult found = hunt_run(&hunt);
    const ExitStatus status = report(invocation, &hunt, &found);
    unary_free(&found.specimen);
    return status;
}

ExitStatus run_hunt(Invocation *invocation) {
    return run_between_settings(invocation, "hunt", hunt_between);
}
