// Saving, opening, exporting and quitting lose nothing.
#include "support/check.h"
#include "support/screen_grid.h"

TEST(saved_work_opens_with_the_same_figures_and_marks) {
    Term *term = term_open("vilim-table");
    term_command(term,
                 "cuts 11,15; rule detectable on; window C 4 18; forbid F 11; order F E; fix D 14");
    char *snapshot = grid_snapshot(term, "F");
    term_command(term, "save work.yaml");
    assert_shows(term, "Saved work.yaml");
    term_command(term, "open e0");
    assert_figure(term, "zNE", "1");
    term_command(term, "open work.yaml");
    assert_snapshot(term, "F", snapshot);
    term_close(term);
    term = term_open("work.yaml");
    assert_snapshot(term, "F", snapshot);
    free(snapshot);
    term_close(term);
}

TEST(another_file_is_overwritten_only_after_a_yes) {
    static const char *const VERBS[][2] = {{"save", "Saved"}, {"export", "Exported"}};
    for (int k = 0; k < COUNT_OF(VERBS); k++) {
        scratch_write("my notes.yaml", "precious");
        Term *term = term_open("e0");
        term_command(term, "%s 'my notes.yaml'", VERBS[k][0]);
        assert_shows(term, "Overwrite");
        term_press(term, "Enter x n");
        assert_hides(term, "Overwrite");
        assert_prints("cat \"$SCRATCH/my notes.yaml\"", "precious");
        term_press(term, ": Up Enter y");
        assert_shows(term, VERBS[k][1]);
        assert_prints("cat \"$SCRATCH/my notes.yaml\"", "tasks:");
        term_close(term);
    }
}

TEST(the_file_of_the_last_save_is_written_without_asking) {
    Term *term = term_open("e0");
    term_command(term, "save again.yaml");
    term_command(term, "fix A 1; save");
    assert_shows(term, "Saved again.yaml");
    assert_prints("cat \"$SCRATCH/again.yaml\"", "fix A 1");
    term_command(term, "open again.yaml");
    term_command(term, "save");
    assert_shows(term, "Overwrite"); // it may hold comments, which saving drops
    term_close(term);
}

TEST(leaving_asks_about_an_edited_window) {
    Term *term = term_open("e0");
    term_command(term, "window A 0 9");
    term_press(term, "q");
    assert_shows(term, "Quit anyway?");
    term_press(term, "q n");
    term_command(term, "open holes");
    assert_shows(term, "not saved");
    term_press(term, "Esc");
    assert_figure(term, "horizon", "9");
    term_press(term, "q y");
    assert_int_equal(term_wait_status(term), 0);
    term_close(term);
}

TEST(leaving_does_not_ask_once_the_edit_is_saved_or_undone) {
    static const char *const REMEDIES[] = {"save edited.yaml", "undo"};
    for (int k = 0; k < COUNT_OF(REMEDIES); k++) {
        Term *term = term_open("e0");
        term_command(term, "window A 0 9");
        term_command(term, "%s", REMEDIES[k]);
        term_press(term, "q");
        assert_int_equal(term_wait_status(term), 0);
        term_close(term);
    }
}

TEST(export_writes_each_format) {
    static const char *const FORMATS[][2] = {{"svg", "<svg"},
                                             {"tex", "tikzpicture"},
                                             {"lp", "Minimize"},
                                             {"mps", "ROWS"},
                                             {"mzn", "constraint"}};
    Term *term = term_open("vilim-table");
    for (int k = 0; k < COUNT_OF(FORMATS); k++) {
        term_command(term, "export out.%s", FORMATS[k][0]);
        assert_shows(term, "Exported out.");
        char *text = run_text("cat \"$SCRATCH/out.%s\"", FORMATS[k][0]);
        assert_contains(text, FORMATS[k][1]);
        free(text);
    }
    term_command(term, "export cuts.svg compare");
    assert_shows(term, "Exported cuts.svg");
    assert_prints("cat \"$SCRATCH/cuts.svg\"", ">the 32 cut sets<");
    term_command(term, "export tree.svg tree");
    assert_shows(term, "cannot draw tree");
    term_command(term, "export nowhere/out.svg");
    assert_shows(term, "nowhere/out.svg");
    assert_hides(term, "Exported");
    term_close(term);
}

