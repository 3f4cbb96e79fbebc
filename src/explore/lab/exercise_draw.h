// Specimens for exercises: fresh ones, and small changes to one. Each holds its tasks' machines in
// `task`, and has no hole.
#pragma once

#include "nooverlap/explore/specimen.h"

typedef enum {
    DRAW_SHOP,     // on two machines that take the tasks in turn, so that a sheet has one layout
    DRAW_MACHINE,  // on one
    DRAW_OVERFULL, // on one, and often with no schedule
} DrawKind;

typedef struct {
    DrawKind kind;
    int tasks, longest;
    bool ordered; // there may be precedences
} DrawShape;

// The caller frees these.
Unary exercise_draw(Random *random, DrawShape shape);
Unary exercise_vary(Random *random, const Unary *specimen, DrawShape shape);
