// The processes that translate cut files. Starting one costs more than a small translation, so
// they are kept between requests. Any thread may call these.
#pragma once

#include <sys/types.h>

#include "nooverlap/model/error.h"

typedef struct {
    pid_t pid;
    int socket; // the child ends when this is closed, and so when this process ends
} Child;

// An idle child, or a new one. The caller then puts it back or ends it.
bool child_take(Child *child, Error *error);
void child_put_back(Child child);
// Kills it unless it has ended, and gives its status from waitpid().
int child_end(Child child);
