// nooverlap show
#include "cli/commands/subcommands.h"
#include "cli/common/snapshot.h"
#include "nooverlap/explore/panels.h"

ExitStatus run_show(Invocation *invocation) {
    const Analysis *analysis = invocation_analyse(invocation, WANT_ALL | WANT_WHOLE);
    const ExitStatus status = report_trouble(analysis);
    if (status == EXIT_ANSWER) {
        const Question question = invocation_question(invocation, analysis);
        Explanation note =
            panel_has(invocation->panel, PANEL_IS_HELP)
                ? help_explanation(&invocation->config.bindings)
                : explain_panel(&question, invocation->panel, invocation->workspace->step);
        print_screen(invocation, analysis, invocation->panel, &note);
        explanation_free(&note);
    }
    shared_release(analysis);
    return status;
}
