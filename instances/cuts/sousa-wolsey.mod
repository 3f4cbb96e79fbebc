# The inequalities of Sousa and Wolsey (1992): valid, and stronger than 11-15.
#
# Take the d steps from t on. The first sum holds every start at which task j
# touches one of them. The second holds every start at which another task
# covers all of them. Any two of those starts overlap, so a schedule uses at
# most one: they form a clique.
#
# With d = 1 this would be row (1) with no overlap allowed. On lp-blind, the
# rows below remove the first task's start 4, which all five cuts miss.

param longest := max {i in TASKS} p[i];

subject to clique {j in TASKS, t in TIMES, d in 2 .. longest}:
    sum {u in t - p[j] + 1 .. t + d - 1} y[j,u]
    + sum {i in TASKS, u in t - p[i] + d .. t: i != j} y[i,u] <= 1;
