// Commands as words, and words as arguments.
#include <ctype.h>
#include <strings.h>

#include "nooverlap/explore/command.h"

static bool ends_word(char c) {
    return c == '\0' || c == ';' || isspace((unsigned char)c);
}

// Only an opening quote quotes, so that O'Brien is a plain word.
static bool read_word(const char **cursor, Text *word) {
    const char *at = *cursor;
    if (*at != '"' && *at != '\'') {
        while (!ends_word(*at))
            text_add_bytes(word, at++, 1);
        *cursor = at;
        return true;
    }
    const char quote = *at++;
    for (; *at && *at != quote; at++) {
        if (quote == '"' && at[0] == '\\' && (at[1] == '"' || at[1] == '\\'))
            at++;
        text_add_bytes(word, at, 1);
    }
    *cursor = *at ? at + 1 : at;
    return *at == quote;
}

bool command_split(const char **cursor, StringList *words, Error *error) {
    while (**cursor && **cursor != ';') {
        if (isspace((unsigned char)**cursor)) {
            (*cursor)++;
            continue;
        }
        Text word = {0};
        const bool closed = read_word(cursor, &word);
        VEC_PUSH(*words, text_take(&word));
        if (!closed)
            return error_at(error, 0, "a quote is not closed");
    }
    *cursor += **cursor == ';';
    return true;
}

int find_task(const Instance *instance, const char *word) {
    const int exact = instance_find_task(instance, word);
    int alike = -1, alike_count = 0;
    for (int i = 0; exact < 0 && i < instance->tasks.count; i++) {
        if (strcasecmp(instance->tasks.items[i].name, word) == 0) {
            alike = i;
            alike_count++;
        }
    }
    return alike_count == 1 ? alike : exact;
}

int find_resource(const Instance *instance, const char *word) {
    int found = instance_find_resource(instance, word);
    for (int r = 0; found < 0 && r < instance->resources.count; r++)
        if (strcasecmp(instance->resources.items[r].name, word) == 0)
            found = r;
    return found;
}

int parse_task(const Instance *instance, const char *word, Error *error) {
    const int found = find_task(instance, word);
    if (found >= 0)
        return found;
    Nearest nearest = {.word = word};
    VEC_EACH (const Task, task, instance->tasks)
        nearest_offer(&nearest, task->name);
    error_at(error, 0, "there is no task '%s'", word);
    error_suggest(error, &nearest);
    return -1;
}

bool parse_time(const char *word, Time *value, Error *error) {
    if (string_to_integer(word, LIMIT_TIME, value))
        return true;
    if (string_to_integer(word, INT64_MAX, value))
        return error_at(error, 0, "%s is past the limit on times, 10^9 in absolute value", word);
    return error_at(error, 0, "'%s' is not a time: expected a whole number up to 10^9", word);
}

int parse_choice(const char *word, const char *const *choices, const char *what, Error *error) {
    int count = 0;
    for (; choices[count]; count++)
        if (strcasecmp(choices[count], word) == 0)
            return count;
    Text list = {0};
    for (int k = 0; k < count; k++)
        text_addf(&list, "%s%s", k == 0 ? "" : k == count - 1 ? " or " : ", ", choices[k]);
    error_at(error, 0, "'%s' is not %s: expected %s", word, what, text_string(&list));
    text_free(&list);
    return -1;
}
