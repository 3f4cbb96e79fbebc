// The user's cut files: asking to load them, and reloading them when they change.
#pragma once

#include "tui/explorer_state.h"

// Asks whether to load the next cut file that the instance names, if there is one.
void explorer_offer_cut(Explorer *explorer);
bool explorer_has_cuts_to_watch(const Explorer *explorer);
// Reloads the cut files that have changed, and gives whether any had.
bool explorer_watch_cuts(Explorer *explorer);
