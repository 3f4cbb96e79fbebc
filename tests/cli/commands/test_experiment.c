// nooverlap experiment, filter and bound on the bundled job shops, against figures from
// independent solvers.
#include <math.h>
#include <string.h>

#include "support/check.h"
#include "support/program.h"

static const char *const COLUMNS[] = {"horizon",      "rules_dr",     "lp_db",       "lp_dr",
                                      "exact_db",     "exact_dr",     "lp_all_db",   "lp_all_dr",
                                      "exact_all_db", "exact_all_dr", "bound_rules", "bound_lp",
                                      "bound_exact"};
enum { RULES_DR = 1, FIRST_DB = 2, FIRST_BOUND = 10 };

typedef struct {
    const char *name;
    int figures[COUNT_OF(COLUMNS)];
} Shop;

static const Shop SHOPS[] = {
    {"ft06", {55, 724, 723, 631, 723, 630, 723, 630, 723, 630, 55, 55, 55}},
    {"la01", {666, 16911, 16884, 14542, 16884, 14542, 16857, 14515, 16857, 14515, 666, 666, 666}},
    {"la02", {655, 18111, 18070, 15365, 18070, 15339, 18002, 15276, 18002, 15265, 655, 655, 655}},
    {"la03", {597, 8681, 8681, 6292, 8681, 6292, 8681, 6292, 8681, 6292, 597, 597, 597}},
    {"la04", {590, 14420, 14407, 12441, 14407, 12377, 14391, 12378, 14391, 12361, 583, 583, 583}},
    {"la05", {593, 18058, 17919, 14956, 17919, 14954, 17678, 14713, 17678, 14713, 593, 593, 593}},
    {"ft10", {930, 42010, 42010, 42004, 42010, 42004, 42010, 42004, 42010, 42004, 868, 868, 868}},
    {"ft20",
     {1165, 77015, 76989, 74956, 76987, 74842, 76958, 74821, 76958, 74813, 1165, 1165, 1165}},
    {"la19", {842, 30840, 30840, 30835, 30840, 30835, 30840, 30835, 30840, 30835, 763, 766, 766}},
};

// The sanitizers see every shop through `experiment`, and need only the first two again.
#ifdef __SANITIZE_ADDRESS__
enum { SHOPS_REPEATED = 2 };
#else
enum { SHOPS_REPEATED = COUNT_OF(SHOPS) };
#endif

static void assert_row(const json_t *row) {
    const Shop *shop = SHOPS;
    while (!string_equal(shop->name, string_at(row, "instance")))
        assert_true(++shop < SHOPS + COUNT_OF(SHOPS));
    for (int k = 0; k < COUNT_OF(COLUMNS); k++)
        assert_int_equal(integer_at(row, COLUMNS[k]), shop->figures[k]);
    const int *figures = shop->figures;
    assert_int_equal(integer_at(row, "lp_holes"), figures[2] - figures[3]);
    assert_int_equal(integer_at(row, "lp_all_undecided"), 0);
    assert_true(json_is_true(json_object_get(row, "bound_lp_proved")));
    const double share = (double)(figures[1] - figures[3]) / (figures[1] - figures[5]);
    assert_true(fabs(json_real_value(json_object_get(row, "lp_share")) - share) < 1e-6);
}

static void assert_experiment(int threads, const char *names, int count) {
    json_t *result =
        run_json("NOOVERLAP_THREADS=%d nooverlap experiment %s --filter lp --json", threads, names);
    const json_t *rows = json_object_get(result, "instances");
    assert_int_equal(json_array_size(rows), count);
    for (int k = 0; k < count; k++)
        assert_row(json_array_get(rows, k));
    json_decref(result);
}

TEST(the_experiment_gives_every_figure) {
    assert_experiment(2, "", 8);
    assert_experiment(2, "la19", 1);
}

TEST(the_figures_do_not_depend_on_the_threads) {
    assert_experiment(1, "ft06 la01 la04 la19", 4);
    assert_experiment(7, "ft06 la01 la04 la19", 4);
}

