// The functions behind the table of actions. `argument` is the table's.
#pragma once

#include "tui/explorer_state.h"

// actions_move.c. An argument of "-" goes back, and any other forward.
void act_across(Explorer *explorer, const char *argument);
void act_nudge(Explorer *explorer, const char *argument);
void act_down(Explorer *explorer, const char *argument);
void act_page(Explorer *explorer, const char *argument);
void act_end(Explorer *explorer, const char *argument);
void act_hole(Explorer *explorer, const char *argument);
void act_pruned(Explorer *explorer, const char *argument);
void act_lane(Explorer *explorer, const char *argument);
void act_zoom(Explorer *explorer, const char *argument);
void act_fit(Explorer *explorer, const char *argument);
void act_panes(Explorer *explorer, const char *argument);
void act_side(Explorer *explorer, const char *argument);
// Moves the choice in a panel's list, or scrolls its text. False when the panel has neither.
bool move_in_panel(Explorer *explorer, int rows);

// actions_panels.c
void act_search(Explorer *explorer, const char *argument);
void show_help_page(Explorer *explorer, HelpPage page);
void show_help_search(Explorer *explorer, const char *text);
// In the chart of all machines: to the next task of this machine, or the nearest of another.
void move_in_chart(Explorer *explorer, int across, int down);
void click_chart(Explorer *explorer, int x, int y);

// actions_edit.c
void act_fix(Explorer *explorer, const char *argument);
void act_forbid(Explorer *explorer, const char *argument);
void act_order(Explorer *explorer, const char *argument);
void act_cut_file(Explorer *explorer, const char *argument);
void act_filter(Explorer *explorer, const char *argument);
void act_passes(Explorer *explorer, const char *argument);
void act_horizon(Explorer *explorer, const char *argument);
void act_pin(Explorer *explorer, const char *argument);
void act_step(Explorer *explorer, const char *argument);
void act_play(Explorer *explorer, const char *argument);
void act_panel(Explorer *explorer, const char *argument);
void act_prompt(Explorer *explorer, const char *argument);
void act_close(Explorer *explorer, const char *argument);
void act_repaint(Explorer *explorer, const char *argument);

// editing.c
void act_add_task(Explorer *explorer, const char *argument);
void act_remove_task(Explorer *explorer, const char *argument);
void act_edit(Explorer *explorer, const char *argument);
void act_reset(Explorer *explorer, const char *argument);

// tutor.c
void act_turn_page(Explorer *explorer, const char *argument);
void act_lesson(Explorer *explorer, const char *argument);

static inline int direction_of(const char *argument) {
    return *argument == '-' ? -1 : 1;
}
