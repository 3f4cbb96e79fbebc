// Text on a terminal: its width, its ASCII spelling, and where its lines break.
#pragma once

#include "nooverlap/model/text.h"

// Adds text that is safe to print, in ASCII if need be. Line breaks become '?' too.
void glyphs_add(Text *out, const char *text, bool ascii);
// The columns that a printable character takes: 0, 1 or 2.
int glyph_width(uint32_t codepoint);
int glyphs_width(const char *text, bool ascii);
// Breaks text into lines of at most `width` columns, at spaces where it can. The caller frees them.
StringList glyphs_wrap(const char *text, int width, bool ascii);
// Adds text with spaces after it, or before it when `width` is negative, to fill that many columns.
void glyphs_pad(Text *out, const char *text, int width);
