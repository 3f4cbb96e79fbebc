name: edge-finding
description: >-
  Edge finding: C must come after all the others. The four tasks last 15 from time 4, and D, E
  and F end by 18, so est C becomes 18. The example is Vilím's (Global Constraints in
  Scheduling, 2007).
tasks:
  - {name: C, est: 4, lct: 30, p: 4}
  - {name: D, est: 13, lct: 18, p: 5}
  - {name: E, est: 5, lct: 13, p: 3}
  - {name: F, est: 5, lct: 13, p: 3}
start: [rules edge-finding, filter none]
