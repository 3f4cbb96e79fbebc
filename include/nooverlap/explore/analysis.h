// The pipeline: windows and decisions, the rules to their fixpoint, then passes of the filter.
// An Analysis depends on its State alone. It is shared and immutable: see model/shared.h.
#pragma once

#include "nooverlap/explore/horizon.h"
#include "nooverlap/model/shared.h"
#include "nooverlap/model/verdicts.h"

// One run of the rules. Shared.
typedef struct {
    Problem problem; // what they left; on a failure, what they had left just before it
    Answer outcome;
    Trace trace;
    bool traced;
} Round;

// What one pass has proved of one resource so far. Both are shared, and NULL until it has begun.
typedef struct {
    const Verdicts *filter;
    const Verdicts *supports; // which starts a schedule uses
} Judgement;

// Pass k judges the domains of round k. With no filter it only finds the supports.
typedef struct {
    Judgement *resources;
    bool finished;
} Pass;

// What became of each task's starts. Owns its arrays, of one domain a task.
typedef struct {
    int n;
    Domain *left;     // still there, or there until the failure
    Domain *filtered; // removed by the filter
    Domain *open;     // left, and undecided by the filter
    Domain *missed;   // left, though no schedule of a resource uses them
    Domain *unsure;   // left, and not known to be used or missed
    bool failed;
    int64_t db, dr, undecided; // 0 after a failure
} Marks;

typedef enum { FAILURE_NONE, FAILURE_DECISIONS, FAILURE_RULES, FAILURE_FILTER } Failure;

typedef struct {
    State state;
    ResolvedHorizon horizon;
    const Problem *posed;      // step 1; shared
    VEC(const Round *) rounds; // at least one
    VEC(Pass) passes;
    Marks marks;
    Failure failure;
    int64_t exact; // dr after one pass of the exact filter; -1 when it is not known
    int resource;  // whose M1 is solved
    const M1Solution *relaxed, *integer; // shared; NULL until solved, or when not asked for
    M1Status trouble;                    // M1_REFUSED or M1_BROKEN when the filter met either
    Error error;                         // and why
    bool filtered;                       // the domains are final
    bool done;                           // everything is
} Analysis;

// What to work out besides the rules.
typedef enum {
    WANT_FILTER = 1,
    WANT_SUPPORTS = 2, // to tell missed from supported
    WANT_RELAXED = 4,
    WANT_INTEGER = 8,
    WANT_TRACE = 16,
    WANT_ALL = 31,
} Want;

typedef struct {
    unsigned wants;
    int resource;     // the one on screen: judged first, and the one whose M1 is solved
    Cache *cache;     // may be NULL
    int threads;      // 0 for one a core. The result does not depend on it
    const Stop *stop; // what it leaves open is undecided; may be NULL
    // Given each snapshot on the way, from any thread, one at a time. It retains what it keeps.
    void (*publish)(void *context, const Analysis *so_far);
    void *context;
} AnalysisOptions;

// The caller releases the result.
const Analysis *analyse(const State *state, const AnalysisOptions *options);
// The same with the settings of `state` on another problem, which it takes.
const Analysis *analyse_problem(const State *state, Problem problem, ResolvedHorizon horizon,
                                const AnalysisOptions *options);

// The domains of the M1 that is shown: after the rules or, when those fail, before them.
const Problem *analysis_modelled(const Analysis *analysis);
// A resource as M1 takes it: with its orders when a cut file, which may read them, is loaded.
Unary state_unary(const State *state, const Problem *problem, int resource);
// The same on the domains of the M1 that is shown; one with no task past the last resource. The
// caller frees it.
Unary analysis_unary(const Analysis *analysis, int resource);
// The state's relaxed M1 on `unary`, borrowing from both.
M1 state_m1(const State *state, const Unary *unary, const Stop *stop);
// The share of its work that an unfinished analysis has done, from 0 to 100.
int analysis_percent(const Analysis *analysis);

// For the pipeline itself: a shared snapshot of an analysis under way, with its marks worked out.
const Analysis *analysis_snapshot(const Analysis *working);
// Releases what an Analysis holds.
void analysis_clear(void *value);
