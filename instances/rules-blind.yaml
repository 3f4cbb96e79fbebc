name: rules-blind
description: >-
  No schedule exists, and only the LP sees it. No rule removes anything; the LP with cuts 11 and
  12 removes every start.
tasks:
  - {name: A, est: 0, lct: 11, p: 3}
  - {name: B, est: 0, lct: 11, p: 4}
  - {name: C, est: 0, lct: 11, p: 3}
  - {name: D, est: 5, lct: 6, p: 1}
