// One resource as a rule sees it: its windows in one direction of time, sorted four ways.
#pragma once

#include "nooverlap/model/problem.h"
#include "nooverlap/model/stop.h"

// Mirroring turns t into -t, so that a window [est, lct) becomes [-lct, -est).
typedef enum { FORWARD, MIRRORED } Side;

static inline Side opposite(Side side) {
    return side == FORWARD ? MIRRORED : FORWARD;
}

typedef struct {
    Time est, lct, p;
    int task; // in the Problem
    int leaf; // its place in order of est
} Slot;

static inline Time slot_ect(const Slot *slot) {
    return slot->est + slot->p;
}

static inline Time slot_lst(const Slot *slot) {
    return slot->lct - slot->p;
}

// The windows are a copy, which stays as it is while a rule moves the real bounds.
typedef struct {
    int n, resource;
    int depth; // of its trees
    Side side;
    Slot *slots;
    int *by_est, *by_ect;                 // rising; indices into `slots`
    const int *by_lct_down, *by_lst_down; // falling: the same two lists of the mirror image
} Sweep;

// Both directions of one resource. Owns its arrays.
typedef struct {
    Sweep sides[2];
} SweepPair;

SweepPair sweep_pair_new(const Problem *problem, int resource);
void sweep_pair_free(SweepPair *pair);
// Reads the windows from each direction's est, by task. Sorting is linear when few have moved.
// `scratch` has room for the resource's tasks. False when `stop`, which may be NULL, came first.
bool sweep_pair_load(SweepPair *pair, const Time *est, const Time *mirrored_est, int *scratch,
                     const Stop *stop);

static inline const Slot *sweep_leaf(const Sweep *sweep, int leaf) {
    return &sweep->slots[sweep->by_est[leaf]];
}

// The task with the k-th greatest ect, lct or lst, from 0.
static inline const Slot *sweep_latest_ect(const Sweep *sweep, int k) {
    return &sweep->slots[sweep->by_ect[sweep->n - 1 - k]];
}

static inline const Slot *sweep_latest_lct(const Sweep *sweep, int k) {
    return &sweep->slots[sweep->by_lct_down[k]];
}

static inline const Slot *sweep_latest_lst(const Sweep *sweep, int k) {
    return &sweep->slots[sweep->by_lst_down[k]];
}
