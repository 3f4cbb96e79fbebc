// nooverlap table: the report's table 5.1.
#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "cli/common/json.h"
#include "cli/common/sheet.h"
#include "nooverlap/explore/lab.h"
#include "nooverlap/explore/spelling.h"

static const char LEGEND[] = "diCP        the starts in the declared windows\n"
                             "drCP        those that all the rules leave\n"
                             "zLP, zNE    the least overlap of M1, relaxed and integer\n"
                             "dbLP, dbNE  the starts that the lp and milp filters leave, with the "
                             "holes filled in\n"
                             "drLP, Arc   those that the lp and exact filters leave\n"
                             "M1 and the filters run with no rule, and the filters for one pass.\n";

static int64_t undecided_in(const CutTable *table, const CutRow *row) {
    return table->rules.undecided + table->exact.undecided + row->lp.undecided +
           row->milp.undecided;
}

static void spell_row_cuts(const CutTable *table, const CutRow *row, Text *out) {
    const Cuts cuts = state_cuts(&table->state);
    if (row->cuts || !cuts_have_files(&cuts))
        spell_cuts(row->cuts, "+", out);
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++) {
        if (cuts.files[slot]) {
            text_separate(out, "+");
            text_add(out, cut_file_name(cuts.files[slot]));
        }
    }
}

static void add_row(Sheet *sheet, const CutTable *table, const CutRow *row) {
    Text cell = {0};
    sheet_row(sheet, NULL);
    spell_row_cuts(table, row, &cell);
    sheet_take(sheet, &cell);
    if (horizon_is_makespan(table->optimum))
        sheet_size(sheet, table->optimum.value, table->optimum.basis != HORIZON_PROVED);
    else
        sheet_cell(sheet, table->optimum.basis == HORIZON_NO_SCHEDULE ? "infeasible" : "undecided");
    sheet_size(sheet, table->declared, 0);
    sheet_size(sheet, table->rules.dr, table->rules.undecided);
    spell_solution(row->relaxed, &cell);
    sheet_take(sheet, &cell);
    spell_solution(row->integer, &cell);
    sheet_take(sheet, &cell);
    sheet_size(sheet, row->lp.db, row->lp.undecided);
    sheet_size(sheet, row->milp.db, row->milp.undecided);
    sheet_size(sheet, row->lp.dr, row->lp.undecided);
    sheet_size(sheet, table->exact.dr, table->exact.undecided);
}

static Sheet sheet_of(const CutTable *table) {
    Sheet sheet = {0};
    sheet_row(&sheet, "cuts|zCP|diCP|drCP|zLP|zNE|dbLP|dbNE|drLP|Arc");
    VEC_EACH (const CutRow, row, table->rows)
        add_row(&sheet, table, row);
    return sheet;
}

static json_t *json_of_row(const CutTable *table, const CutRow *row) {
    Text cuts = {0};
    spell_row_cuts(table, row, &cuts);
    json_t *object = json_pack(
        "{ss so sI sI so so sI sI sI sI ss ss sI}", "cuts", text_string(&cuts), "zCP",
        horizon_is_makespan(table->optimum) ? json_integer(table->optimum.value) : json_null(),
        "diCP", (json_int_t)table->declared, "drCP", (json_int_t)table->rules.dr, "zLP",
        json_of_z(row->relaxed), "zNE", json_of_z(row->integer), "dbLP", (json_int_t)row->lp.db,
        "dbNE", (json_int_t)row->milp.db, "drLP", (json_int_t)row->lp.dr, "Arc",
        (json_int_t)table->exact.dr, "zLP_status", solution_status_name(row->relaxed), "zNE_status",
        solution_status_name(row->integer), "undecided", (json_int_t)undecided_in(table, row));
    text_free(&cuts);
    return object;
}

