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
  - title: Late parts
    text: >-
      Now B cannot start before 2, nor A before 1. We are back before the first deduction.
    do: [window A 1 20, window B 2 20, back start]
    expect: {est A: 1, est B: 2}
  - title: Once more
    text: >-
      Alone, A can end at 5, and so can B. When can C start?
    ask: est C
    do: [step end]
    answer: >-
      The machine has 7 steps of work to do from time 1. Press b to go back through the steps, and s
      to go on.
    expect: {est C: 8, ect A: 5, ect B: 5}
  - title: Orders that you decide
    text: >-
      A search works by deciding orders, so the graph of precedences grows as it goes. Here we put B
      before A, and C moves to 9. The key < lets you order two tasks. (The next lesson explains the
      grids x and y.)
    do: [step off, order B A, goto C 9]
    expect: {est C: 9}
  - title: In short
    text: |-
      The precedence graph, key p, adds up the predecessors of task i:
       each j in W comes before i  ⇒  est_i ≥ ECT(W)
      The five rules take turns until none moves a bound: that is their fixpoint.
      Next, another way to reason: press O and pick lesson-e0.
    do: [reset, back start]
