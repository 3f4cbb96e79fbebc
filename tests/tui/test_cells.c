// The digits in one cell of a grid.
#include "nooverlap/view/panes.h"
#include "nooverlap/view/print.h"
#include "support/check.h"

static void assert_drawn(double value, int width, const char *expected) {
    Canvas canvas = canvas_new(width, 1, false);
    const Layout layout = {.axis = {.scale = {width, 1}, .cells = 1, .room = width}};
    draw_value(&(Frame){.canvas = &canvas, .layout = &layout}, 0, 0, value, " ", ROLE_TEXT);
    Text drawn = {0};
    canvas_print(&canvas, NULL, &drawn);
    assert_string_equal(text_string(&drawn), expected);
    text_free(&drawn);
    canvas_free(&canvas);
}

TEST(a_fraction_never_looks_whole) {
    assert_drawn(0.999, 4, ".99\n");
    assert_drawn(0.001, 3, ".1\n");
    assert_drawn(1.5, 4, "1.5\n");
    assert_drawn(1.02, 4, "1.1\n");
    assert_drawn(1.98, 4, "1.9\n");
    assert_drawn(1.5, 3, "1+\n");
    assert_drawn(2, 3, " 2\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_fraction_never_looks_whole)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
