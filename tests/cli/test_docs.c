// Holds README.md and docs/*.md to the program: their commands run, and their links lead somewhere.
//
// In a fenced block, a line that starts with "$ nooverlap" is run. The lines under it must stand
// together in its output, except across a line of "...". It must exit with 0; or with 3 where a
// refutation is shown, or 2 where the refusal is. Inline, `nooverlap ...` must exit with 0 too,
// unless a word in capitals makes it a synopsis. After "Save this as `NAME`", the next fenced block
// is a file that the page's commands may read.
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "nooverlap/view/role.h"
#include "support/check.h"
#include "support/markdown.h"
#include "support/program.h"

typedef struct {
    const Page *page;
    StringList ran; // the commands of every page so far
    Text faults;
} Review;

static void add_fault(Review *review, int line, const char *what, const char *detail) {
    text_addf(&review->faults, "%s:%d: %s: %s\n", review->page->path, line + 1, what, detail);
}

// A copy, and a home of its own, so that no command can write to the repository or the user's
// files.
static void enter_fresh_folder(void) {
    free(run_text(
        "rm -rf \"$SCRATCH/page\" && mkdir -p \"$SCRATCH/page/.config/nooverlap/themes\" && "
        "cp -R instances tests themes docs \"$SCRATCH/page\""));
}

// The first fenced block under a line. The caller frees it.
static char *block_after(const Page *page, int line) {
    Text block = {0};
    while (line < page->lines.count && !page_is_code(page, line))
        line++;
    for (; page_is_code(page, line); line++)
        text_addf(&block, "%s\n", page->lines.items[line]);
    return text_take(&block);
}

static void save_files(const Page *page) {
    for (int k = 0; k < page->lines.count; k++) {
        char name[64];
        if (sscanf(page->lines.items[k], "Save this as `%63[^`]", name) != 1)
            continue;
        char *path = string_format("page/%s", name), *content = block_after(page, k);
        scratch_write(path, content);
        free(content);
        free(path);
    }
}

static Run run_in_folder(Review *review, const char *command) {
    VEC_PUSH(review->ran, string_copy(command));
    return run("case $NOOVERLAP in /*) ;; *) NOOVERLAP=$PWD/$NOOVERLAP ;; esac; "
               "cd \"$SCRATCH/page\" && HOME=$PWD && unset XDG_CONFIG_HOME && { %s\n} 2>&1",
               command);
}

static bool is_gap(const char *line) {
    return string_equal(line + strspn(line, " "), "...");
}

// How many of `count` shown lines stand together in the output, from its line `at`.
static int matched_at(const StringList *output, int at, char **shown, int count) {
    int k = 0;
    while (k < count && at + k < output->count && string_equal(output->items[at + k], shown[k]))
        k++;
    return k;
}

// The first of the shown lines that is not where it should be, or -1.
static int first_missing(const StringList *output, char **shown, int count) {
    for (int first = 0, at = 0, length; first < count; first += length + 1, at += length) {
        for (length = 0; first + length < count && !is_gap(shown[first + length]);)
            length++;
        int most = 0;
        while ((most = int_max(most, matched_at(output, at, shown + first, length))) < length)
            if (++at >= output->count)
                return first + most;
    }
    return -1;
}

static bool status_is_shown(int status, const StringList *output, char **shown, int count) {
    bool refuted = false, refused = false;
    for (int k = 0; k < count; k++) {
        refuted |= strstr(shown[k], "Refuted") != NULL;
        refused |= string_starts_with(shown[k], "nooverlap: ") && output->count &&
                   string_equal(shown[k], VEC_LAST(*output));
    }
    return status == 0 || (status == 3 && refuted) || (status == 2 && refused);
}

// The page shows `count` lines of output from its line `first`.
static void check_command(Review *review, const char *command, int line, int first, int count) {
    char **shown = review->page->lines.items + first;
    Run result = run_in_folder(review, command);
    StringList output = split_lines(result.out);
    const int missing = first_missing(&output, shown, count);
    if (!status_is_shown(result.status, &output, shown, count))
        add_fault(review, line, command, output.count ? VEC_LAST(output) : "it fails");
    else if (missing >= 0)
        add_fault(review, first + missing, "not in the output here", shown[missing]);
    string_list_free(&output);
    run_free(&result);
}

// The command on this line, which backslashes may continue, and the output under it.
static void check_transcript(Review *review, int line) {
    const Page *page = review->page;
    char **lines = page->lines.items;
    Text command = {0};
    text_add(&command, lines[line] + strlen("$ "));
    int first = line + 1;
    for (; string_ends_with(lines[first - 1], "\\") && page_is_code(page, first); first++)
        text_addf(&command, "\n%s", lines[first]);
    int end = first;
    while (page_is_code(page, end) && !string_starts_with(lines[end], "$ "))
        end++;
    while (end > first && !*lines[end - 1])
        end--;
    check_command(review, text_string(&command), line, first, end - first);
    text_free(&command);
}

static bool starts_with_program(const char *text) {
    return string_starts_with(text, "nooverlap ") || string_equal(text, "nooverlap");
}

