name: e0
description: >-
  Two tasks that cannot fit, yet zLP is 0. This is E0 of the report (Daniel
  Blévin, 2017): five units of work in a window of four. Each start fails once it is forced, but
  with none forced the LP finds the overlap only with cut 11.
tasks:
  - {name: A, est: 0, lct: 4, p: 2}
  - {name: B, est: 0, lct: 4, p: 3}
start: [cuts none, rules none]
