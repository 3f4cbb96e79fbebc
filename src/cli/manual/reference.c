// The reference, whatever its markup: subcommands, options, keys, commands and marks.
#include "cli/common/subcommand.h"
#include "cli/manual/manual.h"
#include "nooverlap/explore/command.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/reader.h"
#include "nooverlap/rules/rules.h"
#include "nooverlap/view/panes.h"

typedef struct {
    const char *term, *meaning;
} Item;

static const Item STATUSES[] = {
    {"0", "an answer, an infeasible one included"},
    {"1", "any other failure, such as output that could not be written"},
    {"2", "bad usage or bad input"},
    {"3", "`check`, `check-cut` or `check-propagator` refuted what it was given"},
    {0},
};

static const Item VARIABLES[] = {
    {"XDG_CONFIG_HOME", "holds `nooverlap/config.yaml` and `nooverlap/themes/`; by default "
                        "`~/.config`"},
    {"XDG_STATE_HOME", "holds unsaved work, in `nooverlap/`; by default `~/.local/state`"},
    {"NO_COLOR", "when not empty, turns colour off"},
    {"COLORFGBG", "a background of 7 or 15, as in `0;15`, makes the theme `auto` light"},
    {"COLUMNS", "the width of printed output; the explorer asks the terminal"},
    {"LC_ALL, LC_CTYPE, LANG", "a terminal whose locale is not UTF-8 gets ASCII"},
    {"NOOVERLAP_THREADS", "how many threads do the work, from 1 to 16; by default one for each "
                          "processor. Results do not depend on it"},
    {0},
};

static void write_items(const Markup *markup, const Item *items, Text *out) {
    for (const Item *item = items; item->term; item++)
        markup->entry(out, item->term, item->meaning);
}

static void write_subcommands(const Subcommand *subcommands, const Markup *markup, Text *out) {
    markup->section(out, "Commands");
    markup->paragraph(out, "INSTANCE is a file, `-` for standard input, a name from `nooverlap "
                           "list`, or `new` to start from nothing. With no command, the explorer "
                           "opens; when the output is not a "
                           "terminal, it prints its panes once. Results go to standard output, and "
                           "messages and progress to standard error.");
    markup->table(out, "command", "what it does");
    for (const Subcommand *each = subcommands; each->name; each++) {
        char *synopsis = subcommand_synopsis(each);
        markup->entry(out, synopsis, each->summary);
        free(synopsis);
    }
}

// Adds a list of the subcommands that take these options, or of those that do not.
static void spell_takers(const Subcommand *subcommands, uint64_t options, bool taking, Text *out) {
    VEC(const char *) names = {0};
    for (const Subcommand *each = subcommands; each->name; each++)
        if (((each->options & options) != 0) == taking)
            VEC_PUSH(names, each->name);
    for (int k = 0; k < names.count; k++)
        text_addf(out, *names.items[k] ? "%s`%s`" : "%s%sthe explorer",
                  list_separator(k, names.count), names.items[k]);
    VEC_FREE(names);
}

static void write_option_table(const Subcommand *subcommands, const Markup *markup,
                               uint64_t options, bool with_takers, Text *out) {
    markup->table(out, "option", "meaning");
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        if (!(options & OPTION_BIT(id)))
            continue;
        char *synopsis = option_synopsis(id);
        Text meaning = {0};
        text_add(&meaning, OPTIONS[id].summary);
        if (with_takers) {
            text_add(&meaning, "; for ");
            spell_takers(subcommands, OPTION_BIT(id), true, &meaning);
        }
        markup->entry(out, synopsis, text_string(&meaning));
        text_free(&meaning);
        free(synopsis);
    }
}

static void write_shared_options(const Subcommand *subcommands, const Markup *markup,
                                 const char *title, uint64_t options, Text *out) {
    Text scope = {0};
    text_add(&scope, "For every command but ");
    spell_takers(subcommands, options, false, &scope);
    text_add(&scope, ".");
    markup->subsection(out, title);
    markup->paragraph(out, text_string(&scope));
    write_option_table(subcommands, markup, options, false, out);
    text_free(&scope);
}

