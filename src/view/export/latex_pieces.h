// What the TikZ writer needs of latex.c.
#pragma once

#include "view/export/notation.h"

// Whether pdflatex's default fonts have a character.
bool latex_can_set(uint32_t codepoint);
// Adds part of a line, as latex_prose() does the whole.
void latex_pieces(Text *out, const Piece *pieces, int count);
