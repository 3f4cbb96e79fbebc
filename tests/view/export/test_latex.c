// Text and formulas as LaTeX, checked without LaTeX.
#include <string.h>

#include "nooverlap/model/random.h"
#include "nooverlap/view/latex.h"
#include "support/check.h"

// The caller frees it. The instance has one task.
static char *prose(const char *text, const char *name) {
    Task task = {.name = string_copy(name)};
    const Instance instance = {.tasks = {&task, 1, 1}};
    Text out = {0};
    latex_prose(&out, text, &instance);
    free(task.name);
    return text_take(&out);
}

TEST(formulas_are_mathematics_and_sentences_are_not) {
    static const char *const CASES[][3] = {
        {"est_W + p_W > lct_W", "A", "\\(\\mathrm{est}_{W} + p_{W} > \\mathrm{lct}_{W}\\)"},
        {"est A ≥ 18", "A", "\\(\\mathrm{est}_{\\mbox{\\scriptsize A}} \\geq  18\\)"},
        {"with W = {A}, so", "A", "with \\(W = \\{\\mbox{A}\\}\\), so"},
        {"ECT(Θ, Λ).", "A", "\\(\\mathrm{ECT}(\\Theta , \\Lambda )\\)."},
        {"So est of A goes from 4 to 18.", "A", "So est of A goes from 4 to 18."},
        {"(see i)", "A", "(see \\(i\\))"},
        {"p + q ends", "p + q", "p + q ends"},
        {"i = est_W", "est_W", "\\(i = \\mbox{est{\\ttfamily\\mdseries\\char95}W}\\)"},
        {"[A] first", "A", "{}[A] first"},
    };
    for (int k = 0; k < COUNT_OF(CASES); k++) {
        char *set = prose(CASES[k][0], CASES[k][1]);
        assert_string_equal(set, CASES[k][2]);
        free(set);
    }
}

static bool is_known_command(const char *at, size_t length) {
    static const char KNOWN[] = " char ttfamily mdseries kern mbox scriptsize mathrm enspace geq "
                                "leq Theta Rightarrow ";
    char *word = string_format(" %.*s ", (int)length, at);
    const bool known = strstr(KNOWN, word);
    free(word);
    return known;
}

// Reads as TeX does: groups and formulas close, and there is no command but ours.
static bool is_harmless(const char *tex) {
    int depth = 0;
    bool maths = false;
    for (const char *at = tex; *at && depth >= 0; at++) {
        depth += (*at == '{') - (*at == '}');
        if (strchr("#%&^~\n", *at) || (*at == '_' && (!maths || at[1] != '{' || depth)))
            return false;
        if (*at != '\\')
            continue;
        const size_t length = strspn(++at, "abcdefghijklmnopqrstuvwxyzRT");
        if (length ? !is_known_command(at, length) : !strchr(maths ? "){};," : "(", *at))
            return false;
        maths ^= !length && strchr("()", *at);
    }
    return !depth && !maths;
}

TEST(no_text_becomes_a_command) {
    static const char *const PARTS[] = {
        "\\input", "{", "}", "$", "%", "#", "&", "_", "^",  "~",  " ",    "  ", "est", "i", "≥",
        "<=",      "⇒", "Θ", "(", ")", ",", "-", "5", "\n", "任", "\xff", "\\", "é",   "'", "."};
    Random random = {1};
    for (int round = 0; round < 3000; round++) {
        Text name = {0}, line = {0}, plain = {0};
        for (int k = 0; k < 3; k++)
            text_add(&name, PARTS[random_between(&random, 0, COUNT_OF(PARTS) - 1)]);
        for (int k = 0; k < 8; k++)
            text_add(&line, random_between(&random, 0, 4)
                                ? PARTS[random_between(&random, 0, COUNT_OF(PARTS) - 1)]
                                : text_string(&name));
        char *set = prose(text_string(&line), text_string(&name));
        latex_text(&plain, text_string(&line));
        if (!is_harmless(set) || !is_harmless(text_string(&plain)))
            fail_msg("'%s' with the name '%s' gives %s", line.bytes, name.bytes, set);
        free(set);
        text_free(&name);
        text_free(&line);
        text_free(&plain);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(formulas_are_mathematics_and_sentences_are_not),
        cmocka_unit_test(no_text_becomes_a_command),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
