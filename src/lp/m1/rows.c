// The rows of model M1 and its cuts, from Daniel Blévin's report (2017), under its numbers.
#include "lp/m1/rows.h"

#include <assert.h>

#include "lp/m1/file_rows.h"

enum { ROWS_BETWEEN_STOPS = 1024 };

// A walk over the rows of one source, and the row being written.
typedef struct {
    const Unary *unary;
    const Stop *stop;
    RowSource source;
    RowVisitor visitor;
    const Time *near; // see rows_near(); may be NULL
    Run *runs;        // room for n + 2
    int count;
    unsigned rows;
    bool ended;
} RowWalk;

static void add(RowWalk *walk, double coefficient, VariableKind kind, int i, Time first,
                Time last) {
    walk->runs[walk->count++] = (Run){kind, i, first, last, coefficient};
}

static void end_row(RowWalk *walk, Sense sense, double bound) {
    const Row row = {walk->source, NULL, walk->runs, walk->count, sense, .bound = bound};
    walk->ended = walk->ended || !walk->visitor.visit(walk->visitor.context, &row) ||
                  (++walk->rows % ROWS_BETWEEN_STOPS == 0 && stop_requested(walk->stop));
    walk->count = 0;
}

static bool is_wanted(const RowWalk *walk, int i, Time t) {
    const Point *point = walk->visitor.violable_at;
    const Time *at = walk->near;
    return (!point || point_y(point, i, t) > 0) &&
           (!at || (t <= *at && *at < t + walk->unary->p[i]));
}

static Range compulsory_part(const Unary *unary, int i) {
    return (Range){unary_lst(unary, i), unary_ect(unary, i) - 1};
}

// Each of these states the rows of one time step...

static void capacity(RowWalk *walk, Time t) {
    for (int i = 0; i < walk->unary->n; i++)
        add(walk, 1, VARIABLE_X, i, t, t);
    add(walk, -1, VARIABLE_S, -1, t, t);
    end_row(walk, SENSE_AT_MOST, 1);
}

static void one_start_a_step(RowWalk *walk, Time t) {
    for (int i = 0; i < walk->unary->n; i++)
        if (domain_contains(&walk->unary->domains[i], t))
            add(walk, 1, VARIABLE_Y, i, t, t);
    if (walk->count)
        end_row(walk, SENSE_AT_MOST, 1);
}

// ...or of one start of a task...

static void runs_once_started(RowWalk *walk, int i, Time t) {
    for (Time u = t; u < t + walk->unary->p[i] && !walk->ended; u++) {
        add(walk, 1, VARIABLE_Y, i, t, t);
        add(walk, -1, VARIABLE_X, i, u, u);
        end_row(walk, SENSE_AT_MOST, 0);
    }
}

static void no_start_meanwhile(RowWalk *walk, int i, Time t) {
    for (int j = 0; j < walk->unary->n; j++) {
        if (j == i)
            continue;
        add(walk, 1, VARIABLE_Y, i, t, t);
        add(walk, 1, VARIABLE_Y, j, t, t + walk->unary->p[i] - 1);
        end_row(walk, SENSE_AT_MOST, 1);
    }
}

// ...or of one task, which has a start.

static void starts_once(RowWalk *walk, int i) {
    add(walk, 1, VARIABLE_Y, i, unary_est(walk->unary, i), unary_lst(walk->unary, i));
    end_row(walk, SENSE_EQUAL, 1);
}

static void runs_its_duration(RowWalk *walk, int i) {
    add(walk, 1, VARIABLE_X, i, unary_est(walk->unary, i), unary_lct(walk->unary, i) - 1);
    end_row(walk, SENSE_EQUAL, (double)walk->unary->p[i]);
}

static void runs_only_if_started(RowWalk *walk, int i) {
    for (Time t = unary_est(walk->unary, i); t < unary_lct(walk->unary, i) && !walk->ended; t++) {
        add(walk, 1, VARIABLE_X, i, t, t);
        add(walk, -1, VARIABLE_Y, i, t - walk->unary->p[i] + 1, t);
        end_row(walk, SENSE_AT_MOST, 0);
    }
}

static void compulsory_start(RowWalk *walk, int i) {
    const Range part = compulsory_part(walk->unary, i);
    if (part.first <= part.last)
        starts_once(walk, i);
}

static void compulsory_run(RowWalk *walk, int i) {
    const Range part = compulsory_part(walk->unary, i);
    for (Time t = part.first; t <= part.last && !walk->ended; t++) {
        add(walk, 1, VARIABLE_X, i, t, t);
        end_row(walk, SENSE_EQUAL, 1);
    }
}

// A source has one of the three functions.
typedef struct {
    RowSourceInfo info;
    void (*of_step)(RowWalk *walk, Time t);
    void (*of_task)(RowWalk *walk, int i);
    void (*of_start)(RowWalk *walk, int i, Time t);
} Source;

