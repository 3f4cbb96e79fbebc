#include "nooverlap/explore/table.h"

static const Analysis *analyse_at(const State *state, ResolvedHorizon horizon, unsigned wants,
                                  AnalysisOptions options) {
    options.wants = wants;
    return analyse_problem(state, state_problem(state, horizon.value), horizon, &options);
}

static Size size_of(const Analysis *analysis, const Analysis **troubled) {
    const Marks *marks = &analysis->marks;
    if (analysis->trouble && !*troubled)
        *troubled = shared_retain(analysis);
    return (Size){marks->db, marks->dr, marks->undecided};
}

Size size_left(const State *state, ResolvedHorizon horizon, const AnalysisOptions *options,
               const Analysis **troubled) {
    const Analysis *analysis = analyse_at(state, horizon, WANT_FILTER, *options);
    const Size size = size_of(analysis, troubled);
    shared_release(analysis);
    return size;
}

// The horizon stands in for a missing lct, and caps no other.
static int64_t declared_starts(const State *state, Time horizon) {
    int64_t count = 0;
    for (int i = 0; i < state->instance->tasks.count; i++) {
        const Task task = state_task(state, i);
        const Time lct = task.lct < NO_DEADLINE ? task.lct : horizon;
        count_add(&count, time_max(0, lct - task.p - task.est + 1));
    }
    return count;
}

static Size size_with(CutTable *table, State state, RuleSet rules, Filter filter,
                      const AnalysisOptions *options) {
    state.rules = rules;
    state.filter = filter;
    return size_left(&state, table->horizon, options, &table->troubled);
}

CutTable cut_table_new(const State *state, bool at_its_horizon, const AnalysisOptions *options) {
    CutTable table = {.state = state_copy(state)};
    table.state.rules = 0;
    table.state.filter = FILTER_LP;
    table.state.passes = 1;
    table.state.horizon = (Horizon){.kind = HORIZON_OPT};
    table.optimum = horizon_resolve(&table.state, options->cache, options->stop);
    table.horizon =
        at_its_horizon ? horizon_resolve(state, options->cache, options->stop) : table.optimum;
    table.state.horizon = (Horizon){HORIZON_NUMBER, table.horizon.value};
    table.declared = declared_starts(state, table.horizon.value);
    table.rules = size_with(&table, table.state, RULES_ALL, FILTER_NONE, options);
    table.exact = size_with(&table, table.state, 0, FILTER_EXACT, options);
    return table;
}

// The literal method is the reference, so it takes no row from another.
static bool may_share_rows(const CutTable *table) {
    const Cuts cuts = state_cuts(&table->state);
    return table->state.method == METHOD_FAST && !cuts_have_files(&cuts);
}

static const CutRow *row_of_class(const CutTable *table, unsigned cuts) {
    VEC_EACH (const CutRow, row, table->rows)
        if (may_share_rows(table) && cuts_class(row->cuts) == cuts_class(cuts))
            return row;
    return NULL;
}

static CutRow work_out_row(CutTable *table, unsigned cuts, const AnalysisOptions *options) {
    State state = table->state; // borrows what the table's owns
    state.cuts = cuts;
    const Analysis *analysis =
        analyse_at(&state, table->horizon, WANT_FILTER | WANT_RELAXED | WANT_INTEGER, *options);
    CutRow row = {.relaxed = shared_retain(analysis->relaxed),
                  .integer = shared_retain(analysis->integer),
                  .lp = size_of(analysis, &table->troubled)};
    shared_release(analysis);
    // An integer point with z = 0 is a schedule, whichever of the built-in cuts are on.
    row.milp = table->rows.count && may_share_rows(table)
                   ? table->rows.items[0].milp
                   : size_with(table, state, 0, FILTER_MILP, options);
    return row;
}

void cut_table_add(CutTable *table, unsigned cuts, const AnalysisOptions *options) {
    const CutRow *twin = row_of_class(table, cuts);
    CutRow row = twin ? *twin : work_out_row(table, cuts, options);
    if (twin) {
        shared_retain(row.relaxed);
        shared_retain(row.integer);
    }
    row.cuts = cuts;
    VEC_PUSH(table->rows, row);
}

void cut_table_free(CutTable *table) {
    VEC_EACH (CutRow, row, table->rows) {
        shared_release(row->relaxed);
        shared_release(row->integer);
    }
    VEC_FREE(table->rows);
    shared_release(table->troubled);
    state_free(&table->state);
}
