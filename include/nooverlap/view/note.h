// An explanation's lines, wrapped to a box and scrolled.
#pragma once

#include "nooverlap/explore/explanation.h"
#include "nooverlap/view/canvas.h"

Role tone_role(Tone tone);
Role bar_kind_role(BarKind kind);

// The rows that the first `lines` lines take in a box of this width, not counting the title.
int note_rows(const Explanation *note, int lines, int width, bool ascii);
// The line that is drawn in a row, or -1.
int note_line_at(const Explanation *note, int row, int width, bool ascii);
bool line_is_selectable(const Line *line);

// `selected` is a line or -1. `more` says how to see what does not fit, and may be "".
void draw_note(Canvas *canvas, Box box, const Explanation *note, int scroll, int selected,
               const char *more);
