description: No colour at all. Every cell state has its own mark as well.
styles:
  quiet: dim
  frame: dim
  heading: bold
  figure: bold
  bad: bold
  header: reverse
  header-figure: bold reverse
  header-alert: bold reverse underline
  on: bold
  key: bold
  selected: reverse
  cursor: bold reverse
  changed: underline
  marked: reverse underline
  gained: bold underline
  lost: dim reverse

  outside: dim
  supported: bold
  machine-only: dim
  pruned: dim
  mixed: bold
  by-rule: dim
  by-user: dim
  fixed: bold
  failed: dim

  x-zero: dim
  x-one: bold
  overlap: reverse

  window: dim
  bar-focus: bold
  clash: bold reverse

  job-1: reverse
  job-2: reverse
  job-3: reverse
  job-4: reverse
  job-5: reverse
  job-6: reverse
  job-7: reverse
  job-8: reverse
  job-9: reverse
  job-10: reverse
