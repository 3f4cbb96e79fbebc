#include "nooverlap/explore/state.h"

#include <string.h>

#include "nooverlap/model/instance_edit.h"
#include "nooverlap/model/shared.h"

enum { BRANCH = 1 }; // in the `lct` of an order, which has no other use for it

bool decision_is_branch(const Decision *decision) {
    return decision->kind == DECISION_ORDER && decision->lct == BRANCH;
}

Decision decision_forbid(int task, Range starts) {
    return (Decision){DECISION_FORBID, task, starts.first, starts.last - starts.first};
}

Range decision_starts(const Decision *forbid) {
    return (Range){forbid->value, forbid->value + forbid->lct};
}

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
    shared_retain(copy.edition);
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (copy.slots[slot].file)
            cut_file_retain(copy.slots[slot].file);
    return copy;
}

void state_free(State *state) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        cut_file_release(state->slots[slot].file);
    VEC_FREE(state->decisions);
    shared_release(state->edition);
    *state = (State){0};
}

static void clear_edition(void *value) {
    Edition *edition = value;
    instance_free(edition->instance);
    script_free(&edition->commands);
}

void state_take_instance(State *state, Instance *instance) {
    shared_release(state->edition);
    state->edition = shared_new(sizeof(Edition), clear_edition);
    state->instance = state->edition->instance = instance;
}

Instance *state_edit(State *state) {
    if (state->edition && shared_is_sole(state->edition))
        return state->edition->instance;
    Script commands = {0};
    for (int k = 0; state->edition && k < state->edition->commands.count; k++)
        script_add(&commands, state->edition->commands.items[k].text, 0);
    state_take_instance(state, instance_copy(state->instance));
    state->edition->commands = commands;
    Instance *copy = state->edition->instance;
    if (copy->bundled && !copy->lesson.count) { // what is said and published of it may not hold now
        free(copy->description);
        copy->description = string_format("Edited from %s.", copy->name);
    }
    copy->bundled = false;
    return copy;
}

void state_record_edit(State *state, const char *command) {
    if (state->instance->lesson.count)
        script_add(&state->edition->commands, command, 0);
}

void state_forget_task(State *state, int task) {
    int kept = 0;
    for (int k = 0; k < state->decisions.count; k++) {
        Decision decision = state->decisions.items[k];
        const bool orders = decision.kind == DECISION_ORDER;
        if (decision.task == task || (orders && decision.value == task))
            continue;
        decision.task -= decision.task > task;
        decision.value -= orders && decision.value > task;
        state->decisions.items[kept++] = decision;
    }
    state->decisions.count = kept;
}

bool state_same_instance(const State *a, const State *b) {
    if (a->instance == b->instance)
        return true;
    return a->instance && b->instance && (a->edition || b->edition) && a->example == b->example &&
           instance_same_work(a->instance, b->instance);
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

// Whether there is a k-th decision, and it forbids the task one of these starts.
static bool forbids_any(const State *state, int k, int task, Range starts) {
    if (k < 0 || k >= state->decisions.count)
        return false;
    const Decision *decision = &state->decisions.items[k];
    return decision->kind == DECISION_FORBID && decision->task == task &&
           decision->value <= starts.last && decision_starts(decision).last >= starts.first;
}

// Reads the k-th decision and moves past it. Consecutive forbidden starts are read as one range.
static Decision next_merged(const State *state, int *k) {
    Decision merged = state->decisions.items[(*k)++];
    while (merged.kind == DECISION_FORBID &&
           forbids_any(state, *k, merged.task,
                       (Range){merged.value, decision_starts(&merged).last + 1}))
        merged.lct += state->decisions.items[(*k)++].lct + 1;
    return merged;
}

// Compares the first decisions of each state.
static bool same_decisions(const State *a, int count_a, const State *b, int count_b) {
    int i = 0, j = 0;
    while (i < count_a && j < count_b) {
        const Decision x = next_merged(a, &i), y = next_merged(b, &j);
        if (compare(&x, &y) != 0 || x.value != y.value || x.lct != y.lct)
            return false;
    }
    return i == count_a && j == count_b;
}

bool state_equal(const State *a, const State *b) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (a->slots[slot].file != b->slots[slot].file || a->slots[slot].on != b->slots[slot].on)
            return false;
    return a->cuts == b->cuts && a->rules == b->rules && a->filter == b->filter &&
           a->passes == b->passes && a->method == b->method && a->horizon.kind == b->horizon.kind &&
           a->horizon.value == b->horizon.value &&
           same_decisions(a, a->decisions.count, b, b->decisions.count) &&
           state_same_instance(a, b);
}

Cuts state_cuts(const State *state) {
    Cuts cuts = {.builtin = state->cuts};
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        cuts.files[slot] = state->slots[slot].on ? state->slots[slot].file : NULL;
    return cuts;
}

