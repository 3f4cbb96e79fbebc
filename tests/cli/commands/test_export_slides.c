// Single panes, slides and frames.
#include <string.h>

#include "support/check.h"
#include "support/program.h"

// In points: a 4:3 frame's paper, and what a 16:9 frame has under its title.
enum { FRAME_WIDTH = 364, FRAME_HEIGHT = 212, LEAST_TYPE = 8 };

static double number_after(const char *text, const char *mark) {
    const char *found = strstr(text, mark);
    assert_non_null(found);
    return strtod(found + strlen(mark), NULL);
}

// All the files of an export, in order. The caller frees them.
static StringList pages(const char *arguments, const char *extension) {
    char *all = run_text("rm -f $SCRATCH/f*; nooverlap export %s -o $SCRATCH/f.%s >/dev/null && "
                         "for f in $SCRATCH/f*; do cat $f; printf '\\f'; done",
                         arguments, extension);
    StringList files = {0};
    for (const char *at = all; *at; at += strcspn(at, "\f") + 1)
        VEC_PUSH(files, string_format("%.*s", (int)strcspn(at, "\f"), at));
    free(all);
    return files;
}

// Checks one SVG for parts that it has, and for those after a "!" that it lacks.
static void assert_figure_has(const char *arguments, const char *const *parts) {
    StringList files = pages(arguments, "svg");
    assert_int_equal(files.count, 1);
    for (; *parts; parts++)
        if (**parts == '!')
            assert_lacks(files.items[0], *parts + 1);
        else
            assert_contains(files.items[0], *parts);
    string_list_free(&files);
}
#define HAS(arguments, ...) assert_figure_has(arguments, (const char *[]){__VA_ARGS__, NULL})

TEST(a_pane_is_drawn_alone) {
    HAS("vilim-table --pane gantt", ">Gantt<", "!>x<", "!>y<");
    HAS("vilim-table --pane x", ">x<", "!>Gantt<", "!>y<");
    HAS("vilim-table --pane y", ">y<", "!>Gantt<", "!>x<");
    HAS("vilim-table --pane machines", "Makespan 19", ">D<", "!>Gantt<");
    HAS("vilim-table --pane compare", ">13 or 11+12<", ">207<", "!>Gantt<");
    HAS("vilim-table --pane rows", ">Σy[C,4..15] = 1<");
    HAS("vilim-table --pane why --cuts 11 --do 'goto E 7'", ">why E at 7<");
    assert_prints("cd $SCRATCH && nooverlap show e0 --do 'export one.svg y' >/dev/null && grep -c "
                  "'>x<\\|>y<' one.svg",
                  "1\n");
}

TEST(the_whole_figure_has_the_open_panel) {
    HAS("vilim-table --do 'view compare'", ">Gantt<", ">y<", ">the 32 cut sets<");
    HAS("edge-finding --do 'step; view tree'", ">Gantt<", ">Θ-Λ-tree<");
    HAS("vilim-table --cuts 11 --do 'goto E 7; view why'", "of the LP with E at 7<",
        ">why E at 7<");
    HAS("edge-finding --do step", "!-tree<");
    assert_prints("nooverlap export e0 --do 'view help' -o $SCRATCH/h.svg 2>&1",
                  "help is left out");
}

// Vilím's figures: Θ = {D, E, F} has p 11 and ECT 18, and with the grey C, 15 and 19.
TEST(the_tree_has_its_values) {
    HAS("edge-finding --pane tree", ">11, 18<", ">15, 19<", ">0, -∞<", ">4, 8<", ">est 13<");
    scratch_write("mirror.yaml",
                  "tasks: [{name: C, est: 0, lct: 26, p: 4}, {name: D, est: 12, lct: 17, p: 5},\n"
                  "  {name: E, est: 17, lct: 25, p: 3}, {name: F, est: 17, lct: 25, p: 3}]\n");
    HAS("$SCRATCH/mirror.yaml --rules edge-finding --pane tree", ">11, 12<", ">15, 11<", ">lct 17<",
        ">p, LST<");
    HAS("edge-finding --do 'sweep 2' --pane tree", "event 2 of", ">by falling lct<",
        ">move j from Θ to Λ<");
}

