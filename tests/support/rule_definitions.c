#include "support/rule_definitions.h"

#include "nooverlap/model/random.h"
#include "support/problems.h"

bool *precedence_closure(const Problem *problem) {
    const int n = problem->n;
    bool *closure = NEW(bool, n *n);
    VEC_EACH (const Precedence, arc, problem->precedences)
        closure[arc->before * n + arc->after] = true;
    for (int via = 0; via < n; via++)
        for (int a = 0; a < n; a++)
            for (int b = 0; closure[a * n + via] && b < n; b++)
                closure[a * n + b] |= closure[via * n + b];
    return closure;
}

typedef struct {
    Problem *problem;
    RuleSet rules;
    bool *closure;
    bool mirrored, changed, failed;
} Run;

static Time est(const Run *run, int i) {
    const Domain *domain = &run->problem->domains[i];
    return run->mirrored ? -domain_lst(domain) - run->problem->p[i] : domain_est(domain);
}

static Time lst(const Run *run, int i) {
    const Domain *domain = &run->problem->domains[i];
    return run->mirrored ? -domain_est(domain) - run->problem->p[i] : domain_lst(domain);
}

static void keep_starts(Run *run, int i, Time first, Time last) {
    if (first <= est(run, i) && last >= lst(run, i))
        return;
    const Time p = run->problem->p[i];
    Domain kept = domain_copy(&run->problem->domains[i]);
    domain_keep(&kept, run->mirrored ? -last - p : first, run->mirrored ? -first - p : last);
    run->changed = true;
    run->failed |= domain_is_empty(&kept);
    if (!run->failed)
        domain_intersect(&run->problem->domains[i], &kept);
    domain_free(&kept);
}

typedef struct {
    Time est, lct, lst, p, ect;
} Set;

// Every non-empty subset, by its bits.
static Set *all_sets(const Run *run, const IntList *tasks) {
    Set *sets = NEW(Set, 1 << tasks->count);
    sets[0] = (Set){TIME_INFINITY, -TIME_INFINITY, -TIME_INFINITY, 0, -TIME_INFINITY};
    for (int bits = 1; bits < 1 << tasks->count; bits++) {
        const int j = tasks->items[__builtin_ctz((unsigned)bits)];
        const Set rest = sets[bits & (bits - 1)];
        const Time p = run->problem->p[j];
        Set *set = &sets[bits];
        *set = (Set){time_min(rest.est, est(run, j)), time_max(rest.lct, lst(run, j) + p),
                     time_max(rest.lst, lst(run, j)), rest.p + p, 0};
        set->ect = set->est + set->p;
        for (int k = 0; k < tasks->count; k++)
            if (bits >> k & 1)
                set->ect = time_max(set->ect, sets[bits ^ 1 << k].ect);
    }
    return sets;
}

static bool is_on(const Run *run, Rule rule) {
    return run->rules & RULE_BIT(rule);
}

static void apply_to_task(Run *run, const IntList *tasks, const Set *sets, int k) {
    const int i = tasks->items[k], n = run->problem->n;
    const Set own = sets[1 << k];
    int before = 0;
    Time after_pairs = -TIME_INFINITY;
    for (int other = 0; other < tasks->count; other++) {
        const int j = tasks->items[other];
        const bool stated = run->closure[run->mirrored ? i * n + j : j * n + i];
        if (j != i && ((is_on(run, RULE_DETECTABLE) && own.ect > sets[1 << other].lst) ||
                       (is_on(run, RULE_PRECEDENCE_GRAPH) && stated)))
            before |= 1 << other;
        const Set *pair = &sets[1 << other];
        if (j != i && own.ect > pair->lst &&
            (is_on(run, RULE_PAIRWISE) || (is_on(run, RULE_TIME_TABLING) && pair->lst < pair->ect)))
            after_pairs = time_max(after_pairs, pair->ect);
    }
    Time first = time_max(sets[before].ect, after_pairs), last = TIME_INFINITY;
    for (int bits = 1; bits < 1 << tasks->count; bits++) {
        const Set *w = &sets[bits];
        run->failed |= is_on(run, RULE_OVERLOAD) && w->est + w->p > w->lct;
        if (bits >> k & 1)
            continue;
        if (is_on(run, RULE_NOT_FIRST_NOT_LAST) && w->est + w->p > own.lst)
            last = time_min(last, w->lst - own.p);
        if (is_on(run, RULE_EDGE_FINDING) && time_min(w->est, own.est) + w->p + own.p > w->lct)
            first = time_max(first, w->ect);
    }
    keep_starts(run, i, first, last);
}

