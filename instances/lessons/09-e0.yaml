name: lesson-e0
description: >-
  The LP from scratch, and its five cuts. Two tasks that cannot fit show what a relaxation misses
  and what a cut mends. This is E0 as the report (Daniel Blévin, 2017) draws it.
tasks:
  - {name: A, est: 0, lct: 3, p: 2}
  - {name: B, est: 0, lct: 4, p: 3}
start: [cuts none, rules none, filter none]
lesson:
  - title: Two tasks that cannot fit
    text: >-
      A and B have 5 steps of work and 4 steps of time, so they must overlap. We will get a general
      solver to see that, with no rule at all. The example, E0, and the method come from a 2017
      report by Daniel Blévin.
    do: [reveal none, back start]
    expect: {horizon: 4, exact: 0}
  - title: An attempt, in 0s and 1s
    text: >-
      Put A at 0 and B at 1. The grid y says where tasks start: y[i,t] is 1 if task i starts at time
      t, and else 0, drawn here as / or ·. The grid x says when they run: x[A,0] and x[A,1] are 1.
    do: [step off, fix A 0, fix B 1]
    expect: {starts A: 0, starts B: 1}
  - title: Counting the overlap
    text: >-
      Under x, the line s counts the tasks too many at each time. Both run at 1, so s is 1 there.
      The sum of s is the total overlap, z. Here z is 1, and a real schedule has z = 0.
    expect: {zNE: 1}
  - title: The model
    text: |-
      Four kinds of linear constraint, called rows, tie the numbers together:
       (1) at each time, the x add up to at most 1 + s
       (2) each task starts once: its y add up to 1
       (3) at each time, at most one task starts
       (4) a task runs for p steps from its start: each of those x is at least y
  - title: Whole numbers
    text: >-
      A solver can look for the 0s and 1s that obey the rows with the least z. That least z is zNE,
      at the top (NE is French for whole numbers). Nothing beats our attempt, so zNE is 1, which
      proves that no schedule exists. But solving in whole numbers is slow on large problems.
    do: [reveal zNE]
    expect: {zNE: 1}
  - title: The relaxation
    text: >-
      So free the tasks, and allow fractions between 0 and 1. That is the LP relaxation: a linear
      program, which is quick to solve. Its least z is zLP, and the grids show its solution. More is
      allowed, so zLP is never above zNE: a positive zLP would prove that there is no schedule. But
      here zLP is 0.
    do: [reveal zLP, unfix A, unfix B]
    expect: {zLP: 0, zNE: 1}
  - title: How the LP cheats
    text: >-
      Each task starts half at 0 and half at 1. Row (4) then asks only for an x of one half, and two
      halves never overlap. But add up the x of A: it runs for 1.5 steps, and it should last 2. Work
      has vanished.
    expect: {zLP: 0}
  - title: Cut 11
    text: |-
      A cut is an extra row that every real schedule obeys, and that some cheats break. The report numbers its cuts 11 to 15. The first is:
       cut 11: the x of a task add up to its duration p
      So 2 + 3 of work must go into 4 steps. What is the least overlap?
    setup: [back start]
    ask: zLP
    do: [reveal 11, cut 11 on]
    answer: >-
      The LP now sees what whole numbers saw. It may spread the overlap thinly, but the line s adds
      up to 1. Press {key:cut-11} to switch the cut off and on, and watch the grids. The keys
      {key:cut-12}, {key:cut-13}, {key:cut-14} and {key:cut-15} switch the other cuts.
    expect: {zLP: 1, zNE: 1}
  - title: Cut 12
    text: |-
      Cut 11 lets a task run at times that its starts do not explain. So:
       cut 12: x[i,t] is at most the sum of the y that would have i running at t
      With 11 and 12 together, x follows exactly from y. This pair is the default.
    do: [reveal 12, cut 12 on]
    expect: {zLP: 1}
  - title: Cut 12 alone
    text: >-
      Now keep cut 12 and drop cut 11. Cut 12 puts a ceiling on x. Does a ceiling stop the cheat of
      making work vanish?
    ask: zLP
    do: [cuts 12]
    answer: >-
      The halves are back. The cheat makes x too small, and a ceiling does nothing against that. Cut
      12 only helps when cut 11 pushes x up.
    expect: {zLP: 0}
  - title: Cut 13
    text: |-
      The next cut speaks of starts alone:
       cut 13: if a task starts at t, no other starts while it runs
      It has no s to absorb an excess. Here no numbers at all can obey it, and the LP is infeasible. Like z > 0, that proves that there is no schedule.
    do: [reveal 13, cuts 13]
    expect: {zLP: infeasible}
  - title: Cuts 14 and 15
    text: |-
      Wherever it starts, A runs at 1, and B at 1 and 2: their compulsory parts.
       cut 14: a task starts in time to cover its compulsory part
       cut 15: x is 1 all through that part
      Cut 14 only repeats row (2). Cut 15 finds the overlap at time 1: zLP is 1.
    do: [reveal 14 15, cuts 14,15]
    expect: {zLP: 1, lst A: 1, ect A: 2, lst B: 1, ect B: 3}
  - title: From a test to a filter
    text: >-
      To judge one start, force its y to 1 and solve the LP. This is a probe. If z is positive, no
      schedule uses that start, and the filter removes it, ×. Here is A at 0.
    do: [reveal filter dr, cuts 11,12,14,15, filter lp, back start, step]
    expect: {cell A 0: pruned}
  - title: The next probe
    text: >-
      A has one start left. Force A to start at 1, and put B where it does least harm. How many
      steps overlap?
    ask: zLP
    do: [step off, fix A 1, goto A 1]
    answer: >-
      Wherever B starts, it covers both steps of A. So this start goes too. A has none left, and the
      filter fails: it has proved that E0 has no schedule.
    expect: {zLP: 2, status: failed}
  - title: In short
    text: >-
      The LP is the model with fractions allowed. zLP > 0 proves that there is no schedule, and zLP
      = 0 proves nothing. Cuts make it harder to cheat, and the filter probes every start. Press
      {key:rows} to see the rows written out. Next: press {key:open} and pick lesson-holes.
    do: [reset, goto A 0]
    expect: {zLP: 0}
