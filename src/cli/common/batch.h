// What the subcommands that run the pipeline many times have in common.
#pragma once

#include "cli/common/output.h"
#include "nooverlap/explore/table.h"

// With the time limit, progress on a terminal, and a new cache that the caller frees.
AnalysisOptions batch_options(const Invocation *invocation);
// Reports an analysis in which the LP was refused or broke. NULL gives EXIT_ANSWER.
ExitStatus batch_trouble(const Analysis *troubled);
// Warns that the subcommand makes no use of an option, if it is given.
void warn_if_given(const Invocation *invocation, OptionId id, const char *because);
// For a subcommand that shows no steps: ends a supposition, and warns that it has no effect.
void drop_supposition(Invocation *invocation);
// For one that shows a node of the search tree and not the tree: searches only as far as that node.
void leave_out_search_tree(Invocation *invocation);
// For a heading: ", node 3 of the search tree", if one is selected.
void spell_selected_node(const Invocation *invocation, Text *out);
// After a subcommand: warns of the commands on the search tree that had no effect.
void warn_of_search(const Invocation *invocation);
