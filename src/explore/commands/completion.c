// What Tab offers at the prompt, read off each command's own synopsis.
#include <ctype.h>
#include <string.h>

#include "nooverlap/explore/catalogue.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/verbs.h"
#include "nooverlap/io/bundled.h"
#include "nooverlap/io/file.h"

typedef struct {
    const char *typed;
    int place; // of that word: 1 for the first argument
    StringList found;
} Completions;

static void offer(Completions *completions, const char *word) {
    Text spelt = {0};
    spell_word(word, &spelt);
    if (string_starts_with(word, completions->typed) ||
        string_starts_with(text_string(&spelt), completions->typed))
        VEC_PUSH(completions->found, text_take(&spelt));
    text_free(&spelt);
}

// The lower-case words of a synopsis stand for themselves.
static void offer_keywords(Completions *completions, const char *synopsis) {
    while (*synopsis) {
        const size_t length = strcspn(synopsis, " |[]");
        if (islower((unsigned char)*synopsis)) {
            char *keyword = string_format("%.*s", (int)length, synopsis);
            offer(completions, keyword);
            free(keyword);
        }
        synopsis += length ? length : 1;
    }
}

// A name that could not be typed is left out.
static void offer_files(Completions *completions) {
    StringList paths = file_paths_from(completions->typed);
    for (int k = 0; k < paths.count; k++)
        if (string_is_printable(paths.items[k]))
            offer(completions, paths.items[k]);
    string_list_free(&paths);
}

static void offer_panes(Completions *completions) {
    static const char *const GRIDS[] = {"gantt", "x", "y"};
    for (int k = 0; k < COUNT_OF(GRIDS); k++)
        offer(completions, GRIDS[k]);
    for (Panel panel = PANEL_NONE + 1; PANEL_NAMES[panel]; panel++)
        if (!panel_has(panel, PANEL_IS_HELP))
            offer(completions, PANEL_NAMES[panel]);
}

static void offer_arguments(Completions *completions, const Command *command,
                            const Instance *instance) {
    const char *synopsis = command->arguments;
    const bool takes_file = strstr(synopsis, "FILE") || command->run == verb_open;
    if (!takes_file || completions->place > 1)
        offer_keywords(completions, synopsis);
    if (command->run == verb_export && completions->place == 2)
        offer_panes(completions);
    for (int i = 0; strstr(synopsis, "TASK") && i < instance->tasks.count; i++)
        offer(completions, instance->tasks.items[i].name);
    for (int r = 0; command->run == verb_resource && r < instance->resources.count; r++)
        offer(completions, instance->resources.items[r].name);
    for (int k = 0; string_starts_with(command->name, "rule") && k < SWITCHED_RULE_COUNT; k++)
        offer(completions, rule_info(SWITCHED_RULES[k])->name);
    for (Filter filter = 0; command->run == verb_filter && filter < FILTER_KINDS; filter++)
        offer(completions, filter_name(filter));
    for (int k = 0; command->run == verb_view && PANEL_NAMES[k]; k++)
        offer(completions, PANEL_NAMES[k]);
    StringList names = command->run == verb_open    ? bundled_names()
                       : command->run == verb_theme ? embedded_names("themes")
                       : command->run == verb_cut   ? embedded_names("instances/cuts")
                                                    : (StringList){0};
    for (int k = 0; k < names.count; k++)
        offer(completions, names.items[k]);
    string_list_free(&names);
    if (takes_file && completions->place == 1)
        offer_files(completions);
}

// How many words have ended.
static int count_ended(const char *line) {
    int count = 0;
    for (const char *at = line; *at; at++)
        count += *at != ' ' && at[1] == ' ';
    return count;
}

StringList command_completions(const Workspace *workspace, const char *line) {
    const char *last = strrchr(line, ';');
    line = last ? last + 1 : line;
    line += strspn(line, " ");
    const char *space = strrchr(line, ' ');
    const size_t name_length = strcspn(line, " !");
    Completions completions = {.typed = space ? space + 1 : line, .place = count_ended(line)};
    for (const Command *command = COMMANDS; command->name; command++) {
        if (!space)
            offer(&completions, command->name);
        else if (strlen(command->name) == name_length && string_starts_with(line, command->name))
            offer_arguments(&completions, command, workspace->instance);
    }
    return completions.found;
}
