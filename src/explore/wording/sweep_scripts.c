// The script of each rule's sweep.
#include "explore/wording/sweep_script.h"

#define CODE(...) ((const char *const[]){__VA_ARGS__, NULL})
#define CUES(...) ((const Cue[]){__VA_ARGS__, {0}})

// clang-format off
#define SORTS(line, meaning) \
    {SWEEP_SORT, CUE_ALWAYS, line, \
     "Sort the tasks. The tree has a leaf for each, by rising est.", meaning}
#define RAISES(line, formula) \
    {SWEEP_DEDUCE, CUE_ALWAYS, line, "est {i} ≥ " formula " = {value}", \
     "So est of {i} goes from {est i} to {limit}."}, \
    {SWEEP_FAIL, CUE_ALWAYS, line, "est {i} ≥ " formula " = {value} > {lst i} = lst {i}", \
     "So {i} has no start left."}
#define WAITS(line) \
    {SWEEP_WAIT, CUE_ALWAYS, line, "{i} waits.", \
     "Its bound may rest on a task that has just moved. A new sweep will see to it."}
#define DETECTS(fill_line, drop_line) \
    {SWEEP_FILL, CUE_ALWAYS, fill_line, "Θ = {Θ}: each j with lst_j < {ect i} = ect {i}.", \
     "No ect goes beyond that, so no other task can be detected to precede one."}, \
    {SWEEP_REMOVE, CUE_IF_OWN, drop_line, \
     "lst {i} = {lst i} ≥ {ect j} = ect {j}, so drop {i} from Θ.", \
     "No task still to come is detected to follow it."}, \
    {SWEEP_REMOVE, CUE_ALWAYS, drop_line, \
     "lst {i} = {lst i} ≥ {ect j} = ect {j}, so drop {i} from Θ.", \
     "It is not detected to precede {j}, nor any task still to come."}
#define TESTS_PREDECESSORS(line) \
    {SWEEP_TEST_WITHOUT, CUE_IF_HOLDS, line, "ECT(Θ - {i}) = {value} > {limit} = est {i}", \
     "The predecessors of {i} reach past its est."}, \
    {SWEEP_TEST_WITHOUT, CUE_ALWAYS, line, "ECT(Θ - {i}) = {value} ≤ {limit} = est {i}", \
     "The predecessors of {i} do not push it."}

static const SweepScript OVERLOAD_SCRIPT = {
    CODE("sort the tasks; Θ := empty",
         "for j by rising lct:",
         "  add j to Θ",
         "  if ECT(Θ) > lct_j:",
         "    fail"),
    CUES(SORTS(0, "They enter Θ by rising lct, so all of Θ must end by the lct of the newest."),
         {SWEEP_INSERT, CUE_ALWAYS, 2,
          "Add {i} to Θ: its leaf gets p {p i} and ECT {est i} + {p i} = {ect i}.",
          "Only the nodes above it are worked out again."},
         {SWEEP_TEST, CUE_IF_HOLDS, 3, "ECT(Θ) = {value} > {limit} = lct {j}",
          "All of Θ must end by {limit}, and it cannot."},
         {SWEEP_TEST, CUE_ALWAYS, 3, "ECT(Θ) = {value} ≤ {limit} = lct {j}",
          "All of Θ must end by {limit}, and the root finds no overload."},
         {SWEEP_FAIL, CUE_ALWAYS, 4, "Θ = {Θ} is overloaded.",
          "So these windows have no schedule."})};

static const SweepScript DETECTABLE_SCRIPT = {
    CODE("sort the tasks",
         "Θ := each j with lst_j < max ect",
         "for i by falling ect:",
         "  drop each j with lst_j ≥ ect_i",
         "  if ECT(Θ - i) > est_i:",
         "    est_i := ECT(Θ - i)"),
    CUES(SORTS(0, "Turns go by falling ect, so the set of detected predecessors only shrinks."),
         DETECTS(1, 3),
         {SWEEP_TEST_QUICK, CUE_ALWAYS, 4, "ECT(Θ - {i}) ≤ ECT(Θ) = {value} ≤ {limit} = est {i}",
          "The root alone shows that the predecessors of {i} do not push it."},
         TESTS_PREDECESSORS(4), WAITS(4), RAISES(5, "ECT(Θ - {i})"))};

