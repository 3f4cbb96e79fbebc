name: holes
description: >-
  The LP cuts holes that no rule can. The rules leave 20 starts. The LP with cuts 11 and 12
  leaves 12, and moves lst D from 4 to 2.
tasks:
  - {name: A, est: 1, lct: 6, p: 3}
  - {name: B, est: 0, lct: 7, p: 2}
  - {name: C, est: 1, lct: 7, p: 1}
  - {name: D, est: 0, lct: 5, p: 1}
