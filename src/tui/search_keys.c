#include "tui/search_keys.h"

#include "nooverlap/explore/search_words.h"
#include "nooverlap/view/search.h"

static void select_node(Explorer *explorer, int node) {
    if (node < 0)
        return;
    char *command = string_format("node %d", node + 1);
    explorer_do(explorer, command);
    free(command);
}

static TreeSketch drawn_sketch(const Explorer *explorer) {
    return search_sketch_in(&explorer->workspace->search, explorer->layout.chart, explorer->ascii);
}

static void go_beside(Explorer *explorer, int direction) {
    TreeSketch sketch = drawn_sketch(explorer);
    select_node(explorer, sketch_neighbour(&sketch, explorer->workspace->search.node, direction));
    sketch_free(&sketch);
}

static void go_left(Explorer *explorer) {
    go_beside(explorer, -1);
}

static void go_right(Explorer *explorer) {
    go_beside(explorer, 1);
}

// The command would wait for the end of the search.
static void go_to_latest(Explorer *explorer) {
    select_node(explorer, search_view_shown(&explorer->workspace->search).count - 1);
}

static void toggle_fold(Explorer *explorer) {
    TreeSketch sketch = drawn_sketch(explorer);
    const Twig *twig = sketch_find(&sketch, explorer->workspace->search.node);
    explorer_do(explorer, twig && twig->hidden ? "unfold" : "fold");
    sketch_free(&sketch);
}

static void adopt(Explorer *explorer) {
    const SearchView *search = &explorer->workspace->search;
    const int orders = search->node ? search_node(search->tree, search->node)->depth : 0;
    const int before = explorer->workspace->current;
    explorer_do(explorer, "adopt");
    if (explorer->workspace->current != before)
        explorer_say(explorer, TONE_PLAIN,
                     "Took %d order%s as your own. The tree now starts from that node.", orders,
                     plural(orders));
}

// Each has a command or a function.
static const struct {
    const char *action, *command;
    void (*run)(Explorer *explorer);
} MEANINGS[] = {
    {"up", "node up", NULL},
    {"down", "node left", NULL},
    {"left", NULL, go_left},
    {"right", NULL, go_right},
    {"first", "node 1", NULL},
    {"last", NULL, go_to_latest},
    {"next-hole", "node next", NULL},
    {"previous-hole", "node previous", NULL},
    {"sweep", "grow", NULL},
    {"sweep-back", "grow back", NULL},
    {"step-end", "grow end", NULL},
    {"forbid", NULL, toggle_fold},
    {"zoom-out", "fold all", NULL},
    {"zoom-in", "unfold all", NULL},
    {"fix", NULL, adopt},
    {"close", "view grids", NULL},
    {"search", "view grids", NULL},
};

bool search_act(Explorer *explorer, const char *action) {
    if (explorer->panel != PANEL_SEARCH && string_equal(action, PANEL_NAMES[PANEL_SEARCH])) {
        explorer_do(explorer, "view search");
        return true;
    }
    for (int k = 0; explorer->panel == PANEL_SEARCH && k < COUNT_OF(MEANINGS); k++) {
        if (!string_equal(action, MEANINGS[k].action))
            continue;
        SearchView *search = &explorer->workspace->search;
        if (search->tree) // a move that still waits for its node would hold this one up
            search->moves.count = 0;
        if (MEANINGS[k].run)
            MEANINGS[k].run(explorer);
        else
            explorer_do(explorer, MEANINGS[k].command);
        return true;
    }
    return false;
}

void search_click(Explorer *explorer, int x, int y) {
    const SearchView *search = &explorer->workspace->search;
    const int node = search_node_at(search, explorer->layout.chart, explorer->ascii, x, y);
    if (node == search->node)
        toggle_fold(explorer);
    else
        select_node(explorer, node);
}

void search_keep_up(Explorer *explorer) {
    Workspace *workspace = explorer->workspace;
    const bool gives_way = workspace->step != NOT_STEPPING || workspace->moves.count ||
                           explorer->mode == MODE_ORDER || explorer->handle;
    if (!workspace->search.on || (explorer->panel != PANEL_NONE && explorer->panel != PANEL_SEARCH))
        return;
    if (explorer->panel == PANEL_NONE && !gives_way) // the cursor may be on another machine by now
        workspace->search.is_seated = false;
    explorer_show_panel(explorer, gives_way ? PANEL_NONE : PANEL_SEARCH);
}

void search_tell_missed(Explorer *explorer) {
    SearchView *search = &explorer->workspace->search;
    if (search->missed && search->tree) {
        explorer_say(explorer, TONE_BAD, "%s", "");
        spell_missed_node(search_view_shown(search), search->missed, &explorer->message);
    }
    search->missed = 0;
}

bool search_play_on(Explorer *explorer) {
    const SearchView *search = &explorer->workspace->search;
    if (!search->moves.count)
        explorer_do(explorer, "grow");
    return !search->tree || sapling_status(search_view_shown(search)) == SEARCH_GROWING;
}
