// nooverlap check: a user's schedule or domains, held against the instance.
#include "cli/commands/check_common.h"
#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "nooverlap/explore/check_answer.h"

enum { DEFAULT_EFFORT = 15000000, WITNESSES_SHOWN_A_TASK = 3 };

static const char *const STATUSES[] = {
    [ANSWER_UNDECIDED] = "undecided", [ANSWER_YES] = "valid", [ANSWER_NO] = "invalid"};

// Borrows all but the verdict.
typedef struct {
    AnswerCheck check;
    const Instance *instance;
    ResolvedHorizon horizon;
    AnswerVerdict verdict;
} CheckReport;

static const char *name_of(const CheckReport *report, int task) {
    return report->instance->tasks.items[task].name;
}

static int64_t count_starts(const CheckReport *report, const Domain *domains) {
    int64_t count = 0;
    for (int i = 0; i < report->verdict.n; i++)
        count_add(&count, domain_size(&domains[i]));
    return count;
}

static Time makespan_of(const CheckReport *report) {
    const AnswerFile *answer = report->check.answer;
    Time makespan = answer->n ? -TIME_INFINITY : 0;
    for (int i = 0; i < answer->n; i++)
        makespan = time_max(makespan,
                            domain_est(&answer->domains[i]) + state_task(report->check.state, i).p);
    return makespan;
}

static json_t *json_of_breach(const CheckReport *report, const Breach *breach) {
    const Resource *resources = report->instance->resources.items;
    Text words = {0};
    spell_breach(&report->check, breach, &words);
    json_t *result = json_pack(
        "{ss s[ss*] ss* ss}", "kind", breach_name(breach->kind), "tasks",
        name_of(report, breach->task), breach->other < 0 ? NULL : name_of(report, breach->other),
        "resource", breach->resource < 0 ? NULL : resources[breach->resource].name, "text",
        words.bytes);
    text_free(&words);
    return result;
}

// The tasks that have any of these starts.
static json_t *json_of_domains(const CheckReport *report, const Domain *domains) {
    json_t *tasks = json_array();
    for (int i = 0; i < report->verdict.n; i++)
        if (!domain_is_empty(&domains[i]))
            json_array_append_new(tasks, json_pack("{ss so}", "name", name_of(report, i), "starts",
                                                   json_of_domain(&domains[i])));
    return tasks;
}

static json_t *json_of_filtering(const CheckReport *report) {
    const AnswerVerdict *verdict = &report->verdict;
    json_t *witnesses = json_array();
    VEC_EACH (const StartWitness, witness, verdict->witnesses)
        json_array_append_new(
            witnesses, json_pack("{ss sI so}", "name", name_of(report, witness->task), "start",
                                 (json_int_t)witness->starts[witness->task], "schedule",
                                 json_of_starts(report->instance, witness->starts)));
    return json_pack("{so so sI sI sI so}", "witnesses", witnesses, "undecided",
                     json_of_domains(report, verdict->undecided), "dr",
                     (json_int_t)count_starts(report, report->check.answer->domains), "removable",
                     (json_int_t)count_starts(report, verdict->removable), "maybe_removable",
                     (json_int_t)count_starts(report, verdict->unsure), "unused",
                     json_of_domains(report, verdict->removable));
}

static void print_as_json(const CheckReport *report) {
    const AnswerVerdict *verdict = &report->verdict;
    const bool schedule = report->check.answer->is_schedule;
    json_t *breaches = json_array();
    VEC_EACH (const Breach, breach, verdict->breaches)
        json_array_append_new(breaches, json_of_breach(report, breach));
    json_t *result = json_pack("{ss ss sn so so sI}", "status", STATUSES[verdict->valid], "kind",
                               schedule ? "schedule" : "domains", "horizon", "wrong",
                               json_of_domains(report, verdict->wrong), "violations", breaches,
                               "violation_count", (json_int_t)verdict->breach_count);
    if (report->horizon.value < TIME_INFINITY)
        json_set_horizon(result, report->horizon);
    json_object_update_new(result,
                           schedule ? json_pack("{sI}", "makespan", (json_int_t)makespan_of(report))
                                    : json_of_filtering(report));
    print_json(result);
}

static void spell_breaches(const CheckReport *report, Text *out) {
    const AnswerVerdict *verdict = &report->verdict;
    Text words = {0};
    VEC_EACH (const Breach, breach, verdict->breaches) {
        text_clear(&words);
        spell_breach(&report->check, breach, &words);
        text_addf(out, "  %-12s", breach_name(breach->kind));
        text_add_printable(out, words.bytes);
        text_add(out, "\n");
    }
    if (verdict->breach_count > verdict->breaches.count)
        text_addf(out, "  and %" PRId64 " more\n", verdict->breach_count - verdict->breaches.count);
    text_free(&words);
}

static void spell_schedule_verdict(const CheckReport *report, Text *out) {
    const int64_t count = report->verdict.breach_count;
    if (count)
        text_addf(out, "Refuted: the schedule is invalid, with %" PRId64 " violation%s.\n", count,
                  plural(count));
    else
        text_addf(out, "The schedule is valid, with makespan %" PRItime ".\n", makespan_of(report));
    spell_breaches(report, out);
}

static void spell_task_starts(const CheckReport *report, const char *label, int task,
                              const Domain *starts, Text *out) {
    if (domain_is_empty(starts))
        return;
    text_addf(out, "  %-12s", label);
    text_add_printable(out, name_of(report, task));
    text_add(out, " at ");
    domain_describe(starts, out);
    text_add(out, "\n");
}

