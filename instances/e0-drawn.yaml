name: e0-drawn
description: >-
  E0 as the report's grids draw it. The report (Daniel Blévin, 2017) defines A with lct 4 but
  draws it with 3. With no cut, every y is 0.5.
tasks:
  - {name: A, est: 0, lct: 3, p: 2}
  - {name: B, est: 0, lct: 4, p: 3}
start: [cuts none, rules none]
