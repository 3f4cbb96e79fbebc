// From the problem that GLPK has generated to a cut file's rows.
#pragma once

#include <glpk.h>

#include "lp/m1/protocol.h"

// Inside a guard. NOTICE_ROWS, or else NOTICE_FAILED or NOTICE_HOPELESS with the cause.
NoticeKind mathprog_read_rows(glp_prob *lp, const TranslationRequest *request, FileRows *rows,
                              Error *error);