static void print_as_json(const CutTable *table, Lane lane) {
    json_t *rows = json_array();
    VEC_EACH (const CutRow, row, table->rows)
        json_array_append_new(rows, json_of_row(table, row));
    json_t *object = json_pack("{ss ss sb}", "instance", table->state.instance->name, "resource",
                               lane.name, "zCP_proved", table->optimum.basis == HORIZON_PROVED);
    json_set_horizon(object, table->horizon);
    json_object_set_new(object, "rows", rows);
    print_json(object);
}

static void print_as_csv(const CutTable *table) {
    warn_of_horizon(table->horizon);
    Text out = {0};
    Sheet sheet = sheet_of(table);
    sheet_csv(&sheet, &out);
    print_data(&out);
}

static void print_as_text(const Invocation *invocation, const CutTable *table, Lane lane) {
    Text out = {0};
    spell_heading(table->state.instance, table->horizon, &out);
    text_add(&out, "\n\n");
    Sheet sheet = sheet_of(table);
    sheet_align(&sheet, 1, &out);
    text_addf(&out, "\nzCP         the least makespan%s\n%s",
              state_has_decisions(&table->state) ? " under the decisions" : "", LEGEND);
    if (table->state.instance->resources.count > 1) {
        text_add(&out, "zLP and zNE are those of ");
        text_add_printable(&out, lane.name);
        text_add(&out, ", and the sizes those of the whole instance.\n");
    }
    bool open = table->optimum.basis == HORIZON_BEST_FOUND;
    VEC_EACH (const CutRow, row, table->rows)
        open |= undecided_in(table, row) > 0;
    if (open)
        text_add(&out,
                 "<= marks a figure that is not proved: a limit left some of it undecided.\n");
    print_text(invocation, &out);
}

static void print_groups(const Invocation *invocation, const CutTable *table,
                         const AnalysisOptions *options) {
    const Analysis *analysis = analyse(&table->state, options);
    const Cursor cursor = invocation->workspace->cursor;
    Explanation groups = explain_compare(
        &(Question){analysis, cursor.lane, cursor.task, cursor.t, .stop = options->stop});
    Text gap = {0};
    text_add(&gap, "\n");
    print_data(&gap);
    print_explanation(invocation, &groups);
    explanation_free(&groups);
    shared_release(analysis);
}

// The table stands at zCP whatever the file says, but not against the user's own word.
static bool horizon_is_chosen(const Invocation *invocation) {
    const Horizon now = workspace_state(invocation->workspace)->horizon;
    const Horizon opening = invocation->workspace->opening.horizon;
    return option_given(invocation, OPTION_HORIZON) || now.kind != opening.kind ||
           now.value != opening.value;
}

ExitStatus run_table(Invocation *invocation) {
    const Workspace *workspace = invocation->workspace;
    const bool all = option_given(invocation, OPTION_ALL);
    static const OptionId FIXED[] = {OPTION_CUTS, OPTION_RULES, OPTION_FILTER, OPTION_PASSES};
    for (int k = 0; k < COUNT_OF(FIXED); k++)
        warn_if_given(invocation, FIXED[k], "each row and column of the table sets its own");
    AnalysisOptions options = batch_options(invocation);
    options.resource = workspace->cursor.lane;
    CutTable table = cut_table_make(workspace_state(workspace), horizon_is_chosen(invocation),
                                    all ? CUTS_ALL : CUT_BIT(11) | CUT_BIT(12), &options);

    const ExitStatus status = batch_trouble(table.troubled);
    const Lane lane = workspace_lane(workspace, options.resource);
    if (status == EXIT_ANSWER && option_given(invocation, OPTION_JSON)) {
        print_as_json(&table, lane);
    } else if (status == EXIT_ANSWER && option_given(invocation, OPTION_CSV)) {
        print_as_csv(&table);
    } else if (status == EXIT_ANSWER) {
        print_as_text(invocation, &table, lane);
        if (all)
            print_groups(invocation, &table, &options);
    }
    cut_table_free(&table);
    cache_free(options.cache);
    return status;
}
