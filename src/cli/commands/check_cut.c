// nooverlap check-cut: whether a cut file cuts off a real schedule, and what it gains.
#include "nooverlap/explore/check_cut.h"

#include <math.h>

#include "cli/commands/check_common.h"
#include "cli/commands/subcommands.h"
#include "nooverlap/explore/rows_words.h"
#include "nooverlap/explore/specimen.h"
#include "nooverlap/explore/spelling.h"

enum { DEFAULT_TRIES = 300 };

static json_t *json_of_counts(const CutCheck *check, const CutVerdict *verdict) {
    json_t *result =
        json_pack("{ss sI s{sI sb sb} s{sI sI sI}}", "status",
                  verdict->refutation.starts ? "refuted" : "not refuted", "seed",
                  (json_int_t)check->seed, "here", "schedules", (json_int_t)verdict->here.schedules,
                  "exhaustive", verdict->here.exhaustive, "refuted", verdict->refuted_here,
                  "random", "tried", (json_int_t)verdict->tried, "skipped",
                  (json_int_t)verdict->skipped, "schedules", (json_int_t)verdict->schedules);
    json_object_set_new(result, "had_rows", json_boolean(verdict->had_rows));
    json_object_set_new(result, "stopped", json_boolean(verdict->stopped));
    json_set_horizon(result, verdict->horizon);
    return result;
}

// A refutation in the terms of its own instance. Owns everything but `row` and `cut`.
typedef struct {
    Instance *instance;
    const ShownRow *row;
    const char *cut;
    Text statement, file;
} Counterexample;

// The file opens with no rule, since rules would change the domains and so the rows.
static Counterexample exhibit_new(const State *checked, const Refutation *refutation) {
    const ShownRow *row = refutation->violated.rows.items;
    Counterexample example = {specimen_instance(&refutation->specimen, "counterexample"), row,
                              .cut = cut_file_name(checked->slots[row->source - SOURCE_FILE].file)};
    State settings = state_default(example.instance);
    settings.rules = 0;
    settings.slots[0] = checked->slots[row->source - SOURCE_FILE];
    State state = specimen_state(&refutation->specimen, example.instance, &settings);
    const int task = row->terms.count ? row->terms.items[0].task : 0;
    specimen_write(&state, task, refutation->starts[task], &example.file);
    spell_row(example.instance, &refutation->specimen, row, &example.statement);
    state_free(&state);
    return example;
}

static json_t *json_of_exhibit(const Counterexample *example, const CutVerdict *verdict) {
    const Refutation *refutation = &verdict->refutation;
    json_t *tasks = json_array();
    for (int i = 0; i < refutation->specimen.n; i++) {
        const Task *task = &example->instance->tasks.items[i];
        json_array_append_new(tasks, json_pack("{ss sI sI sI so sI}", "name", task->name, "est",
                                               (json_int_t)task->est, "lct", (json_int_t)task->lct,
                                               "p", (json_int_t)task->p, "starts",
                                               json_of_domain(&refutation->specimen.domains[i]),
                                               "start", (json_int_t)refutation->starts[i]));
    }
    return json_pack("{ss so ss so so sb ss}", "cut", example->cut, "tasks", tasks, "row",
                     text_string(&example->statement), "value", json_of_value(example->row->value),
                     "bound", json_of_value(example->row->bound), "minimal", verdict->minimal,
                     "instance", text_string(&example->file));
}

// The verdict is in comments, so that the whole output is an instance file.
static void spell_exhibit(const Counterexample *example, const CutVerdict *verdict, Text *out) {
    const Refutation *refutation = &verdict->refutation;
    text_add(out, "# Refuted: ");
    text_add_printable(out, example->cut);
    text_add(out, " is invalid. It cuts off a schedule of the instance below.\n#   schedule  ");
    spell_starts(example->instance, refutation->starts, out);
    text_add(out, "\n#   row       ");
    text_add_printable(out, text_string(&example->statement));
    text_add(out, "\n#   but there the left side is ");
    spell_amount(example->row->value, out);
    text_add(out, verdict->refuted_here ? "\n# It cuts off a schedule of your instance too.\n"
                                        : "\n# No such schedule was found on your instance.\n");
    if (!verdict->minimal)
        text_add(out, "# The search was stopped before this instance was fully shrunk.\n");
}

