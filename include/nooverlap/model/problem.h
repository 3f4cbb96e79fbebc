// What the solvers see: numbers without names, after the horizon and the user's decisions.
#pragma once

#include "nooverlap/model/domain.h"
#include "nooverlap/model/instance.h"

// Owns everything in it. Tasks and resources keep their indices in the Instance.
typedef struct {
    int n;
    Time *p;
    Domain *domains;        // any may be empty, and then there is no schedule
    VEC(IntList) resources; // tasks with p = 0 occupy nothing, so they are in none
    // Stated and decided. Decided ones can close a cycle, which only zero durations survive.
    PrecedenceList precedences;
} Problem;

// n tasks with no duration and no start, and no resource.
Problem problem_new(int n);
// The declared windows, capped by `horizon`.
Problem problem_of(const Instance *instance, Time horizon);
Problem problem_copy(const Problem *problem);
void problem_free(Problem *problem);

// Adds a resource of those among `tasks` that have a duration.
void problem_add_resource(Problem *problem, const int *tasks, int count);
bool problem_has_empty_domain(const Problem *problem);

// Whether `starts` is within the domains, obeys the precedences and overlaps on no resource.
bool problem_accepts(const Problem *problem, const Time *starts);
// The latest end; 0 when there is no task.
Time problem_makespan(const Problem *problem, const Time *starts);
