// Which two tasks to order next: those with the least room, among those that have often failed.
#pragma once

#include "nooverlap/rules/engine.h"

// Owns its array.
typedef struct {
    double *weights; // by task
    double blame;    // what a failure adds; it grows, so that old failures fade
} Chooser;

Chooser chooser_new(int n);
void chooser_free(Chooser *chooser);
// Notes that the engine has failed after `order` was decided.
void chooser_blame(Chooser *chooser, const Engine *engine, Precedence order);
// At a fixpoint, gives the order to try first: that of the starts in `guide`, or with NULL the
// roomier one. False when the ests are a schedule.
bool chooser_pick(const Chooser *chooser, Engine *engine, const Time *guide, Precedence *order);
