// Naming the row of a cut file that removes a start.
#include "explore/explain/why_cut_file.h"
#include "nooverlap/explore/specimen.h"
#include "support/check.h"
#include "support/models.h"

// The last line on A at `start`, or NULL. The caller frees it.
static char *row_against(const char *source, Time start) {
    Unary unary = unary_from(WINDOWS({0, 9, 2}, {0, 5, 3}));
    Instance *instance = specimen_instance(&unary, "two");
    const M1 m1 = {&unary, .cuts.files = {NULL, cut_file_of(source)}, .forced = true,
                   .start = start};
    Explanation out = {0};
    char *row = explain_forbidding_row(instance, &m1, &out)
                    ? string_copy(text_string(&VEC_LAST(out.lines).text))
                    : NULL;
    assert_int_equal(out.lines.count, row ? 2 : 0);
    explanation_free(&out);
    cut_file_release(m1.cuts.files[1]);
    instance_free(instance);
    unary_free(&unary);
    return row;
}

TEST(the_row_on_the_start_is_named_before_a_worse_one) {
    char *row = row_against("s.t. other: 9 * y[2,2] <= 0; s.t. own: y[1,0] = 0;", 0);
    assert_string_equal(row, "own: y[A,0] = 0");
    free(row);
}

TEST(a_start_that_no_schedule_uses_is_not_blamed_on_the_file) {
    assert_null(row_against("s.t. own: y[1,1] = 0;", 1));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_row_on_the_start_is_named_before_a_worse_one),
        cmocka_unit_test(a_start_that_no_schedule_uses_is_not_blamed_on_the_file),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
