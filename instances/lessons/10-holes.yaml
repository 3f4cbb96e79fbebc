name: lesson-holes
description: >-
  Holes: what the LP removes and no rule can. The rules only move the ends of a domain, while the
  LP judges every start.
tasks:
  - {name: A, est: 1, lct: 6, p: 3}
  - {name: B, est: 0, lct: 7, p: 2}
  - {name: C, est: 1, lct: 7, p: 1}
  - {name: D, est: 0, lct: 5, p: 1}
start: [rules all, filter none]
lesson:
  - title: The rules are done
    text: >-
      Four tasks have 7 steps of work for 7 steps of time, so the machine is never idle. All five
      rules are on, and they remove none of the 20 starts. Notice the block in the window of A:
      wherever A starts, it runs at 3.
    do: [reveal rules filter dr, back start]
    expect: {dr: 20, horizon: 7, lst A: 3, ect A: 4}
  - title: Your turn
    text: >-
      B lasts 2, so from a start at 2 it would run at 2 and 3. A start that a schedule uses is
      "supported". One that is removed, between others that stay, is a "hole". The LP is about to
      probe B at 2: which will it be?
    ask: cell B 2
    do: [filter lp, step off, goto B 2]
    answer: >-
      B would run into A at time 3, as the chart shows. So the probe finds an overlap, and the start
      goes. Press {key:why} for the LP's own account.
    expect: {cell B 2: hole}
  - title: Why no rule sees it
    text: >-
      A rule raises an earliest start or lowers a latest end, and does nothing else. B can start at
      0 and at 5, so neither end of its domain may move. The holes ○ at 2 and 3 are out of the reach
      of any such rule. The keys {key:next-hole} and {key:previous-hole} jump from hole to hole.
    expect: {starts B: "0..1, 4..5", cell B 0: supported, cell B 5: supported}
  - title: Marks and numbers
    text: >-
      In the grid y, the marks are the verdicts of the probes. The numbers are one solution of the
      LP from before any probe, with nothing forced. So a removed start may hold a fraction, and a
      supported one may hold 0.
    expect: {zLP: 0}
  - title: Two ways to count
    text: >-
      At the top, dr counts the starts that remain: 12. And db counts them between the bounds of
      each domain, holes included: 18. A solver that keeps only bounds would get db. The difference
      is the 6 holes.
    do: [reveal db]
    expect: {dr: 12, db: 18, holes: 6}
  - title: Bounds move too
    text: >-
      The rules left db at 20, so the LP has also moved a bound. Here are the domains before it did.
      D starts by 4, so far. Put D at 4: A must then take 1 to 3, which leaves time 0 to fill.
    do: [filter none, back start, goto D 4]
    expect: {db: 20, lst D: 4}
  - title: Your turn
    text: >-
      Can B or C fill time 0 alone? If not, D cannot start at 4. Try 3 and then 2 in the same way.
      What is the latest start of D?
    ask: lst D
    do: [filter lp, step off, goto D 2]
    answer: >-
      B is too long for that gap and C comes too late, so 4 goes. At 3, D meets A. At 2 there is a
      schedule, which the chart shows. A start pruned at the end of a domain is marked ×, and this
      bound is one that all five rules missed.
    expect: {lst D: 2, cell D 4: pruned, cell D 3: pruned, cell D 2: supported}
  - title: A proof by weights
    text: >-
      The LP's reason can be checked by hand. It gives each task a weight, and shows that too little
      weight fits on the two sides of D.
    do: [reveal zLP, goto D 4, view why]
    expect: {cell D 4: pruned}
  - title: In short
    text: >-
      The LP judges each start, so it cuts holes and can move bounds that the rules cannot. At the
      top, exact counts the starts that schedules really use. It is 12, like dr: nothing is missed.
      The price is a probe for each start. Next: press {key:open} and pick lesson-table.
    do: [reveal exact, goto A 1]
    expect: {exact: 12, dr: 12}
