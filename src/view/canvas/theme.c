#include "nooverlap/view/theme.h"

#include <string.h>
#include <strings.h>

#include "nooverlap/explore/catalogue.h"
#include "nooverlap/io/embedded.h"
#include "nooverlap/io/file.h"
#include "nooverlap/io/tree.h"

#define ROLE_NAME(constant, name, purpose) name,
static const char *const ROLE_NAMES[] = {ROLE_TABLE(ROLE_NAME) NULL};

static const char *const ATTRIBUTES[] = {"bold", "dim", "underline", "reverse"};
static const char *const COLOURS[] = {"black", "red",     "green", "yellow",
                                      "blue",  "magenta", "cyan",  "white"};

static Colour colour_named(const char *word) {
    int64_t number = 0;
    if (string_to_integer(word, 255, &number) && number >= 0)
        return (Colour)number;
    if (*word == '#' && strlen(word) == 7 && strspn(word + 1, "0123456789abcdefABCDEF") == 6)
        return COLOUR_RGB | (Colour)strtol(word + 1, NULL, 16);
    const bool bright = strncasecmp(word, "bright-", 7) == 0;
    for (int k = 0; k < COUNT_OF(COLOURS); k++)
        if (strcasecmp(bright ? word + 7 : word, COLOURS[k]) == 0)
            return bright ? k + 8 : k;
    return strcasecmp(word, "default") == 0 ? COLOUR_DEFAULT : COLOUR_UNSET;
}

static bool read_style_word(const char *word, Style *style, Colour **next) {
    for (int k = 0; k < COUNT_OF(ATTRIBUTES); k++) {
        if (strcasecmp(word, ATTRIBUTES[k]) == 0) {
            style->attributes |= 1U << k;
            return true;
        }
    }
    if (strcasecmp(word, "on") == 0) {
        *next = &style->bg;
        return true;
    }
    if (**next != COLOUR_UNSET)
        return false;
    **next = colour_named(word);
    return **next != COLOUR_UNSET;
}

// A style reads "bold white on #005f87": attributes, a colour, and a background after "on".
static bool read_style(const Node *node, Style *style, Error *error) {
    if (node->kind != NODE_SCALAR)
        return error_at(
            error, node->line,
            "expected a style such as \"bold white on #005f87\"; one with a # needs quotes");
    *style = (Style){COLOUR_UNSET, COLOUR_UNSET, 0};
    Colour *next = &style->fg;
    char *words = string_copy(node->text), *rest = NULL;
    const char *word = strtok_r(words, " ", &rest);
    while (word && read_style_word(word, style, &next))
        word = strtok_r(NULL, " ", &rest);
    const bool unfinished = next == &style->bg && style->bg == COLOUR_UNSET;
    const bool read = !word && !unfinished;
    if (word)
        error_at(error, node->line,
                 "'%s' does not fit in a style: expected bold, dim, underline, reverse, a colour "
                 "(a name, 0 to 255 or #rrggbb), and a background after 'on'",
                 word);
    else if (unfinished)
        error_at(error, node->line, "'on' needs a colour after it; a style with a # needs quotes");
    free(words);
    return read;
}

static bool parse(const char *text, bool bundled, Theme *theme, Error *error);

// A user's theme says only what differs from a bundled one.
static bool read_base(const Node *root, Theme *theme, Error *error) {
    const Node *base = node_get(root, "base");
    const EmbeddedFile *file = embedded_find("themes", base ? base->text : "terminal", "yaml");
    if (!file)
        return error_at(error, base->line, "the base '%s' is not a bundled theme", base->text);
    return parse(file->bytes, true, theme, error);
}