static void print_refutation(const Invocation *invocation, const CutCheck *check,
                             const CutVerdict *verdict) {
    Counterexample example = exhibit_new(check->state, &verdict->refutation);
    if (option_given(invocation, OPTION_JSON)) {
        json_t *result = json_of_counts(check, verdict);
        json_object_set_new(result, "refutation", json_of_exhibit(&example, verdict));
        print_json(result);
    } else {
        Text comments = {0};
        spell_exhibit(&example, verdict, &comments);
        print_text(invocation, &comments);
        print_data(&example.file);
    }
    text_free(&example.statement);
    text_free(&example.file);
    instance_free(example.instance);
}

static json_t *json_of_bound_gain(const BoundGain *z) {
    if (z->undecided)
        return json_null();
    json_t *result =
        json_pack("{sI sI}", "compared", (json_int_t)z->compared, "raised", (json_int_t)z->raised);
    if (z->raised)
        json_object_update_new(result,
                               json_pack("{so so}", "from", json_of_value(z->before), "to",
                                         isinf(z->after) ? json_null() : json_of_value(z->after)));
    return result;
}

static json_t *json_of_gain(const Gain *gain) {
    if (gain->undecided)
        return json_null();
    return json_pack("{sI sI sI so}", "instances", (json_int_t)gain->instances, "missed",
                     (json_int_t)gain->missed, "removed", (json_int_t)gain->removed, "zLP",
                     json_of_bound_gain(&gain->z));
}

static json_t *json_of_gains(const CutCheck *check, const CutVerdict *verdict) {
    json_t *gains = json_pack("{so so}", "here", json_of_gain(&verdict->gain_here), "random",
                              json_of_gain(&verdict->gain_at_random));
    if (!check->over_own_cuts)
        return gains;
    Text cuts = {0};
    spell_cuts(check->state->cuts, ",", &cuts);
    json_object_set_new(gains, "named",
                        json_pack("{ss so so}", "cuts", cuts.bytes, "here",
                                  json_of_gain(&verdict->own_gain_here), "random",
                                  json_of_gain(&verdict->own_gain_at_random)));
    text_free(&cuts);
    return gains;
}

static void spell_rise(const BoundGain *z, Text *out) {
    text_add(out, "from ");
    spell_z(z->before, out);
    text_add(out, " to ");
    if (isinf(z->after))
        text_add(out, "infeasible");
    else
        spell_z(z->after, out);
}

// `noun` is what has a zLP: a resource, or a random instance.
static void spell_bound_gain(const BoundGain *z, const char *noun, Text *out) {
    if (z->undecided) {
        text_add(out, "    zLP is undecided\n");
    } else if (z->compared) {
        text_addf(out, "    zLP rises on %" PRId64 " of %" PRId64 " %s%s with no schedule%s",
                  z->raised, z->compared, noun, plural(z->compared),
                  z->raised > 1 ? "; the largest rise is "
                  : z->raised   ? ", "
                                : "");
        if (z->raised)
            spell_rise(z, out);
        text_add(out, "\n");
    } else {
        text_addf(out, "    zLP cannot rise: each %s has a schedule, or M1 is infeasible already\n",
                  noun);
    }
}

static void spell_gain(const Gain *gain, const char *noun, Text *out) {
    if (gain->undecided || !gain->instances) {
        text_add(out, ": undecided\n");
        return;
    }
    text_addf(out, ": %" PRId64 " more start%s removed, where they miss %" PRId64 "\n",
              gain->removed, plural(gain->removed), gain->missed);
    spell_bound_gain(&gain->z, noun, out);
}

static void spell_gains(const State *state, const Gain *here, const Gain *at_random, Text *out) {
    text_add(out, ":\n  ");
    text_add_printable(out, state->instance->name);
    text_add(out, ", rules ");
    spell_rules(state->rules, out);
    spell_gain(here, "resource", out);
    text_addf(out, "  %" PRId64 " random instance%s, rules none", at_random->instances,
              plural(at_random->instances));
    spell_gain(at_random, "instance", out);
}

