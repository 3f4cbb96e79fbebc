// The user's cut files: asking to load them, and reloading them when they change.
#pragma once

#include "tui/explorer_state.h"

// Asks whether to load the next cut file that the instance names, if there is one.
void explorer_offer_cut(Explorer *explorer);
bool explorer_has_cuts_to_watch(const Explorer *explorer);
// Looks at the files on disk, and makes a reload due for each that has changed.
void explorer_watch_cuts(Explorer *explorer);
void explorer_unwatch_cuts(Explorer *explorer);

bool explorer_has_reloads_due(const Explorer *explorer);
// Adds the paths of those, and of any already on trial.
void explorer_begin_reloads(Explorer *explorer, StringList *paths);
// Puts in force those that passed their trial. `tried` is NULL when it was stopped.
void explorer_end_reloads(Explorer *explorer, const TriedFiles *tried);

// Whether the message is none, or only says that a file was reloaded.
bool explorer_has_no_news(const Explorer *explorer);
// Shows a file's next warning, or that its last good version is in force, if nothing else is shown.
// Gives whether it did.
bool explorer_tell_of_cuts(Explorer *explorer);
