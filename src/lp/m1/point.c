#include "nooverlap/lp/point.h"
#include "nooverlap/lp/m1.h"

#include <string.h>

static Time steps(const Point *point) {
    return point->extent.last - point->extent.first + 1;
}

Point *point_new(const Unary *unary) {
    const int n = unary->n;
    Point *point = NEW(Point, 1);
    *point = (Point){.n = n,
                     .extent = unary_extent(unary),
                     .est = NEW(Time, n),
                     .lct = NEW(Time, n),
                     .x = NEW(double *, n),
                     .y = NEW(double *, n)};
    point->s = NEW(double, steps(point));
    for (int i = 0; i < n; i++) {
        if (!domain_is_empty(&unary->domains[i])) {
            point->est[i] = unary_est(unary, i);
            point->lct[i] = unary_lct(unary, i);
        }
        point->x[i] = NEW(double, point->lct[i] - point->est[i]);
        point->y[i] = NEW(double, point->lct[i] - point->est[i]);
    }
    return point;
}

Point *point_of_schedule(const Unary *unary, const Time *starts) {
    Point *point = point_new(unary);
    for (int i = 0; i < unary->n; i++) {
        const Time offset = starts[i] - point->est[i];
        point->y[i][offset] = 1;
        for (Time u = 0; u < unary->p[i]; u++)
            point->x[i][offset + u] = 1;
    }
    point_fit_overlap(point);
    return point;
}

void point_free(Point *point) {
    if (!point)
        return;
    for (int i = 0; i < point->n; i++) {
        free(point->x[i]);
        free(point->y[i]);
    }
    free(point->x);
    free(point->y);
    free(point->s);
    free(point->est);
    free(point->lct);
    free(point);
}

void point_fit_overlap(Point *point) {
    memset(point->s, 0, (size_t)steps(point) * sizeof(double));
    for (int i = 0; i < point->n; i++)
        for (Time t = point->est[i]; t < point->lct[i]; t++)
            point->s[t - point->extent.first] += point->x[i][t - point->est[i]];
    for (Time k = 0; k < steps(point); k++)
        point->s[k] = point->s[k] > 1 + POINT_NOISE ? point->s[k] - 1 : 0;
}

static bool in_window(const Point *point, int i, Time t) {
    return point->est[i] <= t && t < point->lct[i];
}

double point_x(const Point *point, int i, Time t) {
    return in_window(point, i, t) ? point->x[i][t - point->est[i]] : 0;
}

double point_y(const Point *point, int i, Time t) {
    return in_window(point, i, t) ? point->y[i][t - point->est[i]] : 0;
}

double point_s(const Point *point, Time t) {
    const bool inside = point->extent.first <= t && t <= point->extent.last;
    return inside ? point->s[t - point->extent.first] : 0;
}

double point_z(const Point *point) {
    double z = 0;
    for (Time k = 0; k < steps(point); k++)
        z += point->s[k];
    return z;
}

double point_tidy(double value) {
    const double whole = (double)(int64_t)(value + 0.5);
    return value < whole + POINT_NOISE && (value > whole - POINT_NOISE || value < 0) ? whole
                                                                                     : value;
}

void m1_solution_free(M1Solution *solution) {
    point_free(solution->point);
    solution->point = NULL;
}
