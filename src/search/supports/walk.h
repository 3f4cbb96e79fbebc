// A random walk over feasible orders.
#pragma once

#include "nooverlap/model/random.h"
#include "search/supports/machine.h"
#include "search/supports/singles.h"

// A feasible order, which changes by moving one task at a time. It borrows its machine.
typedef struct {
    Machine *machine;
    int *order, *place;
    Time *end;       // end[k]: the earliest end of the first k tasks
    Time *start;     // start[k]: the latest start of all but the first k
    int *linked;     // linked[j] == i + 1 when a precedence joins j and i
    Range *gaps;     // scratch, by place
    Singles singles; // while it has bits, single starts go there instead
    Random random;
} OrderWalk;

OrderWalk order_walk_new(Machine *machine);
void order_walk_free(OrderWalk *walk);
// Starts from the order that has been written to walk->order.
void order_walk_start(OrderWalk *walk);
// Moves to `kept` the open starts that task i can take while the others keep their order, and
// counts the gaps that held any. With `move`, i then goes to a random one of its gaps.
int order_walk_visit(OrderWalk *walk, int i, Domain *open, Domain *kept, bool move);
