// Private to the terminal: bracketed paste.
#pragma once

#include "nooverlap/tui/terminal.h"

// Reads up to the end of a paste whose opening bracket has been read.
Event paste_read(int keyboard);
