# Translates for minutes.
# A time limit, Esc or a newer state stops it.
param k := sum{a in TIMES,b in TIMES,c in TIMES,d in TIMES,e in TIMES,f in TIMES, g in TIMES,h in TIMES} 1;
s.t. a{i in TASKS}: sum{t in D[i]} y[i,t] <= k;
