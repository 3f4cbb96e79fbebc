// From a fixed start on la01 to the new zLP and grids of its machine, and to every verdict.
#include <math.h>
#include <stdio.h>

#include "bench/measure.h"
#include "nooverlap/explore/analysis.h"
#include "nooverlap/explore/command.h"
#include "nooverlap/io/reader.h"
#include "nooverlap/model/random.h"

enum { FIXES = 45, FIXES_WITH_OTHER_CUTS = 15, SECONDS_A_FIX = 3 };

// Fixes a random task of the resource at a random one of the starts that the rules leave it.
static double time_a_fix(const Analysis *opening, int resource, unsigned wants, Random *random) {
    const Problem *problem = analysis_modelled(opening);
    const IntList *tasks = &problem->resources.items[resource];
    const int task = tasks->items[random_between(random, 0, tasks->count - 1)];
    const Domain *domain = &problem->domains[task];
    const Time start = random_between(random, (int)domain_est(domain), (int)domain_lst(domain));
    State state = state_copy(&opening->state);
    state_decide(&state, (Decision){DECISION_FIX, task, start, 0});

    const double began = clock_seconds();
    const Stop stop = {.deadline = began + SECONDS_A_FIX};
    shared_release(
        analyse(&state, &(AnalysisOptions){.wants = wants, .resource = resource, .stop = &stop}));
    state_free(&state);
    return clock_seconds() - began;
}

typedef struct {
    int cut_class;
    unsigned wants;
} Trial;

static void time_fixes(const void *context) {
    const Trial *trial = context;
    Error error = {0};
    Workspace *workspace = workspace_new(instance_open("la01", NULL, &error));
    char *command = string_format("cuts %s", CUT_CLASS_NAMES[trial->cut_class]);
    if (!command_run(workspace, command, FROM_USER, &error))
        fatal(error.cause);
    const Analysis *opening = analyse(workspace_state(workspace), &(AnalysisOptions){0});
    const int count = trial->cut_class ? FIXES_WITH_OTHER_CUTS : FIXES;
    Random random = {1};
    double seconds[FIXES];
    for (int k = 0; k < count; k++)
        seconds[k] =
            time_a_fix(opening, k % opening->posed->resources.count, trial->wants, &random);
    const double median = median_of(seconds, count);
    printf("{\"median\": %f, \"worst\": %f}\n", median, seconds[count - 1]);
    shared_release(opening);
    workspace_free(workspace);
    free(command);
}

// Adds a trial's figures to a row, and gives its median.
static double add_trial(Trial trial, Text *row, double *megabytes) {
    Measure fixes = measure_call(2 * FIXES * SECONDS_A_FIX, time_fixes, &trial);
    const double median = answer_of(&fixes, "median"), worst = answer_of(&fixes, "worst");
    text_addf(row, "median %s, worst %s%s", duration_of(median).text,
              worst >= SECONDS_A_FIX ? "stopped at " : "", duration_of(worst).text);
    *megabytes = fmax(*megabytes, fixes.megabytes);
    measure_free(&fixes);
    return median;
}

int main(void) {
    for (int k = 0; k < CUT_CLASSES; k++) {
        const double target = k ? 2 : 0.1;
        double megabytes = 0;
        Text row = {0};
        add_trial((Trial){k, WANT_RELAXED}, &row, &megabytes);
        text_add(&row, "; with every verdict, ");
        const double median = add_trial((Trial){k, WANT_RELAXED | WANT_FILTER}, &row, &megabytes);
        print_row(median <= target, "fix a start, la01, cuts %s | %s | %.0f MB | median %s",
                  CUT_CLASS_NAMES[k], text_string(&row), megabytes, duration_of(target).text);
        text_free(&row);
    }
    return 0;
}
