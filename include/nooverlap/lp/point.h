// Values for M1's variables: the x, y and s grids.
#pragma once

#include "nooverlap/model/unary.h"

// Owns its arrays. Tasks are numbered as in the Unary that it was made for.
typedef struct {
    int n;
    Range extent; // of s
    Time *est, *lct;
    double **x, **y; // x[i][t - est[i]] for t in [est[i], lct[i]), and y alike
    double *s;       // s[t - extent.first]
} Point;

// All zero.
Point *point_new(const Unary *unary);
// The integer point that starts each task at starts[i], with s taking up any overlap.
Point *point_of_schedule(const Unary *unary, const Time *starts);
void point_free(Point *point); // takes NULL
// Sets each s to the least that row (1) allows.
void point_fit_overlap(Point *point);

// 0 outside the variable's range.
double point_x(const Point *point, int i, Time t);
double point_y(const Point *point, int i, Time t);
double point_s(const Point *point, Time t);
double point_z(const Point *point);

// Differences below this are a solver's rounding.
#define POINT_NOISE 1e-9
// Removes that noise from a value: clamps it at 0, and rounds it when it is nearly an integer.
double point_tidy(double value);
