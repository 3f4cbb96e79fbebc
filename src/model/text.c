#include "nooverlap/model/text.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static void make_room(Text *text, size_t extra) {
    if (text->bytes && text->length + extra < text->capacity)
        return;
    text->capacity = 2 * text->length + extra + 32;
    text->bytes = memory_resize(text->bytes, text->capacity, 1);
}

void text_add_bytes(Text *text, const char *bytes, size_t length) {
    make_room(text, length);
    if (length)
        memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_add(Text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_addv(Text *text, const char *format, va_list arguments) {
    char brief[128]; // most results fit, and are then formatted only once
    va_list again;
    va_copy(again, arguments);
    const size_t length = (size_t)int_max(0, vsnprintf(brief, sizeof brief, format, again));
    va_end(again);
    if (length < sizeof brief) {
        text_add_bytes(text, brief, length);
        return;
    }
    make_room(text, length);
    vsnprintf(text->bytes + text->length, length + 1, format, arguments);
    text->length += length;
}

void text_addf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_addv(text, format, arguments);
    va_end(arguments);
}

void text_separate(Text *text, const char *separator) {
    if (text->length)
        text_add(text, separator);
}

void text_add_printable(Text *text, const char *string) {
    while (*string) {
        const uint32_t codepoint = utf8_next(&string);
        text_add_codepoint(text, codepoint_is_control(codepoint) ? '?' : codepoint);
    }
}

bool string_is_printable(const char *string) {
    Text printable = {0};
    text_add_printable(&printable, string);
    const bool same = string_equal(string, text_string(&printable));
    text_free(&printable);
    return same;
}

const char *text_string(const Text *text) {
    return text->bytes ? text->bytes : "";
}

char *text_take(Text *text) {
    char *string = text->bytes ? text->bytes : string_copy("");
    *text = (Text){0};
    return string;
}

void text_clear(Text *text) {
    text->length = 0;
    if (text->bytes)
        text->bytes[0] = '\0';
}

void text_free(Text *text) {
    free(text->bytes);
    *text = (Text){0};
}

void string_list_free(StringList *list) {
    for (int k = 0; k < list->count; k++)
        free(list->items[k]);
    VEC_FREE(*list);
}

char *string_copy(const char *string) {
    return string ? CLONE(string, strlen(string) + 1) : NULL;
}

char *string_format(const char *format, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&text, format, arguments);
    va_end(arguments);
    return text_take(&text);
}

bool string_equal(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool string_starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool string_holds(const char *string, const char *part) {
    for (; *string; string++)
        if (strncasecmp(string, part, strlen(part)) == 0)
            return true;
    return !*part;
}

bool string_ends_with(const char *string, const char *suffix) {
    const size_t length = strlen(string), tail = strlen(suffix);
    return length >= tail && string_equal(string + length - tail, suffix);
}

bool string_to_integer(const char *string, int64_t limit, int64_t *value) {
    char *end = NULL;
    errno = 0;
    const long long read = strtoll(string, &end, 10);
    if (errno || end == string || *end || isspace((unsigned char)*string) || read > limit ||
        read < -limit)
        return false;
    *value = read;
    return true;
}

const char *plural(int64_t count) {
    return count == 1 ? "" : "s";
}
