// The state of each cell of the y grid.
#pragma once

#include "nooverlap/explore/analysis.h"

typedef enum {
    CELL_OUTSIDE,
    CELL_SUPPORTED,
    CELL_POSSIBLE, // not removed, and not known to be supported or missed
    CELL_MISSED,
    CELL_UNDECIDED,
    CELL_PRUNED,
    CELL_HOLE,
    CELL_BY_RULE,
    CELL_BY_USER,
    CELL_FIXED,
    CELL_FAILED, // still there when something else failed
    CELL_STATES,
    // Finer kinds, which only cell_looks() counts.
    CELL_USED = CELL_STATES, // supported, and a whole schedule uses it
    CELL_LOCAL,              // supported, but none does
    CELL_UNCHECKED,          // supported, and that is not known
    CELL_BY_ORDER,           // by a rule that is a precedence
    CELL_LOOKS
} CellState;

typedef struct {
    const char *name;    // in JSON and lessons: "hole"
    const char *legend;  // "hole"; "by a rule"
    const char *meaning; // in the help
} CellInfo;

const CellInfo *cell_info(CellState state);

// As a legend lists them: what is left, then what is gone.
extern const CellState CELL_LOOKS_IN_ORDER[CELL_LOOKS];

// Marks with these domains left, and nothing else said of them.
Marks marks_new(const Problem *problem);
void marks_free(Marks *marks);
// Works out `failed` and the sizes from the domains.
void marks_count(Marks *marks);
// The sizes alone.
void marks_measure(Marks *marks);
// The marks that result from the rounds and passes of an analysis.
Marks marks_of(const Analysis *analysis);
// Adds to `rejected`, one domain a task, the starts that pass k rejects.
void pass_rejections(const Analysis *analysis, int k, Domain *rejected);

// `marks` are those of the analysis, or of a step through it.
CellState cell_state(const Analysis *analysis, const Marks *marks, int task, Time t);
// The number of starts in each state from `first` to `last`, at a cost that does not grow with
// the distance between them.
void cell_census(const Analysis *analysis, const Marks *marks, int task, Range starts,
                 int64_t counts[CELL_STATES]);
// The nearest start to `from`, itself included, going by `direction` (1 or -1), that the filter
// removed, or only those that are holes. TIME_INFINITY or its negative when there is none.
Time marks_next_pruned(const Marks *marks, int task, Time from, int direction, bool holes_only);

// cell_census(), with the finer kinds taken out of the states that hold them.
void cell_looks(const Analysis *analysis, const Marks *marks, int task, Range starts,
                int64_t counts[CELL_LOOKS]);
CellState cell_look(const Analysis *analysis, const Marks *marks, int task, Time t);

// Works out Analysis.used.
UsedCount count_used(const Analysis *analysis);
// Whether it is proved that the instance has no schedule, though nothing may have failed.
bool analysis_has_no_schedule(const Analysis *analysis);
