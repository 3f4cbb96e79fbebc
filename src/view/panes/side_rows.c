#include <string.h>

#include "view/panes/side_rows.h"

#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/spelling.h"

#include <inttypes.h>

enum { LONGEST_LABEL = 18, LONGEST_RULE = 12, LEAST_STEPS = 6 };

// The column says less until it fits.
typedef enum { DETAIL_ALL, DETAIL_ONE_FILTER, DETAIL_USUAL_RULES, DETAIL_LEAST } Detail;

typedef struct {
    const Screen *screen;
    const State *state;
    const Ledger *ledger; // NULL while stepping, and until it is known
    Detail detail;
    SideRows rows;
} SideDraft;

static const char *without_article(const char *title) {
    return string_starts_with(title, "the ") ? title + strlen("the ") : title;
}

static void add_title(SideDraft *draft, const char *title, const char *aside) {
    VEC_PUSH(draft->rows, (SideRow){.kind = SIDE_TITLE,
                                    .label = string_copy(title),
                                    .figure = draft->ledger ? string_copy(aside) : NULL});
}

// Takes the command. A negative count is not shown.
static void add_switch(SideDraft *draft, const char *action, bool on, const char *label,
                       int64_t count, char *command) {
    const KeyLookup *keys = &draft->screen->keys;
    VEC_PUSH(draft->rows,
             (SideRow){.kind = SIDE_SWITCH,
                       .label = string_copy(without_article(label)),
                       .figure = on && count >= 0 ? string_format("%" PRId64, count) : NULL,

                       .key = keys->find && action ? keys->find(keys->context, action) : "",
                       .on = on});
    VEC_LAST(draft->rows).command = command;
}

static int64_t needed_for(const SideDraft *draft, int k) {
    return draft->ledger && screen_shows(draft->screen, FEATURE_FILTER)
               ? draft->ledger->needed_for[k]
               : -1;
}

static void add_cut_files(SideDraft *draft) {
    static const char *const ACTIONS[CUT_FILE_SLOTS] = {"cut-file-1", "cut-file-2", "cut-file-3",
                                                        "cut-file-4"};
    for (int k = 0; k < CUT_FILE_SLOTS && draft->state->slots[k].file; k++) {
        const CutSlot *slot = &draft->state->slots[k];
        Text command = {0};
        spell_cut_switch(cut_file_path(slot->file), !slot->on, &command);
        add_switch(draft, ACTIONS[k], slot->on, cut_file_name(slot->file),
                   needed_for(draft, BUILT_IN_CUTS + k), text_take(&command));
    }
}

static void add_cuts(SideDraft *draft) {
    static const char *const CUTS[BUILT_IN_CUTS][2] = {{"cut-11", "11 runs for p"},
                                                       {"cut-12", "12 after a start"},
                                                       {"cut-13", "13 no start within"},
                                                       {"cut-14", "14 starts in time"},
                                                       {"cut-15", "15 compulsory part"}};
    if (!screen_shows(draft->screen, FEATURES_OF_CUTS) && !draft->state->slots[0].file)
        return;
    const bool weighed = filter_has(draft->state->filter, FILTER_SOLVES_M1) &&
                         screen_shows(draft->screen, FEATURE_FILTER);
    add_title(draft, "Cuts", weighed ? "needed to remove" : "");
    for (int k = 0; k < BUILT_IN_CUTS; k++)
        if (screen_shows(draft->screen, cut_feature(CUT_FIRST + k)))
            add_switch(draft, CUTS[k][0], draft->state->cuts & CUT_BIT(CUT_FIRST + k), CUTS[k][1],
                       needed_for(draft, k), string_format("cut %d", CUT_FIRST + k));
    add_cut_files(draft);
}

static int64_t removed_by(const SideDraft *draft, Rule rule) {
    return draft->ledger ? draft->ledger->tally.by_rule[rule] : -1;
}

