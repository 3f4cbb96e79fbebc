// The one small language of keys, the prompt, --do, `start:`, lessons and saved work.
#pragma once

#include "nooverlap/explore/workspace.h"

// A file is not trusted to touch other files.
typedef enum { FROM_USER, FROM_FILE } Origin;

// Runs commands separated by ';', up to the first error. Neighbours that change the state are one
// step of undo, and an error among them leaves the state as it was.
bool command_run(Workspace *workspace, const char *commands, Origin origin, Error *error);
// The same for a script of the instance's file. An error has the file and the line.
bool command_run_script(Workspace *workspace, const Script *script, Error *error);
// Runs the instance's `start:`, and checks the commands of its lesson.
bool workspace_start(Workspace *workspace, Error *error);

// Splits the command at *cursor into words, and steps past its ';'. False on an open quote.
bool command_split(const char **cursor, StringList *words, Error *error);
// The words that could finish the last word of `line`. The caller frees them.
StringList command_completions(const Workspace *workspace, const char *line);

// What a command's function is given.
typedef struct {
    Workspace *workspace;
    State *state; // a draft, which becomes current if the command succeeds
    char **words; // the arguments
    int count;
    bool forced; // the name ended in '!'
    Origin origin;
    Error *error;
} Call;

typedef enum {
    EDITS_STATE,   // works on the draft
    USES_STATE,    // needs the commands before it to have taken effect
    NEEDS_THE_USER // the same, and a file may not say it
} CommandKind;

typedef struct {
    const char *name, *arguments, *summary;
    int fewest, most; // arguments
    CommandKind kind;
    bool (*run)(Call *call);
} Command;

// Ends with an entry whose name is NULL.
extern const Command COMMANDS[];

// What a word names, or -1. Its case matters only where two names differ in nothing else.
int find_task(const Instance *instance, const char *word);
int find_resource(const Instance *instance, const char *word);
// Arguments of commands. Each sets `error` and gives false or -1 when the word is not one.
int parse_task(const Instance *instance, const char *word, Error *error);
bool parse_time(const char *word, Time *value, Error *error);
// The index of `word` among `choices`, which ends in NULL. `what` names them in the message.
int parse_choice(const char *word, const char *const *choices, const char *what, Error *error);
