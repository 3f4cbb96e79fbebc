// Encodings, line ends and the spellings of numbers.
#include <string.h>

#include "io/text/decode.h"
#include "io/text/number.h"
#include "support/check.h"
#include "support/reads.h"

#define BYTES(literal) literal, sizeof(literal) - 1

TEST(every_encoding_gives_the_same_text) {
    static const struct {
        const char *bytes;
        size_t size;
        bool guessed;
    } FILES[] = {
        {BYTES("x\u00E9\n\u20AC\n")},
        {BYTES("\xEF\xBB\xBFx\u00E9\r\n\xEF\xBB\xBF\u20AC\r\x1A")},
        {BYTES("x\u00E9\r\r\n\u20AC\r")},
        {BYTES("x\xE9\r\n\x80\r\n"), true},
        {BYTES("\xFF\xFEx\0\xE9\0\r\0\n\0\xAC\x20\n\0")},
        {BYTES("\xFE\xFF\0x\0\xE9\0\n\x20\xAC\0\n")},
        {BYTES("x\0\xE9\0\n\0\xAC\x20\n\0")},
        {BYTES("\0x\0\xE9\0\n\x20\xAC\0\n")},
        {BYTES("\xFF\xFE\0\0x\0\0\0\xE9\0\0\0\n\0\0\0\xAC\x20\0\0\n\0\0\0")},
    };
    for (int k = 0; k < COUNT_OF(FILES); k++) {
        Text text = {0};
        bool guessed = false;
        assert_true(decode_text(FILES[k].bytes, FILES[k].size, &text, &guessed, &(Error){0}));
        assert_string_equal(text.bytes, "x\u00E9\n\u20AC\n");
        assert_int_equal(text.length, strlen(text.bytes));
        assert_int_equal(guessed, FILES[k].guessed);
        text_free(&text);
    }
}

TEST(what_is_not_text_is_refused) {
    static const struct {
        const char *bytes;
        size_t size;
        int line;
        const char *cause;
    } FILES[] = {
        {BYTES("PK\3\4\0\0"), 0, "save the sheet as CSV"},
        {BYTES("\x1F\x8B\x08"), 0, "gzip"},
        {BYTES("tasks\nmore\0"), 2, "NUL"},
        {BYTES("x\n\xE9t\xC3\xA9"), 2, "not UTF-8"},
        {BYTES("x\n\xC7\xE0\xE1\xE5"), 2, "other than Windows-1252"},
        {BYTES("\xFF\xFE\n\0\0\xD8x\0"), 2, "not valid UTF-16LE"},
    };
    for (int k = 0; k < COUNT_OF(FILES); k++) {
        Error error = {0};
        assert_null(instance_parse(FILES[k].bytes, FILES[k].size, "file", NULL, &error));
        assert_contains(error.cause, FILES[k].cause);
        assert_int_equal(error.line, FILES[k].line);
    }
}

TEST(every_layout_is_decoded_first) {
    static const GoodFile FILES[] = {
        {"tasks:\r\n- {name: \xE9, p: 1}", "\u00E9(0,-,1) | M1: \u00E9 |", "Windows-1252"},
        {"\xEF\xBB\xBFname;p\r\u00E9;1\r", "\u00E9(0,-,1) | M1: \u00E9 |"},
        {"```text\n1 1\n0 7\n```\n", "J1.1(0,-,7) | M0: J1.1 |"},
    };
    assert_all_read(FILES);
}

TEST(numbers_are_read_exactly) {
    static const struct {
        const char *text;
        NumberKind kind;
        Time value;
    } CASES[] = {
        {"3", NUMBER_WHOLE, 3},
        {"+003.", NUMBER_WHOLE, 3},
        {"\u22123.00", NUMBER_WHOLE, -3},
        {"1.5E+1", NUMBER_WHOLE, 15},
        {"300e-2", NUMBER_WHOLE, 3},
        {".0", NUMBER_WHOLE, 0},
        {"0e99999999999999999999", NUMBER_WHOLE, 0},
        {"-1e9", NUMBER_WHOLE, -LIMIT_TIME},
        {"3.000000000000000000001", NUMBER_FRACTION},
        {"1e-1", NUMBER_FRACTION},
        {"18446744073709551617", NUMBER_TOO_LARGE},
        {"1e400", NUMBER_TOO_LARGE},
        {"", NUMBER_NONE},
        {"-.", NUMBER_NONE},
        {"1e", NUMBER_NONE},
        {"0x10", NUMBER_NONE},
        {"1:30", NUMBER_NONE},
        {"nan", NUMBER_NONE},
    };
    for (int k = 0; k < COUNT_OF(CASES); k++) {
        Time value = 0;
        assert_int_equal(number_parse(CASES[k].text, strlen(CASES[k].text), &value), CASES[k].kind);
        assert_int_equal(value, CASES[k].value);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_gives_the_same_text),
        cmocka_unit_test(what_is_not_text_is_refused),
        cmocka_unit_test(every_layout_is_decoded_first),
        cmocka_unit_test(numbers_are_read_exactly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
