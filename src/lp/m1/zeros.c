#include "lp/m1/zeros.h"

#include <math.h>

#include "lp/m1/presolve.h"
#include "lp/m1/rows.h"

typedef struct {
    Domain *starts; // those not yet known to be 0
    bool changed, empty;
} ZeroSearch;

// Whether the run holds every start that its task has left, so that it sums to 1.
static bool is_full(const ZeroSearch *search, const Run *run) {
    const Domain *starts = &search->starts[run->task];
    return run->kind == VARIABLE_Y && run->first <= domain_est(starts) &&
           domain_lst(starts) <= run->last;
}

static bool is_zero(const ZeroSearch *search, const Run *run) {
    return run->kind == VARIABLE_Y &&
           domain_next(&search->starts[run->task], run->first) > run->last;
}

// What the full runs leave of `sign` times the bound; infinite if another run could add to that.
static double room_in(const ZeroSearch *search, const Row *row, double sign) {
    double room = sign * row->bound;
    for (const Run *run = row->runs; run < row->runs + row->count; run++) {
        if (is_full(search, run))
            room -= sign * run->coefficient;
        else if (sign * run->coefficient < 0 && !is_zero(search, run))
            return INFINITY;
    }
    return room;
}

static bool apply_row(void *context, const Row *row) {
    ZeroSearch *search = context;
    if (row->rounding > 0) // only exact numbers show that a row has no room at all
        return true;
    const double room = fmin(row->sense == SENSE_AT_LEAST ? INFINITY : room_in(search, row, 1),
                             row->sense == SENSE_AT_MOST ? INFINITY : room_in(search, row, -1));
    search->empty = room < 0;
    if (room != 0)
        return !search->empty;
    for (const Run *run = row->runs; run < row->runs + row->count; run++) {
        if (run->kind == VARIABLE_Y && !is_zero(search, run) && !is_full(search, run)) {
            domain_remove(&search->starts[run->task], run->first, run->last);
            search->changed = true;
        }
    }
    return true;
}

static void apply_builtin_rows(const M1 *m1, Unary *fixed, ZeroSearch *search) {
    search->starts = possible_starts(m1, fixed);
    domains_free(fixed->domains, fixed->n);
    fixed->domains = search->starts;
    search->empty = domains_any_empty(search->starts, fixed->n);
}

bool zeros_remove(const M1 *m1, Unary *narrowed) {
    ZeroSearch search = {.changed = true};
    while (search.changed && !search.empty) {
        search.changed = false;
        apply_builtin_rows(m1, narrowed, &search);
        for (int slot = 0; slot < CUT_FILE_SLOTS && !search.empty; slot++)
            rows_of_source(m1, SOURCE_FILE + slot, (RowVisitor){apply_row, .context = &search},
                           &(Error){0});
    }
    return !search.empty;
}

bool zeros_leave_no_start(const M1 *m1, int task, Time start) {
    if (!(m1->cuts.builtin & CUT_BIT(13)) && !cuts_have_files(&m1->cuts))
        return false;
    Unary fixed = with_forced_start(
        &(M1){.unary = m1->unary, .forced = task >= 0, .task = task, .start = start});
    const bool none = !zeros_remove(m1, &fixed);
    unary_free(&fixed);
    return none;
}
