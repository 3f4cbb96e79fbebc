name: detectable
description: >-
  Detectable precedences: A and B both precede C. C cannot end before either must start, so est
  C becomes 10. The example is Vilím's (Global Constraints in Scheduling, 2007).
tasks:
  - {name: A, est: 0, lct: 13, p: 5}
  - {name: B, est: 1, lct: 14, p: 5}
  - {name: C, est: 7, lct: 17, p: 3}
start: [rules detectable, filter none]
