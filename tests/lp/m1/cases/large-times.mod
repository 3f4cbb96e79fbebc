# Valid, and badly scaled on large-times.yaml.
# It gives the domains of the same instance shifted to 0.
s.t. q {i in TASKS, j in TASKS: i<j}: p[i]*sum{t in D[i]} t*y[i,t] + p[j]*sum{t in D[j]} t*y[j,t] >= (p[i]+p[j])*min(est[i],est[j]) + p[i]*p[j];
