// Parses JSON with the YAML parser, which gives line numbers and the same limits. What YAML would
// reject or misread is rewritten first, and every line keeps its number.
#include <stdlib.h>
#include <string.h>

#include "nooverlap/io/tree.h"

typedef struct {
    const char *at;
    Text yaml;
    int depth;
    bool at_token; // a quote or a comment can start here, and is not within a bare word
    bool stream;   // values follow each other, as in JSON Lines
} JsonRewrite;

// The half of a surrogate pair in an escape "\uXXXX", from `first` on; or -1.
static long surrogate_at(const char *at, long first) {
    char digits[5] = {0};
    if (at[0] != '\\' || at[1] != 'u' || strnlen(at, 6) < 6)
        return -1;
    const long half = strtol(memcpy(digits, at + 2, 4), NULL, 16) - first;
    return half >= 0 && half < 0x400 ? half : -1;
}

static void copy(JsonRewrite *json, size_t length) {
    text_add_bytes(&json->yaml, json->at, length);
    json->at += length;
}

// YAML has no surrogate pairs, and takes some characters that JSON allows for line breaks.
static void copy_character(JsonRewrite *json) {
    const long high = surrogate_at(json->at, 0xD800);
    const long low = high < 0 ? -1 : surrogate_at(json->at + 6, 0xDC00);
    const char *next = json->at;
    const uint32_t c = utf8_next(&next);
    if (low >= 0) {
        text_addf(&json->yaml, "\\U%08lX", 0x10000 + (high << 10) + low);
        json->at += 12;
    } else if (c >= 0x7F && c != UTF8_INVALID && codepoint_is_control(c)) {
        text_addf(&json->yaml, "\\u%04X", (unsigned)c);
        json->at = next;
    } else {
        copy(json, (size_t)(next - json->at) + (c == '\\' && *next));
    }
}

// YAML wants a key's colon on the key's own line.
static void copy_string(JsonRewrite *json) {
    copy(json, 1);
    while (*json->at && *json->at != '"')
        copy_character(json);
    copy(json, *json->at == '"');
    const size_t gap = strspn(json->at, " \t\n");
    if (json->depth && json->at[gap] == ':') {
        text_add(&json->yaml, ": ");
        copy(json, gap);
        json->at++;
    }
}

static void drop_comment(JsonRewrite *json) {
    const bool block = json->at[0] == '/' && json->at[1] == '*';
    const char *close = block ? json->at + 2 : json->at + strcspn(json->at, "\n");
    while (block && *close && !(close[0] == '*' && close[1] == '/'))
        close++;
    for (const char *end = close + (block && *close ? 2 : 0); json->at < end; json->at++)
        if (*json->at == '\n')
            text_add(&json->yaml, "\n");
}

static void copy_mark(JsonRewrite *json) {
    const char c = *json->at;
    if (c == '{' && !json->depth && memchr(text_string(&json->yaml), '}', json->yaml.length) &&
        json->at_token) {
        text_add(&json->yaml, ",");
        json->stream = true;
    }
    json->depth += (c == '[' || c == '{') - ((c == ']' || c == '}') && json->depth);
    json->at_token = strchr("[]{},: \t\n", c) != NULL;
    if (c == '\t') { // YAML refuses one where it could be indentation
        text_add(&json->yaml, json->depth ? "\t" : " ");
        json->at++;
    } else {
        copy(json, 1);
    }
}

Tree *tree_parse_json(const char *text, Error *error) {
    JsonRewrite json = {.at = text, .at_token = true};
    for (char before = '\n'; *json.at; before = json.at[-1]) {
        const char c = *json.at;
        const bool spaced = strchr(" \t\n", before) != NULL;
        if (json.at_token && c == '"')
            copy_string(&json);
        else if (json.at_token && c == '\'' && strchr(json.at + 1, '\''))
            copy(&json, strcspn(json.at + 1, "'") + 2);
        else if (c == '#' ? spaced
                          : c == '/' && json.at[1] && strchr("/*", json.at[1]) && json.at_token &&
                                before != ':')
            drop_comment(&json);
        else
            copy_mark(&json);
    }
    char *listed = json.stream ? string_format("[%s]", text_string(&json.yaml)) : NULL;
    Tree *tree = tree_parse(listed ? listed : text_string(&json.yaml), error);
    free(listed);
    text_free(&json.yaml);
    return tree;
}
