// M1's rows, written out for people to read.
#pragma once

#include "nooverlap/lp/m1.h"

typedef enum { VARIABLE_X, VARIABLE_Y, VARIABLE_S } VariableKind;

typedef struct {
    VariableKind kind;
    int task; // in the Unary; -1 for s
    Time t;
    double coefficient;
} Term;

typedef enum { SENSE_AT_MOST, SENSE_EQUAL, SENSE_AT_LEAST } Sense;

// The sum of its terms, against `bound`. It owns its terms and its label.
typedef struct {
    RowSource source;
    char *label; // a cut file's own name for the row, such as "clique[1,4]"; else NULL
    VEC(Term) terms;
    Sense sense;
    double bound;
    double value; // of the sum, at the point
    double slack; // negative when the point violates the row
    double dual;  // NAN when it is not known
} ShownRow;

// Owns its rows.
typedef struct {
    VEC(ShownRow) rows;
    int64_t total; // of the rows that qualify; only the first few may be listed
} RowList;

void row_list_free(RowList *list);

// Each is false, with the cause, past a limit, on an error in a cut file, or when stopped.

// Up to `most` rows of one source that the point violates, worst first. A built-in source need
// not be on in `m1`.
bool rows_violated(const M1 *m1, RowSource source, const Point *point, int most, RowList *list,
                   Error *error);
// Up to `most` rows of `m1` that hold x[task][t] or y[task][t], by source, with their values at
// `point`, an optimum of `m1`. Duals are given where the literal model is small enough to solve.
bool rows_touching(const M1 *m1, const Point *point, int task, Time t, int most, RowList *list,
                   Error *error);
// Whether the point is within its bounds and satisfies every row of `m1`.
bool rows_accept(const M1 *m1, const Point *point);
// The rows of the literal model, or -1 past the cell limit or when a cut file cannot be translated.
int64_t rows_count(const M1 *m1);
