name: lesson-whole-shop
description: >-
  One machine against the whole shop. A start may suit its own machine and still ruin another. The
  filters exact, shave, singleton and global see more and more of that.
horizon: 12
jobs: # each a list of [machine, duration]
  - [[0, 4], [1, 1], [2, 4]]
  - [[0, 1], [1, 3], [2, 2]]
  - [[2, 2], [1, 4], [0, 2]]
start: [rules all, filter none]
lesson:
  - title: A small shop
    text: >-
      Three jobs each visit three machines, and all must be done by 12. Here is one schedule. Which
      starts does some schedule use?
    do: [reveal rules filter dr, view machines]
    expect: {horizon: 12}
  - title: The best that one machine can do
    text: >-
      The rules and the precedences leave 46 starts. Each ? is one that no schedule of its own
      machine uses. Press {key:next-resource} for the next machine.
    do: [goto J2.1 2]
    expect: {dr: 46, cell J2.1 2: missed}
  - title: The exact filter
    text: >-
      The filter exact searches each machine alone, and removes every ?. That leaves 36. But
      schedules of the whole shop use only 19: a ¬ fits its machine, and no more.
    do: [reveal exact, filter exact, goto J1.1 0]
    expect: {dr: 36, exact: 36, used: 19}
  - title: Your turn
    text: >-
      Suppose that J1.1 starts at 0, which suits machine M0. Then J2.1 has to wait for it, and J2.2,
      on M1, has to wait for J2.1. When can J2.2 start?
    setup: [filter none, fix J1.1 0, back start, goto J2.1 0]
    ask: est J2.2
    do: [step rule, step rule, step rule]
    answer: >-
      J2.1 runs from 4 to 5. A choice on M0 has travelled along job 2, to M1.
    expect: {est J2.2: 5, est J2.1: 4, ect J2.1: 5}
  - title: Another machine fails
    text: >-
      From there the push travels on, until M2 is overloaded. So no schedule starts J1.1 at 0,
      though no machine could tell on its own. Press {key:back} to go back through the steps.
    do: [step end]
    expect: {status: failed}
  - title: Shaving
    text: >-
      The filter shave does just that. It tries the first and the last start of each task with all
      the rules, and goes inwards until one holds. That leaves 23.
    do: [unfix J1.1, filter shave, goto J1.1 0]
    expect: {dr: 23, starts J1.1: 1, cell J1.1 0: pruned, holes: 0}
  - title: Your turn
    text: >-
      Shaving left these windows to J1.3 and J2.3, and it makes no holes. The filter singleton tries
      every start. Which does J2.3 keep? Write them like 0..1, 3.
    setup: [filter none, window J1.3 6 12, window J2.3 4 12, back start, goto J2.3 4]
    ask: starts J2.3
    do: [reset, filter singleton, step off, goto J2.3 8]
    answer: >-
      From 7 to 9, J2.3 would meet J1.3. These three holes bring 23 down to 20.
    expect: {starts J2.3: "4..6, 10", starts J1.3: 6..8, holes: 3, db: 23, dr: 20}
  - title: One start too many
    text: >-
      With J3.3 at 9 the rules do not fail, so singleton keeps it. Yet no schedule uses it: J3.2
      comes before, and can only start at 6 and end at 10.
    do: [goto J3.3 9]
    expect: {starts J3.3: 9..10, starts J3.2: 6, ect J3.2: 10, dr: 20, used: 19}
  - title: The truth
    text: >-
      The filter global searches for a whole schedule through each start, and leaves the 19 that are
      used. No filter can do better, but each search can be as hard as the problem itself.
    do: [filter global]
    expect: {dr: 19, used: 19, starts J3.3: 10}
  - title: All the filters
    text: >-
      The key {key:filters} lists them. Here the LP does as well as exact, and both are far from the
      filters that see the whole shop.
    do: [filter lp, view filters]
    expect: {dr: 36, exact: 36}
  - title: In short
    text: >-
      No filter of one machine sees what a start does to the others. Shave and singleton follow it
      with the rules, and global with a search. Next: press {key:open} and pick lesson-search.
    do: [view machines]
