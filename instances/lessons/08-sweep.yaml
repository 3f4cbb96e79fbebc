name: lesson-sweep
description: >-
  How the rules run: the Θ-tree's sweep. Overload checking and edge finding, an event at a time, as
  Vilím's algorithms do them (Global Constraints in Scheduling, 2007).
tasks:
  - {name: A, est: 1, lct: 26, p: 5}
  - {name: B, est: 2, lct: 10, p: 3}
  - {name: C, est: 4, lct: 12, p: 4}
  - {name: D, est: 14, lct: 20, p: 4}
start: [rules overload, filter none]
lesson:
  - title: Too many sets
    text: >-
      Each rule speaks of every set of tasks, and 30 tasks have a billion sets. Yet a rule looks at
      only a few, in one pass over the sorted tasks: a sweep. From one set to the next a single task
      changes, and the Θ-tree keeps up.
    do: [reveal overload dr, back start]
    expect: {est A: 1, lct B: 10}
  - title: Sort
    text: >-
      This is overload checking. The leaves are in order of est, and the set Θ is empty. Tasks will
      enter it in the order of the row above the tree.
    do: [sweep start]
    expect: {root: none}
  - title: Add a task
    text: >-
      B has the least lct, so it goes first. Its leaf gets its p and its ECT, and only the nodes on
      the thick path, marked ▲, are worked out again.
    do: [sweep]
    expect: {root: 5}
  - title: Test
    text: >-
      The root has the ECT of all Θ, and the test holds it against the lct of B. The keys
      {key:sweep} and {key:sweep-back} go on and back, on any page.
    do: [sweep]
    expect: {root: 5, status: consistent}
  - title: Your turn
    text: >-
      A node's ECT is max(right ECT, left ECT + right p). C is next: what will the root's ECT be?
    setup: [view tree]
    ask: root
    do: [sweep]
    answer: >-
      max(8, 5 + 4). The left side wins: C has to wait for B.
    expect: {root: 9}
  - title: And again
    text: >-
      That is no later than 12, so D comes next. What will the root's ECT be then?
    setup: [sweep]
    ask: root
    do: [sweep]
    answer: >-
      max(18, 8 + 4) over C and D, then max(18, 5 + 8): D starts after a gap.
    expect: {root: 18}
  - title: Nothing found
    text: >-
      Four tests have stood for all 15 sets, and none is overloaded. Most sweeps end like this. Each
      task cost one path, of about log n nodes.
    do: [sweep end]
    expect: {root: 18, status: consistent}
  - title: Edge finding
    text: >-
      This sweep runs the other way. Θ starts with every task, and they leave it by falling lct. One
      that leaves turns grey, ●, and joins the set Λ.
    do: [reveal edge-finding, rules edge-finding, sweep 2]
    expect: {root: 18, grey-root: 18, est A: 1}
  - title: Grey tasks
    text: >-
      A and D are grey now. A node's second line is the worst that one grey task can do to it. Θ
      alone ends at 9, and with D at 18.
    do: [sweep 6]
    expect: {root: 9, grey-root: 18}
  - title: No news
    text: >-
      Θ must end by 12, so D follows B and C. But D cannot start before 14 anyway. It has nothing
      more to learn, and will leave the tree.
    do: [sweep 3]
    expect: {grey-root: 18, est D: 14}
  - title: Your turn
    text: >-
      Once D has left, A is the only grey task. What will the ECT on the root's second line be?
    setup: [view tree]
    ask: grey-root
    do: [sweep 2]
    answer: >-
      From 1, the three need 5 + 3 + 4. That is past 12, so A follows B and C.
    expect: {grey-root: 13}
  - title: The deduction
    text: >-
      The new est of A is on the root's first line: ECT(Θ). The tree found the set, the task and the
      bound, and never listed a subset.
    do: [sweep]
    expect: {root: 9, est A: 9}
  - title: In the mirror
    text: >-
      Every rule but overload also sweeps with time mirrored. Leaves are then by lct, and a node has
      its latest start, LST. This one finds nothing more.
    do: [step end, sweep start, step rule, sweep]
    expect: {root: 5, est A: 9}
  - title: In short
    text: |-
      A sweep sorts the tasks, changes a leaf at a time, and tests the root:
       n tasks × a path of log n nodes = about n log n operations
      On any instance, {key:sweep} goes through the sweep of the step.
      Next, another way to reason: press {key:open} and pick lesson-e0.
    do: [reset, back start]
