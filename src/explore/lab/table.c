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

// The table with its horizon, and the figures that take no filter.
static CutTable table_at_horizon(const State *state, bool at_its_horizon,
                                 const AnalysisOptions *options) {
    CutTable table = {.state = state_copy(state)};
    table.state.rules = 0;
    table.state.filter = FILTER_LP;
    table.state.passes = 1;
    table.optimum = horizon_least_makespan(state, options->cache, options->stop);
    table.horizon =
        at_its_horizon ? horizon_resolve(state, options->cache, options->stop) : table.optimum;
    table.state.horizon = (Horizon){HORIZON_NUMBER, table.horizon.value};
    table.declared = declared_starts(state, table.horizon.value);
    table.rules = size_with(&table, table.state, RULES_ALL, FILTER_NONE, options);
    return table;
}

CutTable cut_table_new(const State *state, bool at_its_horizon, const AnalysisOptions *options) {
    CutTable table = table_at_horizon(state, at_its_horizon, options);
    table.exact = size_with(&table, table.state, 0, FILTER_EXACT, options);
    return table;
}

// The literal method is the reference, so it takes no row from another.
static bool may_share_rows(const CutTable *table) {
    const Cuts cuts = state_cuts(&table->state);
    return table->state.method == METHOD_FAST && !cuts_have_files(&cuts);
}

// The first row with the same figures as one of these cuts, or NULL.
static const CutRow *row_of_class(const CutTable *table, unsigned cuts) {
    VEC_EACH (const CutRow, row, table->rows)
        if (may_share_rows(table) && cuts_class(row->cuts) == cuts_class(cuts))
            return row;
    return NULL;
}

// A run of the pipeline that gives some of the figures.
typedef enum { STAGE_LP, STAGE_MILP, STAGE_EXACT } TableStageKind;

typedef struct {
    TableStageKind kind;
    int row;
} TableStage;

typedef VEC(TableStage) TableStages;

// Adds a row with no figures yet, and the stages that it cannot take from an earlier row. An
// integer point with z = 0 is a schedule, whichever of the built-in cuts are on.
static void plan_row(CutTable *table, unsigned cuts, TableStages *stages) {
    const int row = VEC_PUSH(table->rows, (CutRow){.cuts = cuts});
    if (!may_share_rows(table) || row_of_class(table, cuts) == &table->rows.items[row])
        VEC_PUSH(*stages, (TableStage){STAGE_LP, row});
    if (!may_share_rows(table) || row == 0)
        VEC_PUSH(*stages, (TableStage){STAGE_MILP, row});
}

static bool is_undecided(const M1Solution *solution) {
    return !solution || solution->status == M1_UNDECIDED;
}

// A stage that runs again keeps its earlier figure, unless it now has a better one.
static void keep_better_size(Size *size, Size found, bool again) {
    if (!again || found.undecided < size->undecided)
        *size = found;
}

static void keep_better_z(const M1Solution **z, const M1Solution *found) {
    if (*z && is_undecided(found))
        return;
    shared_release(*z);
    *z = shared_retain(found);
}

// Gives whether its figures are all decided.
static bool run_stage(CutTable *table, TableStage stage, bool again,
                      const AnalysisOptions *options) {
    if (stage.kind == STAGE_EXACT) {
        keep_better_size(&table->exact, size_with(table, table->state, 0, FILTER_EXACT, options),
                         again);
        return !table->exact.undecided;
    }
    CutRow *row = &table->rows.items[stage.row];
    State state = table->state; // borrows what the table's owns
    state.cuts = row->cuts;
    if (stage.kind == STAGE_MILP) {
        keep_better_size(&row->milp, size_with(table, state, 0, FILTER_MILP, options), again);
        return !row->milp.undecided;
    }
    const Analysis *analysis =
        analyse_at(&state, table->horizon, WANT_FILTER | WANT_RELAXED | WANT_INTEGER, *options);
    keep_better_z(&row->relaxed, analysis->relaxed);
    keep_better_z(&row->integer, analysis->integer);
    keep_better_size(&row->lp, size_of(analysis, &table->troubled), again);
    shared_release(analysis);
    return !row->lp.undecided && !is_undecided(row->relaxed) && !is_undecided(row->integer);
}

// Each stage gets an equal share of the time that is left. Keeps those that their share cut short.
static void run_stages(CutTable *table, TableStages *stages, bool again, AnalysisOptions options) {
    const Stop *whole = options.stop;
    int kept = 0;
    for (int k = 0; k < stages->count; k++) {
        const Stop share = stop_share(whole, 1.0 / (stages->count - k));
        options.stop = &share;
        if (!run_stage(table, stages->items[k], again, &options) && stop_requested(&share))
            stages->items[kept++] = stages->items[k];
    }
    stages->count = kept;
}

// Frees the stages. What the quick ones leave of a time limit goes to those that were cut short.
static void work_out(CutTable *table, TableStages *stages, const AnalysisOptions *options) {
    run_stages(table, stages, false, *options);
    if (!stop_requested(options->stop))
        run_stages(table, stages, true, *options);
    VEC_FREE(*stages);
    for (int k = 1; may_share_rows(table) && k < table->rows.count; k++) {
        CutRow *row = &table->rows.items[k];
        const CutRow *twin = row_of_class(table, row->cuts);
        row->milp = table->rows.items[0].milp;
        row->lp = twin->lp;
        if (!row->relaxed) {
            row->relaxed = shared_retain(twin->relaxed);
            row->integer = shared_retain(twin->integer);
        }
    }
}

void cut_table_add(CutTable *table, unsigned cuts, const AnalysisOptions *options) {
    TableStages stages = {0};
    plan_row(table, cuts, &stages);
    work_out(table, &stages, options);
}

CutTable cut_table_make(const State *state, bool at_its_horizon, unsigned last_cuts,
                        const AnalysisOptions *options) {
    CutTable table = table_at_horizon(state, at_its_horizon, options);
    TableStages stages = {0};
    VEC_PUSH(stages, (TableStage){STAGE_EXACT, 0});
    for (unsigned cuts = 0; cuts <= last_cuts; cuts++)
        plan_row(&table, cuts, &stages);
    work_out(&table, &stages, options);
    return table;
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
