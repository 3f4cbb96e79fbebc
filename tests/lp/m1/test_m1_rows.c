// M1's rows as people and other solvers see them: the inspector and the export.
#include <math.h>

#include "lp/m1/glpk_guard.h"
#include "lp/m1/rows.h"
#include "lp/m1/scratch.h"
#include "support/check.h"
#include "support/models.h"

#define E0_DRAWN WINDOWS({0, 3, 2}, {0, 4, 3})

typedef struct {
    const Unary *unary;
    Text text;
} Listing;

static bool list_row(void *context, const Row *row) {
    Listing *listing = context;
    for (const Run *run = row->runs; run < row->runs + row->count; run++)
        for (Time t = run_next(listing->unary, run, run->first); t <= run->last;
             t = run_next(listing->unary, run, t + 1))
            text_addf(&listing->text, "%s%c%c%" PRItime " ", run->coefficient == 1 ? "" : "-",
                      "xys"[run->kind], "_AB"[run->task + 1], t);
    text_addf(&listing->text, "%c %g; ", "<=>"[row->sense], row -> bound);
    return true;
}

// Written out from the definitions, for A at 0, 1 or 3 with p = 2, and B at 1 or 2 with 3.
TEST(each_source_has_exactly_its_rows) {
    static const char *const expected[] = {
        [1] = ("xA0 -s_0 < 1; xA1 xB1 -s_1 < 1; xA2 xB2 -s_2 < 1; xA3 xB3 -s_3 < 1; "
               "xA4 xB4 -s_4 < 1; "),
        [2] = "yA0 yA1 yA3 = 1; yB1 yB2 = 1; ",
        [3] = "yA0 < 1; yA1 yB1 < 1; yB2 < 1; yA3 < 1; ",
        [4] = ("yA0 -xA0 < 0; yA0 -xA1 < 0; yA1 -xA1 < 0; yA1 -xA2 < 0; yA3 -xA3 < 0; "
               "yA3 -xA4 < 0; yB1 -xB1 < 0; yB1 -xB2 < 0; yB1 -xB3 < 0; yB2 -xB2 < 0; "
               "yB2 -xB3 < 0; yB2 -xB4 < 0; "),
        [11] = "xA0 xA1 xA2 xA3 xA4 = 2; xB1 xB2 xB3 xB4 = 3; ",
        [12] = ("xA0 -yA0 < 0; xA1 -yA0 -yA1 < 0; xA2 -yA1 < 0; xA3 -yA3 < 0; xA4 -yA3 < 0; "
                "xB1 -yB1 < 0; xB2 -yB1 -yB2 < 0; xB3 -yB1 -yB2 < 0; xB4 -yB2 < 0; "),
        [13] = "yA0 yB1 < 1; yA1 yB1 yB2 < 1; yA3 < 1; yB1 yA1 yA3 < 1; yB2 yA3 < 1; ",
        [14] = "yB1 yB2 = 1; ",
        [15] = "xB2 = 1; xB3 = 1; "};
    Unary unary = unary_from(WINDOWS({0, 5, 2}, {1, 5, 3}));
    domain_remove(&unary.domains[0], 2, 2);
    const M1 m1 = {&unary, .cuts.builtin = CUTS_ALL};
    for (RowSource source = 0; source < COUNT_OF(expected); source++) {
        if (!expected[source])
            continue;
        Listing listing = {.unary = &unary};
        rows_of_source(&m1, source, (RowVisitor){list_row, .context = &listing}, &(Error){0});
        assert_string_equal(text_string(&listing.text), expected[source]);
        assert_non_null(row_source_info(source).statement);
        text_free(&listing.text);
    }
    assert_int_equal(rows_count(&m1), 5 + 2 + 4 + 12 + 2 + 9 + 5 + 1 + 2);
    unary_free(&unary);
}

