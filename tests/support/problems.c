#include "support/problems.h"

#include <stdio.h>

#include "nooverlap/io/reader.h"
#include "support/check.h"

static void add_resource_of(Problem *problem, Random *random, int percent) {
    IntList tasks = {0};
    for (int i = 0; i < problem->n; i++)
        if (!random || random_chance(random, percent))
            VEC_PUSH(tasks, i);
    problem_add_resource(problem, tasks.items, tasks.count);
    VEC_FREE(tasks);
}

Problem problem_from(const Window *windows, int n) {
    Problem problem = problem_new(n);
    for (int i = 0; i < n; i++) {
        problem.p[i] = windows[i].p;
        problem.domains[i] = domain_range(windows[i].est, windows[i].lct - windows[i].p);
    }
    add_resource_of(&problem, NULL, 100);
    return problem;
}

Unary unary_from(const Window *windows, int n) {
    Problem problem = problem_from(windows, n);
    const Unary unary = unary_of(&problem, 0);
    problem_free(&problem);
    return unary;
}

static Domain random_domain(Random *random, int origin, int slack, bool holes) {
    const int est = origin + (random_chance(random, 40) ? 0 : random_between(random, 0, slack / 2));
    const int lst =
        random_chance(random, 40) ? origin + slack : random_between(random, est, origin + slack);
    Domain domain = domain_range(est, lst);
    while (holes && lst - est >= 2 && random_chance(random, 35)) {
        const int hole = random_between(random, est + 1, lst - 1);
        domain_remove(&domain, hole, hole);
    }
    return domain;
}

static void add_random_precedences(Problem *problem, Random *random) {
    int *rank = NEW(int, problem->n);
    for (int i = 0; i < problem->n; i++)
        rank[i] = i;
    random_shuffle(random, rank, problem->n);
    for (int a = 0; a < problem->n; a++)
        for (int b = a + 1; b < problem->n; b++)
            if (random_chance(random, 18))
                VEC_PUSH(problem->precedences, (Precedence){rank[a], rank[b]});
    free(rank);
}

Problem random_problem(Random *random, Shape shape) {
    const int fewest = random_chance(random, 10) ? 0 : shape.most_tasks / 2 + 1;
    Problem problem = problem_new(random_between(random, fewest, shape.most_tasks));
    int length = random_between(random, 0, 4);
    for (int i = 0; i < problem.n; i++) {
        problem.p[i] = random_chance(random, 6) ? 0 : random_between(random, 1, shape.longest);
        length += (int)problem.p[i];
    }
    const int origin = random_between(random, -8, 4);
    for (int i = 0; i < problem.n; i++)
        problem.domains[i] = random_domain(random, origin, length - (int)problem.p[i], shape.holes);
    for (int r = 0; r < int_max(1, shape.resources); r++)
        add_resource_of(&problem, random, shape.resources > 1 ? 70 : 100);
    if (shape.precedences)
        add_random_precedences(&problem, random);
    return problem;
}

static bool holds(const IntList *tasks, int task) {
    VEC_EACH (const int, member, *tasks)
        if (*member == task)
            return true;
    return false;
}

// Whether task i agrees with the tasks before it in the file.
static bool fits(const Problem *problem, const Time *starts, int i) {
    VEC_EACH (const Precedence, arc, problem->precedences)
        if (int_max(arc->before, arc->after) == i &&
            starts[arc->before] + problem->p[arc->before] > starts[arc->after])
            return false;
    for (int j = 0; j < i; j++)
        if (starts[i] < starts[j] + problem->p[j] && starts[j] < starts[i] + problem->p[i])
            VEC_EACH (const IntList, tasks, problem->resources)
                if (holds(tasks, i) && holds(tasks, j))
                    return false;
    return true;
}

static bool place_from(const Problem *problem, int i, Time *starts, Domain *used) {
    if (i == problem->n)
        return true;
    bool any = false;
    VEC_EACH (const Range, range, problem->domains[i]) {
        for (starts[i] = range->first; starts[i] <= range->last; starts[i]++) {
            if (fits(problem, starts, i) && place_from(problem, i + 1, starts, used)) {
                domain_add(&used[i], starts[i], starts[i]);
                any = true;
            }
        }
    }
    return any;
}

Domain *brute_force_starts(const Problem *problem) {
    Domain *used = NEW(Domain, problem->n);
    Time *starts = NEW(Time, problem->n);
    place_from(problem, 0, starts, used);
    free(starts);
    return used;
}

void print_problem(const Problem *problem) {
    Text out = {0};
    for (int i = 0; i < problem->n; i++) {
        text_addf(&out, "task %d: p %" PRItime ", starts ", i, problem->p[i]);
        domain_describe(&problem->domains[i], &out);
        text_add(&out, "\n");
    }
    VEC_EACH (const IntList, tasks, problem->resources) {
        text_add(&out, "resource:");
        VEC_EACH (const int, task, *tasks)
            text_addf(&out, " %d", *task);
        text_add(&out, "\n");
    }
    VEC_EACH (const Precedence, arc, problem->precedences)
        text_addf(&out, "%d << %d\n", arc->before, arc->after);
    fputs(text_string(&out), stderr);
    text_free(&out);
}

void print_unary(const Unary *unary) {
    print_problem(&(Problem){unary->n, unary->p, unary->domains, {0}, unary->orders});
}

Domain domain_mirror(const Domain *domain, Time p) {
    Domain mirror = {0};
    for (int k = domain->count - 1; k >= 0; k--)
        VEC_PUSH(mirror, (Range){-domain->items[k].last - p, -domain->items[k].first - p});
    return mirror;
}

void random_shuffle(Random *random, int *items, int count) {
    for (int k = count - 1; k > 0; k--) {
        const int other = random_between(random, 0, k), held = items[k];
        items[k] = items[other];
        items[other] = held;
    }
}

int64_t verdicts_open_count(const Verdicts *verdicts, const Unary *unary) {
    int64_t count = 0;
    for (int i = 0; i < unary->n; i++) {
        Domain open = verdicts_open(verdicts, unary, i);
        count += domain_size(&open);
        domain_free(&open);
    }
    return count;
}

Problem bundled_problem(const char *name, Time horizon) {
    Error error = {0};
    Instance *instance = instance_open(name, NULL, &error);
    assert_non_null(instance);
    const Problem problem = problem_of(instance, horizon);
    instance_free(instance);
    return problem;
}
