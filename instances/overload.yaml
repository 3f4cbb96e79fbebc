name: overload
description: >-
  Overload checking: more work than the window holds. Together the tasks last 16, between 0 and
  14. The example is Vilím's (Global Constraints in Scheduling, 2007).
tasks:
  - {name: A, est: 0, lct: 13, p: 5}
  - {name: B, est: 1, lct: 14, p: 5}
  - {name: C, est: 2, lct: 12, p: 6}
start: [rules overload, filter none]
