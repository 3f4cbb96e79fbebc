#include "nooverlap/search/support_frame.h"

#include <string.h>

Frame frame_new(Machine *machine, bool mirrored) {
    const int n = machine->unary->n;
    return (Frame){.machine = machine,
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

void frame_free(Frame *frame) {
    free(frame->est);
    free(frame->lct);
    free(frame->by_est);
    free(frame->by_lct);
    free(frame->rank);
    free(frame->twin);
}

// The windows, each on the side of `task` where it fits when there is only one.
static void set_windows(Frame *frame, int task, Range starts) {
    const Unary *unary = frame->machine->unary;
    const Time ect = task < 0 ? -TIME_INFINITY : starts.first + unary->p[task];
    for (int j = 0; j < unary->n; j++) {
        frame->est[j] = j == task ? starts.first : unary_est(unary, j);
        frame->lct[j] = j == task ? starts.last + unary->p[j] : unary_lct(unary, j);
        if (task < 0 || j == task)
            continue;
        if (unary_ect(unary, j) > starts.last)
            frame->est[j] = time_max(frame->est[j], ect);
        if (unary_lst(unary, j) < ect)
            frame->lct[j] = time_min(frame->lct[j], starts.last);
    }
}

static bool follow_orders(Frame *frame) {
    const Machine *machine = frame->machine;
    const Unary *unary = machine->unary;
    for (int k = 0; k < unary->n; k++) {
        const int j = machine->sorted[k];
        frame->est[j] = start_from(unary, j, frame->est[j]);
        for (int arc = machine->after.first[j]; arc < machine->after.first[j + 1]; arc++) {
            Time *est = &frame->est[machine->after.to[arc]];
            *est = time_max(*est, frame->est[j] + unary->p[j]);
        }
    }
    for (int k = unary->n - 1; k >= 0; k--) {
        const int j = machine->sorted[k];
        const Time lst = start_ending_by(unary, j, frame->lct[j]);
        if (lst < frame->est[j])
            return false;
        frame->lct[j] = lst + unary->p[j];
        for (int arc = machine->before.first[j]; arc < machine->before.first[j + 1]; arc++) {
            Time *lct = &frame->lct[machine->before.to[arc]];
            *lct = time_min(*lct, lst);
        }
    }
    return true;
}

// Two tasks of one duration can swap places if neither has a hole or an order.
static void find_twins(Frame *frame) {
    const Unary *unary = frame->machine->unary;
    int latest[256]; // by the low bits of the duration
    memset(latest, -1, sizeof latest);
    for (int k = 0; k < unary->n; k++) {
        const int j = frame->by_lct[k];
        frame->rank[j] = k;
        frame->twin[j] = -1;
        if (unary->domains[j].count > 1 || frame->after->first[j] < frame->after->first[j + 1] ||
            frame->before->first[j] < frame->before->first[j + 1])
            continue;
        int *other = &latest[unary->p[j] % COUNT_OF(latest)];
        if (*other >= 0 && unary->p[*other] == unary->p[j])
            frame->twin[j] = *other;
        *other = j;
    }
}

Answer frame_aim(Frame *frame, int task, Range starts) {
    const Unary *unary = frame->machine->unary;
    Budget *budget = &frame->machine->budget;
    if (!budget_spend(budget, 4 * unary->n + unary->orders.count))
        return ANSWER_UNDECIDED;
    set_windows(frame, task, starts);
    if (!follow_orders(frame))
        return ANSWER_NO;
    for (int j = 0; frame->mirrored && j < unary->n; j++) {
        const Time est = frame->est[j];
        frame->est[j] = -frame->lct[j];
        frame->lct[j] = -est;
    }
    if (!tasks_sort(frame->by_est, unary->n, frame->est, budget) ||
        !tasks_sort(frame->by_lct, unary->n, frame->lct, budget))
        return ANSWER_UNDECIDED;
    find_twins(frame);
    return ANSWER_YES;
}
