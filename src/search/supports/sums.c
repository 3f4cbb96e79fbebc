// With little slack, the time from the beginning, or from a task that can hardly move, to a later
// start is a sum of durations plus at most that slack. Short gaps often are no such sum, which a
// search could show only by trying every set of tasks that might come before them.
#include "search/supports/machine_view.h"
#include "search/supports/reject.h"

// The longest gap examined, in multiples of the longest duration: longer gaps are nearly always
// sums. Then the most ranges of sums that are kept.
enum { REACH = 4, MOST_RANGES = 1024 };

typedef struct {
    MachineView view;
    Time slack, longest;
    int anchor;   // a task, or -1 for the beginning
    Range ends;   // of the anchor
    Range judged; // starts that are after the anchor, and within reach
    Domain *open, *rejected;
    Domain sums, merged; // when the tasks after the anchor can end, with no idle time
} DurationSums;

// Lets task j follow each sum that is not too early for it.
static void add_task(DurationSums *sums, int j) {
    const Domain old = sums->sums;
    const Time p = sums->view.machine->unary->p[j], est = sums->view.est[j] - sums->slack;
    int kept = 0;
    sums->merged.count = 0;
    for (int k = range_reaching(&old, est); k < old.count; k++) {
        const Range later = {time_max(old.items[k].first, est) + p, old.items[k].last + p};
        if (later.first > sums->judged.last)
            break;
        while (kept < old.count && old.items[kept].first < later.first)
            domain_append(&sums->merged, old.items[kept++]);
        domain_append(&sums->merged, later);
    }
    while (kept < old.count)
        domain_append(&sums->merged, old.items[kept++]);
    sums->sums = sums->merged;
    sums->merged = old;
}

// Any tasks that fit in a gap fit in it in order of est. False when there are too many sums.
static bool sum_up_without(DurationSums *sums, int i) {
    const MachineView *view = &sums->view;
    const Unary *unary = view->machine->unary;
    sums->sums.count = 0;
    domain_append(&sums->sums, sums->ends);
    for (int k = 0; k < unary->n && view->est[view->by_est[k]] < sums->judged.last; k++) {
        const int j = view->by_est[k];
        const bool fits = view->lct[j] - unary->p[j] >= sums->ends.first;
        if (j != i && j != sums->anchor && fits)
            add_task(sums, j);
        if (!budget_spend(&view->machine->budget, fits ? sums->sums.count : 1) ||
            sums->sums.count > MOST_RANGES)
            return false;
    }
    return true;
}

// The same starts of task i, in the resource's own time.
static Range unmirrored(const DurationSums *sums, int i, Range starts) {
    const Time p = sums->view.machine->unary->p[i];
    return sums->view.mirrored ? (Range){-starts.last - p, -starts.first - p} : starts;
}

static void reject_between_sums(DurationSums *sums, int i) {
    Time first = sums->judged.first;
    for (int k = 0; k <= sums->sums.count; k++) {
        const Range sum = k < sums->sums.count ? sums->sums.items[k] : (Range){TIME_INFINITY, 0};
        const Range starts =
            unmirrored(sums, i, (Range){first, time_min(sum.first - 1, sums->judged.last)});
        domain_move(&sums->open[i], &sums->rejected[i], starts.first, starts.last);
        first = time_max(first, sum.last + sums->slack + 1);
    }
}

static void reject_after(DurationSums *sums, int anchor, Range ends, Time first) {
    Machine *machine = sums->view.machine;
    sums->anchor = anchor;
    sums->ends = ends;
    sums->judged = (Range){first, ends.first + REACH * sums->longest};
    for (int i = 0; i < machine->unary->n && budget_spend(&machine->budget, 2); i++) {
        const Range judged = unmirrored(sums, i, sums->judged);
        if (i != anchor && domain_next(&sums->open[i], judged.first) <= judged.last &&
            sum_up_without(sums, i))
            reject_between_sums(sums, i);
    }
}

static void reject_after_anchors(DurationSums *sums) {
    const MachineView *view = &sums->view;
    const Unary *unary = view->machine->unary;
    const Time beginning = view->est[view->by_est[0]];
    reject_after(sums, -1, (Range){beginning, beginning}, beginning);
    for (int a = 0; a < unary->n && !view->machine->budget.over; a++) {
        const Range ends = {view->est[a] + unary->p[a], view->lct[a]};
        if (ends.last - ends.first + sums->slack <= sums->longest / 2)
            reject_after(sums, a, ends, ends.last - unary->p[a] + 1);
    }
}

void sums_reject(Machine *machine, Domain *open, Domain *rejected) {
    const Unary *unary = machine->unary;
    DurationSums sums = {.slack = unary_steps(unary), .open = open, .rejected = rejected};
    for (int j = 0; j < unary->n; j++) {
        sums.slack -= unary->p[j];
        sums.longest = time_max(sums.longest, unary->p[j]);
    }
    for (int side = 0; side < 2 && sums.slack < sums.longest && !machine->budget.over; side++) {
        sums.view = machine_view_new(machine, side == 1);
        if (machine_view_reset(&sums.view, -1, (Range){0}) == ANSWER_YES)
            reject_after_anchors(&sums);
        machine_view_free(&sums.view);
    }
    domain_free(&sums.sums);
    domain_free(&sums.merged);
}