static void spell_trials(const CutCheck *check, const CutVerdict *verdict, Text *out) {
    const Coverage *here = &verdict->here;
    const Instance *instance = check->state->instance;
    text_add(out, "Tried:\n  ");
    spell_heading(instance, verdict->horizon, out);
    if (here->exhaustive && !here->schedules)
        text_add(out, ": there is no schedule to cut off\n");
    else
        text_addf(out, ": %s%s, %" PRId64 " in all\n",
                  here->exhaustive ? "every schedule" : "a sample of the schedules",
                  instance->resources.count > 1 ? " of each resource" : "", here->schedules);
    text_addf(out, "  %" PRId64 " random instance%s of ", verdict->tried, plural(verdict->tried));
    spell_task_counts(check->sizes, out);
    text_addf(out, ", seed %" PRId64 ": %" PRId64 " schedule%s\n", check->seed, verdict->schedules,
              plural(verdict->schedules));
    if (verdict->tried + verdict->skipped < check->tries)
        text_addf(out, "  and was stopped short of %" PRId64 "\n", check->tries);
}

static void spell_survival(const CutCheck *check, const CutVerdict *verdict, Text *out) {
    Cuts files = state_cuts(check->state);
    Text names = {0};
    files.builtin = 0;
    spell_cuts_in_words(&files, &names);
    text_add(out, verdict->had_rows  ? "Not refuted: every schedule tried satisfies "
                  : verdict->stopped ? "Not tested: the check was stopped before it had a row of "
                                     : "Not tested: no instance tried has a row of ");
    text_add_printable(out, text_string(&names));
    text_add(out, verdict->had_rows  ? ". That is no proof.\n"
                  : verdict->stopped ? ".\n"
                                     : ". Give an instance on which it applies.\n");
    text_free(&names);
}

static void print_survival(const Invocation *invocation, const CutCheck *check,
                           const CutVerdict *verdict) {
    if (option_given(invocation, OPTION_JSON)) {
        json_t *result = json_of_counts(check, verdict);
        json_object_set_new(result, "gain", json_of_gains(check, verdict));
        print_json(result);
        return;
    }
    Text out = {0};
    spell_survival(check, verdict, &out);
    spell_trials(check, verdict, &out);
    text_add(&out, "Gain over cuts 11 to 15");
    spell_gains(check->state, &verdict->gain_here, &verdict->gain_at_random, &out);
    if (check->over_own_cuts) {
        text_add(&out, "Gain over M1 with ");
        spell_cuts_in_words(&(Cuts){.builtin = check->state->cuts}, &out);
        spell_gains(check->state, &verdict->own_gain_here, &verdict->own_gain_at_random, &out);
    }
    print_text(invocation, &out);
}

static ExitStatus report(const Invocation *invocation, const CutCheck *check,
                         const CutVerdict *verdict) {
    if (verdict->trouble)
        return complain(&verdict->error,
                        verdict->trouble == M1_BROKEN ? EXIT_FAULT : EXIT_BAD_INPUT);
    if (verdict->refutation.starts) {
        print_refutation(invocation, check, verdict);
        return EXIT_REFUTED;
    }
    warn_of_skipped(verdict->skipped, &verdict->error);
    print_survival(invocation, check, verdict);
    return EXIT_ANSWER;
}

static void show_progress(int64_t tried) {
    progress_show("tried %" PRId64 " random instances", tried);
}

static void show_stage(const char *stage) {
    progress_show("%s", stage);
}

// With --cuts, or with a command that changes them.
static bool names_cuts(const Invocation *invocation) {
    return option_given(invocation, OPTION_CUTS) ||
           workspace_state(invocation->workspace)->cuts != invocation->workspace->opening.cuts;
}

ExitStatus run_check_cut(Invocation *invocation) {
    CutCheck check = {workspace_state(invocation->workspace),
                      .seed = 1,
                      .tries = DEFAULT_TRIES,
                      .stop = &invocation->stop,
                      .report = show_progress,
                      .sizes = {1, CHECK_MOST_TASKS, CHECK_LONGEST},
                      .over_own_cuts = names_cuts(invocation),
                      .report_stage = show_stage};
    const Cuts cuts = state_cuts(check.state);
    Error error = {0};
    if (!cuts_have_files(&cuts)) {
        error_at(&error, 0, "expected: nooverlap check-cut INSTANCE --cut-file FILE");
        return complain(&error, EXIT_BAD_INPUT);
    }
    if (!option_sizes(invocation, &check.sizes, &error) ||
        !option_integer(invocation, OPTION_SEED, 0, &check.seed, &error) ||
        !option_integer(invocation, OPTION_TRIES, 1, &check.tries, &error))
        return complain(&error, EXIT_BAD_INPUT);
    invocation_catch_interrupt(invocation);
    CutVerdict verdict = cut_check(&check);
    const ExitStatus status = report(invocation, &check, &verdict);
    refutation_free(&verdict.refutation);
    return status;
}
