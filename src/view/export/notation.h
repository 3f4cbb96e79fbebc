// Finds the mathematics in a line as the program words it for a terminal, such as "est_W + p_W".
#pragma once

#include "nooverlap/model/instance.h"
#include "nooverlap/model/text.h"

typedef enum {
    PIECE_WORD,
    PIECE_SPACE,
    PIECE_NAME, // a user's
    PIECE_NUMBER,
    PIECE_PUNCTUATION, // brackets too
    PIECE_TERM,        // upright: est, ECT, min
    PIECE_VARIABLE,    // i, W, Θ
    PIECE_SIGN,        // +, ≥, ⇒
} TextPieceKind;

typedef struct {
    TextPieceKind kind;
    const char *start, *end; // in the line
    bool maths;              // part of a formula
    bool low;                // a subscript of the piece before
} TextPiece;
typedef VEC(TextPiece) TextPieces;

// The pieces borrow from `line`, and the caller frees the list. They hold all of it, but for the
// "_" or the space before a subscript. `instance` has the names, and may be NULL.
TextPieces notation_read(const char *line, const Instance *instance);

// Whether a piece is one of these words, which spaces part.
bool piece_is(const TextPiece *piece, const char *words);
