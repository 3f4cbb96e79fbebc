// Every panel of the explorer, in one table. docs/architecture.md says how to add one.
#pragma once

#include <stdbool.h>

typedef enum {
    PANEL_SHOWS_STEP = 1 << 0,   // its text is that of the step, or in brief that of the cell
    PANEL_NEEDS_STEP = 1 << 1,   // opening it starts stepping
    PANEL_OF_CELL = 1 << 2,      // its text is about the cursor's cell, and stands under the panes
    PANEL_MOVES_CURSOR = 1 << 3, // Up and Down move the cursor, and not the text
    PANEL_SHOWS_PROBE = 1 << 4,  // the grids show M1 with the cursor's start forced
    PANEL_SHOWS_MODEL = 1 << 5,  // it goes with the x and y grids, and waits for their point
    PANEL_IS_MENU = 1 << 6,      // Enter runs the chosen line
    PANEL_WAITS = 1 << 7,        // for the end of the analysis
    PANEL_OF_INSTANCE = 1 << 8,  // its chart replaces the panes, whatever the cursor
    PANEL_IS_HELP = 1 << 9,      // the terminal supplies its text, which fills the screen
    PANEL_IS_STEADY = 1 << 10,   // its text depends on the state alone, and not on the analysis
    PANEL_OF_NODE = 1 << 11,     // its text is about a node of the search, whatever the cursor
} PanelTrait;

// A row is X(ID, name, keys, summary, traits, explain, chart, hint for Up and Down, hint for
// Enter). `explain` works out its text, or is NULL; `chart` is a PanelChart of src/view/panes, or
// NULL.
// clang-format off
#define KEYED_PANEL_TABLE(X)                                                                       \
    X(WHY, "why", "w", "why this start stays or goes",                                             \
      PANEL_OF_CELL | PANEL_MOVES_CURSOR | PANEL_SHOWS_PROBE,                                      \
      explain_why, &WITNESS_CHART, "another start", NULL)                                          \
    X(TREE, "tree", "t", "the Θ-tree of the step",                                                 \
      PANEL_SHOWS_STEP | PANEL_NEEDS_STEP,                                                         \
      NULL, &THETA_TREE_CHART, NULL, NULL)                                                         \
    X(ROWS, "rows", "i", "the LP's rows at the cursor",                                            \
      PANEL_OF_CELL | PANEL_SHOWS_MODEL,                                                           \
      explain_rows, NULL, "choose", NULL)                                                          \
    X(COMPARE, "compare", "c", "compare the 32 cut sets",                                          \
      PANEL_IS_MENU | PANEL_WAITS,                                                                 \
      explain_compare, NULL, "choose", "switch to it")                                             \
    X(MACHINES, "machines", "g", "the chart of all machines",                                      \
      PANEL_OF_INSTANCE | PANEL_IS_STEADY,                                                         \
      explain_machines, &MACHINES_CHART, "another task", "fix the marked task there")                    \
    X(SUMMARY, "summary", "m", "what removed the starts",                                          \
      PANEL_IS_MENU,                                                                               \
      explain_summary, NULL, "choose", "switch to it")                                             \
    X(HELP, "help", "? F1", "this help",                                                           \
      PANEL_IS_HELP,                                                                               \
      NULL, NULL, "scroll", NULL)                                                                  \
    X(FILTERS, "filters", "Ctrl-F", "compare all the filters",                                     \
      PANEL_IS_MENU | PANEL_IS_STEADY,                                                             \
      explain_filters, NULL, "choose", "switch to it")                                             \
    X(SEARCH, "search", "Y", "the search tree",                                                    \
      PANEL_OF_NODE,                                                                               \
      explain_node, &SEARCH_CHART, "move", "adopt")

#define PANEL_TABLE(X)                                                                             \
    X(NONE, "grids", "", "no panel", PANEL_SHOWS_STEP, NULL, NULL, NULL, NULL)                     \
    KEYED_PANEL_TABLE(X)
// clang-format on

#define PANEL_CONSTANT(id, ...) PANEL_##id,
typedef enum { PANEL_TABLE(PANEL_CONSTANT) } Panel;

// The names as one string, with a space before each.
#define PANEL_NAME_LIST PANEL_TABLE(PANEL_SPACE_AND_NAME)
#define PANEL_SPACE_AND_NAME(id, name, ...) " " name

// The arguments of `view`, in the order of Panel, ending in NULL.
extern const char *const PANEL_NAMES[];

typedef struct {
    unsigned traits;
    const char *arrows_hint, *enter_hint; // in the key bar; either may be NULL
} PanelInfo;

const PanelInfo *panel_info(Panel panel);

// Whether it has any of these traits.
static inline bool panel_has(Panel panel, unsigned traits) {
    return panel_info(panel)->traits & traits;
}

// Whether it speaks of the finished analysis, and so cannot stand beside a step.
bool panel_ends_stepping(Panel panel);
