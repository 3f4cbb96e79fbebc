// What a worksheet says of all its exercises, and their tables.
#include "explore/lab/handout_item.h"
#include "explore/wording/rule_wording.h"
#include "nooverlap/explore/spelling.h"

enum { MOST_RULES_RECALLED = 2 };

static void spell_rule_titles(RuleSet rules, Text *out) {
    if ((rules & RULES_ALL) == RULES_ALL) {
        text_add(out, "Vilím's five rules");
        return;
    }
    for (int k = 0, told = 0; k < SWITCHED_RULE_COUNT; k++)
        if (rules & RULE_BIT(SWITCHED_RULES[k]))
            text_addf(out, "%s%s", list_separator(told++, __builtin_popcount(rules)),
                      rule_info(SWITCHED_RULES[k])->title);
}

static void spell_filter_in_words(const State *state, Text *out) {
    Cuts cuts = state_cuts(state);
    cuts.builtin = filter_has(state->filter, FILTER_RELAXES) ? cuts.builtin : 0;
    text_add(out, filter_title(state->filter));
    if (filter_has(state->filter, FILTER_RELAXES) || state_trusts_cut_files(state)) {
        text_add(out, " with ");
        spell_cuts_in_words(&cuts, out);
    }
    if (state->passes == PASSES_ALL)
        text_add(out, " (in passes, until nothing changes)");
    else if (state->passes > 1)
        text_addf(out, " (in %d passes)", state->passes);
}

void spell_setting_in_words(const State *state, Text *out) {
    const bool filters = filter_has(state->filter, FILTER_JUDGES);
    spell_rule_titles(state->rules, out);
    text_add(out, state->rules && filters ? " and then " : "");
    if (filters)
        spell_filter_in_words(state, out);
    else if (!state->rules)
        text_add(out, "no rule");
    if (state->horizon.kind == HORIZON_NUMBER)
        text_addf(out, " under the horizon %" PRItime, state->horizon.value);
    else if (state->horizon.kind == HORIZON_OPT)
        text_add(out, " under the least horizon that has a schedule");
}

static RuleSet new_rules(const Hunt *hunt) {
    return rules_beyond(hunt->weak->rules, hunt->strong->rules);
}

static void spell_title(const Hunt *hunt, Text *out) {
    State gained = *hunt->strong; // borrows
    gained.rules = new_rules(hunt);
    if (!gained.rules && !filter_has(gained.filter, FILTER_JUDGES))
        gained.rules = hunt->strong->rules;
    text_add(out, "Worksheet: ");
    spell_setting_in_words(&gained, out);
}

static void spell_instruction(const Hunt *hunt, ExerciseKind kind, Text *out) {
    const State *weak = hunt->weak;
    const bool filters = !setting_has_rules_alone(weak);
    const bool adds = weak->rules && !(weak->rules & ~hunt->strong->rules);
    if (weak->rules || filters) {
        text_add(out, filters ? "The starts that are given are those left by "
                              : "Nothing more follows from these windows by ");
        spell_setting_in_words(weak, out);
        text_add(out, ". ");
    }
    if (kind == EXERCISE_WINDOWS && adds) {
        text_add(out, "Add ");
        spell_rule_titles(hunt->strong->rules & ~weak->rules, out);
        text_add(out, ", and apply the rules until nothing changes.");
        return;
    }
    text_add(out, weak->rules || filters ? "Now apply " : "Apply ");
    spell_setting_in_words(hunt->strong, out);
    text_add(out, kind == EXERCISE_WINDOWS ? ", until nothing changes."
                  : filters                ? " to the windows instead."
                                           : ".");
}

static void recall_rules(RuleSet rules, Explanation *out) {
    bool takes_sets = false, packs_sets = false;
    for (int k = 0; k < SWITCHED_RULE_COUNT; k++) {
        const RuleWording *wording = rule_wording(SWITCHED_RULES[k]);
        if (!(rules & RULE_BIT(SWITCHED_RULES[k])))
            continue;
        explanation_say(out, TONE_PLAIN, "Recall %s:", rule_info(SWITCHED_RULES[k])->title);
        text_add(explanation_line(out, TONE_FORMULA, 2), wording->est_formula);
        if (wording->lct_formula)
            text_add(explanation_line(out, TONE_FORMULA, 2), wording->lct_formula);
        takes_sets |= !wording->cites_one;
        packs_sets |= string_holds(wording->est_formula, "ECT(W)");
    }
    if (takes_sets)
        explanation_say(
            out, TONE_PLAIN,
            "A set W of tasks has their least est, their greatest lct and their total p.%s",
            packs_sets
                ? " ECT(W) is the greatest ect of any subset of W, and LST(W) is the least lst."
                : "");
}

