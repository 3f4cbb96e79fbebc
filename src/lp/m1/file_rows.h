// The rows that a cut file gives on one resource. Each is translated once, for all threads.
#pragma once

#include "lp/m1/rows.h"

// A stretch of FileRows.runs, against a bound.
typedef struct {
    int first_run, run_count;
    double bound;
    double rounding; // as in a Row
} RowForm;

typedef struct {
    int label; // where it starts in FileRows.labels
    Sense sense;
    RowForm stated, conditioned; // most often the same
} FileRow;

// What it takes to solve a model with a row, from the least to the most.
typedef enum {
    SCALE_EVEN,    // floating point
    SCALE_UNEVEN,  // rational arithmetic, since a chain of rows can compound the factors
    SCALE_BAD,     // the same, and floating point cannot even tell whether a point violates it
    SCALE_BLURRED, // the same, and rounding has lost its small terms, so it can only reject
} RowScale;

// The worst scale among some rows, and the first row that has it.
typedef struct {
    RowScale scale;
    int row;
} WorstRow;

// Owns everything in it. It starts as {0}.
typedef struct {
    VEC(FileRow) rows;
    VEC(Run) runs;
    VEC(char) labels;
    WorstRow stated, conditioned;
} FileRows;

void file_rows_free(FileRows *rows);

// rows_of_source() for SOURCE_FILE + slot.
M1Status file_rows_visit(const M1 *m1, RowSource source, RowVisitor visitor, Error *error);

// Called a few times a second while a translation is awaited. {0} for none.
typedef struct {
    void (*tick)(void *context);
    void *context;
} Heartbeat;

// The worst scale among the rows of a model's files.
typedef struct {
    RowScale stated, conditioned;
} FileScales;

// Translates every file of the model, with the statuses of rows_of_source().
M1Status file_rows_prepare(const M1 *m1, Heartbeat heartbeat, FileScales *scales, Error *error);
// The same for the scales alone. A file that cannot be translated counts as even.
FileScales file_rows_scales(const M1 *m1);
// Gives a warning to each file whose scale has left an answer undecided.
void file_rows_warn_of_scale(const M1 *m1);

// Drops the translations of a file that is being freed.
void file_rows_forget(const CutFile *file);
