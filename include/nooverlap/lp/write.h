// M1 as a file for another solver.
#pragma once

#include "nooverlap/lp/m1.h"

typedef enum {
    M1_WRITTEN,
    M1_WRITE_REFUSED, // by a limit, or by a cut file
    M1_WRITE_FAILED,  // GLPK's temporary file could not be written whole
} M1WriteStatus;

// m1_write(), with the kind of failure. Appends nothing unless the whole model was written.
M1WriteStatus m1_write_checked(const M1 *m1, M1FileFormat format, const char *const *names,
                               Text *out, Error *error);
