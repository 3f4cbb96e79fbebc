// Commands that reach beyond the workspace: files, themes, panels, and leaving.
#pragma once

#include "tui/explorer_state.h"

bool explorer_serve(void *explorer, Workspace *workspace, const Request *request, Error *error);
void explorer_take_export(Explorer *explorer);
