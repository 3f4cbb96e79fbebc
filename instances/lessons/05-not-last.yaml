name: lesson-not-last
description: >-
  Rule 3, not-first and not-last: someone must follow. A task that cannot come after a whole set
  ends before one of its tasks starts. The example is Vilím's (Global Constraints in Scheduling,
  2007).
tasks:
  - {name: A, est: 0, lct: 25, p: 11}
  - {name: B, est: 1, lct: 27, p: 10}
  - {name: C, est: 4, lct: 20, p: 2}
start: [rules not-first-not-last, filter none]
lesson:
  - title: No order to detect
    text: >-
      Two long tasks, and a short one. Take any two: either can go first, so no precedence can be
      detected. Yet C cannot use all of its window. Its latest start, lst, is 18.
    do: [reveal not-first-not-last dr, back start, goto C 18]
    expect: {lst C: 18}
  - title: Can C be last?
    text: >-
      To be last, C would have to wait for the set W = {A, B}. That is 11 + 10 steps of work from
      time 0, so it ends at 21 at best. But C must start by 18. So C is not last: at least one of A
      and B comes after it.
    do: [step test]
    expect: {est A: 0, lst C: 18, lct A: 25, lct B: 27}
  - title: Before which one?
    text: >-
      We do not know which, so we must allow for both. If A follows, C ends by the latest start of
      A. If B follows, by that of B. A must end by 25 and B by 27. What is sure about the latest end
      of C, its lct?
    ask: lct C
    do: [step bound]
    answer: >-
      A starts by 14 and B by 17. Only the later of the two is safe: to take 14 would lose the
      schedule A, C, B with C ending at 17.
    expect: {lct C: 17, lst A: 14, lst B: 17}
  - title: Check the bound
    text: >-
      With the cursor on C at 15, the chart shows a schedule in which C ends at 17. Press
      {key:right} to move on to 16, which the rule removed. (The grids x and y belong to the LP,
      which a later lesson explains.)
    do: [step off, goto C 15]
    expect: {cell C 15: supported, cell C 16: rule, lct C: 17}
  - title: Not-first
    text: >-
      Now time is mirrored. Can C be first? Its earliest end, ect, is 9. A and B would then need 21
      more steps, until 30, and they must be done by 27. So at least one of them comes before C.
    do: [window A 2 27, window B 0 26, window C 7 23, back start, goto C 7]
    expect: {ect C: 9, lct A: 27, est A: 2, est B: 0}
  - title: Your turn
    text: >-
      C waits for A or for B, and we do not know which. A can start at 2 and B at 0: how soon can
      each end? What is sure about the earliest start of C?
    ask: est C
    do: [step]
    answer: >-
      A can end at 13 and B at 10. Only the earlier of the two is safe.
    expect: {est C: 10, ect A: 13, ect B: 10}
  - title: A last exercise
    text: >-
      New tasks, and no help this time. Can C be last? By when must it end?
    setup: [reset, task A 0 11 4, task B 0 13 5, task C 1 10 2, back start, goto C 8]
    ask: lct C
    do: [step]
    answer: >-
      A and B take until 9, too late for C to follow. A starts by 7 and B by 8.
    expect: {lct C: 8, lst A: 7, lst B: 8, ect A: 4, ect B: 5}
  - title: Only this rule
    text: >-
      Now all the other rules are on instead, and together they still let C end at 10. The ? at 7
      and 8 mark what they miss. This instance needs not-last.
    do:
      - reveal rules time-tabling pairwise
      - rules time-tabling,pairwise,overload,detectable,edge-finding,precedence-graph
      - goto C 8
    expect: {lct C: 10, cell C 6: supported, cell C 7: missed, cell C 8: missed}
  - title: In short
    text: |-
      If task i cannot come after all of W, it ends before one of them starts:
       est_W + p_W > lst_i  ⇒  lct_i ≤ the greatest lst in W
      Not-first is its mirror image, and the key {key:not-first-not-last} switches both.
      Next: press {key:open} and pick lesson-edge-finding.
    do: [rules not-first-not-last, back start]
