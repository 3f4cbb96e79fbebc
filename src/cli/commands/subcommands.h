// The subcommands, a file each, and their table.
#pragma once

#include "cli/common/subcommand.h"

// The explorer first. Ends with an entry whose name is NULL.
extern const Subcommand SUBCOMMANDS[];

ExitStatus run_explorer(Invocation *invocation);
ExitStatus run_list(Invocation *invocation);
ExitStatus run_info(Invocation *invocation);
ExitStatus run_show(Invocation *invocation);
ExitStatus run_lp(Invocation *invocation);
ExitStatus run_filter(Invocation *invocation);
ExitStatus run_table(Invocation *invocation);
ExitStatus run_experiment(Invocation *invocation);
ExitStatus run_bound(Invocation *invocation);
ExitStatus run_search(Invocation *invocation);
ExitStatus run_solve(Invocation *invocation);
ExitStatus run_trace(Invocation *invocation);
ExitStatus run_why(Invocation *invocation);
ExitStatus run_lesson(Invocation *invocation);
ExitStatus run_export(Invocation *invocation);
ExitStatus run_check(Invocation *invocation);
ExitStatus run_check_cut(Invocation *invocation);
ExitStatus run_check_propagator(Invocation *invocation);
ExitStatus run_hunt(Invocation *invocation);
ExitStatus run_worksheet(Invocation *invocation);
ExitStatus run_config(Invocation *invocation);
ExitStatus run_manual(Invocation *invocation);
ExitStatus run_help(Invocation *invocation);

// Prints --help, for one subcommand or, given the explorer, for all.
void print_help(const Invocation *invocation, const Subcommand *subcommand);
