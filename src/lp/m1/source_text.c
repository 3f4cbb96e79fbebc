#include "lp/m1/source_text.h"

#include <ctype.h>
#include <string.h>

#include "nooverlap/model/text.h"

// A name or a number, a string with its quotes, or one other character. Empty at the end.
typedef struct {
    const char *text;
    size_t length;
    int line;
} SourceToken;

static size_t blank_length(const char *at) {
    if (*at == '#')
        return strcspn(at, "\n");
    if (!string_starts_with(at, "/*"))
        return isspace((unsigned char)*at) != 0;
    const char *end = strstr(at + 2, "*/");
    return end ? (size_t)(end + 2 - at) : strlen(at);
}

static size_t token_length(const char *at) {
    size_t length = 0;
    if (*at == '"' || *at == '\'') {
        length = 1 + strcspn(at + 1, *at == '"' ? "\"\n" : "'\n");
        return length + (at[length] == *at);
    }
    while (isalnum((unsigned char)at[length]) || at[length] == '_')
        length++;
    return length ? length : *at != '\0';
}

static SourceToken next_token(SourceToken token) {
    const char *at = token.text + token.length;
    for (size_t blanks; (blanks = blank_length(at)) > 0;)
        for (; blanks > 0; blanks--)
            token.line += *at++ == '\n';
    return (SourceToken){at, token_length(at), token.line};
}

static SourceToken first_token(const char *source) {
    return next_token((SourceToken){source, 0, 1});
}

static bool has_text(SourceToken token, const char *text, size_t length) {
    return token.length == length && memcmp(token.text, text, length) == 0;
}

static bool is(SourceToken token, const char *text) {
    return has_text(token, text, strlen(text));
}

bool source_mentions(const char *source, const char *name) {
    for (SourceToken token = first_token(source); token.length; token = next_token(token))
        if (is(token, name))
            return true;
    return false;
}

// A dummy index may have had the same name, but only within braces.
int source_line_of(const char *source, const char *name) {
    int depth = 0;
    for (SourceToken token = first_token(source); token.length; token = next_token(token)) {
        depth += is(token, "{") - is(token, "}");
        const bool declares = !strchr("-+*/,)];", *next_token(token).text);
        if (depth == 0 && declares && has_text(token, name, strcspn(name, "[")))
            return token.line;
    }
    return 0;
}

static SourceToken after_end(const char *source) {
    SourceToken token = first_token(source);
    for (bool begins = true; token.length; token = next_token(token)) {
        if (begins && is(token, "end") && is(next_token(token), ";"))
            return next_token(next_token(token));
        begins = is(token, ";") || is(token, "}");
    }
    return token;
}

// Notes in prose may follow the end too. A constraint has a colon, a variable, '=' and a semicolon.
int source_line_after_end(const char *source) {
    int line = 0;
    bool colon = false, variable = false, relation = false;
    for (SourceToken token = after_end(source); token.length; token = next_token(token)) {
        if (!colon && is(token, ":")) {
            colon = true;
            line = token.line;
        }
        variable |= colon && (is(token, "x") || is(token, "y")) && is(next_token(token), "[");
        relation |= colon && is(token, "=");
        if (is(token, ";") && variable && relation)
            return line;
        if (is(token, ";"))
            colon = variable = relation = false;
    }
    return 0;
}

int source_line_of_terminal(const char *source, const char **device) {
    static const char *const DEVICES[] = {"/dev/stdout", "/dev/stderr", "/dev/stdin", "/dev/tty"};
    for (SourceToken token = first_token(source); token.length; token = next_token(token)) {
        for (int k = 0; strchr("\"'", *token.text) && k < COUNT_OF(DEVICES); k++) {
            if (string_starts_with(token.text + 1, DEVICES[k])) {
                *device = DEVICES[k];
                return token.line;
            }
        }
    }
    return 0;
}
