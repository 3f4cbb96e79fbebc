name: lesson-edge-finding
description: >-
  Rule 4, edge finding: after all the others. A task that would overload a set has to follow it,
  and the Θ-Λ-tree finds that task. The example is Vilím's (Global Constraints in Scheduling, 2007).
tasks:
  - {name: C, est: 4, lct: 30, p: 4}
  - {name: D, est: 13, lct: 18, p: 5}
  - {name: E, est: 5, lct: 13, p: 3}
  - {name: F, est: 5, lct: 13, p: 3}
start: [rules edge-finding, filter none]
lesson:
  - title: A crowded stretch
    text: >-
      Look at the set W = {D, E, F}. It has 11 steps of work to do between its earliest start, 5,
      and its latest end, 18. That fits, with 2 to spare. C has a wide window, and could start as
      early as 4. Or could it?
    do: [reveal edge-finding overload dr, back start]
    expect: {est E: 5, est F: 5, lct D: 18, est C: 4}
  - title: Suppose not
    text: >-
      Suppose that C is not the last of the four. Then it ends before one of W does, so by 18. We
      have cut its window to match.
    do: [window C 4 18, rules overload, back start]
    expect: {lct C: 18}
  - title: Is there room?
    text: >-
      Do the four tasks fit between 4 and 18? The status is "failed" if they are overloaded, and
      else "consistent".
    ask: status
    do: [step]
    answer: >-
      From 4 they need 11 + 4 steps, until 19. That is one too many. So the supposition is false: C
      comes after D, E and F.
    expect: {status: failed}
  - title: The test
    text: >-
      C has its real window back. Edge finding makes the same test: packed from 4, the work passes
      the limit ┊ at 18. F overruns its own window too.
    do: [reset, step test]
    expect: {est C: 4, lct D: 18}
  - title: Your turn
    text: >-
      So C follows D, E and F, and starts once that set is done, at ECT(W). Place each as early as
      its window and the others allow: the machine may have to stand idle. When can C start?
    setup: [back start]
    ask: est C
    do: [step]
    answer: >-
      Not 5 + 11 = 16: D cannot start before 13, so it ends at 18. The chart shows W as early as can
      be, and ››› the push on C.
    expect: {est C: 18, est D: 13, ect D: 18}
  - title: The Θ-Λ-tree
    text: >-
      To find W and C fast, the Θ-tree holds candidates too: the "grey" tasks, ●, or set Λ. A node's
      second line is the worst that adding one of them can do.
    do: [view tree]
    expect: {est C: 18}
  - title: The culprit
    text: >-
      At the root, W alone ends at 18, and with one grey task at 19: too late. The thick path on the
      left leads down to that task, C.
    do: [view tree]
    expect: {est C: 18}
  - title: One step of room
    text: >-
      Let C start at 3. Now 3 + 15 = 18 fits, and the rule is silent: C, E, F, D is a schedule. But
      C still cannot start at 4 to 17, marked ?. A rule only moves the ends of a domain, so these
      stay. Later, the LP will remove such starts.
    do: [window C 3 30, step off, goto C 3]
    expect: {est C: 3, cell C 3: supported, cell C 4: missed, cell C 17: missed}
  - title: Other rules get there too
    text: >-
      This example does not need edge finding. Not-first and detectable precedences also take C to
      18, a little at a time. Press {key:back} to go back through their steps.
    do:
      - reveal detectable not-first-not-last
      - reset
      - rules detectable,not-first-not-last
      - step end
    expect: {est C: 18}
  - title: A last exercise
    text: >-
      New tasks, for edge finding alone. Is there room for C among D, E and F? When can it start?
    setup:
      [reset, task C 6 14 2, task D 0 12 4, task E 1 12 3, task F 4 12 4, back start, goto C 6]
    ask: est C
    do: [step]
    answer: >-
      With C they would need 13 steps between 0 and 12. So C waits until the three are done.
    expect: {est C: 11, est D: 0, lct D: 12, lct E: 12, lct F: 12}
  - title: Only this rule
    text: >-
      Now all the other rules are on instead, and together they leave C at 6. The ? at 6 to 10 mark
      what they miss. This instance needs edge finding.
    do:
      - reveal rules time-tabling pairwise
      - rules time-tabling,pairwise,overload,detectable,not-first-not-last,precedence-graph
      - goto C 6
    expect: {est C: 6, cell C 6: missed, cell C 10: missed, cell C 11: supported}
  - title: In short
    text: |-
      If adding task i would overload W, then i comes after all of W (key {key:edge-finding}):
       min(est_i, est_W) + p_W + p_i > lct_W  ⇒  est_i ≥ ECT(W)
      Its mirror image finds a task that comes before all of W.
      Next: press {key:open} and pick lesson-precedence-graph.
    do: [rules edge-finding, back start]
