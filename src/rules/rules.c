// The table of rules, and their fixpoint.
#include "nooverlap/rules/propagators.h"

static const struct {
    RuleInfo info;
    void (*sweep)(Engine *engine, const Sweep *sweep);
    bool symmetric; // its mirror image is itself
} RULES[RULE_KINDS] = {
    [RULE_OVERLOAD] = {{"overload", "over", "overload checking"}, overload_sweep, true},
    [RULE_DETECTABLE] = {{"detectable", "detect", "detectable precedences"},
                         detectable_sweep,
                         false},
    [RULE_NOT_FIRST_NOT_LAST] = {{"not-first-not-last", "not-f/l", "not-first/not-last"},
                                 not_last_sweep,
                                 false},
    [RULE_EDGE_FINDING] = {{"edge-finding", "edge", "edge finding"}, edge_finding_sweep, false},
    [RULE_PRECEDENCE_GRAPH] = {{"precedence-graph", "prec", "the precedence graph"},
                               precedence_graph_sweep,
                               false},
    [RULE_PRECEDENCE] = {{"precedence", "before", "a precedence"}, NULL, false},
    [RULE_CYCLE] = {{"cycle", "cycle", "a cycle of precedences"}, NULL, false},
};

const RuleInfo *rule_info(Rule rule) {
    return &RULES[rule].info;
}

// True when it has moved nothing.
static bool run_sweep(Engine *engine, Rule rule, const Sweep *sweep) {
    if (engine_spend(engine, sweep->n * sweep->depth / 3))
        RULES[rule].sweep(engine, sweep);
    return engine->loaded[sweep->resource];
}

// Once a sweep has moved a bound the resource is back on the agenda, so the mirror's turn can wait.
static void run_rule(Engine *engine, Rule rule, int resource) {
    const SweepPair *pair = engine_sweeps(engine, resource, engine->stop);
    if (pair && run_sweep(engine, rule, &pair->sides[FORWARD]) && !RULES[rule].symmetric)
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
