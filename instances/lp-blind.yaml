name: lp-blind
description: >-
  A start that all five cuts miss. No schedule starts A at 4, and it takes the inequalities of
  Sousa and Wolsey (1992) to remove it.
tasks:
  - {name: A, est: 2, lct: 7, p: 1}
  - {name: B, est: 0, lct: 6, p: 2}
  - {name: C, est: 3, lct: 9, p: 2}
  - {name: D, est: 1, lct: 9, p: 3}
start: [cuts all]
