// A few tasks go straight to the subsets. With more, a walk over orders keeps most starts,
// overloads and sums reject most of the others, and a search settles each range that is left.
#include "search/supports/method.h"
#include "search/supports/reject.h"
#include "search/supports/search.h"
#include "search/supports/subsets.h"
#include "search/supports/walk.h"

enum { FEW_TASKS = 9, FIRST_PATIENCE = 200 };
// The subsets cost about so many times the ticks that the search gets before them.
enum { SUBSETS_PER_SEARCH = 8 };

// A machine, searched from both ends: a dead end is found quickly only from the end near it.
typedef struct {
    Machine machine;
    OrderSearch *searches[2];
    OrderWalk walk;
} Finder;

typedef struct {
    Finder *finder;
    Verdicts *verdicts;
    Domain *open;
    const Progress *progress;
} SupportPass;

// False when there is plainly no schedule. The finder must be closed either way.
static bool finder_open(Finder *finder, const Unary *unary, int64_t effort, const Stop *stop) {
    *finder = (Finder){.machine = {.unary = unary,
                                   .before = graph_of_predecessors(unary->n, &unary->orders),
                                   .after = graph_of_successors(unary->n, &unary->orders),
                                   .sorted = NEW(int, unary->n),
                                   .budget = budget_of(effort, stop)}};
    finder->walk = order_walk_new(&finder->machine);
    return !unary_has_empty_domain(unary) &&
           graph_sort(&finder->machine.after, finder->machine.sorted) == unary->n;
}

static void finder_close(Finder *finder) {
    order_search_free(finder->searches[0]);
    order_search_free(finder->searches[1]);
    order_walk_free(&finder->walk);
    graph_free(&finder->machine.before);
    graph_free(&finder->machine.after);
    free(finder->machine.sorted);
}

static bool nearer_the_end(const Finder *finder, int task, Range starts) {
    const Unary *unary = finder->machine.unary;
    const Range extent = unary_extent(unary);
    return task >= 0 && starts.first - extent.first > extent.last - starts.last - unary->p[task];
}

// Looks for an order, into the walk, giving up after about `patience` ticks.
static Answer find_order(Finder *finder, int task, Range starts, int64_t patience) {
    Machine *machine = &finder->machine;
    const int64_t began = machine->budget.spent, slice = 100 * (int64_t)machine->unary->n;
    const int first = nearer_the_end(finder, task, starts);
    Answer answer = ANSWER_UNDECIDED;
    for (int64_t turn = 0; answer == ANSWER_UNDECIDED && budget_spend(&machine->budget, 1) &&
                           machine->budget.spent - began < patience;
         turn++) {
        const bool mirrored = (first + turn) % 2;
        if (!finder->searches[mirrored])
            finder->searches[mirrored] = order_search_new(machine, mirrored);
        if (turn < 2)
            order_search_aim(finder->searches[mirrored], task, starts);
        answer = order_search_resume(finder->searches[mirrored], slice, finder->walk.order);
    }
    return answer;
}

static void reject_the_rest(Verdicts *verdicts, const Unary *unary) {
    for (int i = 0; i < unary->n; i++) {
        domain_free(&verdicts->rejected[i]);
        verdicts->rejected[i] = domain_difference(&unary->domains[i], &verdicts->kept[i]);
    }
}

static void settle_by_subsets(Machine *machine, Verdicts *verdicts) {
    const bool complete = subsets_collect(machine, verdicts->kept);
    for (int i = 0; i < verdicts->n; i++)
        domain_intersect(&verdicts->kept[i], &machine->unary->domains[i]);
    if (complete)
        reject_the_rest(verdicts, machine->unary);
}

// Visits every task, or without `move` those with open starts. Counts the gaps that kept any.
static int64_t visit_all(SupportPass *pass, bool move) {
    int64_t found = 0;
    for (int i = 0; i < pass->verdicts->n && !pass->finder->machine.budget.over; i++)
        if (move || pass->open[i].count)
            found += order_walk_visit(&pass->finder->walk, i, &pass->open[i],
                                      &pass->verdicts->kept[i], move);
    return found;
}

// Whether the search has had its `until` ticks, and the budget has ample room for the subsets.
static bool subsets_are_due(const Budget *budget, int64_t until) {
    return budget->spent >= until &&
           (budget->limit - budget->spent) / 2 / SUBSETS_PER_SEARCH > until;
}

// Walks for as long as a round finds more than searches would in the same time.
static void wander(SupportPass *pass, int64_t until) {
    Machine *machine = &pass->finder->machine;
    Singles *singles = &pass->finder->walk.singles;
    *singles = singles_new(machine->unary);
    for (int poor = 0;
         poor < 2 && !machine->budget.over && !subsets_are_due(&machine->budget, until);)
        poor = visit_all(pass, true) > pass->verdicts->n / 16 ? 0 : poor + 1;
    for (int i = 0; singles->bits && i < pass->verdicts->n; i++)
        singles_record(singles, i, &pass->open[i], &pass->verdicts->kept[i]);
    free(singles->bits);
    singles->bits = NULL;
    progress_report(pass->progress, pass->verdicts);
}

