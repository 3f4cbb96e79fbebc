#include "cli/commands/check_common.h"

#include <string.h>

static bool read_count(const char *word, int most, int *count) {
    int64_t value = 0;
    const bool ok = string_to_integer(word, most, &value) && value >= 1;
    *count = (int)value;
    return ok;
}

static bool read_task_counts(const char *given, SpecimenSizes *sizes) {
    const char *dots = strstr(given, "..");
    char *fewest = dots ? string_format("%.*s", (int)(dots - given), given) : string_copy("1");
    const bool ok = read_count(fewest, LIMIT_SPECIMEN_TASKS, &sizes->fewest) &&
                    read_count(dots ? dots + 2 : given, LIMIT_SPECIMEN_TASKS, &sizes->most);
    free(fewest);
    return ok && sizes->fewest <= sizes->most;
}

bool option_sizes(const Invocation *invocation, SpecimenSizes *sizes, Error *error) {
    const char *tasks = arguments_value(&invocation->arguments, OPTION_TASKS);
    const char *longest = arguments_value(&invocation->arguments, OPTION_LONGEST);
    if (tasks && !read_task_counts(tasks, sizes))
        return error_at(
            error, 0, "--tasks: expected a number from 1 to %d, or a range such as 7..9, not '%s'",
            LIMIT_SPECIMEN_TASKS, tasks);
    if (longest && !read_count(longest, LIMIT_SPECIMEN_DURATION, &sizes->longest))
        return error_at(error, 0, "--longest: expected a number from 1 to %d, not '%s'",
                        LIMIT_SPECIMEN_DURATION, longest);
    return true;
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
