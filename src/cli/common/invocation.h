// One run of the program: what every subcommand is given, and how it opens an instance.
#pragma once

#include "cli/common/options.h"
#include "nooverlap/explore/analysis.h"
#include "nooverlap/explore/verbs.h"
#include "nooverlap/io/reader.h"
#include "nooverlap/tui/config.h"

typedef enum { EXIT_ANSWER = 0, EXIT_FAULT = 1, EXIT_BAD_INPUT = 2, EXIT_REFUTED = 3 } ExitStatus;

typedef struct {
    Arguments arguments;
    const char **operands; // those after the subcommand's name
    int operand_count;
    Config config;   // with the flags laid over it
    Panel panel;     // the last that a `view` command asked for
    bool unwritable; // a command could not write its file, which is no fault of the input
    Stop stop;       // ends at the time limit
    // The first operand, opened, for a subcommand that takes exactly one instance.
    Workspace *workspace;
} Invocation;

static inline bool option_given(const Invocation *invocation, OptionId id) {
    return arguments_value(&invocation->arguments, id) != NULL;
}

// Leaves `value` alone when the option is not given.
bool option_integer(const Invocation *invocation, OptionId id, int64_t least, int64_t *value,
                    Error *error);

// Reads an instance, then applies the configuration, its `start:` and the flags, in that order.
// The caller frees the workspace; NULL on an error. `choices` is that of ReadOptions.
Workspace *invocation_open(Invocation *invocation, const char *where, StringList *choices,
                           Error *error);
// Prints the error of invocation_open(), and gives the status that it calls for.
ExitStatus report_unopened(const Invocation *invocation, const Error *error);
// Warns of what was left out in opening it: ignored data, cut files that were not loaded.
void report_notes(const Workspace *workspace);

// Analyses the workspace's state, with progress on a terminal. The caller releases the result.
const Analysis *invocation_analyse(Invocation *invocation, unsigned wants);
// Reports why the filter could not run. An LP that is only too large is a warning, and
// leaves EXIT_ANSWER.
ExitStatus report_trouble(const Analysis *analysis);

// From here on, Ctrl-C stops the work as the time limit would, and a second ends the program.
void invocation_catch_interrupt(Invocation *invocation);

// A path of the file that the instance was read from, even on standard input; else NULL.
const char *invocation_input(const Invocation *invocation);
