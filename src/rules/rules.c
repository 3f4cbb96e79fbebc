// The table of rules, and their fixpoint.
#include "rules/logic.h"
#include "rules/precedence.h"

#include <assert.h>

#define INFO_ROW(id, name, label, key, title, aliases) \
    [RULE_##id] = {name, label, title, key, aliases},
#define LOGIC_ROW(id, ...) [RULE_##id] = &id##_LOGIC,

static const RuleInfo INFO[] = {RULE_TABLE(INFO_ROW)};
static const RuleLogic *const LOGIC[] = {RULE_TABLE(LOGIC_ROW)};
const Rule SWITCHED_RULES[] = {SWITCHED_RULE_TABLE(RULE_CONSTANT)};

static_assert(COUNT_OF(((Rule[]){RULE_TABLE(RULE_CONSTANT)})) == RULE_KINDS,
              "each Rule needs a row");

const RuleInfo *rule_info(Rule rule) {
    return &INFO[rule];
}

const RuleLogic *rule_logic(Rule rule) {
    return LOGIC[rule];
}

bool rules_read_orders(RuleSet rules) {
    for (Rule rule = 0; rule < RULE_KINDS; rule++)
        if (rules & RULE_BIT(rule) && rule_has(rule, RULE_READS_ORDERS))
            return true;
    return false;
}

// True when it has moved nothing.
static bool run_sweep(Engine *engine, Rule rule, const Sweep *sweep) {
    if (engine_spend(engine, sweep->n * sweep->depth / 3))
        LOGIC[rule]->sweep(engine, sweep);
    return engine->loaded[sweep->resource];
}

// Once a sweep has moved a bound the resource is back on the agenda, so the mirror's turn can wait.
static void run_rule(Engine *engine, Rule rule, int resource) {
    const SweepPair *pair = engine_sweeps(engine, resource, engine->stop);
    if (pair && run_sweep(engine, rule, &pair->sides[FORWARD]) &&
        !rule_has(rule, RULE_IS_SYMMETRIC))
        run_sweep(engine, rule, &pair->sides[MIRRORED]);
}

Answer engine_propagate(Engine *engine) {
    Rule rule;
    int resource;
    while (precedences_propagate(engine) && agenda_take(&engine->agenda, &rule, &resource))
        run_rule(engine, rule, resource);
    return engine->status;
}

Answer rules_propagate(Problem *problem, RuleSet rules, Trace *trace, const Stop *stop) {
    if (problem_has_empty_domain(problem))
        return ANSWER_NO;
    Engine engine = engine_new(problem, rules, trace, stop);
    const Answer answer = engine_propagate(&engine);
    engine_narrow(&engine, problem->domains);
    engine_free(&engine);
    return answer;
}
