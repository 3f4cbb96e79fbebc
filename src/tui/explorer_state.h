// The explorer: its state between frames, shared by the files of this folder.
#pragma once

#include <sys/stat.h>

#include "nooverlap/tui/explorer.h"
#include "nooverlap/view/screen.h"
#include "tui/backend.h"
#include "tui/prompt.h"

// What the next key goes to.
typedef enum {
    MODE_KEYS,
    MODE_COMMAND,    // the ':' prompt
    MODE_PREDICTION, // a lesson's question
    MODE_CONFIRM,    // yes or no
    MODE_ORDER,      // choosing the task that comes after another
} Mode;

// Where the learner is in the instance's lesson.
typedef struct {
    bool shown;
    int page;
    bool revealed; // the page's commands have run
    char *guess;   // NULL when there was none
    char *result;  // the figure asked for; NULL until the page has been analysed
    State state;   // as the page left it
} Tutor;

// A user's cut file as it was last seen on disk.
typedef struct {
    char *path;
    struct stat seen;
    bool broken; // it did not load, so an older version is in force
} Watched;

// Owns everything but its configuration.
struct Explorer {
    const Config *config;
    bool ascii;
    Workspace *workspace;
    Workspace *next; // opened by a command, to take over after it
    Text sequel;     // the rest of that command's line, which waits for it
    char *path;      // where `save` writes by default, or NULL
    Backend backend;
    Worker *exporter; // exports
    bool exporting;

    Viewport viewport;
    Layout layout; // of the last frame; {0} in a window that is too small
    bool roomy;    // a whole `why` fitted, when the panes were last drawn with nothing over them
    Panel panel;
    int followed; // the line that was last selected automatically
    Explanation help;
    Tutor tutor;
    double next_step; // the time of the next automatic step; 0 when not playing
    VEC(Watched) watched;
    StringList offers; // commands that load the cut files not yet asked about, the next one last

    Mode mode;
    Prompt prompt;
    char *question, *if_yes; // in MODE_CONFIRM: what is asked, and the command that yes runs
    int ordered;             // in MODE_ORDER: the task that comes first
    Text message;
    Tone tone;
    bool quitting, picking;
};

void explorer_say(Explorer *explorer, Tone tone, const char *format, ...) PRINTF_LIKE(3);
void explorer_complain(Explorer *explorer, const Error *error);
// Runs commands as the user's own, and shows any error.
void explorer_do(Explorer *explorer, const char *commands);
void explorer_show_panel(Explorer *explorer, Panel panel);
