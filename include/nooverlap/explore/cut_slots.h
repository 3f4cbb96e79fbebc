// Cut files in a State: finding, loading and reloading them.
#pragma once

#include "nooverlap/explore/state.h"

// The slot of the file with this name or path, or -1.
int cut_slot_find(const State *state, const char *name);
bool cut_is_bundled(const char *name);
// Reads a bundled cut by its name, or else a user's file. The caller releases it; NULL on an error.
CutFile *cut_load(const char *name, Error *error);
// Loads a cut into the slot that holds it already, or a free one. Gives the slot, or -1.
int cut_slot_load(State *state, const char *name, Error *error);
// Puts `file` in place of any older version of it.
void cut_slot_renew(State *state, CutFile *file);
