// The explorer's panes, printed.
#pragma once

#include "cli/common/invocation.h"
#include "nooverlap/view/machines.h"
#include "nooverlap/view/screen.h"

// The question that the workspace's cursor puts to an analysis.
Question invocation_question(const Invocation *invocation, const Analysis *analysis);

// Prints the whole screen, as tall as it needs to be.
void print_screen(const Invocation *invocation, const Analysis *analysis, Panel panel,
                  const Explanation *note);
// Prints only some panes, a bit for each Pane. With `in_digits`, a horizon too long for the
// page continues in further blocks, so that every value is there to read.
void print_panes(const Invocation *invocation, const Analysis *analysis, const Scene *scene,
                 unsigned panes, bool in_digits);

// Prints a schedule of the whole instance.
void print_machines(const Invocation *invocation, const MachineChart *chart);
