# Uses every name that release 1.0 declares for a cut file.
param longest := max {i in TASKS} p[i];

subject to apart {i in 1..n, t in D[i], j in TASKS: j != i}:
    y[i,t] + sum {u in t .. t + p[i] - 1} y[j,u] <= 1;

subject to duration {i in TASKS: p[i] <= longest}:
    sum {t in TIMES: est[i] <= t and t < lct[i]} x[i,t] = p[i];

subject to compulsory {i in TASKS, t in lst[i] .. ect[i] - 1}: x[i,t] = 1;
