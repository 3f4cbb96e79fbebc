// The rows that a cut file gives on one resource.
#pragma once

#include "lp/m1/rows.h"

typedef struct {
    char *label;
    int first_run, run_count;
    Sense sense;
    double bound;
} FileRow;

// Owns everything in it. It starts as {0}.
typedef struct {
    VEC(FileRow) rows;
    VEC(Run) runs;
} FileRows;

// Runs GLPK's MathProg translator; every domain has a start. M1_OPTIMAL, or else M1_REFUSED or
// M1_BROKEN with the cause. The caller frees `rows` either way.
M1Status mathprog_translate(const CutFile *file, const Unary *unary, FileRows *rows, Error *error);
void file_rows_free(FileRows *rows);

// False, with the limit named, when the resource is too large for cut files.
bool file_rows_fit(const CutFile *file, const Unary *unary, Error *error);
// rows_of_source() for SOURCE_FILE + slot. Each thread keeps its last few translations.
M1Status file_rows_visit(const M1 *m1, RowSource source, RowVisitor visitor, Error *error);
void file_rows_forget(void);
