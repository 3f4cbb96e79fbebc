// What the TikZ writer needs of latex.c.
#pragma once

#include "view/export/notation.h"

// Whether pdflatex's default fonts have a character.
bool latex_can_set(uint32_t codepoint);

// Of a formula's terms and numbers, to match the text around it.
typedef enum { FACE_ROMAN, FACE_SANS } Face;

// Adds part of a line, as latex_prose() does the whole.
void latex_pieces(Text *out, const TextPiece *pieces, int count, Face face);
