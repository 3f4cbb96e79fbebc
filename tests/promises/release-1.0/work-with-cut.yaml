version: 1
name: cut13
description: >-
  A start that only cut 13 removes. Cuts 11 and 12 miss B at 2; adding 13 removes it.
tasks:
- {name: A, est: 0, lct: 7, p: 2}
- {name: B, est: 0, lct: 7, p: 3}
- {name: C, est: 0, lct: 4, p: 1}
- {name: D, est: 3, lct: 7, p: 1}
start:
- cuts none
- rules none
- filter lp
- passes 1
- cut @FOLDER@/cut.mod on
- goto A 0
