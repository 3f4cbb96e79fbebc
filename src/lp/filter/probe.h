// Decides by column generation whether a forced start leaves a point with z = 0.
#pragma once

#include "lp/filter/probe_master.h"

// Borrows its grid and owns the rest. Use it on one thread only. It guards its own GLPK calls.
typedef struct {
    const ProbeGrid *grid;
    Pricer pricer;
    Master master;
    Domain *starts;             // scratch
    bool stale;                 // the master must be rebuilt
    VEC(double) prices, centre; // by master row: current duals, and the stability centre
    double demand;              // the dual objective at `prices`, without the two paths
} Prober;

Prober prober_new(const ProbeGrid *grid);
void prober_free(Prober *prober);

// Chooses whether task j is to be placed. At first none is; the forced task never may be.
void prober_want(Prober *prober, int j, bool wanted);

// ANSWER_UNDECIDED when stopped, when GLPK fails, and when z is too near the tolerance to tell.
// With `thorough`, a rejection continues to optimal duals. With cut 13, all tasks must be wanted.
// After ANSWER_NO, pricer.start_weight holds the weights that prove it.
Answer prober_probe(Prober *prober, ForcedSpan block, bool thorough);
// After ANSWER_YES: all the starts of task i that the same point keeps.
Range prober_kept(const Prober *prober, int i);
// After ANSWER_NO: other starts of task i that the same weights reject. The caller frees them.
Domain prober_rejected(Prober *prober, int i);
