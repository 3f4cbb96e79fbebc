#include "view/export/figure_panes.h"

#include "nooverlap/explore/command.h"

static const char *y_refusal(const FigureSubject *subject) {
    return subject->lane.count ? NULL : "there is no task here";
}

static const char *x_refusal(const FigureSubject *subject) {
    if (!subject->solution)
        return "it has values only at a probe of the LP, and at the end of the steps";
    return y_refusal(subject);
}

static const char *note_refusal(const FigureSubject *subject) {
    return panel_has(subject->panel, PANEL_IS_HELP) ? "it is about the explorer's keys" : NULL;
}

enum { OF_TASKS = FIGURE_OF_LANE | FIGURE_HAS_ROWS };

#define TEXT_PANE(id, name, ...) {name, PANEL_##id, 0, slide_note, note_refusal},

// The first row with a name counts.
static const FigurePane PANES[] = {
    {"gantt", PANEL_NONE, OF_TASKS, slide_gantt, NULL},
    {"x", PANEL_NONE, OF_TASKS | FIGURE_OF_M1, slide_x_grid, x_refusal},
    {"y", PANEL_NONE, OF_TASKS | FIGURE_OF_M1, slide_y_grid, y_refusal},
    {"machines", PANEL_MACHINES, 0, slide_machines, NULL},
    {"tree", PANEL_TREE, FIGURE_OF_LANE, slide_tree, tree_refusal},
    {"search", PANEL_SEARCH, 0, slide_search, search_refusal},
    KEYED_PANEL_TABLE(TEXT_PANE)};

_Static_assert(COUNT_OF(PANES) <= MOST_PANES, "Steady has room for every pane");

int figure_pane_count(void) {
    return COUNT_OF(PANES);
}

const FigurePane *figure_pane(int number) {
    return &PANES[number];
}

int figure_pane_number(const FigurePane *pane) {
    return (int)(pane - PANES);
}

const FigurePane *figure_pane_of(Panel panel) {
    const FigurePane *pane = PANES;
    while (pane->panel != panel)
        pane++;
    return pane;
}

static bool counts(const FigurePane *pane) {
    return pane->panel == PANEL_NONE || pane == figure_pane_of(pane->panel);
}

const FigurePane *figure_pane_named(const char *name, Error *error) {
    const char *names[COUNT_OF(PANES) + 1] = {0};
    const FigurePane *named[COUNT_OF(PANES)];
    int count = 0;
    for (const FigurePane *pane = PANES; pane < PANES + COUNT_OF(PANES); pane++) {
        if (!counts(pane) || panel_has(pane->panel, PANEL_IS_HELP))
            continue;
        named[count] = pane;
        names[count++] = pane->name;
    }
    const int choice = parse_choice(name, names, "a pane", error);
    return choice < 0 ? NULL : named[choice];
}

const char *figure_refusal(const FigureSubject *subject, const FigurePane *pane) {
    return pane->refusal ? pane->refusal(subject) : NULL;
}

bool figure_shows(const FigureSubject *subject, const FigurePane *pane) {
    if (subject->pane)
        return pane == subject->pane;
    const bool wanted = pane->panel == PANEL_NONE || pane->panel == subject->panel ||
                        (pane->panel == PANEL_MACHINES && subject->shop);
    return wanted && counts(pane) && !figure_refusal(subject, pane);
}
