#include "nooverlap/explore/command.h"

#include <string.h>
#include <strings.h>

// Takes a final '!' off the name.
static const Command *find(char *name, bool *forced, Error *error) {
    *forced = string_ends_with(name, "!");
    if (*forced)
        name[strlen(name) - 1] = '\0';
    const char *meant = string_equal(name, "q") ? "quit" : string_equal(name, "w") ? "save" : name;
    Nearest nearest = {.word = name};
    for (const Command *command = COMMANDS; command->name; command++) {
        if (strcasecmp(command->name, meant) == 0)
            return command;
        nearest_offer(&nearest, command->name);
    }
    error_at(error, 0, "there is no command '%s'", name);
    error_suggest(error, &nearest);
    return NULL;
}

static bool run_words(Call call, const StringList *words) {
    const Command *command = find(words->items[0], &call.forced, call.error);
    if (!command)
        return false;
    call.words = words->items + 1;
    call.count = words->count - 1;
    if (command->kind == NEEDS_THE_USER && call.origin == FROM_FILE)
        return error_at(call.error, 0, "'%s' is refused inside a file: only you can give it",
                        command->name);
    if (call.count < command->fewest || call.count > command->most)
        return error_at(call.error, 0, "expected: %s%s%s", command->name,
                        *command->arguments ? " " : "", command->arguments);
    if (command->kind == EDITS_STATE)
        return command->run(&call);
    workspace_commit(call.workspace, state_copy(call.state));
    const bool done = command->run(&call);
    state_free(call.state);
    *call.state = state_copy(workspace_state(call.workspace));
    return done;
}

static bool run_on_draft(Call call, const char *commands) {
    bool done = true;
    while (done && *commands) {
        StringList words = {0};
        done = command_split(&commands, &words, call.error) &&
               (words.count == 0 || run_words(call, &words));
        string_list_free(&words);
    }
    return done;
}

static bool settle(Workspace *workspace, State draft, bool done) {
    if (done)
        workspace_commit(workspace, draft);
    else
        state_free(&draft);
    return done;
}

bool command_run(Workspace *workspace, const char *commands, Origin origin, Error *error) {
    State draft = state_copy(workspace_state(workspace));
    const Call call = {.workspace = workspace, .state = &draft, .origin = origin, .error = error};
    const bool done = run_on_draft(call, commands);
    return settle(workspace, draft, done);
}

// To YAML, [rules overload,detectable] is two entries.
static void blame_comma(const Script *script, int k, Error *error) {
    const ScriptLine *entry = &script->items[k];
    if (k == 0 || entry[-1].line != entry->line || strchr(entry->text, ' ') ||
        !string_starts_with(entry[-1].text, "rules "))
        return;
    error_at(error, error->line, "%s; inside [...], put a command that has a comma in quotes",
             error->cause);
}

bool command_run_script(Workspace *workspace, const Script *script, Error *error) {
    State draft = state_copy(workspace_state(workspace));
    const Call call = {
        .workspace = workspace, .state = &draft, .origin = FROM_FILE, .error = error};
    bool done = true;
    for (int k = 0; done && k < script->count; k++) {
        done = run_on_draft(call, script->items[k].text);
        if (!done) {
            error_set_file(error, workspace->instance->source);
            error->line = script->items[k].line;
            blame_comma(script, k, error);
        }
    }
    return settle(workspace, draft, done);
}
