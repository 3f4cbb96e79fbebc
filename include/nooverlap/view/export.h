// A workspace as a file for other programs, chosen by its extension.
#pragma once

#include "nooverlap/explore/cache.h"
#include "nooverlap/explore/panel_table.h"
#include "nooverlap/explore/workspace.h"

typedef enum {
    EXPORT_DONE,
    EXPORT_REFUSED,    // an unknown extension, or a limit
    EXPORT_UNWRITABLE, // the file could not be written
} ExportStatus;

// What to export. It borrows, and holds no Workspace, so that another thread can do the work.
typedef struct {
    const State *state;
    Lane lane; // the cursor's
    Cursor cursor;
    int64_t step;             // that a figure shows, or NOT_STEPPING
    const char *yaml;         // the workspace, as workspace_write() gives it
    bool integer;             // M1 with integer x and y
    Cache *cache;             // may be NULL
    const Stop *stop;         // may be NULL
    Supposition supposed;     // what the step is of
    Panel panel;              // that is open
    int sweep_event;          // as in a Workspace
    const char *pane;         // the name of the one to draw alone, or NULL
    bool at_test;             // as in a Workspace
    bool slide;               // one pane, in type that can be read on a Beamer frame
    bool frames;              // a file for each step, or each event of a sweep; needs a workspace
    StringList *written;      // gets the names of the files; may be NULL
    const SearchView *search; // whose selected node `state` is of; may be NULL
    // These guard the numbered files of frames and slides, which the caller cannot foresee.
    const char *input; // a file that none of them may replace; may be NULL
    bool keeps_files;  // they may replace no file at all
} ExportRequest;

// Analyses the state as far as the format needs, and replaces the file in one step. After
// EXPORT_DONE, the cause in `error` is a warning about the file, or is empty.
ExportStatus export_file(const ExportRequest *request, const char *path, Error *error);
// The same for a workspace, once it has made its waiting moves.
ExportStatus export_workspace(Workspace *workspace, const char *path, bool integer,
                              const Stop *stop, Error *error);
// Likewise, with the choices in `how`: `integer`, `stop`, `panel` and what follows `sweep_event`.
// Frames leave the workspace at the last of them.
ExportStatus export_workspace_as(Workspace *workspace, ExportRequest how, const char *path,
                                 Error *error);
