#include "nooverlap/tui/config.h"

#include <ctype.h>
#include <langinfo.h>
#include <math.h>
#include <string.h>

#include "nooverlap/explore/command.h"
#include "nooverlap/io/embedded.h"
#include "nooverlap/io/file.h"
#include "nooverlap/io/tree.h"
#include "nooverlap/view/theme.h"

Config config_default(void) {
    return (Config){.theme = string_copy("auto"), .mouse = true, .bindings = bindings_default()};
}

void config_free(Config *config) {
    free(config->path);
    free(config->theme);
    script_free(&config->settings);
    bindings_free(&config->bindings);
}

bool parse_seconds(const char *word, double *seconds) {
    char *end = NULL;
    *seconds = strtod(word, &end);
    return end > word && !*end && isfinite(*seconds) && *seconds > 0;
}

bool config_is_ascii(const Config *config) {
    return config->glyphs == GLYPHS_ASCII || !string_equal(nl_langinfo(CODESET), "UTF-8");
}

// Uses the node's line for an error that has none.
static bool at_node(const Node *node, const Error *cause, Error *error) {
    if (*cause->file && cause->line)
        *error = *cause;
    else if (*cause->file)
        error_at(error, node->line, "%s: %s", cause->file, cause->cause);
    else
        error_at(error, node->line, "%s", cause->cause);
    return false;
}

