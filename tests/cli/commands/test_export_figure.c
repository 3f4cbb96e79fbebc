// Exported figures, read back as a viewer would: by what is painted at a label's row and column.
#include <string.h>

#include "support/check.h"
#include "support/program.h"

// The light theme's.
enum {
    PAPER = 0xFFFFFF,
    SUPPORTED = 0x87D7AF,
    MISSED = 0xFFFFAF,
    PRUNED = 0xF1ECEC,
    HOLE = 0xD70087,
    BY_RULE = 0xECECF1,
    FIXED = 0x005F87,
    OVERLAP = 0xD70000,
    X_ONE = 0x005FAF
};
static const char GANTT[] = ">Gantt<", X_GRID[] = ">runs at t, in one", Y_GRID[] = ">starts at t<";

static double attribute(const char *element, const char *name) {
    const char *found = strstr(element, name);
    assert_non_null(found);
    return strtod(found + strlen(name), NULL);
}

// The first element with this text, in a pane or after it.
static const char *label_in(const char *svg, const char *pane, const char *text) {
    char *wanted = string_format(">%s</text>", text);
    const char *from = strstr(svg, pane);
    assert_non_null(from);
    const char *found = strstr(from, wanted);
    free(wanted);
    assert_non_null(found);
    while (*found != '<')
        found--;
    return found;
}

static long colour_at(const char *svg, double x, double y) {
    long colour = PAPER;
    for (const char *rect = svg; (rect = strstr(rect + 1, "<rect x"));) {
        const double left = attribute(rect, " x=\""), top = attribute(rect, " y=\"");
        const char *paint = strchr(rect, '#');
        if (paint[-3] == 'l' && x >= left && x <= left + attribute(rect, " width=\"") && y >= top &&
            y <= top + attribute(rect, " height=\""))
            colour = strtol(paint + 1, NULL, 16);
    }
    return colour;
}

// The colour `offset` pixels right of the axis's label t, in a task's row.
static long colour_of(const char *svg, const char *pane, const char *task, int t, double offset) {
    char *time = string_format("%d", t);
    const double x = attribute(label_in(svg, pane, time), " x=\"") + offset;
    free(time);
    return colour_at(svg, x, attribute(label_in(svg, pane, task), " y=\"") - 12);
}

static void assert_on_the_page(const char *svg) {
    const double width = attribute(svg, " width=\""), height = attribute(svg, " height=\"");
    assert_true(height < 2500 && strlen(svg) < 1000000);
    for (const char *at = svg; (at = strstr(at + 1, " x=\""));) {
        assert_true(attribute(at, " x=\"") >= 0 && attribute(at, " x=\"") <= width);
        assert_true(attribute(at, " y=\"") >= 0 && attribute(at, " y=\"") <= height);
    }
    assert_lacks(svg, "nan");
    assert_true(string_ends_with(svg, "</svg>\n"));
}

// The caller frees it.
static char *figure(const char *arguments) {
    char *svg = run_text("nooverlap export %s -o $SCRATCH/f.svg && cat $SCRATCH/f.svg", arguments);
    assert_on_the_page(svg);
    return svg;
}

static void assert_says(const char *arguments, const char *part) {
    char *svg = figure(arguments);
    assert_contains(svg, part);
    free(svg);
}

