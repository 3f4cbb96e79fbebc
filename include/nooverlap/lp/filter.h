// The lp and milp filters: keep start v of task i when M1 with y[i][v] = 1 has z = 0.
#pragma once

#include "nooverlap/lp/m1.h"
#include "nooverlap/model/verdicts.h"

// Judges every start of m1->unary; m1->integer chooses milp. What m1->stop leaves open is
// undecided. Returns M1_OPTIMAL when nothing is, and sets `error` with M1_REFUSED or M1_BROKEN.
// `supports` is what supports_find() has proved on these domains, with or without orders, or NULL:
// only its kept starts are used. The caller frees `verdicts` whatever the status.
M1Status lp_filter(const M1 *m1, const Verdicts *supports, const Progress *progress,
                   Verdicts *verdicts, Error *error);

// Judges the one forced start of `m1`, faster than finding its z: ANSWER_YES keeps it.
Answer lp_keeps(const M1 *m1);
