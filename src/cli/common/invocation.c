#include "cli/common/invocation.h"

#include <signal.h>
#include <string.h>

#include "cli/common/output.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/steps.h"
#include "nooverlap/io/file.h"
#include "nooverlap/view/export.h"

bool option_integer(const Invocation *invocation, OptionId id, int64_t least, int64_t *value,
                    Error *error) {
    const char *given = arguments_value(&invocation->arguments, id);
    if (given && (!string_to_integer(given, INT64_MAX, value) || *value < least))
        return error_at(error, 0, "--%s: expected a whole number from %" PRId64 " up, not '%s'",
                        OPTIONS[id].name, least, given);
    return true;
}

const char *invocation_input(const Invocation *invocation) {
    if (!invocation->operand_count ||
        (invocation->workspace && invocation->workspace->instance->bundled))
        return NULL;
    return string_equal(invocation->operands[0], "-") ? "/dev/stdin" : invocation->operands[0];
}

static bool write_file(Invocation *invocation, Workspace *workspace, const Request *request,
                       Error *error) {
    if (!request->argument)
        return error_at(error, 0, "expected: save FILE");
    if (!request->forced && file_exists(request->argument))
        return error_at(error, 0, "%s exists; end the command with ! to overwrite it",
                        request->argument);
    const ExportRequest how = {.stop = &invocation->stop,
                               .panel = invocation->panel,
                               .pane = request->pane,
                               .slide = request->slide,
                               .input = invocation_input(invocation),
                               .keeps_files = !request->forced};
    const ExportStatus status = request->kind == REQUEST_EXPORT
                                    ? export_workspace_as(workspace, how, request->argument, error)
                                : workspace_save(workspace, request->argument, error)
                                    ? EXPORT_DONE
                                    : EXPORT_UNWRITABLE;
    invocation->unwritable = status == EXPORT_UNWRITABLE;
    if (status == EXPORT_DONE && *error->cause) {
        warn("%s: %s", request->argument, error->cause);
        *error = (Error){0};
    }
    return status == EXPORT_DONE;
}

static bool serve(void *context, Workspace *workspace, const Request *request, Error *error) {
    Invocation *invocation = context;
    Theme theme;
    switch (request->kind) {
    case REQUEST_SAVE:
    case REQUEST_EXPORT:
        return write_file(invocation, workspace, request, error);
    case REQUEST_THEME:
        if (!string_equal(request->argument, "auto") &&
            !theme_load(request->argument, &theme, error))
            return false;
        if (!option_given(invocation, OPTION_THEME)) {
            free(invocation->config.theme);
            invocation->config.theme = string_copy(request->argument);
        }
        return true;
    case REQUEST_PANEL:
        invocation->panel = (Panel)parse_choice(request->argument, PANEL_NAMES, "a panel", error);
        return true;
    default:
        return error_at(error, 0, "open and quit work only at the explorer's prompt");
    }
}

// The command that a flag stands for.
static bool spell_flag(const Flag *flag, Text *command, Error *error) {
    if (flag->id == OPTION_DO) {
        text_add(command, flag->value);
        return true;
    }
    text_addf(command, "%s ", OPTIONS[flag->id].name);
    if (flag->id != OPTION_FIX && flag->id != OPTION_FORBID) {
        spell_word(flag->value, command);
        return true;
    }
    const char *equals = strrchr(flag->value, '=');
    if (!equals)
        return error_at(error, 0, "expected TASK=START, not '%s'", flag->value);
    char *task = string_format("%.*s", (int)(equals - flag->value), flag->value);
    spell_word(task, command);
    text_add(command, " ");
    spell_word(equals + 1, command);
    free(task);
    return true;
}

static bool apply_flag(const Flag *flag, Workspace *workspace, Error *error) {
    Text command = {0};
    *error = (Error){0};
    const bool applied = spell_flag(flag, &command, error) &&
                         command_run(workspace, text_string(&command), FROM_USER, error);
    if (!applied && !*error->file)
        error_at(error, 0, "--%s: %s", OPTIONS[flag->id].name, error->cause);
    text_free(&command);
    return applied;
}

