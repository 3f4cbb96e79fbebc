// The help screen, from the tables of actions, commands and cell states.
#include <string.h>

#include "nooverlap/tui/keys.h"
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/panes.h"

enum { WIDEST_KEYS = 7 };

static void add_entry(Explanation *out, const char *term, int width, const char *meaning) {
    Text *line = explanation_line(out, TONE_PLAIN, 0);
    glyphs_pad(line, term, width);
    text_add(line, " ");
    VEC_LAST(out->lines).term = (int)line->length;
    text_add(line, meaning);
}

static void add_heading(Explanation *out, const char *title) {
    explanation_say(out, TONE_HEADING, "%s", title);
}

// The caller frees it.
static char *keys_of(const Bindings *bindings, int action) {
    Text keys = {0};
    text_add(&keys, "");
    for (int k = 0; k < bindings->keys[action].count; k++) {
        text_separate(&keys, " ");
        text_add(&keys, bindings->keys[action].items[k]);
    }
    return text_take(&keys);
}

// Of the keys in the group under a heading. A few long names do not widen it.
static int group_width(const Bindings *bindings, int heading) {
    int widest = 1;
    for (int action = heading + 1; action < ACTION_COUNT && ACTIONS[action].name; action++) {
        char *keys = keys_of(bindings, action);
        if (strlen(keys) <= WIDEST_KEYS)
            widest = int_max(widest, (int)strlen(keys));
        free(keys);
    }
    return widest;
}

static void add_keys(const Bindings *bindings, Explanation *out) {
    int width = 0;
    for (int action = 0; action < ACTION_COUNT; action++) {
        char *keys = keys_of(bindings, action);
        if (!ACTIONS[action].name) {
            add_heading(out, ACTIONS[action].summary);
            width = group_width(bindings, action);
        } else if (*keys) {
            add_entry(out, keys, width, ACTIONS[action].summary);
        }
        free(keys);
    }
}

// A heading, a term, or what the keys of one or two actions do in the view that the heading names.
typedef struct {
    const char *term, *meaning, *action, *second;
} HelpRow;

#define HEADING(title) \
    { NULL, title, NULL, NULL }
#define TERM(term, meaning) \
    { term, meaning, NULL, NULL }
#define KEYS(action, second, meaning) \
    { NULL, meaning, action, second }

static const HelpRow TERMS[] = {
    HEADING("Terms"),
    TERM("est, lst", "a task's earliest and latest start"),
    TERM("ect, lct", "its earliest and latest end; p is its duration"),
    TERM("window", "from est to lct; the horizon caps it"),
    TERM("domain", "the starts that a task may still take"),
    TERM("rule", "a formula that moves an est or an lct"),
    TERM("fixpoint", "where no rule moves anything more"),
    TERM("filter", "a test of each start that the rules leave"),
    TERM("the LP", "a linear program of one machine; the report calls it M1"),
    TERM("cut", "extra rows that make the LP remove more"),
    TERM("x, y, s", "in the LP: runs at t, starts at t, and the overlap at t"),
    TERM("zLP, zNE", "the least total overlap: with fractions, and with whole numbers"),
    TERM("dr, db", "the starts left, and the same with the holes filled in"),
    TERM("exact", "the starts that a schedule of their own machine uses"),
    TERM("used", "those that a schedule of the whole instance uses"),
    TERM("W", "the set of tasks that a deduction cites; p W is their total"),
    TERM("ECT(W)", "the earliest that all of W can end; LST(W) mirrors it"),
    TERM("pin", "a state that you keep, to compare others with"),
    {0},
};

