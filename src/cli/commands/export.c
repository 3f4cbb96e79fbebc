// nooverlap export INSTANCE -o FILE
#include "nooverlap/view/export.h"

#include <stdio.h>

#include "cli/commands/subcommands.h"
#include "cli/common/output.h"
#include "nooverlap/io/file.h"

static bool check_output(const Invocation *invocation, const char *path, Error *error) {
    if (!path)
        return error_at(error, 0, "expected: nooverlap export INSTANCE -o FILE");
    if (file_is_same(invocation_input(invocation), path))
        return error_at(error, 0, "%s is the input file; export to another", path);
    return true;
}

static void print_name(const char *path) {
    Text line = {0};
    text_add_printable(&line, path);
    puts(text_string(&line));
    text_free(&line);
}

ExitStatus run_export(Invocation *invocation) {
    const char *path = arguments_value(&invocation->arguments, OPTION_OUTPUT);
    Error error = {0};
    if (!check_output(invocation, path, &error))
        return complain(&error, EXIT_BAD_INPUT);
    StringList written = {0};
    const ExportRequest how = {.integer = option_given(invocation, OPTION_INTEGER),
                               .stop = &invocation->stop,
                               .panel = invocation->panel,
                               .pane = arguments_value(&invocation->arguments, OPTION_PANE),
                               .slide = option_given(invocation, OPTION_SLIDE),
                               .frames = option_given(invocation, OPTION_FRAMES),
                               .written = &written,
                               .input = invocation_input(invocation)};
    const ExportStatus status = export_workspace_as(invocation->workspace, how, path, &error);
    for (int k = 0; how.frames && k < written.count; k++)
        print_name(written.items[k]);
    string_list_free(&written);
    if (status == EXPORT_DONE && *error.cause)
        warn("%s: %s", path, error.cause);
    if (status == EXPORT_DONE)
        return EXIT_ANSWER;
    return complain(&error, status == EXPORT_REFUSED ? EXIT_BAD_INPUT : EXIT_FAULT);
}
