name: vilim-table
description: >-
  The report's table: what each cut adds to the LP. The report (Daniel Blévin, 2017) does not
  print the instance behind its section 5.1; this reconstruction, after an example of Vilím's,
  gives all 36 figures. With no rule, 18 starts stay with no cut, 14 with cut 11, and 6 with
  cuts 11 and 12.
horizon: 19
tasks:
  - {name: C, est: 4, lct: 31, p: 4}
  - {name: D, est: 14, lct: 19, p: 5}
  - {name: E, est: 5, lct: 14, p: 3}
  - {name: F, est: 5, lct: 14, p: 3}
start: [rules none]
