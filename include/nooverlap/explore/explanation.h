// An explanation is lines of text and the picture that goes with them. It is worked out on demand,
// and drawn by the panes or printed by a command.
#pragma once

#include "nooverlap/explore/analysis.h"
#include "nooverlap/lp/inspect.h"

typedef enum { TONE_PLAIN, TONE_HEADING, TONE_FORMULA, TONE_QUIET, TONE_GOOD, TONE_BAD } Tone;

// A cell of the x, y or s grid. The task is the instance's, and -1 for s.
typedef struct {
    VariableKind grid;
    int task;
    Time t;
} Spot;
typedef VEC(Spot) SpotList;

typedef struct {
    Text text;
    Tone tone;
    int indent;    // in columns
    bool verbatim; // a table's row: cut where it does not fit, and never wrapped
    // A line with either of these can be selected in the explorer.
    char *command;  // what Enter runs; may be NULL
    SpotList spots; // marked in the grids while it is selected
    bool current;   // selected when the panel opens
    int term;       // the bytes at its start that are a key or a term, for a list set in columns
} Line;

typedef enum {
    BAR_PLACED, // where a schedule puts the task
    BAR_FOCUS,  // the task in question
    BAR_CITED,  // a task of the set W
    BAR_KINDS,
} BarKind;

typedef struct {
    int task;
    Time start;
    BarKind kind;
} Bar;

// Times at which a task's bar breaks a limit.
typedef struct {
    int task;
    Range times;
} Overrun;

// What a task is just now, as a mark beside its name and a word in its margin. Both are static.
typedef struct {
    int task;
    const char *mark, *word;
    BarKind kind; // for the colour; BAR_PLACED is a task that is set aside
} Tag;

// The first and last start that a task had when a deduction was made.
typedef struct {
    int task;
    Range starts;
} PastWindow;

// What the Gantt chart and the grids show instead of their defaults.
typedef struct {
    VEC(Bar) bars; // where two overlap on the resource, that is a clash
    bool is_schedule;
    bool trespasses; // it would be one, if the focus were not outside its window
    bool fenced;     // the bars must stay within `fence`, and what lies outside it overflows
    bool fences_one; // only the task that moves must
    Range fence;
    int moved; // 1 + the task whose window loses `lost`; 0 for none
    Range lost;
    Bound bound;
    const M1Solution *solution; // for the grids; shared; may be NULL
    int forced;                 // 1 + the task whose start that solution forces; 0 for none
    Time forced_start;
    VEC(Time) whole; // a schedule of the whole instance, by task, for the chart of all machines
    // The rest is of a deduction's pictures, whose only clashes are their overruns.
    bool deduces;
    VEC(Overrun) overruns;
    const char *placing[BAR_KINDS]; // "at its latest", for a legend; static, or NULL
    bool cites_compulsory;          // the test is about the compulsory parts of W
    VEC(Tag) tags;                  // amid a sweep
    VEC(PastWindow) windows;        // where the deduction is not the step on screen
} Scene;

// Owns everything in it. It starts as {0}.
typedef struct {
    Text title;
    VEC(Line) lines;
    Scene scene;
    Answer used;    // of a whole `why`: whether a schedule of the whole instance uses the start
    bool has_chain; // supposing the start gives steps that end in a failure
} Explanation;

Explanation explanation_copy(const Explanation *explanation);
void explanation_free(Explanation *explanation);
// Starts a line, and gives its text to add to. The pointer lasts until the next line.
Text *explanation_line(Explanation *explanation, Tone tone, int indent);
Text *explanation_say(Explanation *explanation, Tone tone, const char *format, ...) PRINTF_LIKE(3);
// Adds a line for each of a text's own. One that begins with a space is set as a formula.
void explanation_prose(Explanation *explanation, Tone tone, const char *prose);
// In characters, for lining up the columns of verbatim lines.
int text_width(const Text *text);

// What an explanation is asked of, and how. It borrows.
typedef struct {
    const Analysis *analysis; // with its trace and supports
    int resource;             // the one on screen
    int task;
    Time t;
    Cache *cache;     // may be NULL
    const Stop *stop; // may be NULL
    // Given the explanation so far, before a slow part of it. May be NULL.
    void (*publish)(void *context, const Explanation *so_far);
    void *context;
    int sweep_event; // as in a Workspace
    bool at_test;    // likewise
} Question;

void question_publish(const Question *question, const Explanation *so_far);

static inline const char *task_name(const Analysis *analysis, int task) {
    return analysis->state.instance->tasks.items[task].name;
}

static inline const char *resource_name(const Analysis *analysis, int resource) {
    return analysis->state.instance->resources.items[resource].name;
}
