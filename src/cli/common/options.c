#include "cli/common/options.h"
#include "nooverlap/explore/state.h"

#include <ctype.h>
#include <string.h>

const Option OPTIONS[OPTION_COUNT] = {
    [OPTION_CUTS] = {"cuts", 0, "LIST", "none, all, or some of 11 to 15 (default 11,12)",
                     "none all 11 11,12 11,12,13"},
    [OPTION_CUT_FILE] = {"cut-file", 0, "FILE", "add a cut in MathProg, or a bundled one by name",
                         "cut13 no-idle sousa-wolsey"},
    [OPTION_RULES] = {"rules", 0, "LIST", "none, all (Vilím's five), or some rules by name",
                      "none all" RULE_NAMES},
    [OPTION_FILTER] = {"filter", 0, "FILTER", "the filter, one of:" FILTER_NAMES, &FILTER_NAMES[1]},
    [OPTION_PASSES] = {"passes", 0, "N", "passes of the filter: a number (default 1), or all",
                       "1 all"},
    [OPTION_METHOD] = {"method", 0, "METHOD", "fast (default), or literal: M1 written out",
                       "fast literal"},
    [OPTION_HORIZON] = {"horizon", 0, "TIME", "cap every lct; opt is the least makespan", "opt"},
    [OPTION_FIX] = {"fix", 0, "TASK=START", "fix a start; may be repeated", NULL},
    [OPTION_FORBID] = {"forbid", 0, "TASK=START",
                       "forbid a start, or a range as in A=5..9; may be repeated", NULL},
    [OPTION_RESOURCE] = {"resource", 0, "NAME", "the resource to show (default the first)", NULL},
    [OPTION_DO] = {"do", 0, "COMMANDS", "run commands, separated by ';'", NULL},
    [OPTION_FORMAT] = {"format", 0, "FORMAT", "the input's layout, where it is not detected",
                       "yaml orlib taillard dzn json fjs csv openshop flowshop rpq python"},
    [OPTION_NAME] = {"name", 0, "NAME", "one instance of a file of many, by name or position",
                     NULL},
    [OPTION_COLUMN] =
        {"column", 0, "HEADING=ROLE",
         "read a column or a key as name, id, est, lst, lct, window, p, delivery, job, operation, "
         "machine, predecessors, successors or ignore; may be repeated",
         NULL},
    [OPTION_TIME_LIMIT] = {"time-limit", 0, "SECONDS", "leave undecided what takes longer", NULL},
    [OPTION_JSON] = {"json", 0, NULL, "write JSON", NULL},
    [OPTION_CSV] = {"csv", 0, NULL, "write CSV, where the result is a table", NULL},
    [OPTION_INTEGER] = {"integer", 0, NULL, "make x and y integer", NULL},
    [OPTION_ALL] = {"all", 0, NULL, "all 32 cut sets", NULL},
    [OPTION_OUTPUT] = {"output", 'o', "FILE", "the file to write", NULL},
    [OPTION_PANE] = {"pane", 0, "NAME",
                     "draw one pane or panel alone, such as gantt, x, y, machines, tree or search",
                     "gantt x y machines tree search"},
    [OPTION_SLIDE] = {"slide", 0, NULL, "lay the figure out for a slide, in larger type", NULL},
    [OPTION_FRAMES] =
        {"frames", 0, NULL,
         "write a numbered file for each frame of the steps, of a sweep or of the search", NULL},
    [OPTION_ANSWERS] = {"answers", 0, "FILE", "the answer key to write", NULL},
    [OPTION_EXERCISES] = {"count", 0, "N", "how many exercises (default 8)", NULL},
    [OPTION_NODES] = {"nodes", 0, "N", "the most nodes to search (default 1000000)", NULL},
    [OPTION_WEAK] = {"weak", 0, "COMMANDS", "the setting that keeps a start", NULL},
    [OPTION_STRONG] = {"strong", 0, "COMMANDS", "the setting that removes it", NULL},
    [OPTION_BOUNDS] = {"bounds", 0, NULL, "count only a bound that moves, and not a hole", NULL},
    [OPTION_SEED] = {"seed", 0, "N", "the seed of the random instances (default 1)", NULL},
    [OPTION_TRIES] = {"tries", 0, "N", "how many random instances to try", NULL},
    [OPTION_TASKS] =
        {"tasks", 0, "N",
         "the most tasks of a random instance, or a range as in 7..9; an exercise has exactly N",
         NULL},
    [OPTION_LONGEST] = {"longest", 0, "N", "the longest duration in a random instance", NULL},
    [OPTION_ANSWER_TIME] = {"answer-time", 0, "SECONDS",
                            "how long the program may take for one line (default 5)", NULL},
    [OPTION_THEME] = {"theme", 0, "THEME",
                      "auto, dark, light, terminal, colour-blind, mono or a file",
                      "auto dark light terminal colour-blind mono"},
    [OPTION_ASCII] = {"ascii", 0, NULL, "draw in ASCII", NULL},
    [OPTION_CONFIG] = {"config", 0, "FILE", "read this configuration file", NULL},
    [OPTION_CUT_MEMORY] = {"cut-memory", 0, "MB",
                           "the most memory that translating a cut file may take", NULL},
    [OPTION_HELP] = {"help", 'h', NULL, "show the help, for one command if one is named", NULL},
    [OPTION_VERSION] = {"version", 0, NULL, "show the version", NULL},
};

