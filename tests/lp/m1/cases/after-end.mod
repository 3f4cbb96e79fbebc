# GLPK skips what follows 'end;', so this file is refused.
# If it were not, check-cut would pass its second row, which is invalid.
s.t. a{i in TASKS}: sum{t in D[i]} y[i,t] <= 1;
end;
s.t. bad{i in TASKS}: y[i,est[i]] = 0;