// Searches each open range of task i. False if patience ran out on any.
static bool search_task(SupportPass *pass, int i, int64_t patience, int64_t until) {
    Finder *finder = pass->finder;
    Domain *open = &pass->open[i];
    for (int k = 0; k < open->count && finder->machine.budget.spent < until;) {
        const Range starts = open->items[k];
        const Answer answer = find_order(finder, i, starts, patience);
        if (finder->machine.budget.over)
            return false;
        if (answer == ANSWER_YES) {
            order_walk_start(&finder->walk);
            visit_all(pass, false);
        } else if (answer == ANSWER_NO) {
            domain_move(open, &pass->verdicts->rejected[i], starts.first, starts.last);
        } else {
            k++;
        }
    }
    return domain_is_empty(open);
}

// Easy ranges come first, so that a hard one does not use up the effort.
static bool search_all(SupportPass *pass, int64_t until) {
    const Budget *budget = &pass->finder->machine.budget;
    const int n = pass->verdicts->n;
    bool settled = false;
    for (int64_t patience = (int64_t)FIRST_PATIENCE * n;
         !settled && !budget->over && budget->spent < until; patience *= 8) {
        settled = true;
        for (int i = 0; i < n && !budget->over; i++) {
            if (domain_is_empty(&pass->open[i]))
                continue;
            settled &= search_task(pass, i, patience, until);
            progress_report(pass->progress, pass->verdicts);
        }
    }
    return settled;
}

// False if it is not done after `until` ticks.
static bool settle_by_search(Finder *finder, Verdicts *verdicts, const Progress *progress,
                             int64_t until) {
    const Unary *unary = finder->machine.unary;
    Budget *budget = &finder->machine.budget;
    const Answer any = find_order(finder, -1, (Range){0}, until);
    if (any == ANSWER_NO)
        reject_the_rest(verdicts, unary);
    if (any != ANSWER_YES)
        return any == ANSWER_NO;
    SupportPass pass = {finder, verdicts, NEW(Domain, unary->n), progress};
    for (int i = 0; i < unary->n && budget_spend(budget, 8); i++)
        pass.open[i] = domain_copy(&unary->domains[i]);
    order_walk_start(&finder->walk);
    wander(&pass, until);
    if (!budget->over)
        overloads_reject(&finder->machine, pass.open, verdicts->rejected);
    if (!budget->over)
        sums_reject(&finder->machine, pass.open, verdicts->rejected);
    const bool settled = search_all(&pass, until);
    domains_free(pass.open, unary->n);
    return settled;
}

Verdicts supports_by(SupportMethod method, const Unary *unary, int64_t effort,
                     const Progress *progress, const Stop *stop) {
    Verdicts verdicts = verdicts_new(unary->n);
    if (!unary_has_all_orders(unary))
        return verdicts;
    Finder finder;
    // With subsets to fall back on, the search gets a part of what they would cost.
    const bool fallback = method == SUPPORTS_BY_EITHER && unary->n <= SUBSETS_MOST_TASKS;
    const int64_t until =
        fallback ? ((int64_t)2 * unary->n << unary->n) / SUBSETS_PER_SEARCH : INT64_MAX;
    if (!finder_open(&finder, unary, effort, stop))
        reject_the_rest(&verdicts, unary);
    else if (method == SUPPORTS_BY_SUBSETS || unary->n == 0 ||
             (!settle_by_search(&finder, &verdicts, progress, until) && fallback))
        settle_by_subsets(&finder.machine, &verdicts);
    finder_close(&finder);
    progress_report(progress, &verdicts);
    return verdicts;
}

Verdicts supports_find(const Unary *unary, int64_t effort, const Progress *progress,
                       const Stop *stop) {
    return supports_by(unary->n <= FEW_TASKS ? SUPPORTS_BY_SUBSETS : SUPPORTS_BY_EITHER, unary,
                       effort, progress, stop);
}

Answer supports_schedule(const Unary *unary, int i, Time start, int64_t effort, const Stop *stop,
                         Time *starts) {
    if (!unary_has_all_orders(unary))
        return ANSWER_UNDECIDED;
    Finder finder;
    Answer answer = ANSWER_NO;
    if (finder_open(&finder, unary, effort, stop) &&
        (i < 0 || domain_contains(&unary->domains[i], start)))
        answer = unary->n ? find_order(&finder, i, (Range){start, start}, INT64_MAX) : ANSWER_YES;
    Time end = -TIME_INFINITY;
    for (int k = 0; answer == ANSWER_YES && k < unary->n; k++) {
        const int j = finder.walk.order[k];
        starts[j] = j == i ? start : start_from(unary, j, end);
        end = starts[j] + unary->p[j];
    }
    finder_close(&finder);
    return answer;
}
