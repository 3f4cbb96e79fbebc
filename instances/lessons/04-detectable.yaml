name: lesson-detectable
description: >-
  Rule 2, detectable precedences: who must go first. It introduces ect, lst and mirrored time. The
  example is Vilím's (Global Constraints in Scheduling, 2007).
tasks:
  - {name: A, est: 0, lct: 13, p: 5}
  - {name: B, est: 1, lct: 14, p: 5}
  - {name: C, est: 7, lct: 17, p: 3}
start: [rules detectable, filter none]
lesson:
  - title: Two more numbers
    text: |-
      A task of duration p runs between its earliest start, est, and its latest end, lct. So it also has an earliest end and a latest start:
       ect = est + p    for C, 7 + 3 = 10
       lst = lct - p    for A, 13 - 5 = 8: the last start in its domain
    do: [reveal detectable dr, back start, goto A 8]
    expect: {est C: 7, ect C: 10, lct A: 13, lst A: 8}
  - title: Detecting an order
    text: >-
      Of two tasks on one machine, one goes first: that is a precedence. Can C go before A? C ends
      at 10 at best, and A must start by 8, so no. Then A precedes C. Nobody told us so: we detected
      it from the windows.
    expect: {ect C: 10, lst A: 8}
  - title: And again
    text: >-
      B must start by 9, so B precedes C too. That is the rule's test, and ╳ marks what would start
      too soon to follow C. Taken alone, neither fact helps: A can end at 5 and B at 6, and C does
      not start before 7 anyway.
    do: [step test]
    expect: {lst B: 9, ect A: 5, ect B: 6, est C: 7}
  - title: Both together
    text: >-
      But C waits for both, and A and B run one after the other. How soon can the two of them be
      done?
    setup: [back start]
    ask: est C
    do: [step]
    answer: >-
      W = {A, B} is done at 10 at best: that is ECT(W), the earliest end of the set. The chart packs
      W to the left, and ››› shows the est of C being pushed.
    expect: {est C: 10}
  - title: In the Θ-tree
    text: >-
      The rule takes the tasks by rising ect. For each, the tree holds the others whose lst is below
      that ect, and its root gives their ECT. C itself is left out, so its leaf counts for nothing.
    do: [view tree]
    expect: {est C: 10}
  - title: In the mirror
    text: >-
      Here is the same instance with time running backwards. Every rule has such a mirror image,
      which lowers an lct instead of raising an est. Now C must start by 7, while A cannot end
      before 9, nor B before 8.
    do: [window A 4 17, window B 3 16, window C 0 10, back start, goto C 7]
    expect: {lst C: 7, ect A: 9, ect B: 8}
  - title: Your turn
    text: >-
      So C precedes both. Pack A and B as far to the right as they go. By when must C end?
    ask: lct C
    do: [step]
    answer: >-
      A and B need 10 steps before 17, so C must be over by 7. Press {key:back} to see the test, and
      {key:step} for the bound again.
    expect: {lct C: 7, lct A: 17}
  - title: A last exercise
    text: >-
      New tasks, and no help this time. Which of them must precede C? When can it start?
    setup: [reset, task A 0 11 5, task B 1 9 3, task C 5 14 3, back start, goto C 5]
    ask: est C
    do: [step]
    answer: >-
      C cannot end before 8, while A and B must both start by 6. They need 8 steps from 0.
    expect: {est C: 8, lst A: 6, lst B: 6, est A: 0}
  - title: Only this rule
    text: >-
      Now all the other rules are on instead, and together they leave C at 5. The ? at 5 to 7 mark
      what they miss. This instance needs detectable precedences.
    do:
      - reveal rules time-tabling pairwise
      - rules time-tabling,pairwise,overload,not-first-not-last,edge-finding,precedence-graph
      - goto C 5
    expect: {est C: 5, cell C 5: missed, cell C 7: missed, cell C 8: supported}
  - title: In short
    text: |-
      Detectable precedences, key {key:detectable}, puts task i after all that it cannot precede:
       ect_i > lst_j for each j in W  ⇒  est_i ≥ ECT(W)
      It needs an order that shows in a pair of tasks. The next rule needs less.
      Next: press {key:open} and pick lesson-not-last.
    do: [rules detectable, back start]
