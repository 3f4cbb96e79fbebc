#include "nooverlap/explore/change.h"

#include "nooverlap/explore/spelling.h"
#include "nooverlap/lp/inspect.h"
#include "nooverlap/model/instance_edit.h"

Difference marks_difference(const Marks *before, const Marks *after) {
    if (before->failed || after->failed)
        return (Difference){before->dr, after->dr};
    Difference difference = {0};
    for (int i = 0; i < before->n; i++) {
        Domain lost = domain_difference(&before->left[i], &after->left[i]);
        count_add(&difference.lost, domain_size(&lost));
        domain_free(&lost);
    }
    difference.gained = after->dr - before->dr + difference.lost;
    return difference;
}

Difference marks_difference_since(const Analysis *before, const Instance *instance,
                                  const Marks *after) {
    static const Domain NONE = {0};
    Difference difference = {0};
    for (int i = 0; i < after->n; i++) {
        const int old = instance_match_task(instance, i, before->state.instance);
        if (old < 0)
            continue;
        const Domain *was = before->marks.failed ? &NONE : &before->marks.left[old];
        const Domain *is = after->failed ? &NONE : &after->left[i];
        Domain lost = domain_difference(was, is);
        count_add(&difference.lost, domain_size(&lost));
        count_add(&difference.gained, domain_size(is) - domain_size(was) + domain_size(&lost));
        domain_free(&lost);
    }
    return difference;
}

// Whether the states differ in one cut or rule, and in nothing else.
static bool is_one_switch(const State *before, const State *after) {
    State same = *before; // borrows what the two own
    int switches = __builtin_popcount(before->cuts ^ after->cuts) +
                   __builtin_popcount(before->rules ^ after->rules);
    same.cuts = after->cuts;
    same.rules = after->rules;
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++) {
        switches += before->slots[slot].on != after->slots[slot].on;
        same.slots[slot] = after->slots[slot];
    }
    return switches == 1 && state_equal(&same, after);
}

// The built-in cut that is the only difference between the states, or 0.
static int toggled_cut(const State *before, const State *after) {
    const unsigned toggled = before->cuts ^ after->cuts;
    return toggled && is_one_switch(before, after) ? CUT_FIRST + __builtin_ctz(toggled) : 0;
}

static void spell_switch(const State *before, const State *after, Text *out) {
    const int cut = toggled_cut(before, after);
    const unsigned rules = before->rules ^ after->rules;
    if (cut)
        text_addf(out, "cut %d %s: ", cut, after->cuts & CUT_BIT(cut) ? "on" : "off");
    else if (rules)
        text_addf(out, "%s %s: ", rule_info((Rule)__builtin_ctz(rules))->title,
                  after->rules & rules ? "on" : "off");
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (after->slots[slot].file && before->slots[slot].on != after->slots[slot].on)
            text_addf(out, "%s %s: ", cut_file_name(after->slots[slot].file),
                      after->slots[slot].on ? "on" : "off");
}

static void spell_z_change(const Analysis *before, const Analysis *after, Text *effects) {
    if (before->resource != after->resource || !before->relaxed || !after->relaxed)
        return;
    Text was = {0}, is = {0};
    spell_solution(before->relaxed, &was);
    spell_solution(after->relaxed, &is);
    if (!string_equal(text_string(&was), text_string(&is)))
        text_addf(effects, "zLP %s → %s", text_string(&was), text_string(&is));
    text_free(&was);
    text_free(&is);
}

static void spell_count(int64_t count, const char *noun, const char *verb, Text *effects) {
    if (count <= 0)
        return;
    text_separate(effects, ", ");
    text_addf(effects, "%" PRId64 " %s%s %s", count, noun, plural(count), verb);
}

// The rows that the cuts of `after` add to those of `before`, on the same domains.
static int64_t rows_added(const Analysis *before, const Analysis *after, const Stop *stop) {
    Unary unary = analysis_unary(after, after->resource);
    const M1 was = state_m1(&before->state, &unary, stop),
             is = state_m1(&after->state, &unary, stop);
    bool same = was.cuts.builtin == is.cuts.builtin;
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        same &= was.cuts.files[slot] == is.cuts.files[slot];
    Error ignored = {0};
    const bool countable =
        !same && m1_within_limits(&is, &ignored) && m1_within_limits(&was, &ignored);
    const int64_t from = countable ? rows_count(&was) : -1, to = countable ? rows_count(&is) : -1;
    unary_free(&unary);
    return from < 0 || to < 0 ? 0 : to - from;
}

static bool has_compulsory_part(const Problem *problem) {
    VEC_EACH (const IntList, tasks, problem->resources)
        VEC_EACH (const int, task, *tasks)
            if (!domain_is_empty(&problem->domains[*task]) &&
                domain_span(&problem->domains[*task]) <= problem->p[*task])
                return true;
    return false;
}

// Why a cut makes no difference, given the other cuts; NULL when it is only so here.
static const char *idle_because(const Analysis *analysis, int cut) {
    const State *state = &analysis->state;
    const bool exact_x = (state->cuts & CUT_BIT(11)) && (state->cuts & CUT_BIT(12));
    if (cut == 14)
        return "it restates row (2)";
    const Cuts cuts = state_cuts(state);
    if (cut == 12 && !(state->cuts & CUT_BIT(11)) && !cuts_have_files(&cuts))
        return "it does nothing without cut 11";
    if (cut == 15 && exact_x)
        return "cuts 11 and 12 imply it";
    if (cut == 15 && !has_compulsory_part(analysis_modelled(analysis)))
        return "no task here has a compulsory part";
    if (cut && filter_has(state->filter, FILTER_RELAXES) && analysis->marks.undecided)
        return "the starts are undecided";
    return cut && !filter_has(state->filter, FILTER_RELAXES)
               ? "only the lp filter depends on the cuts"
               : NULL;
}

void spell_change(const Analysis *before, const Analysis *after, const Stop *stop, Text *out) {
    const Difference difference =
        marks_difference_since(before, after->state.instance, &after->marks);
    const int64_t rows = rows_added(before, after, stop);
    Text effects = {0};
    spell_z_change(before, after, &effects);
    spell_count(difference.lost, "start", "removed", &effects);
    spell_count(difference.gained, "start", "restored", &effects);
    if (!effects.length) {
        const char *because = idle_because(after, toggled_cut(&before->state, &after->state));
        const char *same = before->marks.n == after->marks.n ? " in z or the domains"
                                                             : " in z or the other tasks' domains";
        text_addf(&effects, "no change%s%s", because ? ", as " : same, because ? because : "");
    }
    spell_count(rows, "row", "added", &effects);
    spell_count(-rows, "row", "dropped", &effects);
    if (is_one_switch(&before->state, &after->state))
        spell_switch(&before->state, &after->state, out);
    text_add(out, text_string(&effects));
    text_free(&effects);
}
