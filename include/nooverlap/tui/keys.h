// Keys go by name: "x", "Enter", "Ctrl-R", "F1". One table of actions gives the default bindings,
// the help screen, the configuration file and the manual.
#pragma once

#include "nooverlap/explore/explanation.h"

typedef struct Explorer Explorer;

typedef struct Action {
    const char *name;    // in the configuration; NULL in a row that only heads a group
    const char *keys;    // the defaults, with spaces between
    const char *summary; // or the group's title
    const char *command; // what it runs, or what `run` is given
    void (*run)(Explorer *explorer, const char *argument); // NULL to run the command
} Action;

extern const Action ACTIONS[];
extern const int ACTION_COUNT;

// The keys of each action. Owns them.
typedef struct {
    StringList *keys;
} Bindings;

Bindings bindings_default(void);
void bindings_free(Bindings *bindings);

// The index of the action with this name, or -1.
int action_find(const char *name);
// The name of a key as someone wrote it, such as "ctrl-r", or NULL. The caller frees it.
char *key_canonical(const char *written);
// Gives a key to an action, and takes it from any other.
void bindings_add(Bindings *bindings, int action, const char *key);
// The action of a key, or NULL. A key of AZERTY's top row that has none stands for its digit.
const Action *bindings_action(const Bindings *bindings, const char *key);
// The first key of an action, as the key bar shows it; "" when it has none.
const char *bindings_key(const Bindings *bindings, const char *action);
// Adds that key for a sentence, or else the command that does the same, such as ":step". False
// when there is no such action. `bindings` is a Bindings, as a LessonReader passes it.
bool bindings_add_key(const void *bindings, const char *action, Text *out);

typedef enum { HELP_KEYS, HELP_TERMS, HELP_VIEWS, HELP_COMMANDS, HELP_PAGES } HelpPage;

// The help, with the bindings in force: all of it, one page, or the lines that hold some text.
Explanation help_explanation(const Bindings *bindings);
Explanation help_page(const Bindings *bindings, HelpPage page);
Explanation help_search(const Bindings *bindings, const char *text);
