// Where a worksheet goes: the files of -o and --answers, or standard output.
#pragma once

#include "cli/common/output.h"
#include "nooverlap/explore/handout.h"

// Refuses names that will not do, before any work is spent.
bool worksheet_check_files(const Invocation *invocation, const Hunt *hunt, Error *error);
// A handout with no exercise writes nothing, which is a fault where a file was asked for.
ExitStatus worksheet_write_files(const Invocation *invocation, const Handout *handout);
