# Has [i] for [i-1], which overflows GLPK's stack.
# The program reports that, and the explorer keeps the last good version.
param before{i in 0..n} := if i = 0 then 0 else before[i] + p[i];
s.t. c{i in TASKS}: sum{t in D[i]} t*y[i,t] >= before[i] - 1000;
