name: not-last
description: >-
  Not-last: C cannot come after both A and B. They cannot both end before 21, and C starts by
  18, so lct C becomes 17. The example is Vilím's (Global Constraints in Scheduling, 2007).
tasks:
  - {name: A, est: 0, lct: 25, p: 11}
  - {name: B, est: 1, lct: 27, p: 10}
  - {name: C, est: 4, lct: 20, p: 2}
start: [rules not-first-not-last, filter none]
