#include "cli/common/subcommand.h"

#include <limits.h>

bool subcommand_repeats(const Subcommand *subcommand) {
    return subcommand->most == INT_MAX;
}

char *subcommand_synopsis(const Subcommand *subcommand) {
    return string_format("%s%s%s", subcommand->name,
                         *subcommand->name && *subcommand->operands ? " " : "",
                         subcommand->operands);
}