static void assert_filter(const Shop *shop, const char *flags, int db, int dr) {
    json_t *result = run_json("nooverlap filter %s %s --json", shop->name, flags);
    assert_int_equal(integer_at(result, "horizon"), shop->figures[0]);
    assert_int_equal(integer_at(result, "db"), db);
    assert_int_equal(integer_at(result, "dr"), dr);
    assert_int_equal(integer_at(result, "undecided"), 0);
    json_decref(result);
}

TEST(filter_gives_every_size) {
    static const char *const FLAGS[] = {"", "--filter exact", "--passes all",
                                        "--filter exact --passes all"};
    for (const Shop *shop = SHOPS; shop < SHOPS + SHOPS_REPEATED; shop++) {
        assert_filter(shop, "--filter none", shop->figures[RULES_DR], shop->figures[RULES_DR]);
        for (int k = 0; k < COUNT_OF(FLAGS); k++)
            assert_filter(shop, FLAGS[k], shop->figures[FIRST_DB + 2 * k],
                          shop->figures[FIRST_DB + 2 * k + 1]);
    }
}

TEST(bound_gives_every_bound) {
    static const char *const FILTERS[] = {"none", "lp", "exact"};
    for (const Shop *shop = SHOPS; shop < SHOPS + SHOPS_REPEATED; shop++) {
        for (int k = 0; k < COUNT_OF(FILTERS); k++) {
            json_t *result =
                run_json("nooverlap bound %s --filter %s --json", shop->name, FILTERS[k]);
            assert_int_equal(integer_at(result, "bound"), shop->figures[FIRST_BOUND + k]);
            assert_string_equal(string_at(result, "status"), "proved");
            json_decref(result);
        }
    }
}

TEST(csv_has_the_same_columns) {
    char *csv = run_text("nooverlap experiment la19 --filter lp --csv");
    char *names = csv, *values = strchr(csv, '\n') + 1;
    int found = 0;
    for (; *values; names += strcspn(names, ",\n") + 1, values += strcspn(values, ",\n") + 1) {
        for (int k = 0; k < COUNT_OF(COLUMNS); k++) {
            if (string_starts_with(names, COLUMNS[k]) && names[strlen(COLUMNS[k])] == ',') {
                assert_int_equal(strtol(values, NULL, 10), SHOPS[COUNT_OF(SHOPS) - 1].figures[k]);
                found++;
            }
        }
    }
    assert_int_equal(found, COUNT_OF(COLUMNS));
    free(csv);
}

TEST(text_has_sizes_and_bars) {
    char *text = run_text("nooverlap experiment ft06 e0");
    assert_contains(text, "lp         723  631     92     723     630     55");
    assert_contains(text, "12.8%  ██··········   98.9%  ███████████·   17.4%  ██··········");
    assert_contains(text, "e0, horizon 4: rules none; the LP has no cut\n");
    free(text);
    assert_prints("nooverlap experiment ft06 --ascii", "12.8%  @@..........");
    assert_prints("nooverlap experiment ft06 --cuts 11 --json", "\"lp_dr\": 675");
}

TEST(what_is_not_proved_is_marked) {
    char *text = run_text("nooverlap experiment ft10 --horizon opt --time-limit 0.01");
    assert_contains(text, "not proved optimal");
    assert_contains(text, "left undecided");
    free(text);
    assert_prints("nooverlap experiment ft10 --horizon opt --time-limit 0.01 --json",
                  "\"lp_share\": null");
}

TEST(a_bad_name_is_refused_before_any_work) {
    assert_refused("nooverlap experiment ft20 la0l", "la0l");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_experiment_gives_every_figure),
        cmocka_unit_test(the_figures_do_not_depend_on_the_threads),
        cmocka_unit_test(filter_gives_every_size),
        cmocka_unit_test(bound_gives_every_bound),
        cmocka_unit_test(csv_has_the_same_columns),
        cmocka_unit_test(text_has_sizes_and_bars),
        cmocka_unit_test(what_is_not_proved_is_marked),
        cmocka_unit_test(a_bad_name_is_refused_before_any_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
