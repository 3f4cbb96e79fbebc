// One frame: what it shows, its key bar, and drawing it.
#pragma once

#include "tui/explorer_state.h"

Screen explorer_screen(const Explorer *explorer);
bool explorer_hides_cursor(const Explorer *explorer);
// Whether an open `why` lists deductions that can be stepped through.
bool explorer_offers_chain(const Explorer *explorer);
void explorer_draw(Explorer *explorer);
// The panel that the backend should explain, which a large window may turn into a whole `why`.
Panel explorer_explained_panel(const Explorer *explorer);

// Fills the key bar, and gives its length.
enum { MOST_HINTS = 28 };
int explorer_hints(const Explorer *explorer, Hint *hints);

// Whether the last frame showed the side column before the work for it was asked for.
bool explorer_awaits_ledger(const Explorer *explorer);

// What a click in a row of the side column runs, or NULL. The caller frees it.
char *explorer_side_command(const Explorer *explorer, int y);
