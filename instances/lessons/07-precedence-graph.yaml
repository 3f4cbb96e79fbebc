name: lesson-precedence-graph
description: >-
  Rule 5, precedence graph: predecessors add up. Tasks that precede another on its own machine
  delay it by more than each does alone.
tasks:
  - {name: A, est: 0, lct: 20, p: 4}
  - {name: B, est: 0, lct: 20, p: 3}
  - {name: C, est: 0, lct: 20, p: 2}
precedences: [[A, C], [B, C]]
start: [rules precedence-graph, filter none]
lesson:
  - title: Orders that are given
    text: >-
      These windows are so wide that the first four rules find nothing. But this instance also
      states two precedences: A must end before C starts, and so must B. Think of two parts that C
      assembles.
    do: [reveal precedence-graph dr, back start]
  - title: One precedence at a time
    text: >-
      A ends at 4 at best, so the earliest start of C, its est, becomes 4. B can end at 3, which
      adds nothing. Precedences always do this, with or without rules.
    do: [step]
    expect: {est C: 4, ect A: 4, ect B: 3}
  - title: And backwards
    text: >-
      C must start by 18, so A and B must end by then. Each precedence, taken alone, has now said
      all that it can.
    do: [step 2]
    expect: {lst C: 18, lct A: 18, lct B: 18, est C: 4}
  - title: Your turn
    text: >-
      But A and B share the machine. C cannot really start at 4. When can it?
    ask: est C
    do: [step]
    answer: >-
      A and B take 4 + 3 steps, in either order. The rule collects the set W of all that precede C
      on its machine, and pushes C to their earliest end, ECT(W).
    expect: {est C: 7}
  - title: Orders that you decide
    text: >-
      A search works by deciding orders, so the graph of precedences grows as it goes. Here A comes
      late, and we put it before B: C moves to 10. The key {key:order} lets you order two tasks. (A
      later lesson explains the grids x and y.)
    do: [step off, window A 3 20, order A B, goto C 10]
    expect: {est C: 10}
  - title: A last exercise
    text: >-
      That order is taken back. Now A cannot start before 1, nor B before 2. Alone, each can end at
      5. When can C start?
    setup: [reset, task A 1 20 4, task B 2 20 3, back start, goto C 0]
    ask: est C
    do: [step end]
    answer: >-
      The machine has 7 steps of work to do from time 1. Press {key:back} to go back through the
      steps, and {key:step} to go on.
    expect: {est C: 8, est A: 1, est B: 2, ect A: 5, ect B: 5}
  - title: Only this rule
    text: >-
      Now all the other rules are on instead, and together they leave C at 5. They read windows, and
      not orders. This instance needs the precedence graph.
    do:
      - reveal rules time-tabling pairwise
      - rules time-tabling,pairwise,overload,detectable,not-first-not-last,edge-finding
      - goto C 5
    expect: {est C: 5, cell C 5: missed, cell C 7: missed, cell C 8: supported}
  - title: In short
    text: |-
      The precedence graph, key {key:precedence-graph}, adds up the predecessors of task i:
       each j in W comes before i  ⇒  est_i ≥ ECT(W)
      The five rules take turns until none moves a bound: that is their fixpoint.
      Next, how the rules run: press {key:open} and pick lesson-sweep.
    do: [rules precedence-graph, back start]
