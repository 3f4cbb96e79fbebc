#include "nooverlap/view/glyphs.h"

#include <string.h>
#include <wchar.h>

// What is drawn in a grid must stay one column wide; what stands in a sentence may grow.
static const struct {
    const char *glyphs, *ascii;
} SPELLINGS[] = {
    {"─━–—╌", "-"}, {"│┃┊", "|"},    {"╭╮╰╯┌┐└┘├┤┬┴┼┏┓┗┛┻┳┵┶┭┮┹┺┸", "+"},
    {"▁", "_"},     {"░", ":"},      {"▒▆", "="},
    {"▂", ","},     {"▄", ";"},      {"▏▎▍", "|"},
    {"▓", "%"},     {"█▇▉▊▋▌", "@"}, {"×", "x"},
    {"○", "o"},     {"●", "*"},      {"▪", "#"},
    {"▫", ":"},     {"¬", "^"},      {"·", "."},
    {"˙‘’", "'"},   {"“”", "\""},    {"◆", "F"},
    {"╳", "X"},     {"›»▸", ">"},    {"‹«", "<"},
    {"▲↑", "^"},    {"▼↓", "v"},     {"…", "~"},
    {"≥", ">="},    {"≤", "<="},     {"≠", "!="},
    {"⇒", "=>"},    {"→", "->"},     {"←", "<-"},
    {"↵", "Enter"}, {"Θ", "Theta"},  {"Λ", "Lambda"},
    {"Σ", "sum "},  {"∞", "inf"},    {"λ", "lambda"},
    {"⊗", "#"},     {"△", "+"},
};

// The letters from U+00C0 to U+00FF without their accents.
static const char LATIN[] = "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy";

static void add_in_ascii(Text *out, uint32_t codepoint) {
    Text glyph = {0};
    text_add_codepoint(&glyph, codepoint);
    const char *spelling = NULL;
    for (int k = 0; k < COUNT_OF(SPELLINGS) && !spelling; k++)
        if (strstr(SPELLINGS[k].glyphs, text_string(&glyph)))
            spelling = SPELLINGS[k].ascii;
    if (spelling)
        text_add(out, spelling);
    else if (codepoint >= 0xC0 && codepoint <= 0xFF)
        text_add_bytes(out, &LATIN[codepoint - 0xC0], 1);
    else if (glyph_width(codepoint) > 0)
        text_add(out, "?");
    text_free(&glyph);
}

void glyphs_add(Text *out, const char *text, bool ascii) {
    text_add(out, "");
    while (*text) {
        const uint32_t codepoint = utf8_next(&text);
        if (codepoint_is_control(codepoint))
            text_add(out, "?");
        else if (ascii && codepoint > 0x7F)
            add_in_ascii(out, codepoint);
        else
            text_add_codepoint(out, codepoint);
    }
}

int glyph_width(uint32_t codepoint) {
    if (codepoint < 0x300)
        return 1;
    const int width = wcwidth((wchar_t)codepoint);
    // Outside a UTF-8 locale the C library knows no widths.
    return width >= 0 ? width : codepoint >= 0x370;
}

int glyphs_width(const char *text, bool ascii) {
    Text shown = {0};
    glyphs_add(&shown, text, ascii);
    int width = 0;
    for (const char *at = text_string(&shown); *at;)
        width += glyph_width(utf8_next(&at));
    text_free(&shown);
    return width;
}

// Where the first line of `text` ends: after at least one character.
static const char *line_end(const char *text, int width) {
    const char *at = text, *space = NULL;
    for (int used = 0; *at;) {
        const char *next = at;
        used += glyph_width(utf8_next(&next));
        if (*at == ' ' && at > text && at[-1] != ' ')
            space = at;
        if (used > width && at > text)
            return space ? space : at;
        at = next;
    }
    return at;
}

StringList glyphs_wrap(const char *text, int width, bool ascii) {
    Text shown = {0};
    glyphs_add(&shown, text, ascii);
    StringList lines = {0};
    const char *at = text_string(&shown);
    do {
        const char *end = line_end(at, width);
        VEC_PUSH(lines, string_format("%.*s", (int)(end - at), at));
        at = end + strspn(end, " ");
    } while (*at);
    text_free(&shown);
    return lines;
}

void glyphs_pad(Text *out, const char *text, int width) {
    const int spaces = int_max(0, abs(width) - glyphs_width(text, false));
    text_addf(out, "%*s", width < 0 ? spaces : 0, "");
    text_add_printable(out, text);
    text_addf(out, "%*s", width < 0 ? 0 : spaces, "");
}