static const Source sources[CUT_LAST + 1] = {
    [1] = {{"one task runs at a time, or s counts the overlap", "sum of x[i,t] over i <= 1 + s[t]"},
           .of_step = capacity},
    [2] = {{"a task starts once", "sum of y[i,t] over t = 1"}, .of_task = starts_once},
    [3] = {{"at most one task starts at a time", "sum of y[i,t] over i <= 1"},
           .of_step = one_start_a_step},
    [4] = {{"a task that has started runs", "y[i,t] <= x[i,u] for u in [t, t+p[i])"},
           .of_start = runs_once_started},
    [11] = {{"a task runs for exactly its duration", "sum of x[i,t] over t = p[i]"},
            .of_task = runs_its_duration},
    [12] = {{"a task runs only if it has started", "x[i,t] <= sum of y[i,u] over (t-p[i], t]"},
            .of_task = runs_only_if_started},
    [13] = {{"no task starts while another runs", "y[i,t] + sum of y[j,u] over [t, t+p[i]) <= 1"},
            .of_start = no_start_meanwhile},
    [14] = {{"a task with a compulsory part starts once", "sum of y[i,t] over [est, lst] = 1"},
            .of_task = compulsory_start},
    [15] = {{"a task runs during its compulsory part", "x[i,t] = 1 for t in [lst, ect)"},
            .of_task = compulsory_run},
};

RowSourceInfo row_source_info(RowSource source) {
    assert(source > 0 && source <= CUT_LAST && sources[source].info.summary);
    return sources[source].info;
}

static void walk_task(RowWalk *walk, const Source *source, int i) {
    if (source->of_task)
        source->of_task(walk, i);
    if (!source->of_start)
        return;
    VEC_EACH (const Range, range, walk->unary->domains[i])
        for (Time t = range->first; t <= range->last && !walk->ended; t++)
            if (is_wanted(walk, i, t))
                source->of_start(walk, i, t);
}

static void walk_source(RowWalk *walk, const Source *source) {
    if (source->of_step) {
        const Range extent = unary_extent(walk->unary);
        for (Time t = extent.first; t <= extent.last && !walk->ended; t++)
            source->of_step(walk, t);
        return;
    }
    for (int i = 0; i < walk->unary->n && !walk->ended; i++)
        if (!domain_is_empty(&walk->unary->domains[i]))
            walk_task(walk, source, i);
        else if (source->of_task == starts_once)
            end_row(walk, SENSE_EQUAL, 1); // 0 = 1: a task with no start makes M1 infeasible
}

static M1Status visit_source(const M1 *m1, RowSource source, const Time *near, RowVisitor visitor,
                             Error *error) {
    if (source >= SOURCE_FILE)
        return file_rows_visit(m1, source, visitor, error);
    RowWalk walk = {m1->unary, m1->stop, source, visitor, near, .runs = NEW(Run, m1->unary->n + 2)};
    walk.ended = stop_requested(m1->stop);
    walk_source(&walk, &sources[source]);
    free(walk.runs);
    return walk.ended ? M1_UNDECIDED : M1_OPTIMAL;
}

M1Status rows_of_source(const M1 *m1, RowSource source, RowVisitor visitor, Error *error) {
    return visit_source(m1, source, NULL, visitor, error);
}

RowSources row_sources(const Cuts *cuts) {
    RowSources on = {{1, 2, 3, 4}, 4};
    for (int cut = CUT_FIRST; cut <= CUT_LAST; cut++)
        if (cuts->builtin & CUT_BIT(cut))
            on.items[on.count++] = cut;
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (cuts->files[slot])
            on.items[on.count++] = SOURCE_FILE + slot;
    return on;
}

static M1Status visit_model(const M1 *m1, const Time *near, RowVisitor visitor, Error *error) {
    const RowSources on = row_sources(&m1->cuts);
    M1Status status = M1_OPTIMAL;
    for (int k = 0; k < on.count && status == M1_OPTIMAL; k++)
        status = visit_source(m1, on.items[k], near, visitor, error);
    return status;
}

M1Status rows_of_model(const M1 *m1, RowVisitor visitor, Error *error) {
    return visit_model(m1, NULL, visitor, error);
}

M1Status rows_near(const M1 *m1, Time t, RowVisitor visitor, Error *error) {
    return visit_model(m1, &t, visitor, error);
}

static bool count_row(void *count, const Row *row) {
    (void)row;
    ++*(int64_t *)count;
    return true;
}

// NOLINTNEXTLINE(readability-non-const-parameter): the visitor writes through it
RowVisitor rows_counter(int64_t *count) {
    return (RowVisitor){count_row, .context = count};
}

// A source that has rows for each start has as many for one start of a task as for any other.
int64_t rows_count_builtin(const Unary *unary, RowSource source) {
    int64_t total = 0, seen = 0;
    RowWalk walk = {.unary = unary, .source = source, .visitor = rows_counter(&seen)};
    walk.runs = NEW(Run, unary->n + 2);
    if (!sources[source].of_start)
        walk_source(&walk, &sources[source]);
    for (int i = 0; sources[source].of_start && i < unary->n; i++) {
        if (!domain_is_empty(&unary->domains[i]))
            sources[source].of_start(&walk, i, unary_est(unary, i));
        total += seen * domain_size(&unary->domains[i]);
        seen = 0;
    }
    free(walk.runs);
    return total + seen;
}
