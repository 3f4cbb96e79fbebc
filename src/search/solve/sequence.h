// A schedule as one order of all tasks that obeys the precedences. Each resource runs its tasks in
// that order, as early as it can. A task may end after it is due: the lateness measures that.
#pragma once

#include "nooverlap/rules/engine.h"

// Owns its arrays. Task n stands for none: it has an end and a tail, both NO_ECT.
typedef struct {
    const Problem *problem;
    Graph neighbours[2]; // predecessors, and successors
    const Graph *uses;   // the resources of each task; a use is an index into its `to`
    Time *release, *due;
    bool has_holes;
    int *order;

    // What sequence_evaluate() finds.
    int *place;     // by task, in `order`
    int *beside[2]; // by use: the task before on that resource, and the one after
    Time *end;
    Time *tail;    // the lateness that follows from starting the task at 0
    Time lateness; // the greatest end - due

    int *last;         // scratch, by resource
    bool *is_moving;   // scratch, by task
    int *moving_tasks; // scratch
} Sequence;

enum { BEFORE, AFTER };

// With no order yet. Tasks are released at their est in the engine, which must outlive this.
Sequence sequence_new(const Engine *engine);
void sequence_free(Sequence *sequence);
// Makes each task due at its declared lct or at `horizon`, whichever is sooner.
void sequence_set_horizon(Sequence *sequence, Time horizon);
// Orders the tasks by the starts of a schedule. The precedences must have no cycle.
void sequence_adopt(Sequence *sequence, const Time *starts);
void sequence_evaluate(Sequence *sequence);

// Moves `task` just past `other`, earlier or later, on a resource that they share, and keeps the
// order of the rest. The sequence is evaluated, before and after. False, with nothing changed, when
// the move would close a cycle.
bool sequence_move(Sequence *sequence, int task, int other, int resource);

// The start and the tail that a task would have with nothing before or after it on `resource`.
Time sequence_start_apart(const Sequence *sequence, int task, int resource);
Time sequence_tail_apart(const Sequence *sequence, int task, int resource);
// The task BEFORE or AFTER another on one of its resources, or n.
int sequence_beside(const Sequence *sequence, int task, int resource, int way);
