// Text as LaTeX, in its default font encoding, OT1. It writes no '#', which a macro would take.
#include "nooverlap/view/latex.h"

#include <string.h>

#include "view/export/latex_pieces.h"

static const struct {
    uint32_t codepoint;
    const char *maths;
} SYMBOLS[] = {
    {0x00AC, "neg"},        {0x00B7, "cdot"},
    {0x00D7, "times"},      {0x0393, "Gamma"},
    {0x0394, "Delta"},      {0x0398, "Theta"},
    {0x039B, "Lambda"},     {0x03A3, "Sigma"},
    {0x03A9, "Omega"},      {0x03B1, "alpha"},
    {0x03B2, "beta"},       {0x03B3, "gamma"},
    {0x03B4, "delta"},      {0x03B5, "epsilon"},
    {0x03B8, "theta"},      {0x03BB, "lambda"},
    {0x03BC, "mu"},         {0x03C0, "pi"},
    {0x03C3, "sigma"},      {0x03C4, "tau"},
    {0x03C9, "omega"},      {0x2026, "ldots"},
    {0x2190, "gets"},       {0x2191, "uparrow"},
    {0x2192, "to"},         {0x2193, "downarrow"},
    {0x21D2, "Rightarrow"}, {0x2205, "emptyset"},
    {0x2208, "in"},         {0x2209, "notin"},
    {0x2216, "setminus"},   {0x221E, "infty"},
    {0x222A, "cup"},        {0x2260, "neq"},
    {0x2264, "leq"},        {0x2265, "geq"},
    {0x2286, "subseteq"},   {0x25B8, "triangleright"},
    {0x25CB, "circ"},       {0x25CF, "bullet"},
};

enum { MINUS = 0x2212 };

static const char *symbol_of(uint32_t codepoint) {
    for (int k = 0; k < COUNT_OF(SYMBOLS); k++)
        if (SYMBOLS[k].codepoint == codepoint)
            return SYMBOLS[k].maths;
    return NULL;
}

static bool is_among(uint32_t codepoint, const char *characters) {
    while (*characters)
        if (utf8_next(&characters) == codepoint)
            return true;
    return false;
}

bool latex_can_set(uint32_t codepoint) {
    if (codepoint < 0x80 || symbol_of(codepoint) || is_among(codepoint, "–—‘’“”−"))
        return true;
    return codepoint >= 0xC0 && codepoint <= 0x17E &&
           !is_among(codepoint, "ÐÞð÷þĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų");
}

static void add_character(Text *out, uint32_t c) {
    if (c == UTF8_INVALID || codepoint_is_control(c))
        text_add(out, "?");
    else if (!latex_can_set(c))
        text_addf(out, "{[U+%04" PRIX32 "]}", c);
    else if (symbol_of(c))
        text_addf(out, "$\\%s$", symbol_of(c));
    else if (c == MINUS)
        text_add(out, "$-$");
    else if (is_among(c, "#$%&"))
        text_addf(out, "{\\char%" PRIu32 "}", c);
    else if (is_among(c, "\"<>\\^_`{|}~")) // in OT1 only the typewriter font has these
        text_addf(out, "{\\ttfamily\\mdseries\\char%" PRIu32 "}", c);
    else if (is_among(c, "-'")) // two would make a ligature
        text_addf(out, "%c\\kern0pt{}", (char)c);
    else
        text_add_codepoint(out, c);
}

static void add_characters(Text *out, const char *start, const char *end) {
    while (start < end)
        add_character(out, utf8_next(&start));
}

// After \\ or \item, these would be read as the command's own.
static void guard_start(Text *out, const char *text) {
    text_add(out, is_among((unsigned char)text[strspn(text, " ")], "[*") ? "{}" : "");
}

void latex_text(Text *out, const char *text) {
    guard_start(out, text);
    add_characters(out, text, text + strlen(text));
}

static void add_symbols(Text *out, const TextPiece *piece) {
    for (const char *at = piece->start; at < piece->end;) {
        const uint32_t c = utf8_next(&at);
        if (symbol_of(c))
            text_addf(out, "\\%s ", symbol_of(c));
        else
            text_addf(out, "%s%c", is_among(c, "{}") ? "\\" : "", c == MINUS ? '-' : (char)c);
    }
}

static void add_maths(Text *out, const TextPiece *piece, Face face) {
    const int length = (int)(piece->end - piece->start);
    text_add(out, piece->low ? "_{" : "");
    if (piece->kind == PIECE_NAME || piece->kind == PIECE_WORD) {
        text_add(out, piece->low ? "\\mbox{\\scriptsize " : "\\mbox{");
        add_characters(out, piece->start, piece->end);
        text_add(out, "}");
    } else if (piece->kind == PIECE_SPACE) {
        text_add(out, length > 1 ? "\\;\\," : " ");
    } else if (piece->kind == PIECE_TERM || (piece->kind == PIECE_NUMBER && face == FACE_SANS)) {
        text_addf(out, "\\math%s{%.*s}", face == FACE_SANS ? "sf" : "rm", length, piece->start);
    } else if (piece_is(piece, "<= >=")) {
        text_add(out, *piece->start == '<' ? "\\leq " : "\\geq ");
    } else {
        add_symbols(out, piece);
    }
    text_add(out, piece->low ? "}" : "");
}

void latex_pieces(Text *out, const TextPiece *pieces, int count, Face face) {
    bool maths = false;
    for (const TextPiece *piece = pieces; piece < pieces + count; piece++) {
        const bool wide =
            piece->kind == PIECE_SPACE && !piece->maths && piece->end - piece->start > 1;
        if (piece->maths != maths)
            text_add(out, maths ? "\\)" : "\\(");
        maths = piece->maths;
        if (maths)
            add_maths(out, piece, face);
        else if (wide)
            text_add(out, "\\enspace{}");
        else
            add_characters(out, piece->start, piece->end);
    }
    text_add(out, maths ? "\\)" : "");
}

void latex_prose(Text *out, const char *text, const Instance *instance) {
    TextPieces pieces = notation_read(text, instance);
    guard_start(out, text);
    latex_pieces(out, pieces.items, pieces.count, FACE_ROMAN);
    VEC_FREE(pieces);
}
