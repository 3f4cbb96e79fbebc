// What the side column says, a row at a time.
#pragma once

#include "nooverlap/view/screen.h"

typedef enum { SIDE_TITLE, SIDE_SWITCH, SIDE_STAGE, SIDE_STEP } SideKind;

// Owns its strings, except the key.
typedef struct {
    SideKind kind;
    char *label;
    char *figure;  // at the right; may be NULL
    char *command; // for a click; may be NULL
    const char *key;
    bool on;      // of a switch; of a step, that it is the one on screen
    bool ahead;   // a step that has not been reached
    double share; // of a stage: its part of the first
} SideRow;

typedef VEC(SideRow) SideRows;

// For a column with room for so many rows. The caller frees them.
SideRows side_rows(const Screen *screen, int room);
void side_rows_free(SideRows *rows);
