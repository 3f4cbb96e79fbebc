// The key bar: the keys that matter most just now, as they are bound.
#include <string.h>

#include "tui/editing.h"
#include "tui/frame.h"

typedef struct {
    const Bindings *bindings;
    Hint *hints;
    int count;
} KeyBar;

static void add(KeyBar *bar, const char *key, const char *label) {
    bar->hints[bar->count++] = (Hint){string_equal(key, "Enter") ? "↵" : key, label};
}

static void add_action(KeyBar *bar, const char *action, const char *label) {
    add(bar, bindings_key(bar->bindings, action), label);
}

// One hint for a row of actions while they keep their own keys, and else that of the first.
static void add_group(KeyBar *bar, const char *first, int count, const char *keys,
                      const char *label) {
    const int from = action_find(first);
    bool usual = true;
    for (int action = from; action < from + count; action++) {
        const char *key = bindings_key(bar->bindings, ACTIONS[action].name);
        usual &= string_starts_with(ACTIONS[action].keys, key) &&
                 strcspn(ACTIONS[action].keys, " ") == strlen(key);
    }
    add(bar, usual ? keys : bindings_key(bar->bindings, first), usual ? label : first);
}

static void add_stepping(KeyBar *bar, const Explorer *explorer) {
    add_action(bar, "step", "step");
    add_action(bar, "back", "back");
    if (explorer->workspace->supposed.on)
        add_action(bar, "fix", "fix the supposed start");
    if (panel_has(explorer->panel, PANEL_NEEDS_STEP))
        add_group(bar, "sweep", 2, "JK", "algorithm");
    add_action(bar, "step-rule", "next rule");
    add_action(bar, "step-end", "fixpoint");
    add_action(bar, "tree", "tree");
    add_action(bar, "close", "stop");
    add_action(bar, "play", explorer->next_step > 0 ? "pause" : "play");
}

static void add_editing(KeyBar *bar, Handle handle) {
    add_group(bar, "left", 2, "←→", editing_part(handle, false));
    add_action(bar, "next-resource", editing_part(handle, true));
    add_action(bar, "fix", "done");
    add_action(bar, "add-task", "add");
    add_action(bar, "remove-task", "remove");
    add_action(bar, "undo", "undo");
    add_group(bar, "up", 2, "↑↓", "task");
}

static void add_blank(KeyBar *bar) {
    add_action(bar, "add-task", "add a task");
    add_action(bar, "undo", "undo");
    add_action(bar, "open", "open");
    add_action(bar, "command", "command");
}

static void add_exploring(KeyBar *bar, const Explorer *explorer) {
    const Layout *layout = &explorer->layout;
    add_action(bar, "fix", "fix");
    if (workspace_lane_count(explorer->workspace) > 1) {
        add_action(bar, "next-resource", "machine");
        add_action(bar, "machines", "chart");
    }
    if (layout->axis.scale.width < 3 || !axis_shows_all(&layout->axis))
        add_group(bar, "zoom-in", 2, "+-", "zoom");
    if (layout->hides_a_pane && !explorer->tutor.shown)
        add_action(bar, "panes", layout->panes[PANE_X].height ? "panes" : "x grid");
    if (!layout->side.height && !explorer_screen(explorer).hidden)
        add_action(bar, "side", "cuts and rules");
    add_action(bar, "step", "step");
    add_action(bar, "why", "why");
    add_action(bar, "undo", "undo");
    add_action(bar, "edit", "edit");
    add_action(bar, "forbid", "forbid");
    if (!layout->side.height) {
        add_action(bar, "filter", "filter");
        add_action(bar, "filters", "all filters");
    }
    add_action(bar, "search", "search tree");
    add_action(bar, "compare", "compare");
    add_action(bar, "rows", "rows");
    add_action(bar, "next-hole", "hole");
    add_action(bar, "command", "command");
}

