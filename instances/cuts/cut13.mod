# Cut 13, restated: no task starts while another runs.
#
# If task i starts at t, it holds the resource over [t, t+p[i]), so no other
# task j starts there. And j starts only once, so the whole sum is at most 1.
#
# A cut file is GNU MathProg: constraints over names that are already declared.
#   TASKS = 1..n, TIMES     the resource's tasks, and the steps they can occupy
#   est, lst, ect, lct, p   of each task
#   D[i]                    the starts that task i still has
#   y[i,t], x[i,t]          i starts at t, i runs at t; 0 where it cannot
#
# This file gives the same z and domains as the built-in cut. Start your own
# from a copy. A MathProg range includes both ends: drop the "- 1" below, and
# check-cut finds a schedule that the cut would wrongly forbid.

subject to apart {i in TASKS, t in D[i], j in TASKS: j != i}:
    y[i,t] + sum {u in t .. t + p[i] - 1} y[j,u] <= 1;