// "Dark" is the bundled theme, as "Exact" is a filter.
static void fold_theme_name(char *name) {
    char *lower = string_copy(name);
    for (char *at = lower; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    if (string_equal(lower, "auto") || embedded_find("themes", lower, "yaml"))
        memcpy(name, lower, strlen(lower) + 1);
    free(lower);
}

static bool read_theme(Config *config, const char *key, const Node *node, Error *error) {
    Theme theme;
    Error cause = {0};
    if (!node_expect(node, NODE_SCALAR, key, error))
        return false;
    // A path is taken from the configuration's own folder.
    const char *slash = strrchr(config->path, '/');
    const bool relative = slash && *node->text != '/' && strpbrk(node->text, "/.");
    free(config->theme);
    config->theme = string_format("%.*s%s", relative ? (int)(slash + 1 - config->path) : 0,
                                  config->path, node->text);
    fold_theme_name(config->theme);
    return string_equal(config->theme, "auto") || theme_load(config->theme, &theme, &cause) ||
           at_node(node, &cause, error);
}

// A setting is the command of the same name, tried here so that a mistake has its line.
static bool read_setting(Config *config, const char *key, const Node *node, Error *error) {
    Text command = {0};
    text_addf(&command, "%s %s", key,
              node->kind == NODE_LIST && !node->count ? "none" : node->text);
    for (int k = 0; node->kind == NODE_LIST && k < node->count; k++)
        text_addf(&command, " %s", node->items[k]->text);
    Instance *nothing = instance_new("");
    instance_add_default_resource(nothing);
    Workspace *trial = workspace_new(nothing);
    Error cause = {0};
    const bool sound = strchr(text_string(&command), ';')
                           ? error_at(&cause, 0, "a ';' has no place in %s", key)
                           : command_run(trial, text_string(&command), FROM_FILE, &cause);
    script_add(&config->settings, text_string(&command), node->line);
    workspace_free(trial);
    text_free(&command);
    return sound || at_node(node, &cause, error);
}

static bool read_glyphs(Config *config, const char *key, const Node *node, Error *error) {
    static const char *const CHOICES[] = {"auto", "ascii", NULL};
    (void)key;
    const int choice = parse_choice(node->text, CHOICES, "a choice of glyphs", error);
    config->glyphs = choice == 1 ? GLYPHS_ASCII : GLYPHS_AUTO;
    error->line = node->line;
    return choice >= 0;
}

static bool read_mouse(Config *config, const char *key, const Node *node, Error *error) {
    return node_to_bool(node, key, &config->mouse, error);
}

static bool read_time_limit(Config *config, const char *key, const Node *node, Error *error) {
    return string_equal(node->text, "none") || parse_seconds(node->text, &config->time_limit) ||
           error_at(error, node->line, "%s must be seconds above 0, or none, not '%s'", key,
                    node->text);
}

static bool read_version(Config *config, const char *key, const Node *node, Error *error) {
    (void)config;
    Time version = 0;
    return node_to_time(node, key, &version, error) &&
           (version == 1 ||
            error_at(error, node->line, "this program reads a configuration of version 1, not %s",
                     node->text));
}

// `taken` has the keys that the file has bound so far.
static bool read_key(Config *config, int action, const Node *node, StringList *taken,
                     Error *error) {
    char *key = node->kind == NODE_SCALAR ? key_canonical(node->text) : NULL;
    if (!key)
        return error_at(error, node->line,
                        "'%s' is not a key that can be bound: expected a character in quotes, or a "
                        "name such as Enter, F2 or Ctrl-R",
                        node->text);
    VEC_PUSH(*taken, key);
    for (int k = 0; k < taken->count - 1; k++)
        if (string_equal(taken->items[k], key))
            return error_at(error, node->line, "the key '%s' is already bound to %s", key,
                            bindings_action(&config->bindings, key)->name);
    bindings_add(&config->bindings, action, key);
    return true;
}

static bool read_keys(Config *config, const char *key, const Node *node, Error *error) {
    VEC(const char *) names = {0};
    for (int action = 0; action < ACTION_COUNT; action++)
        if (ACTIONS[action].name)
            VEC_PUSH(names, ACTIONS[action].name);
    VEC_PUSH(names, NULL);
    bool read =
        node_expect(node, NODE_MAP, key, error) && node_check_keys(node, names.items, error);
    StringList taken = {0};
    for (int action = 0; read && action < ACTION_COUNT; action++) {
        const Node *keys = ACTIONS[action].name ? node_get(node, ACTIONS[action].name) : NULL;
        if (!keys)
            continue;
        string_list_free(&config->bindings.keys[action]);
        for (int k = 0; read && k < (keys->kind == NODE_LIST ? keys->count : 1); k++)
            read = read_key(config, action, keys->kind == NODE_LIST ? keys->items[k] : keys, &taken,
                            error);
    }
    string_list_free(&taken);
    VEC_FREE(names);
    return read;
}

static const struct {
    const char *key, *initial, *comment;
    bool (*read)(Config *config, const char *key, const Node *node, Error *error);
} ENTRIES[] = {
    {"version", "1", "The version of this file's format.", read_version},
    {"theme", "auto",
     "auto, dark, light, terminal, colour-blind, mono, or one of your own in themes/.", read_theme},
    {"cuts", "[11, 12]",
     "none, all, or some of 11 to 15. An instance's start: and flags come later.", read_setting},
    {"rules", "all", "none, all, or some of:\n#" RULE_NAMES, read_setting},
    {"filter", "lp", "One of:" FILTER_NAMES, read_setting},
    {"passes", "1", "A number, or all.", read_setting},
    {"glyphs", "auto", "auto draws in Unicode where the locale is UTF-8; ascii never does.",
     read_glyphs},
    {"mouse", "true", "false leaves the mouse to the terminal, for selecting text.", read_mouse},
    {"time-limit", "none", "Seconds for a command, or for each solve in the explorer.",
     read_time_limit},
    {"keys", NULL, "An action takes a key or a list of keys, and takes them from any other action.",
     read_keys},
};

static bool read_config(Config *config, const Node *root, Error *error) {
    const char *known[COUNT_OF(ENTRIES) + 1] = {0};
    for (int k = 0; k < COUNT_OF(ENTRIES); k++)
        known[k] = ENTRIES[k].key;
    if (root->kind == NODE_NULL)
        return true;
    if (!node_expect(root, NODE_MAP, "the configuration", error) ||
        !node_check_keys(root, known, error))
        return false;
    for (int k = 0; k < COUNT_OF(ENTRIES); k++) {
        const Node *node = node_get(root, ENTRIES[k].key);
        if (node && node->kind != NODE_NULL &&
            !ENTRIES[k].read(config, ENTRIES[k].key, node, error))
            return false;
    }
    return true;
}

bool config_load(Config *config, const char *path, Error *error) {
    config->path = path ? string_copy(path) : config_path("config.yaml");
    if (!path && !file_exists(config->path))
        return true;
    Text text = {0};
    Tree *tree =
        file_read_text(config->path, &text, error) ? tree_parse(text_string(&text), error) : NULL;
    const bool read = tree && read_config(config, tree_root(tree), error);
    if (tree)
        tree_free(tree);
    text_free(&text);
    return read;
}

void config_write_defaults(Text *out) {
    text_add(out, "# The defaults of nooverlap. Keep a copy as ~/.config/nooverlap/config.yaml, "
                  "and change it.\n");
    for (int k = 0; k < COUNT_OF(ENTRIES); k++)
        text_addf(out, "\n# %s\n%s:%s%s\n", ENTRIES[k].comment, ENTRIES[k].key,
                  ENTRIES[k].initial ? " " : "", ENTRIES[k].initial ? ENTRIES[k].initial : "");
    Bindings bindings = bindings_default();
    for (int action = 0; action < ACTION_COUNT; action++) {
        Text line = {0};
        text_addf(&line, "%s: [", ACTIONS[action].name ? ACTIONS[action].name : "");
        for (int k = 0; k < bindings.keys[action].count; k++)
            text_addf(&line, "%s\"%s\"", k ? ", " : "", bindings.keys[action].items[k]);
        text_add(&line, "]");
        if (ACTIONS[action].name)
            text_addf(out, "  %-33s # %s\n", text_string(&line), ACTIONS[action].summary);
        else
            text_addf(out, "%s  # %s\n", action ? "\n" : "", ACTIONS[action].summary);
        text_free(&line);
    }
    bindings_free(&bindings);
}

// A lesson's figures are those of the program's defaults, so the user's do not apply to it.
bool config_start(const Config *config, Workspace *workspace, Error *error) {
    return (workspace->instance->lesson.count ||
            command_run_script(workspace, &config->settings, error)) &&
           workspace_start(workspace, error);
}
