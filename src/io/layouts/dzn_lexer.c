#include "io/layouts/dzn_lexer.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "io/read/reading.h"
#include "io/text/number.h"

enum { MOST_ASSIGNMENTS = 1000, LONGEST_WORD = 63 };

// A word is a name, a number, a range such as 1..6, a string or one other character.
typedef struct {
    const char *at;
    int line;
    char word[LONGEST_WORD + 1]; // the current one, cut short if longer; "" at the end
    bool cut;
} Lexer;

static void skip_to(Lexer *lexer, const char *end) {
    for (; lexer->at < end; lexer->at++)
        lexer->line += *lexer->at == '\n';
}

static const char *end_of_comment(const char *at) {
    for (at += 2; *at; at++)
        if (at[0] == '*' && at[1] == '/')
            return at + 2;
    return at;
}

static void skip_blanks(Lexer *lexer) {
    for (const char *at = lexer->at;; at = lexer->at) {
        if (isspace((unsigned char)*at))
            skip_to(lexer, at + 1);
        else if (at[0] == '\xC2' && at[1] == '\xA0')
            skip_to(lexer, at + 2);
        else if (*at == '%')
            skip_to(lexer, at + strcspn(at, "\n"));
        else if (at[0] == '/' && at[1] == '*')
            skip_to(lexer, end_of_comment(at));
        else
            return;
    }
}

static bool in_word(char c) {
    return isalnum((unsigned char)c) || c == '_' || c == '.' || c == '-' || c == '+';
}

static const char *end_of_word(const char *at) {
    if (*at == '"') {
        for (at++; *at && *at != '"' && *at != '\n'; at++)
            at += *at == '\\' && at[1];
        return at + (*at == '"');
    }
    if (!in_word(*at))
        return at + (*at != '\0');
    while (in_word(*at))
        at++;
    return at;
}

static bool advance(Lexer *lexer) {
    skip_blanks(lexer);
    const char *end = end_of_word(lexer->at);
    lexer->cut = end - lexer->at > LONGEST_WORD;
    const size_t length = lexer->cut ? LONGEST_WORD : (size_t)(end - lexer->at);
    memcpy(lexer->word, lexer->at, length);
    lexer->word[length] = '\0';
    skip_to(lexer, end);
    return length > 0;
}

static bool is(const Lexer *lexer, char symbol) {
    return lexer->word[0] == symbol;
}

// Takes "name =", where the current word is the name.
static bool take_name(Lexer *lexer, Assignment *assignment) {
    memcpy(assignment->name, lexer->word, sizeof assignment->name);
    assignment->line = lexer->line;
    if (!isalpha((unsigned char)*lexer->word) || !advance(lexer) || !is(lexer, '='))
        return false;
    assignment->value = lexer->at;
    assignment->value_line = lexer->line;
    return true;
}

bool dzn_opens(const char *text) {
    Lexer lexer = {.at = text};
    Assignment first = {0};
    return advance(&lexer) && take_name(&lexer, &first);
}

static bool skip_value(Lexer *lexer, Assignment *assignment, Error *error) {
    while (advance(lexer) && !is(lexer, ';')) {
        assignment->is_array |= is(lexer, '[');
        if (is(lexer, '='))
            return error_at(error, assignment->line, "no ';' ends the value of '%s'",
                            assignment->name);
    }
    return true;
}

bool dzn_split(const char *text, AssignmentList *assignments, Error *error) {
    Lexer lexer = {.at = text, .line = 1};
    while (advance(&lexer)) {
        Assignment assignment = {0};
        if (!take_name(&lexer, &assignment))
            return error_at(error, assignment.line, "expected 'name = value;' at '%s'",
                            assignment.name);
        if (assignments->count == MOST_ASSIGNMENTS)
            return error_at(error, assignment.line, "more assignments than the limit of 1,000");
        if (!skip_value(&lexer, &assignment, error))
            return false;
        VEC_PUSH(*assignments, assignment);
    }
    return true;
}

static Lexer lexer_of(const Assignment *assignment) {
    Lexer lexer = {.at = assignment->value, .line = assignment->value_line};
    advance(&lexer);
    return lexer;
}

static bool take_number(Lexer *lexer, const Assignment *assignment, Time *value, Error *error) {
    if (is(lexer, '<'))
        return refuse_optional(error, lexer->line);
    if (is(lexer, '{'))
        return error_at(error, lexer->line,
                        "'%s' holds a set: flexible job shops and variable durations are not "
                        "supported",
                        assignment->name);
    if (lexer->cut || number_parse(lexer->word, strlen(lexer->word), value) != NUMBER_WHOLE) {
        char what[sizeof assignment->name + 16];
        snprintf(what, sizeof what, "a value of '%s'", assignment->name);
        return number_read(lexer->word, what, lexer->line, value, error) &&
               error_at(error, lexer->line, "%s has too many digits", what);
    }
    advance(lexer);
    return true;
}

static bool expect_end(const Lexer *lexer, const Assignment *assignment, Error *error) {
    return is(lexer, ';') || is(lexer, '\0') ||
           error_at(error, lexer->line, "unexpected '%s' in the value of '%s'", lexer->word,
                    assignment->name);
}

bool dzn_number(const Assignment *assignment, Time *value, Error *error) {
    Lexer lexer = lexer_of(assignment);
    return take_number(&lexer, assignment, value, error) && expect_end(&lexer, assignment, error);
}

// The size of a range such as 1..6, or 0.
static Time range_size(const char *word) {
    const char *dots = strstr(word, "..");
    Time first = 0, last = 0;
    if (!dots || number_parse(word, (size_t)(dots - word), &first) != NUMBER_WHOLE ||
        number_parse(dots + 2, strlen(dots + 2), &last) != NUMBER_WHOLE)
        return 0;
    return time_max(0, last - first + 1);
}

