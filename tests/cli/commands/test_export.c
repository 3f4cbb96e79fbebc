// `nooverlap export`: its formats for other programs, and what it refuses.
#include <math.h>
#include <string.h>

#include "nooverlap/io/file.h"
#include "nooverlap/io/reader.h"
#include "nooverlap/view/export.h"
#include "support/check.h"
#include "support/program.h"

// The file that these arguments give. The caller frees it.
static char *exported(const char *arguments, const char *extension) {
    return run_text("nooverlap export %s -o $SCRATCH/out.%s && cat $SCRATCH/out.%s", arguments,
                    extension, extension);
}

static void assert_exports(const char *arguments, const char *extension, const char *part) {
    char *file = exported(arguments, extension);
    assert_contains(file, part);
    free(file);
}

static double z_by_glpsol(const char *arguments, bool mps) {
    const char *extension = mps ? "mps" : "lp";
    free(exported(arguments, extension));
    char *report = run_text("cd $SCRATCH && glpsol --%s out.%s -o report >log && cat report",
                            mps ? "freemps" : "lp", extension);
    assert_contains(report, "OPTIMAL");
    const char *objective = strstr(report, " = ");
    assert_non_null(objective);
    const double z = strtod(objective + 3, NULL);
    free(report);
    return z;
}

TEST(glpsol_finds_the_same_z) {
    static const struct {
        const char *arguments;
        double z;
    } CASES[] = {
        {"e0 --cuts none", 0},        {"e0 --cuts none --integer", 1},
        {"e0 --cuts 15", 2.0 / 3},    {"e0 --cuts 11,12,14,15 --fix A=1", 2},
        {"overload --cuts 11,12", 2},
    };
    for (int k = 0; k < 2 * COUNT_OF(CASES); k++)
        assert_true(fabs(z_by_glpsol(CASES[k / 2].arguments, k % 2) - CASES[k / 2].z) < 1e-6);
}

TEST(m1_is_that_of_the_resource_shown) {
    char *model = exported("ft06 --resource M2 --cuts 11", "lp");
    assert_contains(model, "\\ ft06, M2: horizon 55; cut 11; rules all");
    assert_contains(model, "\\ task 1: J1.1\n");
    assert_contains(model, "cut11_6:");
    assert_lacks(model, "cut12_1:");
    free(model);
    assert_exports("e0 --cut-file sousa-wolsey", "mps", " file1_1\n");
    assert_exports("e0 --integer", "MPS", "'INTORG'");
}

TEST(m1_is_built_after_the_rules) {
    char *model = exported("edge-finding --rules edge-finding", "lp");
    assert_contains(model, "y_1_18");
    assert_lacks(model, "y_1_17");
    free(model);
}

TEST(minizinc_has_the_horizon_and_the_decisions) {
    char *model =
        exported("vilim-table --horizon 20 --forbid C=6 --fix E=8 --do 'order E F'", "mzn");
    assert_contains(model, "starts = [4..5 union 7..16, 14..14, 8..8, 5..11]");
    assert_contains(model, "constraint precedes(3, 4);");
    free(model);
    assert_exports("overload --horizon opt", "mzn", "(no optimum: there is no schedule)");
}

TEST(saved_work_gives_the_same_figure) {
    char *before = exported("holes --cuts 11 --rules overload --forbid B=0 --do 'goto C 3'", "svg");
    free(exported("holes --cuts 11 --rules overload --forbid B=0 --do 'goto C 3'", "yaml"));
    char *after = exported("$SCRATCH/out.yaml", "svg");
    assert_string_equal(before, after);
    free(before);
    free(after);
}

TEST(names_stay_text) {
    scratch_write("names.yaml", "name: \"x\\ny\"\ntasks:\n"
                                "- {name: 'a<b&c', lct: 9, p: 1}\n"
                                "- {name: '50%_x', lct: 9, p: 1}\n"
                                "- {name: Tâche 1, lct: 9, p: 1}\n"
                                "- {name: '\\input{x}', lct: 9, p: 1}\n"
                                "- {name: '$^~#', lct: 9, p: 1}\n"
                                "- {name: 任务, lct: 9, p: 1}\n"
                                "- {name: \"e\\e\\uFFFF\", lct: 9, p: 1}\n");
    static const char *const PARTS[][5] = {
        {"svg", ">a&lt;b&amp;c<", ">\\input{x}<", ">任务<", ">e?\?<"},
        {"tex", "{50{\\char37}{\\ttfamily\\mdseries\\char95}x}", "{[U+4EFB][U+52A1]}",
         "{{\\ttfamily\\mdseries\\char92}input{\\ttfamily\\mdseries\\char123}x", "{\\char35}}"},
        {"lp", "\\ x?y, M1", "task 1: a<b&c\n", "task 2: 50%_x\n", "task 6: 任务\n"},
        {"mps", "* x?y, M1", "task 1: a<b&c\n", "task 2: 50%_x\n", "task 6: 任务\n"},
        {"mzn", "\"a<b&c\"", "\"50%_x\"", "\"\\\\input{x}\"", "\"任务\""},
        {"yaml", "a<b&c", "50%_x", "$^~#", "任务"},
    };
    for (int k = 0; k < COUNT_OF(PARTS); k++) {
        char *file = exported("$SCRATCH/names.yaml", PARTS[k][0]);
        for (int part = 1; part < COUNT_OF(PARTS[k]); part++)
            assert_contains(file, PARTS[k][part]);
        assert_contains(file, "Tâche 1");
        assert_lacks(file, "\033");
        if (string_equal(PARTS[k][0], "tex"))
            assert_null(strpbrk(strstr(file, "\\begin{tikzpicture}"), "#%&_^~<>"));
        free(file);
    }
}

