// The sources of M1's rows: the model's own, the report's cuts 11 to 15, and users' cut files.
//
// A cut file holds GNU MathProg constraints, and any sets and parameters of its own, over these:
//   n, TASKS = 1..n                 the resource's tasks, in order
//   TIMES                           every step that some task can occupy
//   est[i] lst[i] ect[i] lct[i] p[i]
//   D[i]                            the starts that task i still has
//   PRECEDENCES                     the pairs (i,j) where i ends before j starts: the transitive
//                                   closure of Unary.orders. A file may declare its own instead
//   x[i,t], y[i,t]                  0 where M1 has no such variable, up to 10^8 steps past TIMES
// A variable or an objective of its own is refused.
//
// GLPK translates a file in a child process, which is the calling program started again: the
// library takes it over before main(). The child ends with its parent, however that ends.
#pragma once

#include "nooverlap/model/error.h"
#include "nooverlap/model/stop.h"
#include "nooverlap/model/unary.h"

enum {
    CUT_FILE_CELLS = 2000,    // past this many cells, only a few translations run at a time
    CUT_FILE_MEGABYTES = 1024 // the default for cut_files_set_memory()
};

// The most memory that one translation may take, from now on and on every thread.
void cut_files_set_memory(int megabytes);
// Adds "translating cut13 (apart), 3 s" for the oldest translation under way, if it has run for
// `least_seconds`. False when there is none.
bool cut_files_progress(double least_seconds, Text *out);

// A user's cut, in GNU MathProg. Threads share it by reference count, and only its warnings change.
typedef struct CutFile CutFile;

// cut_file_untried(), then cut_file_try(). NULL on an error, which has the user's own line.
CutFile *cut_file_new(const char *name, const char *path, const char *source, Error *error);
// Translates nothing, so any error shows only when the file is used. `name` is the short name on
// screen; `path` is for messages, and to load it again.
CutFile *cut_file_untried(const char *name, const char *path, const char *source);

typedef enum {
    CUT_TRIAL_PASSED,  // or did not finish: a trial is brief, and `stop` ends it too
    CUT_TRIAL_FAILED,  // on the resource tried; another may do
    CUT_TRIAL_HOPELESS // on any resource, as a syntax error does
} CutTrial;

// Translates the file for a few made-up resources, until one passes. The error says so.
CutTrial cut_file_try(CutFile *file, const Stop *stop, Error *error);
// The same for one resource, in which every task has a start.
CutTrial cut_file_try_on(CutFile *file, const Unary *unary, const Stop *stop, Error *error);
// The warnings so far, GLPK's among them, each once. False when there is no k-th, from 0.
bool cut_file_warning(const CutFile *file, int k, Error *warning);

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