TEST(what_cannot_be_drawn_is_refused_and_writes_nothing) {
    static const char *const CASES[][2] = {
        {"e0 --pane gant -o $SCRATCH/no.svg", "'gant' is not a pane"},
        {"e0 --rules none --pane tree -o $SCRATCH/no.svg", "cannot draw tree: none of"},
        {"edge-finding --do step --pane x -o $SCRATCH/no.svg", "cannot draw x"},
        {"e0 --pane compare --frames -o $SCRATCH/no.svg", "compare has no frames"},
        {"e0 --rules none --pane tree --frames -o $SCRATCH/no.svg", "there is no sweep"},
        {"e0 --pane x -o $SCRATCH/no.lp", "only in a figure"},
        {"e0 --frames -o $SCRATCH/no.yaml", "only in a figure"},
        {"ft06 --frames -o $SCRATCH/no.svg", "more than 500 frames"},
    };
    for (int k = 0; k < COUNT_OF(CASES); k++) {
        char *line = string_format("nooverlap export %s", CASES[k][0]);
        assert_refused(line, CASES[k][1]);
        free(line);
    }
    assert_prints("ls $SCRATCH | grep -c '^no' || true", "0\n");
}

TEST(tikz_sets_formulas_as_mathematics) {
    StringList files = pages("edge-finding --do step", "tex");
    assert_contains(files.items[0], "\\mathsf{est}_{i} \\geq  \\mathsf{ECT}(W)\\)");
    assert_contains(files.items[0], "\\(W = \\{\\mbox{D}, \\mbox{E}, \\mbox{F}\\}\\)");
    assert_lacks(files.items[0], "\\char95");
    string_list_free(&files);
}

static void assert_fits_a_frame(const char *tex) {
    const double unit = number_after(tex, "[x="), height = number_after(tex, "paperheight=");
    assert_true(number_after(tex, "paperwidth=") <= FRAME_WIDTH && height <= FRAME_HEIGHT);
    for (const char *node = tex; (node = strstr(node + 1, "\\node"));) {
        assert_true(10 * number_after(node, "scale=") >= LEAST_TYPE);
        const double y = unit * number_after(strstr(node, " at ("), ",");
        assert_true(y > 0 && y <= height);
    }
}

TEST(a_slide_fits_a_frame_in_type_that_can_be_read) {
    static const char *const CASES[] = {"edge-finding --frames",
                                        "edge-finding --frames --pane tree",
                                        "not-last --frames --pane tree",
                                        "vilim-table --pane x",
                                        "holes --pane y",
                                        "edge-finding --pane y",
                                        "vilim-table --pane rows",
                                        "ft06 --filter none --pane machines",
                                        "ft06 --filter none --pane summary"};
    for (int k = 0; k < COUNT_OF(CASES); k++) {
        char *arguments = string_format("%s --slide", CASES[k]);
        StringList files = pages(arguments, "tex");
        for (int page = 0; page < files.count; page++)
            assert_fits_a_frame(files.items[page]);
        string_list_free(&files);
        free(arguments);
    }
}

TEST(a_slide_says_what_it_has_no_room_for) {
    Text file = {0};
    text_add(&file, "tasks:\n");
    for (int i = 1; i <= 40; i++)
        text_addf(&file, "- {name: T%d, est: %d, lct: 79, p: 2}\n", i, i / 2);
    scratch_write("many.yaml", text_string(&file));
    text_free(&file);
    assert_prints(
        "nooverlap export $SCRATCH/many.yaml --filter none --slide -o $SCRATCH/m.svg 2>&1",
        "only 14 of the 40 tasks");
    StringList files = pages("$SCRATCH/many.yaml --filter none --slide --pane tree", "tex");
    assert_contains(files.items[files.count - 1], "{tasks}");
    for (int page = 0; page < files.count; page++)
        assert_fits_a_frame(files.items[page]);
    string_list_free(&files);
    // The two pages hold the lines of the one figure.
    assert_prints("cd $SCRATCH; nooverlap export vilim-table --pane rows --slide -o r.svg 2>&1",
                  "ends in r-2.svg");
    assert_prints("cd $SCRATCH; nooverlap export vilim-table --pane rows -o all.svg; for f in "
                  "r.svg\\ r-2.svg all.svg; do cat $f | grep -c '[xy]\\[C'; done | uniq | wc -l",
                  "1\n");
}

