#include "search/supports/machine_view.h"

#include <string.h>

MachineView machine_view_new(Machine *machine, bool mirrored) {
    const int n = machine->unary->n;
    return (MachineView){.machine = machine,
                         .mirrored = mirrored,
                         .before = mirrored ? &machine->after : &machine->before,
                         .after = mirrored ? &machine->before : &machine->after,
                         .est = NEW(Time, n),
                         .lct = NEW(Time, n),
                         .by_est = CLONE(machine->sorted, n),
                         .by_lct = CLONE(machine->sorted, n),
                         .rank = NEW(int, n),
                         .twin = NEW(int, n)};
}

void machine_view_free(MachineView *view) {
    free(view->est);
    free(view->lct);
    free(view->by_est);
    free(view->by_lct);
    free(view->rank);
    free(view->twin);
}

// The windows, each on the side of `task` where it fits when there is only one.
static void set_windows(MachineView *view, int task, Range starts) {
    const Unary *unary = view->machine->unary;
    const Time ect = task < 0 ? -TIME_INFINITY : starts.first + unary->p[task];
    for (int j = 0; j < unary->n; j++) {
        view->est[j] = j == task ? starts.first : unary_est(unary, j);
        view->lct[j] = j == task ? starts.last + unary->p[j] : unary_lct(unary, j);
        if (task < 0 || j == task)
            continue;
        if (unary_ect(unary, j) > starts.last)
            view->est[j] = time_max(view->est[j], ect);
        if (unary_lst(unary, j) < ect)
            view->lct[j] = time_min(view->lct[j], starts.last);
    }
}

static bool follow_orders(MachineView *view) {
    const Machine *machine = view->machine;
    const Unary *unary = machine->unary;
    for (int k = 0; k < unary->n; k++) {
        const int j = machine->sorted[k];
        view->est[j] = start_from(unary, j, view->est[j]);
        for (int arc = machine->after.first[j]; arc < machine->after.first[j + 1]; arc++) {
            Time *est = &view->est[machine->after.to[arc]];
            *est = time_max(*est, view->est[j] + unary->p[j]);
        }
    }
    for (int k = unary->n - 1; k >= 0; k--) {
        const int j = machine->sorted[k];
        const Time lst = start_ending_by(unary, j, view->lct[j]);
        if (lst < view->est[j])
            return false;
        view->lct[j] = lst + unary->p[j];
        for (int arc = machine->before.first[j]; arc < machine->before.first[j + 1]; arc++) {
            Time *lct = &view->lct[machine->before.to[arc]];
            *lct = time_min(*lct, lst);
        }
    }
    return true;
}

// Two tasks of one duration can swap places if neither has a hole or an order.
static void find_twins(MachineView *view) {
    const Unary *unary = view->machine->unary;
    int latest[256]; // by the low bits of the duration
    memset(latest, -1, sizeof latest);
    for (int k = 0; k < unary->n; k++) {
        const int j = view->by_lct[k];
        view->rank[j] = k;
        view->twin[j] = -1;
        if (unary->domains[j].count > 1 || view->after->first[j] < view->after->first[j + 1] ||
            view->before->first[j] < view->before->first[j + 1])
            continue;
        int *other = &latest[unary->p[j] % COUNT_OF(latest)];
        if (*other >= 0 && unary->p[*other] == unary->p[j])
            view->twin[j] = *other;
        *other = j;
    }
}

Answer machine_view_reset(MachineView *view, int task, Range starts) {
    const Unary *unary = view->machine->unary;
    Budget *budget = &view->machine->budget;
    if (!budget_spend(budget, 3 * unary->n + unary->orders.count))
        return ANSWER_UNDECIDED;
    set_windows(view, task, starts);
    if (!budget_spend(budget, unary->n))
        return ANSWER_UNDECIDED;
    if (!follow_orders(view))
        return ANSWER_NO;
    for (int j = 0; view->mirrored && j < unary->n; j++) {
        const Time est = view->est[j];
        view->est[j] = -view->lct[j];
        view->lct[j] = -est;
    }
    if (!tasks_sort(view->by_est, unary->n, view->est, budget) ||
        !tasks_sort(view->by_lct, unary->n, view->lct, budget))
        return ANSWER_UNDECIDED;
    find_twins(view);
    return ANSWER_YES;
}
