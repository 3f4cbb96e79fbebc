name: lesson-tour
description: >-
  Start here: a two-minute tour. Three tasks share a machine, and two ways of reasoning find the
  starts that cannot work.
tasks:
  - {name: A, est: 0, lct: 12, p: 2}
  - {name: B, est: 3, lct: 7, p: 3}
  - {name: C, est: 2, lct: 12, p: 3}
start: [rules none, filter none]
lesson:
  - title: Three tasks, one machine
    text: >-
      Tasks A, B and C need the same machine, so they may not overlap. Each lasts p steps of time,
      and must run inside its window, drawn ├──┤ in the Gantt chart at the top. A schedule is a
      start for each task that obeys all this. The key {key:next-page} turns the page, and the key
      {key:previous-page} turns it back.
    do: [reveal none, back start]
  - title: Domains
    text: >-
      The second pane shows each task's domain: the starts that it may still take. B lasts 3 and
      must end by 7, so it starts at 3 or 4. Either way it runs at 4 and 5: that block is its
      compulsory part. At the top, dr counts all the starts: 21. Which of them can really be used?
    do: [reveal dr, goto B 3]
    expect: {starts B: 3..4, lct B: 7, dr: 21, est C: 2}
  - title: Your turn
    text: >-
      A task's earliest start is called its est. For C it is 2 so far. But C lasts 3: can it be over
      before B has to start? If not, it must wait for B to end.
    ask: est C
    do: [reveal rules, rules all, step]
    answer: >-
      C comes after B, which ends at 6 at best. One of five rules has just made this same deduction,
      and removed the starts ▪. Its formula can wait.
    expect: {est C: 6, ect B: 6}
  - title: A second opinion
    text: >-
      Rules only trim the ends of a domain. A second method, a linear program or LP, tests every
      start. The domains are now in its grid y, whose numbers can wait for a later lesson. The LP
      has removed four more starts: the holes, ○, in the middle of A's domain.
    do: [reveal filter, step off, filter lp, goto A 0]
    expect: {holes: 4, starts A: "0..2, 6..7, 9..10"}
  - title: Ask why
    text: >-
      The key {key:why} explains the start under the cursor, here A at 4. Move with {key:left} and
      {key:right}, and the explanation follows.
    do: [goto A 4, view why]
    expect: {cell A 4: hole}
  - title: Decide
    text: >-
      {key:fix} fixes a task at the cursor, and all the rest follows. With A at 7, C can only start
      at 9. Try another start, even a hole. The key {key:undo} undoes, and {key:lesson} puts this
      page back as it was.
    do: [fix A 7, goto A 7]
    expect: {starts C: 9}
  - title: That is the tour
    text: >-
      Removing starts that no schedule uses is called filtering: a search for a schedule then need
      not try them. The first lessons teach the rules, and later ones the LP. The key {key:help}
      lists all keys, and {key:lesson} hides or shows a lesson. Next: press {key:open} and pick
      lesson-pairs.
    do: [unfix A]
