#include <string.h>

#include "io/text/number.h"
#include "nooverlap/io/writer.h"

// Spreadsheets evaluate what starts with these, even after blanks. A plain number is harmless.
static bool looks_like_formula(const char *field) {
    const char first = field[strspn(field, " \t\r\n")];
    Time unused = 0;
    return (*field == '\t' || *field == '\r' || (first && strchr("=+-@", first))) &&
           number_parse(field, strlen(field), &unused) == NUMBER_NONE;
}

void write_csv_field(const char *field, Text *out) {
    const bool quoted =
        strpbrk(field, ",;\"\t\r\n") || *field == ' ' || string_ends_with(field, " ");
    text_add(out, quoted ? "\"" : "");
    text_add(out, looks_like_formula(field) ? "'" : "");
    for (const char *at = field; *at;) {
        const uint32_t codepoint = utf8_next(&at);
        // CSV has no escapes, and may be printed on a terminal.
        const bool harmful = codepoint_is_control(codepoint) && codepoint != '\t' &&
                             codepoint != '\r' && codepoint != '\n';
        text_add(out, codepoint == '"' ? "\"" : "");
        text_add_codepoint(out, harmful ? '?' : codepoint);
    }
    text_add(out, quoted ? "\"" : "");
}
