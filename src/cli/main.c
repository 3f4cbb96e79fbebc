#include <errno.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "cli/common/cut_loading.h"
#include "cli/common/output.h"
#include "nooverlap/io/bundled.h"
#include "nooverlap/io/file.h"

// As good as no limit, and one that GLPK accepts.
#define MOST_CUT_MEGABYTES time_min(INT32_MAX, (Time)(SIZE_MAX >> 20))

// A first operand that names no subcommand is an instance for the explorer.
static const Subcommand *choose_subcommand(Invocation *invocation) {
    invocation->operands = invocation->arguments.operands.items;
    invocation->operand_count = invocation->arguments.operands.count;
    for (const Subcommand *each = SUBCOMMANDS + 1; invocation->operand_count && each->name;
         each++) {
        if (string_equal(each->name, invocation->operands[0])) {
            invocation->operands++;
            invocation->operand_count--;
            return each;
        }
    }
    return SUBCOMMANDS;
}

static bool check_first_word(const Invocation *invocation, Error *error) {
    if (!invocation->operand_count)
        return true;
    const char *word = invocation->operands[0];
    Nearest nearest = {.word = word};
    for (const Subcommand *each = SUBCOMMANDS + 1; each->name; each++)
        nearest_offer(&nearest, each->name);
    if (file_exists(word) || bundled_find(word) ||
        (invocation->operand_count == 1 && !nearest_is_close(&nearest)))
        return true;
    error_at(error, 0, "there is no command%s '%s'",
             invocation->operand_count == 1 ? " or instance" : "", word);
    return error_suggest(error, &nearest);
}

static bool check_usage(const Invocation *invocation, const Subcommand *subcommand, Error *error) {
    if (subcommand == SUBCOMMANDS && !check_first_word(invocation, error))
        return false;
    if (invocation->operand_count < subcommand->fewest ||
        invocation->operand_count > subcommand->most)
        return error_at(error, 0, "expected: nooverlap %s%s%s", subcommand->name,
                        *subcommand->name && *subcommand->operands ? " " : "",
                        subcommand->operands);
    VEC_EACH (const Flag, flag, invocation->arguments.flags)
        if (!(OPTION_BIT(flag->id) & (subcommand->options | OPTIONS_EVERYWHERE)))
            return error_at(error, 0, "--%s does not apply to %s", OPTIONS[flag->id].name,
                            *subcommand->name ? subcommand->name : "the explorer");
    if (option_given(invocation, OPTION_JSON) && option_given(invocation, OPTION_CSV))
        return error_at(error, 0, "choose one of --json and --csv");
    return true;
}

static bool set_cut_memory(const Invocation *invocation, Error *error) {
    int64_t megabytes = CUT_FILE_MEGABYTES;
    if (!option_integer(invocation, OPTION_CUT_MEMORY, 1, &megabytes, error))
        return false;
    cut_files_set_memory((int)time_min(megabytes, MOST_CUT_MEGABYTES));
    return true;
}

static bool configure(Invocation *invocation, Error *error) {
    Config *config = &invocation->config;
    const char *theme_name = arguments_value(&invocation->arguments, OPTION_THEME);
    const char *limit = arguments_value(&invocation->arguments, OPTION_TIME_LIMIT);
    Theme theme;
    if (!config_load(config, arguments_value(&invocation->arguments, OPTION_CONFIG), error))
        return false;
    *error = (Error){0};
    if (theme_name && !string_equal(theme_name, "auto") && !theme_load(theme_name, &theme, error))
        return false;
    if (limit && !parse_seconds(limit, &config->time_limit))
        return error_at(error, 0, "--time-limit: expected seconds above 0, not '%s'", limit);
    if (theme_name) {
        free(config->theme);
        config->theme = string_copy(theme_name);
    }
    if (option_given(invocation, OPTION_ASCII))
        config->glyphs = GLYPHS_ASCII;
    if (config->time_limit > 0)
        invocation->stop.deadline = clock_seconds() + config->time_limit;
    return set_cut_memory(invocation, error);
}

static ExitStatus dispatch(Invocation *invocation, LoadedCuts *cuts) {
    const Subcommand *subcommand = choose_subcommand(invocation);
    Error error = {0};
    if (option_given(invocation, OPTION_VERSION)) {
        puts("nooverlap " NOOVERLAP_VERSION);
        return EXIT_ANSWER;
    }
    if (option_given(invocation, OPTION_HELP)) {
        print_help(invocation, subcommand);
        return EXIT_ANSWER;
    }
    // `config` is how a broken configuration gets replaced, so it does not read one.
    if (!check_usage(invocation, subcommand, &error) ||
        (subcommand->run != run_config && !configure(invocation, &error)))
        return complain(&error, EXIT_BAD_INPUT);
    if (subcommand->opens) {
        invocation->workspace = invocation_open(invocation, invocation->operands[0], NULL, &error);
        if (!invocation->workspace)
            return report_unopened(invocation, &error);
        report_notes(invocation->workspace);
        loaded_cuts_warn(cuts);
    }
    const ExitStatus status = subcommand->run(invocation);
    if (status == EXIT_ANSWER && invocation->workspace)
        warn_of_search(invocation);
    return status;
}

int main(int argc, char **argv) {
    setlocale(LC_CTYPE, ""); // and no other: numbers keep their decimal point
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    Invocation invocation = {.config = config_default()};
    Error error = {0};
    LoadedCuts cuts;
    loaded_cuts_begin(&cuts, &invocation.stop);
    ExitStatus status = arguments_parse(argc, argv, &invocation.arguments, &error)
                            ? dispatch(&invocation, &cuts)
                            : complain(&error, EXIT_BAD_INPUT);
    loaded_cuts_end(&cuts);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        warn("cannot write the output: %s", strerror(errno));
        status = EXIT_FAULT;
    }
    workspace_free(invocation.workspace);
    config_free(&invocation.config);
    arguments_free(&invocation.arguments);
    lp_thread_end();
    return (int)status;
}
