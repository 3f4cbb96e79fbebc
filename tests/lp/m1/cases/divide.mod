# Divides 0 by 0 where a task has one start, as on the first trial instance.
# It loads on two.yaml. Where it does fail, the message names the instance.
s.t. v {i in TASKS}: sum {t in D[i]} (t-est[i])/(lst[i]-est[i]) * y[i,t] <= 1;
