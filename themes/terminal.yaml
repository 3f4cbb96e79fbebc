description: The terminal's own background and its eight colours.
base: mono
styles:
  heading: bold
  good: green
  bad: bold red
  on: bold green
  key: bold cyan
  header-alert: bold white on red
  marked: black on yellow
  gained: black on cyan
  lost: black on magenta

  supported: black on green
  machine-only: yellow
  missed: black on yellow
  pruned: red
  hole: bold white on magenta
  mixed: bold magenta on green
  by-rule: blue
  by-user: magenta
  fixed: black on cyan

  x-low: cyan
  x-high: bold cyan
  x-one: bold white on blue
  overlap: bold white on red

  bar: cyan
  bar-focus: yellow
  bar-cited: magenta
  clash: bold white on red

  job-1: black on cyan
  job-2: black on yellow
  job-3: black on green
  job-4: white on red
  job-5: white on magenta
  job-6: white on blue
  job-7: black on white
  job-8: bold white on green
  job-9: black on red
  job-10: black on magenta
