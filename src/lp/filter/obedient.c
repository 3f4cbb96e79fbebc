#include "lp/filter/obedient.h"

#include <string.h>

#include "nooverlap/lp/schedule_rows.h"
#include "nooverlap/model/random.h"
#include "nooverlap/search/supports.h"

// A schedule spares a solve, whose cost grows with the cells, and so do the tries.
enum { SCHEDULE_EFFORT_A_TASK = 2000, MOST_TRIES = 20000, TRIES_A_STOP = 256 };

typedef enum { PLACED_EARLY, PLACED_LATE, PLACED_ANYWHERE, PLACINGS } Placing;

struct ObedientSearch {
    const M1 *m1;
    Unary unary; // with the starts worth trying; the task that is asked for has only its own
    RowScale scale;
    ScheduleRows *rows[CUT_FILE_SLOTS]; // NULL where no file is on
    Random random;
    Placing placing; // the last that worked
    int *order;
    Time *starts, *latest; // by task; `latest` is the last start that the order allows
};

M1Status obedient_new(const M1 *m1, const Domain *starts, RowScale scale, ObedientSearch **made,
                      Error *error) {
    const int n = m1->unary->n;
    ObedientSearch *search = *made = NEW(ObedientSearch, 1);
    *search = (ObedientSearch){m1,
                               unary_copy(m1->unary),
                               scale,
                               .order = NEW(int, n),
                               .starts = NEW(Time, n),
                               .latest = NEW(Time, n)};
    domains_free(search->unary.domains, n);
    search->unary.domains = domains_copy(starts, n);
    M1Status status = M1_OPTIMAL;
    for (int slot = 0; slot < CUT_FILE_SLOTS && status == M1_OPTIMAL; slot++)
        if (m1->cuts.files[slot])
            status = schedule_rows_new(m1, SOURCE_FILE + slot, &search->rows[slot], error);
    return status;
}

void obedient_free(ObedientSearch *search) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (search->rows[slot])
            schedule_rows_free(search->rows[slot]);
    unary_free(&search->unary);
    free(search->order);
    free(search->starts);
    free(search->latest);
    free(search);
}

static bool obeys(const ObedientSearch *search) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (search->rows[slot] && !schedule_rows_hold(search->rows[slot], search->starts))
            return false;
    if (search->scale == SCALE_EVEN)
        return true;
    // The running sums of large coefficients can drift, so the rows are summed afresh.
    M1 unforced = *search->m1;
    unforced.forced = false;
    Point *point = point_of_schedule(unforced.unary, search->starts);
    const bool accepted = rows_accept(&unforced, point);
    point_free(point);
    return accepted;
}

// Fills in `latest`, unless the order has no schedule.
static bool order_fits(ObedientSearch *search) {
    Time end = TIME_INFINITY;
    for (int k = search->unary.n - 1; k >= 0; k--) {
        const int j = search->order[k];
        end = search->latest[j] =
            domain_previous(&search->unary.domains[j], end - search->unary.p[j]);
        if (end == -TIME_INFINITY)
            return false;
    }
    return true;
}

static void place(ObedientSearch *search, Placing placing) {
    Time free_from = -TIME_INFINITY;
    for (int k = 0; k < search->unary.n; k++) {
        const int j = search->order[k];
        const Domain *domain = &search->unary.domains[j];
        Time start = placing == PLACED_LATE ? search->latest[j] : domain_next(domain, free_from);
        const int slack = (int)(search->latest[j] - start);
        if (placing == PLACED_ANYWHERE)
            start = domain_next(domain, start + random_between(&search->random, 0, slack));
        search->starts[j] = start;
        free_from = start + search->unary.p[j];
    }
}

static void move_in_order(int *order, int from, int to) {
    const int task = order[from];
    if (from < to)
        memmove(order + from, order + from + 1, (size_t)(to - from) * sizeof *order);
    else
        memmove(order + to + 1, order + to, (size_t)(from - to) * sizeof *order);
    order[to] = task;
}

// Moves a task, and then perhaps another, so that two may change sides of the one that is fixed.
static bool change_order(ObedientSearch *search) {
    int from[2], to[2];
    const int moves = random_chance(&search->random, 50) ? 1 : 2;
    for (int k = 0; k < moves; k++) {
        from[k] = random_between(&search->random, 0, search->unary.n - 1);
        to[k] = random_between(&search->random, 0, search->unary.n - 1);
        move_in_order(search->order, from[k], to[k]);
    }
    if (order_fits(search))
        return true;
    for (int k = moves - 1; k >= 0; k--)
        move_in_order(search->order, to[k], from[k]);
    return false;
}

static void take_order_of_starts(ObedientSearch *search) {
    for (int j = 0; j < search->unary.n; j++) {
        int k = j;
        for (; k > 0 && search->starts[search->order[k - 1]] > search->starts[j]; k--)
            search->order[k] = search->order[k - 1];
        search->order[k] = j;
    }
}

// The placing that last worked gets three tries in four.
static bool vary_schedule(ObedientSearch *search) {
    const int64_t tries = time_min(m1_cells(search->m1->unary), MOST_TRIES);
    take_order_of_starts(search);
    for (int64_t k = 0; k < tries; k++) {
        if (k % TRIES_A_STOP == 0 && stop_requested(search->m1->stop))
            break;
        if (!(k < PLACINGS ? order_fits(search) : change_order(search)))
            continue;
        const int64_t shift = k < PLACINGS ? k : k % 4 == 0 ? 1 + k / 4 % 2 : 0;
        const Placing placing = (Placing)((search->placing + shift) % PLACINGS);
        place(search, placing);
        if (obeys(search)) {
            search->placing = placing;
            return true;
        }
    }
    return false;
}

// One that keeps the orders comes first, since a file's rows may rest on them. M1 has no orders,
// so any other will do as well.
static bool find_any_schedule(ObedientSearch *search) {
    const int64_t effort = (int64_t)SCHEDULE_EFFORT_A_TASK * search->unary.n;
    for (Unary unary = search->unary;; unary.orders.count = 0) {
        if (supports_schedule(&unary, -1, 0, effort, search->m1->stop, search->starts) ==
            ANSWER_YES)
            return true;
        if (!unary.orders.count)
            return false;
    }
}

const Time *obedient_find(ObedientSearch *search, int i, Time t) {
    Domain *domain = &search->unary.domains[i];
    const Domain whole = *domain;
    *domain = domain_range(t, t);
    const bool found = find_any_schedule(search) && (obeys(search) || vary_schedule(search));
    domain_free(domain);
    *domain = whole;
    return found ? search->starts : NULL;
}
