// A search for any schedule, and not the best.
#pragma once

#include "search/solve/choice.h"
#include "search/solve/solver.h"

// It borrows. Searches on like problems gain from sharing one chooser.
typedef struct {
    const Time *guide; // starts near which to look first; may be NULL
    Chooser *chooser;
    Random *random;
    int64_t limit, steps; // of the engine: those allowed, and those that it took
    const Stop *stop;
} AnySearch;

// With ANSWER_YES it writes `starts`, which may be the guide.
Answer solve_any(const Problem *problem, AnySearch *search, Time *starts);
