// One path down a search tree, with the domains at each of its nodes, so that a child goes on from
// its parent's fixpoint. It owns all that it holds.
#pragma once

#include "nooverlap/explore/search_tree.h"

typedef struct Descent Descent;

// What the pipeline made of a node.
typedef struct {
    Answer holds;       // ANSWER_NO is a failure, and ANSWER_UNDECIDED a stop or an error
    bool left_open;     // a limit kept the filter from judging every start
    const Error *error; // of a broken cut file, or NULL; it lasts as long as the descent
} Arrival;

// For the problem of `root`, with the rules and filter of `setting`. It borrows `stop`.
Descent *descent_new(const SearchTree *root, const State *setting, const Stop *stop);
void descent_free(Descent *descent);

// Goes to the root. It is the first move.
Arrival descent_begin(Descent *descent);
// Goes to a child of the node at `depth` on the path, which held. The order must close no cycle.
Arrival descent_enter(Descent *descent, int depth, Precedence order);

// Of the node last reached, which held. The ests last until the next move.
const Time *descent_ests(Descent *descent);
const Problem *descent_problem(const Descent *descent);
// Whether a filter runs at its nodes, and not the rules alone.
bool descent_filters(const Descent *descent);
