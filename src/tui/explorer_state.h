// The explorer: its state between frames, shared by the files of this folder.
#pragma once

#include <sys/stat.h>

#include "nooverlap/explore/cut_slots.h"
#include "nooverlap/tui/explorer.h"
#include "nooverlap/view/editor.h"
#include "tui/recovery.h"
#include "tui/terminal/prompt.h"
#include "tui/workers/backend.h"
#include "tui/workers/trials.h"

// What the next key goes to.
typedef enum {
    MODE_KEYS,
    MODE_COMMAND,    // the ':' prompt
    MODE_PREDICTION, // a lesson's question
    MODE_CONFIRM,    // yes or no
    MODE_ORDER,      // choosing the task that comes after another
    MODE_SEARCH,     // in the help
} Mode;

// The learner's first try at a page's question.
typedef struct {
    bool made, right;
    char *guess; // NULL when they asked for the answer instead
} FirstTry;

// Where the learner is in the instance's lesson.
typedef struct {
    bool shown;
    int page;
    bool revealed;       // the page's commands have run
    char *guess;         // NULL when there was none
    char *result;        // the figure asked for; NULL until the page has been analysed
    State state;         // as the page left it
    VEC(FirstTry) tries; // by page
} Tutor;

typedef enum { RELOAD_NONE, RELOAD_DUE, RELOAD_ON_TRIAL } Reload;

// A user's cut file as it was last seen on disk.
typedef struct {
    char *path;
    struct stat seen;
    Reload reload;
    const char *trouble; // why an older version is in force, or NULL; a static string
    CutFile *warned_of;  // the version whose warnings are counted; retained
    int warnings_told;
} Watched;

// See cut_jobs.h.
typedef struct {
    Worker *worker;
    bool trying;
    StringList lines;          // of commands that wait for the trial
    const TriedFiles *at_hand; // while those run
    CutLoader outer_loader;
    State stopped; // in which Esc stopped a translation; its instance is NULL when there is none
    char *report;  // the last message on progress
} CutJobs;

// The copy on disk of work that is not saved.
typedef struct {
    RecoveryFile file;
    State written;     // as the file has it; its instance is NULL before the first write
    double next_write; // a change that is no edit waits until this time
    bool failed;       // the last write did, and the user has been told
    bool restored;     // the workspace is recovered work, not saved since
    char *origin;      // the file that such work came from, or NULL
    Leftovers offers;  // not yet answered; the last is being asked about
} Unsaved;

// The mouse's hold on the cursor's task. {0} when there is none.
typedef struct {
    Grip grip;
    Task stated; // when the button went down; the name is that of the history's state `first`
    Axis axis;   // likewise
    int x, y;
    int first;        // in the history
    int cells;        // by which it has moved
    bool click_waits; // letting go without a move is a click
} Drag;

// Owns everything but its configuration.
struct Explorer {
    const Config *config;
    Workspace *workspace;
    Workspace *next;  // opened by a command, to take over after it
    Text sequel;      // the rest of that command's line, which waits for it
    char *path;       // where `save` writes by default, or NULL
    int path_example; // that was saved there: see State
    Unsaved unsaved;
    Backend backend;
    Worker *exporter; // exports
    bool exporting;
    bool ascii;

    Viewport viewport;
    Layout layout; // of the last frame; {0} in a window that is too small
    bool roomy;    // a whole `why` fitted, when the panes were last drawn with nothing over them
    Panel panel;
    int followed; // the line that was last selected automatically
    HelpPage help_page;
    Explanation help;
    Handle handle; // that the arrows move; HANDLE_NONE unless tasks are being edited
    Drag drag;
    Explanation invitation; // shown where there is no task
    Tutor tutor;
    double next_step; // the time of the next automatic step; 0 when not playing
    VEC(Watched) watched;
    CutJobs cut_jobs;
    StringList offers; // commands that load the cut files not yet asked about, the next one last

    Mode mode;
    Prompt prompt;
    char *question, *if_yes; // in MODE_CONFIRM: what is asked, and the command that yes runs
    // Called on a refusal, unless NULL. `for_good` is true of n, and false of Esc.
    void (*if_not)(Explorer *explorer, bool for_good);
    int ordered; // in MODE_ORDER: the task that comes first
    Tone tone;
    Text message;
    bool quitting, picking;
};

// The picker on the bundled entries, after the work that was recovered, with `own` left out. It
// opens on `current`, or with `after` on the next. Gives a name or a path to free, or NULL.
char *picker_run_bundled(const RecoveryFile *own, const char *current, bool after, bool ascii);

void explorer_say(Explorer *explorer, Tone tone, const char *format, ...) PRINTF_LIKE(3);
void explorer_complain(Explorer *explorer, const Error *error);
// Runs commands as the user's own, and shows any error.
void explorer_do(Explorer *explorer, const char *commands);
void explorer_show_panel(Explorer *explorer, Panel panel);
