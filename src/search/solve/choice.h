// The branching heuristic: order next the two tasks with the least slack, weighted by their
// failures.
#pragma once

#include "nooverlap/rules/engine.h"

// Owns its array.
typedef struct {
    double *weights;  // by task
    double increment; // added on a failure; it grows, so old failures decay
} Chooser;

Chooser chooser_new(int n);
void chooser_free(Chooser *chooser);
// Notes that the engine has failed after `order` was decided.
void chooser_note_failure(Chooser *chooser, const Engine *engine, Precedence order);
// At a fixpoint, gives the order to try first: that of the starts in `guide`, or with NULL the
// roomier one. False when the ests are a schedule.
bool chooser_pick(const Chooser *chooser, Engine *engine, const Time *guide, Precedence *order);
