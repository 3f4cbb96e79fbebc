// nooverlap [INSTANCE]
#include <signal.h>
#include <unistd.h>

#include "cli/commands/subcommands.h"
#include "cli/common/output.h"
#include "nooverlap/tui/explorer.h"

static bool open_terminal(const Invocation *invocation) {
    Error ignored = {0}; // the theme was checked when it was chosen
    return terminal_open(invocation->config.mouse) &&
           terminal_set_theme(invocation->config.theme, &ignored);
}

// Lets the user choose among the instances of a file, or the bundled ones. NULL when they leave.
static char *choose(const Invocation *invocation, const StringList *choices, const char *where) {
    const bool ascii = config_is_ascii(&invocation->config);
    if (!where)
        return picker_run_first(ascii);
    Catalogue catalogue = catalogue_of_names(choices);
    char *name = picker_run(&catalogue, 0, where, ascii);
    catalogue_free(&catalogue);
    return name;
}

// Opens the picker's choice with the flags applied to it. The terminal is open, and stays so unless
// there is an error to print.
static ExitStatus open_choice(Invocation *invocation, const char *where,
                              const StringList *choices) {
    char *name = choose(invocation, choices, where);
    if (!name)
        return EXIT_ANSWER;
    Error error = {0};
    if (where)
        VEC_PUSH(invocation->arguments.flags, (Flag){OPTION_NAME, name});
    invocation->workspace = invocation_open(invocation, where ? where : name, NULL, &error);
    invocation->arguments.flags.count -= where != NULL;
    free(name);
    if (invocation->workspace && terminal_set_theme(invocation->config.theme, &error))
        return EXIT_ANSWER;
    terminal_close();
    return report_unopened(invocation, &error);
}

static ExitStatus without_terminal(Invocation *invocation, const Error *error) {
    if (isatty(STDOUT_FILENO))
        warn("this terminal cannot run the explorer, so here is what it would show");
    if (!invocation->operand_count)
        return run_list(invocation);
    if (!invocation->workspace)
        return report_unopened(invocation, error);
    report_notes(invocation->workspace);
    return run_show(invocation);
}

// Reset returns to what the flags made, unless a lesson's pages or a `mark` have chosen otherwise.
static void take_flags_as_opening(Workspace *workspace) {
    if (!workspace->instance->lesson.count && !workspace->marked)
        workspace_mark_opened(workspace);
}

ExitStatus run_explorer(Invocation *invocation) {
    const char *where = invocation->operand_count ? invocation->operands[0] : NULL;
    StringList choices = {0};
    Error error = {0};
    if (where) // standard input cannot be read again after a choice
        invocation->workspace =
            invocation_open(invocation, where, string_equal(where, "-") ? NULL : &choices, &error);
    if (where && !invocation->workspace && !choices.count)
        return report_unopened(invocation, &error);
    if (!open_terminal(invocation)) {
        string_list_free(&choices);
        return without_terminal(invocation, &error);
    }
    const ExitStatus status =
        invocation->workspace ? EXIT_ANSWER : open_choice(invocation, where, &choices);
    string_list_free(&choices);
    if (status == EXIT_ANSWER && invocation->workspace) {
        take_flags_as_opening(invocation->workspace);
        explorer_run(&invocation->config, invocation->workspace, invocation->panel);
        invocation->workspace = NULL;
    }
    terminal_close();
    if (terminal_ending_signal())
        raise(terminal_ending_signal());
    if (worker_any_left_behind()) // it may still be using what a normal exit tears down
        _exit(status);
    return status;
}
