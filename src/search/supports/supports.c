// A few tasks go straight to the subsets. With more, a walk over orders keeps most starts,
// overloads and sums reject most of the others, and a search settles each range that is left.
#include "nooverlap/model/invariant.h"
#include "search/supports/method.h"
#include "search/supports/reject.h"
#include "search/supports/search.h"
#include "search/supports/subsets.h"
#include "search/supports/walk.h"

enum { FEW_TASKS = 9, FIRST_TICKS_PER_TASK = 200 };
// The search gets 1 / SUBSETS_PER_SEARCH of the estimated cost of the subsets method.
enum { SUBSETS_PER_SEARCH = 8 };

// A machine, searched from both ends: a dead end is found quickly only from the end near it.
typedef struct {
    Machine machine;
    OrderSearch *directions[2];
    OrderWalk walk;
} BidirectionalSearch;

typedef struct {
    BidirectionalSearch *search;
    Verdicts *verdicts;
    Domain *open;
    const Progress *progress;
} SupportPass;

// False when there is plainly no schedule. The search must be closed either way.
static bool bidirectional_open(BidirectionalSearch *search, const Unary *unary, int64_t effort,
                               const Stop *stop) {
    *search =
        (BidirectionalSearch){.machine = {.unary = unary,
                                          .before = graph_of_predecessors(unary->n, &unary->orders),
                                          .after = graph_of_successors(unary->n, &unary->orders),
                                          .sorted = NEW(int, unary->n),
                                          .budget = budget_of(effort, stop)}};
    search->walk = order_walk_new(&search->machine);
    return !unary_has_empty_domain(unary) &&
           graph_sort(&search->machine.after, search->machine.sorted) == unary->n;
}

static void bidirectional_close(BidirectionalSearch *search) {
    order_search_free(search->directions[0]);
    order_search_free(search->directions[1]);
    order_walk_free(&search->walk);
    graph_free(&search->machine.before);
    graph_free(&search->machine.after);
    free(search->machine.sorted);
}

static bool nearer_the_end(const BidirectionalSearch *search, int task, Range starts) {
    const Unary *unary = search->machine.unary;
    const Range extent = unary_extent(unary);
    return task >= 0 && starts.first - extent.first > extent.last - starts.last - unary->p[task];
}

