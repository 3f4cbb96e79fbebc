name: lesson-search
description: >-
  The search tree, and what filtering buys. A solver guesses, filters and backtracks: on ft06, a
  proof takes from 1,727 nodes down to one.
horizon: 55
jobs: # each a list of [machine, duration]
  - [[2, 1], [0, 3], [1, 6], [3, 7], [5, 3], [4, 6]]
  - [[1, 8], [2, 5], [4, 10], [5, 10], [0, 10], [3, 4]]
  - [[2, 5], [3, 4], [5, 8], [0, 9], [1, 1], [4, 7]]
  - [[1, 5], [0, 5], [2, 5], [3, 3], [4, 8], [5, 9]]
  - [[2, 9], [1, 3], [4, 5], [5, 4], [0, 3], [3, 1]]
  - [[1, 3], [3, 3], [5, 9], [0, 10], [4, 4], [2, 1]]
start: [rules none, filter none]
lesson:
  - title: Filter, then choose
    text: >-
      Filtering seldom leaves one start a task. So a solver starts each task at its est, finds two
      that overlap, and tries both of their orders.
    do: [reveal rules filter, grow start]
    expect: {nodes: 1, est J3.4: 17, est J5.5: 21, ect J3.4: 26}
  - title: Down to a failure
    text: >-
      Each node adds an order and filters again. Three orders on, job 6 cannot end by 55. Press
      {key:sweep}: the search backs up, and takes the right branch.
    do: [grow 3]
    expect: {nodes: 4, failures: 1, status: failed}
  - title: A schedule at last
    text: >-
      With no rule, it meets 714 failures before the first schedule. Move about with the arrows: each
      node has its own chart, and {key:why} says why.
    do: [grow end, node last]
    expect: {nodes: 1444, failures: 714, status: consistent}
  - title: A proof
    text: >-
      Is 55 the best? Ask for 54. Now every leaf fails, and those 1,727 nodes prove it. A ▲ stands
      for a subtree, with its number of nodes.
    do: [horizon 54, node 1]
    expect: {nodes: 1727, failures: 864}
  - title: One rule
    text: >-
      Overload checking sees a failure coming, many levels sooner. The same proof takes 131 nodes.
    do: [rules overload]
    expect: {nodes: 131, failures: 66}
  - title: What it cut off
    text: >-
      This is the large tree again, with overload checking pinned. It fails at each ⊗, and so never
      sees the grey nodes below it.
    do: [pin, rules none, node 9, unfold]
    expect: {nodes: 1727}
  - title: Your turn
    text: >-
      With detectable precedences, the proof has four failures. Every other node is a choice, with
      two branches. How many nodes has it?
    setup: [unpin, rules overload]
    ask: nodes
    do: [rules detectable]
    answer: >-
      Three choices and four failures: f failures make 2f - 1 nodes.
    expect: {nodes: 7, failures: 4}
  - title: No search at all
    text: >-
      The LP, with no rule, fails at the root. But an LP is slow to solve: compare the time
      of its one node with that of the 1,727.
    do: [rules none, filter lp]
    expect: {nodes: 1, status: failed}
  - title: In short
    text: >-
      Filtering pays when the nodes that it saves cost more than it does. Try the rules yourself.
      Next: press {key:open} and pick lesson-own-cuts.
    do: [filter none, rules overload]
