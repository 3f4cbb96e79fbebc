# Invalid from 7 tasks on.
# check-cut refutes it with its default settings.
s.t. c {t in TIMES}: sum {i in TASKS, u in t..t+6} y[i,u] <= 6;