TEST(the_halves_of_e0_drawn_violate_cut_11_worst_first) {
    Unary unary = unary_from(E0_DRAWN);
    const M1 m1 = {.unary = &unary};
    M1Solution solution = m1_solve(&m1);
    RowList list;
    Error error = {0};
    for (int most = 0; most <= 3; most++) {
        assert_true(rows_violated(&m1, 11, solution.point, most, &list, &error));
        assert_int_equal(list.total, 2);
        assert_int_equal(list.rows.count, int_min(most, 2));
        const ShownRow *worst = list.rows.items;
        assert_true(!most || (worst->value == 2 && worst->bound == 3 && worst->slack == -1 &&
                              worst->terms.count == 4 && worst->terms.items[0].task == 1));
        row_list_free(&list);
    }
    assert_true(rows_violated(&m1, 12, solution.point, 9, &list, &error));
    assert_int_equal(list.total, 0);
    m1_solution_free(&solution);
    unary_free(&unary);
}

TEST(a_files_violated_row_has_its_own_name) {
    Unary unary = unary_from(WINDOWS({0, 9, 2}, {0, 9, 3}));
    const M1 m1 = {&unary, .cuts.files = {NULL, cut_file_bundled("no-idle")}};
    Point *point = point_of_schedule(&unary, (Time[]){0, 4});
    RowList list;
    assert_true(rows_violated(&m1, SOURCE_FILE + 1, point, 9, &list, &(Error){0}));
    assert_int_equal(list.total, 1);
    assert_string_equal(list.rows.items[0].label, "no_idle[2,4]");
    assert_false(rows_accept(&m1, point));
    row_list_free(&list);
    point_free(point);
    cut_file_release(m1.cuts.files[1]);
    unary_free(&unary);
}

TEST(the_rows_of_a_cell_come_with_values_and_duals) {
    Unary unary = unary_from(E0_DRAWN);
    const M1 m1 = {&unary, .cuts.builtin = CUTS_LINKED};
    M1Solution solution = m1_solve(&m1);
    RowList list;
    assert_true(rows_touching(&m1, solution.point, 0, 1, 99, &list, &(Error){0}));
    const RowSource sources[] = {1, 2, 3, 4, 4, 4, 11, 12, 12};
    assert_int_equal(list.total, COUNT_OF(sources));
    for (int k = 0; k < COUNT_OF(sources); k++) {
        const ShownRow *row = &list.rows.items[k];
        assert_int_equal(row->source, sources[k]);
        assert_true(row->slack >= 0 && row->slack * row->dual == 0);
    }
    assert_true(list.rows.items[0].dual == -1); // both tasks must run at 1
    row_list_free(&list);
    assert_true(rows_touching(&m1, solution.point, 0, 2, 2, &list, &(Error){0}));
    assert_true(list.total == 4 && list.rows.count == 2); // x[A,2] exists, y[A,2] does not
    row_list_free(&list);
    Stop stop = {.cancelled = true};
    assert_false(
        rows_touching(&(M1){&unary, .stop = &stop}, solution.point, 0, 1, 9, &list, &(Error){0}));
    m1_solution_free(&solution);
    unary_free(&unary);
}

TEST(skipping_far_rows_loses_none_of_a_cell) {
    Random random = {10};
    for (int round = 0; round < 100; round++) {
        Unary unary = random_tight_unary(&random, 4, 4);
        M1 m1 = {&unary, .cuts.builtin = CUTS_ALL};
        Point *point = point_new(&unary);
        RowList lists[2] = {0};
        const Time t = random_between(&random, -4, 6);
        for (int k = 0; k < 2 && unary.n; k++) {
            m1.integer = k; // no duals, and so the short walk
            assert_true(rows_touching(&m1, point, 0, t, 0, &lists[k], &(Error){0}));
        }
        assert_int_equal(lists[0].total, lists[1].total);
        point_free(point);
        unary_free(&unary);
    }
}

TEST(the_checker_sees_bounds_holes_fractions_and_the_forced_start) {
    Unary unary = unary_from(WINDOWS({0, 4, 1}));
    Point *point = point_of_schedule(&unary, (Time[]){1});
    assert_true(rows_accept(&(M1){&unary, .integer = true, .forced = true, .start = 1}, point));
    assert_false(rows_accept(&(M1){&unary, .forced = true, .start = 2}, point));
    point->x[0][3] = 0.5;
    assert_true(rows_accept(&(M1){.unary = &unary}, point));
    assert_false(rows_accept(&(M1){&unary, .integer = true}, point));
    point->x[0][3] = -0.5;
    assert_false(rows_accept(&(M1){.unary = &unary}, point));
    point->x[0][3] = 0;
    point->s[0] = 2;
    assert_false(rows_accept(&(M1){.unary = &unary}, point));
    point->s[0] = 0;
    domain_remove(&unary.domains[0], 1, 1);
    assert_false(rows_accept(&(M1){.unary = &unary}, point));
    point_free(point);
    unary_free(&unary);
}

