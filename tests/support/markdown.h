// As much of Markdown as it takes to check a page's commands and links.
#pragma once

#include "nooverlap/model/text.h"

typedef struct {
    char *text;
    int line; // from 0
} Span;
typedef VEC(Span) SpanList;

// Owns all but its path.
typedef struct {
    const char *path;
    StringList lines;     // those of a fenced block have lost the indent of its fence
    bool *fenced;         // for each line
    SpanList code, links; // outside the blocks: inline code, and where links and images lead
} Page;

Page page_read(const char *path);
void page_free(Page *page);
// Whether there is such a line, between two fences.
bool page_is_code(const Page *page, int line);
// Whether a heading has this anchor, by GitHub's spelling.
bool page_has_anchor(const Page *page, const char *anchor);

// Without their trailing spaces. The caller frees them.
StringList split_lines(const char *text);
