// Keeps the analysis, the explanation and the search tree in step with the workspace, on workers,
// so that a key never waits for a solver.
#pragma once

#include "nooverlap/explore/ledger.h"
#include "nooverlap/explore/panels.h"
#include "nooverlap/tui/worker.h"
#include "tui/workers/searcher.h"

// What an explanation was asked of.
typedef struct {
    Cursor cursor;
    Panel panel;
    int64_t step;
    int sweep_event;
    bool at_test;
} Topic;

// Owns or holds everything in it.
typedef struct {
    Worker *analyser, *explainer;
    Searcher searcher;
    Cache *cache;

    State asked, asked_pin; // as last submitted
    const PinnedFile *asked_file;
    Supposition asked_supposed;
    int asked_lane;
    bool asked_of_node;
    bool weighs_cuts, asked_to_weigh; // the side column wants to know what each cut is needed for
    bool analysing, explaining;

    const Analysis *analysis; // the latest; NULL until the first of these tasks
    const Analysis *pinned;   // or NULL
    const Analysis *before;   // of the state before the last change, or NULL
    char *change;             // what that changed, until the explorer takes it
    Ledger ledger;            // of the analysis
    bool current;             // the analysis is of the workspace's state
    bool change_is_told, has_ledger;

    // While stepping: the marks after the step, and before it.
    const Marks *step_marks, *marks_before_step;
    int64_t marked_step;
    bool marked_test; // then both are those before it

    Topic topic;
    const Explanation *note; // the latest; may be NULL
    bool has_topic, note_is_current;
    bool outdated; // a newer snapshot has come since the note was asked for
} Backend;

void backend_start(Backend *backend, double time_limit);
// False when a worker had to be left behind: the workspace must then not be freed.
bool backend_stop(Backend *backend);

// Collects the workers' results, applies the queued steps, and submits the jobs now needed.
// Gives whether a new note has come.
bool backend_sync(Backend *backend, Workspace *workspace, Panel panel);
bool backend_is_busy(const Backend *backend);

// backend_jobs.c: what runs on the workers.

// All shared.
typedef struct {
    const Analysis *analysis, *pinned;
    char *change; // NULL until the analysis is done
    Ledger ledger;
    bool has_ledger; // likewise
} AnalysisResult;

// The caller keeps ownership.
void submit_analysis(Backend *backend);
void submit_question(Backend *backend);