static void add_panel(KeyBar *bar, Panel panel) {
    const PanelInfo *info = panel_info(panel);
    const bool moves_cursor = panel_has(panel, PANEL_MOVES_CURSOR | PANEL_OF_INSTANCE);
    if (moves_cursor)
        add_group(bar, "left", 4, "←→↑↓", info->arrows_hint);
    else
        add_group(bar, "up", 2, "↑↓", info->arrows_hint);
    if (info->enter_hint)
        add_action(bar, "fix", info->enter_hint);
    if (panel_has(panel, PANEL_OF_CELL) && !moves_cursor)
        add_group(bar, "left", 2, "←→", "another time");
    if (panel_has(panel, PANEL_OF_CELL))
        add_group(bar, "cut-11", 5, "1-5", "cuts");
    add_action(bar, "close", "close");
}

static void add_search(KeyBar *bar, const SearchView *search) {
    add_group(bar, "left", 4, "←→↑↓", "move");
    add_group(bar, "sweep", 2, "JK", "grow");
    if (search->grown)
        add_action(bar, "step-end", "all");
    add_action(bar, "why", "why");
    add_action(bar, "step", "step");
    add_action(bar, "fix", "adopt");
    add_action(bar, "forbid", "fold");
    add_action(bar, "close", "close");
    add_action(bar, "zoom-out", "fold failed");
    add_action(bar, "zoom-in", "unfold");
    add_action(bar, "next-hole", "next leaf");
    add_action(bar, "pin", "pin");
}

static void add_help(KeyBar *bar, HelpPage page) {
    static const char *const NEXT[HELP_PAGES] = {"terms and marks", "editing, sweeps, search tree",
                                                 "commands", "keys"};
    add_action(bar, "next-resource", NEXT[page]);
    add_action(bar, "search-help", "search");
    add_action(bar, "close", "close");
    add_action(bar, "quit", "quit");
}

static void add_lesson(KeyBar *bar, const Explorer *explorer) {
    const Tutor *tutor = &explorer->tutor;
    const int pages = explorer->workspace->instance->lesson.count;
    if (tutor->shown && (!tutor->revealed || tutor->page + 1 < pages))
        add_action(bar, "next-page", tutor->revealed ? "next page" : "answer");
    else if (tutor->shown)
        add_action(bar, "open", "other lessons");
    if (tutor->shown && tutor->page > 0)
        add_action(bar, "previous-page", "previous");
    if (pages)
        add_action(bar, "lesson",
                   tutor->shown && state_equal(&tutor->state, workspace_state(explorer->workspace))
                       ? "hide"
                       : "back to the lesson");
}

int explorer_hints(const Explorer *explorer, Hint *hints) {
    KeyBar bar = {&explorer->config->bindings, hints, 0};
    if (explorer->mode == MODE_CONFIRM) {
        add(&bar, "y", "yes");
        add(&bar, "n", "no");
        return bar.count;
    }
    if (explorer->mode == MODE_ORDER) {
        add_group(&bar, "up", 2, "↑↓", "choose the task that comes after");
        add_action(&bar, "fix", "order");
        add_action(&bar, "close", "cancel");
        return bar.count;
    }
    if (panel_has(explorer->panel, PANEL_IS_HELP)) {
        add_help(&bar, explorer->help_page);
        return bar.count;
    }
    if (explorer->layout.side.height && explorer->viewport.flips_side)
        add_action(&bar, "side", "hide the column");
    add_lesson(&bar, explorer);
    if (explorer_offers_chain(explorer))
        add_action(&bar, "step", "step through it");
    if (explorer->panel == PANEL_SEARCH)
        add_search(&bar, &explorer->workspace->search);
    else if (!panel_has(explorer->panel, PANEL_SHOWS_STEP))
        add_panel(&bar, explorer->panel);
    else if (explorer->workspace->step != NOT_STEPPING ||
             panel_has(explorer->panel, PANEL_NEEDS_STEP))
        add_stepping(&bar, explorer);
    else if (explorer->handle)
        add_editing(&bar, explorer->handle);
    else if (!explorer->workspace->instance->tasks.count)
        add_blank(&bar);
    else
        add_exploring(&bar, explorer);

    add_action(&bar, "help", "help");
    add_action(&bar, "quit", "quit");
    return bar.count;
}
