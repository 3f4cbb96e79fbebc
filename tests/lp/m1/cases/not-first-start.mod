# Invalid.
# Asked why A at 0 is removed on two.yaml, the program names this row.
s.t. v {i in TASKS: lst[i] > est[i]}: y[i,est[i]] = 0;
