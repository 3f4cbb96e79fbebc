// Instance writers. Each function appends to `out`.
#pragma once

#include "nooverlap/model/problem.h"

// An instance file that reads back as `instance`, its lesson included, with `start` as its start.
void write_yaml(const Instance *instance, const Script *start, Text *out);
// A MiniZinc model that minimises the makespan of `problem`, with the names of `instance`.
void write_minizinc(const Instance *instance, const Problem *problem, Text *out);
// Whether the model's times fit the 32-bit integers of solvers such as Gecode and Chuffed.
bool minizinc_fits_32_bits(const Problem *problem);
// One field of a CSV row, quoted if necessary and escaped against spreadsheet formula injection.
void write_csv_field(const char *field, Text *out);
