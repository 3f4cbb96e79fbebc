// nooverlap bound: the destructive bound.
#include "nooverlap/explore/bound.h"

#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "cli/common/json.h"
#include "nooverlap/explore/spelling.h"

static void print_as_json(const State *state, DestructiveBound bound, double seconds) {
    static const char *const STATUSES[] = {
        [BOUND_PROVED] = "proved", [BOUND_AT_LEAST] = "undecided", [BOUND_NONE] = "infeasible"};
    print_json(json_pack("{so ss so ss ss so}", "bound",
                         bound.status == BOUND_NONE ? json_null() : json_integer(bound.value),
                         "status", STATUSES[bound.status], "at_most",
                         bound.at_most < TIME_INFINITY ? json_integer(bound.at_most) : json_null(),
                         "instance", state->instance->name, "filter", filter_name(state->filter),
                         "seconds", json_of_value(seconds)));
}

static void spell_bound(DestructiveBound bound, Text *out) {
    if (bound.status == BOUND_NONE) {
        text_add(out, "no bound\nIt fails at every horizon, so there is no schedule.\n");
        return;
    }
    text_addf(out, "bound %s%" PRItime "\n", bound.status == BOUND_PROVED ? "" : "at least ",
              bound.value);
    text_addf(out, "It fails at horizon %" PRItime ", so no schedule ends before %" PRItime ".\n",
              bound.value - 1, bound.value);
    if (bound.status == BOUND_AT_LEAST)
        text_addf(out, "A limit left undecided whether it fails at %" PRItime " too.\n",
                  bound.value);
    if (bound.at_most < TIME_INFINITY)
        text_addf(out, "It does not fail at %" PRItime ".\n", bound.at_most);
}

static void print_as_text(const Invocation *invocation, const State *state, DestructiveBound bound,
                          double seconds) {
    Text out = {0};
    text_add_printable(&out, state->instance->name);
    text_add(&out, ": ");
    spell_settings(state, &out);
    text_add(&out, "\n");
    if (state->instance->tasks.count)
        spell_bound(bound, &out);
    else
        text_add(&out, "bound 0\nThere is no task.\n");
    if (state_trusts_cut_files(state))
        text_add(&out, "That holds of schedules only if the cut files are valid: see check-cut.\n");
    text_add(&out, "time ");
    spell_seconds(seconds, &out);
    text_add(&out, "\n");
    print_text(invocation, &out);
}

ExitStatus run_bound(Invocation *invocation) {
    drop_supposition(invocation);
    warn_if_given(invocation, OPTION_HORIZON, "the bound is the least horizon that does not fail");
    warn_if_given(invocation, OPTION_PASSES, "the bound is that of all passes");
    State state = state_copy(workspace_state(invocation->workspace));
    state.passes = PASSES_ALL;
    const AnalysisOptions options = batch_options(invocation);
    invocation_catch_interrupt(invocation);
    const Analysis *troubled = NULL;
    const double began = clock_seconds();
    const DestructiveBound bound = bound_find(&state, &options, &troubled);
    const double seconds = clock_seconds() - began;

    const ExitStatus status = batch_trouble(troubled);
    if (status == EXIT_ANSWER && option_given(invocation, OPTION_JSON))
        print_as_json(&state, bound, seconds);
    else if (status == EXIT_ANSWER)
        print_as_text(invocation, &state, bound, seconds);
    shared_release(troubled);
    cache_free(options.cache);
    state_free(&state);
    return status;
}
