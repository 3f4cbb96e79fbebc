// What check, check-cut, check-propagator and hunt have in common.
#pragma once

#include "cli/common/json.h"
#include "nooverlap/explore/specimen_family.h"

// Reads --tasks and --longest over the defaults in `sizes`.
bool option_sizes(const Invocation *invocation, SpecimenSizes *sizes, Error *error);
// Adds "up to 12 tasks", "7 to 9 tasks" or "7 tasks".
void spell_task_counts(SpecimenSizes sizes, Text *out);

// The default settings after an option's commands, on an instance with no task for them to name.
// The caller frees it; NULL on an error, which names the option.
Workspace *settings_of_option(OptionId id, const char *commands, Error *error);
