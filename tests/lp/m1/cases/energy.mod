# Valid: the energetic inequalities.
# On ten.yaml they take seconds and about 200 MB to translate.
s.t. en {a in TIMES, b in TIMES: a < b}:
  sum {i in TASKS, u in D[i]} max(0, min(b, u+p[i]) - max(a,u)) * y[i,u] <= b - a;
