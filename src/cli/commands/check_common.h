// What check, check-cut, check-propagator, hunt and worksheet have in common.
#pragma once

#include "cli/common/json.h"
#include "nooverlap/explore/specimen_family.h"

// Reads --tasks and --longest over the defaults in `sizes`.
bool option_sizes(const Invocation *invocation, SpecimenSizes *sizes, Error *error);
// The same within other limits than those of specimen_family.h.
bool option_sizes_within(const Invocation *invocation, SpecimenSizes limits, SpecimenSizes *sizes,
                         Error *error);
// Adds "up to 12 tasks", "7 to 9 tasks" or "7 tasks".
void spell_task_counts(SpecimenSizes sizes, Text *out);

// The default settings after an option's commands, on an instance with no task for them to name.
// The caller frees it; NULL on an error, which names the option.
Workspace *settings_of_option(OptionId id, const char *commands, Error *error);

// Reads --weak and --strong, which the subcommand of this name needs both of, and runs it on them.
ExitStatus run_between_settings(Invocation *invocation, const char *name,
                                ExitStatus (*run)(Invocation *, const State *weak,
                                                  const State *strong));
