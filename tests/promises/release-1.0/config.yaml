# The defaults of nooverlap. Keep a copy as ~/.config/nooverlap/config.yaml, and change it.

# The version of this file's format.
version: 1

# auto, dark, light, terminal, colour-blind, mono, or one of your own in themes/.
theme: auto

# none, all, or some of 11 to 15. An instance's start: and flags come later.
cuts: [11, 12]

# none, all, or some of: overload, detectable, not-first-not-last, edge-finding,
# precedence-graph.
rules: all

# none, lp, milp or exact.
filter: lp

# A number, or all.
passes: 1

# auto draws in Unicode where the locale is UTF-8; ascii never does.
glyphs: auto

# false leaves the mouse to the terminal, for selecting text.
mouse: true

# Seconds for a command, or for each solve in the explorer.
time-limit: none

# An action takes a key or a list of keys, and takes them from any other action.
keys:
  # Decide
  fix: ["Enter", "Space"]           # fix the start under the cursor, or release it
  forbid: ["x"]                     # forbid it, or allow it again
  order: ["<"]                      # order this task before another
  horizon-down: ["["]               # lower the horizon
  horizon-up: ["]"]                 # raise the horizon
  undo: ["u"]                       # undo
  redo: ["Ctrl-R"]                  # redo
  reset: ["r"]                      # return to the opening state

  # Cuts, rules and filter
  cut-11: ["1"]                     # cut 11: a task runs for its duration
  cut-12: ["2"]                     # cut 12: it runs only after it starts
  cut-13: ["3"]                     # cut 13: nothing else starts while it runs
  cut-14: ["4"]                     # cut 14: it starts by its compulsory part
  cut-15: ["5"]                     # cut 15: it runs in its compulsory part
  cut-file-1: ["6"]                 # your first cut file
  cut-file-2: ["7"]                 # your second
  cut-file-3: ["8"]                 # your third
  cut-file-4: ["9"]                 # your fourth
  overload: ["o"]                   # overload checking
  detectable: ["d"]                 # detectable precedences
  not-first-not-last: ["n"]         # not-first and not-last
  edge-finding: ["e"]               # edge finding
  precedence-graph: ["p"]           # the precedence graph
  filter: ["f"]                     # the next filter: lp, milp, exact, none
  passes: ["F"]                     # one pass of the filter, or all

  # Learn
  step: ["s"]                       # the next deduction
  back: ["b"]                       # the previous deduction
  step-rule: ["S"]                  # on to the next rule
  back-rule: ["B"]                  # back to the previous rule
  step-end: ["z"]                   # on to the fixpoint
  play: ["a"]                       # play the steps, or pause
  why: ["w"]                        # why this start is kept or removed
  tree: ["t"]                       # the Θ-tree of the step
  next-page: ["."]                  # the lesson's next page
  previous-page: [","]              # its previous page
  lesson: ["L"]                     # leave the lesson, or return to it

  # Look
  compare: ["c"]                    # compare the 32 cut sets
  rows: ["i"]                       # inspect M1's rows at the cursor
  pin: ["P"]                        # pin this state to compare others with, or unpin
  machines: ["g"]                   # the chart of all machines
  summary: ["m"]                    # what each layer removed, by machine
  zoom-in: ["+", "="]               # zoom in
  zoom-out: ["-"]                   # zoom out
  zoom-fit: ["0"]                   # show the whole horizon
  panes: ["v"]                      # choose other panes, when not all fit

  # Move
  left: ["Left", "h"]               # earlier
  right: ["Right", "l"]             # later
  up: ["Up", "k"]                   # the task above, or up a list
  down: ["Down", "j"]               # the task below, or down a list
  nudge-left: ["Shift-Left"]        # one time step earlier, at any zoom
  nudge-right: ["Shift-Right"]      # one time step later, at any zoom
  first: ["Home"]                   # the task's first start
  last: ["End"]                     # the task's last start
  page-up: ["PgUp"]                 # a page back: of a panel, a lesson or the grids
  page-down: ["PgDn"]               # a page on
  next-hole: ["}"]                  # the next hole
  previous-hole: ["{"]              # the previous hole
  next-pruned: [")"]                # the next run of pruned starts
  previous-pruned: ["("]            # the previous one
  next-resource: ["Tab"]            # the next resource
  previous-resource: ["Shift-Tab"]  # the previous resource

  # Program
  command: [":"]                    # the command prompt
  open: ["O"]                       # pick another lesson or instance
  help: ["?", "F1"]                 # this help
  close: ["Esc"]                    # close the panel, or stop stepping
  repaint: ["Ctrl-L"]               # redraw the screen
  quit: ["q"]                       # quit
