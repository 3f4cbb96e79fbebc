// nooverlap config
#include "nooverlap/cli/output.h"
#include "nooverlap/cli/subcommands.h"

ExitStatus run_config(Invocation *invocation) {
    (void)invocation;
    Text out = {0};
    config_write_defaults(&out);
    print_data(&out);
    return EXIT_ANSWER;
}
