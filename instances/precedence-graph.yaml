name: precedence-graph
description: >-
  Precedence graph: two predecessors add up. A and B precede C and share its resource, so est C
  becomes 7, against 4 without the rule.
tasks:
  - {name: A, est: 0, lct: 20, p: 4}
  - {name: B, est: 0, lct: 20, p: 3}
  - {name: C, est: 0, lct: 20, p: 2}
precedences: [[A, C], [B, C]]
start: [rules precedence-graph, filter none]