bool state_trusts_cut_files(const State *state) {
    const Cuts cuts = state_cuts(state);
    return cuts_have_files(&cuts) && filter_has(state->filter, FILTER_SOLVES_M1);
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

// Where the forbid that covers t is, or else where one would go.
static int forbid_position(const State *state, int task, Time t) {
    const int k = position(state, &(Decision){DECISION_FORBID, task, t, 0});
    return k - forbids_any(state, k - 1, task, (Range){t, t});
}

const Decision *state_decision(const State *state, DecisionKind kind, int task, Time value) {
    const Decision wanted = {kind, task, value, 0};
    const int k = position(state, &wanted);
    if (k < state->decisions.count && !compare(&state->decisions.items[k], &wanted))
        return &state->decisions.items[k];
    const bool covered =
        kind == DECISION_FORBID && forbids_any(state, k - 1, task, (Range){value, value});
    return covered ? &state->decisions.items[k - 1] : NULL;
}

static void insert(State *state, Decision decision) {
    const int k = position(state, &decision), after = state->decisions.count - k;
    VEC_PUSH(state->decisions, decision);
    Decision *place = &state->decisions.items[k];
    memmove(place + 1, place, (size_t)after * sizeof(Decision));
    *place = decision;
}

// Removes the decisions from `first` up to, but without, `end`.
static void erase(State *state, int first, int end) {
    Decision *items = state->decisions.items;
    memmove(items + first, items + end, (size_t)(state->decisions.count - end) * sizeof *items);
    state->decisions.count -= end - first;
}

void state_allow(State *state, int task, Range starts) {
    const int first = forbid_position(state, task, starts.first);
    int end = first;
    while (forbids_any(state, end, task, starts))
        end++;
    if (end == first)
        return;
    const Range cut = {state->decisions.items[first].value,
                       decision_starts(&state->decisions.items[end - 1]).last};
    erase(state, first, end);
    if (cut.first < starts.first)
        insert(state, decision_forbid(task, (Range){cut.first, starts.first - 1}));
    if (cut.last > starts.last)
        insert(state, decision_forbid(task, (Range){starts.last + 1, cut.last}));
}

// Whether a range of several starts covers t.
static bool is_in_range(const State *state, int task, Time t) {
    const Decision *forbid = state_decision(state, DECISION_FORBID, task, t);
    return forbid && forbid->lct > 0;
}

// Single starts are not merged with each other, so that a conflict can name just one of them.
static void forbid(State *state, int task, Range starts) {
    const bool merging = starts.first < starts.last || is_in_range(state, task, starts.first - 1) ||
                         is_in_range(state, task, starts.first) ||
                         is_in_range(state, task, starts.first + 1);
    const Decision *next;
    while (merging && (next = state_decision(state, DECISION_FORBID, task, starts.first - 1)))
        starts.first = next->value;
    while (merging && (next = state_decision(state, DECISION_FORBID, task, starts.last + 1)))
        starts.last = decision_starts(next).last;
    state_allow(state, task, starts);
    insert(state, decision_forbid(task, starts));
}

void state_decide(State *state, Decision decision) {
    if (decision.kind == DECISION_FORBID) {
        forbid(state, decision.task, decision_starts(&decision));
        return;
    }
    state_retract(state, decision.kind, decision.task, decision.value);
    insert(state, decision);
}

static int compare_for_sorting(const void *a, const void *b) {
    return compare(a, b);
}

void state_branch(State *state, const PrecedenceList *orders) {
    VEC_EACH (const Precedence, order, *orders)
        VEC_PUSH(state->decisions, (Decision){DECISION_ORDER, order->before, order->after, BRANCH});
    if (orders->count)
        qsort(state->decisions.items, (size_t)state->decisions.count, sizeof(Decision),
              compare_for_sorting);
}

void state_adopt_branches(State *state) {
    VEC_EACH (Decision, decision, state->decisions)
        if (decision_is_branch(decision))
            decision->lct = 0;
}

bool state_retract(State *state, DecisionKind kind, int task, Time value) {
    const Decision *found = state_decision(state, kind, task, value);
    if (!found)
        return false;
    const int k = (int)(found - state->decisions.items);
    if (kind == DECISION_FORBID)
        state_allow(state, task, (Range){value, value});
    else
        erase(state, k, k + 1);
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
        domain_remove(domain, decision->value, decision_starts(decision).last);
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

bool state_has_decisions(const State *state) {
    return window_count(state) < state->decisions.count;
}

State state_undecided(const State *state) {
    State copy = state_copy(state);
    copy.decisions.count = window_count(state);
    return copy;
}

bool state_same_windows(const State *a, const State *b) {
    return state_same_instance(a, b) && same_decisions(a, window_count(a), b, window_count(b));
}
