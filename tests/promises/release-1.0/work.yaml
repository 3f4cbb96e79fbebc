version: 1
name: workshop
description: Two machines, with one task on both.
horizon: 22
tasks:
- {name: Cut, est: -1, lct: 12, p: 2}
- {name: Drill, est: 1, lct: 14, p: 3}
- {name: Sand down, est: 0, lct: 16, p: 2}
- {name: Peint é, p: 4}
- {name: Check, p: 0}
resources:
  Bench: [Cut, Drill, Sand down]
  Booth: [Sand down, Peint é]
precedences:
- [Cut, Peint é, Check]
start:
- cuts 13,15
- rules overload,edge-finding
- filter lp
- passes all
- horizon 15
- cut cut13 off
- window Drill 2 9
- fix Cut 1
- forbid Drill 4
- forbid "Peint é" 9
- order "Sand down" "Peint é"
- goto Drill 5
