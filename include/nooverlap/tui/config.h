// The user's configuration file.
#pragma once

#include "nooverlap/explore/workspace.h"
#include "nooverlap/tui/keys.h"

typedef enum { GLYPHS_AUTO, GLYPHS_ASCII } Glyphs;

// Owns everything in it.
typedef struct {
    char *path;
    char *theme;     // "auto" unless one is chosen
    Script settings; // the default cuts, rules, filter and passes, as commands
    Glyphs glyphs;
    bool mouse;
    double time_limit; // in seconds; 0 for none
    Bindings bindings;
} Config;

Config config_default(void);
void config_free(Config *config);
// Reads `path` over the defaults or, when that is NULL, the user's file if there is one.
bool config_load(Config *config, const char *path, Error *error);
// The defaults, as a commented file.
void config_write_defaults(Text *out);

// Sets a new workspace's defaults, then runs its instance's `start:`.
bool config_start(const Config *config, Workspace *workspace, Error *error);
// Whether to draw in ASCII: by choice, or because the locale is not UTF-8.
bool config_is_ascii(const Config *config);
// Reads a time limit. False unless it is a number of seconds above 0.
bool parse_seconds(const char *word, double *seconds);