static const HelpRow VIEWS[] = {
    HEADING("Editing"),
    TERM("edit", "a change to a task as it is stated"),
    TERM("decision", "a fix, a forbidden start, an order or a window, which clear takes back"),
    KEYS("edit", NULL, "start or end editing"),
    KEYS("next-resource", NULL, "choose est, lct, p or the whole window"),
    KEYS("left", "right", "change that part"),
    KEYS("fix", "close", "end editing"),
    HEADING("Steps and sweeps"),
    TERM("step", "one deduction, in two frames: its test, then its bound"),
    TERM("sweep", "one run of a rule's algorithm on one machine"),
    TERM("Θ", "the set that a sweep keeps in a tree, with ECT(Θ) at the root"),
    TERM("Λ", "the grey tasks, which edge finding tries with Θ one at a time"),
    KEYS("step", "back", "the next frame, or the one before"),
    KEYS("sweep", "sweep-back", "the sweep's next event, or the one before"),
    HEADING("The search tree"),
    TERM("node", "your state and the orders decided so far, filtered to the fixpoint"),
    TERM("choice", "a node where two tasks overlap at their ests: each branch puts one first"),
    TERM("failure", "a node that the rules or the filter refute"),
    TERM("schedule", "a node where nothing overlaps; the search ends"),
    KEYS("search", NULL, "open or close the tree"),
    KEYS("up", "down", "the parent, or a child"),
    KEYS("left", "right", "the node beside it"),
    KEYS("first", "last", "the root, or the last node"),
    KEYS("previous-hole", "next-hole", "from leaf to leaf"),
    KEYS("sweep", "sweep-back", "grow a node, or take one back"),
    KEYS("step-end", NULL, "grow the whole tree"),
    KEYS("forbid", NULL, "fold or unfold a subtree"),
    KEYS("zoom-out", "zoom-in", "fold all that has failed, or unfold"),
    KEYS("fix", NULL, "take the node's orders as your own"),
    {0},
};

static void add_row_of_keys(const Bindings *bindings, const HelpRow *row, int width,
                            Explanation *out) {
    Text keys = {0};
    text_add(&keys, bindings_key(bindings, row->action));
    if (row->second && *bindings_key(bindings, row->second)) {
        text_separate(&keys, " ");
        text_add(&keys, bindings_key(bindings, row->second));
    }
    if (keys.length)
        add_entry(out, text_string(&keys), width, row->meaning);
    text_free(&keys);
}

static void add_rows(const Bindings *bindings, const HelpRow *rows, int width, Explanation *out) {
    for (const HelpRow *row = rows; row->meaning; row++) {
        if (row->action)
            add_row_of_keys(bindings, row, width, out);
        else if (row->term)
            add_entry(out, row->term, width, row->meaning);
        else
            add_heading(out, row->meaning);
    }
}

static void add_views(const Bindings *bindings, Explanation *out) {
    add_rows(bindings, VIEWS, 10, out);
}

static void add_terms(const Bindings *bindings, Explanation *out) {
    add_rows(bindings, TERMS, 8, out);
    add_heading(out, "Marks in the y grid");
    for (int k = 0; k < CELL_LOOKS; k++) {
        const CellState state = CELL_LOOKS_IN_ORDER[k];
        add_entry(out, *cell_mark(state) == ' ' ? "no mark" : cell_mark(state), 7,
                  cell_info(state)->meaning);
    }
}

static void add_commands(const Bindings *bindings, Explanation *out) {
    explanation_say(out, TONE_HEADING, "Commands: type %s first; Tab completes them",
                    bindings_key(bindings, "command"));
    for (const Command *command = COMMANDS; command->name; command++) {
        char *synopsis = string_format("%s %s", command->name, command->arguments);
        add_entry(out, synopsis, 19, command->summary);
        free(synopsis);
    }
}

static const struct {
    const char *title;
    void (*add)(const Bindings *bindings, Explanation *out);
} PAGES[HELP_PAGES] = {{"keys", add_keys},
                       {"terms and marks", add_terms},
                       {"editing, sweeps and the search tree", add_views},
                       {"commands", add_commands}};

Explanation help_page(const Bindings *bindings, HelpPage page) {
    Explanation out = {0};
    text_addf(&out.title, "help %d/%d: %s", (int)page + 1, HELP_PAGES, PAGES[page].title);
    PAGES[page].add(bindings, &out);
    return out;
}

Explanation help_explanation(const Bindings *bindings) {
    Explanation out = {0};
    text_add(&out.title, "help: keys, terms, marks and commands");
    for (HelpPage page = 0; page < HELP_PAGES; page++)
        PAGES[page].add(bindings, &out);
    return out;
}

Explanation help_search(const Bindings *bindings, const char *text) {
    Explanation all = help_explanation(bindings), out = {0};
    const Line *heading = NULL;
    text_addf(&out.title, "help: lines with '%s'", text);
    VEC_EACH (const Line, line, all.lines) {
        if (line->tone == TONE_HEADING) {
            heading = line;
        } else if (string_holds(text_string(&line->text), text)) {
            if (heading)
                add_heading(&out, text_string(&heading->text));
            heading = NULL;
            explanation_say(&out, TONE_PLAIN, "%s", text_string(&line->text));
            VEC_LAST(out.lines).term = line->term;
        }
    }
    if (!out.lines.count)
        explanation_say(&out, TONE_QUIET, "Nothing matches.");
    explanation_free(&all);
    return out;
}
