// A worksheet on paper: its student's copy and its answer key.
#pragma once

#include "nooverlap/explore/handout.h"

// It borrows.
typedef struct {
    const Handout *handout;
    bool key;           // with the answers
    const char *origin; // the command that writes the same sheet again, on one line
} HandoutCopy;

// Each adds a whole document to `out`.
void handout_write_text(const HandoutCopy *copy, Text *out);
void handout_write_markdown(const HandoutCopy *copy, Text *out);
void handout_write_latex(const HandoutCopy *copy, Text *out);
