// nooverlap check-propagator: whether another program's filtering is sound, and as strong as it
// claims.
#include "nooverlap/explore/check_propagator.h"

#include "cli/commands/check_common.h"
#include "cli/commands/subcommands.h"
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/writer.h"

enum { DEFAULT_TRIES = 5000, DEFAULT_TASKS = 7, DEFAULT_LONGEST = 100, DEFAULT_PATIENCE = 5 };

static const char *const STATUSES[] = {[PROPAGATOR_NOT_REFUTED] = "not refuted",
                                       [PROPAGATOR_WEAKER] = "weaker",
                                       [PROPAGATOR_UNSOUND] = "unsound"};

static json_t *json_of_counts(const PropagatorCheck *check, const PropagatorVerdict *verdict) {
    Text rules = {0};
    spell_rules(check->rules, &rules);
    json_t *result =
        json_pack("{ss ss sI sI sI sI sI}", "status", STATUSES[verdict->fault.status], "rules",
                  rules.bytes, "seed", (json_int_t)check->seed, "tried", (json_int_t)verdict->tried,
                  "narrowed", (json_int_t)verdict->narrowed, "failed", (json_int_t)verdict->failed,
                  "lines", (json_int_t)verdict->lines);
    text_free(&rules);
    return result;
}

// A fault in the terms of its own instance. Owns everything in it.
typedef struct {
    Instance *instance;
    Text evidence; // the schedule, or the deduction that was missed
    Text file;
} FaultExhibit;

static void spell_first_deduction(const State *state, Text *out) {
    const Analysis *analysis = analyse(state, &(AnalysisOptions){WANT_TRACE, .threads = 1});
    spell_deduction(reason_at(analysis, 0, 0), out);
    shared_release(analysis);
}

// The file opens on the start, with the panel that says why it is kept or removed.
static void write_file(const State *state, const PropagatorFault *fault, Text *out) {
    Script script = state_script(state);
    char *go = string_format("goto %s %" PRItime, state->instance->tasks.items[fault->task].name,
                             fault->start);
    script_add(&script, go, 0);
    script_add(&script, "view why", 0);
    write_yaml(state->instance, &script, out);
    script_free(&script);
    free(go);
}

static char *describe(const PropagatorCheck *check, const PropagatorFault *fault,
                      const FaultExhibit *exhibit) {
    const char *task = exhibit->instance->tasks.items[fault->task].name;
    Text out = {0};
    if (fault->status == PROPAGATOR_UNSOUND) {
        text_addf(&out, "The program %s %s at %" PRItime ", which a schedule uses: %s.",
                  fault->fails ? "fails, and so removes" : "removes", task, fault->start,
                  exhibit->evidence.bytes);
    } else {
        text_addf(&out, "The program keeps %s at %" PRItime ", which \"rules ", task, fault->start);
        spell_rules(check->rules, &out);
        text_add(&out, "\" removes.");
    }
    return text_take(&out);
}

static FaultExhibit exhibit_new(const PropagatorCheck *check, const PropagatorFault *fault) {
    FaultExhibit exhibit = {.instance =
                                specimen_instance(&fault->specimen, STATUSES[fault->status])};
    State state = state_default(exhibit.instance);
    state.filter = FILTER_NONE;
    state.rules = fault->schedule ? 0 : check->rules;
    if (fault->schedule)
        spell_starts(exhibit.instance, fault->schedule, &exhibit.evidence);
    else
        spell_first_deduction(&state, &exhibit.evidence);
    free(exhibit.instance->description);
    exhibit.instance->description = describe(check, fault, &exhibit);
    write_file(&state, fault, &exhibit.file);
    state_free(&state);
    return exhibit;
}

// A program may end its line with a carriage return, and nothing else in it needs escaping.
static void spell_answer(const char *answer, Text *out) {
    for (; *answer; answer++)
        if (*answer != '\r')
            text_add_bytes(out, *answer == '\t' ? " " : answer, 1);
}

// The verdict is in comments, so that the whole output is an instance file.
static void spell_fault(const PropagatorVerdict *verdict, const FaultExhibit *exhibit, Text *out) {
    const PropagatorFault *fault = &verdict->fault;
    text_addf(out, "# Refuted: the program is %s.\n#   given     %s\n#   answer    ",
              fault->schedule ? "unsound" : "weaker than the rules", fault->given);
    spell_answer(fault->answer, out);
    text_addf(out, "\n#   %s%s at %" PRItime "\n#   %s%s\n",
              fault->schedule ? "removes   " : "keeps     ",
              exhibit->instance->tasks.items[fault->task].name, fault->start,
              fault->schedule ? "schedule  " : "misses    ", exhibit->evidence.bytes);
    if (verdict->second_answer) {
        text_add(out, "# Given that line again, it answered: ");
        spell_answer(verdict->second_answer, out);
        text_add(out, "\n# It may keep state between lines, or write more lines than it reads.\n");
    }
    if (!verdict->minimal)
        text_add(out, "# The check ended before this instance was fully shrunk.\n");
}

