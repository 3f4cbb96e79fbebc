#include "nooverlap/model/text.h"

uint32_t utf8_next(const char **cursor) {
    static const uint32_t LEAST[] = {0, 0x80, 0x800, 0x10000}; // below these, a form is overlong
    const unsigned char *bytes = (const unsigned char *)(*cursor)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return UTF8_INVALID;
    const int extra = bytes[0] < 0xE0 ? 1 : bytes[0] < 0xF0 ? 2 : 3;
    uint32_t codepoint = bytes[0] & (0x3FU >> extra);
    for (int k = 1; k <= extra; k++) {
        if ((bytes[k] & 0xC0) != 0x80)
            return UTF8_INVALID;
        codepoint = codepoint << 6 | (bytes[k] & 0x3FU);
    }
    if (codepoint < LEAST[extra] || codepoint > 0x10FFFF || (codepoint & ~0x7FFU) == 0xD800)
        return UTF8_INVALID;
    *cursor += extra;
    return codepoint;
}

void text_add_codepoint(Text *text, uint32_t codepoint) {
    static const unsigned char LEAD[] = {0, 0xC0, 0xE0, 0xF0};
    const int extra = (codepoint >= 0x80) + (codepoint >= 0x800) + (codepoint >= 0x10000);
    char bytes[4];
    for (int k = extra; k > 0; k--, codepoint >>= 6)
        bytes[k] = (char)(0x80 | (codepoint & 0x3F));
    bytes[0] = (char)(LEAD[extra] | codepoint);
    text_add_bytes(text, bytes, (size_t)extra + 1);
}

bool codepoint_is_control(uint32_t codepoint) {
    return codepoint < 0x20 || (codepoint >= 0x7F && codepoint < 0xA0) ||
           (codepoint >= 0x2028 && codepoint <= 0x202E) ||
           (codepoint >= 0x2066 && codepoint <= 0x2069) || codepoint == 0xFFFE ||
           codepoint == 0xFFFF || codepoint == UTF8_INVALID;
}

char *string_as_utf8(const char *string) {
    Text text = {0};
    while (*string) {
        const uint32_t codepoint = utf8_next(&string);
        text_add_codepoint(&text, codepoint == UTF8_INVALID ? 0xFFFD : codepoint);
    }
    return text_take(&text);
}
