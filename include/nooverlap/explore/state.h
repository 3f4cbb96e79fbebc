// A State is all that an analysis depends on: an instance, the settings and the user's decisions.
#pragma once

#include "nooverlap/explore/filter_table.h"
#include "nooverlap/lp/m1.h"
#include "nooverlap/rules/rules.h"

#define PASSES_ALL 1000000

typedef enum { DECISION_WINDOW, DECISION_FIX, DECISION_FORBID, DECISION_ORDER } DecisionKind;

typedef struct {
    DecisionKind kind;
    int task;
    Time value; // the start; the est of a window; the task that comes after, in an order
    Time lct;   // of a window; in a forbid, how many starts after `value` are forbidden too
} Decision;

// Whether it is an order on a branch of the search tree, and so not the user's.
bool decision_is_branch(const Decision *decision);

// The decision that forbids a range of starts, which is not empty, and the range of one.
Decision decision_forbid(int task, Range starts);
Range decision_starts(const Decision *forbid);

typedef struct {
    CutFile *file; // NULL in an empty slot
    bool on;
} CutSlot;

// An instance that commands have changed. Shared between the states that have it.
typedef struct {
    Instance *instance;
    Script commands; // that make it from the one that was read; kept only if it has a lesson
} Edition;

// Borrows an instance that was read, which its workspace keeps to the end. It holds one that was
// edited, and owns the rest. So a state_copy() keeps its instance alive, on any thread and whatever
// is edited or undone meanwhile.
typedef struct {
    const Instance *instance;
    unsigned cuts;
    CutSlot slots[CUT_FILE_SLOTS];
    RuleSet rules;
    Filter filter;
    int passes;
    Method method;
    Horizon horizon;
    VEC(Decision) decisions; // sorted, so that equal states are equal however they were reached
    Edition *edition;        // that `instance` belongs to; NULL for the one that was read
    int example;             // 0 for what was opened; each `new` of the user's begins another
} State;

// Cuts 11 and 12, all rules, one pass of the lp filter, and the instance's horizon.
State state_default(const Instance *instance);
State state_copy(const State *state);
void state_free(State *state);
bool state_equal(const State *a, const State *b);

// The instance, for changing: a copy, unless this state alone has it. What was borrowed from the
// instance before must not be used after.
Instance *state_edit(State *state);
// After state_edit(): notes the command that makes the change again.
void state_record_edit(State *state, const char *command);
// Takes an instance in the place of the state's own.
void state_take_instance(State *state, Instance *instance);
// After a task is removed: drops the decisions that name it, and renumbers the others.
void state_forget_task(State *state, int task);
// Whether the two have the same tasks as stated, whatever is decided about them.
bool state_same_instance(const State *a, const State *b);

// The cuts that are on, borrowed from the state.
Cuts state_cuts(const State *state);
// Whether its filter reads a cut file, which may remove a start that a schedule uses.
bool state_trusts_cut_files(const State *state);

// A task has one window and one fix, so those are found whatever `value` is. A forbid is found
// by any start that it covers. NULL when absent.
const Decision *state_decision(const State *state, DecisionKind kind, int task, Time value);
// A forbidden range is merged with the forbids that it overlaps or touches. Single starts stay
// separate decisions.
void state_decide(State *state, Decision decision);
// Decides many orders at once, as branches of the search tree. The state has none of them yet.
void state_branch(State *state, const PrecedenceList *orders);
// Makes its branches the user's own orders.
void state_adopt_branches(State *state);
// False when there was no such decision. Of a forbidden range, it takes back the one start.
bool state_retract(State *state, DecisionKind kind, int task, Time value);
// Takes these starts out of the task's forbids, splitting a range if need be.
void state_allow(State *state, int task, Range starts);

// The task with the window that the user gave it, if any; the name is borrowed.
Task state_task(const State *state, int task);
// Its starts within that window and the horizon.
Range state_starts(const State *state, int task, Time horizon);
// Step 1 of the pipeline: the domains that windows, horizon and decisions give.
Problem state_problem(const State *state, Time horizon);
// Whether it has a fix, a forbidden start or an order.
bool state_has_decisions(const State *state);
// The same state without its fixes, forbidden starts and orders.
State state_undecided(const State *state);
// Whether the two give the same tasks the same windows and durations.
bool state_same_windows(const State *a, const State *b);
