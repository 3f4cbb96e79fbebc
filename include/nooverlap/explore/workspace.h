// What a user has open: an instance, the states that undo walks through, and where they look.
#pragma once

#include "nooverlap/explore/analysis.h"
#include "nooverlap/explore/features.h"
#include "nooverlap/explore/search_view.h"
#include "nooverlap/explore/state.h"
#include "nooverlap/explore/supposition.h"

// What the grids show at a time: a resource, or the tasks that are on none. Borrowed.
typedef struct {
    const char *name;
    const int *tasks;
    int count;
} Lane;

typedef struct {
    int lane;
    int task; // -1 in a lane with no task
    Time t;
} Cursor;

typedef enum {
    MOVE_FORWARD,
    MOVE_BACK,
    MOVE_NEXT_RULE,
    MOVE_PREVIOUS_RULE,
    MOVE_FIXPOINT,
    MOVE_START,
    MOVE_SWEEP_ON, // these four go through the sweep that made the step's deduction
    MOVE_SWEEP_BACK,
    MOVE_SWEEP_START,
    MOVE_SWEEP_END,
    MOVE_NEXT_FRAME, // a deduction has two: its test, then its bound
    MOVE_PREVIOUS_FRAME,
    MOVE_TEST, // these two choose a frame of the step that is shown
    MOVE_BOUND,
} StepMove;

#define NOT_STEPPING (-1)

// Commands that only the workspace's host, the explorer or the command line, can carry out.
typedef enum {
    REQUEST_OPEN,
    REQUEST_SAVE,
    REQUEST_EXPORT,
    REQUEST_THEME,
    REQUEST_PANEL,
    REQUEST_QUIT,
} RequestKind;

typedef struct {
    RequestKind kind;
    const char *argument; // NULL when there is none
    bool forced;          // the command ended in '!'
    const char *pane;     // of an export: the one to draw alone, or NULL
    bool slide;           // likewise: laid out for a slide
} Request;

// Domains from a file, pinned in the place of a state's. Shared.
typedef struct {
    char *path;
    Problem problem; // with no resource and no precedence, so that nothing narrows it
} PinnedFile;

typedef struct Workspace Workspace;

typedef struct {
    bool (*serve)(void *context, Workspace *workspace, const Request *request, Error *error);
    void *context;
} Host;

// Owns everything in it. An edit, an undo or a redo may change the instance, and with it the
// numbers of tasks and every Lane. To keep an instance past that, keep a state_copy().
struct Workspace {
    Instance *instance; // of the current state; set to NULL, it keeps `read` from being freed
    VEC(State) history;
    int current;   // in the history
    State opening; // what `reset` returns to
    bool marked;   // `mark` has chosen the opening state
    State saved;   // as last opened or saved
    State pin;     // its instance is NULL when nothing is pinned
    IntList idle;  // the tasks that are on no resource
    Cursor cursor;
    int64_t step;        // in the walk through the deductions, or NOT_STEPPING
    VEC(StepMove) moves; // asked for, and waiting for the analysis that they move through
    Script asked_cuts;   // commands of the file that need confirmation: cut files
    Host host;           // without one, requests are refused and themes ignored
    VEC(State) taught;   // states that the lesson's pages made, one for each set of windows
    const PinnedFile *pinned_file; // or NULL; `pin` is set too
    Supposition supposed; // what the steps are of, if not of the state itself; it ends with them
    Features hidden;      // what the lesson has not introduced yet
    bool reveals;         // the lesson says what it introduces; one that does not shows all
    bool cursor_is_loose; // nobody has chosen its place in the lane
    int sweep_event;      // in the sweep of the step, from 1; 0 for the step's own deduction
    bool at_test;         // the step's first frame is shown: see StepFrame
    Instance *read;       // as it was given, before any edit
    int examples;         // begun by the user's `new`
    SearchView search;
};

// Takes the instance. Its `start:` has not run: see workspace_start().
Workspace *workspace_new(Instance *instance);
void workspace_free(Workspace *workspace);

const State *workspace_state(const Workspace *workspace);
// Takes `state` and makes it current, as one step of undo, unless it changes nothing.
void workspace_commit(Workspace *workspace, State state);
// Moves through the history by -1 or 1. False at either end.
bool workspace_travel(Workspace *workspace, int direction);
// Makes one step of undo of all since the state `first` of the history.
void workspace_squash(Workspace *workspace, int first);
// Makes the current state the opening one, with nothing to undo.
void workspace_mark_opened(Workspace *workspace);
// Takes the current tasks and windows to be those on disk.
void workspace_mark_saved(Workspace *workspace);
// Takes the current tasks and windows to be a lesson's doing, and so not the user's work.
void workspace_mark_taught(Workspace *workspace);
// Whether there are tasks, and they are neither as last saved nor as on a lesson's page.
bool workspace_is_edited(const Workspace *workspace);

// The state on screen: the user's own or, in the search tree, that of the selected node.
const State *workspace_shown(const Workspace *workspace);
// What that is compared with: the pin, or at a node its setting on the same orders. The instance is
// NULL when there is nothing.
const State *workspace_shown_pin(const Workspace *workspace);
// While the search is on: aims it at the state and the pin, and makes the moves that can be made.
void workspace_settle_search(Workspace *workspace);
// The same where no worker grows the tree: see search_view_grow().
void workspace_grow_search(Workspace *workspace, SearchOptions options);
// Puts the cursor on what happens at the selected node, of which this is the analysis.
void workspace_seat_at_node(Workspace *workspace, const Analysis *analysis);

// What is pinned, with its filter run. `file` may be NULL. The caller releases the result.
const Analysis *analyse_pin(const State *pin, const PinnedFile *file, Cache *cache,
                            const Stop *stop);

int workspace_lane_count(const Workspace *workspace);
Lane workspace_lane(const Workspace *workspace, int lane);
// The task's row in the lane, or -1.
int lane_row(Lane lane, int task);
// Shows a lane, with the cursor on its first task's first start.
void workspace_show_lane(Workspace *workspace, int lane);
// Moves the cursor, to another lane if the task is not in this one.
void workspace_go_to(Workspace *workspace, int task, Time t);
// Moves a loose cursor to a start that `marks` leave, and prefers one that a schedule may use.
void workspace_seat_cursor(Workspace *workspace, const Marks *marks);
void workspace_stop_stepping(Workspace *workspace);

// The workspace as an instance file whose `start:` holds the state.
void workspace_write(const Workspace *workspace, Text *out);
bool workspace_save(Workspace *workspace, const char *path, Error *error);
