// One frame of the explorer: what it shows, where each pane goes, and the drawing of it.
#pragma once

#include "nooverlap/explore/explanation.h"
#include "nooverlap/explore/ledger.h"
#include "nooverlap/explore/verbs.h"
#include "nooverlap/view/axis.h"

typedef enum { PANE_GANTT, PANE_X, PANE_Y, PANE_COUNT } Pane;

// The part of a task that an edit moves.
typedef enum { HANDLE_NONE, HANDLE_EST, HANDLE_LCT, HANDLE_DURATION, HANDLE_WINDOW } Handle;

// Where the user has scrolled and zoomed to. It is not state, and starts as {0}.
typedef struct {
    Scale scale;
    Time left;
    int top;           // the first task shown
    int favour;        // which panes stay when they do not all fit
    int scroll;        // the first row shown of the note, or the first machine
    int selected;      // 1 + the note's chosen line; 0 for none
    bool flips_side;   // the side column is shown in a small window, and hidden in a large one
    bool holds_extent; // during a drag the axis stays as it was: over `held`
    Range held;
} Viewport;

enum { FAVOURS = 3 };

typedef struct {
    const char *key, *label;
} Hint;

// Gives the key that an action has, or "".
typedef struct {
    const char *(*find)(const void *context, const char *action);
    const void *context;
} KeyLookup;

// All that a frame shows. It borrows, and any pointer but the workspace may be NULL.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): released fields keep their order
typedef struct {
    const Workspace *workspace;
    const Analysis *analysis;
    bool stale; // the analysis is of an earlier state, so none of its figures is shown
    bool solving;
    const Marks *marks; // the analysis's own, or those of the step
    // What the last action changed from, and what is pinned.
    const Analysis *before, *pinned;
    const Marks *marks_before;

    Panel panel;
    const Scene *scene;
    const Explanation *note; // on the cell or the step, or the content of the panel
    const Explanation *page; // of the lesson
    bool asking;             // the page has a question open, which the header must not answer

    const char *message;
    Tone message_tone;
    const char *prompt;
    int caret; // in bytes of the prompt
    const Hint *hints;
    int hint_count;
    bool printed; // not on a live screen: no hints, and nothing scrolls

    Features hidden;      // by the lesson
    const Ledger *ledger; // of the analysis
    KeyLookup keys;
    Handle handle; // of the cursor's task, while tasks are edited
} Screen;

// A box of no height is not shown.
typedef struct {
    Box header, overview, panes[PANE_COUNT], chart, note, page, message, legend, hints;
    Axis axis;
    Lane lane;
    int top, rows; // the tasks shown
    int pitch;     // screen rows a task
    bool hides_a_pane;
    bool roomy; // the note has the room for a whole `why`, and that is quick to work out
    Box side;
    Box border; // around all else but the header and the hints; the legend is written on its last
                // row
    Box names, margin; // only their columns: of the tasks' names, and of the figures beside a row
} Layout;

// The rows that a pane has above its tasks.
static inline int title_rows(const Layout *layout) {
    return layout->border.height ? 2 : 1;
}

// The rows of its pitch that a task fills.
static inline int row_thickness(const Layout *layout) {
    return int_max(1, layout->pitch - 1);
}

enum { LEAST_WIDTH = 30, LEAST_HEIGHT = 9, WIDE_SCREEN = 120 };

// On a canvas below that size, a live screen only says that it is too small.
bool screen_fits(const Canvas *canvas);
// Also scrolls the viewport so that the cursor is in it.
Layout screen_layout(const Screen *screen, Viewport *viewport, const Canvas *canvas);
// The height at which nothing has to give way.
int screen_full_height(const Screen *screen, int width, bool ascii);
void screen_draw(Canvas *canvas, const Screen *screen, const Layout *layout,
                 const Viewport *viewport);

// The times that the cursor can reach in its lane.
Range screen_extent(const Screen *screen);
// Whether the lesson, if there is one, has introduced any of these.
static inline bool screen_shows(const Screen *screen, Features features) {
    return features & ~screen->hidden;
}

bool screen_is_stepping(const Screen *screen);
// Whether the grids show bare domains: amid the rules' deductions there is no M1 yet.
bool screen_is_bare(const Screen *screen);
// The cursor may leave a step's resource, whose solution then fits none of the rows in view.
bool step_is_on_lane(const Analysis *analysis, int64_t step, int lane);
// Whether the grids show M1 with one start forced, and not the state's own.
bool screen_shows_probe(const Screen *screen);
// The solution in the grids, or NULL.
const M1Solution *screen_solution(const Screen *screen);
