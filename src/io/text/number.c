#include "io/text/number.h"

#include <ctype.h>
#include <string.h>

#include "io/text/names.h"

static const char MINUS_SIGN[] = "\u2212"; // as word processors write it

static const char *skip_digits(const char *at, const char *end) {
    while (at < end && isdigit((unsigned char)*at))
        at++;
    return at;
}

// Skips a sign, and returns 1 or -1.
static int take_sign(const char **at, const char *end) {
    if (end - *at >= 3 && memcmp(*at, MINUS_SIGN, 3) == 0) {
        *at += 3;
        return -1;
    }
    if (*at < end && (**at == '-' || **at == '+'))
        return *(*at)++ == '-' ? -1 : 1;
    return 1;
}

// Saturates just past the limit.
static Time append_digit(Time value, int digit) {
    return time_min(10 * value + digit, LIMIT_TIME + 1);
}

// Reads an optional exponent, such as "e-3".
static bool read_exponent(const char *at, const char *end, int64_t *exponent) {
    if (at == end)
        return true;
    if (tolower((unsigned char)*at++) != 'e')
        return false;
    const int sign = take_sign(&at, end);
    if (at == end || skip_digits(at, end) != end)
        return false;
    for (; at < end; at++)
        *exponent = append_digit(*exponent, *at - '0');
    *exponent *= sign;
    return true;
}

// The value of the digits from `at` to `end`, of which `whole` stand before the point.
static NumberKind evaluate(const char *at, const char *end, int64_t whole, Time *value) {
    for (; at < end; at++) {
        if (*at == '.')
            continue;
        if (whole-- > 0)
            *value = append_digit(*value, *at - '0');
        else if (*at != '0')
            return NUMBER_FRACTION;
    }
    for (; whole > 0 && *value && *value <= LIMIT_TIME; whole--)
        *value = append_digit(*value, 0);
    return *value > LIMIT_TIME ? NUMBER_TOO_LARGE : NUMBER_WHOLE;
}

NumberKind number_parse(const char *text, size_t length, Time *value) {
    const char *end = text + length;
    const int sign = take_sign(&text, end);
    const char *point = skip_digits(text, end);
    const char *last = point < end && *point == '.' ? skip_digits(point + 1, end) : point;
    int64_t exponent = 0;
    if ((point == text && last <= point + 1) || !read_exponent(last, end, &exponent))
        return NUMBER_NONE;
    Time magnitude = 0;
    const NumberKind kind = evaluate(text, last, point - text + exponent, &magnitude);
    if (kind == NUMBER_WHOLE)
        *value = sign * magnitude;
    return kind;
}

// Whether the text is such as "2..5" or "2-5".
static bool is_range(const char *text) {
    const char *end = text + strlen(text), *gap = skip_digits(text, end);
    const size_t width = strspn(gap, " .-");
    const bool joined = memchr(gap, '-', width) || string_starts_with(gap + strspn(gap, " "), "..");
    return gap > text && joined && gap + width < end && skip_digits(gap + width, end) == end;
}

bool number_read(const char *text, const char *what, int line, Time *value, Error *error) {
    const NumberKind kind = number_parse(text, strlen(text), value);
    if (kind == NUMBER_FRACTION)
        return error_at(error, line,
                        "%s is %.40s: fractional times and durations are not supported; "
                        "use a smaller unit",
                        what, text);
    if (kind == NUMBER_TOO_LARGE)
        return error_at(error, line, "%s is %.40s, past the limit of 10^9 in absolute value", what,
                        text);
    if (kind == NUMBER_NONE && is_range(text))
        return error_at(error, line,
                        "%s is the range %.40s: variable times and durations are not supported",
                        what, text);
    if (kind == NUMBER_NONE)
        return error_at(error, line, "%s must be a whole number, not '%.40s'", what, text);
    return true;
}

bool number_is_infinite(const char *text) {
    static const char *const WORDS[] = {"inf", ".inf", "+inf", "infinity", "\u221E", "none", NULL};
    return word_position(text, WORDS) >= 0;
}

bool refuse_task_count(Error *error, int line) {
    return error_at(error, line, "more tasks than the limit of 100,000");
}
