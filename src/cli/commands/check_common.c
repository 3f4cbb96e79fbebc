#include "cli/commands/check_common.h"

#include <string.h>

static bool read_count(const char *word, int most, int *count) {
    int64_t value = 0;
    const bool ok = string_to_integer(word, most, &value) && value >= 1;
    *count = (int)value;
    return ok;
}

static bool read_task_counts(const char *given, SpecimenSizes limits, SpecimenSizes *sizes) {
    const char *dots = strstr(given, "..");
    char *fewest = dots ? string_format("%.*s", (int)(dots - given), given)
                        : string_format("%d", limits.fewest);
    const bool ok = read_count(fewest, limits.most, &sizes->fewest) &&
                    read_count(dots ? dots + 2 : given, limits.most, &sizes->most);
    free(fewest);
    return ok && limits.fewest <= sizes->fewest && sizes->fewest <= sizes->most;
}

bool option_sizes_within(const Invocation *invocation, SpecimenSizes limits, SpecimenSizes *sizes,
                         Error *error) {
    const char *tasks = arguments_value(&invocation->arguments, OPTION_TASKS);
    const char *longest = arguments_value(&invocation->arguments, OPTION_LONGEST);
    if (tasks && !read_task_counts(tasks, limits, sizes))
        return error_at(
            error, 0, "--tasks: expected a number from %d to %d, or a range such as 7..9, not '%s'",
            limits.fewest, limits.most, tasks);
    if (longest && !read_count(longest, limits.longest, &sizes->longest))
        return error_at(error, 0, "--longest: expected a number from 1 to %d, not '%s'",
                        limits.longest, longest);
    return true;
}

bool option_sizes(const Invocation *invocation, SpecimenSizes *sizes, Error *error) {
    const SpecimenSizes limits = {1, LIMIT_SPECIMEN_TASKS, LIMIT_SPECIMEN_DURATION};
    return option_sizes_within(invocation, limits, sizes, error);
}

void spell_task_counts(SpecimenSizes sizes, Text *out) {
    if (sizes.fewest < sizes.most && sizes.fewest == 1)
        text_add(out, "up to ");
    else if (sizes.fewest < sizes.most)
        text_addf(out, "%d to ", sizes.fewest);
    text_addf(out, "%d task%s", sizes.most, plural(sizes.most));
}

Workspace *settings_of_option(OptionId id, const char *commands, Error *error) {
    Instance *empty = instance_new("random");
    instance_add_default_resource(empty);
    Workspace *workspace = workspace_new(empty);
    if (command_run(workspace, commands, FROM_USER, error))
        return workspace;
    if (!*error->file)
        error_at(error, 0, "--%s: %s", OPTIONS[id].name, error->cause);
    workspace_free(workspace);
    return NULL;
}

static Workspace *read_setting(const Invocation *invocation, const char *name, OptionId id,
                               Error *error) {
    const char *commands = arguments_value(&invocation->arguments, id);
    if (!commands) {
        error_at(error, 0,
                 "expected: nooverlap %s --weak COMMANDS --strong COMMANDS, as in: nooverlap %s "
                 "--weak 'filter none; rules pairwise' --strong 'filter none; rules detectable'",
                 name, name);
        return NULL;
    }
    return settings_of_option(id, commands, error);
}

ExitStatus run_between_settings(Invocation *invocation, const char *name,
                                ExitStatus (*run)(Invocation *, const State *weak,
                                                  const State *strong)) {
    Error error = {0};
    Workspace *weak = read_setting(invocation, name, OPTION_WEAK, &error);
    Workspace *strong = weak ? read_setting(invocation, name, OPTION_STRONG, &error) : NULL;
    const ExitStatus status = strong
                                  ? run(invocation, workspace_state(weak), workspace_state(strong))
                                  : complain(&error, EXIT_BAD_INPUT);
    workspace_free(weak);
    workspace_free(strong);
    return status;
}
