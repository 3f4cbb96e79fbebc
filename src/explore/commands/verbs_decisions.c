// Commands that decide something about a task. One that leaves no schedule is no error: the
// analysis fails, and says why.
#include <string.h>

#include "nooverlap/explore/verbs.h"

// Reads the first two arguments: a task, then a time or, for an order, another task.
static bool read_decision(const Call *call, DecisionKind kind, Decision *decision) {
    const Instance *instance = call->state->instance;
    *decision = (Decision){kind, parse_task(instance, call->words[0], call->error), 0, 0};
    if (decision->task < 0 || call->count < 2)
        return decision->task >= 0;
    if (kind != DECISION_ORDER)
        return parse_time(call->words[1], &decision->value, call->error);
    decision->value = parse_task(instance, call->words[1], call->error);
    if (decision->value == decision->task)
        return error_at(call->error, 0, "an order needs two different tasks");
    return decision->value >= 0;
}

static bool decide(const Call *call, DecisionKind kind) {
    Decision decision;
    if (!read_decision(call, kind, &decision))
        return false;
    state_decide(call->state, decision);
    return true;
}

static bool retract(const Call *call, DecisionKind kind) {
    Decision decision;
    if (!read_decision(call, kind, &decision))
        return false;
    state_retract(call->state, kind, decision.task, decision.value);
    return true;
}

bool verb_fix(Call *call) {
    return decide(call, DECISION_FIX);
}

bool verb_unfix(Call *call) {
    return retract(call, DECISION_FIX);
}

// Reads "7" or "5..9".
static bool parse_starts(const char *word, Range *starts, Error *error) {
    const char *dots = strstr(word, "..");
    if (dots ? dots == word || !dots[2] || dots[2] == '.' : *word && strpbrk(word + 1, "-:,"))
        return error_at(error, 0, "'%s' is not a start, or a range such as 5..9", word);
    char *first = dots ? string_format("%.*s", (int)(dots - word), word) : string_copy(word);
    const bool read = parse_time(first, &starts->first, error) &&
                      parse_time(dots ? dots + 2 : word, &starts->last, error);
    free(first);
    if (read && starts->first > starts->last)
        return error_at(error, 0, "the range %s is empty; did you mean %" PRItime "..%" PRItime "?",
                        word, starts->last, starts->first);
    return read;
}

static bool read_starts(const Call *call, int *task, Range *starts) {
    *task = parse_task(call->state->instance, call->words[0], call->error);
    return *task >= 0 && parse_starts(call->words[1], starts, call->error);
}

bool verb_forbid(Call *call) {
    int task;
    Range starts = {0};
    if (!read_starts(call, &task, &starts))
        return false;
    state_decide(call->state, decision_forbid(task, starts));
    return true;
}

bool verb_allow(Call *call) {
    int task;
    Range starts = {0};
    if (!read_starts(call, &task, &starts))
        return false;
    state_allow(call->state, task, starts);
    return true;
}

bool verb_order(Call *call) {
    return decide(call, DECISION_ORDER);
}

bool verb_unorder(Call *call) {
    return retract(call, DECISION_ORDER);
}

bool verb_window(Call *call) {
    Decision window;
    if (!read_decision(call, DECISION_WINDOW, &window) ||
        !parse_time(call->words[2], &window.lct, call->error))
        return false;
    const Task *declared = &call->state->instance->tasks.items[window.task];
    if (declared->est == window.value && declared->lct == window.lct)
        state_retract(call->state, DECISION_WINDOW, window.task, 0);
    else
        state_decide(call->state, window);
    return true;
}

bool verb_clear(Call *call) {
    call->state->decisions.count = 0;
    return true;
}

// Tasks that the user made from nothing stay, since the opening state has nothing of them.
bool verb_reset(Call *call) {
    const State *opening = &call->workspace->opening;
    State reset = state_copy(opening);
    if (call->origin == FROM_USER &&
        (opening->example != call->state->example || !opening->instance->tasks.count)) {
        const State made = *call->state;
        call->state->edition = reset.edition;
        reset.instance = made.instance;
        reset.edition = made.edition;
        reset.example = made.example;
        reset.horizon = made.instance->horizon;
        reset.decisions.count = 0;
    }
    state_free(call->state);
    *call->state = reset;
    return true;
}
