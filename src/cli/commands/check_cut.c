// nooverlap check-cut: whether a cut file cuts off a real schedule, and what it gains.
#include "nooverlap/explore/check_cut.h"

#include "cli/commands/subcommands.h"
#include "cli/common/json.h"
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
    for (int i = 0; i < refutation->specimen.n; i++)
        text_addf(out, "%s%s at %" PRItime, i ? ", " : "", example->instance->tasks.items[i].name,
                  refutation->starts[i]);
    text_add(out, "\n#   row       ");
    text_add_printable(out, text_string(&example->statement));
    text_add(out, "\n#   but there the left side is ");
    spell_amount(example->row->value, out);
    text_add(out, verdict->refuted_here ? "\n# It cuts off a schedule of your instance too.\n"
                                        : "\n# No such schedule was found on your instance.\n");
    if (!verdict->minimal)
        text_add(out, "# The search was stopped before this instance was shrunk.\n");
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

static json_t *json_of_gain(const Gain *gain) {
    if (gain->undecided)
        return json_null();
    return json_pack("{sI sI sI}", "instances", (json_int_t)gain->instances, "missed",
                     (json_int_t)gain->missed, "removed", (json_int_t)gain->removed);
}

static void spell_gain(const Gain *gain, Text *out) {
    if (gain->undecided || !gain->instances)
        text_add(out, ": undecided\n");
    else
        text_addf(out, ": %" PRId64 " more start%s removed, where they miss %" PRId64 "\n",
                  gain->removed, plural(gain->removed), gain->missed);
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
    text_addf(out,
              "  %" PRId64 " random instance%s of up to %d tasks, seed %" PRId64 ": %" PRId64
              " schedule%s\n",
              verdict->tried, plural(verdict->tried), CHECK_MOST_TASKS, check->seed,
              verdict->schedules, plural(verdict->schedules));
    if (verdict->tried + verdict->skipped < check->tries)
        text_addf(out, "  and was stopped short of %" PRId64 "\n", check->tries);
}

static void print_survival(const Invocation *invocation, const CutCheck *check,
                           const CutVerdict *verdict) {
    if (option_given(invocation, OPTION_JSON)) {
        json_t *result = json_of_counts(check, verdict);
        json_object_set_new(result, "gain",
                            json_pack("{so so}", "here", json_of_gain(&verdict->gain_here),
                                      "random", json_of_gain(&verdict->gain_at_random)));
        print_json(result);
        return;
    }
    Cuts files = state_cuts(check->state);
    Text names = {0}, out = {0};
    files.builtin = 0;
    spell_cuts_in_words(&files, &names);
    text_add(&out, verdict->had_rows ? "Not refuted: every schedule tried satisfies "
                                     : "Not tested: no instance tried has a row of ");
    text_add_printable(&out, text_string(&names));
    text_add(&out, verdict->had_rows ? ". That is no proof.\n"
                                     : ". Give an instance on which it applies.\n");
    spell_trials(check, verdict, &out);
    text_add(&out, "Gain over cuts 11 to 15:\n  ");
    text_add_printable(&out, check->state->instance->name);
    text_add(&out, ", rules ");
    spell_rules(check->state->rules, &out);
    spell_gain(&verdict->gain_here, &out);
    text_addf(&out, "  %" PRId64 " random instances, rules none",
              verdict->gain_at_random.instances);
    spell_gain(&verdict->gain_at_random, &out);
    print_text(invocation, &out);
    text_free(&names);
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

ExitStatus run_check_cut(Invocation *invocation) {
    CutCheck check = {workspace_state(invocation->workspace), .seed = 1, .tries = DEFAULT_TRIES,
                      .stop = &invocation->stop, .report = show_progress};
    const Cuts cuts = state_cuts(check.state);
    Error error = {0};
    if (!cuts_have_files(&cuts)) {
        error_at(&error, 0, "expected: nooverlap check-cut INSTANCE --cut-file FILE");
        return complain(&error, EXIT_BAD_INPUT);
    }
    if (!option_integer(invocation, OPTION_SEED, 0, &check.seed, &error) ||
        !option_integer(invocation, OPTION_TRIES, 1, &check.tries, &error))
        return complain(&error, EXIT_BAD_INPUT);
    invocation_catch_interrupt(invocation);
    CutVerdict verdict = cut_check(&check);
    const ExitStatus status = report(invocation, &check, &verdict);
    refutation_free(&verdict.refutation);
    return status;
}
