// GLPK reads and writes files by name only, so text reaches it through these.
#pragma once

#include <stdio.h>

#include "nooverlap/model/error.h"

// An unlinked temporary file, so it is never left behind.
typedef struct {
    FILE *file;
    char path[32];
} Scratch;

bool scratch_open(Scratch *scratch, const char *content, Error *error);
void scratch_read(const Scratch *scratch, Text *out);
void scratch_close(Scratch *scratch); // takes {0}