static bool read_theme(const Node *root, bool bundled, Theme *theme, Error *error) {
    static const char *const KEYS[] = {"version", "description", "base", "styles", NULL};
    if (!node_expect(root, NODE_MAP, "a theme", error) || !node_check_keys(root, KEYS, error))
        return false;
    const Node *version = node_get(root, "version"), *styles = node_get(root, "styles");
    if (version && !string_equal(version->text, "1"))
        return error_at(error, version->line, "this program reads themes of version 1, not %s",
                        version->text);
    if ((!bundled || node_get(root, "base")) && !read_base(root, theme, error))
        return false;
    if (!styles)
        return true;
    if (!node_expect(styles, NODE_MAP, "styles", error) ||
        !node_check_keys(styles, ROLE_NAMES, error))
        return false;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        const Node *style = node_get(styles, ROLE_NAMES[role]);
        if (style && !read_style(style, &theme->styles[role], error))
            return false;
    }
    // A theme written before this role existed knows such starts as kept in vain.
    if (!bundled && !node_get(styles, ROLE_NAMES[ROLE_LOCAL]) &&
        node_get(styles, ROLE_NAMES[ROLE_MISSED]))
        theme->styles[ROLE_LOCAL] = theme->styles[ROLE_MISSED];
    return true;
}

static bool parse(const char *text, bool bundled, Theme *theme, Error *error) {
    for (Role role = 0; role < ROLE_COUNT; role++)
        theme->styles[role] = (Style){COLOUR_UNSET, COLOUR_UNSET, 0};
    Tree *tree = tree_parse(text, error);
    const bool read = tree && read_theme(tree_root(tree), bundled, theme, error);
    if (tree)
        tree_free(tree);
    return read;
}

static bool refuse_name(const char *name, Error *error) {
    StringList names = embedded_names("themes");
    Text list = {0};
    for (int k = 0; k < names.count; k++)
        text_addf(&list, "%s, ", names.items[k]);
    error_at(error, 0, "there is no theme '%s': expected auto, %sor a file", name,
             text_string(&list));
    text_free(&list);
    string_list_free(&names);
    return false;
}

char *config_path(const char *file) {
    const char *folder = getenv("XDG_CONFIG_HOME"), *home = getenv("HOME");
    if (folder && *folder)
        return string_format("%s/nooverlap/%s", folder, file);
    return string_format("%s/.config/nooverlap/%s", home ? home : "", file);
}

bool theme_load(const char *name, Theme *theme, Error *error) {
    char *relative = string_format("themes/%s.yaml", name);
    char *path = strpbrk(name, "/.") ? string_copy(name) : config_path(relative);
    const EmbeddedFile *bundled = embedded_find("themes", name, "yaml");
    Theme loaded;
    Text text = {0};
    Error own = {0};
    bool read = false;
    if (strpbrk(name, "/.") || file_exists(path))
        read = file_read_text(path, &text, &own) && parse(text_string(&text), false, &loaded, &own);
    else
        read = bundled ? parse(bundled->bytes, true, &loaded, &own) : refuse_name(name, &own);
    if (read)
        *theme = loaded;
    else
        *error = own;
    text_free(&text);
    free(path);
    free(relative);
    return read;
}

const char *theme_default_name(int colours) {
    if (colours < 8)
        return "mono";
    if (colours < 256)
        return "terminal";
    // Some terminals give their foreground and background as "0;15".
    const char *pair = getenv("COLORFGBG");
    return pair && (string_ends_with(pair, ";15") || string_ends_with(pair, ";7")) ? "light"
                                                                                   : "dark";
}

static Style lay_over(Style under, Style over) {
    return (Style){over.fg == COLOUR_UNSET ? under.fg : over.fg,
                   over.bg == COLOUR_UNSET ? under.bg : over.bg,
                   (under.attributes | over.attributes) ^
                       (under.attributes & over.attributes & STYLE_REVERSE)};
}

Style theme_style(const Theme *theme, Role role, Role overlay) {
    Style style = lay_over((Style){COLOUR_DEFAULT, COLOUR_DEFAULT, 0}, theme->styles[ROLE_TEXT]);
    if (role != ROLE_TEXT)
        style = lay_over(style, theme->styles[role]);
    return overlay == ROLE_TEXT ? style : lay_over(style, theme->styles[overlay]);
}
