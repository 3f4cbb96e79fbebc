#include "io/text/decode.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

// A magic number or byte-order mark.
typedef struct {
    const char *bytes;
    size_t size;
    const char *meaning;
} Signature;

static const Signature BYTE_ORDER_MARKS[] = {
    {"\xEF\xBB\xBF", 3, "UTF-8"}, {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"},  {"\xFE\xFF", 2, "UTF-16BE"},     {NULL, 0, NULL}};

static const Signature NOT_TEXT[] = {
    {"PK\3\4", 4, "a zip archive or a workbook; unpack it, or save the sheet as CSV"},
    {"\xD0\xCF\x11\xE0", 4, "an Excel workbook; save the sheet as CSV"},
    {"\x1F\x8B", 2, "compressed with gzip; unpack it first"},
    {"%PDF-", 5, "a PDF document"},
    {"{\\rtf", 5, "rich text; save it as plain text"},
    {NULL, 0, NULL}};

static const Signature *signature_of(const char *bytes, size_t size, const Signature *table) {
    for (; table->bytes; table++)
        if (size >= table->size && memcmp(bytes, table->bytes, table->size) == 0)
            return table;
    return NULL;
}

// Detects UTF-16 without a byte-order mark by the zero bytes of its ASCII characters.
static const char *unmarked_utf16(const char *bytes, size_t size) {
    const size_t sample = size < 4096 ? size : 4096;
    size_t zeros[2] = {0, 0};
    for (size_t k = 0; k < sample; k++)
        zeros[k % 2] += !bytes[k];
    if (size % 2 || 4 * (zeros[0] + zeros[1]) <= sample)
        return NULL;
    return zeros[1] > 8 * zeros[0] ? "UTF-16LE" : zeros[0] > 8 * zeros[1] ? "UTF-16BE" : NULL;
}

static int line_at(const Text *text, size_t offset) {
    int line = 1;
    for (size_t k = 0; k < offset; k++)
        line += text->bytes[k] == '\n';
    return line;
}

static bool convert(const char *encoding, const char *bytes, size_t size, Text *out, Error *error) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return error_at(error, 0, "this system cannot read %s; save the file as UTF-8", encoding);
    char *from = NULL; // iconv does not write through it, but is not declared so
    memcpy(&from, &bytes, sizeof from);
    bool valid = true;
    while (size && valid) {
        char buffer[16384], *to = buffer;
        size_t room = sizeof buffer;
        valid = iconv(converter, &from, &size, &to, &room) != (size_t)-1 || errno == E2BIG;
        text_add_bytes(out, buffer, sizeof buffer - room);
    }
    iconv_close(converter);
    return valid || error_at(error, line_at(out, out->length),
                             "this is not valid %s text; save the file as UTF-8", encoding);
}

// What the bytes above ASCII look like. Offsets are the text's length when there is no such place.
typedef struct {
    size_t characters, strays; // valid UTF-8 characters, and invalid bytes
    size_t first_stray;
    size_t first_run; // of four such bytes, which no Western word has but other scripts do
} ByteCounts;

static bool starts_run(const char *at) {
    for (int k = 0; k < 4; k++)
        if ((unsigned char)at[k] < 0x80)
            return false;
    return at[0] != at[1];
}

static ByteCounts survey_of(const Text *text) {
    ByteCounts counts = {.first_stray = text->length, .first_run = text->length};
    for (const char *at = text->bytes; at < text->bytes + text->length;) {
        const size_t offset = (size_t)(at - text->bytes);
        if ((unsigned char)*at < 0x80) {
            at++;
            continue;
        }
        if (offset < counts.first_run && starts_run(at))
            counts.first_run = offset;
        if (utf8_next(&at) != UTF8_INVALID)
            counts.characters++;
        else if (!counts.strays++)
            counts.first_stray = offset;
    }
    return counts;
}

static bool decode_bytes(const char *bytes, size_t size, bool marked, Text *out, bool *guessed,
                         Error *error) {
    text_add_bytes(out, bytes, size);
    const ByteCounts counts = survey_of(out);
    if (!counts.strays || memchr(bytes, '\0', size))
        return true;
    if (marked || counts.characters >= counts.strays)
        return error_at(error, line_at(out, counts.first_stray),
                        "this line is not UTF-8, unlike the rest; save the file as UTF-8");
    if (counts.first_run < size)
        return error_at(
            error, line_at(out, counts.first_run),
            "this text is in a code page other than Windows-1252; save the file as UTF-8");
    text_clear(out);
    *guessed = true;
    return convert("WINDOWS-1252", bytes, size, out, error);
}

// Normalises line ends to "\n". Drops the byte-order marks that concatenating files leaves at the
// start of a line, and the Ctrl-Z that ends a DOS file.
static void normalise(Text *text) {
    size_t kept = 0;
    for (const char *at = text->bytes; *at; at++) {
        if (*at == '\r') {
            const size_t returns = strspn(at, "\r");
            const bool one_end = at[returns] == '\n'; // "\r\r\n" is a CRLF converted twice
            const size_t ends = one_end ? 1 : returns;
            memset(text->bytes + kept, '\n', ends);
            kept += ends;
            at += one_end ? returns : returns - 1;
        } else if (*at == '\xEF' && string_starts_with(at, "\uFEFF") &&
                   (!kept || text->bytes[kept - 1] == '\n')) {
            at += 2;
        } else if (*at != '\x1A' || at[1]) {
            text->bytes[kept++] = *at;
        }
    }
    text->bytes[text->length = kept] = '\0';
}

// Blanks out the Markdown code fence that comes along with text copied from a page.
static void drop_fence(Text *text) {
    char *open = text->bytes + strspn(text->bytes, " \t\n");
    char *close = string_starts_with(open, "```") ? strstr(open, "\n```") : NULL;
    if (!close || close[strspn(close, "` \t\n")])
        return;
    memset(open, ' ', strcspn(open, "\n"));
    close[1] = '\0';
    text->length = (size_t)(close + 1 - text->bytes);
}

bool decode_text(const char *bytes, size_t size, Text *out, bool *guessed, Error *error) {
    const Signature *other = signature_of(bytes, size, NOT_TEXT);
    if (other)
        return error_at(error, 0, "the file is %s", other->meaning);
    const Signature *mark = signature_of(bytes, size, BYTE_ORDER_MARKS);
    const char *encoding = mark ? mark->meaning : unmarked_utf16(bytes, size);
    text_add(out, "");
    if (encoding && !string_equal(encoding, "UTF-8")
            ? !convert(encoding, bytes, size, out, error)
            : !decode_bytes(bytes, size, mark != NULL, out, guessed, error))
        return false;
    if (strlen(out->bytes) < out->length)
        return error_at(error, line_at(out, strlen(out->bytes)),
                        "the file is not text: it holds a NUL byte");
    normalise(out);
    drop_fence(out);
    return true;
}
