// The steps of supports_find(). Private to it, and to its tests.
#pragma once

#include "nooverlap/model/graph.h"
#include "nooverlap/model/random.h"
#include "nooverlap/search/support_budget.h"
#include "nooverlap/search/support_ranges.h"
#include "nooverlap/search/support_singles.h"
#include "nooverlap/search/supports.h"

// Subsets need at most SUBSETS_MOST_TASKS tasks.
typedef enum { SUPPORTS_BY_SUBSETS, SUPPORTS_BY_SEARCH, SUPPORTS_BY_EITHER } SupportMethod;

// supports_find(), which otherwise chooses the method itself.
Verdicts supports_by(SupportMethod method, const Unary *unary, int64_t effort,
                     const Progress *progress, const Stop *stop);

// A resource in which no domain is empty, with its orders as graphs. It borrows `unary`.
typedef struct {
    const Unary *unary;
    Graph before, after;
    int *sorted; // so that every order goes forward
    Budget budget;
} Machine;

// The least start of task j that is >= t, or TIME_INFINITY.
static inline Time start_from(const Unary *unary, int j, Time t) {
    const Domain *domain = &unary->domains[j];
    if (domain->count > 1)
        return domain_next(domain, t);
    return t > domain->items->last ? TIME_INFINITY : time_max(t, domain->items->first);
}

// The greatest start of task j that ends by t, or -TIME_INFINITY.
static inline Time start_ending_by(const Unary *unary, int j, Time t) {
    const Domain *domain = &unary->domains[j];
    const Time latest = t - unary->p[j];
    if (domain->count > 1)
        return domain_previous(domain, latest);
    return latest < domain->items->first ? -TIME_INFINITY : time_min(latest, domain->items->last);
}

// Sorts `tasks` by key[task], stably, and quickly if they are nearly sorted. False when stopped.
bool tasks_sort(int *tasks, int n, const Time *key, Budget *budget);

enum { SUBSETS_MOST_TASKS = 20 };

// Adds to used[i] every start of task i that a schedule uses, and perhaps times outside its
// domain. False when the budget ended it early; what it added still holds.
bool subsets_collect(Machine *machine, Domain *used);

// Moves from open[i] to rejected[i] the starts that would overload a window of other tasks.
void overloads_reject(Machine *machine, Domain *open, Domain *rejected);

// The same for starts that no sum of durations leads up to. The machine must have a schedule.
void sums_reject(Machine *machine, Domain *open, Domain *rejected);

// A complete search for a feasible order. It borrows its machine.
typedef struct OrderSearch OrderSearch;

OrderSearch *order_search_new(Machine *machine, bool mirrored);
void order_search_free(OrderSearch *search);
// Asks for a start of `task` within `starts`, whose ends are in its domain; -1 asks for nothing.
void order_search_aim(OrderSearch *search, int task, Range starts);
// Goes on for about `ticks`. With ANSWER_YES, `order` holds the tasks from first to last.
Answer order_search_resume(OrderSearch *search, int64_t ticks, int *order);

// A feasible order, which changes by moving one task at a time. It borrows its machine.
typedef struct {
    Machine *machine;
    int *order, *place;
    Time *end;       // end[k]: the earliest end of the first k tasks
    Time *start;     // start[k]: the latest start of all but the first k
    int *tied;       // tied[j] == i + 1 says that an order joins j to i
    Range *gaps;     // scratch, by place
    Singles singles; // while it has bits, single starts go there instead
    Random random;
} OrderWalk;

OrderWalk order_walk_new(Machine *machine);
void order_walk_free(OrderWalk *walk);
// Takes up the order that has been written to walk->order.
void order_walk_start(OrderWalk *walk);
// Moves to `kept` the open starts that task i can take while the others keep their order, and
// counts the gaps that held any. With `move`, i then goes to a random one of its gaps.
int order_walk_visit(OrderWalk *walk, int i, Domain *open, Domain *kept, bool move);