TEST(the_y_grid_is_the_domain) {
    char *svg = figure("vilim-table --cuts 11 --rules none --do 'goto E 7'");
    static const long ROW_OF_E[] = {PAPER,  MISSED, MISSED,    HOLE, SUPPORTED,
                                    MISSED, MISSED, SUPPORTED, PAPER};
    for (int k = 0; k < COUNT_OF(ROW_OF_E); k++) {
        assert_int_equal(colour_of(svg, Y_GRID, "E", 4 + k, 0), ROW_OF_E[k]);
        assert_int_equal(colour_of(svg, Y_GRID, "C", 4 + k, 0), k ? PRUNED : SUPPORTED);
        assert_int_equal(colour_of(svg, X_GRID, "D", 10 + k, 0), k < 4 ? PAPER : X_ONE);
    }
    assert_int_equal(colour_of(svg, GANTT, "E", 7, 5), OVERLAP);
    assert_int_not_equal(colour_of(svg, GANTT, "E", 8, 5), OVERLAP);
    static const char *const PARTS[] = {">zLP = 0<",
                                        ">zNE = 0<",
                                        ">db = 16<",
                                        ">dr = 14<",
                                        ">6 of 7<",
                                        ">hole<",
                                        "horizon 19; cut 11; rules none",
                                        "overlap of z = 0.3"};
    for (int k = 0; k < COUNT_OF(PARTS); k++)
        assert_contains(svg, PARTS[k]);
    assert_lacks(svg, ">by a rule<");
    free(svg);
}

TEST(rules_and_decisions_have_their_colours) {
    char *svg = figure("edge-finding --rules edge-finding --fix E=5");
    assert_int_equal(colour_of(svg, Y_GRID, "C", 17, 0), BY_RULE);
    assert_int_equal(colour_of(svg, Y_GRID, "C", 18, 0), SUPPORTED);
    assert_int_equal(colour_of(svg, Y_GRID, "E", 5, 0), FIXED);
    assert_contains(svg, "; fix E 5<");
    free(svg);
}

TEST(small_grids_show_their_values) {
    assert_says("e0-drawn --cuts none", ">0.50<");
    assert_says("e0-drawn --cuts none --integer", ">s above 0<");
}

TEST(a_hole_of_one_step_in_a_billion_shows) {
    scratch_write("long.yaml", "tasks:\n- {name: A, est: -1000000000, lct: 1000000000, p: 1}\n"
                               "- {name: B, lct: 1, p: 1}\n");
    char *svg = figure("$SCRATCH/long.yaml --filter exact");
    assert_int_equal(colour_of(svg, Y_GRID, "A", 0, -0.8), HOLE);
    assert_int_equal(colour_of(svg, Y_GRID, "A", 0, 0.8), HOLE);
    assert_int_equal(colour_of(svg, Y_GRID, "A", 0, 1.5), SUPPORTED);
    assert_int_equal(colour_of(svg, Y_GRID, "B", 0, 0), SUPPORTED);
    assert_contains(svg, "The LP is off: ");
    free(svg);
    assert_says("$SCRATCH/long.yaml", ">undecided<");
}

TEST(a_shop_has_the_chart_of_all_machines) {
    assert_says("ft06", "Makespan 55, proved least");
    assert_says("ft06 --horizon 54 --resource M5", "past the horizon, 54");
    assert_says("ft06 --do 'order J1.2 J1.1'", "No schedule keeps");
}

TEST(failures_and_empty_models_are_told) {
    assert_says("overload", "16 &gt; 14");
    assert_says("overload --horizon opt", "(no optimum: there is no schedule)");
    assert_says("e0 --cuts 13", "LP is infeasible");
    assert_says("holes --horizon -5", "Failed: ");
    assert_says("holes --fix A=1000000000", "outside its starts");
    scratch_write("none.yaml", "tasks: []\n");
    assert_says("$SCRATCH/none.yaml", "There is no task here");
    scratch_write("idle.yaml", "tasks: [{name: A, lct: 5, p: 0}, {name: B, lct: 5, p: 2}]\n"
                               "resources: {M: [A]}\n");
    assert_says("$SCRATCH/idle.yaml", ">6 of 6<");
    assert_says("$SCRATCH/idle.yaml --do 'goto B 1'", ">idle, no resource<");
}

TEST(many_tasks_show_those_around_the_cursor) {
    Text file = {0};
    text_add(&file, "tasks:\n");
    for (int i = 1; i <= 300; i++)
        text_addf(&file, "- {name: T%d%s, est: %d, lct: %d, p: 1}\n", i,
                  i == 101 ? " has a name that is too long for the margin of a slide" : "", 2 * i,
                  2 * i + 2);
    scratch_write("many.yaml", text_string(&file));
    text_free(&file);
    char *svg = figure("$SCRATCH/many.yaml --do 'goto T100 200'");
    assert_contains(svg, "tasks 85 to 114 of 300");
    assert_contains(svg, "…<");
    assert_lacks(svg, ">T84<");
    assert_lacks(svg, ">240<"); // the axis ends with the rows that are shown
    free(svg);
}

