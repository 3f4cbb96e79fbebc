// M1's rows, stated once: the literal model, the point checker, the inspector and
// the export all read them from here.
#pragma once

#include "nooverlap/lp/inspect.h"

// The sum of one task's x or y, or of s, from `first` to `last`. Variables that do not exist are 0.
typedef struct {
    VariableKind kind;
    int task; // -1 for s
    Time first, last;
    double coefficient;
} Run;

// Borrowed for the length of a visit. No variable is in two of its runs.
typedef struct Row {
    RowSource source;
    const char *label; // a cut file's name for it; else NULL
    const Run *runs;
    int count;
    Sense sense;
    double bound;
    const struct Row *conditioned; // the same row, better scaled, or NULL: see conditioning.h
    double rounding;               // how far off its sum may be through rounded coefficients
} Row;

// The form of a row to compute with. People are shown the row as it was stated.
static inline const Row *row_conditioned(const Row *row) {
    return row->conditioned ? row->conditioned : row;
}

typedef struct {
    bool (*visit)(void *context, const Row *row); // false ends the walk
    void *context;
    // If set, rows (4) and cut 13 are skipped for each y that is 0 here: they cannot be violated.
    const Point *violable_at;
} RowVisitor;

// The model's own rows, then the cuts that are on, then the files.
typedef struct {
    RowSource items[4 + (CUT_LAST - CUT_FIRST + 1) + CUT_FILE_SLOTS];
    int count;
} RowSources;

RowSources row_sources(const Cuts *cuts);

// Each gives M1_OPTIMAL after the last row, M1_UNDECIDED when the visitor or m1->stop ended the
// walk, and M1_REFUSED or M1_BROKEN, with the cause, when a cut file cannot be translated.
M1Status rows_of_source(const M1 *m1, RowSource source, RowVisitor visitor, Error *error);
M1Status rows_of_model(const M1 *m1, RowVisitor visitor, Error *error);
// The same, less the rows of (4) and cut 13 that are too far from time t to mention it.
M1Status rows_near(const M1 *m1, Time t, RowVisitor visitor, Error *error);

// A visitor that adds 1 to `*count` for each row.
RowVisitor rows_counter(int64_t *count);
// How many rows a built-in source has, without walking them.
int64_t rows_count_builtin(const Unary *unary, RowSource source);

// The first time from t on at which the run has a variable, or TIME_INFINITY.
Time run_next(const Unary *unary, const Run *run, Time t);
int64_t run_size(const Unary *unary, const Run *run);
