name: e0
description: >-
  Two tasks that cannot fit, yet the LP sees no overlap. This is E0 of the report (Daniel
  Blévin, 2017): five units of work in a window of four. zLP is 0 with no cut, and 1 with cut
  11.
tasks:
  - {name: A, est: 0, lct: 4, p: 2}
  - {name: B, est: 0, lct: 4, p: 3}
start: [cuts none, rules none]