static void check_blocks(Review *review) {
    const Page *page = review->page;
    bool in_output = false;
    for (int k = 0; k < page->lines.count; k++) {
        const char *line = page->lines.items[k];
        const bool prompt = string_starts_with(line, "$ ");
        in_output = page_is_code(page, k) && (in_output || prompt);
        if (in_output && prompt &&
            (starts_with_program(line + 2) || strstr(line, "| nooverlap ") ||
             strstr(line, "&& nooverlap ")))
            check_transcript(review, k);
        else if (page_is_code(page, k) && !in_output && string_starts_with(line, "nooverlap "))
            add_fault(review, k, "a command with no '$ ' before it", line);
    }
}

// A placeholder is a word of capitals, as in "[INSTANCE]" or "FILE.svg"; a task's name is shorter.
static bool is_synopsis(const char *code) {
    for (const char *c = code; *c; c++)
        if (strspn(c, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") >= 3)
            return true;
    return false;
}

static bool has_run(const Review *review, const char *command) {
    for (int k = 0; k < review->ran.count; k++)
        if (string_equal(review->ran.items[k], command))
            return true;
    return false;
}

static void check_commands(Review *review) {
    enter_fresh_folder();
    save_files(review->page);
    check_blocks(review);
    VEC_EACH (const Span, code, review->page->code)
        if (starts_with_program(code->text) && !is_synopsis(code->text) &&
            !has_run(review, code->text))
            check_command(review, code->text, code->line, 0, 0);
}

static bool link_leads_somewhere(const Page *from, const char *link) {
    const char *slash = strrchr(from->path, '/'), *hash = link + strcspn(link, "#");
    char *path = hash == link ? string_copy(from->path)
                              : string_format("%.*s%.*s", slash ? (int)(slash - from->path) + 1 : 0,
                                              from->path, (int)(hash - link), link);
    bool found = access(path, F_OK) == 0;
    if (found && *hash && string_ends_with(path, ".md")) {
        Page to = page_read(path);
        found = page_has_anchor(&to, hash + 1);
        page_free(&to);
    }
    free(path);
    return found;
}

static void check_links(Review *review) {
    VEC_EACH (const Span, link, review->page->links)
        if (!strchr(link->text, ':') && !link_leads_somewhere(review->page, link->text))
            add_fault(review, link->line, "a broken link", link->text);
}

// The faults that `check` finds in the pages that match a pattern. The caller frees them.
static char *faults_of(const char *pattern, void (*check)(Review *review)) {
    Review review = {0};
    glob_t paths;
    assert_int_equal(glob(pattern, 0, NULL, &paths), 0);
    for (size_t k = 0; k < paths.gl_pathc; k++) {
        Page page = page_read(paths.gl_pathv[k]);
        review.page = &page;
        check(&review);
        page_free(&page);
    }
    globfree(&paths);
    string_list_free(&review.ran);
    return text_take(&review.faults);
}

static void assert_manual_passes(void (*check)(Review *review)) {
    char *readme = faults_of("*.md", check), *docs = faults_of("docs/*.md", check);
    const bool passes = !*readme && !*docs;
    fprintf(stderr, "%s%s", readme, docs);
    free(readme);
    free(docs);
    assert_true(passes);
}

TEST(every_command_runs_as_shown) {
    assert_manual_passes(check_commands);
}

TEST(every_link_leads_somewhere) {
    assert_manual_passes(check_links);
}

#define ROLE_ROW(role, name, meaning) "| `" name "` |",

TEST(every_role_of_a_theme_is_listed) {
    static const char *const ROWS[] = {ROLE_TABLE(ROLE_ROW)};
    char *page = run_text("cat docs/configuration.md");
    for (size_t k = 0; k < COUNT_OF(ROWS); k++)
        if (!strstr(ROWS[k], "job-"))
            assert_contains(page, ROWS[k]);
    free(page);
}

// Checks that a page has faults on just these lines, given as "3 7 ".
static void assert_faults(const char *page, void (*check)(Review *review), const char *expected) {
    scratch_write("page.md", page);
    char *path = string_format("%s/page.md", scratch_folder()), *faults = faults_of(path, check);
    Text lines = {0};
    for (const char *at = faults; (at = strstr(at, ".md:")); at++)
        text_addf(&lines, "%ld ", strtol(at + strlen(".md:"), NULL, 10));
    assert_string_equal(text_string(&lines), expected);
    text_free(&lines);
    free(faults);
    free(path);
}

TEST(wrong_pages_are_caught) {
    assert_faults("```\nnooverlap list\n"                                     // no prompt
                  "$ nooverlap list --csv | cut -d, -f1\ne0-drawn\n...\ne0\n" // out of order
                  "$ nooverlap list --csv | cut -d, -f1\ne0\nft06\n"          // an unmarked gap
                  "$ nooverlap list --csv \\\n| cut -d, -f1\ne0\n...\nft06\n\n"
                  "$ nooverlap list x\n" // a refusal that is not shown
                  "$ nooverlap list x\nnooverlap: expected: nooverlap list\n```\n"
                  "`nooverlap list`, `nooverlap info FILE` and `nooverlap\nwhy e0 A`\n",
                  check_commands, "2 6 9 16 20 ");
    assert_faults("# A `b`, c\n[x](#a-b-c) [x](page.md#a-b-c) `[x](no.md)` [x](https://no)\n"
                  "[x](no.md)\n[x](#no)\n<img src=\"no.svg\">\n",
                  check_links, "3 4 5 ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wrong_pages_are_caught),
        cmocka_unit_test(every_command_runs_as_shown),
        cmocka_unit_test(every_link_leads_somewhere),
        cmocka_unit_test(every_role_of_a_theme_is_listed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
