// Parses JSON with the YAML parser, which gives line numbers and the same limits.
#include <stdlib.h>
#include <string.h>

#include "nooverlap/io/tree.h"

// The half of a surrogate pair in an escape "\uXXXX", from `first` on; or -1.
static long surrogate_at(const char *at, long first) {
    char digits[5] = {0};
    if (at[0] != '\\' || at[1] != 'u' || strnlen(at, 6) < 6)
        return -1;
    const long half = strtol(memcpy(digits, at + 2, 4), NULL, 16) - first;
    return half >= 0 && half < 0x400 ? half : -1;
}

// Rewrites the JSON that YAML rejects: surrogate pairs, and tabs outside the outermost brackets.
Tree *tree_parse_json(const char *text, Error *error) {
    Text yaml = {0};
    for (; *text == ' ' || *text == '\t' || *text == '\n'; text++)
        text_add(&yaml, *text == '\n' ? "\n" : " ");
    const char *end = text + strlen(text);
    while (end > text && strchr(" \t\n", end[-1]))
        end--;
    while (text < end) {
        const long high = surrogate_at(text, 0xD800);
        const long low = high < 0 ? -1 : surrogate_at(text + 6, 0xDC00);
        const char *escape = *text == '\\' ? NULL : memchr(text, '\\', (size_t)(end - text));
        const char *next = low >= 0 ? text + 12 : *text == '\\' ? text + 2 : escape ? escape : end;
        if (low >= 0)
            text_addf(&yaml, "\\U%08lX", 0x10000 + (high << 10) + low);
        else
            text_add_bytes(&yaml, text, (size_t)((next < end ? next : end) - text));
        text = next;
    }
    Tree *tree = tree_parse(text_string(&yaml), error);
    text_free(&yaml);
    return tree;
}
