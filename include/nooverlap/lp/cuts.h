// The sources of M1's rows: the model's own, the report's cuts 11 to 15, and users' cut files.
//
// A cut file holds GNU MathProg constraints, and any sets and parameters of its own, over these:
//   n, TASKS = 1..n                 the resource's tasks, in order
//   TIMES                           every step that some task can occupy
//   est[i] lst[i] ect[i] lct[i] p[i]
//   D[i]                            the starts that task i still has
//   x[i,t], y[i,t]                  0 where M1 has no such variable, up to 10^8 steps past TIMES
// A variable or an objective of its own is refused, and so is a resource of more than
// CUT_FILE_CELLS cells (tasks times time steps) or a translation that outgrows CUT_FILE_MEGABYTES.
#pragma once

#include "nooverlap/model/error.h"

enum { CUT_FILE_CELLS = 2000, CUT_FILE_MEGABYTES = 128 };

// A user's cut, in GNU MathProg. Immutable, and shared between threads by reference count.
typedef struct CutFile CutFile;

// Checks `source` by translating it for a small example. NULL on an error, which has the user's
// own line. `name` is the short name on screen; `path` is for messages, and to load it again.
CutFile *cut_file_new(const char *name, const char *path, const char *source, Error *error);
CutFile *cut_file_retain(CutFile *file);
void cut_file_release(CutFile *file); // takes NULL
const char *cut_file_name(const CutFile *file);
const char *cut_file_path(const CutFile *file);
const char *cut_file_source(const CutFile *file);

enum { CUT_FIRST = 11, CUT_LAST = 15, CUT_FILE_SLOTS = 4 };
#define CUT_BIT(number) (1U << ((number)-CUT_FIRST))
#define CUTS_ALL 31U

// The cuts that are on. It borrows its files. Built-in cuts are known to be valid; a file never
// is, so with one no shortcut may rest on a real schedule.
typedef struct {
    unsigned builtin;
    CutFile *files[CUT_FILE_SLOTS]; // NULL where a slot is empty or off
} Cuts;

bool cuts_have_files(const Cuts *cuts);
// The least built-in set with the same verdicts and z: one of none, 15, 11, 11+15 and 11+12, with
// or without 13.
unsigned cuts_class(unsigned builtin);

// Where a row comes from: 1 to 4 for the model's own, 11 to 15 for a cut, and SOURCE_FILE + slot.
typedef int RowSource;
enum { SOURCE_FILE = 100 };

typedef struct {
    const char *summary;   // "a task runs for exactly its duration"
    const char *statement; // "sum of x[i,t] over t = p[i]"
} RowSourceInfo;

// For the model's own rows and the built-in cuts.
RowSourceInfo row_source_info(RowSource source);
