// The assignments of a MiniZinc data file.
#pragma once

#include "nooverlap/model/error.h"

typedef struct {
    char name[64]; // cut short if longer
    int line;
    bool is_array;
    const char *value; // in the file's text, after the "="
    int value_line;
} Assignment;
typedef VEC(Assignment) AssignmentList;

typedef struct {
    Time value;
    int line;
} DznNumber;

// Owns its numbers. It starts as {0}.
typedef struct {
    VEC(DznNumber) numbers; // row by row
    Time rows;              // 0 when the file does not say
} DznArray;

// Whether the text opens with "name =", after any comments.
bool dzn_opens(const char *text);
// Adds to `assignments`, which the caller frees. Values are read only when they are asked for.
bool dzn_split(const char *text, AssignmentList *assignments, Error *error);
bool dzn_number(const Assignment *assignment, Time *value, Error *error);
// Reads [...], [| ... | ... |] or array2d(..., [...]). More than `most` numbers are too many tasks.
bool dzn_array(const Assignment *assignment, int most, DznArray *array, Error *error);
