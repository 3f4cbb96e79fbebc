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

static void add_terms(const Bindings *bindings, Explanation *out) {
    (void)bindings;
    static const char *const TERMS[][2] = {
        {"est, lst", "a task's earliest and latest start"},
        {"ect, lct", "its earliest and latest end; p is its duration"},
        {"domain", "the starts that a task may still take"},
        {"rule", "a formula that moves an est or an lct"},
        {"filter", "a test of each start that the rules leave"},
        {"the LP", "a linear program of one machine; the report calls it M1"},
        {"cut", "extra rows that make the LP remove more"},
        {"x, y, s", "in the LP: runs at t, starts at t, and the overlap at t"},
        {"zLP, zNE", "the least total overlap: with fractions, and with whole numbers"},
        {"dr, db", "the starts left, and the same with the holes filled in"},
        {"exact", "the starts that a schedule of their own machine uses"},
        {"used", "those that a schedule of the whole instance uses"},
        {"W", "the set of tasks that a deduction cites; p W is their total"},
        {"ECT(W)", "the earliest that all of W can end; LST(W) mirrors it"},
    };
    add_heading(out, "Terms");
    for (int k = 0; k < COUNT_OF(TERMS); k++)
        add_entry(out, TERMS[k][0], 8, TERMS[k][1]);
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
} PAGES[HELP_PAGES] = {
    {"keys", add_keys}, {"terms and marks", add_terms}, {"commands", add_commands}};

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
