// Sends keys, clicks and the wheel to whatever is listening.
#pragma once

#include "tui/explorer_state.h"

void explorer_handle(Explorer *explorer, const Event *event);
// Takes the command.
void explorer_confirm(Explorer *explorer, char *if_yes, const char *format, ...) PRINTF_LIKE(3);

void explorer_click(Explorer *explorer, int x, int y);
void explorer_release(Explorer *explorer);
void explorer_wheel(Explorer *explorer, const Event *event);