static const SweepScript NOT_FIRST_NOT_LAST_SCRIPT = {
    CODE("for i by rising lct:",
         "  add each j with lst_j < lct_i",
         "  ECT(Θ - i) > lst_i: i is late",
         "empty Θ; for j by rising lst:",
         "  add j to Θ",
         "  if a late i passes that test:",
         "    lct_i := lst_j"),
    CUES(SORTS(0, "One pass finds the tasks that cannot be last. Another finds their bounds."),
         {SWEEP_INSERT, CUE_IF_SECOND, 4, "Add {i} to Θ.",
          "Its lst, {lst i}, is now the greatest in Θ."},
         {SWEEP_INSERT, CUE_IF_OWN, 1, "lst {i} = {lst i} < {lct j} = lct {j}, so add {i} to Θ.",
          "Its own test will leave it out, but the turns to come need it."},
         {SWEEP_INSERT, CUE_ALWAYS, 1, "lst {i} = {lst i} < {lct j} = lct {j}, so add {i} to Θ.",
          "Only a task with such an lst can give {j} a better lct."},
         {SWEEP_TEST_QUICK, CUE_ALWAYS, 2, "ECT(Θ - {i}) ≤ ECT(Θ) = {value} ≤ {limit} = lst {i}",
          "The root alone shows that the rule lets {i} be last."},
         {SWEEP_TEST_WITHOUT, CUE_IF_HOLDS, 2, "ECT(Θ - {i}) = {value} > {limit} = lst {i}",
          "{i} cannot follow all the rest of Θ. Mark it as late, with a !."},
         {SWEEP_TEST_WITHOUT, CUE_ALWAYS, 2, "ECT(Θ - {i}) = {value} ≤ {limit} = lst {i}",
          "The rule lets {i} be last."},
         {SWEEP_SECOND, CUE_ALWAYS, 3, "Empty Θ, and fill it again by rising lst.",
          "The sooner a late task is caught, the better its bound."},
         {SWEEP_TEST_NO_LATE, CUE_ALWAYS, 5, "ECT(Θ - i) ≤ lst_i for each late i",
          "None is caught yet. The root holds this test for all of them at once."},
         {SWEEP_TEST_LATE, CUE_ALWAYS, 5, "ECT(Θ - {i}) = {value} > {limit} = lst {i}",
          "{i} is caught: it must precede some task of Θ."},
         WAITS(6),
         {SWEEP_DEDUCE, CUE_ALWAYS, 6, "lct {i} ≤ lst {j} = {value}, the greatest in Θ",
          "So lct of {i} goes from {lct i} to {limit}."},
         {SWEEP_FAIL, CUE_ALWAYS, 6, "lct {i} ≤ lst {j} = {value} < {ect i} = ect {i}",
          "So {i} has no start left."})};

static const SweepScript EDGE_FINDING_SCRIPT = {
    CODE("sort the tasks",
         "Θ := all tasks; Λ := empty",
         "for j by falling lct:",
         "  if ECT(Θ) > lct_j: fail",
         "  while ECT(Θ, Λ) > lct_j:",
         "    i := the responsible grey",
         "    est_i := max(est_i, ECT(Θ))",
         "    drop i from Λ",
         "  move j from Θ to Λ"),
    CUES(SORTS(0, "Turns go by falling lct, so the task in turn has the greatest lct in Θ."),
         {SWEEP_FILL, CUE_ALWAYS, 1, "Θ = {Θ}, and ECT(Θ) = {root}.",
          "The tree is built from its leaves up. No task is grey yet."},
         {SWEEP_TEST, CUE_IF_HOLDS, 3, "ECT(Θ) = {value} > {limit} = lct {j}",
          "All of Θ must end by {limit}, and it cannot."},
         {SWEEP_TEST, CUE_ALWAYS, 3, "ECT(Θ) = {value} ≤ {limit} = lct {j}",
          "All of Θ must end by {limit}, and the root finds no overload."},
         {SWEEP_GREY_OVERLOADED, CUE_ALWAYS, 3, "Make {i} grey: it is part of the overload.",
          "It would have to follow the rest of Θ."},
         {SWEEP_TEST_GREY, CUE_IF_HOLDS, 5, "ECT(Θ, Λ) = {value} > {limit} = lct {j}",
          "The thick path leads to the grey task that does it: {i} follows all of Θ."},
         {SWEEP_TEST_GREY, CUE_ALWAYS, 4, "ECT(Θ, Λ) = {value} ≤ {limit} = lct {j}",
          "No grey task takes Θ past {limit}."},
         {SWEEP_TEST_GAIN, CUE_ALWAYS, 6, "ECT(Θ) = {value} ≤ {limit} = est {i}",
          "The window of {i} says as much already."},
         RAISES(6, "ECT(Θ)"),
         {SWEEP_REMOVE, CUE_ALWAYS, 7, "Drop {i} from Λ.",
          "Θ only shrinks from here, so it has no better bound for {i}."},
         {SWEEP_GREY, CUE_ALWAYS, 8, "Move {i} from Θ to Λ: its leaf turns grey.",
          "It now counts only in ECT(Θ, Λ), which adds at most one grey task to Θ."})};

