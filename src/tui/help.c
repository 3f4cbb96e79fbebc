// The help screen, from the tables of actions, commands and cell states.
#include "nooverlap/tui/keys.h"
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/panes.h"

static void add_entry(Explanation *out, const char *term, int width, const char *meaning) {
    Text *line = explanation_line(out, TONE_PLAIN, 2);
    glyphs_pad(line, term, width);
    text_addf(line, " %s", meaning);
    VEC_LAST(out->lines).verbatim = true;
}

static void add_heading(Explanation *out, const char *title) {
    if (out->lines.count)
        explanation_line(out, TONE_PLAIN, 0);
    explanation_say(out, TONE_HEADING, "%s", title);
}

static void add_keys(const Bindings *bindings, Explanation *out) {
    for (int action = 0; action < ACTION_COUNT; action++) {
        Text keys = {0};
        for (int k = 0; k < bindings->keys[action].count; k++) {
            text_separate(&keys, " ");
            text_add(&keys, bindings->keys[action].items[k]);
        }
        if (!ACTIONS[action].name)
            add_heading(out, ACTIONS[action].summary);
        else if (keys.length)
            add_entry(out, text_string(&keys), 12, ACTIONS[action].summary);
        text_free(&keys);
    }
}

static void add_terms(Explanation *out) {
    static const char *const TERMS[][2] = {
        {"est, lst", "a task's earliest and latest start"},
        {"ect, lct", "its earliest and latest end; p is its duration"},
        {"x, y, s", "in M1: runs at t, starts at t, and the overlap at t"},
        {"zLP, zNE", "the least total overlap: with fractions, and with whole numbers"},
        {"dr, db", "the starts left, and the same with the holes filled in"},
        {"exact", "the starts that a schedule of their own machine uses"},
        {"used", "those that a schedule of the whole instance uses"},
        {"W", "the set of tasks that a deduction cites; p W is their total"},
        {"ECT(W)", "the earliest that all of W can end; LST(W) mirrors it"},
    };
    add_heading(out, "Terms");
    for (int k = 0; k < COUNT_OF(TERMS); k++)
        add_entry(out, TERMS[k][0], 12, TERMS[k][1]);
    add_heading(out, "Marks in the y grid");
    for (int k = 0; k < CELL_LOOKS; k++) {
        const CellState state = CELL_LOOKS_IN_ORDER[k];
        add_entry(out, *cell_mark(state) == ' ' ? "no mark" : cell_mark(state), 12,
                  cell_info(state)->meaning);
    }
}

Explanation help_explanation(const Bindings *bindings) {
    Explanation out = {0};
    text_add(&out.title, "help: keys, terms, marks and commands");
    add_keys(bindings, &out);
    add_terms(&out);
    add_heading(&out, "Commands, at the prompt; Tab completes them");
    for (const Command *command = COMMANDS; command->name; command++) {
        char *synopsis = string_format("%s %s", command->name, command->arguments);
        add_entry(&out, synopsis, 21, command->summary);
        free(synopsis);
    }
    return out;
}
