// The command line's options. One table gives the parser, --help, the manual and the completions.
#pragma once

#include "nooverlap/model/error.h"

typedef enum {
    OPTION_CUTS,
    OPTION_CUT_FILE,
    OPTION_RULES,
    OPTION_FILTER,
    OPTION_PASSES,
    OPTION_METHOD,
    OPTION_HORIZON,
    OPTION_FIX,
    OPTION_FORBID,
    OPTION_RESOURCE,
    OPTION_DO,
    OPTION_FORMAT,
    OPTION_NAME,
    OPTION_COLUMN,
    OPTION_TIME_LIMIT,
    OPTION_JSON,
    OPTION_CSV,
    OPTION_INTEGER,
    OPTION_ALL,
    OPTION_OUTPUT,
    OPTION_PANE,
    OPTION_SLIDE,
    OPTION_FRAMES,
    OPTION_ANSWERS,
    OPTION_EXERCISES,
    OPTION_NODES,
    OPTION_WEAK,
    OPTION_STRONG,
    OPTION_BOUNDS,
    OPTION_SEED,
    OPTION_TRIES,
    OPTION_TASKS,
    OPTION_LONGEST,
    OPTION_ANSWER_TIME,
    OPTION_THEME,
    OPTION_ASCII,
    OPTION_CONFIG,
    OPTION_CUT_MEMORY,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
} OptionId;

#define OPTION_BIT(id) (UINT64_C(1) << (id))
// Those that set the state, which are the first; and those that choose how a file is read.
#define OPTIONS_OF_STATE (OPTION_BIT(OPTION_DO + 1) - 1)
#define OPTIONS_OF_INPUT \
    (OPTION_BIT(OPTION_FORMAT) | OPTION_BIT(OPTION_NAME) | OPTION_BIT(OPTION_COLUMN))
#define OPTIONS_EVERYWHERE (OPTION_BIT(OPTION_COUNT) - OPTION_BIT(OPTION_THEME))

typedef struct {
    const char *name;  // without its dashes; an option of the state is named as its command
    char letter;       // 0 for none
    const char *value; // what it takes; NULL for nothing
    const char *summary;
    const char *choices; // for completion, with spaces between; may be NULL
} Option;

extern const Option OPTIONS[OPTION_COUNT];

// "-o, --output FILE". The caller frees it.
char *option_synopsis(OptionId id);

typedef struct {
    OptionId id;
    const char *value; // borrowed from argv; "" when it takes none
} Flag;

// Owns its lists, in the order of the command line.
typedef struct {
    VEC(Flag) flags;
    VEC(const char *) operands;
} Arguments;

bool arguments_parse(int argc, char **argv, Arguments *arguments, Error *error);
void arguments_free(Arguments *arguments);
// The last value given, or NULL.
const char *arguments_value(const Arguments *arguments, OptionId id);
