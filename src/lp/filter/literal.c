// The report's algorithm: write M1 out, then force each start in turn and solve.
#include "lp/m1/literal.h"
#include "lp/filter/judging.h"

void judge_literally(Judging *judging) {
    const RowScale scale = file_rows_scales(judging->m1).conditioned;
    if (scale > SCALE_EVEN) {
        judge_by_row_generation(judging, scale);
        return;
    }
    M1Solution solution;
    Literal *literal = literal_conditioned(judging->m1, &solution);
    if (!literal) {
        judging_read(judging, &solution);
        return;
    }
    for (int i = 0; i < judging->verdicts->n; i++) {
        for (Time t = domain_next(&judging->open[i], -TIME_INFINITY);
             t < TIME_INFINITY && judging_goes_on(judging);
             t = domain_next(&judging->open[i], t + 1)) {
            solution = literal_probe(literal, i, t);
            judging_record(judging, i, t, t, judging_read(judging, &solution));
            progress_report(judging->progress, judging->verdicts);
        }
    }
    literal_free(literal);
}
