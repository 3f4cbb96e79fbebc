// Private to lp/. The rows that a cut file gives on one resource.
#pragma once

#include "nooverlap/lp/rows.h"

// rows_of_source() for SOURCE_FILE + slot.
M1Status file_rows_visit(const M1 *m1, RowSource source, RowVisitor visitor, Error *error);