// Takes one index set and its comma. Returns its size, or 0 unless it is a plain range.
static Time take_index_set(Lexer *lexer) {
    Time size = range_size(lexer->word);
    while (advance(lexer) && !is(lexer, ',') && !is(lexer, '['))
        size = 0;
    if (is(lexer, ','))
        advance(lexer);
    return size;
}

// Passes "array2d(rows, columns," if that is there, and stops on the "[". Returns how many numbers
// the index sets ask for, or 0 when they do not say.
static Time take_shape(Lexer *lexer, DznArray *array) {
    if (!string_starts_with(lexer->word, "array"))
        return 0;
    const bool flat = string_equal(lexer->word, "array1d");
    advance(lexer);
    advance(lexer);
    Time count = is(lexer, '[') ? 0 : take_index_set(lexer);
    array->rows = flat ? 0 : count;
    while (!is(lexer, '[') && !is(lexer, '\0'))
        count = time_min(count, LIMIT_TIME) * take_index_set(lexer);
    return count;
}

// At a "|". `*width` is that of the rows so far.
static bool end_row(const DznArray *array, int *rows, int *width, Error *error) {
    const int length = array->numbers.count - *rows * *width;
    if (!length)
        return true;
    if (*rows && length != *width)
        return error_at(error, VEC_LAST(array->numbers).line,
                        "this row has %d numbers, and the first has %d", length, *width);
    *width = length;
    ++*rows;
    return true;
}

static bool take_elements(Lexer *lexer, const Assignment *assignment, int most, DznArray *array,
                          Error *error) {
    int rows = 0, width = 0;
    for (advance(lexer); !is(lexer, ']');) {
        DznNumber number = {.line = lexer->line};
        if (is(lexer, '\0') || is(lexer, ';'))
            return error_at(error, lexer->line, "no ']' closes the array '%s'", assignment->name);
        if (is(lexer, '|') && !end_row(array, &rows, &width, error))
            return false;
        if (is(lexer, '|') || is(lexer, ','))
            advance(lexer);
        else if (!take_number(lexer, assignment, &number.value, error))
            return false;
        else if (VEC_PUSH(array->numbers, number) == most)
            return refuse_task_count(error, number.line);
    }
    if (rows && !end_row(array, &rows, &width, error))
        return false;
    array->rows = rows ? rows : array->rows;
    return true;
}

bool dzn_array(const Assignment *assignment, int most, DznArray *array, Error *error) {
    Lexer lexer = lexer_of(assignment);
    const Time count = take_shape(&lexer, array);
    if (!is(&lexer, '['))
        return expect_end(&lexer, assignment, error);
    if (!take_elements(&lexer, assignment, most, array, error))
        return false;
    if (count && count != array->numbers.count)
        return error_at(error, assignment->line,
                        "'%s' has %d number%s, and its ranges ask for %" PRItime, assignment->name,
                        array->numbers.count, plural(array->numbers.count), count);
    if (advance(&lexer) && is(&lexer, ')'))
        advance(&lexer);
    return expect_end(&lexer, assignment, error);
}

bool dzn_is_matrix(const Assignment *assignment) {
    Lexer lexer = lexer_of(assignment);
    if (!is(&lexer, '['))
        return !string_equal(lexer.word, "array1d");
    return advance(&lexer) && (is(&lexer, '|') || is(&lexer, '['));
}

// Takes the words up to a comma or the closing bracket.
static bool take_item(Lexer *lexer, const Assignment *assignment, Text *item, Error *error) {
    for (bool in_set = false; in_set || !(is(lexer, ',') || is(lexer, ']')); advance(lexer)) {
        if (is(lexer, '\0') || is(lexer, ';'))
            return error_at(error, lexer->line, "no ']' closes the array '%s'", assignment->name);
        if (is(lexer, '<'))
            return refuse_optional(error, lexer->line);
        if (lexer->cut)
            return error_at(error, lexer->line,
                            "an item of '%s' is longer than the limit of %d bytes",
                            assignment->name, LONGEST_WORD);
        const int quoted = is(lexer, '"') && lexer->word[1];
        if (is(lexer, '{') || is(lexer, '}'))
            in_set = is(lexer, '{');
        else if (is(lexer, ','))
            text_add(item, ";");
        else if (!in_set && item->length && in_word(*lexer->word) &&
                 in_word(item->bytes[item->length - 1]))
            return error_at(error, lexer->line, "no ',' comes before '%s' in '%s'", lexer->word,
                            assignment->name);
        else
            text_add_bytes(item, lexer->word + quoted, strlen(lexer->word) - 2 * (size_t)quoted);
    }
    return true;
}

bool dzn_items(const Assignment *assignment, StringList *items, Error *error) {
    Lexer lexer = lexer_of(assignment);
    take_shape(&lexer, &(DznArray){0});
    if (!is(&lexer, '['))
        return expect_end(&lexer, assignment, error);
    for (advance(&lexer); !is(&lexer, ']');) {
        Text item = {0};
        const bool ok = take_item(&lexer, assignment, &item, error);
        VEC_PUSH(*items, string_as_utf8(text_string(&item)));
        text_free(&item);
        if (!ok || items->count > LIMIT_TASKS)
            return ok && refuse_task_count(error, lexer.line);
        if (is(&lexer, ','))
            advance(&lexer);
    }
    if (advance(&lexer) && is(&lexer, ')'))
        advance(&lexer);
    return expect_end(&lexer, assignment, error);
}

int dzn_length(const Assignment *assignment) {
    StringList items = {0};
    dzn_items(assignment, &items, &(Error){0});
    const int length = items.count;
    string_list_free(&items);
    return length;
}
