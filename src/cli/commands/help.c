// nooverlap help, and --help
#include <string.h>

#include "cli/commands/subcommands.h"
#include "cli/common/output.h"
#include "nooverlap/view/glyphs.h"

enum { TERM_WIDTH = 26, PAGE_WIDTH = 80 };

// Frees the term.
static void add_entry(Text *out, char *term, const char *meaning) {
    StringList rows = glyphs_wrap(meaning, PAGE_WIDTH - TERM_WIDTH - 3, false);
    const bool apart = glyphs_width(term, false) >= TERM_WIDTH;
    if (apart)
        text_addf(out, "  %s\n", term);
    for (int k = 0; k < rows.count; k++)
        text_addf(out, "  %-*s %s\n", TERM_WIDTH - 1, k || apart ? "" : term, rows.items[k]);
    string_list_free(&rows);
    free(term);
}

// The default rules and filter depend on the command.
static const char *default_note(const Subcommand *subcommand, OptionId id) {
    if (id == OPTION_RULES)
        return subcommand->run == run_check_propagator ? " (default none)" : " (default all)";
    if (id != OPTION_FILTER)
        return "";
    if (subcommand == SUBCOMMANDS)
        return " (default lp; for solve, none)";
    return subcommand->run == run_solve ? " (default none)" : "";
}

static void add_options(Text *out, const Subcommand *subcommand, uint64_t options) {
    text_add(out, "\nOptions:\n");
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        if (!(options & OPTION_BIT(id)))
            continue;
        char *meaning = string_format("%s%s", OPTIONS[id].summary, default_note(subcommand, id));
        add_entry(out, option_synopsis(id), meaning);
        free(meaning);
    }
}

static void add_overview(const Bindings *bindings, Text *out) {
    text_add(out,
             "nooverlap explores the noOverlap scheduling constraint: Vilím's filtering rules,\n"
             "and filtering by a time-indexed LP.\n\n"
             "Usage: nooverlap [COMMAND] [INSTANCE] [OPTION...]\n\n"
             "INSTANCE is a file, - for standard input, a name from `nooverlap list`, or new\n"
             "to start from nothing.\n\n"
             "Commands:\n");
    for (const Subcommand *each = SUBCOMMANDS; each->name; each++)
        add_entry(out, subcommand_synopsis(each), each->summary);
    add_options(out, SUBCOMMANDS, UINT64_MAX);
    text_add(out, "\nNew here? Run `nooverlap` and take the tour. In the explorer, ");
    bindings_add_key(bindings, "help", out);
    text_add(out, " lists the keys.\n`nooverlap help COMMAND` lists the options of one command.\n");
}

void print_help(const Invocation *invocation, const Subcommand *subcommand) {
    Text out = {0};
    if (subcommand == SUBCOMMANDS) {
        add_overview(&invocation->config.bindings, &out);
    } else {
        char *synopsis = subcommand_synopsis(subcommand);
        // What follows "--" is never an option.
        const char *rest = strstr(synopsis, " -- ");
        if (!rest)
            rest = synopsis + strlen(synopsis);
        text_addf(&out, "Usage: nooverlap %.*s [OPTION...]%s\n\nTo %s.\n", (int)(rest - synopsis),
                  synopsis, rest, subcommand->summary);
        add_options(&out, subcommand, subcommand->options | OPTIONS_EVERYWHERE);
        free(synopsis);
    }
    print_text(invocation, &out);
}

ExitStatus run_help(Invocation *invocation) {
    Nearest nearest = {.word = invocation->operand_count ? invocation->operands[0] : ""};
    for (const Subcommand *each = SUBCOMMANDS; each->name; each++) {
        if (string_equal(each->name, nearest.word)) {
            print_help(invocation, each);
            return EXIT_ANSWER;
        }
        if (*each->name)
            nearest_offer(&nearest, each->name);
    }
    Error error = {0};
    error_at(&error, 0, "there is no command '%s'", nearest.word);
    error_suggest(&error, &nearest);
    return complain(&error, EXIT_BAD_INPUT);
}
