// The generated manuals, the completions and the help.
#include <string.h>

#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/bundled.h"
#include "nooverlap/io/reader.h"
#include "support/check.h"
#include "support/program.h"

TEST(the_files_in_docs_are_current) {
    static const char *const FILES[][2] = {{"man", "nooverlap.1"},
                                           {"markdown", "reference.md"},
                                           {"bash", "nooverlap.bash"},
                                           {"zsh", "nooverlap.zsh"}};
    for (int k = 0; k < COUNT_OF(FILES); k++) {
        Run result = run("nooverlap manual %s | diff docs/%s -", FILES[k][0], FILES[k][1]);
        if (result.status || *result.err)
            fail_msg("docs/%s is stale: run `make docs`\n%s%s", FILES[k][1], result.out,
                     result.err);
        run_free(&result);
    }
    assert_refused("nooverlap manual bahs", "bash");
}

// What bash offers for the last word of `line`: sorted, a line each. Words are as bash splits them.
static char *offered(const char *line) {
    scratch_write("complete.bash", "eval \"$(\"$NOOVERLAP\" manual bash)\"\n"
                                   "COMP_WORDS=(nooverlap \"$@\") COMP_CWORD=$# word=${!#}\n"
                                   "_nooverlap \"$NOOVERLAP\" \"${word#=}\"\n"
                                   "printf '%s\\n' \"${COMPREPLY[@]}\" | LC_ALL=C sort\n");
    return run_text("bash \"$SCRATCH/complete.bash\" %s", line);
}

// `expected` has spaces between its words, in any order.
static void assert_offers(const char *line, const char *expected) {
    char *got = offered(line), *sorted = run_text("printf '%%s\\n' %s | LC_ALL=C sort", expected);
    assert_string_equal(got, sorted);
    free(sorted);
    free(got);
}

TEST(bash_completes_each_kind_of_word) {
    assert_offers("ex", "experiment export");
    assert_offers("ft", "ft06 ft10 ft20");
    assert_offers("--cuts 11 lp --fix A = 3 vil", "vilim-table");
    assert_offers("experiment ft06 ft1", "ft10");
    assert_offers("why e0 ft", "''");
    assert_offers("info Makef", "Makefile");
    assert_offers("export e0 -o LICE", "LICENSE");
    assert_offers("lp e0 --i", "--integer");
    assert_offers("filter e0 --i", "''");
    assert_offers("lp e0 --method =", "fast literal");
    assert_offers("lp e0 --method = l", "literal");
    assert_offers("lp --method = fast vil", "vilim-table");
    assert_offers("help ta", "table");
    assert_offers("manual ''", "man markdown bash zsh");
}

// Adds the name of each bundled file of a folder.
static void add_bundled(const char *folder, Text *names) {
    for (const EmbeddedFile *file = embedded_files; file->path; file++) {
        if (string_starts_with(file->path, folder)) {
            const char *name = file->path + strlen(folder);
            text_addf(names, " %.*s", (int)strcspn(name, "."), name);
        }
    }
}

// Empties `names`.
static void assert_choices(const char *option, Text *names) {
    char *line = string_format("--%s ''", option);
    assert_offers(line, text_string(names));
    free(line);
    text_free(names);
}

TEST(the_choices_of_options_are_the_real_ones) {
    Text names = {0};
    text_add(&names, "none all");
    for (int k = 0; k < SWITCHED_RULE_COUNT; k++)
        text_addf(&names, " %s", rule_info(SWITCHED_RULES[k])->name);
    assert_choices("rules", &names);
    for (int k = 0; k < format_count(); k++)
        text_addf(&names, " %s", format_info(k).name);
    assert_choices("format", &names);
    for (Filter filter = 0; filter < FILTER_KINDS; filter++)
        text_addf(&names, " %s", filter_name(filter));
    assert_choices("filter", &names);
    text_addf(&names, "%s %s", method_name(METHOD_FAST), method_name(METHOD_LITERAL));
    assert_choices("method", &names);
    text_add(&names, "auto");
    add_bundled("themes/", &names);
    assert_choices("theme", &names);
    text_add(&names, "$(ls -A)"); // any file will do too
    add_bundled("instances/cuts/", &names);
    assert_choices("cut-file", &names);
}

TEST(help_is_a_command_too) {
    static const char *const COMMANDS[] = {"", "why", "help"};
    for (int k = 0; k < COUNT_OF(COMMANDS); k++) {
        char *command = run_text("nooverlap help %s", COMMANDS[k]);
        char *option = run_text("nooverlap %s --help", COMMANDS[k]);
        assert_string_equal(command, option);
        free(option);
        free(command);
    }
    assert_prints("nooverlap help why", "Usage: nooverlap why INSTANCE TASK START");
    assert_prints("nooverlap help check-propagator", "check-propagator [OPTION...] -- PROGRAM");
    assert_prints("nooverlap help check-propagator | tr -s ' \\n' ' '", "by name (default none)");
    assert_refused("nooverlap help tabel", "did you mean 'table'?");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_files_in_docs_are_current),
        cmocka_unit_test(bash_completes_each_kind_of_word),
        cmocka_unit_test(the_choices_of_options_are_the_real_ones),
        cmocka_unit_test(help_is_a_command_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