static json_t *json_of_fault(const PropagatorVerdict *verdict, const FaultExhibit *exhibit) {
    const PropagatorFault *fault = &verdict->fault;
    return json_pack("{ss ss ss* ss sI so sb ss}", "given", fault->given, "answer", fault->answer,
                     "second_answer", verdict->second_answer, "task",
                     exhibit->instance->tasks.items[fault->task].name, "start",
                     (json_int_t)fault->start, fault->schedule ? "schedule" : "deduction",
                     fault->schedule ? json_of_starts(exhibit->instance, fault->schedule)
                                     : json_string(exhibit->evidence.bytes),
                     "minimal", verdict->minimal, "instance", exhibit->file.bytes);
}

static void print_fault(const Invocation *invocation, const PropagatorCheck *check,
                        const PropagatorVerdict *verdict) {
    FaultExhibit exhibit = exhibit_new(check, &verdict->fault);
    if (option_given(invocation, OPTION_JSON)) {
        json_t *result = json_of_counts(check, verdict);
        json_object_update_new(result, json_of_fault(verdict, &exhibit));
        print_json(result);
    } else {
        Text comments = {0};
        spell_fault(verdict, &exhibit, &comments);
        print_text(invocation, &comments);
        print_data(&exhibit.file);
    }
    text_free(&exhibit.evidence);
    text_free(&exhibit.file);
    instance_free(exhibit.instance);
}

static void spell_survival(const PropagatorCheck *check, const PropagatorVerdict *verdict,
                           Text *out) {
    if (!verdict->tried) {
        text_add(out, "Not tested: the check was stopped before the first instance was done.\n");
        return;
    }
    text_add(out, "Not refuted: the program removed no start that a schedule uses");
    if (check->rules) {
        text_add(out, ",\nand kept none that \"rules ");
        spell_rules(check->rules, out);
        text_add(out, "\" removes");
    }
    text_addf(out, ". That is no proof.\nTried %" PRId64 " random instance%s of ", verdict->tried,
              plural(verdict->tried));
    spell_task_counts(check->sizes, out);
    text_addf(out, ", seed %" PRId64 ": it narrowed %" PRId64 " and failed on %" PRId64 ".\n",
              check->seed, verdict->narrowed, verdict->failed);
    if (verdict->tried < check->tries)
        text_addf(out, "The check was stopped short of %" PRId64 ".\n", check->tries);
    if (!check->rules)
        text_add(out, "Its strength was not tested: name the rules that it claims with --rules.\n");
}

static ExitStatus report(const Invocation *invocation, const PropagatorCheck *check,
                         const PropagatorVerdict *verdict) {
    if (verdict->broke)
        complain(&verdict->error, EXIT_BAD_INPUT);
    if (verdict->fault.status) {
        print_fault(invocation, check, verdict);
        return EXIT_REFUTED;
    }
    if (verdict->broke)
        return EXIT_BAD_INPUT;
    if (option_given(invocation, OPTION_JSON)) {
        print_json(json_of_counts(check, verdict));
    } else {
        Text out = {0};
        spell_survival(check, verdict, &out);
        print_text(invocation, &out);
    }
    return EXIT_ANSWER;
}

static bool read_rules(const Invocation *invocation, RuleSet *rules, Error *error) {
    const char *given = arguments_value(&invocation->arguments, OPTION_RULES);
    Text command = {0};
    text_add(&command, "rules ");
    spell_word(given ? given : "none", &command);
    Workspace *settings = settings_of_option(OPTION_RULES, command.bytes, error);
    text_free(&command);
    if (!settings)
        return false;
    *rules = workspace_state(settings)->rules;
    workspace_free(settings);
    return true;
}

static bool read_options(const Invocation *invocation, PropagatorCheck *check, Error *error) {
    const char *patience = arguments_value(&invocation->arguments, OPTION_ANSWER_TIME);
    if (patience && !parse_seconds(patience, &check->patience))
        return error_at(error, 0, "--answer-time: expected seconds above 0, not '%s'", patience);
    return read_rules(invocation, &check->rules, error) &&
           option_sizes(invocation, &check->sizes, error) &&
           option_integer(invocation, OPTION_SEED, 0, &check->seed, error) &&
           option_integer(invocation, OPTION_TRIES, 1, &check->tries, error);
}

static void show_progress(int64_t tried) {
    progress_show("tried %" PRId64 " random instances", tried);
}

ExitStatus run_check_propagator(Invocation *invocation) {
    PropagatorCheck check = {.sizes = {1, DEFAULT_TASKS, DEFAULT_LONGEST},
                             .seed = 1,
                             .tries = DEFAULT_TRIES,
                             .patience = DEFAULT_PATIENCE,
                             .stop = &invocation->stop,
                             .report = show_progress};
    Error error = {0};
    if (!read_options(invocation, &check, &error))
        return complain(&error, EXIT_BAD_INPUT);
    const char **argv = NEW(const char *, invocation->operand_count + 1);
    for (int k = 0; k < invocation->operand_count; k++)
        argv[k] = invocation->operands[k];
    check.argv = argv;
    invocation_catch_interrupt(invocation);
    PropagatorVerdict verdict = propagator_check(&check);
    const ExitStatus status = report(invocation, &check, &verdict);
    propagator_verdict_free(&verdict);
    free(argv);
    return status;
}
