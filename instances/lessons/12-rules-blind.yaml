name: lesson-rules-blind
description: >-
  Where the rules are blind, and the LP is not. No schedule exists, yet no rule removes a single
  start.
tasks:
  - {name: A, est: 0, lct: 11, p: 3}
  - {name: B, est: 0, lct: 11, p: 4}
  - {name: C, est: 0, lct: 11, p: 3}
  - {name: D, est: 5, lct: 6, p: 1}
start: [rules all, filter none]
lesson:
  - title: Two gaps
    text: >-
      D can only run at 5, which leaves a gap of 5 steps on each side. A, B and C last 3, 4 and 3,
      and a task cannot be split. No two of them fit in one gap, so there is no schedule.
    do: [reveal cuts rules filter dr db zLP zNE exact, back start]
    expect: {starts D: 5, horizon: 11, exact: 0}
  - title: The rules see nothing
    text: >-
      All five rules are on, and all 27 starts stay, each marked ? because no schedule uses it. The
      rules add up work and compare it with time. Here 11 of work has 11 of time, and A, B and C can
      each go first or last.
    do: [step off]
    expect: {dr: 27, status: consistent, exact: 0, cell A 0: missed}
  - title: The LP sees it
    text: >-
      With cuts 11 and 12, the LP may mix several ways of filling a gap, but each is made of whole
      tasks. No sum of 3s and 4s makes 5, so time is wasted, and there was none to waste. At the
      top, zLP is 1: an overlap cannot be avoided.
    expect: {zLP: 1}
  - title: It takes both cuts
    text: >-
      Cut 12 ties the running of a task to its start. Without it, a task may run in pieces, as long
      as they add up to its duration. Do 10 steps of work, in pieces, fit the two gaps? What is the
      overlap?
    ask: zLP
    do: [cuts 11]
    answer: >-
      Like the rules, the LP now sees only amounts of work, and they fit. Press {key:cut-12} to
      bring cut 12 back.
    expect: {zLP: 0}
  - title: The filter fails
    text: >-
      With both cuts back, switch the filter on. Forcing a start cannot lower z, so every probe
      finds an overlap and every start goes, ×. Press {key:step} to watch the probes one by one, or
      {key:play} to play them.
    do: [cuts 11,12, filter lp, goto A 0]
    expect: {status: failed, dr: 0}
  - title: Move the wall
    text: >-
      Now D runs at 4, so the gaps are 4 and 6 steps long. This time there is a schedule. Each gap
      must be filled exactly.
    do: [window D 4 5, filter none, back start]
    expect: {starts D: 4, zNE: 0}
  - title: Your turn
    text: >-
      Which tasks go in which gap? B has only one start that a schedule uses, and the LP will find
      it.
    ask: starts B
    do: [filter lp, step off, goto B 0]
    answer: >-
      B fills the first gap, and A and C share the second, in either order. The LP leaves exactly
      those 6 starts. Press {key:filter} three times to switch it off, and see how many the rules
      alone keep.
    expect: {starts B: 0, starts A: "5, 8", starts C: "5, 8", dr: 6, exact: 6}
  - title: In short
    text: >-
      The rules reason on amounts of work, and cannot see that tasks do not pack into gaps. Packing
      is hard in general, so no fast method is known that sees it all. The LP sees more of it, but
      it has blind spots too. Next: press {key:open} and pick lesson-lp-blind.
