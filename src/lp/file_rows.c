#include "nooverlap/lp/file_rows.h"

M1Status file_rows_visit(const M1 *m1, RowSource source, RowVisitor visitor, Error *error) {
    (void)m1, (void)source, (void)visitor;
    error_at(error, 0, "cut files cannot be translated yet");
    return M1_REFUSED;
}
