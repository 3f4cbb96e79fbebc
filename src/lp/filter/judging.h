// The steps of lp_filter(), each of which takes starts out of `open`.
#pragma once

#include "lp/m1/file_rows.h"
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
// The same for some starts of each task, and reports the progress.
void judging_record_all(Judging *judging, const Domain *starts, Answer answer);
// The verdict of a solved probe. Records any failure, and frees the solution.
Answer judging_read(Judging *judging, M1Solution *solution);
bool judging_goes_on(const Judging *judging);
int64_t judging_open_count(const Judging *judging);

// By the relaxation with the built-in cuts, whatever the model says of integers and files.
// No domain may be empty.
void judge_relaxed(Judging *judging);
// By one probe of the written-out model for each start.
void judge_literally(Judging *judging);
// The same by row generation, which alone is right for rows of any scale.
void judge_by_row_generation(Judging *judging, RowScale scale);
// By the fast method, without the files and with them. `supports` is as in lp_filter().
void judge_by_builtin_cuts(Judging *judging, const Verdicts *supports);
void judge_with_files(Judging *judging, const Verdicts *supports);
