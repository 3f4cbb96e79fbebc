#include "nooverlap/explore/spelling.h"

#include <math.h>
#include <string.h>

const char *method_name(Method method) {
    return method == METHOD_FAST ? "fast" : "literal";
}

void spell_cuts(unsigned cuts, const char *separator, Text *out) {
    if (!cuts)
        text_add(out, "none");
    for (int cut = CUT_FIRST; cut <= CUT_LAST; cut++)
        if (cuts & CUT_BIT(cut))
            text_addf(out, "%s%d", cuts & (CUT_BIT(cut) - 1) ? separator : "", cut);
}

void spell_cuts_in_words(const Cuts *cuts, Text *out) {
    int count = __builtin_popcount(cuts->builtin), k = 0;
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        count += cuts->files[slot] != NULL;
    text_add(out, count == 0 ? "no cut" : count == 1 ? "cut " : "cuts ");
    for (int cut = CUT_FIRST; cut <= CUT_LAST; cut++)
        if (cuts->builtin & CUT_BIT(cut))
            text_addf(out, "%s%d", list_separator(k++, count), cut);
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (cuts->files[slot])
            text_addf(out, "%s%s", list_separator(k++, count), cut_file_name(cuts->files[slot]));
}

void spell_rules(RuleSet rules, Text *out) {
    const bool all = (rules & RULES_ALL) == RULES_ALL;
    int named = all || !rules;
    text_add(out, all ? "all" : rules ? "" : "none");
    for (const Rule *rule = SWITCHED_RULES; rule < SWITCHED_RULES + SWITCHED_RULE_COUNT; rule++)
        if (rules & RULE_BIT(*rule) & (all ? ~RULES_ALL : rules))
            text_addf(out, "%s%s", named++ ? "," : "", rule_info(*rule)->name);
}

void spell_passes(int passes, Text *out) {
    if (passes == PASSES_ALL)
        text_add(out, "all");
    else
        text_addf(out, "%d", passes);
}

void spell_word(const char *word, Text *out) {
    if (*word && !strpbrk(word, " \t\n\v\f\r;\"'")) {
        text_add(out, word);
        return;
    }
    text_add(out, "\"");
    for (; *word; word++)
        text_addf(out, *word == '"' || *word == '\\' ? "\\%c" : "%c", *word);
    text_add(out, "\"");
}

void spell_cut_switch(const char *cut, bool on, Text *out) {
    text_add(out, "cut ");
    spell_word(cut, out);
    text_add(out, on ? " on" : " off");
}

void spell_decision(const Instance *instance, const Decision *decision, Text *out) {
    static const char *const VERBS[] = {"window ", "fix ", "forbid ", "order "};
    text_add(out, VERBS[decision->kind]);
    spell_word(instance->tasks.items[decision->task].name, out);
    text_add(out, " ");
    if (decision->kind == DECISION_ORDER)
        spell_word(instance->tasks.items[decision->value].name, out);
    else
        text_addf(out, "%" PRItime, decision->value);
    if (decision->kind == DECISION_WINDOW)
        text_addf(out, " %" PRItime, decision->lct);
    if (decision->kind == DECISION_FORBID && decision->lct > 0)
        text_addf(out, "..%" PRItime, decision_starts(decision).last);
}

const char *whose_decisions(const State *state) {
    int branches = 0;
    VEC_EACH (const Decision, decision, state->decisions)
        branches += decision_is_branch(decision);
    return !branches                            ? "your decisions"
           : branches == state->decisions.count ? "this node's orders"
                                                : "your decisions and this node's orders";
}

void spell_task(Task task, Text *out) {
    text_add(out, "task ");
    spell_word(task.name, out);
    text_addf(out, " %" PRItime, task.est);
    if (task.lct == NO_DEADLINE)
        text_add(out, " none");
    else
        text_addf(out, " %" PRItime, task.lct);
    text_addf(out, " %" PRItime, task.p);
}

void spell_z(double z, Text *out) {
    const double rounded = round(z * 1000) / 1000;
    if (fabs(z) <= Z_TOLERANCE)
        text_add(out, "0");
    else if (fabs(rounded) < 0.001)
        text_addf(out, "%.1g", z);
    else
        text_addf(out, "%.12g", rounded);
}

void spell_solution(const M1Solution *solution, Text *out) {
    if (solution->status == M1_OPTIMAL) {
        spell_z(solution->z, out);
    } else if (solution->status == M1_INFEASIBLE) {
        text_add(out, "infeasible");
    } else if (solution->status != M1_UNDECIDED) {
        text_add(out, "off");
    } else if (solution->point || solution->lower > Z_TOLERANCE) {
        spell_z(solution->lower, out);
        text_add(out, "..");
        if (solution->point)
            spell_z(solution->z, out);
    } else {
        text_add(out, "undecided");
    }
}

void spell_thousands(int64_t count, Text *out) {
    if (count >= 1000)
        spell_thousands(count / 1000, out);
    text_addf(out, count >= 1000 ? ",%03d" : "%d", (int)(count % 1000));
}

void spell_seconds(double seconds, Text *out) {
    if (seconds < 1)
        text_addf(out, "%.*f ms", seconds < 0.01, seconds * 1000);
    else
        text_addf(out, "%.2f s", seconds);
}

const char *list_separator(int k, int count) {
    return k == 0 ? "" : k == count - 1 ? " and " : ", ";
}

// Moves `line` to the end of the script.
static void finish_line(Script *script, Text *line) {
    VEC_PUSH(*script, (ScriptLine){text_take(line), 0});
}

static void script_settings(const State *state, Script *script) {
    Text line = {0};
    text_add(&line, "cuts ");
    spell_cuts(state->cuts, ",", &line);
    finish_line(script, &line);
    text_add(&line, "rules ");
    spell_rules(state->rules, &line);
    finish_line(script, &line);
    text_addf(&line, "filter %s", filter_name(state->filter));
    finish_line(script, &line);
    text_add(&line, "passes ");
    spell_passes(state->passes, &line);
    finish_line(script, &line);
    if (state->method != METHOD_FAST)
        script_add(script, "method literal", 0);
    if (state->horizon.kind == HORIZON_OPT)
        script_add(script, "horizon opt", 0);
    if (state->horizon.kind == HORIZON_NUMBER) {
        text_addf(&line, "horizon %" PRItime, state->horizon.value);
        finish_line(script, &line);
    }
}

Script state_script(const State *state) {
    Script script = {0};
    Text line = {0};
    script_settings(state, &script);
    for (const CutSlot *slot = state->slots; slot < state->slots + CUT_FILE_SLOTS; slot++) {
        if (!slot->file)
            continue;
        spell_cut_switch(cut_file_path(slot->file), slot->on, &line);
        finish_line(&script, &line);
    }
    VEC_EACH (const Decision, decision, state->decisions) {
        spell_decision(state->instance, decision, &line);
        finish_line(&script, &line);
    }
    return script;
}
