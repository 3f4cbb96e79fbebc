# Plausible, and INVALID: "a task starts at its est, or just as another ends".
#
# Any schedule can be shifted left until that holds, so a search for the best
# makespan may assume it. But that is a dominance rule, not a cut. A cut must
# hold for every schedule, and one that leaves the resource idle is a schedule
# too: in a job shop, the task may be waiting for another machine.
#
# With these rows the filter removes starts that real schedules use. It looks
# strong, and it is wrong. check-cut shows a schedule that it forbids.

subject to no_idle {i in TASKS, t in D[i]: t > est[i]}:
    y[i,t] <= sum {j in TASKS: j != i} y[j, t - p[j]];