// Writes a feasible order to walk.order. Gives up after about `tick_limit` ticks.
static Answer find_order(BidirectionalSearch *search, int task, Range starts, int64_t tick_limit) {
    Machine *machine = &search->machine;
    const int64_t began = machine->budget.spent, slice = 100 * (int64_t)machine->unary->n;
    const int first = nearer_the_end(search, task, starts);
    Answer answer = ANSWER_UNDECIDED;
    for (int64_t turn = 0; answer == ANSWER_UNDECIDED && budget_spend(&machine->budget, 1) &&
                           machine->budget.spent - began < tick_limit;
         turn++) {
        // Alternate the two directions in time slices, which costs at most twice the faster one.
        const bool mirrored = (first + turn) % 2;
        if (!search->directions[mirrored])
            search->directions[mirrored] = order_search_new(machine, mirrored);
        if (turn < 2)
            order_search_reset(search->directions[mirrored], task, starts);
        answer = order_search_resume(search->directions[mirrored], slice, search->walk.order);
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
    for (int i = 0; i < pass->verdicts->n && !pass->search->machine.budget.over; i++)
        if (move || pass->open[i].count)
            found += order_walk_visit(&pass->search->walk, i, &pass->open[i],
                                      &pass->verdicts->kept[i], move);
    return found;
}

// Whether the search has had its `until` ticks, and the budget has ample room for the subsets.
static bool subsets_are_due(const Budget *budget, int64_t until) {
    return budget->spent >= until &&
           (budget->limit - budget->spent) / 2 / SUBSETS_PER_SEARCH > until;
}

// Walks until two rounds in a row keep too few ranges to be cheaper than searching for them.
static void random_walk(SupportPass *pass, int64_t until) {
    Machine *machine = &pass->search->machine;
    Singles *singles = &pass->search->walk.singles;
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

// Searches each open range of task i. False if any is left undecided.
static bool search_task(SupportPass *pass, int i, int64_t tick_limit, int64_t until) {
    BidirectionalSearch *search = pass->search;
    Domain *open = &pass->open[i];
    for (int k = 0; k < open->count && search->machine.budget.spent < until;) {
        const Range starts = open->items[k];
        const Answer answer = find_order(search, i, starts, tick_limit);
        if (search->machine.budget.over)
            return false;
        if (answer == ANSWER_YES) {
            // The new order supports starts of other tasks too. It keeps part of range k, so the
            // loop makes progress without advancing k.
            order_walk_start(&search->walk);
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
    const Budget *budget = &pass->search->machine.budget;
    const int n = pass->verdicts->n;
    bool settled = false;
    // Each pass restarts the open ranges with 8 times the limit, so repeated work is a small part.
    for (int64_t tick_limit = (int64_t)FIRST_TICKS_PER_TASK * n;
         !settled && !budget->over && budget->spent < until; tick_limit *= 8) {
        settled = true;
        for (int i = 0; i < n && !budget->over; i++) {
            if (domain_is_empty(&pass->open[i]))
                continue;
            settled &= search_task(pass, i, tick_limit, until);
            progress_report(pass->progress, pass->verdicts);
        }
    }
    return settled;
}

// False if it is not done after `until` ticks.
static bool settle_by_search(BidirectionalSearch *search, Verdicts *verdicts,
                             const Progress *progress, int64_t until) {
    const Unary *unary = search->machine.unary;
    Budget *budget = &search->machine.budget;
    // With no schedule every start is rejected. With one, it seeds the walk.
    const Answer any = find_order(search, -1, (Range){0}, until);
    if (any == ANSWER_NO)
        reject_the_rest(verdicts, unary);
    if (any != ANSWER_YES)
        return any == ANSWER_NO;
    SupportPass pass = {search, verdicts, NEW(Domain, unary->n), progress};
    for (int i = 0; i < unary->n && budget_spend(budget, 8); i++)
        pass.open[i] = domain_copy(&unary->domains[i]);
    order_walk_start(&search->walk);
    // Cheapest first: the walk can only keep, the next two can only reject, and the search is
    // exact.
    random_walk(&pass, until);
    if (!budget->over)
        overloads_reject(&search->machine, pass.open, verdicts->rejected);
    if (!budget->over)
        sums_reject(&search->machine, pass.open, verdicts->rejected);
    const bool settled = search_all(&pass, until);
    domains_free(pass.open, unary->n);
    return settled;
}

Verdicts supports_by(SupportMethod method, const Unary *unary, int64_t effort,
                     const Progress *progress, const Stop *stop) {
    Verdicts verdicts = verdicts_new(unary->n);
    if (!unary_has_all_orders(unary))
        return verdicts;
    BidirectionalSearch search;
    // With subsets to fall back on, the search gets a part of what they would cost.
    const bool fallback = method == SUPPORTS_BY_EITHER && unary->n <= SUBSETS_MOST_TASKS;
    const int64_t until =
        fallback ? ((int64_t)2 * unary->n << unary->n) / SUBSETS_PER_SEARCH : INT64_MAX;
    if (!bidirectional_open(&search, unary, effort, stop))
        reject_the_rest(&verdicts, unary);
    else if (method == SUPPORTS_BY_SUBSETS || unary->n == 0 ||
             (!settle_by_search(&search, &verdicts, progress, until) && fallback))
        settle_by_subsets(&search.machine, &verdicts);
    bidirectional_close(&search);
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
    BidirectionalSearch search;
    Answer answer = ANSWER_NO;
    if (bidirectional_open(&search, unary, effort, stop) &&
        (i < 0 || domain_contains(&unary->domains[i], start)))
        answer = unary->n ? find_order(&search, i, (Range){start, start}, INT64_MAX) : ANSWER_YES;
    // The search gives only an order. Left-shifting it gives the starts.
    Time end = -TIME_INFINITY;
    for (int k = 0; answer == ANSWER_YES && k < unary->n; k++) {
        const int j = search.walk.order[k];
        starts[j] = j == i ? start : start_from(unary, j, end);
        end = starts[j] + unary->p[j];
    }
    INVARIANT(answer != ANSWER_YES || unary_accepts(unary, starts));
    bidirectional_close(&search);
    return answer;
}