static void add_rules(SideDraft *draft) {
    if (!screen_shows(draft->screen, FEATURES_OF_RULES))
        return;
    add_title(draft, "Rules", "removed");
    if (draft->screen->analysis && draft->screen->analysis->posed->precedences.count)
        add_switch(draft, NULL, true, "precedences", removed_by(draft, RULE_PRECEDENCE), NULL);
    for (int k = 0; k < SWITCHED_RULE_COUNT; k++) {
        const Rule rule = SWITCHED_RULES[k];
        const RuleInfo *info = rule_info(rule);
        const bool on = draft->state->rules & RULE_BIT(rule), usual = RULES_ALL & RULE_BIT(rule);
        const size_t length = strlen(without_article(info->title));
        if (screen_shows(draft->screen, rule_feature(rule)) &&
            (on || usual || draft->detail < DETAIL_USUAL_RULES))
            add_switch(draft, info->name, on, length <= LONGEST_LABEL ? info->title : info->name,
                       removed_by(draft, rule), string_format("rule %s", info->name));
    }
}

static void add_filters(SideDraft *draft) {
    const State *state = draft->state;
    const bool all = draft->detail == DETAIL_ALL && !draft->screen->hidden;
    if (!screen_shows(draft->screen, FEATURE_FILTER))
        return;
    add_title(draft, "Filter", filter_has(state->filter, FILTER_JUDGES) ? "removed" : "");
    for (Filter filter = 0; filter < FILTER_KINDS; filter++) {
        const bool counted = draft->ledger && filter_has(filter, FILTER_JUDGES);
        if (all || filter == state->filter)
            add_switch(draft, filter < FILTER_COUNT ? "filter" : "filters", filter == state->filter,
                       filter_title(filter), counted ? draft->ledger->tally.by_filter : -1,
                       all ? string_format("filter %s", filter_name(filter))
                           : string_copy("view filters"));
    }
    const bool at_node = draft->screen->workspace->search.on; // which has all passes
    if (all)
        add_switch(draft, "passes", at_node || state->passes != 1, "all passes", -1,
                   at_node ? NULL : string_copy(state->passes == 1 ? "passes all" : "passes 1"));
}

// `sign` says that the count is only a bound. A negative count is not known.
static void add_stage(SideDraft *draft, const char *label, const char *sign, int64_t count) {
    const bool known = draft->ledger && count >= 0;
    VEC_PUSH(
        draft->rows,
        (SideRow){.kind = SIDE_STAGE,
                  .label = string_copy(label),
                  .figure = known ? string_format("%s%" PRId64, sign, count)
                                  : string_copy(draft->screen->solving ? "…" : "?"),
                  .share = known && count ? (double)count / (double)draft->ledger->windows : 0});
}

static void add_truth(SideDraft *draft, const Analysis *analysis) {
    if (!analysis->seeks_whole) {
        add_stage(draft, "in a schedule", "", analysis->exact);
        return;
    }
    if (draft->detail < DETAIL_LEAST && analysis->exact <= analysis->marks.dr)
        add_stage(draft, "fit one machine", "", analysis->exact);
    const UsedCount count = analysis->used;
    add_stage(draft, "in a schedule", count.unknown ? "≥" : "",
              count.unknown && !count.used ? -1 : count.used);
}

static void add_funnel(SideDraft *draft) {
    static const Ledger UNKNOWN = {0};
    const Analysis *analysis = draft->screen->analysis;
    const Ledger *ledger = draft->ledger ? draft->ledger : &UNKNOWN;
    if (!analysis || !screen_shows(draft->screen, FEATURE_DR))
        return;
    add_title(draft, "Starts", "");
    add_stage(draft, "in the windows", "", ledger->windows);
    if (ledger->decided < ledger->windows)
        add_stage(draft, "that you leave", "", ledger->decided);
    add_stage(draft, "after the rules", "", ledger->ruled);
    if (filter_has(draft->state->filter, FILTER_JUDGES))
        add_stage(draft,
                  filter_has(draft->state->filter, FILTER_RELAXES) ? "after the LP"
                                                                   : "after filtering",
                  analysis->marks.undecided ? "≤" : "", analysis->marks.dr);
    if (screen_shows(draft->screen, FEATURE_EXACT))
        add_truth(draft, analysis);
}

