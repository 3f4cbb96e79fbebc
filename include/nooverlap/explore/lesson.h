// Playing an instance's lesson. A page's state is the opening state after the commands of every
// page up to it, so a learner can try anything and come back.
#pragma once

#include "nooverlap/explore/explanation.h"
#include "nooverlap/explore/workspace.h"

// Checks the commands and the names of the figures on every page, and changes nothing.
bool lesson_check(Workspace *workspace, Error *error);

// Puts the workspace on a page, from 0: after its setup, and before its commands or after them.
void lesson_turn_to(Workspace *workspace, int page, bool with_its_commands);

// Whether the page's expected figures are those of `analysis`, which is finished and of the
// workspace's state. The error names the first that is not.
bool lesson_verify(const Workspace *workspace, int page, const Analysis *analysis, Error *error);
// Adds the value of a figure, at the workspace's step if it is stepping.
void lesson_figure(const Workspace *workspace, const Analysis *analysis, const char *name,
                   Text *out);

// A page's text. Once a question is `revealed` it gives way to its answer, with a verdict on the
// guess when `result`, the figure that was asked for, is known. Either string may be NULL.
Explanation lesson_page(const Instance *instance, int page, bool revealed, const char *guess,
                        const char *result);

// Who reads a page. It borrows.
typedef struct {
    // Adds how to run an action, or is false when there is no such action.
    bool (*add_key)(const void *bindings, const char *action, Text *out);
    const void *bindings;
    int right; // the questions answered rightly at the first try; -1 on paper, for a gap
} LessonReader;

// Fills in the {key:ACTION} and {score} of a page. Any other text in braces stays as it is. The
// `last` page of a lesson with questions gets a line for the score, unless it has a {score}.
void lesson_fill(Explanation *page, const Instance *instance, const LessonReader *reader,
                 bool last);
