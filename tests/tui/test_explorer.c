#include "support/check.h"
#include "support/screen.h"

TEST(cut_11_raises_z_on_e0) {
    Term *term = term_open("e0");
    assert_figure(term, "zLP", "0");
    term_press(term, "1");
    assert_figure(term, "zLP", "1");
    term_resize(term, 100, 30);
    term_command(term, "fix A 1");
    assert_figure(term, "zLP", "2");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cut_11_raises_z_on_e0),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
