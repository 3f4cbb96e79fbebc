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
// Whether an array has more than one dimension.
bool dzn_is_matrix(const Assignment *assignment);
// Adds the items of a flat array as text: numbers, names, strings, and sets as "1;2".
bool dzn_items(const Assignment *assignment, StringList *items, Error *error);
// How many those are, as far as they can be read.
int dzn_length(const Assignment *assignment);