TEST(it_overwrites_anything_but_its_input) {
    scratch_write("old.mzn", "old");
    assert_prints("nooverlap export e0 -o $SCRATCH/old.mzn && cat $SCRATCH/old.mzn", "disjunctive");
    scratch_write("in.yaml", "# mine\ntasks: [{name: A, lct: 4, p: 1}]\n");
    assert_refused("nooverlap export $SCRATCH/in.yaml -o $SCRATCH/./in.yaml", "is the input file");
    assert_refused("nooverlap export - -o $SCRATCH/in.yaml <$SCRATCH/in.yaml", "is the input file");
    assert_refused("cd $SCRATCH && ln -s in.yaml link.svg && nooverlap export in.yaml -o link.svg",
                   "is the input file");
    assert_prints("cat $SCRATCH/in.yaml", "# mine");
}

TEST(a_refusal_exits_2_and_leaves_the_file) {
    assert_refused("nooverlap export e0", "-o FILE");
    assert_refused("nooverlap export e0 -o $SCRATCH/a.png", ".svg, .tex, .lp, .mps, .mzn or .yaml");
    assert_refused("nooverlap export e0 -o -", "cannot tell the format");
    scratch_write("long.yaml", "tasks: [{name: A, lct: 1000000000, p: 1}]\n");
    scratch_write("kept.lp", "kept");
    assert_refused("nooverlap export $SCRATCH/long.yaml -o $SCRATCH/kept.lp", "limit");
    assert_prints("cat $SCRATCH/kept.lp", "kept");
}

TEST(a_failed_write_exits_1) {
    Run result = run("nooverlap export e0 -o $SCRATCH/nowhere/a.svg");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "nowhere/a.svg: cannot write");
    run_free(&result);
}

TEST(a_time_limit_gives_a_figure_and_cancelling_none) {
    Error error = {0};
    Workspace *workspace = workspace_new(instance_open("holes", &(ReadOptions){0}, &error));
    char *path = string_format("%s/stopped.svg", scratch_folder());
    Stop stop = {0};
    stop_cancel(&stop);
    assert_int_equal(export_workspace(workspace, path, false, &stop, &error), EXPORT_REFUSED);
    assert_false(file_exists(path));
    const Stop late = {.deadline = clock_seconds()};
    assert_int_equal(export_workspace(workspace, path, false, &late, &error), EXPORT_DONE);
    assert_prints("cat $SCRATCH/stopped.svg", ">undecided<");
    free(path);
    workspace_free(workspace);
    lp_thread_end();
}

// The limit on a file's size stands in for a full disk, which may fill at any block.
TEST(a_model_is_written_whole_or_not_at_all) {
    for (const char *const *extension = (const char *const[]){"lp", "mps", NULL}; *extension;
         extension++) {
        char *whole = exported("vilim-table", *extension);
        for (size_t blocks = 1; 512 * blocks < strlen(whole); blocks += 3) {
            Run result =
                run("trap '' XFSZ; ulimit -f %zu; nooverlap export vilim-table -o $SCRATCH/out.%s",
                    blocks, *extension);
            assert_int_equal(result.status, 1);
            assert_contains(result.err, "cannot write");
            char *kept = run_text("cat $SCRATCH/out.%s", *extension);
            assert_string_equal(kept, whole);
            free(kept);
            run_free(&result);
        }
        free(whole);
    }
}

TEST(minizinc_warns_of_times_past_32_bits) {
    scratch_write("wide.yaml", "tasks: [{name: A, p: 1000000000}, {name: B, p: 1000000000},\n"
                               "        {name: C, p: 147483647}]\n");
    assert_prints("nooverlap export $SCRATCH/wide.yaml -o $SCRATCH/wide.mzn 2>&1",
                  "wide.mzn: its times do not fit in 32 bits");
    assert_prints("cat $SCRATCH/wide.mzn", "% Warning: its times do not fit in 32 bits");
    assert_prints("cd $SCRATCH && nooverlap info wide.yaml --do 'export! wide.mzn' 2>&1",
                  "32 bits");
    char *said =
        run_text("cd $SCRATCH && sed s/647/646/ wide.yaml | nooverlap export - -o a.mzn 2>&1");
    assert_string_equal(said, "");
    free(said);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(glpsol_finds_the_same_z),
        cmocka_unit_test(m1_is_that_of_the_resource_shown),
        cmocka_unit_test(m1_is_built_after_the_rules),
        cmocka_unit_test(minizinc_has_the_horizon_and_the_decisions),
        cmocka_unit_test(saved_work_gives_the_same_figure),
        cmocka_unit_test(names_stay_text),
        cmocka_unit_test(it_overwrites_anything_but_its_input),
        cmocka_unit_test(a_refusal_exits_2_and_leaves_the_file),
        cmocka_unit_test(a_failed_write_exits_1),
        cmocka_unit_test(a_time_limit_gives_a_figure_and_cancelling_none),
        cmocka_unit_test(a_model_is_written_whole_or_not_at_all),
        cmocka_unit_test(minizinc_warns_of_times_past_32_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