static void spell_witnesses(const CheckReport *report, int task, Text *out) {
    int shown = 0;
    VEC_EACH (const StartWitness, witness, report->verdict.witnesses) {
        if (witness->task != task || shown++ >= WITNESSES_SHOWN_A_TASK)
            continue;
        text_addf(out, "    %" PRItime " is used by: ", witness->starts[task]);
        spell_starts(report->instance, witness->starts, out);
        text_add(out, "\n");
    }
}

static void spell_domains_headline(const CheckReport *report, Text *out) {
    const int64_t wrong = count_starts(report, report->verdict.wrong);
    const int64_t open = count_starts(report, report->verdict.undecided);
    if (wrong)
        text_addf(out,
                  "Refuted: the domains are invalid. They lack %" PRId64
                  " start%s that a schedule uses.\n",
                  wrong, plural(wrong));
    else if (report->verdict.breach_count)
        text_add(out, "Refuted: the domains are invalid. They reach outside the windows.\n");
    else if (open)
        text_addf(out,
                  "Undecided: a limit left open whether a schedule uses %" PRId64
                  " removed start%s.\n",
                  open, plural(open));
    else
        text_add(out, "The domains are valid: they keep every start that a schedule uses.\n");
}

static void spell_domains_verdict(const CheckReport *report, Text *out) {
    const AnswerVerdict *verdict = &report->verdict;
    const int64_t kept = count_starts(report, report->check.answer->domains);
    const int64_t unsure = count_starts(report, verdict->unsure);
    spell_domains_headline(report, out);
    spell_breaches(report, out);
    for (int i = 0; i < verdict->n; i++) {
        spell_task_starts(report, "removed", i, &verdict->wrong[i], out);
        spell_witnesses(report, i, out);
    }
    for (int i = 0; i < verdict->n; i++)
        spell_task_starts(report, "undecided", i, &verdict->undecided[i], out);
    text_addf(out, "Of the %" PRId64 " start%s kept, %" PRId64 " could still go", kept,
              plural(kept), count_starts(report, verdict->removable));
    if (unsure)
        text_addf(out, ", and a limit left %" PRId64 " open", unsure);
    text_add(out, ".\n");
}

static void print_as_text(const Invocation *invocation, const CheckReport *report) {
    Text out = {0};
    if (report->horizon.value < TIME_INFINITY)
        spell_heading(report->instance, report->horizon, &out);
    else
        text_add_printable(&out, report->instance->name);
    text_add(&out, "\n");
    if (report->check.answer->is_schedule)
        spell_schedule_verdict(report, &out);
    else
        spell_domains_verdict(report, &out);
    print_text(invocation, &out);
}

// A schedule need not be optimal, so the least makespan binds it only when the user asks for that.
static ResolvedHorizon binding_horizon(const Invocation *invocation, const AnswerFile *answer) {
    const State *state = workspace_state(invocation->workspace);
    if (answer->is_schedule && state->horizon.kind != HORIZON_NUMBER &&
        !option_given(invocation, OPTION_HORIZON))
        return (ResolvedHorizon){TIME_INFINITY, HORIZON_GIVEN};
    return horizon_resolve(state, NULL, &invocation->stop);
}

static void warn_of_mismatches(const CheckReport *report) {
    const AnswerFile *answer = report->check.answer;
    if (!answer->is_schedule && answer->horizon != TIME_INFINITY &&
        answer->horizon != report->horizon.value)
        warn("the file's horizon is %" PRItime ", and this check's is %" PRItime
             "; set it with --horizon",
             answer->horizon, report->horizon.value);
    if (answer->is_schedule && answer->makespan != TIME_INFINITY &&
        answer->makespan != makespan_of(report))
        warn("the file's makespan is %" PRItime ", but its schedule ends at %" PRItime,
             answer->makespan, makespan_of(report));
}

static void show_progress(void *context, const Verdicts *so_far) {
    if (progress_is_due())
        progress_show("found schedules for %" PRId64 " starts",
                      count_starts(context, so_far->kept));
}

static ExitStatus check_answer(Invocation *invocation, const AnswerFile *answer) {
    const State *state = workspace_state(invocation->workspace);
    CheckReport report = {.instance = state->instance,
                          .horizon = binding_horizon(invocation, answer),
                          .verdict.n = answer->n};
    const Progress progress = {show_progress, &report};
    report.check = (AnswerCheck){state,
                                 answer,
                                 report.horizon.value,
                                 invocation->stop.deadline > 0 ? 0 : DEFAULT_EFFORT,
                                 &invocation->stop,
                                 &progress};
    warn_of_mismatches(&report);
    report.verdict =
        (answer->is_schedule ? check_schedule_file : check_domains_file)(&report.check);
    if (option_given(invocation, OPTION_JSON))
        print_as_json(&report);
    else
        print_as_text(invocation, &report);
    const ExitStatus status = report.verdict.valid == ANSWER_NO ? EXIT_REFUTED : EXIT_ANSWER;
    answer_verdict_free(&report.verdict);
    return status;
}

ExitStatus run_check(Invocation *invocation) {
    drop_supposition(invocation);
    AnswerFile answer;
    Error error = {0};
    if (string_equal(invocation->operands[0], "-") && string_equal(invocation->operands[1], "-")) {
        error_at(&error, 0, "the instance and the file cannot both be standard input");
        return complain(&error, EXIT_BAD_INPUT);
    }
    if (!answer_read(invocation->operands[1], workspace_state(invocation->workspace)->instance,
                     &answer, &error))
        return complain(&error, EXIT_BAD_INPUT);
    for (OptionId id = OPTION_CUTS; id <= OPTION_METHOD; id++)
        warn_if_given(invocation, id, "the file is held against the schedules themselves");
    invocation_catch_interrupt(invocation);
    const ExitStatus status = check_answer(invocation, &answer);
    answer_free(&answer);
    return status;
}
