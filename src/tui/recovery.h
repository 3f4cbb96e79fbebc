// Unsaved work is kept in a file under $XDG_STATE_HOME for as long as it is unsaved, so it outlives
// any end of the program. An explorer locks its file. One that nobody has locked is left over.
#pragma once

#include "nooverlap/explore/workspace.h"

// An explorer's own file. Owns everything in it, and starts as {0}.
typedef struct {
    char *path;     // NULL when there is no file
    int descriptor; // holds the file's lock
} RecoveryFile;

// Writes or replaces the file. `origin` is where `save` would write, or NULL.
bool recovery_write(RecoveryFile *file, const Workspace *workspace, const char *origin,
                    Error *error);
// Takes over a leftover as this explorer's file, unless another explorer has.
void recovery_adopt(RecoveryFile *file, const char *path);
// Lets go of the file, and removes it unless it is to be kept.
void recovery_close(RecoveryFile *file, bool keep);

// Owns its strings.
typedef struct {
    char *path;
    char *summary; // "Unsaved work on e0, from 2026-03-14 09:26"
    char *origin;  // or NULL
    double time;
} Leftover;

typedef VEC(Leftover) Leftovers;

// The newest comes last. The caller frees them.
Leftovers leftovers_find(const RecoveryFile *own);
void leftovers_free(Leftovers *leftovers);
// Whether the path names a file of unsaved work, which it then describes.
bool leftover_at(const char *path, Leftover *leftover);
void leftover_free(Leftover *leftover);
// Moves it to where it is no longer offered, over the last one discarded. Gives that path, which
// the caller frees, or NULL.
char *leftover_discard(const Leftover *leftover);
