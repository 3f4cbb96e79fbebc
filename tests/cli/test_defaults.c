// Defaults that the help and the Makefile must get right.
#include "support/check.h"
#include "support/program.h"

TEST(help_gives_the_filter_that_solve_runs) {
    assert_prints("nooverlap solve vilim-table --json", "\"filter\": \"none\"");
    assert_prints("nooverlap help solve | tr -s ' \\n' ' '", "(default none) --passes");
    assert_prints("nooverlap --help | tr -s ' \\n' ' '", "(default lp; for solve, none)");
}

// With -n, make only prints its commands.
#define MAKE "env -u MAKEFLAGS -u MFLAGS -u MAKELEVEL BUILD=precious make -n "

TEST(make_clean_takes_its_folder_from_the_command_line_only) {
    assert_prints(MAKE "clean", "rm -rf build\n");
    assert_prints(MAKE "-e clean", "rm -rf build\n");
    assert_prints(MAKE "clean BUILD=chosen", "rm -rf chosen\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(help_gives_the_filter_that_solve_runs),
        cmocka_unit_test(make_clean_takes_its_folder_from_the_command_line_only),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
