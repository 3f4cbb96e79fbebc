// The result of one setting on the question's problem: a line of the comparison.
#pragma once

#include "nooverlap/explore/explanation.h"

// Shared.
typedef struct {
    const Analysis *analysis;
    double seconds; // for the rules and the filter
    // Of the question's resource, and only with the lp filter:
    const M1Solution *solution;
    int64_t rows; // of the literal model; -1 when they cannot be counted
} Score;

// `state` differs from the question's in its cuts and its filter alone. The caller releases the
// result, which is NULL when the question was stopped.
const Score *score_find(const Question *question, const State *state);

// These two take scores of the lp filter.
// Whether both have the same z and the same domains, or the LP is off in both.
bool scores_agree(const Score *a, const Score *b);
// Negative when `a` is the weaker: it leaves more starts or, failing that, has the lower z.
int scores_compare(const Score *a, const Score *b);

// The least set of built-in cuts that is sure to score as `cuts` does, with the state's files.
unsigned score_class(const State *state, unsigned cuts);
