// nooverlap manual
#include "cli/manual/manual.h"

#include "cli/commands/subcommands.h"
#include "cli/common/output.h"
#include "nooverlap/explore/command.h"

ExitStatus run_manual(Invocation *invocation) {
    static const char *const KINDS[] = {"man", "markdown", "bash", "zsh", NULL};
    static void (*const WRITERS[])(const Subcommand *, Text *) = {
        manual_write_man, manual_write_markdown, manual_write_bash, manual_write_zsh};
    Error error = {0};
    const int kind = parse_choice(invocation->operands[0], KINDS, "a kind of manual", &error);
    if (kind < 0)
        return complain(&error, EXIT_BAD_INPUT);
    Text out = {0};
    WRITERS[kind](SUBCOMMANDS, &out);
    print_data(&out);
    return EXIT_ANSWER;
}
