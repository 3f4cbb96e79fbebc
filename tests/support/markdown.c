#include "support/markdown.h"

#include <ctype.h>
#include <string.h>

#include "nooverlap/io/file.h"
#include "support/check.h"

StringList split_lines(const char *text) {
    StringList lines = {0};
    while (*text) {
        const size_t whole = strcspn(text, "\n");
        size_t length = whole;
        while (length && text[length - 1] == ' ')
            length--;
        VEC_PUSH(lines, string_format("%.*s", (int)length, text));
        text += whole + (text[whole] != '\0');
    }
    return lines;
}

// Marks the fenced lines, and gives the rest as one text, each on its own line. The caller frees
// it.
static char *separate_prose(Page *page) {
    Text prose = {0};
    int fence = -1; // the indent of the one that is open
    for (int k = 0; k < page->lines.count; k++) {
        char *line = page->lines.items[k];
        const int indent = (int)strspn(line, " ");
        if (string_starts_with(line + indent, "```")) {
            fence = fence < 0 ? indent : -1;
        } else if (fence >= 0) {
            const char *code = line + int_min(indent, fence);
            memmove(line, code, strlen(code) + 1);
            page->fenced[k] = true;
        } else {
            text_add(&prose, line);
        }
        text_add(&prose, "\n");
    }
    return text_take(&prose);
}

// Adds what lies between `start` and `closer`, and gives the last character that it read.
static const char *add_span(SpanList *spans, const char *start, const char *closer, int *line) {
    const char *end = strstr(start, closer);
    if (!end)
        return start - 1;
    const int first_line = *line;
    Text text = {0};
    for (const char *c = start; c < end; c++) {
        *line += *c == '\n';
        if (!string_starts_with(c, "\\|")) // as a table spells a bar
            text_add_bytes(&text, *c == '\n' ? " " : c, 1);
    }
    VEC_PUSH(*spans, (Span){text_take(&text), first_line});
    return end + strlen(closer) - 1;
}

static void find_spans(Page *page, const char *prose) {
    int line = 0;
    for (const char *c = prose; *c; c++) {
        if (*c == '\n')
            line++;
        else if (string_starts_with(c, "``"))
            c = add_span(&page->code, c + 2, "``", &line);
        else if (*c == '`')
            c = add_span(&page->code, c + 1, "`", &line);
        else if (string_starts_with(c, "]("))
            c = add_span(&page->links, c + 2, ")", &line);
        else if (string_starts_with(c, "src=\"") || string_starts_with(c, "href=\""))
            c = add_span(&page->links, strchr(c, '"') + 1, "\"", &line);
    }
}

Page page_read(const char *path) {
    Text content = {0};
    Error error = {0};
    assert_true(file_read(path, &content, &error));
    Page page = {.path = path, .lines = split_lines(text_string(&content))};
    page.fenced = NEW(bool, page.lines.count);
    char *prose = separate_prose(&page);
    find_spans(&page, prose);
    free(prose);
    text_free(&content);
    return page;
}

static void spans_free(SpanList *spans) {
    VEC_EACH (Span, span, *spans)
        free(span->text);
    VEC_FREE(*spans);
}

void page_free(Page *page) {
    string_list_free(&page->lines);
    free(page->fenced);
    spans_free(&page->code);
    spans_free(&page->links);
}

bool page_is_code(const Page *page, int line) {
    return line < page->lines.count && page->fenced[line];
}

static bool heading_has_anchor(const char *heading, const char *anchor) {
    for (const char *c = heading + strspn(heading, "# "); *c; c++) {
        const int byte = (unsigned char)*c;
        if ((byte > 127 || isalnum(byte) || strchr(" -_", byte)) &&
            (unsigned char)*anchor++ != (byte == ' ' ? '-' : tolower(byte)))
            return false;
    }
    return !*anchor;
}

bool page_has_anchor(const Page *page, const char *anchor) {
    for (int k = 0; k < page->lines.count; k++)
        if (!page->fenced[k] && *page->lines.items[k] == '#' &&
            heading_has_anchor(page->lines.items[k], anchor))
            return true;
    return false;
}
