version: 1
name: example
description: Three tasks, one machine.
horizon: 12
tasks:
  - &first {name: A, est: 0, lct: 9, p: 2}
  - {<<: *first, name: B, est: 1, p: 3}
  - {name: C, duration: 4}
resources: {Oven: [A, B, C]}
precedences: [[A, C]]
start: [rules none]
lesson:
  - title: A first page
    text: |
      Two lines
      of text.
    do: [cuts 11,12, fix A 1]
    expect: {zLP: 1, est C: 18}
    ask: est C
    answer: It follows A.
  - {text: The end., do: undo}
