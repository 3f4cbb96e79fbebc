name: lesson-overload
description: >-
  Rule 1, overload: more work than time. It introduces est, lct, sets of tasks and the Θ-tree. The
  example is Vilím's (Global Constraints in Scheduling, 2007).
horizon: 20
tasks:
  - {name: A, est: 0, lct: 13, p: 5}
  - {name: B, est: 1, lct: 14, p: 5}
  - {name: C, est: 2, lct: 12, p: 6}
start: [rules overload, filter none]
lesson:
  - title: A task in three numbers
    text: >-
      A task has an earliest start time, est, a latest completion time, lct, and a duration, p. For
      A they are 0, 13 and 5. Its window is written [0, 13): column 12 is the last step in which it
      can run, and it then ends at 13.
    do: [reveal overload dr, back start]
    expect: {est A: 0, lct A: 13}
  - title: A set in three numbers
    text: >-
      A set of tasks, W, has the same three numbers. est_W is its least est, lct_W its greatest lct,
      and p_W the sum of its durations. All of that work has to be done between est_W and lct_W, one
      task at a time.
    expect: {est B: 1, lct B: 14, est C: 2, lct C: 12}
  - title: Does it fit?
    text: >-
      Take W = {A, B, C}, and read est_W, lct_W and p_W from the chart. The status is "failed" if
      the work cannot fit, and "consistent" if it may.
    ask: status
    do: [step]
    answer: >-
      The chart packs the tasks end to end from 0, and ╳ is what spills past 14. That is overload
      checking: it proves that no schedule exists.
    expect: {status: failed}
  - title: Make room
    text: >-
      Suppose that B's customer agrees to wait. What is the least lct of B that ends the overload?
    setup: [back start]
    ask: lct B
    do: [window B 1 16, back start]
    answer: >-
      Now 0 + 16 is not more than 16, and the rule is silent. A, C, B in that order is a schedule,
      with no time to spare. To see 15 fail, press {key:command} and enter window B 1 15
    expect: {lct B: 16, status: consistent, zNE: 0}
  - title: Every set counts
    text: >-
      New windows: all three tasks still have 16 steps for their 16 of work. But A and C alone are
      overloaded. So the rule has to check every set W.
    do: [window A 2 12, window B 0 16, back start, step]
    expect: {status: failed}
  - title: The earliest end of a set
    text: |-
      There are far too many sets to try them all, so we let one number stand for many. No part V of W can end before est_V + p_V. The worst part gives the earliest completion time of W:
       ECT(W) = the greatest est_V + p_V, over the subsets V of W
      Back on the first windows, all three tasks give the greatest: 0 + 16.
    do: [reset, back start]
    expect: {est A: 0}
  - title: The Θ-tree
    text: |-
      The Θ-tree (say "theta"; key {key:tree}) finds ECT fast. Its leaves are the tasks, in order of est. A node adds up the p below it, and has:
       ECT = max(right ECT, left ECT + right p)    at the root, max(8, 10 + 6)
    do: [step, view tree]
    expect: {status: failed}
  - title: One sweep
    text: >-
      The rule adds the tasks to the tree by rising lct, and fails when the root's ECT passes that
      lct: here 16 > 14. Adding a task only changes the nodes above it, so n tasks take about n log
      n operations.
    do: [view tree]
    expect: {status: failed}
  - title: No instance of its own
    text: >-
      No instance needs this rule. In an overloaded set, rule 4, edge finding, puts each task after
      all the others, and so it fails too, as here. Overload checking is kept because it is simpler,
      and says which set is to blame.
    do: [reveal edge-finding, rules edge-finding, step end]
    expect: {status: failed}
  - title: In short
    text: |-
      Overload checking, key {key:overload}, fails when some set has more work than time:
       est_W + p_W > lct_W  ⇒  fail
      The other four rules do more: they narrow the windows.
      Next: press {key:open} and pick lesson-detectable.
    do: [rules overload, back start]
