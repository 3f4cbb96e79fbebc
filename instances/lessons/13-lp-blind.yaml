name: lesson-lp-blind
description: >-
  Where the LP is blind, even with all five cuts. Halves of tasks fit where whole tasks do not.
tasks:
  - {name: A, est: 2, lct: 7, p: 1}
  - {name: B, est: 0, lct: 6, p: 2}
  - {name: C, est: 3, lct: 9, p: 2}
  - {name: D, est: 1, lct: 9, p: 3}
start: [cuts all]
lesson:
  - title: One start too many
    text: >-
      Every rule and every cut is on, and 18 starts remain: dr, at the top. But exact says that
      schedules use only 17. The odd one is A at 4, marked ?. Let us see why no schedule uses it,
      and why the LP keeps it.
    do: [goto A 4]
    expect: {dr: 18, exact: 17, cell A 4: missed}
  - title: By hand
    text: >-
      Switch the rules and the filter off, and picture A at 4. That leaves 4 steps on each side. B
      only fits before A, and C only after. Each takes 2 steps of its side, and D needs 3. So D fits
      on neither side, and the chart shows a clash.
    do: [rules none, filter none, cuts 11,12]
    expect: {horizon: 9, cell A 4: missed}
  - title: Your turn
    text: >-
      We are about to fix A at 4. The LP may share D out, half before A and half after. How much
      work does each side then hold, and what overlap does that need?
    setup: [back start]
    ask: zLP
    do: [fix A 4]
    answer: >-
      Each side holds 2 + 1.5 steps of work in 4 steps, and the LP finds no overlap. In whole
      numbers the least overlap, zNE, is 1.
    expect: {zLP: 0, zNE: 1}
  - title: The cheat
    text: >-
      Here is the probe with all five cuts. B, C and D each start in two halves. At no time do more
      than two halves run, so the machine never looks overbooked.
    do: [reset, goto A 4, view why]
    expect: {cell A 4: missed}
  - title: No set of cuts helps
    text: >-
      Of the 32 sets of cuts, the best leave 18 starts. Only the exact filter, which searches for
      real schedules, gets to 17.
    do: [view compare]
    expect: {dr: 18, exact: 17}
  - title: Whole numbers see it
    text: >-
      The filter milp probes with the same model, but in whole numbers. Halves are not allowed, and
      A at 4 becomes a hole. This is as strong as a filter on one machine can be, and on large
      instances it can take very long.
    do: [filter milp]
    expect: {cell A 4: hole, dr: 17}
  - title: A miss is not a mistake
    text: >-
      Back with the LP, suppose that a search tries A at 4. The rules then fail at once, and the
      search takes its decision back. A missed start costs time, but never gives a wrong schedule.
    do: [filter lp, fix A 4]
    expect: {status: failed}
  - title: In short
    text: >-
      z > 0 proves that a start is useless, but z = 0 does not prove that it is useful. A stronger
      cut can close the gap, and the last lesson finds one for this very start. But first, a larger
      problem: press {key:open} and pick lesson-job-shop.
    do: [unfix A]
    expect: {cell A 4: missed}
