name: lesson-pairs
description: >-
  Two tasks at a time: compulsory parts and pairs. Two elementary rules, time-tabling and the
  pairwise rule, introduce est, lct, ect and lst, and show why sets of tasks are needed.
tasks:
  - {name: A, est: 2, lct: 10, p: 6}
  - {name: B, est: 1, lct: 15, p: 4}
  - {name: C, est: 0, lct: 15, p: 2}
start: [rules time-tabling, filter none]
lesson:
  - title: Four times for a task
    text: |-
      A task of duration p runs between its earliest start, est, and its latest end, lct. For A they are 2 and 10. Two more times follow from these:
       ect = est + p    its earliest end: for A, 2 + 6 = 8
       lst = lct - p    its latest start: for A, 10 - 6 = 4
    do: [reveal time-tabling dr, back start, goto A 4]
    expect: {est A: 2, lct A: 10, ect A: 8, lst A: 4}
  - title: A compulsory part
    text: >-
      A starts at 2, 3 or 4. Wherever it does, it has begun by 4 and is not over before 8. That
      stretch, from lst to ect, is its compulsory part, █. The windows of B and C are too loose to
      have one.
    expect: {starts A: 2..4, lst A: 4, ect A: 8, lst B: 11, ect B: 5, lst C: 13, ect C: 2}
  - title: Your turn
    text: >-
      No other task can run during a compulsory part. B can start at 1, and lasts 4. Does it fit
      before the block? What is its earliest start?
    setup: [goto B 1]
    ask: est B
    do: [step]
    answer: >-
      B cannot end before 5, so it must wait until the block is over. This rule is called
      time-tabling. The arrows ››› show the push.
    expect: {est B: 8, ect A: 8}
  - title: First the test, then the bound
    text: >-
      Every deduction has two frames. This is its test: B at its earliest runs into the block, ╳.
      Press {key:step} for the bound, and {key:back} to come back.
    do: [back frame]
    expect: {est B: 1, ect B: 5, lst A: 4}
  - title: Only the ends move
    text: >-
      C can end at 2, before the block, so its est stays. No schedule starts it at 3 to 7, nor at 10
      or 11, where B now has a block. A ? marks such starts, which stay: a rule only moves the ends
      of a domain. (The grids x and y belong to a later lesson.)
    do: [step off, goto C 3]
    expect:
      {est C: 0, ect C: 2, cell C 2: supported, cell C 3: missed, cell C 7: missed,
       cell C 8: supported, cell C 10: missed, cell C 11: missed}
  - title: In the mirror
    text: >-
      New windows. C must now start by 7, so it cannot come after the block of A. Read the rule with
      time running backwards. By when must C end?
    setup: [task B 8 15 4, task C 0 9 2, back start, goto C 7]
    ask: lct C
    do: [step]
    answer: >-
      C ends by the latest start of A. Every rule has such a mirror image, which lowers an lct
      instead of raising an est.
    expect: {lct C: 4, lst A: 4}
  - title: No block at all
    text: >-
      New tasks. A can end at 6 and can start as late as 7, so it has no compulsory part. Nor has
      any other task. Time-tabling is blind here, and all 31 starts stay.
    do: [task A 1 12 5, task B 4 16 4, task C 0 16 2, step off, goto A 7]
    expect: {ect A: 6, lst A: 7, dr: 31, lst B: 12, ect B: 8, lst C: 14, ect C: 2}
  - title: Your turn
    text: >-
      Of two tasks on one machine, one goes first. Compare the earliest end of B with the latest
      start of A: can B be first? What is its earliest start?
    setup: [back start, goto B 4]
    ask: est B
    do: [reveal pairwise, "rules time-tabling,pairwise", step]
    answer: >-
      B cannot be first, so it waits for the earliest end of A. This is the pairwise rule. It needs
      no block, and finds all that time-tabling does.
    expect: {est B: 6, ect A: 6, lst A: 7}
  - title: Pairs are not enough
    text: >-
      Here any two tasks fit, in either order, so both rules keep all 18 starts. Yet three tasks of
      3 steps cannot fit into 8. To see that, a rule has to look at a whole set of tasks.
    do: [task A 0 8 3, task B 0 8 3, task C 0 8 3, step off, goto A 0]
    expect: {dr: 18, status: consistent, exact: 0, ect A: 3, lct A: 8}
  - title: No instance of their own
    text: >-
      No instance needs these two rules. A coming rule, detectable precedences, makes the same test
      and then waits for all such tasks together. So it finds all that they do, as here, and they
      are off unless you switch them on.
    do: [reveal detectable, task A 1 12 5, task B 4 16 4, task C 0 16 2, rules detectable, step]
    expect: {est B: 6}
  - title: In short
    text: |-
      If task i cannot end before j must start, then i comes after j:
       ect_i > lst_j  ⇒  est_i ≥ ect_j
      That is the pairwise rule, key {key:pairwise}. Time-tabling, key {key:time-tabling}, also asks that j has a compulsory part. Next: press {key:open} and pick lesson-overload.
    do: ["rules time-tabling,pairwise", back start]
