// Another program, which is given a line and answers with one.
#pragma once

#include <sys/types.h>

#include "nooverlap/model/error.h"
#include "nooverlap/model/stop.h"

typedef struct {
    pid_t pid;      // 0 once it has been waited for
    int status;     // as waitpid() gave it
    pid_t watchdog; // leads the program's process group, and kills it if this process dies
    int lifeline, input, output; // pipes: to the watchdog, to the program, and from it; or -1
    Text unread;                 // of its output
    double patience;             // seconds for one answer
    double slowest;              // answer so far, in seconds
} Coprocess;

// Starts argv[0], from the PATH and with no shell. It shares our standard error. SIGPIPE must be
// ignored. The caller calls coprocess_end() whether or not this fails.
bool coprocess_start(Coprocess *child, const char *const *argv, double patience, Error *error);
// Closes its input, gives it a moment to exit, then kills it and its process group.
void coprocess_end(Coprocess *child);

// Sends `line` and a newline. With ANSWER_YES, `answer` is the line that came back. ANSWER_NO sets
// the error to what the program did instead, as in "exited with status 1". ANSWER_UNDECIDED means
// that `stop` came first. After either, it cannot be asked again.
Answer coprocess_ask(Coprocess *child, const char *line, Text *answer, const Stop *stop,
                     Error *error);