static int occurrences(const char *text, const char *part) {
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

TEST(tikz_has_the_same_shapes) {
    char *svg = figure("ft06");
    char *tex = run_text("nooverlap export ft06 -o $SCRATCH/f.tex && cat $SCRATCH/f.tex");
    assert_int_equal(occurrences(tex, "\\node"), occurrences(svg, "<text"));
    assert_int_equal(occurrences(tex, " rectangle "), occurrences(svg, "<rect"));
    assert_int_equal(occurrences(tex, " circle["), occurrences(svg, "<circle"));
    assert_int_equal(occurrences(tex, "{"), occurrences(tex, "}"));
    assert_contains(tex, "dr = 631}");
    assert_contains(tex, "\\geq");
    free(svg);
    free(tex);
}

TEST(a_step_is_drawn_as_it_stands) {
    char *svg = figure("edge-finding --do 'back start'");
    assert_contains(svg, ">dr = 36<");
    assert_int_not_equal(colour_of(svg, ">Domains<", "C", 4, 0), BY_RULE);
    free(svg);
    svg = figure("edge-finding --do 'step test'");
    assert_contains(svg, "19 &gt; 18");
    assert_int_equal(colour_of(svg, GANTT, "D", 18, 5), OVERLAP);
    assert_int_not_equal(colour_of(svg, GANTT, "D", 17, 5), OVERLAP);
    free(svg);
    svg = figure("edge-finding --do step");
    assert_int_not_equal(colour_of(svg, GANTT, "D", 18, 5), OVERLAP);
    assert_int_equal(colour_of(svg, ">Domains<", "C", 4, 0), BY_RULE);
    assert_lacks(svg, X_GRID);
    free(svg);
    svg = figure("vilim-table --cuts 11 --do 'step 2'");
    assert_contains(svg, "Force y[C, 5] = 1");
    assert_contains(svg, "optimum of the LP with C at 5<");
    assert_int_equal(colour_of(svg, X_GRID, "C", 8, 0), X_ONE);
    assert_int_not_equal(colour_of(svg, X_GRID, "C", 4, 0), X_ONE);
    free(svg);
    assert_says("ft06 --horizon 54 --do 'step end; step end'", "Failed");
    assert_says("ft06 --horizon 54 --do 'step end'", "does not fit");
}

TEST(a_start_that_a_rule_removed_is_out_of_its_window) {
    scratch_write("chain.yaml", "tasks: [{name: A, lct: 9, p: 2}, {name: B, lct: 9, p: 3}]\n"
                                "precedences: [[A, B]]\nresources: {M: [A], N: [B]}\n");
    char *svg = figure("$SCRATCH/chain.yaml --do 'goto B 1'");
    assert_contains(svg, ">out of its window<");
    assert_int_equal(colour_of(svg, GANTT, "B", 1, 5), OVERLAP);
    assert_int_not_equal(colour_of(svg, GANTT, "B", 2, 5), OVERLAP);
    free(svg);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_y_grid_is_the_domain),
        cmocka_unit_test(rules_and_decisions_have_their_colours),
        cmocka_unit_test(small_grids_show_their_values),
        cmocka_unit_test(a_hole_of_one_step_in_a_billion_shows),
        cmocka_unit_test(a_shop_has_the_chart_of_all_machines),
        cmocka_unit_test(failures_and_empty_models_are_told),
        cmocka_unit_test(many_tasks_show_those_around_the_cursor),
        cmocka_unit_test(tikz_has_the_same_shapes),
        cmocka_unit_test(a_step_is_drawn_as_it_stands),
        cmocka_unit_test(a_start_that_a_rule_removed_is_out_of_its_window),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
