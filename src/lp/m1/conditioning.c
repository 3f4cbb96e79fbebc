#include "lp/m1/conditioning.h"

#include <float.h>
#include <math.h>

// Limits on a row's spread: its largest coefficient over its smallest, or over 1 if that is less.
#define EVEN_SPREAD 100.0
#define UNEVEN_SPREAD 1e5
#define WIDEST_SPREAD 1e100

#define SMALLEST_UNSCALED 0.01
#define LARGEST_RESIDUE 1e-12 // as of 0.1 + 0.2 - 0.3
#define HARMLESS_ROUNDING 1e-8
#define BLURRING_ROUNDING 1e-3
#define EXACT_INTEGERS 0x1p53
#define EXACT_SIXTEENTHS 0x1p38

typedef struct {
    double smallest, largest; // absolute, among the coefficients; the bound may be the smallest
} Magnitudes;

static Magnitudes magnitudes_of(const FileRows *rows, RowForm form) {
    Magnitudes found = {fabs(form.bound) > form.rounding ? fmin(1, fabs(form.bound)) : 1, 0};
    for (int k = 0; k < form.run_count; k++) {
        const double size = fabs(rows->runs.items[form.first_run + k].coefficient);
        found = (Magnitudes){fmin(found.smallest, size), fmax(found.largest, size)};
    }
    return found;
}

static RowScale scale_of(const FileRows *rows, RowForm form) {
    const Magnitudes sizes = magnitudes_of(rows, form);
    if (form.rounding > BLURRING_ROUNDING * sizes.smallest)
        return SCALE_BLURRED;
    if (form.rounding > HARMLESS_ROUNDING || sizes.smallest < SMALLEST_UNSCALED ||
        sizes.largest > UNEVEN_SPREAD * sizes.smallest)
        return SCALE_BAD;
    return sizes.largest > EVEN_SPREAD * sizes.smallest ? SCALE_UNEVEN : SCALE_EVEN;
}

static bool is_multiple(double value, double grain) {
    return value / grain == floor(value / grain);
}

// Whole numbers are taken to be exact while any sum of them is, and so are sixteenths while
// rounding is unlikely to have made them. Others are off by a few roundings.
static double rounding_of(const FileRows *rows, RowForm form) {
    const Run *runs = rows->runs.items + form.first_run;
    double total = fabs(form.bound), largest_y = 0;
    bool whole = is_multiple(form.bound, 1), sixteenths = is_multiple(form.bound, 1.0 / 16);
    for (int k = 0; k < form.run_count; k++) {
        const double size = fabs(runs[k].coefficient);
        whole &= is_multiple(size, 1);
        sixteenths &= is_multiple(size, 1.0 / 16);
        if (k > 0 && runs[k].task != runs[k - 1].task)
            largest_y = 0;
        if (runs[k].kind == VARIABLE_X) {
            total += size * (double)(runs[k].last - runs[k].first + 1);
        } else if (size > largest_y) { // a task's y sum to 1, so only its largest counts
            total += size - largest_y;
            largest_y = size;
        }
    }
    const bool exact = total < (whole ? EXACT_INTEGERS : sixteenths ? EXACT_SIXTEENTHS : 0);
    return exact ? 0 : 4 * DBL_EPSILON * total;
}

// For the runs of one task and kind: their coefficient nearest 0 if they hold all its y, or else 0.
static double common_part(const Unary *unary, const Run *runs, int count) {
    double nearest = runs->coefficient;
    int64_t starts = 0;
    for (int k = 0; k < count; k++) {
        starts += run_size(unary, &runs[k]);
        nearest = fabs(runs[k].coefficient) < fabs(nearest) ? runs[k].coefficient : nearest;
    }
    const bool all = runs->kind == VARIABLE_Y && starts == domain_size(&unary->domains[runs->task]);
    return all ? nearest : 0;
}

static RowForm centred(FileRows *rows, RowForm stated, const Unary *unary) {
    VEC_RESERVE(rows->runs, rows->runs.count + stated.run_count);
    const Run *runs = rows->runs.items + stated.first_run;
    const double residue = fmin(LARGEST_RESIDUE, stated.rounding);
    RowForm form = {rows->runs.count, 0, stated.bound, stated.rounding};
    for (int first = 0, end = 0; first < stated.run_count; first = end) {
        while (end < stated.run_count && runs[end].task == runs[first].task &&
               runs[end].kind == runs[first].kind)
            end++;
        const double common = common_part(unary, runs + first, end - first);
        form.bound -= common;
        for (int k = first; k < end; k++) {
            Run run = runs[k];
            run.coefficient -= common;
            if (fabs(run.coefficient) > residue)
                VEC_PUSH(rows->runs, run);
        }
    }
    form.run_count = rows->runs.count - form.first_run;
    return form;
}

// Until its smallest number is 1 or more.
static void scale_up(FileRows *rows, RowForm *form) {
    const int exponent = -ilogb(magnitudes_of(rows, *form).smallest);
    for (Run *run = rows->runs.items + form->first_run;
         run < rows->runs.items + form->first_run + form->run_count; run++)
        run->coefficient = ldexp(run->coefficient, exponent);
    form->bound = ldexp(form->bound, exponent);
    form->rounding = ldexp(form->rounding, exponent);
}

static void note_scale(WorstRow *worst, RowScale scale, int row) {
    if (scale > worst->scale)
        *worst = (WorstRow){scale, row};
}

bool condition_last_row(FileRows *rows, const Unary *unary) {
    FileRow *row = &VEC_LAST(rows->rows);
    row->stated.rounding = rounding_of(rows, row->stated);
    const Magnitudes sizes = magnitudes_of(rows, row->stated);
    if (!(fmax(sizes.largest, fabs(row->stated.bound)) <= WIDEST_SPREAD * sizes.smallest))
        return false;
    const RowScale stated = scale_of(rows, row->stated);
    row->conditioned = row->stated;
    if (stated > SCALE_EVEN) {
        row->conditioned = centred(rows, row->stated, unary);
        scale_up(rows, &row->conditioned);
    }
    note_scale(&rows->stated, stated, rows->rows.count - 1);
    note_scale(&rows->conditioned, scale_of(rows, row->conditioned), rows->rows.count - 1);
    return true;
}
