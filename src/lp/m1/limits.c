#include "lp/m1/rows.h"

int64_t m1_cells(const Unary *unary) {
    const Time steps = unary_steps(unary);
    return unary->n && steps > INT64_MAX / unary->n ? INT64_MAX : unary->n * steps;
}

typedef struct {
    const Unary *unary;
    int64_t nonzeros;
} NonzeroCount;

static bool tally_row(void *context, const Row *row) {
    NonzeroCount *tally = context;
    for (int k = 0; k < row->count; k++)
        tally->nonzeros += run_size(tally->unary, &row->runs[k]);
    return tally->nonzeros <= LIMIT_NONZEROS;
}

// A cut file's rows are bounded by the memory that translating it may take.
static bool literal_fits(const M1 *m1, Error *error) {
    const M1 builtin = {.unary = m1->unary, .cuts.builtin = m1->cuts.builtin};
    NonzeroCount tally = {m1->unary, 0};
    rows_of_model(&builtin, (RowVisitor){tally_row, .context = &tally}, error);
    return tally.nonzeros <= LIMIT_NONZEROS ||
           error_at(error, 0, "written out, the model is past the limit of 5,000,000 non-zeros");
}

bool m1_within_limits(const M1 *m1, Error *error) {
    const int64_t cells = m1_cells(m1->unary);
    if (cells > LIMIT_CELLS)
        return error_at(error, 0,
                        "the LP needs %s%" PRId64 " time-indexed cells (%d task%s by %" PRId64
                        " time steps), past the limit of 2,000,000",
                        cells == INT64_MAX ? "over " : "", cells, m1->unary->n,
                        plural(m1->unary->n), unary_steps(m1->unary));
    return m1->method == METHOD_FAST || literal_fits(m1, error);
}