typedef struct {
    M1FileFormat format;
    Scratch scratch;
    double z;
} Import;

static void solve_import(void *context) {
    Import *import = context;
    glp_prob *lp = glp_create_prob();
    const char *path = import->scratch.path;
    if (import->format == M1_AS_LP ? glp_read_lp(lp, NULL, path)
                                   : glp_read_mps(lp, GLP_MPS_FILE, NULL, path))
        import->z = INFINITY;
    else if (glp_simplex(lp, NULL) == 0 && glp_get_status(lp) == GLP_OPT &&
             glp_intopt(lp, NULL) == 0 && glp_mip_status(lp) == GLP_OPT)
        import->z = glp_mip_obj_val(lp);
    glp_delete_prob(lp);
}

static const char *const names[] = {"a<b&c", "50%_x", "Tâche 1", "two\nEnd *\\ lines"};

static void assert_export_solves(const M1 *m1, M1FileFormat format) {
    Text text = {0};
    Error error = {0};
    Import import = {.format = format, .z = Z_INFEASIBLE};
    assert_true(m1_write(m1, format, names, &text, &error));
    assert_true(scratch_open(&import.scratch, text_string(&text), &error));
    assert_true(glpk_guarded(solve_import, &import, &error));
    if (fabs(import.z - checked_z(m1)) > Z_TOLERANCE)
        fail_msg("z is %g in:\n%s", import.z, text_string(&text));
    scratch_close(&import.scratch);
    text_free(&text);
}

TEST(an_export_solves_to_the_same_z) {
    CutFile *file = cut_file_bundled("no-idle");
    Random random = {8};
    for (unsigned round = 0; round < 128; round++) {
        Unary unary = random_tight_unary(&random, 4, 2);
        M1 m1 = {&unary, {round % 32, {round % 5 ? NULL : file}}, .integer = round % 3 == 0};
        maybe_force(&random, &m1);
        if (round % 31 == 0 && unary.n)
            domain_free(&unary.domains[0]);
        assert_export_solves(&m1, M1_AS_LP);
        assert_export_solves(&m1, M1_AS_MPS);
        unary_free(&unary);
    }
    cut_file_release(file);
}

TEST(an_export_keeps_names_as_text_in_comments) {
    Unary unary = unary_from(WINDOWS({-2, 7, 1}, {0, 6, 2}, {3, 9, 2}, {1, 9, 3}));
    Text text = {0};
    Error error = {0};
    assert_true(
        m1_write(&(M1){&unary, .cuts.builtin = CUT_BIT(11)}, M1_AS_LP, names, &text, &error));
    assert_contains(text_string(&text), "\\ task 1: a<b&c\n\\ task 2: 50%_x\n\\ task 3: Tâche 1\n"
                                        "\\ task 4: two?End *\\ lines\n");
    assert_contains(text_string(&text), " row3_1: + y_1_m2 <= 1\n");
    assert_contains(text_string(&text), " cut11_4: ");
    domain_add(&unary.domains[0], 0, LIMIT_TIME);
    assert_false(m1_write(&(M1){.unary = &unary}, M1_AS_LP, names, &text, &error));
    assert_contains(error.cause, "limit");
    text_free(&text);
    unary_free(&unary);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_source_has_exactly_its_rows),
        cmocka_unit_test(the_halves_of_e0_drawn_violate_cut_11_worst_first),
        cmocka_unit_test(a_files_violated_row_has_its_own_name),
        cmocka_unit_test(the_rows_of_a_cell_come_with_values_and_duals),
        cmocka_unit_test(skipping_far_rows_loses_none_of_a_cell),
        cmocka_unit_test(the_checker_sees_bounds_holes_fractions_and_the_forced_start),
        cmocka_unit_test(an_export_solves_to_the_same_z),
        cmocka_unit_test(an_export_keeps_names_as_text_in_comments),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
