// The state on which the rules run: two bounds a task, the precedences, and what is left to do.
// rules_propagate() uses it once. A search keeps it, adds decisions and takes them back.
#pragma once

#include "nooverlap/model/graph.h"
#include "nooverlap/rules/agenda.h"
#include "nooverlap/rules/heap.h"
#include "nooverlap/rules/last_tree.h"
#include "nooverlap/rules/sweep.h"
#include "nooverlap/rules/theta_lambda.h"

typedef struct {
    int to, next; // `next` is the same task's previous arc, or -1
} Arc;

// The problem in one direction of time. The mirror's est is -lct, and its arcs are reversed.
typedef struct {
    Time *est;
    int *last_arc; // by task, to its successors; or -1
    VEC(Arc) arcs;
    Heap moved;     // tasks whose new est is not yet propagated to their successors
    bool *is_moved; // by task
} Direction;

typedef struct {
    Time est;
    int task;
    Side side;
} OldBound;

// Scratch for a walk over the precedences: seen[task] == stamp for the tasks it has met.
typedef struct {
    int64_t *seen, stamp;
    int *stack;
} Walk;

// Owns its arrays, and borrows the problem, the trace and the stop.
typedef struct {
    const Problem *problem; // its domains give the holes, and do not change
    RuleSet rules;
    Trace *trace;
    const Stop *stop;
    Answer status; // ANSWER_YES until a failure or a stop

    int64_t work, next_poll, work_limit; // in steps of a few nanoseconds

    int culprit; // the task of the last failure; -1 for a cycle

    Direction sides[2];
    Graph resources_of; // from each task
    SweepPair *sweeps;  // by resource
    bool *loaded;       // by resource: its sweeps hold the current bounds
    Agenda agenda;
    bool undoable;
    VEC(OldBound) trail;

    // Scratch for the rules.
    ThetaTree theta;
    ThetaLambdaTree theta_lambda;
    LastTree last_tree;
    Walk walk;
    int *leaves;  // room for the largest resource
    int *leaf_of; // by task
} Engine;

// A state at a fixpoint, to come back to.
typedef struct {
    int trail, arcs;
} Checkpoint;

// No domain may be empty. `trace` and `stop` may be NULL.
Engine engine_new(const Problem *problem, RuleSet rules, Trace *trace, const Stop *stop);
void engine_free(Engine *engine);
// Runs the precedences and the rules to their fixpoint, and returns the status.
Answer engine_propagate(Engine *engine);
// Narrows `domains`, a copy of the problem's or the same ones, to the bounds.
void engine_narrow(const Engine *engine, Domain *domains);

// Raises an est to at least `value`, and on past any hole. False on a failure.
bool engine_raise(Engine *engine, Side side, int task, Time value);
// Where that est would land. `value` must leave the task room.
Time engine_landing(const Engine *engine, Side side, int task, Time value);
// Adds a precedence, which must close no cycle.
void engine_order(Engine *engine, int before, int after);
// After its owner has changed a task's duration in the problem. The est and the lct stay.
void engine_duration_changed(Engine *engine, int task);
// The windows of a resource as they are now; NULL when `stop` cut their sorting short.
const SweepPair *engine_sweeps(Engine *engine, int resource, const Stop *stop);

Checkpoint engine_checkpoint(Engine *engine);
// Also takes back a failure or a stop.
void engine_undo(Engine *engine, Checkpoint checkpoint);

static inline Time engine_est(const Engine *engine, Side side, int task) {
    return engine->sides[side].est[task];
}

static inline Time engine_lct(const Engine *engine, Side side, int task) {
    return -engine->sides[opposite(side)].est[task];
}

static inline Time engine_ect(const Engine *engine, Side side, int task) {
    return engine_est(engine, side, task) + engine->problem->p[task];
}

static inline Time engine_lst(const Engine *engine, Side side, int task) {
    return engine_lct(engine, side, task) - engine->problem->p[task];
}

// Sets the count of work at which to stop. What a stop or an earlier limit cut short must have been
// undone first.
void engine_allow(Engine *engine, int64_t work_limit);
void engine_poll(Engine *engine);

// Counts work, and now and then asks the stop. False once there is a failure or a stop.
static inline bool engine_spend(Engine *engine, int steps) {
    engine->work += steps;
    if (engine->work >= engine->next_poll)
        engine_poll(engine);
    return engine->status == ANSWER_YES;
}

// The arcs from a task to its successors; NULL after the last.
static inline const Arc *first_arc(const Direction *direction, int task) {
    return direction->last_arc[task] < 0 ? NULL : &direction->arcs.items[direction->last_arc[task]];
}

static inline const Arc *next_arc(const Direction *direction, const Arc *arc) {
    return arc->next < 0 ? NULL : &direction->arcs.items[arc->next];
}
