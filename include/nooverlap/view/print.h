// A canvas as lines of text, for output that is not the explorer.
#pragma once

#include "nooverlap/view/theme.h"

// Adds the canvas, without blanks at the ends of lines or blank lines at its end. With a theme it
// is coloured by ANSI escapes.
void canvas_print(const Canvas *canvas, const Theme *theme, Text *out);
