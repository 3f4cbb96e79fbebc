// Strings: a builder, numbers in and out, and "did you mean".
#pragma once

#include <stdarg.h>

#include "nooverlap/model/memory.h"
#include "nooverlap/model/time.h"

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

// A growing string that owns its bytes. It starts as {0}.
typedef struct {
    char *bytes;
    size_t length, capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_addf(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_addv(Text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
// Adds `separator` unless the text is empty.
void text_separate(Text *text, const char *separator);
// Adds UTF-8 that is safe on a terminal: control characters and stray bytes become '?'.
void text_add_printable(Text *text, const char *string);
// The string so far; never NULL.
const char *text_string(const Text *text);
// Hands the string to the caller, who frees it, and leaves the text empty.
char *text_take(Text *text);
void text_clear(Text *text);
void text_free(Text *text);

// Strings that own their elements.
typedef VEC(char *) StringList;
void string_list_free(StringList *list);

// The caller frees these. A copy of NULL is NULL.
char *string_copy(const char *string);
char *string_format(const char *format, ...) PRINTF_LIKE(1);

bool string_equal(const char *a, const char *b);
bool string_starts_with(const char *string, const char *prefix);
bool string_ends_with(const char *string, const char *suffix);
// Whether text_add_printable() would add it as it is.
bool string_is_printable(const char *string);
// Whatever the case of its ASCII letters.
bool string_holds(const char *string, const char *part);
// Reads a whole string as a decimal integer. False if it is anything else or exceeds `limit`.
bool string_to_integer(const char *string, int64_t limit, int64_t *value);

// Decodes the character at *cursor and steps past it. A stray byte gives UTF8_INVALID.
#define UTF8_INVALID UINT32_C(0xFFFFFFFF)
uint32_t utf8_next(const char **cursor);
void text_add_codepoint(Text *text, uint32_t codepoint);
// A copy in which each stray byte is U+FFFD. The caller frees it.
char *string_as_utf8(const char *string);
// Control characters, and the invisible ones that reorder or break a line.
bool codepoint_is_control(uint32_t codepoint);

// Finds the nearest of some candidates to a mistyped word. Start it as {.word = word}.
typedef struct {
    const char *word;
    const char *best; // NULL until a candidate is offered
    int distance;
} Nearest;

void nearest_offer(Nearest *nearest, const char *candidate);
// Whether the best candidate is close enough to be a slip of the hand.
bool nearest_is_close(const Nearest *nearest);

// "" for one, else "s".
const char *plural(int64_t count);