char *option_synopsis(OptionId id) {
    const Option *option = &OPTIONS[id];
    Text synopsis = {0};
    if (option->letter)
        text_addf(&synopsis, "-%c, ", option->letter);
    text_addf(&synopsis, "--%s", option->name);
    if (option->value)
        text_addf(&synopsis, " %s", option->value);
    return text_take(&synopsis);
}

// `word` is "--name", "--name=value", "-l" or "-lvalue". Sets *value when it holds one.
static int find_option(const char *word, const char **value, Error *error) {
    const bool is_long = word[1] == '-';
    const size_t length = is_long ? strcspn(word, "=") : 2;
    *value = word[length] ? word + length + is_long : NULL;
    char *name = string_format("%.*s", (int)length - 1 - is_long, word + 1 + is_long);
    Nearest nearest = {.word = is_long ? name : word + 1};
    int found = -1;
    for (int id = 0; id < OPTION_COUNT; id++) {
        nearest_offer(&nearest, OPTIONS[id].name);
        if (is_long ? string_equal(OPTIONS[id].name, name) : OPTIONS[id].letter == word[1])
            found = id;
    }
    if (found < 0 && nearest_is_close(&nearest))
        error_at(error, 0, "there is no option '%s'; did you mean '--%s'?", word, nearest.best);
    else if (found < 0)
        error_at(error, 0, "there is no option '%s'; see nooverlap --help", word);
    free(name);
    return found;
}

// getopt would take the negative start of `why e0 A -3` for an option.
static bool is_option(const char *word) {
    return word[0] == '-' && word[1] && !isdigit((unsigned char)word[1]);
}

bool arguments_parse(int argc, char **argv, Arguments *arguments, Error *error) {
    bool only_operands = false;
    for (int k = 1; k < argc; k++) {
        if (only_operands || !is_option(argv[k])) {
            VEC_PUSH(arguments->operands, argv[k]);
            continue;
        }
        only_operands = string_equal(argv[k], "--");
        if (only_operands)
            continue;
        const char *value = NULL;
        const int id = find_option(argv[k], &value, error);
        if (id < 0)
            return false;
        if (value && !OPTIONS[id].value)
            return error_at(error, 0, "--%s takes no value", OPTIONS[id].name);
        if (!value && OPTIONS[id].value && k + 1 == argc)
            return error_at(error, 0, "expected: --%s %s", OPTIONS[id].name, OPTIONS[id].value);
        if (!value)
            value = OPTIONS[id].value ? argv[++k] : "";
        VEC_PUSH(arguments->flags, (Flag){(OptionId)id, value});
    }
    return true;
}

void arguments_free(Arguments *arguments) {
    VEC_FREE(arguments->flags);
    VEC_FREE(arguments->operands);
}

const char *arguments_value(const Arguments *arguments, OptionId id) {
    const char *value = NULL;
    VEC_EACH (const Flag, flag, arguments->flags)
        if (flag->id == id)
            value = flag->value;
    return value;
}
