// nooverlap worksheet: exercises in which --strong deduces what --weak does not.
#include <string.h>

#include "cli/commands/check_common.h"
#include "cli/commands/subcommands.h"
#include "cli/commands/worksheet_files.h"
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/spelling.h"

enum { USUAL_COUNT = 8 };

// Here one number of tasks is exact, and not the most.
static bool read_sizes(const Invocation *invocation, SpecimenSizes *sizes, Error *error) {
    const SpecimenSizes limits = {HUNT_FEWEST_TASKS, LIMIT_SPECIMEN_TASKS, LIMIT_EXERCISE_DURATION};
    const char *tasks = arguments_value(&invocation->arguments, OPTION_TASKS);
    if (!option_sizes_within(invocation, limits, sizes, error))
        return false;
    if (tasks && !strstr(tasks, ".."))
        sizes->fewest = sizes->most;
    return true;
}

static bool read_request(const Invocation *invocation, WorksheetRequest *request, Error *error) {
    int64_t count = USUAL_COUNT;
    if (!option_integer(invocation, OPTION_SEED, 0, &request->hunt.seed, error) ||
        !option_integer(invocation, OPTION_TRIES, 1, &request->hunt.tries, error) ||
        !option_integer(invocation, OPTION_EXERCISES, 1, &count, error))
        return false;
    if (count > LIMIT_EXERCISES)
        return error_at(error, 0, "--count: a sheet has at most %d exercises", LIMIT_EXERCISES);
    request->count = (int)count;
    return read_sizes(invocation, &request->sizes, error);
}

// Why the sheet has fewer exercises than were asked for, and what to try.
static void spell_shortfall(const WorksheetRequest *request, const Worksheet *sheet, Text *out) {
    const int64_t *outcomes = sheet->outcomes;
    if (sheet->implied) {
        text_add(out, "the weak setting implies the strong one, so there is no such exercise");
        if (!setting_implies(request->hunt.strong, request->hunt.weak))
            text_add(out, "; are the two the wrong way round?");
        return;
    }
    if (stop_requested(request->hunt.stop)) {
        text_add(out, "the search was stopped");
        return;
    }
    text_addf(out, "of %" PRId64 " random instance%s of ", sheet->tried, plural(sheet->tried));
    spell_task_counts(sheet->sizes, out);
    if (outcomes[EXAMINED_FIT])
        text_addf(out, ", %" PRId64 " made an exercise, and more would repeat these",
                  outcomes[EXAMINED_FIT]);
    else if (outcomes[EXAMINED_UNSOUND] && !outcomes[EXAMINED_UNFIT])
        text_add(out, ", the strong setting removed more only where it was unsound");
    else if (outcomes[EXAMINED_UNFIT])
        text_addf(out,
                  ", the strong setting removed more in %" PRId64 ", but none made a fair question",
                  outcomes[EXAMINED_UNFIT]);
    else
        text_add(out, ", the strong setting removed more in none. The weak one may imply it, at "
                      "least at this size");
    text_add(out, ". Try more --tasks or --tries");
}

static json_t *json_of_deductions(const Analysis *analysis) {
    json_t *deductions = json_array();
    for (int round = 0; round < analysis->rounds.count; round++) {
        for (int k = 0; k < analysis->rounds.items[round]->trace.deductions.count; k++) {
            Text line = {0};
            spell_deduction(reason_at(analysis, round, k), &line);
            json_array_append_new(deductions, json_string(text_string(&line)));
            text_free(&line);
        }
    }
    return deductions;
}

static json_t *json_of_item(const HandoutItem *item) {
    static const char *const KINDS[] = {"windows", "starts", "failure"};
    const Exercise *exercise = item->exercise;
    const bool fails = exercise->kind == EXERCISE_FAILURE;
    Text file = {0};
    handout_write_item(item, &file);
    json_t *result =
        json_pack("{ss ss ss sI sb sb ss? sI ss? si so ss so so}", "instance", file.bytes, "kind",
                  KINDS[exercise->kind], "task", task_name(item->strong, exercise->task), "start",
                  (json_int_t)exercise->start, "hole", exercise->hole, "fails", fails, "bound",
                  exercise->hole                 ? NULL
                  : exercise->bound == BOUND_EST ? "est"
                                                 : "lct",
                  "value", (json_int_t)exercise->value, "rule",
                  exercise->rule == RULE_KINDS ? NULL : rule_info(exercise->rule)->name, "set_size",
                  exercise->set, "starts",
                  json_of_domain(fails ? &(Domain){0} : &item->strong->marks.left[exercise->task]),
                  "answer", text_string(&item->answer), "deductions",
                  json_of_deductions(item->strong), "working", json_of_lines(&item->working));
    if (exercise->hole)
        json_object_set_new(result, "value", json_null());
    text_free(&file);
    return result;
}

