// What would remove a start that is left, though no schedule uses it.
#include "explore/explain/why_whole.h"
#include "nooverlap/explore/judge.h"
#include "nooverlap/explore/spelling.h"

#define EFFORT_SHAVE INT64_C(1000000)

static bool rules_remove(const Question *question, RuleSet rules) {
    Problem problem = problem_copy(question->analysis->posed);
    const bool removed = rules_propagate(&problem, rules, NULL, question->stop) == ANSWER_NO ||
                         !domain_contains(&problem.domains[question->task], question->t);
    problem_free(&problem);
    return removed;
}

// The rules are tried in the order in which they run, which is from the simplest on.
bool explain_weakest_rule(const Question *question, Explanation *out) {
    const RuleSet on = question->analysis->state.rules;
    if ((on & RULES_ALL) == RULES_ALL || !rules_remove(question, on | RULES_ALL))
        return false;
    for (const Rule *rule = SWITCHED_RULES; rule < SWITCHED_RULES + SWITCHED_RULE_COUNT; rule++) {
        if (!(on & RULE_BIT(*rule)) && rules_remove(question, on | RULE_BIT(*rule))) {
            explanation_say(out, TONE_GOOD, "Switching on %s would remove it.",
                            rule_info(*rule)->title);
            return true;
        }
    }
    RuleSet needed = RULES_ALL & ~on;
    for (int k = SWITCHED_RULE_COUNT - 1; k >= 0; k--)
        if (needed & RULE_BIT(SWITCHED_RULES[k]) &&
            rules_remove(question, on | (needed & ~RULE_BIT(SWITCHED_RULES[k]))))
            needed &= ~RULE_BIT(SWITCHED_RULES[k]);
    Text *line = explanation_say(out, TONE_GOOD, "Switching on ");
    for (int k = 0, told = 0; k < SWITCHED_RULE_COUNT; k++)
        if (needed & RULE_BIT(SWITCHED_RULES[k]))
            text_addf(line, "%s%s", list_separator(told++, __builtin_popcount(needed)),
                      rule_info(SWITCHED_RULES[k])->title);
    text_add(line, " together would remove it.");
    return true;
}

static bool shaving_removes(const Question *question) {
    const Analysis *analysis = question->analysis;
    const Verdicts *verdicts =
        judge_whole(&VEC_LAST(analysis->rounds)->problem, FILTER_SHAVE,
                    (WholeOptions){analysis->state.rules, .effort = EFFORT_SHAVE},
                    &(Bench){question->cache, question->stop, NULL});
    const bool removes = domain_contains(&verdicts->rejected[question->task], question->t);
    shared_release(verdicts);
    return removes;
}

void explain_weakest_whole_filter(const Question *question, bool singleton, Explanation *out) {
    const Filter filter = !singleton                  ? FILTER_GLOBAL
                          : shaving_removes(question) ? FILTER_SHAVE
                                                      : FILTER_SINGLETON;
    explanation_say(out, TONE_GOOD, "The filter %s would remove it.", filter_name(filter));
}