// Commands come after the other flags wherever they stand, so that a step is of the final state.
static bool apply_flags(const Invocation *invocation, Workspace *workspace, Error *error) {
    for (OptionId id = 0; OPTION_BIT(id) & OPTIONS_OF_STATE; id++)
        VEC_EACH (const Flag, flag, invocation->arguments.flags)
            if (flag->id == id && !apply_flag(flag, workspace, error))
                return false;
    return true;
}

Workspace *invocation_open(Invocation *invocation, const char *where, StringList *choices,
                           Error *error) {
    VEC(const char *) columns = {0};
    VEC_EACH (const Flag, flag, invocation->arguments.flags)
        if (flag->id == OPTION_COLUMN)
            VEC_PUSH(columns, flag->value);
    const ReadOptions options = {arguments_value(&invocation->arguments, OPTION_FORMAT),
                                 arguments_value(&invocation->arguments, OPTION_NAME), choices,
                                 columns.items, columns.count};
    Instance *instance = instance_open(where, &options, error);
    VEC_FREE(columns);
    if (!instance)
        return NULL;
    Workspace *workspace = workspace_new(instance);
    workspace->host = (Host){serve, invocation};
    if (config_start(&invocation->config, workspace, error) &&
        apply_flags(invocation, workspace, error)) {
        if (invocation->panel == PANEL_SEARCH && workspace->moves.count)
            invocation->panel = PANEL_NONE; // the steps of the node take the tree's place
        return workspace;
    }
    workspace_free(workspace);
    return NULL;
}

ExitStatus report_unopened(const Invocation *invocation, const Error *error) {
    return complain(error, invocation->unwritable ? EXIT_FAULT : EXIT_BAD_INPUT);
}

void report_notes(const Workspace *workspace) {
    const Instance *instance = workspace->instance;
    for (int k = 0; k < instance->notes.count; k++)
        warn("%s: %s", instance->source, instance->notes.items[k]);
    VEC_EACH (const ScriptLine, line, workspace->asked_cuts)
        warn("%s: skipped '%s': a cut file is loaded only if you name it with --cut-file",
             instance->source, line->text);
}

static void show_progress(void *context, const Analysis *so_far) {
    (void)context;
    if (!progress_is_due())
        return;
    Text translation = {0};
    const bool translating = cut_files_progress(0, &translation);
    progress_show("pass %d: %d%%%s%s", so_far->passes.count, analysis_percent(so_far),
                  translating ? ", " : "", text_string(&translation));
    text_free(&translation);
}

const Analysis *invocation_analyse(Invocation *invocation, unsigned wants) {
    const AnalysisOptions options = {.wants = wants,
                                     .cache = cache_new(),
                                     .stop = &invocation->stop,
                                     .publish = progress_is_seen() ? show_progress : NULL};
    const Analysis *analysis = workspace_analyse(invocation->workspace, options);
    progress_clear();
    cache_free(options.cache);
    return analysis;
}

// A cut file may work on one instance and not on another, so its error says which.
static Error with_instance_named(const Analysis *analysis) {
    Error error = analysis->error;
    if (*error.file)
        error_at(&error, error.line, "%s, on %s", analysis->error.cause,
                 analysis->state.instance->name);
    return error;
}

ExitStatus report_trouble(const Analysis *analysis) {
    if (analysis->marks.db == LIMIT_COUNT)
        warn("there are too many starts to count: a figure of %" PRId64 " means at least that",
             LIMIT_COUNT);
    if (!analysis->trouble)
        return EXIT_ANSWER;
    const Cuts cuts = state_cuts(&analysis->state);
    const Error error = with_instance_named(analysis);
    if (analysis->trouble == M1_BROKEN)
        return complain(&error, EXIT_FAULT);
    if (analysis->state.method == METHOD_LITERAL || cuts_have_files(&cuts))
        return complain(&error, EXIT_BAD_INPUT);
    warn("the LP is off, and leaves its starts undecided: %s", analysis->error.cause);
    return EXIT_ANSWER;
}

static Stop *interruptible;

static void interrupt(int signal_number) {
    (void)signal_number;
    stop_cancel(interruptible);
}

void invocation_catch_interrupt(Invocation *invocation) {
    interruptible = &invocation->stop;
    struct sigaction action = {.sa_handler = interrupt,
                               .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    sigaction(SIGINT, &action, NULL);
}
