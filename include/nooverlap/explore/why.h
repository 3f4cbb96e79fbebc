// Why a start is kept or removed, and why an analysis fails.
#pragma once

#include "nooverlap/explore/steps.h"

// A line or two on the cell, and its picture.
Explanation explain_cell(const Question *question);
// The whole argument.
Explanation explain_why(const Question *question);

// The parts that those are made of. Each adds to `out`.

// why_rules.c: the deduction that removed the start, or the one that failed, and with `in_full`
// the earlier ones that it rests on.
void explain_removal(const Question *question, bool in_full, Explanation *out);
void explain_chain(const Analysis *analysis, int round, int k, Explanation *out);

// The deductions of the first round that its failure rests on, in order. The caller frees them.
IntList chain_to_failure(const Analysis *analysis);

// why_filter.c: a start that the filter rejected, missed or left open, or that a schedule uses.
void explain_rejection(const Question *question, bool in_full, Explanation *out);
void explain_miss(const Question *question, bool in_full, Explanation *out);
void explain_support(const Question *question, bool in_full, Explanation *out);
void explain_probe(const Question *question, const Step *step, Explanation *out);

// why_lp.c: what M1 has to say of its forced start.
void spell_overlap(const M1Solution *solution, Text *out); // "an overlap of z = 0.3"
void explain_where(const M1 *m1, const M1Solution *solution, Explanation *out);
void explain_argument(const Analysis *analysis, const M1 *m1, Explanation *out);
void explain_least_cuts(const M1 *m1, bool removed, Explanation *out);
// The same, and gives whether some cut set removes the start.
bool explain_least_cuts_found(const M1 *m1, bool removed, Explanation *out);
void explain_fractions(const Analysis *analysis, const M1 *m1, const Point *point,
                       Explanation *out);

// why_failure.c
void spell_failure(const Analysis *analysis, Text *out); // with no capital or full stop
void explain_failure_briefly(const Analysis *analysis, Explanation *out);
void explain_conflict(const Question *question, Explanation *out);

// For an analysis that has not failed, though analysis_has_no_schedule().
void explain_no_schedule(const Analysis *analysis, Explanation *out);
