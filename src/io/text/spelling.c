#include "io/text/spelling.h"

#include <ctype.h>
#include <string.h>

#include "nooverlap/model/text.h"

// For each of U+00C0 to U+00FF, its letter and its accent; '.' where it is not made of those.
enum { FIRST_ACCENTED = 0xC0, ACCENTED_COUNT = 64, FULL_WIDTH_SHIFT = 0xFEE0 };
static const char LETTERS[] = "AAAAAA.CEEEEIIII.NOOOOO..UUUUY..aaaaaa.ceeeeiiii.nooooo..uuuuy.y";
static const char ACCENTS[] = "012345.601240124.301234..01241..012345.601240124.301234..01241.4";
static const uint32_t COMBINING[] = {0x300, 0x301, 0x302, 0x303, 0x308, 0x30A, 0x327};

// The one character that `letter` and `accent` make, or 0.
static uint32_t compose(uint32_t letter, uint32_t accent) {
    for (uint32_t k = 0; accent >= COMBINING[0] && k < ACCENTED_COUNT; k++)
        if (LETTERS[k] != '.' && (uint32_t)LETTERS[k] == letter &&
            COMBINING[ACCENTS[k] - '0'] == accent)
            return FIRST_ACCENTED + k;
    return 0;
}

char *spelling_compose(const char *word) {
    Text out = {0};
    while (*word) {
        const uint32_t letter = utf8_next(&word);
        const char *after = word;
        const uint32_t composed = compose(letter, utf8_next(&after));
        text_add_codepoint(&out, composed ? composed : letter);
        if (composed)
            word = after;
    }
    return text_take(&out);
}

static uint32_t plain_letter(uint32_t c) {
    if (c > 0xFF00 && c < 0xFF5F)
        return c - FULL_WIDTH_SHIFT;
    const uint32_t k = c - FIRST_ACCENTED;
    return k < ACCENTED_COUNT && LETTERS[k] != '.' ? (uint32_t)LETTERS[k] : c;
}

char *spelling_fold(const char *word) {
    Text out = {0};
    while (*word) {
        const uint32_t c = plain_letter(utf8_next(&word));
        if (c < 0x80 && isalnum((int)c))
            text_add_codepoint(&out, (uint32_t)tolower((int)c));
        else if (c > 0xA0 && (c < 0x300 || c >= 0x370))
            text_add_codepoint(&out, c);
    }
    return text_take(&out);
}
