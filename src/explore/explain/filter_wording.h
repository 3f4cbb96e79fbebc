// How one filter's verdicts are put in words.
#pragma once

#include "nooverlap/explore/why.h"

typedef struct {
    // Ends the sentence "No schedule starts A at 3", for a start that the filter kept.
    const char *(*excuse)(const State *state);
    // Why it removed the question's start; NULL for a filter that removes none.
    void (*explain_rejection)(const Question *question, bool in_full, Explanation *out);
    // The step at which it tries a start; NULL likewise.
    void (*explain_probe)(const Question *question, const Step *step, Explanation *out);
} FilterWording;

// The initialiser of a FilterWording. It does not compile unless every field is given.
#define FILTER_WORDING(excuse, rejection, probe) \
    { excuse, rejection, probe }

#define DECLARE_FILTER_WORDING(id, ...) extern const FilterWording id##_FILTER_WORDING;
FILTER_TABLE(DECLARE_FILTER_WORDING)

const FilterWording *filter_wording(Filter filter);

// The parts that several wordings share.
const char *excuse_of_exact(const State *state);
// Adds a line if the start is a hole.
void explain_hole(const Question *question, Explanation *out);
