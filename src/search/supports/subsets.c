// Every support at once, by dynamic programming over subsets. With end(S) the earliest end of the
// tasks S placed first, and start(S) their latest start placed last, task i can start anywhere in
// [end(S), start(rest) - p]. A set that breaks an order is never reached.
#include "search/supports/subsets.h"

#include "nooverlap/model/invariant.h"
#include "search/supports/verify.h"

// A new range goes straight into a list of up to SHORT_LIST. With no slack a task can have a range
// for each subset, in no order, so for a longer list they wait until a BATCH can be merged in.
enum { SHORT_LIST = 64, BATCH = 1 << 15, TICKS_PER_WAITING_RANGE = 32 };

typedef struct {
    const Unary *unary;
    TaskSet all, successors[SUBSETS_MOST_TASKS];
    Time est[SUBSETS_MOST_TASKS];
    int by_est[SUBSETS_MOST_TASKS];
    SubsetTable end, start;
    Budget *budget;
    Domain *used;
    VEC(Range) waiting[SUBSETS_MOST_TASKS];
    Range recent[SUBSETS_MOST_TASKS]; // a range of used[i]: most new ones fall within it
} Subsets;

static SubsetTable table_new(TaskSet all, Time of_none) {
    const SubsetTable table = {memory_resize(NULL, all + 1, sizeof(Time)),
                               NEW(uint64_t, all / 64 + 1)};
    table.times[0] = of_none;
    table.reached[0] = 1;
    return table;
}

static void table_free(SubsetTable *table) {
    free(table->times);
    free(table->reached);
}

static void reach(SubsetTable *table, TaskSet set, Time t) {
    table->reached[set / 64] |= UINT64_C(1) << set % 64;
    table->times[set] = t;
}

// The earliest that the tasks could all end, were there no lct and no hole.
static Time earliest_end(const Subsets *subsets, TaskSet set) {
    Time end = -TIME_INFINITY;
    for (int k = 0; k < subsets->unary->n; k++) {
        const int j = subsets->by_est[k];
        const Time later = time_max(end, subsets->est[j]) + subsets->unary->p[j];
        end = set >> j & 1 ? later : end;
    }
    return end;
}

static void extend_backward(Subsets *subsets, TaskSet last) {
    SubsetTable *table = &subsets->start;
    if (earliest_end(subsets, subsets->all & ~last) > table->times[last])
        return;
    for (TaskSet rest = subsets->all & ~last; rest; rest &= rest - 1) {
        const int i = __builtin_ctz(rest);
        const TaskSet more = last | 1U << i;
        const Time start = start_ending_by(subsets->unary, i, table->times[last]);
        if (start > -TIME_INFINITY && !(subsets->successors[i] & ~last) &&
            (!subset_is_reached(table, more) || start > table->times[more]))
            reach(table, more, start);
    }
}

static void merge_waiting(Subsets *subsets, int i) {
    Domain batch = {0};
    ranges_sort(subsets->waiting[i].items, subsets->waiting[i].count);
    VEC_EACH (const Range, range, subsets->waiting[i])
        domain_append(&batch, *range);
    domain_unite(&subsets->used[i], &batch);
    domain_free(&batch);
    VEC_FREE(subsets->waiting[i]);
}

static void use_later(Subsets *subsets, int i, Range range) {
    budget_spend(subsets->budget, TICKS_PER_WAITING_RANGE);
    VEC_PUSH(subsets->waiting[i], range);
    // Ranges that merge make later ones needless, so the first batches are small.
    if (subsets->waiting[i].count >= int_min(subsets->used[i].count, BATCH))
        merge_waiting(subsets, i);
}

// False if the range is known to be kept already.
static bool use(Subsets *subsets, int i, Time first, Time last) {
    Range *recent = &subsets->recent[i];
    if (first >= recent->first && last <= recent->last)
        return false;
    Domain *used = &subsets->used[i];
    int k = range_reaching(used, last);
    const bool is_new = k == used->count || used->items[k].first > first;
    if (is_new) {
        if (used->count > SHORT_LIST) {
            use_later(subsets, i, (Range){first, last});
            return true;
        }
        domain_add(used, first, last);
        k = range_reaching(used, last);
    }
    *recent = used->items[k];
    return is_new;
}

// Only steps that can be completed are taken, so each of them is a support.
static void extend_forward(Subsets *subsets, TaskSet first) {
    const Unary *unary = subsets->unary;
    SubsetTable *table = &subsets->end;
    for (TaskSet rest = subsets->all & ~first; rest; rest &= rest - 1) {
        const int i = __builtin_ctz(rest);
        const TaskSet more = first | 1U << i, last = subsets->all & ~more;
        if (!subset_is_reached(&subsets->start, last) || (subsets->successors[i] & first))
            continue;
        const Time earliest = start_from(unary, i, table->times[first]);
        const Time latest = subsets->start.times[last] - unary->p[i];
        if (earliest > latest)
            continue;
        if (use(subsets, i, earliest, latest))
            INVARIANT(verify_subset_range(unary, table, &subsets->start, first, i,
                                          (Range){earliest, latest}));
        if (!subset_is_reached(table, more) || earliest + unary->p[i] < table->times[more])
            reach(table, more, earliest + unary->p[i]);
    }
}

// A set is extended after all of its subsets, since they are smaller numbers.
static void sweep(Subsets *subsets, const SubsetTable *table, void (*extend)(Subsets *, TaskSet)) {
    Budget *budget = subsets->budget;
    for (TaskSet set = 0; set < subsets->all && !budget->over; set++) {
        const uint64_t ahead = table->reached[set / 64] >> set % 64;
        if (!ahead)
            set |= 63;
        else if (ahead & 1 && budget_spend(budget, subsets->unary->n))
            extend(subsets, set);
    }
}

bool subsets_collect(Machine *machine, Domain *used) {
    const Unary *unary = machine->unary;
    const TaskSet all = (1U << unary->n) - 1;
    Subsets subsets = {.unary = unary,
                       .all = all,
                       .end = table_new(all, -TIME_INFINITY),
                       .start = table_new(all, TIME_INFINITY),
                       .budget = &machine->budget,
                       .used = used};
    for (int i = 0; i < unary->n; i++) {
        subsets.recent[i] = (Range){1, 0};
        subsets.est[i] = unary_est(unary, i);
        subsets.by_est[i] = i;
    }
    tasks_sort(subsets.by_est, unary->n, subsets.est, &machine->budget);
    VEC_EACH (const Precedence, arc, unary->orders)
        subsets.successors[arc->before] |= 1U << arc->after;
    sweep(&subsets, &subsets.start, extend_backward);
    sweep(&subsets, &subsets.end, extend_forward);
    for (int i = 0; i < unary->n; i++)
        merge_waiting(&subsets, i);
    table_free(&subsets.end);
    table_free(&subsets.start);
    return !machine->budget.over;
}
