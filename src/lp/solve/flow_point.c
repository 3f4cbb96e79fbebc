// From the flow model's blocks back to M1's grids.
#include <math.h>

#include "lp/solve/flow.h"

static void add_layer(double *grid, Time est, Range range, double weight) {
    for (Time t = range.first; t <= range.last; t++)
        grid[t - est] += weight;
}

// The least x that rows (4) allow: the greatest y of the last p steps, by a sliding window.
static double *envelope(const double *y, Time width, Time p) {
    double *x = NEW(double, width);
    Time *peaks = NEW(Time, width); // times whose y is above every later one so far
    for (Time k = 0, oldest = 0, end = 0; k < width; k++) {
        while (end > oldest && y[peaks[end - 1]] <= y[k])
            end--;
        peaks[end++] = k;
        oldest += peaks[oldest] <= k - p;
        x[k] = y[peaks[oldest]];
    }
    free(peaks);
    return x;
}

// Raises x towards `goal` (towards 1 without one) until it sums to p.
static void top_up(double *x, const double *goal, Time width, Time p) {
    double missing = (double)p, room = 0;
    for (Time k = 0; k < width; k++) {
        missing -= x[k];
        room += fmax(0, (goal ? fmin(goal[k], 1) : 1) - x[k]);
    }
    if (missing <= POINT_NOISE || room <= 0)
        return;
    for (Time k = 0; k < width; k++)
        x[k] += fmin(1, missing / room) * fmax(0, (goal ? fmin(goal[k], 1) : 1) - x[k]);
}

// The blocks' own x may pass 1, or sum to more than p. Repairing that adds no overlap that the
// master has not already paid for.
static void settle_x(const Flow *flow, Point *point, int i) {
    const Time est = point->est[i], width = point->lct[i] - est, p = flow->unary->p[i];
    double *x = envelope(point->y[i], width, p);
    for (Time t = flow->compulsory[i].first; t <= flow->compulsory[i].last; t++)
        x[t - est] = 1;
    if (flow->topped_up) {
        top_up(x, point->x[i], width, p);
        top_up(x, NULL, width, p);
    }
    free(point->x[i]);
    point->x[i] = x;
}

static Point *sum_of_blocks(const Flow *flow) {
    Point *point = point_new(flow->m1->unary);
    VEC_EACH (const FlowBlock, block, flow->blocks) {
        const double weight = block->column ? glp_get_col_prim(flow->problem.lp, block->column) : 0;
        const int i = block->task;
        if (weight <= 0)
            continue;
        add_layer(point->x[i], point->est[i], block->span, weight);
        VEC_EACH (const Range, range, block->starts)
            add_layer(point->y[i], point->est[i], *range, weight);
    }
    return point;
}

// Takes ownership of `starts`.
static void add_if_new(Flow *flow, int i, Domain starts) {
    VEC_EACH (const FlowBlock, block, flow->blocks) {
        if (block->task == i && domain_equal(&block->starts, &starts)) {
            domain_free(&starts);
            return;
        }
    }
    flow_append_block(flow, i, starts);
}

void flow_add_layers(Flow *flow) {
    Point *point = sum_of_blocks(flow);
    for (int i = 0; i < point->n; i++) {
        for (double level = 0;;) {
            Domain starts = {0};
            double next = INFINITY;
            for (Time t = point->est[i]; t < point->lct[i]; t++) {
                if (point_y(point, i, t) > level + POINT_NOISE) {
                    domain_add(&starts, t, t);
                    next = fmin(next, point_y(point, i, t));
                }
            }
            if (domain_is_empty(&starts))
                break;
            add_if_new(flow, i, starts);
            level = next;
        }
    }
    point_free(point);
}

Point *flow_point(const Flow *flow) {
    Point *point = sum_of_blocks(flow);
    for (int i = 0; i < point->n; i++) {
        if (!flow->linked)
            settle_x(flow, point, i);
        for (Time k = 0; k < point->lct[i] - point->est[i]; k++) {
            point->x[i][k] = point_tidy(point->x[i][k]);
            point->y[i][k] = point_tidy(point->y[i][k]);
        }
    }
    point_fit_overlap(point);
    return point;
}
