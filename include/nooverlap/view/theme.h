// What each role looks like. Themes are YAML files: bundled, or the user's own.
#pragma once

#include "nooverlap/model/error.h"
#include "nooverlap/view/canvas.h"

// The terminal's own, one of its palette (0 to 255), or COLOUR_RGB | 0xRRGGBB.
typedef int32_t Colour;
enum { COLOUR_UNSET = -2, COLOUR_DEFAULT = -1, COLOUR_RGB = 1 << 24 };

typedef enum { STYLE_BOLD = 1, STYLE_DIM = 2, STYLE_UNDERLINE = 4, STYLE_REVERSE = 8 } Attribute;

typedef struct {
    Colour fg, bg;
    unsigned attributes;
} Style;

// A plain value.
typedef struct {
    Style styles[ROLE_COUNT];
} Theme;

// Loads a theme of the user's configuration folder or a bundled one by name, or a file by path.
bool theme_load(const char *name, Theme *theme, Error *error);
// The bundled theme for a terminal with this many colours, when the user has chosen none.
const char *theme_default_name(int colours);

// With nothing left unset.
Style theme_style(const Theme *theme, Role role, Role overlay);

// 0xRRGGBB, as xterm shows it. `colour` is not the default.
uint32_t colour_rgb(Colour colour);
// The nearest among the first `count` of the palette: 8, 16 or 256.
Colour colour_reduce(Colour colour, int count);

// A file in $XDG_CONFIG_HOME/nooverlap. The caller frees it.
char *config_path(const char *file);
