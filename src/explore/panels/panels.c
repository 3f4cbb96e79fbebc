#include "nooverlap/explore/panels.h"

#include "nooverlap/explore/lab.h"
#include "nooverlap/explore/sweeps.h"
#include "nooverlap/explore/why.h"

#define EXPLAIN(id, name, keys, summary, traits, explain, ...) explain,

static Explanation explain_sweep(const Question *question, int64_t step) {
    SweepMoment moment =
        sweep_moment(question->analysis, step, question->resource, question->sweep_event);
    const Explanation out =
        moment.count ? explain_moment(&moment, step) : explain_step(question, step);
    sweep_moment_free(&moment);
    return out;
}

Explanation explain_panel(const Question *question, Panel panel, int64_t step) {
    static Explanation (*const EXPLAINERS[])(const Question *) = {PANEL_TABLE(EXPLAIN)};
    if (EXPLAINERS[panel])
        return EXPLAINERS[panel](question);
    if (step == NOT_STEPPING)
        return explain_cell(question);
    return panel_has(panel, PANEL_NEEDS_STEP) && question->sweep_event
               ? explain_sweep(question, step)
               : explain_step(question, step);
}
