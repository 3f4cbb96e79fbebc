name: lesson-own-cuts
description: >-
  Try your own cuts, and catch a wrong one. Three bundled cut files show how to write a cut, what
  a good one gains, and how an invalid one gives itself away.
tasks:
  - {name: A, est: 2, lct: 7, p: 1}
  - {name: B, est: 0, lct: 6, p: 2}
  - {name: C, est: 3, lct: 9, p: 2}
  - {name: D, est: 1, lct: 9, p: 3}
start: [cuts all]
lesson:
  - title: A start to aim at
    text: >-
      With all five cuts the LP leaves 18 starts, and schedules use 17. No schedule starts A at 4.
      To remove it we need a new cut: rows that every schedule obeys, and that the LP's fractions
      break. You can write one in a text file, and load it with the command cut-file.
    do: [goto A 4]
    expect: {dr: 18, exact: 17, cell A 4: missed}
  - title: A cut file
    text: |-
      The language is GNU MathProg. TASKS, their durations p, their domains D, and x and y are given. This is cut 13: if i starts at t, no j starts while it runs.
       subject to apart {i in TASKS, t in D[i], j in TASKS: j != i}:
           y[i,t] + sum {u in t .. t + p[i] - 1} y[j,u] <= 1;
    do: [cut-file cut13]
    expect: {dr: 18}
  - title: A tempting idea
    text: |-
      That file is now the key {key:cut-file-1}, and adds nothing new. So try no-idle: why should a task wait? Let it start at its earliest start, est, or just as another ends.
       subject to no_idle {i in TASKS, t in D[i]: t > est[i]}:
           y[i,t] <= sum {j in TASKS: j != i} y[j, t - p[j]];
    do: [cut cut13 off, pin, cut-file no-idle]
    expect: {cell A 4: hole}
  - title: Too good to be true
    text: >-
      A at 4 is gone. But dr is 13, and schedules use 17. The chart shows one with B at 1, a start
      that this cut removed. A task is allowed to wait, so the cut is invalid: it forbids real
      schedules.
    do: [goto B 1]
    expect: {dr: 13, exact: 17, cell A 4: hole, cell B 1: hole}
  - title: Let the program check
    text: |-
      The instance at hand may not expose an invalid cut. In a shell, check-cut tries many more, and prints a small schedule that the cut wrongly forbids:
       nooverlap check-cut lp-blind --cut-file no-idle
    expect: {dr: 13}
  - title: Look at the cheat
    text: >-
      A better way to a cut is to study the fractions that fool the LP. With A at 4, B starts half
      at 0 and half at 2, and D half at 1.
    do: [cut no-idle off, unpin, goto A 4, view why]
    expect: {cell A 4: missed}
  - title: Starts that exclude each other
    text: |-
      D at 1 runs from 1 to 3, so it meets B at 0 and B at 2. And B starts only once. So a schedule uses at most one of the three, while the halves make 1.5:
       y[B,0] + y[B,2] + y[D,1] <= 1
    do: [view why]
    expect: {cell A 4: missed}
  - title: Your turn
    text: >-
      The file sousa-wolsey has such rows for every task and stretch of time, after Sousa and Wolsey
      (1992). It is valid, and it stops the cheat. The five cuts left 18 starts. How many will stay
      now?
    setup: [back start]
    ask: dr
    do: [pin, cut-file sousa-wolsey]
    answer: >-
      A at 4 goes and nothing else does, since a valid cut never removes a start that a schedule
      uses. Press {key:cut-file-3} to switch the file off and on.
    expect: {dr: 17, exact: 17, cell A 4: hole}
  - title: In short
    text: >-
      Find a ?, study its fractions with {key:why}, write rows that forbid them, and run check-cut.
      Start from a copy of instances/cuts/cut13.mod: the explorer reloads your file whenever you
      save it. This was the last lesson, and docs/cuts.md goes on from here.
    do: [unpin]
