#include "nooverlap/explore/state.h"

#include <string.h>

State state_default(const Instance *instance) {
    return (State){.instance = instance,
                   .cuts = CUT_BIT(11) | CUT_BIT(12),
                   .rules = RULES_ALL,
                   .filter = FILTER_LP,
                   .passes = 1,
                   .method = METHOD_FAST,
                   .horizon = instance->horizon};
}

State state_copy(const State *state) {
    State copy = *state;
    VEC_COPY(copy.decisions, state->decisions);
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (copy.slots[slot].file)
            cut_file_retain(copy.slots[slot].file);
    return copy;
}

void state_free(State *state) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        cut_file_release(state->slots[slot].file);
    VEC_FREE(state->decisions);
    *state = (State){0};
}

// Compares what makes two decisions the same one.
static int compare(const Decision *a, const Decision *b) {
    if (a->kind != b->kind)
        return a->kind < b->kind ? -1 : 1;
    if (a->task != b->task)
        return a->task < b->task ? -1 : 1;
    if (a->kind == DECISION_WINDOW || a->kind == DECISION_FIX)
        return 0;
    return (a->value > b->value) - (a->value < b->value);
}

static bool same_decisions(const State *a, const State *b, int count) {
    for (int k = 0; k < count; k++) {
        const Decision *x = &a->decisions.items[k], *y = &b->decisions.items[k];
        if (compare(x, y) != 0 || x->value != y->value || x->lct != y->lct)
            return false;
    }
    return true;
}

bool state_equal(const State *a, const State *b) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (a->slots[slot].file != b->slots[slot].file || a->slots[slot].on != b->slots[slot].on)
            return false;
    return a->instance == b->instance && a->cuts == b->cuts && a->rules == b->rules &&
           a->filter == b->filter && a->passes == b->passes && a->method == b->method &&
           a->horizon.kind == b->horizon.kind && a->horizon.value == b->horizon.value &&
           a->decisions.count == b->decisions.count && same_decisions(a, b, a->decisions.count);
}

Cuts state_cuts(const State *state) {
    Cuts cuts = {.builtin = state->cuts};
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        cuts.files[slot] = state->slots[slot].on ? state->slots[slot].file : NULL;
    return cuts;
}

// Where the decision is, or would go.
static int position(const State *state, const Decision *decision) {
    int low = 0, high = state->decisions.count;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (compare(&state->decisions.items[middle], decision) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const Decision *state_decision(const State *state, DecisionKind kind, int task, Time value) {
    const Decision wanted = {kind, task, value, 0};
    const int k = position(state, &wanted);
    const bool found = k < state->decisions.count && !compare(&state->decisions.items[k], &wanted);
    return found ? &state->decisions.items[k] : NULL;
}

void state_decide(State *state, Decision decision) {
    state_retract(state, decision.kind, decision.task, decision.value);
    const int k = position(state, &decision), after = state->decisions.count - k;
    VEC_PUSH(state->decisions, decision);
    Decision *place = &state->decisions.items[k];
    memmove(place + 1, place, (size_t)after * sizeof(Decision));
    *place = decision;
}

bool state_retract(State *state, DecisionKind kind, int task, Time value) {
    const Decision *found = state_decision(state, kind, task, value);
    if (!found)
        return false;
    const ptrdiff_t k = found - state->decisions.items;
    state->decisions.count--;
    memmove(&state->decisions.items[k], found + 1,
            (size_t)(state->decisions.count - k) * sizeof(Decision));
    return true;
}

Task state_task(const State *state, int task) {
    Task edited = state->instance->tasks.items[task];
    const Decision *window = state_decision(state, DECISION_WINDOW, task, 0);
    if (window) {
        edited.est = window->value;
        edited.lct = window->lct;
    }
    return edited;
}

Range state_starts(const State *state, int task, Time horizon) {
    const Task edited = state_task(state, task);
    return (Range){edited.est, time_min(edited.lct, horizon) - edited.p};
}

static void impose(Problem *problem, const Decision *decision, Time horizon) {
    Domain *domain = &problem->domains[decision->task];
    switch (decision->kind) {
    case DECISION_WINDOW: // sorted first, so it undoes no other decision
        domain->count = 0;
        domain_add(domain, decision->value,
                   time_min(decision->lct, horizon) - problem->p[decision->task]);
        break;
    case DECISION_FIX:
        domain_keep(domain, decision->value, decision->value);
        break;
    case DECISION_FORBID:
        domain_remove(domain, decision->value, decision->value);
        break;
    case DECISION_ORDER:
        VEC_PUSH(problem->precedences, (Precedence){decision->task, (int)decision->value});
        break;
    }
}

Problem state_problem(const State *state, Time horizon) {
    Problem problem = problem_of(state->instance, horizon);
    VEC_EACH (const Decision, decision, state->decisions)
        impose(&problem, decision, horizon);
    return problem;
}

static int window_count(const State *state) {
    return position(state, &(Decision){.kind = DECISION_FIX, .task = -1});
}

State state_undecided(const State *state) {
    State copy = state_copy(state);
    copy.decisions.count = window_count(state);
    return copy;
}

bool state_same_windows(const State *a, const State *b) {
    return a->instance == b->instance && window_count(a) == window_count(b) &&
           same_decisions(a, b, window_count(a));
}
