// nooverlap config
#include "cli/commands/subcommands.h"
#include "cli/common/output.h"

ExitStatus run_config(Invocation *invocation) {
    (void)invocation;
    Text out = {0};
    config_write_defaults(&out);
    print_data(&out);
    return EXIT_ANSWER;
}
