// The two screens that the command line opens, each on a terminal that is already open.
#pragma once

#include "nooverlap/explore/catalogue.h"
#include "nooverlap/explore/panel_table.h"
#include "nooverlap/tui/config.h"
#include "nooverlap/tui/terminal.h"
#include "nooverlap/tui/worker.h"

// Runs until the user leaves. Takes the workspace.
void explorer_run(const Config *config, Workspace *workspace, Panel panel);

// Opens on the entry `first`. Gives the name that the user picks, which the caller frees, or NULL.
char *picker_run(const Catalogue *catalogue, int first, const char *title, bool ascii);
// The picker that the program starts with: recovered work, lessons and examples. Gives what to
// open, likewise.
char *picker_run_first(bool ascii);
