// The explorer: its state between frames, shared by the files of this folder.
#pragma once

#include <sys/stat.h>

#include "nooverlap/explore/catalogue.h"
#include "nooverlap/tui/config.h"
#include "nooverlap/tui/engine.h"
#include "nooverlap/tui/prompt.h"
#include "nooverlap/view/screen.h"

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
    Engine engine;
    Worker *errands; // exports
    bool exporting;

    Viewport viewport;
    Layout layout; // of the last frame; {0} in a window that is too small
    bool roomy;    // a whole `why` fitted, when the panes were last drawn with nothing over them
    Panel panel;
    int followed; // the choice in its list, when that was last made for the user
    Explanation help;
    Tutor tutor;
    double next_step; // when playing takes it; 0 when not playing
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

// explorer.c
// Runs on the open terminal until the user leaves. Takes the workspace.
void explorer_run(const Config *config, Workspace *workspace, Panel panel);
void explorer_say(Explorer *explorer, Tone tone, const char *format, ...) PRINTF_LIKE(3);
void explorer_complain(Explorer *explorer, const Error *error);
// Runs commands as the user's own, and shows any error.
void explorer_do(Explorer *explorer, const char *commands);
void explorer_show_panel(Explorer *explorer, Panel panel);

// frame.c
Screen explorer_screen(const Explorer *explorer);
void explorer_draw(Explorer *explorer);
// The panel that the engine should explain, which a large window may turn into a whole `why`.
Panel explorer_explained_panel(const Explorer *explorer);

// hints.c. Fills the key bar, and gives its length.
enum { MOST_HINTS = 24 };
int explorer_hints(const Explorer *explorer, Hint *hints);

// modes.c
void explorer_handle(Explorer *explorer, const Event *event);
// Takes the command.
void explorer_confirm(Explorer *explorer, char *if_yes, const char *format, ...) PRINTF_LIKE(3);

// requests.c
bool explorer_serve(void *explorer, Workspace *workspace, const Request *request, Error *error);
void explorer_take_errand(Explorer *explorer);

// watch.c
// Asks whether to load the next cut file that the instance names, if there is one.
void explorer_offer_cut(Explorer *explorer);
bool explorer_has_cuts_to_watch(const Explorer *explorer);
// Reloads the cut files that have changed, and gives whether any had.
bool explorer_watch_cuts(Explorer *explorer);

// tutor.c
void tutor_turn_to(Explorer *explorer, int page);
void tutor_reveal(Explorer *explorer, const char *typed);
void tutor_keep_up(Explorer *explorer);
void tutor_free(Tutor *tutor);
Explanation tutor_page(const Explorer *explorer);

// picker.c. Opens on the entry `first`. Gives the name that the user picks, which the caller frees,
// or NULL.
char *picker_run(const Catalogue *catalogue, int first, const char *title, bool ascii);

// mouse.c
void explorer_click(Explorer *explorer, int x, int y);
void explorer_wheel(Explorer *explorer, const Event *event);
