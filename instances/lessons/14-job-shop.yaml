name: lesson-job-shop
description: >-
  A job shop: six machines at once. Precedences, rules and the LP work together on ft06, by Fisher
  and Thompson (1963).
horizon: 55
jobs: # each a list of [machine, duration]
  - [[2, 1], [0, 3], [1, 6], [3, 7], [5, 3], [4, 6]]
  - [[1, 8], [2, 5], [4, 10], [5, 10], [0, 10], [3, 4]]
  - [[2, 5], [3, 4], [5, 8], [0, 9], [1, 1], [4, 7]]
  - [[1, 5], [0, 5], [2, 5], [3, 3], [4, 8], [5, 9]]
  - [[2, 9], [1, 3], [4, 5], [5, 4], [0, 3], [3, 1]]
  - [[1, 3], [3, 3], [5, 9], [0, 10], [4, 4], [2, 1]]
lesson:
  - title: Jobs and machines
    text: >-
      In a job shop, each job is a chain of tasks, and each task needs a given machine. J1.2 is the
      second task of job 1. In this schedule of six jobs, a colour each, all is done at 55: the best
      possible.
    do: [view machines]
    expect: {horizon: 55}
  - title: One machine at a time
    text: >-
      Which starts are possible if all must end by 55, the horizon? At first the 36 tasks have 1819.
      These are the six tasks of machine M0, and {key:next-resource} shows the next machine.
    do: [back start]
    expect: {horizon: 55, dr: 1819}
  - title: Along the jobs
    text: >-
      A task waits for those before it in its job, and leaves time for those after. These
      precedences link the machines, and alone they leave 834 starts.
    do: [rules none, filter none, step off, goto J2.5 33]
    expect: {dr: 834, ect J2.5: 43}
  - title: Your turn
    text: >-
      J2.5 cannot end before 43, too late for J3.4 or J6.4 to follow it. J6.4 can start at 15 and
      J3.4 at 17. When can J2.5 start, after both?
    setup: [rules all, back start, step rule, step rule test]
    ask: est J2.5
    do: [step bound]
    answer: >-
      That is a detectable precedence. Press {key:step}: the push travels on along job 2, to another
      machine.
    expect: {est J2.5: 34, est J6.4: 15, est J3.4: 17}
  - title: The fixpoint
    text: >-
      Rules and precedences wake each other until nothing moves: the fixpoint. It has 724 starts.
      Each ? is one that no schedule of its machine uses.
    do: [step off, goto J4.2 17]
    expect: {dr: 724, db: 724}
  - title: The LP
    text: >-
      Each machine has its own LP, which knows nothing of the jobs. It brings 724 down to 631. But
      92 of those 93 starts are holes: db, which counts only bounds, falls by just 1.
    do: [filter lp]
    expect: {dr: 631, db: 723, holes: 92}
  - title: Who removed what
    text: >-
      The key {key:summary} sums up each machine. One start is missed, on M4: the exact filter,
      which also sees one machine at a time, would leave 630.
    do: [view summary]
    expect: {dr: 631, exact: 630, cell J6.5 39: missed}
  - title: A second pass
    text: >-
      So far the filter made one pass. With the key {key:passes}, the rules and the filter take
      turns until nothing changes, and that last start, J6.5 at 39, goes.
    do: [passes all, goto J6.5 39]
    expect: {dr: 630, cell J6.5 39: hole}
  - title: The whole shop
    text: >-
      Of those starts, only 189 are in a schedule of the whole shop: the green ones. A ¬ fits its
      own machine, and no more. Fix J1.1 at 20, and the other machines fail: press {key:why} to see
      how.
    do: [passes 1, goto J1.1 20]
    expect: {dr: 631, used: 189, cell J1.1 20: supported}
  - title: A proof that 55 is best
    text: >-
      Lower the horizon to 54, with the key {key:horizon-down}, and the rules find an overload. So
      no schedule ends by 54, and no search was needed.
    do: [passes 1, horizon 54, step end]
    expect: {horizon: 54, status: failed}
  - title: In short
    text: >-
      The rules move nearly all the bounds, and the LP adds holes. Both see one machine at a time,
      but other filters see the whole shop. Next: press {key:open} and pick lesson-whole-shop.
    do: [reset, goto J1.2 6]
