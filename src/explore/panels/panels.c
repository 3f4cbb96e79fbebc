#include "nooverlap/explore/panels.h"

#include "nooverlap/explore/lab.h"
#include "nooverlap/explore/why.h"

#define EXPLAIN(id, name, keys, summary, traits, explain, ...) explain,

Explanation explain_panel(const Question *question, Panel panel, int64_t step) {
    static Explanation (*const EXPLAINERS[])(const Question *) = {PANEL_TABLE(EXPLAIN)};
    if (EXPLAINERS[panel])
        return EXPLAINERS[panel](question);
    return step == NOT_STEPPING ? explain_cell(question) : explain_step(question, step);
}
