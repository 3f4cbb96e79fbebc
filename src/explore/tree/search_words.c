#include "nooverlap/explore/search_words.h"

#include "nooverlap/explore/spelling.h"

void spell_order(const Instance *instance, Precedence order, bool tight, Text *out) {
    text_addf(out, "%s%s%s", instance->tasks.items[order.before].name, tight ? "<" : " < ",
              instance->tasks.items[order.after].name);
}

static void spell_rule_labels(RuleSet rules, Text *out) {
    const bool alone = !(rules & (rules - 1));
    for (int k = 0, told = 0; k < SWITCHED_RULE_COUNT; k++) {
        const RuleInfo *info = rule_info(SWITCHED_RULES[k]);
        if (rules & RULE_BIT(SWITCHED_RULES[k]))
            text_addf(out, "%s%s", told++ ? "+" : "", alone ? info->name : info->label);
    }
}

static void spell_rule_set(RuleSet rules, Text *out) {
    const RuleSet missing = RULES_ALL & ~rules, extra = rules & ~RULES_ALL;
    if (!rules) {
        text_add(out, "no rule");
    } else if (!missing) {
        text_add(out, extra ? "all+" : "all rules");
        spell_rule_labels(extra, out);
    } else if (!extra && !(missing & (missing - 1))) {
        text_add(out, "all but ");
        spell_rule_labels(missing, out);
    } else {
        spell_rule_labels(rules, out);
    }
}

void spell_setting(const State *state, Text *out) {
    if (filter_has(state->filter, FILTER_JUDGES))
        text_add(out, filter_name(state->filter));
    if (filter_has(state->filter, FILTER_SOLVES_M1)) {
        text_add(out, state->cuts ? " " : " no cut");
        if (state->cuts)
            spell_cuts(state->cuts, ",", out);
        for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
            if (state->slots[slot].on)
                text_addf(out, ",%s", cut_file_name(state->slots[slot].file));
        text_add(out, state->method == METHOD_FAST ? "" : " literal");
    }
    text_add(out, filter_has(state->filter, FILTER_JUDGES) ? "; " : "");
    spell_rule_set(state->rules, out);
}

static void spell_counted(int count, const char *noun, Text *out) {
    spell_thousands(count, out);
    text_addf(out, " %s%s", noun, plural(count));
}

void spell_search_size(Sapling sapling, Text *out) {
    spell_counted(sapling.count, "node", out);
    text_add(out, ", ");
    spell_counted(sapling_failures(sapling), "failure", out);
}

static void spell_found(const SearchTree *tree, Text *out) {
    const Instance *instance = tree->state.instance;
    Time end = 0;
    for (int i = 0; i < instance->tasks.count; i++) {
        const Time own = tree->starts[i] + instance->tasks.items[i].p;
        end = i ? time_max(end, own) : own;
    }
    text_addf(out, "found a schedule that ends at %" PRItime, end);
}

static void spell_exhausted(const SearchTree *tree, Text *out) {
    text_addf(out, "no schedule ends by %" PRItime "%s%s", tree->horizon.value,
              state_has_decisions(&tree->state) ? " with your decisions" : "",
              search_tree_is_sound(tree) ? "" : ", if the cut files are valid");
}

void spell_search_outcome(Sapling sapling, Text *out) {
    const SearchTree *tree = sapling.tree;
    switch (sapling_status(sapling)) {
    case SEARCH_GROWING:
        text_add(out, "undecided so far");
        break;
    case SEARCH_FOUND:
        spell_found(tree, out);
        break;
    case SEARCH_EXHAUSTED:
        spell_exhausted(tree, out);
        break;
    case SEARCH_AT_LIMIT:
        text_add(out, "undecided: stopped at the limit of ");
        spell_counted(tree->nodes.count, "node", out);
        break;
    case SEARCH_TOO_DEEP:
        text_add(out, "undecided: stopped at the limit of depth, ");
        spell_thousands(tree->depth, out);
        break;
    case SEARCH_STOPPED:
        text_add(out, "undecided: stopped before the end");
        break;
    case SEARCH_IN_TROUBLE:
        text_add(out, "undecided: ");
        error_describe(&tree->error, out);
        break;
    }
}

void spell_missed_node(Sapling sapling, int number, Text *out) {
    text_addf(out, "there is no node %d: the tree has ", number);
    spell_counted(sapling.count, "node", out);
    text_add(out, sapling_status(sapling) == SEARCH_GROWING ? " so far" : "");
}

void spell_rivalry(Sapling sapling, const State *rival, Text *out) {
    const Rivalry *rivalry = &sapling.tree->rivalry;
    const bool whole = sapling.count == sapling.tree->nodes.count;
    if (!rivalry->asked)
        return;
    const char *bound = rivalry->partial || !rivalry->finished ? "at least " : "";
    text_add(out, "Pinned: ");
    spell_setting(rival, out);
    if (rivalry->cut_off) {
        text_addf(out, ". It cuts off %s", bound);
        spell_thousands(rivalry->cut_off, out);
        text_add(out, whole ? " of these nodes" : " of the whole tree's nodes");
    }
    if (rivalry->spared) {
        text_addf(out, ". Below %s failures it needs %s", whole ? "these" : "the whole tree's",
                  bound);
        spell_counted(rivalry->spared, "more node", out);
    }
    if (!rivalry->cut_off && !rivalry->spared)
        text_add(out, *bound ? ". The comparison is not finished"
                             : ". In this tree, both fail at the same nodes");
    text_add(out, ".");
}
