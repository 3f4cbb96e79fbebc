// Cut files in a State: finding, loading and reloading them.
#pragma once

#include "nooverlap/explore/state.h"

// The slot of the file with this name or path, or -1.
int cut_slot_find(const State *state, const char *name);
bool cut_is_bundled(const char *name);
// Reads a bundled cut by its name, or else a user's file. The caller releases it; NULL on an error.
CutFile *cut_load(const char *name, Error *error);
// The same for use in `state`, which may be NULL. A file that fails its trial is refused only if it
// fails on the state's own resources too, and the error is then theirs. `stop` may be NULL.
CutFile *cut_load_for(const State *state, const char *name, const Stop *stop, Error *error);
// The same with no trial, so that it translates nothing.
CutFile *cut_read(const char *name, Error *error);

// How commands get a user's file, when a host must not wait for a trial or has a time limit.
typedef struct {
    CutFile *(*load)(void *context, const State *state, const char *path, Error *error);
    void *context;
} CutLoader;

// For the calling thread; {0} stands for cut_load_for(). Gives the loader that it replaces.
CutLoader cut_set_loader(CutLoader loader);

// Loads a cut into the slot that holds it already, or a free one. Gives the slot, or -1.
int cut_slot_load(State *state, const char *name, Error *error);
// Puts `file` in place of any older version of it.
void cut_slot_renew(State *state, CutFile *file);
