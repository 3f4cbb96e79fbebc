// The colours that a screen test should see, read from the bundled themes.
#pragma once

#include "nooverlap/view/theme.h"

// A role's background as 0xRRGGBB. The test fails if the theme gives it none.
int background_in(const char *theme, Role role);
// The same in the theme that a terminal of 256 colours gets.
int background_of(Role role);