static void apply_once(Run *run) {
    const Problem *problem = run->problem;
    VEC_EACH (const Precedence, arc, problem->precedences) {
        const int a = run->mirrored ? arc->after : arc->before;
        const int b = run->mirrored ? arc->before : arc->after;
        keep_starts(run, b, est(run, a) + problem->p[a], TIME_INFINITY);
    }
    VEC_EACH (const IntList, tasks, problem->resources) {
        Set *sets = all_sets(run, tasks);
        for (int k = 0; k < tasks->count; k++)
            apply_to_task(run, tasks, sets, k);
        free(sets);
    }
}

bool definitions_propagate(Problem *problem, RuleSet rules) {
    Run run = {problem, rules, precedence_closure(problem),
               false,   true,  problem_has_empty_domain(problem)};
    while (run.changed && !run.failed) {
        run.changed = false;
        for (int turn = 0; turn < 2; turn++) {
            run.mirrored = turn;
            apply_once(&run);
        }
    }
    free(run.closure);
    return !run.failed;
}

static Domain widened(Random *random, Time start, int reach, bool holes) {
    const int early = random_between(random, 0, reach), late = random_between(random, 0, reach);
    Domain domain = domain_range(start - early, start + late);
    while (holes && early + late >= 2 && random_chance(random, 40)) {
        const int first = random_between(random, 1 - early, late - 1);
        domain_remove(&domain, start + first,
                      start + int_min(late - 1, first + random_between(random, 0, 2)));
    }
    return domain;
}

static void add_resources(Problem *problem, Random *random, int *tasks) {
    const int count = random_chance(random, 60) ? 1 : random_between(random, 0, 3);
    for (int r = 0; r < count; r++) {
        random_shuffle(random, tasks, problem->n);
        problem_add_resource(problem, tasks,
                             r || count > 1 ? random_between(random, problem->n / 2, problem->n)
                                            : problem->n);
    }
}

Problem tight_problem(uint64_t seed, int most_tasks) {
    Random random = {seed};
    const int n =
        random_between(&random, random_chance(&random, 5) ? 0 : most_tasks / 2, most_tasks);
    const int longest = random_between(&random, 2, 9),
              reach = longest * random_between(&random, 1, 4);
    const int linked =
        random_chance(&random, 40) ? 0 : random_between(&random, 1, 1 + 300 / most_tasks);
    const bool holes = random_chance(&random, 30);
    Problem problem = problem_new(n);
    int *order = NEW(int, n);
    for (int i = 0; i < n; i++)
        order[i] = i;
    random_shuffle(&random, order, n);
    Time now = random_between(&random, -40, 10);
    for (int k = 0; k < n; k++) {
        const int i = order[k];
        problem.p[i] = random_chance(&random, 8) ? 0 : random_between(&random, 1, longest);
        now -= random_between(&random, 1, n) == 1 ? random_between(&random, 0, 3 * longest) : 0;
        problem.domains[i] = widened(&random, now, reach, holes);
        now += problem.p[i];
        for (int back = int_max(0, k - 6); back < k; back++)
            if (random_chance(&random, linked))
                VEC_PUSH(problem.precedences, (Precedence){order[back], i});
    }
    if (n && random_chance(&random, 8))
        VEC_PUSH(problem.precedences, (Precedence){random_between(&random, 0, n - 1),
                                                   random_between(&random, 0, n - 1)});
    add_resources(&problem, &random, order);
    free(order);
    return problem;
}

RuleSet rule_set_numbered(unsigned number) {
    RuleSet rules = 0;
    for (int k = 0; k < SWITCHED_RULE_COUNT; k++)
        rules |= number >> k & 1 ? RULE_BIT(SWITCHED_RULES[k]) : 0;
    return rules;
}