// The line of the first label with this text. The caller frees it.
static char *place_of(const char *svg, const char *label) {
    const char *at = strstr(svg, label);
    assert_non_null(at);
    while (*at != '<')
        at--;
    return string_format("%g %g in %g", number_after(at, " x=\""), number_after(at, " y=\""),
                         number_after(svg, " height=\""));
}

static void assert_steady(const StringList *frames, const char *label) {
    char *first = place_of(frames->items[0], label);
    for (int k = 1; k < frames->count; k++) {
        char *place = place_of(frames->items[k], label);
        assert_string_equal(place, first);
        free(place);
    }
    free(first);
}

TEST(frames_show_each_test_and_bound_and_do_not_jump) {
    static const char *const TITLES[] = {">the start<", ", the test<", ", the bound<", ">the end<"};
    for (int slide = 0; slide < 2; slide++) {
        StringList frames = pages(
            slide ? "edge-finding --frames --slide" : "edge-finding --frames --do step", "svg");
        assert_int_equal(frames.count, COUNT_OF(TITLES));
        for (int k = 0; k < frames.count; k++)
            assert_contains(frames.items[k], TITLES[k]);
        assert_contains(frames.items[1], ">limit<");
        assert_contains(frames.items[2], ">est moves<");
        assert_steady(&frames, ">F<");
        assert_steady(&frames, ">18<");
        string_list_free(&frames);
    }
    assert_prints(
        "cd $SCRATCH; touch g-05.svg; nooverlap export edge-finding --frames -o g.svg 2>&1",
        "g-05.svg is from an earlier export");
}

TEST(the_frames_of_the_tree_are_the_events_of_the_sweep) {
    StringList frames = pages("edge-finding --frames --slide --pane tree", "svg");
    assert_true(frames.count > 10);
    for (int k = 0; k < frames.count; k++) {
        char *title = string_format("event %d of %d:", k + 1, frames.count);
        assert_contains(frames.items[k], title);
        free(title);
        if (strstr(frames.items[k], "turns grey"))
            assert_contains(frames.items[k], ">updated<");
    }
    assert_steady(&frames, ">est 13<");
    string_list_free(&frames);
}

TEST(no_numbered_file_replaces_the_input) {
    free(run_text("cd $SCRATCH; nooverlap export vilim-table -o v.yaml; ln -s v.yaml n-2.svg; ln "
                  "-s v.yaml n-03.svg"));
    assert_refused("cd $SCRATCH; nooverlap export v.yaml --pane rows --slide -o n.svg",
                   "n-2.svg is the input file");
    assert_refused("cd $SCRATCH; nooverlap export - --frames -o n.svg < v.yaml",
                   "n-03.svg is the input file");
    assert_refused("cd $SCRATCH; nooverlap show v.yaml --do 'export! n.svg rows slide'",
                   "n-2.svg is the input file");
    assert_prints("cd $SCRATCH; test ! -e n.svg -a ! -e n-01.svg && cat v.yaml", "tasks:");
    assert_prints("cd $SCRATCH; nooverlap export vilim-table --pane rows --slide -o n.svg 2>&1",
                  "it has replaced n-2.svg");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pane_is_drawn_alone),
        cmocka_unit_test(the_whole_figure_has_the_open_panel),
        cmocka_unit_test(the_tree_has_its_values),
        cmocka_unit_test(what_cannot_be_drawn_is_refused_and_writes_nothing),
        cmocka_unit_test(tikz_sets_formulas_as_mathematics),
        cmocka_unit_test(a_slide_fits_a_frame_in_type_that_can_be_read),
        cmocka_unit_test(a_slide_says_what_it_has_no_room_for),
        cmocka_unit_test(frames_show_each_test_and_bound_and_do_not_jump),
        cmocka_unit_test(the_frames_of_the_tree_are_the_events_of_the_sweep),
        cmocka_unit_test(no_numbered_file_replaces_the_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
