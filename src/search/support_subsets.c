// Every support at once, by dynamic programming over subsets. With end(S) the earliest end of the
// tasks S placed first, and start(S) their latest start placed last, task i can start anywhere in
// [end(S), start(rest) - p]. A set that breaks an order is never reached.
#include "nooverlap/search/support_parts.h"

typedef uint32_t Set;

typedef struct {
    const Unary *unary;
    Set all, successors[SUBSETS_MOST_TASKS];
    Time *end, *start;
    Domain *used;
    Range recent[SUBSETS_MOST_TASKS]; // a range of used[i]: most new ones fall within it
} Subsets;

static void extend_backward(Subsets *subsets, Set last) {
    for (Set rest = subsets->all & ~last; rest; rest &= rest - 1) {
        const int i = __builtin_ctz(rest);
        if (subsets->successors[i] & ~last)
            continue;
        Time *start = &subsets->start[last | 1U << i];
        *start = time_max(*start, start_ending_by(subsets->unary, i, subsets->start[last]));
    }
}

static void use(Subsets *subsets, int i, Time first, Time last) {
    Range *recent = &subsets->recent[i];
    if (first >= recent->first && last <= recent->last)
        return;
    domain_add(&subsets->used[i], first, last);
    VEC_EACH (const Range, range, subsets->used[i]) {
        if (range->last >= last) {
            *recent = *range;
            break;
        }
    }
}

// Only steps that can be completed are taken, so each of them is a support.
static void extend_forward(Subsets *subsets, Set first) {
    const Unary *unary = subsets->unary;
    const Set others = subsets->all & ~first;
    for (Set rest = others; rest; rest &= rest - 1) {
        const int i = __builtin_ctz(rest);
        const Time earliest = start_from(unary, i, subsets->end[first]);
        const Time latest = subsets->start[others & ~(1U << i)] - unary->p[i];
        if (earliest > latest || earliest == TIME_INFINITY || (subsets->successors[i] & first))
            continue;
        use(subsets, i, earliest, latest);
        Time *end = &subsets->end[first | 1U << i];
        *end = time_min(*end, earliest + unary->p[i]);
    }
}

static bool sweep(Subsets *subsets, Budget *budget) {
    const int n = subsets->unary->n;
    for (Set set = 0; set <= subsets->all && budget_spend(budget, 1); set++) {
        subsets->end[set] = set ? TIME_INFINITY : -TIME_INFINITY;
        subsets->start[set] = set ? -TIME_INFINITY : TIME_INFINITY;
    }
    for (Set set = 0; set < subsets->all && !budget->over; set++)
        if (subsets->start[set] > -TIME_INFINITY && budget_spend(budget, n / 4 + 1))
            extend_backward(subsets, set);
    for (Set set = 0; set < subsets->all && !budget->over; set++)
        if (subsets->end[set] < TIME_INFINITY && budget_spend(budget, n / 2 + 1))
            extend_forward(subsets, set);
    return !budget->over;
}

bool subsets_collect(Machine *machine, Domain *used) {
    const Unary *unary = machine->unary;
    const Set count = 1U << unary->n;
    Subsets subsets = {.unary = unary,
                       .all = count - 1,
                       .end = NEW(Time, count),
                       .start = NEW(Time, count),
                       .used = used};
    for (int i = 0; i < unary->n; i++)
        subsets.recent[i] = (Range){1, 0};
    VEC_EACH (const Precedence, arc, unary->orders)
        subsets.successors[arc->before] |= 1U << arc->after;
    const bool complete = sweep(&subsets, &machine->budget);
    free(subsets.end);
    free(subsets.start);
    return complete;
}
