#include "support/screen_theme.h"

#include "support/check.h"

int background_in(const char *theme, Role role) {
    Theme loaded;
    Error error = {0};
    assert_true(theme_load(theme, &loaded, &error));
    const Colour colour = theme_style(&loaded, role, ROLE_TEXT).bg;
    assert_true(colour >= 0);
    return (int)colour_rgb(colour);
}

int background_of(Role role) {
    return background_in("dark", role);
}
