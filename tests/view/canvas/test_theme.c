// Whether the bundled themes can be read: contrast as WCAG 2 defines it, and marks with no colour.
#include <math.h>

#include "nooverlap/view/panes.h"
#include "nooverlap/view/theme.h"
#include "support/check.h"
#include "support/program.h"

#define ROLE_NAME(constant, name, purpose) name,
static const char *const NAMES[] = {ROLE_TABLE(ROLE_NAME)};
static const char *const THEMES[] = {"dark", "light", "colour-blind"};

static Theme load(const char *name) {
    Theme theme;
    Error error = {0};
    assert_true(theme_load(name, &theme, &error));
    return theme;
}

// As a terminal of 256 colours shows it.
static double luminance(Colour colour) {
    static const double WEIGHTS[] = {0.0722, 0.7152, 0.2126};
    const uint32_t rgb = colour_rgb(colour_reduce(colour, 256));
    double sum = 0;
    for (int k = 0; k < 3; k++) {
        const double part = (rgb >> 8 * k & 0xFF) / 255.0;
        sum += WEIGHTS[k] * (part <= 0.04045 ? part / 12.92 : pow((part + 0.055) / 1.055, 2.4));
    }
    return sum;
}

static double contrast(Colour a, Colour b) {
    return (fmax(luminance(a), luminance(b)) + 0.05) / (fmin(luminance(a), luminance(b)) + 0.05);
}

static void assert_readable(const char *name, const Theme *theme, Role role, Role overlay) {
    const Style style = theme_style(theme, role, overlay);
    if (contrast(style.fg, style.bg) < 4.5)
        fail_msg("%s: %s under %s has a contrast of %.2f", name, NAMES[role], NAMES[overlay],
                 contrast(style.fg, style.bg));
}

TEST(contrast_is_computed_as_the_standard_does) {
    assert_float_equal(contrast(COLOUR_RGB, COLOUR_RGB | 0xFFFFFF), 21, 1e-6);
    assert_float_equal(contrast(COLOUR_RGB | 0x767676, COLOUR_RGB | 0xFFFFFF), 4.54, 0.005);
}

TEST(every_role_can_be_read) {
    for (int k = 0; k < COUNT_OF(THEMES); k++) {
        const Theme theme = load(THEMES[k]);
        for (Role role = 0; role < ROLE_COUNT; role++)
            assert_readable(THEMES[k], &theme, role, ROLE_TEXT);
    }
}

TEST(every_cell_can_be_read_under_the_cursor_and_the_other_overlays) {
    static const Role OVERLAYS[] = {ROLE_CURSOR, ROLE_CHANGED, ROLE_MARKED,
                                    ROLE_GAINED, ROLE_LOST,    ROLE_UNDECIDED};
    for (int k = 0; k < COUNT_OF(THEMES); k++) {
        const Theme theme = load(THEMES[k]);
        for (Role role = ROLE_OUTSIDE; role <= ROLE_FAILED; role++) {
            for (int over = 0; over < COUNT_OF(OVERLAYS); over++)
                assert_readable(THEMES[k], &theme, role, OVERLAYS[over]);
            if (contrast(theme_style(&theme, role, ROLE_TEXT).bg,
                         theme_style(&theme, role, ROLE_CURSOR).bg) < 1.5)
                fail_msg("%s: the cursor does not show on %s", THEMES[k], NAMES[role]);
        }
    }
}

TEST(what_is_gone_recedes_and_what_is_left_stands_out) {
    for (int k = 0; k < COUNT_OF(THEMES); k++) {
        const Theme theme = load(THEMES[k]);
        const Colour paper = theme_style(&theme, ROLE_TEXT, ROLE_TEXT).bg;
        assert_int_equal(theme_style(&theme, ROLE_PRUNED, ROLE_TEXT).bg, paper);
        assert_int_equal(theme_style(&theme, ROLE_BY_RULE, ROLE_TEXT).bg, paper);
        const double left = contrast(theme_style(&theme, ROLE_SUPPORTED, ROLE_TEXT).bg, paper);
        assert_true(left > 1.5);
        assert_true(contrast(theme_style(&theme, ROLE_HOLE, ROLE_TEXT).bg, paper) > left);
    }
}

// Supported and used never share a screen, and possible and unchecked both say "not known yet".
static CellState family(CellState state) {
    return state == CELL_USED ? CELL_SUPPORTED : state == CELL_UNCHECKED ? CELL_POSSIBLE : state;
}

TEST(each_state_has_a_mark_of_its_own_even_in_ascii) {
    static const char *const LEVELS[] = {"▁", "▂", "▄", "●"};
    for (int ascii = 0; ascii < 2; ascii++) {
        const Canvas canvas = {.ascii = ascii};
        for (CellState a = 0; a < CELL_LOOKS; a++) {
            const uint32_t mark = canvas_codepoint(&canvas, cell_mark(a));
            for (CellState b = 0; b < a; b++)
                assert_true(family(a) == family(b) ||
                            mark != canvas_codepoint(&canvas, cell_mark(b)));
            for (int k = 0; k < COUNT_OF(LEVELS); k++)
                assert_int_not_equal(mark, canvas_codepoint(&canvas, LEVELS[k]));
        }
    }
}

TEST(an_older_theme_lends_its_colours_to_the_newer_roles) {
    scratch_write("old.yaml", "version: 1\nbase: dark\nstyles:\n  text: black on white\n"
                              "  missed: black on yellow\n");
    char *path = string_format("%s/old.yaml", scratch_folder());
    const Theme theme = load(path);
    assert_int_equal(theme.styles[ROLE_LOCAL].fg, 0);
    assert_int_equal(theme.styles[ROLE_LOCAL].bg, 3);
    free(path);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contrast_is_computed_as_the_standard_does),
        cmocka_unit_test(every_role_can_be_read),
        cmocka_unit_test(every_cell_can_be_read_under_the_cursor_and_the_other_overlays),
        cmocka_unit_test(what_is_gone_recedes_and_what_is_left_stands_out),
        cmocka_unit_test(each_state_has_a_mark_of_its_own_even_in_ascii),
        cmocka_unit_test(an_older_theme_lends_its_colours_to_the_newer_roles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
