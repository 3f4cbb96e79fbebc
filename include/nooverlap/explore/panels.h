// What each panel of the explorer has to say.
#pragma once

#include "nooverlap/explore/explanation.h"
#include "nooverlap/explore/verbs.h"

// The text and picture for a panel, or for the step or the cell when the panel has none of its
// own. The help panel is the terminal's to fill.
Explanation explain_panel(const Question *question, Panel panel, int64_t step);

// What each layer removed, a line a resource.
Explanation explain_summary(const Question *question);
// Every filter, with what it leaves of the question's state, and the command that switches to it.
Explanation explain_filters(const Question *question);
// A schedule of the whole instance under the user's decisions, as the scene's bars, by task.
Explanation explain_machines(const Question *question);
// What the search does at the node of which the question has the analysis.
Explanation explain_node(const Question *question);
