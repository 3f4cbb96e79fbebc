// The steps of lp_filter(), each of which takes starts out of `open`.
#pragma once

#include "nooverlap/lp/filter.h"

// One pass over a model within the limits.
typedef struct {
    const M1 *m1;
    Domain *open; // by task; owned
    Verdicts *verdicts;
    const Progress *progress;
    M1Status failure; // M1_REFUSED or M1_BROKEN, with the error; else M1_UNDECIDED
    Error error;
} Judging;

// Records a verdict on those starts of task i, from `first` to `last`, that are open.
void judging_record(Judging *judging, int i, Time first, Time last, Answer answer);
// The verdict of a solved probe. Records any failure, and frees the solution.
Answer judging_read(Judging *judging, M1Solution *solution);
bool judging_goes_on(const Judging *judging);
int64_t judging_open_count(const Judging *judging);

// By the relaxation with the built-in cuts, whatever the model says of integers and files.
// No domain may be empty.
void judge_relaxed(Judging *judging);
// By one probe of the written-out model for each start.
void judge_literally(Judging *judging);
// By the model with its cut files, for the starts that the built-in cuts keep.
void judge_by_files(Judging *judging);
