// A row of the table of subcommands, which gives the dispatch, --help, the manual and completions.
#pragma once

#include "cli/common/invocation.h"

typedef struct {
    const char *name; // "" for the explorer
    const char *operands, *summary;
    int fewest, most; // operands
    bool opens;       // its first operand is opened before it runs
    uint64_t options; // those that it takes, besides OPTIONS_EVERYWHERE
    ExitStatus (*run)(Invocation *invocation);
} Subcommand;

// Whether it takes any number of operands.
bool subcommand_repeats(const Subcommand *subcommand);
// "why INSTANCE TASK START". The caller frees it.
char *subcommand_synopsis(const Subcommand *subcommand);
