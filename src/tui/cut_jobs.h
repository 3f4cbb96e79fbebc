// The explorer's work on cut files that is under way: commands that wait for a trial, files being
// reloaded, and translations, which it reports and Esc stops.
#pragma once

#include "tui/explorer_state.h"

// Around the life of a workspace. The end is false when a job has not ended, as in worker_free().
void cut_jobs_begin(Explorer *explorer);
bool cut_jobs_end(Explorer *explorer);

// If `commands`, the start of `line`, load a user's file, the whole line runs once that has been
// tried, and this gives true.
bool cut_jobs_hold(Explorer *explorer, const char *commands, const char *line);
// Acts on trials that have ended, begins those that are due, and reports. Gives whether the screen
// has changed.
bool cut_jobs_keep_up(Explorer *explorer);
// For Esc: stops a trial or a translation, and gives whether there was one.
bool cut_jobs_stop(Explorer *explorer);