static const SweepScript PRECEDENCE_GRAPH_SCRIPT = {
    CODE("sort the tasks; Θ := empty",
         "?add each j with lst_j < max ect",
         "for i by falling ect:",
         "?  drop each j with lst_j ≥ ect_i",
         "  add its stated predecessors",
         "  if ECT(Θ - i) > est_i:",
         "    est_i := ECT(Θ - i)",
         "  drop the stated ones again"),
    CUES(SORTS(0, "In its turn, each task gets all its predecessors into Θ."),
         DETECTS(1, 3),
         {SWEEP_SKIP_ALONE, CUE_ALWAYS, 2, "Skip {i}.", "It has no stated predecessor."},
         {SWEEP_SKIP_CHAIN, CUE_ALWAYS, 4, "Skip {i}.",
          "It has one direct predecessor, and that precedence says it all."},
         {SWEEP_SKIP_NO_NEWS, CUE_ALWAYS, 4, "Skip {i}.",
          "Its stated predecessors add no task of this resource to Θ."},
         {SWEEP_INSERT_STATED, CUE_ALWAYS, 4, "Add {updated} to Θ.",
          "Stated precedences put each of them before {i}."},
         {SWEEP_REMOVE_STATED, CUE_ALWAYS, 7, "Drop {updated} from Θ.",
          "They were there for {i} alone."},
         WAITS(2), TESTS_PREDECESSORS(5), RAISES(6, "ECT(Θ - {i})"))};

// The two rules on pairs differ in one line.
#define PAIR_SCRIPT(offer) { \
    CODE("for i by rising ect:", \
         "  each new j with lst_j < ect_i:", \
         offer, \
         "  j := the last to end, but i", \
         "  if ect_j > est_i:", \
         "    est_i := ect_j"), \
    CUES({SWEEP_SORT, CUE_ALWAYS, 0, "Sort the tasks.", \
          "Turns go by rising ect, so the set of tasks that must precede only grows."}, \
         {SWEEP_SKIP_LOOSE, CUE_ALWAYS, 2, "lst {i} = {lst i} ≥ {ect i} = ect {i}", \
          "{i} has no compulsory part, so this rule passes it over."}, \
         {SWEEP_INSERT, CUE_ALWAYS, 2, \
          "lst {i} = {lst i} < {ect j} = ect {j}, so offer {i}. That keeps {Θ}.", \
          "Two are enough, since only one of them can be {j} itself."}, \
         {SWEEP_SKIP_ALONE, CUE_ALWAYS, 3, "Skip {i}.", "No other task is kept."}, \
         {SWEEP_TEST_PAIR, CUE_IF_HOLDS, 4, "ect {i} = {value} > {limit} = est {j}", \
          "{i} precedes {j}, and reaches past its est."}, \
         {SWEEP_TEST_PAIR, CUE_ALWAYS, 4, "ect {i} = {value} ≤ {limit} = est {j}", \
          "{i} precedes {j}, but does not push it."}, \
         WAITS(5), RAISES(5, "ect_j"))}

static const SweepScript PAIRWISE_SCRIPT = PAIR_SCRIPT("    offer j");
static const SweepScript TIME_TABLING_SCRIPT = PAIR_SCRIPT("    if lst_j < ect_j: offer j");
// clang-format on

#define SCRIPT_ROW(id, ...) [RULE_##id] = &id##_SCRIPT,

const SweepScript *sweep_script(Rule rule) {
    static const SweepScript *const SCRIPTS[RULE_KINDS] = {SWITCHED_RULE_TABLE(SCRIPT_ROW)};
    return SCRIPTS[rule];
}
