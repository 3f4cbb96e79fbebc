// Looks for schedules that satisfy the rows of a model's cut files.
//
// Under a valid cut the first schedule does. An invalid one often forbids only some, as when it
// wants tasks shifted left, so other orders and other places within the slack are tried in turn.
#pragma once

#include "lp/m1/file_rows.h"

typedef struct ObedientSearch ObedientSearch;

// `starts` holds those worth trying, by task, and none is empty. It borrows `m1`. The
// caller frees *made whatever the status, which is that of schedule_rows_new().
M1Status obedient_new(const M1 *m1, const Domain *starts, RowScale scale, ObedientSearch **made,
                      Error *error);
void obedient_free(ObedientSearch *search);

// Such a schedule with task i at t, valid until the next call. NULL proves nothing.
const Time *obedient_find(ObedientSearch *search, int i, Time t);