static void recall_cuts(const Hunt *hunt, Explanation *out) {
    const unsigned known = filter_has(hunt->weak->filter, FILTER_RELAXES) ? hunt->weak->cuts : 0;
    if (!filter_has(hunt->strong->filter, FILTER_RELAXES))
        return;
    explanation_say(out, TONE_PLAIN,
                    "The LP removes a start if, with the task fixed there, even fractions of the "
                    "other tasks must overlap.");
    for (int cut = CUT_FIRST; cut <= CUT_LAST; cut++)
        if (hunt->strong->cuts & ~known & CUT_BIT(cut))
            text_addf(explanation_line(out, TONE_PLAIN, 2), "Cut %d: %s.", cut,
                      row_source_info(cut).summary);
}

static void write_preface(Handout *handout) {
    const HandoutItem *first = handout->items.items;
    Explanation *out = &handout->preface;
    explanation_say(out, TONE_PLAIN,
                    "Each task runs for p steps without a break, between its est and its lct, and "
                    "no two%s overlap. "
                    "Write ect = est + p and lst = lct - p.",
                    first->instance->resources.count > 1 ? " on one machine" : "");
    Text *line = explanation_say(out, TONE_PLAIN, "%s", text_string(&handout->instruction));
    if (first->exercise->kind == EXERCISE_WINDOWS)
        text_add(line, " Justify each deduction with its numbers, and enter the bounds that move.");
    if (__builtin_popcount(new_rules(handout->hunt)) <= MOST_RULES_RECALLED)
        recall_rules(new_rules(handout->hunt), out);
    recall_cuts(handout->hunt, out);
}

Handout handout_new(const Hunt *hunt, const Worksheet *sheet) {
    Handout handout = {.hunt = hunt};
    VEC_EACH (const Exercise, exercise, sheet->exercises) {
        const HandoutItem item = handout_item_new(hunt, exercise, handout.items.count + 1);
        VEC_PUSH(handout.items, item);
    }
    spell_title(hunt, &handout.title);
    spell_instruction(hunt, sheet->exercises.items->kind, &handout.instruction);
    write_preface(&handout);
    return handout;
}

void handout_free(Handout *handout) {
    VEC_EACH (HandoutItem, item, handout->items)
        handout_item_free(item);
    VEC_FREE(handout->items);
    explanation_free(&handout->preface);
    text_free(&handout->title);
    text_free(&handout->instruction);
}

static char *starts_cell(const Analysis *analysis, int task) {
    Text cell = {0};
    domain_describe(&analysis->marks.left[task], &cell);
    return text_take(&cell);
}

static char *time_cell(Time t) {
    return string_format("%" PRItime, t);
}

static char *bound_cell(bool key, Time before, Time after) {
    return !key ? string_copy("") : before == after ? string_copy("-") : time_cell(after);
}

// Adds a column's cell to the row of a task, or its heading to the row of task -1.
#define ADD_CELL(row, task, heading, cell) VEC_PUSH(row, (task) < 0 ? string_copy(heading) : (cell))

static StringList table_row(const HandoutItem *item, int i, bool key) {
    const Unary *given = &item->exercise->specimen;
    const Domain *left = item->strong->marks.left;
    StringList row = {0};
    ADD_CELL(row, i, "task", string_copy(task_name(item->weak, i)));
    if (item->instance->resources.count > 1)
        ADD_CELL(row, i, "on", string_copy(resource_name(item->weak, given->task[i])));
    ADD_CELL(row, i, "est", time_cell(unary_est(given, i)));
    ADD_CELL(row, i, "lct", time_cell(unary_lct(given, i)));
    ADD_CELL(row, i, "p", time_cell(given->p[i]));
    if (item->exercise->kind == EXERCISE_WINDOWS) {
        ADD_CELL(row, i, "new est", bound_cell(key, unary_est(given, i), domain_est(&left[i])));
        ADD_CELL(row, i, "new lct",
                 bound_cell(key, unary_lct(given, i), domain_lst(&left[i]) + given->p[i]));
    } else if (item->exercise->kind == EXERCISE_STARTS ||
               !setting_has_rules_alone(&item->weak->state)) {
        ADD_CELL(row, i, "starts", starts_cell(item->weak, i));
    }
    if (key && item->exercise->kind == EXERCISE_STARTS)
        ADD_CELL(row, i, "kept", starts_cell(item->strong, i));
    return row;
}

HandoutTable handout_table(const HandoutItem *item, bool key) {
    HandoutTable table = {0};
    for (int i = -1; i < item->instance->tasks.count; i++) {
        const StringList row = table_row(item, i, key);
        VEC_PUSH(table, row);
    }
    return table;
}

void handout_table_free(HandoutTable *table) {
    VEC_EACH (StringList, row, *table)
        string_list_free(row);
    VEC_FREE(*table);
}
