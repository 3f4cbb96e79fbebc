// The values of M1 on the report's examples, by both methods.
#include <math.h>

#include "nooverlap/lp/inspect.h"
#include "support/check.h"
#include "support/problems.h"

#define INFEASIBLE (-1.0)
#define LINKED (CUT_BIT(11) | CUT_BIT(12))
#define E0 WINDOWS({0, 4, 2}, {0, 4, 3})
#define E0_DRAWN WINDOWS({0, 3, 2}, {0, 4, 3})

static void assert_z(M1 m1, double z) {
    for (m1.method = METHOD_FAST; m1.method <= METHOD_LITERAL; m1.method++) {
        M1Solution solution = m1_solve(&m1);
        assert_int_equal(solution.status, z < 0 ? M1_INFEASIBLE : M1_OPTIMAL);
        if (z >= 0) {
            assert_true(fabs(solution.z - z) < Z_TOLERANCE);
            assert_true(rows_accept(&m1, solution.point));
        }
        m1_solution_free(&solution);
    }
}

TEST(e0_has_the_reports_values) {
    const unsigned cuts[] = {0,           CUT_BIT(11), CUT_BIT(12), CUT_BIT(13),
                             CUT_BIT(14), CUT_BIT(15), LINKED};
    const double z[2][7] = {{0, 1, 0, INFEASIBLE, 0, 2.0 / 3, 1}, {0, 1, 0, INFEASIBLE, 0, 1, 1}};
    Unary unaries[] = {unary_from(E0), unary_from(E0_DRAWN)};
    for (int u = 0; u < 2; u++) {
        M1 m1 = {.unary = &unaries[u]};
        for (int k = 0; k < COUNT_OF(cuts); k++) {
            m1.cuts.builtin = cuts[k];
            m1.integer = false;
            assert_z(m1, z[u][k]);
            m1.integer = true;
            assert_z(m1, cuts[k] == CUT_BIT(13) ? INFEASIBLE : 1);
        }
        m1 = (M1){.unary = &unaries[u], .cuts.builtin = CUTS_ALL & ~CUT_BIT(13), .forced = true};
        assert_z(m1, 1);
        m1.start = 1;
        assert_z(m1, 2);
        m1.start = 3;
        assert_z(m1, INFEASIBLE);
        unary_free(&unaries[u]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(e0_has_the_reports_values),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