static void print_as_json(const WorksheetRequest *request, const Worksheet *sheet,
                          const Handout *handout, const Text *shortfall) {
    json_t *exercises = json_array();
    VEC_EACH (const HandoutItem, item, handout->items)
        json_array_append_new(exercises, json_of_item(item));
    const char *status = !shortfall->length ? "found" : handout->items.count ? "fewer" : "none";
    print_json(json_pack("{ss sI sI ss* so}", "status", status, "seed",
                         (json_int_t)request->hunt.seed, "tried", (json_int_t)sheet->tried,
                         "reason", shortfall->bytes, "exercises", exercises));
}

static void warn_of_settings(const Hunt *hunt, const Worksheet *sheet) {
    warn_of_skipped(sheet->outcomes[EXAMINED_SKIPPED], &sheet->error);
    if (sheet->outcomes[EXAMINED_UNSOUND])
        warn("--strong is unsound: it removed a start that a schedule uses in %" PRId64
             " of the random instances, which are left out; `nooverlap hunt` shows one",
             sheet->outcomes[EXAMINED_UNSOUND]);
    State with_weak_rules = *hunt->strong; // borrows
    with_weak_rules.rules = hunt->weak->rules;
    if (!sheet->implied && filter_has(hunt->strong->filter, FILTER_RELAXES) &&
        setting_implies(hunt->weak, &with_weak_rules))
        warn("both settings also run %s; for exercises on the rules alone, add \"filter none\" to "
             "each",
             filter_title(hunt->strong->filter));
}

static ExitStatus report(const Invocation *invocation, const WorksheetRequest *request,
                         const Worksheet *sheet) {
    const int found = sheet->exercises.count;
    if (!found && sheet->outcomes[EXAMINED_SKIPPED] > sheet->tried / 2)
        return complain(&sheet->error, EXIT_BAD_INPUT);
    warn_of_settings(&request->hunt, sheet);
    Text shortfall = {0};
    if (found < request->count) {
        spell_shortfall(request, sheet, &shortfall);
        warn("found %d of %d exercise%s: %s", found, request->count, plural(request->count),
             text_string(&shortfall));
    }
    Handout handout = found ? handout_new(&request->hunt, sheet) : (Handout){0};
    const ExitStatus status = worksheet_write_files(invocation, &handout);
    if (option_given(invocation, OPTION_JSON))
        print_as_json(request, sheet, &handout, &shortfall);
    handout_free(&handout);
    text_free(&shortfall);
    return status;
}

static void show_progress(int64_t tried, int64_t exercises) {
    progress_show("tried %" PRId64 ", exercises %" PRId64, tried, exercises);
}

static ExitStatus set_exercises(Invocation *invocation, const State *weak, const State *strong) {
    WorksheetRequest request = {{weak, strong, option_given(invocation, OPTION_BOUNDS), .seed = 1,
                                 .tries = worksheet_default_tries(weak, strong),
                                 .stop = &invocation->stop, .report = show_progress},
                                .sizes.longest = EXERCISE_USUAL_LONGEST};
    Error error = {0};
    if (!read_request(invocation, &request, &error) ||
        !worksheet_check_files(invocation, &request.hunt, &error))
        return complain(&error, EXIT_BAD_INPUT);
    invocation_catch_interrupt(invocation);
    Worksheet sheet = worksheet_find(&request);
    const ExitStatus status = report(invocation, &request, &sheet);
    worksheet_free(&sheet);
    return status;
}

ExitStatus run_worksheet(Invocation *invocation) {
    return run_between_settings(invocation, "worksheet", set_exercises);
}
