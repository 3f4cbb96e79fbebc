#include "search/whole/seeker.h"

#include "search/solve/any.h"

// In steps for each task: the least that a search gets, and what running the rules is charged.
enum { LEAST_PATIENCE_A_TASK = 2000, RULES_A_TASK = 40 };

Knowledge knowledge_of(const Problem *problem) {
    return (Knowledge){problem_copy(problem), domains_copy(problem->domains, problem->n)};
}

void knowledge_free(Knowledge *knowledge) {
    domains_free(knowledge->open, knowledge->left.n);
    problem_free(&knowledge->left);
}

void knowledge_merge(Knowledge *knowledge, const Knowledge *other) {
    for (int i = 0; i < knowledge->left.n; i++) {
        domain_intersect(&knowledge->left.domains[i], &other->left.domains[i]);
        domain_intersect(&knowledge->open[i], &other->open[i]);
    }
}

void knowledge_propagate(Knowledge *knowledge, const Stop *stop) {
    Problem *left = &knowledge->left;
    const bool failed = rules_propagate(left, RULES_ALL, NULL, stop) == ANSWER_NO;
    for (int i = 0; i < left->n; i++) {
        if (failed)
            left->domains[i].count = 0;
        domain_intersect(&knowledge->open[i], &left->domains[i]);
    }
}

bool knowledge_is_complete(const Knowledge *knowledge) {
    for (int i = 0; i < knowledge->left.n; i++)
        if (knowledge->open[i].count)
            return false;
    return true;
}

Seeker seeker_new(const Problem *problem, int index, const Stop *stop) {
    return (Seeker){.knowledge = knowledge_of(problem),
                    .walk = schedule_walk_new(problem, stop),
                    .chooser = chooser_new(problem->n),
                    .random = {(uint64_t)index},
                    .schedule = NEW(Time, problem->n),
                    .direction = index % 2 ? -1 : 1,
                    .task = index % 2 ? problem->n - 1 : 0,
                    .from = -TIME_INFINITY,
                    .patience = (int64_t)LEAST_PATIENCE_A_TASK * problem->n,
                    .stop = stop};
}

void seeker_free(Seeker *seeker) {
    knowledge_free(&seeker->knowledge);
    schedule_walk_free(seeker->walk);
    chooser_free(&seeker->chooser);
    free(seeker->schedule);
}

// The next open range, going round the tasks. There must be one.
static Range next_range(Seeker *seeker) {
    const int n = seeker->knowledge.left.n;
    for (;; seeker->from = -TIME_INFINITY) {
        VEC_EACH (const Range, range, seeker->knowledge.open[seeker->task])
            if (range->last >= seeker->from)
                return *range;
        seeker->task = (seeker->task + n + seeker->direction) % n;
    }
}

static Answer search_range(Seeker *seeker, Range starts, AnySearch *search) {
    Problem confined = seeker->knowledge.left; // borrows all but the task's domain
    confined.domains = CLONE(confined.domains, confined.n);
    confined.domains[seeker->task] = (Domain){&starts, 1, 1};
    const Answer answer = solve_any(&confined, search, seeker->schedule);
    free(confined.domains);
    return answer;
}

// A range that is too hard is put off, since a later schedule may use it, and a later refutation
// may shrink it. Where schedules are rare, only longer searches help, so patience grows quickly.
// Where they abound, many ranges are easy, and it grows slowly.
static void adapt_patience(Seeker *seeker, Answer answer) {
    const int64_t least = (int64_t)LEAST_PATIENCE_A_TASK * seeker->knowledge.left.n;
    if (answer == ANSWER_UNDECIDED)
        seeker->patience += seeker->patience / (1 + seeker->found / 7);
    else
        seeker->patience -= seeker->patience / (answer == ANSWER_NO ? 3 : 10);
    seeker->patience = time_clamp(seeker->patience, least, TIME_INFINITY / 8);
}

static void take_turn(Seeker *seeker, int64_t limit) {
    Knowledge *knowledge = &seeker->knowledge;
    const Range starts = next_range(seeker);
    AnySearch search = {
        .guide = pool_nearest(&seeker->walk->pool, seeker->task, starts, &seeker->random),
        .chooser = &seeker->chooser,
        .random = &seeker->random,
        .limit = time_min(seeker->patience, limit - seeker->steps),
        .stop = seeker->stop};
    const Answer answer = search_range(seeker, starts, &search);
    seeker->steps += search.steps;
    if (answer == ANSWER_YES) {
        // The walk goes on for as long as it finds starts sooner than a search does.
        seeker->found++;
        seeker->steps += schedule_walk(seeker->walk, seeker->schedule, knowledge->open,
                                       &seeker->random, 2 * search.steps, limit - seeker->steps);
    } else if (answer == ANSWER_NO) {
        domain_remove(&knowledge->left.domains[seeker->task], starts.first, starts.last);
        knowledge_propagate(knowledge, seeker->stop);
        seeker->steps += (int64_t)RULES_A_TASK * knowledge->left.n;
    } else {
        seeker->from = starts.last + 1;
    }
    adapt_patience(seeker, answer);
}

void seeker_run(Seeker *seeker, int64_t until, int64_t limit) {
    while (seeker->steps < time_min(until, limit) && !knowledge_is_complete(&seeker->knowledge) &&
           !stop_requested(seeker->stop))
        take_turn(seeker, limit);
}
