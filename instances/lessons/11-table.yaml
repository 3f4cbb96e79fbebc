name: lesson-table
description: >-
  The report's table, one figure at a time. It measures the rules, the LP and its cuts on one
  instance. The report (Daniel Blévin, 2017) does not print that instance; this reconstruction,
  after an example of Vilím's, gives all of its figures.
tasks:
  - {name: C, est: 4, lct: 31, p: 4}
  - {name: D, est: 14, lct: 19, p: 5}
  - {name: E, est: 5, lct: 14, p: 3}
  - {name: F, est: 5, lct: 14, p: 3}
start: [cuts none, rules none, filter none]
lesson:
  - title: Which filter is strongest?
    text: >-
      The report compares the rules and the LP in one table, by the starts that each leaves: the
      fewer, the better. We will rebuild that table, on an instance that gives the same figures. At
      first there are 39 starts, its column diCP.
    do: [reveal cuts rules filter dr db zLP zNE, back start]
    expect: {dr: 39}
  - title: The horizon
    text: >-
      The makespan of a schedule is the time at which its last task ends. The report finds the least
      one, zCP, and makes it the horizon: a deadline for all. Look at D, and see whether the others
      fit before it.
    ask: horizon
    do: [horizon opt, back start]
    answer: >-
      D cannot end before 19, and C, E and F just fit between 4 and 14. The horizon cuts the window
      of C short, and 27 starts remain.
    expect: {horizon: 19, ect D: 19, est C: 4, est D: 14, dr: 27}
  - title: The rules
    text: >-
      C, E and F have 10 steps of work to do between 4 and 14, and only C can start at 4. The five
      rules will find this out. What is then the earliest start of E?
    ask: est E
    do: [rules all, step off, goto E 8]
    answer: >-
      C goes first and ends at 8. The rules leave 10 starts: column drCP. But E and F must fill 8 to
      14 exactly, so neither can start at 9 or 10. A ? marks those four starts: kept, though no
      schedule uses them.
    expect: {est E: 8, starts C: 4, dr: 10, cell E 9: missed, cell F 10: missed, exact: 6}
  - title: The LP with no cut
    text: >-
      Now the rules are off, and the LP probes each start. With no cut it leaves 18, column drLP, or
      22 with the holes filled in, column dbLP. They are dr and db at the top. That is far worse
      than the rules: the ? marks show where it cheats.
    do: [rules none, filter lp, goto C 4]
    expect: {dr: 18, db: 22, zLP: 0, zNE: 0}
  - title: Cut 11
    text: >-
      Cut 11 makes each task run for its whole duration. We pinned the last state, with the key
      {key:pin}, so the grid marks what has changed since. C loses all its starts but 4. Now dr is
      14 and db is 16.
    do: [pin, cuts 11]
    expect: {dr: 14, db: 16, starts C: 4}
  - title: Cut 12 alone
    text: >-
      The table's third line has cut 12 without cut 11. Cut 12 only puts a ceiling on x, and without
      11 nothing pushes x up to it. Cut 11 left 14 starts, four fewer than no cut. How many will cut
      12 leave?
    ask: dr
    do: [cuts 12]
    answer: >-
      Nothing differs from the pin, which has no cut. That is why the first and third lines of the
      table are the same.
    expect: {dr: 18, db: 22}
  - title: Cuts 11 and 12
    text: >-
      Together they leave 6 starts, and no ? at all. The bounds are those of the rules, with db at
      10. But the LP also cuts the four holes, at 9 and 10, that the rules had to keep.
    do: [unpin, cuts 11,12, goto E 8]
    expect: {dr: 6, db: 10, holes: 4, starts E: "8, 11", starts F: "8, 11"}
  - title: Nothing can do better
    text: >-
      The filter milp probes in whole numbers, and its db is 10 too: column dbNE. And exact, at the
      top, says that schedules use all 6 starts. To keep just those is called arc consistency:
      column Arc. The key {key:filter} changes the filter.
    do: [reveal exact, filter milp]
    expect: {dr: 6, db: 10, exact: 6}
  - title: All the cut sets
    text: >-
      The key {key:compare} compares all 32 sets of cuts, with a line for those that agree. Cut 13
      alone does as well as 11 and 12. Choose a line with {key:up} and {key:down}, and {key:fix}
      switches to it.
    do: [filter lp, cuts 13, view compare]
    expect: {dr: 6, db: 10}
  - title: In short
    text: |-
      Here the LP with cuts 11 and 12 is perfect, and beats the rules by its holes. One instance proves no more than that. In a shell, this prints the table:
       nooverlap table vilim-table
      Next: press {key:open} and pick lesson-rules-blind.
    do: [cuts 11,12]
    expect: {dr: 6, exact: 6}
