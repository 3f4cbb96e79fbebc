// Results as JSON, on standard output.
#pragma once

#include <jansson.h>

#include "cli/common/output.h"

// Releases the value.
void print_json(json_t *value);
// The same, into a text, with more of Jansson's flags.
void spell_json(json_t *value, size_t flags, Text *out);
// Adds "horizon" and, when it came from a search, "horizon_proved_optimal".
void json_set_horizon(json_t *object, ResolvedHorizon horizon);
// [{"name": "A", "start": 0}, ...]; empty when `starts` is NULL.
json_t *json_of_starts(const Instance *instance, const Time *starts);
// [[first, last], ...]
json_t *json_of_domain(const Domain *domain);
// Rounded to nine decimals, which hides the simplex's noise.
json_t *json_of_value(double value);
// null unless the solution is optimal.
json_t *json_of_z(const M1Solution *solution);
// "optimal", "infeasible" or "undecided".
const char *solution_status_name(const M1Solution *solution);
// The lines of an explanation, as strings.
json_t *json_of_lines(const Explanation *explanation);
// Adds the grids "x" and "y", a row a task, and "s", with "times" and "tasks" as their axes.
void json_set_point(json_t *object, const Instance *instance, const Unary *unary,
                    const Point *point);