// The title tells not-first from not-last, so it stands where it fits.
static const char *short_title(Reason reason) {
    const RuleInfo *info = rule_info(reason.deduction->rule);
    if (*info->key && strlen(reason_title(reason)) <= LONGEST_RULE)
        return reason_title(reason);
    return strlen(info->name) <= LONGEST_RULE ? info->name : info->label;
}

static void describe_step(const Analysis *analysis, Step step, SideRow *row) {
    if (step.kind == STEP_START || step.kind == STEP_END) {
        row->label = string_copy(step.kind == STEP_START ? "the start" : "the end");
    } else if (step.kind == STEP_PROBE) {
        row->label = string_format("%s at %" PRItime, task_name(analysis, step.task), step.t);
        row->figure = string_copy(step.verdict == ANSWER_YES  ? "kept"
                                  : step.verdict == ANSWER_NO ? "removed"
                                                              : "undecided");
    } else {
        const Reason reason = reason_at(analysis, step.round, step.deduction);
        const Deduction *made = reason.deduction;
        row->label =
            made->fails
                ? string_copy("failure")
                : string_format("%s %s %s %" PRItime, made->bound == BOUND_EST ? "est" : "lct",
                                task_name(analysis, made->task),
                                made->bound == BOUND_EST ? "≥" : "≤", made->landed);
        row->figure = string_copy(short_title(reason));
    }
}

// A lesson may be about to ask for the next deduction, so there the list ends at the step.
static void add_steps(SideDraft *draft, int room) {
    const Screen *screen = draft->screen;
    const int64_t now = screen->workspace->step;
    const int64_t end = screen->page ? now : steps_last(screen->analysis);
    const int64_t last = time_min(end, time_max(now + room / 3, room - 2));
    add_title(draft, "Deductions", "");
    for (int64_t index = time_max(0, last - room + 2); index <= last; index++) {
        SideRow row = {.kind = SIDE_STEP, .on = index == now, .ahead = index > now};
        describe_step(screen->analysis, step_at(screen->analysis, index), &row);
        if (index == now && screen->workspace->at_test) { // its bound is still to come
            free(row.label);
            row.label = string_copy("the test");
        }
        if (index != now)
            row.command = string_format("%s %" PRId64, index > now ? "step" : "back",
                                        index > now ? index - now : now - index);
        VEC_PUSH(draft->rows, row);
    }
}

void side_rows_free(SideRows *rows) {
    VEC_EACH (SideRow, row, *rows) {
        free(row->label);
        free(row->figure);
        free(row->command);
    }
    VEC_FREE(*rows);
}

SideRows side_rows(const Screen *screen, int room) {
    const bool stepping = screen_is_stepping(screen);
    SideDraft draft = {screen, workspace_state(screen->workspace),
                       stepping || screen->stale ? NULL : screen->ledger,
                       stepping ? DETAIL_ONE_FILTER : DETAIL_ALL, .rows = {0}};
    for (;; draft.detail++) {
        if (!stepping || draft.detail < DETAIL_LEAST)
            add_cuts(&draft);
        add_rules(&draft);
        add_filters(&draft);
        if (!stepping)
            add_funnel(&draft);
        if (draft.rows.count + stepping * LEAST_STEPS <= room || draft.detail == DETAIL_LEAST)
            break;
        side_rows_free(&draft.rows);
    }
    if (stepping)
        add_steps(&draft, int_max(2, room - draft.rows.count));
    return draft.rows;
}
