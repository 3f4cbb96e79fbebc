// The explorer's unsaved work: keeping its recovery file current, and offering those left over.
#pragma once

#include "tui/explorer_state.h"

// Whether leaving would lose work.
bool unsaved_any(const Explorer *explorer);
// Where this example was last saved, or NULL. Borrowed.
const char *unsaved_last_path(const Explorer *explorer);
// Where `save` writes by default, or NULL. Borrowed.
const char *unsaved_destination(const Explorer *explorer);

// On entering a workspace. If it is recovered work, it counts as unsaved.
void unsaved_enter(Explorer *explorer);
// Before a state is analysed, since that is where a crash is most likely.
void unsaved_keep_up(Explorer *explorer);
// On leaving a workspace. The file stays unless it was the user who chose to leave.
void unsaved_leave(Explorer *explorer);

// Asks about each leftover in turn, the newest first.
void unsaved_offer(Explorer *explorer);
