#include "tui/actions.h"

#define GROUP(title) \
    { NULL, "", title, NULL, NULL }
#define RULE_ACTION(id, name, label, key, title, ...) {name, key, title, "rule " name, NULL},
#define PANEL_ACTION(id, name, keys, summary, ...) {name, keys, summary, name, act_panel},

// clang-format off
const Action ACTIONS[] = {
    GROUP("Decide"),
    {"fix", "Enter Space", "fix or release this start", "", act_fix},
    {"forbid", "x", "forbid it, or allow it", "", act_forbid},
    {"order", "<", "put this task before another", "", act_order},
    {"horizon-down", "[", "lower the horizon", "-", act_horizon},
    {"horizon-up", "]", "raise the horizon", "+", act_horizon},
    {"undo", "u", "undo", "undo", NULL},
    {"redo", "Ctrl-R", "redo", "redo", NULL},
    {"reset", "r", "return to the opening state", "reset", act_reset},

    GROUP("Cuts, rules and filter"),
    {"cut-11", "1", "cut 11: a task runs for p", "cut 11", NULL},
    {"cut-12", "2", "cut 12: it runs only once begun", "cut 12", NULL},
    {"cut-13", "3", "cut 13: no other starts meanwhile", "cut 13", NULL},
    {"cut-14", "4", "cut 14: it starts in time", "cut 14", NULL},
    {"cut-15", "5", "cut 15: its compulsory part runs", "cut 15", NULL},
    {"cut-file-1", "6", "your first cut file", "0", act_cut_file},
    {"cut-file-2", "7", "your second", "1", act_cut_file},
    {"cut-file-3", "8", "your third", "2", act_cut_file},
    {"cut-file-4", "9", "your fourth", "3", act_cut_file},
    SWITCHED_RULE_TABLE(RULE_ACTION)
    {"filter", "f", "next filter: lp, milp, exact, none", "", act_filter},
    {"passes", "F", "one pass of the filter, or all", "", act_passes},

    GROUP("Learn"),
    {"step", "s", "the next test or bound; from why too", "step frame", act_step},
    {"back", "b", "the one before", "back frame", NULL},
    {"step-rule", "S", "on to the next rule", "step rule", NULL},
    {"back-rule", "B", "back to the previous rule", "back rule", NULL},
    {"step-end", "z", "on to the fixpoint", "step end", NULL},
    {"sweep", "J", "on through the rule's algorithm", "sweep", NULL},
    {"sweep-back", "K", "back through it", "sweep back", NULL},
    {"play", "a", "play the steps, or pause", "", act_play},
    {"next-page", ".", "the lesson's next page", "+", act_turn_page},
    {"previous-page", ",", "its previous page", "-", act_turn_page},
    {"lesson", "L", "leave the lesson, or return", "", act_lesson},

    GROUP("Panels"),
    KEYED_PANEL_TABLE(PANEL_ACTION)

    GROUP("Look"),
    {"pin", "P", "pin a state to compare, or unpin", "", act_pin},
    {"side", "|", "show or hide the side column", "", act_side},
    {"zoom-in", "+ =", "zoom in", "+", act_zoom},
    {"zoom-out", "-", "zoom out", "-", act_zoom},
    {"zoom-fit", "0", "show the whole horizon", "", act_fit},
    {"panes", "v", "other panes, if not all fit", "", act_panes},

    GROUP("Move"),
    {"left", "Left h", "earlier", "-", act_across},
    {"right", "Right l", "later", "+", act_across},
    {"up", "Up k", "up a task, or a list", "-", act_down},
    {"down", "Down j", "down a task, or a list", "+", act_down},
    {"nudge-left", "Shift-Left", "one time step earlier", "-", act_nudge},
    {"nudge-right", "Shift-Right", "one time step later", "+", act_nudge},
    {"first", "Home", "the task's first start", "-", act_end},
    {"last", "End", "the task's last start", "+", act_end},
    {"page-up", "PgUp", "a page back", "-", act_page},
    {"page-down", "PgDn", "a page on", "+", act_page},
    {"next-hole", "}", "the next hole", "+", act_hole},
    {"previous-hole", "{", "the previous hole", "-", act_hole},
    {"next-pruned", ")", "the next pruned starts", "+", act_pruned},
    {"previous-pruned", "(", "the previous ones", "-", act_pruned},
    {"next-resource", "Tab", "the next resource", "+", act_lane},
    {"previous-resource", "Shift-Tab", "the previous resource", "-", act_lane},

    GROUP("Edit"),
    {"add-task", "A", "add a task", "", act_add_task},
    {"edit", "E", "edit the tasks in the chart", "", act_edit},
    {"remove-task", "D Delete", "remove this task", "", act_remove_task},

    GROUP("Program"),
    {"command", ":", "the command prompt", "", act_prompt},
    {"search-help", "/", "search the help", "", act_search},
    {"open", "O", "pick a lesson or instance", "open", NULL},
    {"close", "Esc", "close a panel, stop stepping", "", act_close},
    {"repaint", "Ctrl-L", "redraw the screen", "", act_repaint},
    {"quit", "q", "quit", "quit", NULL},
};
// clang-format on

const int ACTION_COUNT = COUNT_OF(ACTIONS);
