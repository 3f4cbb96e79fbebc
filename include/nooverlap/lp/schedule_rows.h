// The rows of one source, checked against one schedule after another. A check costs only the rows
// that hold the tasks which have moved since the last.
#pragma once

#include "nooverlap/lp/m1.h"

typedef struct ScheduleRows ScheduleRows;

// For a source with no s, within the limit on cells. It borrows m1->unary. Returns M1_OPTIMAL on
// success; the caller frees *made either way.
M1Status schedule_rows_new(const M1 *m1, RowSource source, ScheduleRows **made, Error *error);
void schedule_rows_free(ScheduleRows *rows);
int schedule_rows_count(const ScheduleRows *rows);

// Whether every row holds with each task i at starts[i], which is in its domain.
bool schedule_rows_hold(ScheduleRows *rows, const Time *starts);
