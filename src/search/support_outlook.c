#include "nooverlap/search/support_outlook.h"

#include <string.h>

Outlook outlook_new(Machine *machine, bool mirrored) {
    const int n = machine->unary->n;
    return (Outlook){.machine = machine,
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

void outlook_free(Outlook *outlook) {
    free(outlook->est);
    free(outlook->lct);
    free(outlook->by_est);
    free(outlook->by_lct);
    free(outlook->rank);
    free(outlook->twin);
}

// The windows, each on the side of `task` where it fits when there is only one.
static void set_windows(Outlook *outlook, int task, Range starts) {
    const Unary *unary = outlook->machine->unary;
    const Time ect = task < 0 ? -TIME_INFINITY : starts.first + unary->p[task];
    for (int j = 0; j < unary->n; j++) {
        outlook->est[j] = j == task ? starts.first : unary_est(unary, j);
        outlook->lct[j] = j == task ? starts.last + unary->p[j] : unary_lct(unary, j);
        if (task < 0 || j == task)
            continue;
        if (unary_ect(unary, j) > starts.last)
            outlook->est[j] = time_max(outlook->est[j], ect);
        if (unary_lst(unary, j) < ect)
            outlook->lct[j] = time_min(outlook->lct[j], starts.last);
    }
}

static bool follow_orders(Outlook *outlook) {
    const Machine *machine = outlook->machine;
    const Unary *unary = machine->unary;
    for (int k = 0; k < unary->n; k++) {
        const int j = machine->sorted[k];
        outlook->est[j] = start_from(unary, j, outlook->est[j]);
        for (int arc = machine->after.first[j]; arc < machine->after.first[j + 1]; arc++) {
            Time *est = &outlook->est[machine->after.to[arc]];
            *est = time_max(*est, outlook->est[j] + unary->p[j]);
        }
    }
    for (int k = unary->n - 1; k >= 0; k--) {
        const int j = machine->sorted[k];
        const Time lst = start_ending_by(unary, j, outlook->lct[j]);
        if (lst < outlook->est[j])
            return false;
        outlook->lct[j] = lst + unary->p[j];
        for (int arc = machine->before.first[j]; arc < machine->before.first[j + 1]; arc++) {
            Time *lct = &outlook->lct[machine->before.to[arc]];
            *lct = time_min(*lct, lst);
        }
    }
    return true;
}

// Two tasks of one duration can swap places if neither has a hole or an order.
static void find_twins(Outlook *outlook) {
    const Unary *unary = outlook->machine->unary;
    int latest[256]; // by the low bits of the duration
    memset(latest, -1, sizeof latest);
    for (int k = 0; k < unary->n; k++) {
        const int j = outlook->by_lct[k];
        outlook->rank[j] = k;
        outlook->twin[j] = -1;
        if (unary->domains[j].count > 1 ||
            outlook->after->first[j] < outlook->after->first[j + 1] ||
            outlook->before->first[j] < outlook->before->first[j + 1])
            continue;
        int *other = &latest[unary->p[j] % COUNT_OF(latest)];
        if (*other >= 0 && unary->p[*other] == unary->p[j])
            outlook->twin[j] = *other;
        *other = j;
    }
}

Answer outlook_aim(Outlook *outlook, int task, Range starts) {
    const Unary *unary = outlook->machine->unary;
    Budget *budget = &outlook->machine->budget;
    if (!budget_spend(budget, 3 * unary->n + unary->orders.count))
        return ANSWER_UNDECIDED;
    set_windows(outlook, task, starts);
    if (!budget_spend(budget, unary->n))
        return ANSWER_UNDECIDED;
    if (!follow_orders(outlook))
        return ANSWER_NO;
    for (int j = 0; outlook->mirrored && j < unary->n; j++) {
        const Time est = outlook->est[j];
        outlook->est[j] = -outlook->lct[j];
        outlook->lct[j] = -est;
    }
    if (!tasks_sort(outlook->by_est, unary->n, outlook->est, budget) ||
        !tasks_sort(outlook->by_lct, unary->n, outlook->lct, budget))
        return ANSWER_UNDECIDED;
    find_twins(outlook);
    return ANSWER_YES;
}
