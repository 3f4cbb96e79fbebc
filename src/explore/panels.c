#include "nooverlap/explore/panels.h"

#include "nooverlap/explore/lab.h"
#include "nooverlap/explore/why.h"

Explanation explain_panel(const Question *question, Panel panel, int64_t step) {
    switch (panel) {
    case PANEL_WHY:
        return explain_why(question);
    case PANEL_ROWS:
        return explain_rows(question);
    case PANEL_COMPARE:
        return explain_compare(question);
    case PANEL_MACHINES:
        return explain_machines(question);
    case PANEL_SUMMARY:
        return explain_summary(question);
    default:
        return step == NOT_STEPPING ? explain_cell(question) : explain_step(question, step);
    }
}