TEST(a_question_does_not_hide_how_an_export_ended) {
    Term *term = term_open("e0");
    term_command(term, "export nowhere/out.svg; quit");
    assert_shows(term, "nowhere/out.svg");
    assert_shows(term, "(y/n)");
    assert_hides(term, "under way");
    term_press(term, "x");
    assert_shows(term, "nowhere/out.svg");
    term_press(term, "n");
    term_close(term);
}

TEST(opening_a_file_tells_all_that_was_ignored) {
    scratch_write("table.csv", "name,p,lct,colour\nA,2,9,red\nB,3,9,blue\nTotal,5,,\n");
    Term *term = term_open_with((TermOptions){.width = 120}, "e0");
    term_command(term, "open table.csv");
    assert_shows(term, "ignored the total");
    assert_shows(term, "ignored column 'colour'");
    term_close(term);
}

TEST(what_follows_open_on_a_line_acts_on_what_it_opened) {
    Term *term = term_open("e0");
    term_command(term, "open vilim-table; cuts 11; save next.yaml");
    assert_figure(term, "dr", "14");
    assert_prints("cat \"$SCRATCH/next.yaml\"", "vilim-table");
    term_command(term, "open missing.yaml; cuts none");
    term_command(term, "open vilim-table");
    assert_figure(term, "dr", "6");
    term_close(term);
}

TEST(an_export_with_times_past_32_bits_warns) {
    scratch_write("wide.yaml", "tasks: [{name: A, p: 1000000000}, {name: B, p: 1000000000},\n"
                               "        {name: C, p: 1000000000}]\n");
    Term *term = term_open("wide.yaml --filter none");
    term_command(term, "export wide.mzn");
    term_wait_for(term, "Exported wide.mzn, but its times do not fit in 32 bits");
    term_close(term);
}

TEST(a_slide_is_exported_from_the_prompt_and_asks_for_each_file) {
    free(run_text("cd $SCRATCH; mkdir deck; echo mine > deck/rows-2.svg"));
    Term *term = term_open("vilim-table");
    term_type(term, ":export de\trows.svg ro\tsl\t\r");
    assert_shows(term, "deck/rows-2.svg, which exists");
    assert_prints("cd $SCRATCH/deck; cat *", "mine");
    term_command(term, "export! deck/rows.svg rows slide");
    assert_shows(term, "it takes 2 slides");
    term_command(term, "export deck/rows.svg slide");
    term_press(term, "y");
    assert_prints("cd $SCRATCH; nooverlap export vilim-table --slide -o s.svg; cmp s.svg "
                  "deck/rows.svg && echo same",
                  "same");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(saved_work_opens_with_the_same_figures_and_marks),
        cmocka_unit_test(another_file_is_overwritten_only_after_a_yes),
        cmocka_unit_test(the_file_of_the_last_save_is_written_without_asking),
        cmocka_unit_test(leaving_asks_about_an_edited_window),
        cmocka_unit_test(leaving_does_not_ask_once_the_edit_is_saved_or_undone),
        cmocka_unit_test(export_writes_each_format),
        cmocka_unit_test(a_question_does_not_hide_how_an_export_ended),
        cmocka_unit_test(opening_a_file_tells_all_that_was_ignored),
        cmocka_unit_test(what_follows_open_on_a_line_acts_on_what_it_opened),
        cmocka_unit_test(an_export_with_times_past_32_bits_warns),
        cmocka_unit_test(a_slide_is_exported_from_the_prompt_and_asks_for_each_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
