// Actions within the help and the chart of all machines.
#include "nooverlap/view/panes.h"
#include "tui/actions.h"
#include "tui/frame.h"

static void show_help(Explorer *explorer, Explanation help) {
    explanation_free(&explorer->help);
    explorer->help = help;
    explorer->viewport.scroll = 0;
}

void show_help_page(Explorer *explorer, HelpPage page) {
    explorer->help_page = page;
    show_help(explorer, help_page(&explorer->config->bindings, page));
}

void show_help_search(Explorer *explorer, const char *text) {
    if (*text)
        show_help(explorer, help_search(&explorer->config->bindings, text));
    else
        show_help_page(explorer, explorer->help_page);
}

void act_search(Explorer *explorer, const char *argument) {
    explorer_show_panel(explorer, PANEL_HELP);
    prompt_set(&explorer->prompt, argument);
    show_help_search(explorer, argument);
    explorer->mode = MODE_SEARCH;
}

// By task, or NULL until the chart has a schedule.
static const Bar *chart_bars(const Explorer *explorer) {
    const Scene *scene = explorer_screen(explorer).scene;
    return scene && scene->is_schedule ? scene->bars.items : NULL;
}

// Twice the middle of a task's bar, which is a whole number.
static Time middle_of(const Explorer *explorer, const Bar *bars, int task) {
    return 2 * bars[task].start + explorer->workspace->instance->tasks.items[task].p;
}

// With a direction, only among the tasks on that side of `from`. It may be -1.
static int nearest_task(const Explorer *explorer, const Bar *bars, Lane lane, int from,
                        int direction) {
    const Time origin = from >= 0 ? middle_of(explorer, bars, from) : 0;
    Time least = INT64_MAX;
    int nearest = -1;
    for (int row = 0; row < lane.count; row++) {
        const int task = lane.tasks[row];
        const Time apart = middle_of(explorer, bars, task) - origin;
        const bool on_side = !direction || (apart ? apart : task - from) * direction > 0;
        if (on_side && time_max(apart, -apart) < least) {
            least = time_max(apart, -apart);
            nearest = task;
        }
    }
    return nearest;
}

void move_in_chart(Explorer *explorer, int across, int down) {
    Workspace *workspace = explorer->workspace;
    const Bar *bars = chart_bars(explorer);
    const int machines = workspace->instance->resources.count;
    if (!bars || !machines)
        return;
    const int lane = int_clamp(workspace->cursor.lane + down, 0, machines - 1);
    const int task = nearest_task(explorer, bars, workspace_lane(workspace, lane),
                                  workspace->cursor.task, across);
    if (lane != workspace->cursor.lane)
        workspace_show_lane(workspace, lane);
    if (task >= 0)
        workspace_go_to(workspace, task, bars[task].start);
}

void click_chart(Explorer *explorer, int x, int y) {
    const Screen screen = explorer_screen(explorer);
    const Bar *bars = chart_bars(explorer);
    const int task = chart_task_at(&screen, &explorer->layout, &explorer->viewport, x, y);
    if (bars && task >= 0)
        workspace_go_to(explorer->workspace, task, bars[task].start);
}
