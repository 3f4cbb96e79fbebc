// Panes draw by role, and a theme says what each role looks like.
#pragma once

// X(constant, name in a theme file, what it is for)
#define ROLE_TABLE(X)                                                                \
    X(TEXT, "text", "plain text, and the background")                                \
    X(QUIET, "quiet", "text that matters less")                                      \
    X(FRAME, "frame", "the rules between panes")                                     \
    X(HEADING, "heading", "titles")                                                  \
    X(FIGURE, "figure", "figures and formulas")                                      \
    X(GOOD, "good", "good news")                                                     \
    X(BAD, "bad", "failures and errors")                                             \
    X(HEADER, "header", "the top line")                                              \
    X(HEADER_FIGURE, "header-figure", "its figures")                                 \
    X(HEADER_ALERT, "header-alert", "those that mean overlap or failure")            \
    X(ON, "on", "a cut or rule that is on")                                          \
    X(KEY, "key", "a key's name")                                                    \
    X(SELECTED, "selected", "the chosen line of a list")                             \
    X(CURSOR, "cursor", "laid over the cell under the cursor")                       \
    X(CHANGED, "changed", "laid over cells that the last action changed")            \
    X(MARKED, "marked", "laid over the cells of a row under inspection")             \
    X(GAINED, "gained", "starts that the pinned state lacks")                        \
    X(LOST, "lost", "starts that only the pinned state has")                         \
    X(OUTSIDE, "outside", "a start outside the window")                              \
    X(SUPPORTED, "supported", "a start that a schedule uses")                        \
    X(LOCAL, "machine-only", "a start that fits its machine, but no whole schedule") \
    X(POSSIBLE, "possible", "a start that nothing has removed yet")                  \
    X(MISSED, "missed", "a start that is kept, though no schedule uses it")          \
    X(UNDECIDED, "undecided", "a start that the filter has not judged")              \
    X(PRUNED, "pruned", "a start that the filter removed")                           \
    X(HOLE, "hole", "the same, between two that stay")                               \
    X(MIXED, "mixed", "a zoomed-out column with both pruned and kept starts")        \
    X(BY_RULE, "by-rule", "a start that a rule removed")                             \
    X(BY_USER, "by-user", "a start that you removed")                                \
    X(FIXED, "fixed", "a start that you fixed")                                      \
    X(FAILED, "failed", "a start that was left when something failed")               \
    X(X_ZERO, "x-zero", "x or s is 0")                                               \
    X(X_LOW, "x-low", "x is below one half")                                         \
    X(X_HIGH, "x-high", "x is below 1")                                              \
    X(X_ONE, "x-one", "x is 1")                                                      \
    X(OVERLAP, "overlap", "s is above 0")                                            \
    X(WINDOW, "window", "a task's window")                                           \
    X(BAR, "bar", "a task in a schedule")                                            \
    X(BAR_FOCUS, "bar-focus", "the task in question")                                \
    X(BAR_CITED, "bar-cited", "a task of the set W")                                 \
    X(CLASH, "clash", "where tasks overlap or overflow")                             \
    X(JOB_1, "job-1", "a job in the chart of all machines")                          \
    X(JOB_2, "job-2", "")                                                            \
    X(JOB_3, "job-3", "")                                                            \
    X(JOB_4, "job-4", "")                                                            \
    X(JOB_5, "job-5", "")                                                            \
    X(JOB_6, "job-6", "")                                                            \
    X(JOB_7, "job-7", "")                                                            \
    X(JOB_8, "job-8", "")                                                            \
    X(JOB_9, "job-9", "")                                                            \
    X(JOB_10, "job-10", "")

#define ROLE_CONSTANT(constant, name, purpose) ROLE_##constant,
typedef enum { ROLE_TABLE(ROLE_CONSTANT) ROLE_COUNT } Role;

enum { JOB_ROLES = ROLE_COUNT - ROLE_JOB_1 };
