// While the search tree is on screen, the keys that move in the grids move in the tree.
#pragma once

#include "tui/explorer_state.h"

// Does what the action means in the tree. False when it keeps its usual meaning.
bool search_act(Explorer *explorer, const char *action);
// Selects the node under a click. A second click on it folds or unfolds it.
void search_click(Explorer *explorer, int x, int y);
// Returns to the tree when the steps or the panel that were opened on a node have closed.
void search_keep_up(Explorer *explorer);
// Grows the tree by a node. False when it is whole.
bool search_play_on(Explorer *explorer);
// Says so when a node was asked for that is not there.
void search_tell_missed(Explorer *explorer);
