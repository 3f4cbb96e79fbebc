#include "cli/commands/subcommands.h"

#include <limits.h>

#define JSON OPTION_BIT(OPTION_JSON)
#define TABULAR (JSON | OPTION_BIT(OPTION_CSV))
#define SOLVING (OPTIONS_OF_STATE | OPTIONS_OF_INPUT | OPTION_BIT(OPTION_TIME_LIMIT))
#define RANDOM (OPTION_BIT(OPTION_SEED) | OPTION_BIT(OPTION_TRIES))
#define FIGURE (OPTION_BIT(OPTION_PANE) | OPTION_BIT(OPTION_SLIDE) | OPTION_BIT(OPTION_FRAMES))
#define SIZES (OPTION_BIT(OPTION_TASKS) | OPTION_BIT(OPTION_LONGEST))
#define HUNTING                                                                                 \
    (OPTION_BIT(OPTION_WEAK) | OPTION_BIT(OPTION_STRONG) | OPTION_BIT(OPTION_BOUNDS) | RANDOM | \
     JSON | OPTION_BIT(OPTION_TIME_LIMIT))

const Subcommand SUBCOMMANDS[] = {
    {"", "[INSTANCE]", "explore an instance, or pick a lesson or an example", 0, 1, false, SOLVING,
     run_explorer},
    {"list", "", "list the bundled lessons and instances", 0, 0, false, TABULAR, run_list},
    {"info", "INSTANCE", "say what was read: format, counts, horizon", 1, 1, true, SOLVING | JSON,
     run_info},
    {"show", "INSTANCE", "print the explorer's panes once", 1, 1, true, SOLVING, run_show},
    {"lp", "INSTANCE", "solve M1 of one resource: z and the grids", 1, 1, true,
     SOLVING | TABULAR | OPTION_BIT(OPTION_INTEGER), run_lp},
    {"filter", "INSTANCE", "print the domains that the rules and the filter leave", 1, 1, true,
     SOLVING | TABULAR, run_filter},
    {"trace", "INSTANCE", "print every deduction in order, with its reason", 1, 1, true,
     SOLVING | JSON, run_trace},
    {"why", "INSTANCE TASK START", "say why a start is kept or removed", 3, 3, true, SOLVING | JSON,
     run_why},
    {"lesson", "INSTANCE", "print a lesson, and check its figures", 1, 1, true, OPTIONS_OF_INPUT,
     run_lesson},
    {"export", "INSTANCE", "write .svg, .tex, .lp, .mps, .mzn or .yaml, with -o", 1, 1, true,
     SOLVING | FIGURE | OPTION_BIT(OPTION_OUTPUT) | OPTION_BIT(OPTION_INTEGER), run_export},
    {"table", "INSTANCE", "compute the report's table, or all 32 cut sets", 1, 1, true,
     SOLVING | TABULAR | OPTION_BIT(OPTION_ALL), run_table},
    {"experiment", "[INSTANCE...]", "compare rules, LP, exact and whole-instance filters", 0,
     INT_MAX, false, SOLVING | TABULAR, run_experiment},
    {"bound", "INSTANCE", "find the least horizon at which nothing fails", 1, 1, true,
     SOLVING | JSON, run_bound},
    {"solve", "INSTANCE", "find a schedule of least makespan", 1, 1, true, SOLVING | TABULAR,
     run_solve},
    {"search", "INSTANCE", "draw the tree of a search that filters at each node", 1, 1, true,
     SOLVING | JSON | OPTION_BIT(OPTION_NODES), run_search},
    {"check", "INSTANCE FILE", "check your own schedule or domains, as JSON or CSV", 2, 2, true,
     SOLVING | JSON, run_check},
    {"check-cut", "INSTANCE", "test whether a --cut-file is valid, and what it gains", 1, 1, true,
     SOLVING | JSON | RANDOM | SIZES, run_check_cut},
    {"check-propagator", "-- PROGRAM [ARG...]",
     "test another program's filtering on random instances", 1, INT_MAX, false,
     OPTION_BIT(OPTION_RULES) | RANDOM | SIZES | OPTION_BIT(OPTION_ANSWER_TIME) | JSON |
         OPTION_BIT(OPTION_TIME_LIMIT),
     run_check_propagator},
    {"hunt", "", "find a small instance where --strong beats --weak", 0, 0, false, HUNTING,
     run_hunt},
    {"worksheet", "", "set exercises in which --strong beats --weak, with a key", 0, 0, false,
     HUNTING | SIZES | OPTION_BIT(OPTION_EXERCISES) | OPTION_BIT(OPTION_OUTPUT) |
         OPTION_BIT(OPTION_ANSWERS),
     run_worksheet},
    {"config", "", "print the default configuration, with comments", 0, 0, false, 0, run_config},
    {"manual", "man|markdown|bash|zsh", "print the manual, or completions for a shell", 1, 1, false,
     0, run_manual},
    {"help", "[COMMAND]", "show the help, for one command if one is named", 0, 1, false, 0,
     run_help},
    {0},
};
