version: 1
theme: theme.yaml
cuts: [11]
rules: [overload, not-last]
filter: lp
passes: all
glyphs: ascii
mouse: false
time-limit: 60
keys:
  # Every letter that release 1.0 left free, and a key taken from another action.
  cut-11: [y, A, C, D, E, G, H, I, J, K, M, N, Q, R, T, U, V, W, X, Y, Z, e, F2, Ctrl-F]
  quit: []
