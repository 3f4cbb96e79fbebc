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
    Domain
        *by_order; // by task: what precedences took, holes included; NULL unless some were traced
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
    const Verdicts *whole; // by task, from a filter of the whole instance; shared; may be NULL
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
    // These two are NULL unless the analysis seeks whole schedules. Each resource supports them.
    Domain *local;     // but no schedule of the whole instance uses them
    Domain *unchecked; // and it is not known whether one does
} Marks;

// How many starts a schedule of the whole instance is known to use, and how many more it may.
typedef struct {
    int64_t used, unknown;
} UsedCount;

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
    bool done;                           // everything is, but for `whole`
    // Which starts a schedule of the whole instance uses, by task: see analysis_complete().
    bool seeks_whole, whole_is_final;
    const Verdicts *whole; // shared; NULL until something is known
    UsedCount used;
    // Only in the analysis of a supposition: see explore/supposition.h.
    const Problem *decided; // step 1, where `posed` is narrower already; shared
    const Round *earlier;   // the first round of the analysis that it builds on; shared
    IntList chain;          // the deductions that its failure rests on; only these are steps
    int supposed_task;
    Time supposed_start;
} Analysis;

// What to work out besides the rules.
typedef enum {
    WANT_FILTER = 1,
    WANT_SUPPORTS = 2, // to tell missed from supported
    WANT_RELAXED = 4,
    WANT_INTEGER = 8,
    WANT_TRACE = 16,
    WANT_ALL = 31,   // of those above
    WANT_WHOLE = 32, // to tell whole schedules from those of one resource: see analysis_complete()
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

// Goes on from a finished analysis that seeks whole schedules, to find which starts they use within
// a bounded effort. It is a call of its own so that the rest need not wait. The caller releases the
// result.
const Analysis *analysis_complete(const Analysis *done, const AnalysisOptions *options);
// False when a cut file, which may be invalid, could have removed a start.
bool analysis_is_sound(const Analysis *analysis);
// False when a schedule of the only resource is a schedule of the whole problem.
bool problem_is_coupled(const Problem *problem);

// What a pass judges at a time: one resource, or the whole instance. It borrows.
typedef struct {
    int resource; // -1 for the whole instance
    int n;
    const int *tasks;         // NULL for the whole instance
    const Verdicts *verdicts; // of the filter; may be NULL
} FilterScope;

int scope_count(const Analysis *analysis);
FilterScope pass_scope(const Analysis *analysis, int pass, int index);

static inline int scope_task(const FilterScope *scope, int i) {
    return scope->tasks ? scope->tasks[i] : i;
}

// The domains that the windows, the horizon and the user's decisions give.
static inline const Problem *analysis_decided(const Analysis *analysis) {
    return analysis->decided ? analysis->decided : analysis->posed;
}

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