static void write_options(const Subcommand *subcommands, const Markup *markup, Text *out) {
    markup->section(out, "Options");
    markup->paragraph(out, "Options override the instance's `start:`, which overrides the "
                           "configuration file, which overrides the defaults.");
    write_shared_options(subcommands, markup, "Settings and decisions", OPTIONS_OF_STATE, out);
    markup->paragraph(out, "The rules are `all` by default, but `check-propagator` asks for none. "
                           "`all` leaves out `time-tabling` and `pairwise`:");
    markup->table(out, "name", "rule");
    for (const Rule *rule = SWITCHED_RULES; rule < SWITCHED_RULES + SWITCHED_RULE_COUNT; rule++)
        markup->entry(out, rule_info(*rule)->name, rule_info(*rule)->title);
    markup->paragraph(out, "The filter is `lp` by default, but `solve` runs none unless asked:");
    markup->table(out, "name", "it keeps a start when");
    for (Filter filter = 0; filter < FILTER_KINDS; filter++)
        markup->entry(out, filter_info(filter)->name, filter_info(filter)->summary);
    write_shared_options(subcommands, markup, "Input", OPTIONS_OF_INPUT, out);
    markup->paragraph(out, "FORMAT is one of these:");
    markup->table(out, "format", "layout");
    for (int k = 0; k < format_count(); k++)
        markup->entry(out, format_info(k).name, format_info(k).summary);
    markup->subsection(out, "For some commands");
    write_option_table(subcommands, markup,
                       ~(OPTIONS_OF_STATE | OPTIONS_OF_INPUT | OPTIONS_EVERYWHERE), true, out);
    markup->subsection(out, "For every command");
    write_option_table(subcommands, markup, OPTIONS_EVERYWHERE, false, out);
}

static void write_keys(const Markup *markup, Text *out) {
    markup->section(out, "Keys");
    markup->paragraph(out, "These are the explorer's default keys. The configuration file binds "
                           "others to the names in brackets, and `?` lists those in force. It also "
                           "lists what they do instead while editing and in the search tree.");
    for (const Action *action = ACTIONS; action < ACTIONS + ACTION_COUNT; action++) {
        if (!action->name) {
            markup->subsection(out, action->summary);
            markup->table(out, "keys", "action");
            continue;
        }
        char *meaning = string_format("%s (`%s`)", action->summary, action->name);
        markup->entry(out, *action->keys ? action->keys : "no key", meaning);
        free(meaning);
    }
}

static void write_language(const Markup *markup, Text *out) {
    markup->section(out, "The command language");
    markup->paragraph(out, "One language serves the `:` prompt, `--do`, an instance's `start:`, "
                           "lessons and saved work. Separate commands with `;`, and put a name "
                           "that holds a space in quotes.");
    markup->table(out, "command", "what it does");
    for (const Command *command = COMMANDS; command->name; command++) {
        char *synopsis = string_format("%s%s%s", command->name, *command->arguments ? " " : "",
                                       command->arguments);
        char *meaning = string_format("%s%s", command->summary,
                                      command->kind == NEEDS_THE_USER ? " (not in a file)" : "");
        markup->entry(out, synopsis, meaning);
        free(meaning);
        free(synopsis);
    }
}

static void write_marks(const Markup *markup, Text *out) {
    markup->section(out, "Marks");
    markup->paragraph(out, "Each cell of the y grid is one start of one task.");
    markup->table(out, "mark", "the start is");
    for (int k = 0; k < CELL_LOOKS; k++) {
        const CellState state = CELL_LOOKS_IN_ORDER[k];
        markup->entry(out, *cell_mark(state) == ' ' ? "no mark" : cell_mark(state),
                      cell_info(state)->meaning);
    }
}

void reference_write(const Subcommand *subcommands, const Markup *markup, Text *out) {
    write_subcommands(subcommands, markup, out);
    write_options(subcommands, markup, out);
    write_keys(markup, out);
    write_language(markup, out);
    write_marks(markup, out);
    markup->section(out, "Exit status");
    markup->table(out, "status", "meaning");
    write_items(markup, STATUSES, out);
    markup->section(out, "Environment");
    markup->table(out, "variable", "meaning");
    write_items(markup, VARIABLES, out);
}
