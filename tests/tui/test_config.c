// The configuration file, and themes.
#include "support/check.h"
#include "support/screen_grid.h"
#include "support/screen_theme.h"

static Term *open_configured(const char *config, const char *instance) {
    scratch_write("config.yaml", config);
    char *arguments = string_format("%s --config config.yaml", instance);
    Term *term = term_open(arguments);
    free(arguments);
    return term;
}

TEST(a_rebound_key_works_and_shows_in_the_key_bar_and_the_help) {
    Term *term =
        open_configured("keys:\n  fix: [ctrl-f, F2]\n  why: x\n  cut-11: '!'\n  left: L\n", "e0");
    assert_shows(term, "Ctrl-F fix");
    assert_shows(term, "x why");
    assert_hides(term, "x forbid");
    assert_hides(term, "1-5");
    term_press(term, "1 Right Enter");
    assert_figure(term, "zLP", "0");
    assert_mark(term, "A", 1, "×");
    term_press(term, "! F2");
    assert_figure(term, "zLP", "2");
    term_press(term, "Ctrl-F x");
    assert_figure(term, "zLP", "1");
    assert_shows(term, "why A at 1");
    assert_hides(term, "←");
    term_press(term, "?");
    assert_contains(term_row(term, term_find(term, "fix or release").y), "Ctrl-F F2");
    assert_hides(term, "forbid it");
    term_close(term);
}

TEST(flags_override_the_instance_which_overrides_the_configuration) {
    static const char CONFIG[] = "cuts: [11]\nrules: all\nfilter: exact\npasses: all\nglyphs: "
                                 "ascii\ntheme: Light\ntime-limit: 600\n";
    Term *term = open_configured(CONFIG, "vilim-table --filter lp --passes 1");
    assert_figure(term, "dr", "14"); // cut 11, no rule, one pass of the LP
    assert_mark(term, "E", 7, "o");
    assert_int_equal(grid_mark(term, "D", 4).bg, background_in("light", ROLE_TEXT));
    term_command(term, "open vilim-table");
    assert_shows(term, "filter exact");
    assert_shows(term, "passes all");
    term_close(term);
}

TEST(the_printed_defaults_load_back_and_change_nothing) {
    char *defaults = run_text("nooverlap config");
    Term *plain = term_open("holes"), *configured = open_configured(defaults, "holes");
    static const char *const KEYS[] = {"", "?", "PgDn", "PgDn", "PgDn"};
    for (int k = 0; k < COUNT_OF(KEYS); k++) {
        term_press(plain, KEYS[k]);
        term_press(configured, KEYS[k]);
        char *expected = term_picture(plain, 0, 24), *seen = term_picture(configured, 0, 24);
        assert_string_equal(seen, expected);
        free(expected);
        free(seen);
    }
    term_close(plain);
    term_close(configured);
    free(defaults);
}

TEST(the_users_folder_holds_the_configuration_and_themes) {
    free(run_text("mkdir -p \"$SCRATCH/.config/nooverlap/themes\""));
    scratch_write(".config/nooverlap/config.yaml", "theme: mine\n");
    scratch_write(".config/nooverlap/themes/mine.yaml",
                  "base: light\nstyles: {hole: bold on 21}\n");
    static const char *const ENVIRONMENTS[] = {"XDG_CONFIG_HOME=",
                                               "HOME=/nowhere XDG_CONFIG_HOME=\"$PWD/.config\""};
    for (int k = 0; k < COUNT_OF(ENVIRONMENTS); k++) {
        Term *term = term_open_with((TermOptions){.environment = ENVIRONMENTS[k]}, "vilim-table");
        assert_int_equal(grid_mark(term, "E", 9).bg, 0x0000FF);
        assert_true(grid_mark(term, "E", 9).bold);
        assert_int_equal(grid_mark(term, "E", 8).bg, background_in("light", ROLE_SUPPORTED));
        term_close(term);
    }
}

TEST(a_mistake_names_its_line) {
    static const char *const MISTAKES[][2] = {
        {"them: dark", "theme"},
        {"theme: mauve", "'mauve'"},
        {"theme: [dark]", "theme"},
        {"theme: gone.yaml", "gone.yaml: cannot read"},
        {"cuts: [11, 16]", "16"},
        {"cuts: 11; fix A 1", "';'"},
        {"cuts: {a: 11}", "cuts"},
        {"rules: [edge]x", ""},
        {"filter: simplex", "simplex"},
        {"passes: 0", "0"},
        {"glyphs: emoji", "emoji"},
        {"mouse: perhaps", "perhaps"},
        {"time-limit: -1", "above 0"},
        {"version: 2", "version 1"},
        {"keys: [x]", "keys"},
        {"keys: {fixx: f}", "fix"},
        {"keys: {fix: Hyper-X}", "Hyper-X"},
        {"keys: {fix: Ctrl-C}", "Ctrl-C"},
        {"keys: {fix: z, why: z}", "already bound to fix"},
    };
    for (int k = 0; k < COUNT_OF(MISTAKES); k++) {
        char *config = string_format("# mine\n\n%s\n", MISTAKES[k][0]);
        scratch_write("wrong.yaml", config);
        Run result = run("nooverlap e0 --config \"$SCRATCH/wrong.yaml\"");
        assert_contains(result.err, "wrong.yaml:3: ");
        assert_contains(result.err, MISTAKES[k][1]);
        assert_int_equal(result.status, 2);
        run_free(&result);
        free(config);
    }
    assert_refused("nooverlap e0 --config \"$SCRATCH/absent.yaml\"", "absent.yaml");
}

TEST(a_mistake_in_a_theme_names_its_line_and_keeps_the_colours) {
    scratch_write("garish.yaml", "base: dark\nstyles:\n  hole: bold chartreuse\n");
    scratch_write("uses.yaml", "theme: garish.yaml\n");
    assert_refused("nooverlap e0 --config \"$SCRATCH/uses.yaml\"", "garish.yaml:3: 'chartreuse'");
    Term *term = term_open("vilim-table");
    term_command(term, "theme garish.yaml");
    assert_shows(term, "garish.yaml:3: 'chartreuse'");
    assert_int_equal(grid_mark(term, "E", 9).bg, background_of(ROLE_HOLE));
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rebound_key_works_and_shows_in_the_key_bar_and_the_help),
        cmocka_unit_test(flags_override_the_instance_which_overrides_the_configuration),
        cmocka_unit_test(the_printed_defaults_load_back_and_change_nothing),
        cmocka_unit_test(the_users_folder_holds_the_configuration_and_themes),
        cmocka_unit_test(a_mistake_names_its_line),
        cmocka_unit_test(a_mistake_in_a_theme_names_its_line_and_keeps_the_colours),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
