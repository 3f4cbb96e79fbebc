#include "tui/terminal/prompt.h"

#include <string.h>

static bool is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static void splice(Prompt *prompt, size_t from, size_t to, const char *inserted) {
    Text text = {0};
    text_add_bytes(&text, text_string(&prompt->text), from);
    text_add(&text, inserted);
    prompt->caret = text.length;
    text_add(&text, text_string(&prompt->text) + to);
    text_free(&prompt->text);
    prompt->text = text;
}

void prompt_set(Prompt *prompt, const char *text) {
    splice(prompt, 0, prompt->text.length, text);
    prompt->recalled = 0;
}

void prompt_free(Prompt *prompt) {
    text_free(&prompt->text);
    string_list_free(&prompt->history);
}

static size_t previous_character(const Prompt *prompt) {
    size_t at = prompt->caret;
    while (at > 0 && is_continuation(prompt->text.bytes[--at]))
        continue;
    return at;
}

static size_t next_character(const Prompt *prompt) {
    size_t at = prompt->caret;
    while (at < prompt->text.length && is_continuation(prompt->text.bytes[++at]))
        continue;
    return at;
}

// Where the word that ends at `at` begins.
static size_t word_start(const Prompt *prompt, size_t at) {
    while (at > 0 && !strchr(" ;", prompt->text.bytes[at - 1]))
        at--;
    return at;
}

static void recall(Prompt *prompt, int older) {
    const int recalled = int_clamp(prompt->recalled + older, 0, prompt->history.count);
    if (recalled != prompt->recalled)
        prompt_set(prompt, recalled ? prompt->history.items[prompt->history.count - recalled] : "");
    prompt->recalled = recalled;
}

static bool move(Prompt *prompt, const char *key) {
    if (string_equal(key, "Left"))
        prompt->caret = previous_character(prompt);
    else if (string_equal(key, "Right"))
        prompt->caret = next_character(prompt);
    else if (string_equal(key, "Home") || string_equal(key, "Ctrl-A"))
        prompt->caret = 0;
    else if (string_equal(key, "End") || string_equal(key, "Ctrl-E"))
        prompt->caret = prompt->text.length;
    else if (string_equal(key, "Up") || string_equal(key, "Down"))
        recall(prompt, *key == 'U' ? 1 : -1);
    else
        return false;
    return true;
}

bool prompt_edit(Prompt *prompt, const Event *key) {
    const size_t caret = prompt->caret;
    if (key->is_text || string_equal(key->key, "Space"))
        splice(prompt, caret, caret,
               prompt->text.length >= PROMPT_LONGEST ? ""
               : key->is_text                        ? key->key
                                                     : " ");
    else if (string_equal(key->key, "Backspace"))
        splice(prompt, previous_character(prompt), caret, "");
    else if (string_equal(key->key, "Delete"))
        splice(prompt, caret, next_character(prompt), "");
    else if (string_equal(key->key, "Ctrl-U"))
        splice(prompt, 0, caret, "");
    else if (string_equal(key->key, "Ctrl-W"))
        splice(prompt, word_start(prompt, previous_character(prompt)), caret, "");
    else
        return move(prompt, key->key);
    return true;
}

static void join_lines(const char *lines, const char *separator, bool opens_line, Text *out) {
    for (const char *at = lines; *at; at += strspn(at, "\n"), opens_line = true) {
        if (opens_line) {
            at += strspn(at, " ");
            at += *at == ':';
        }
        const size_t length = strcspn(at, "\n");
        if (length)
            text_separate(out, separator);
        text_add_bytes(out, at, length);
        at += length;
    }
}

bool prompt_paste(Prompt *prompt, const char *pasted, const char *separator) {
    Text line = {0};
    join_lines(pasted ? pasted : "", separator, prompt->caret == 0, &line);
    const bool fits = pasted && prompt->text.length + line.length <= PROMPT_LONGEST;
    if (fits)
        splice(prompt, prompt->caret, prompt->caret, text_string(&line));
    text_free(&line);
    return fits;
}

void prompt_remember(Prompt *prompt) {
    const char *text = text_string(&prompt->text);
    if (*text && !(prompt->history.count && string_equal(VEC_LAST(prompt->history), text)))
        VEC_PUSH(prompt->history, string_copy(text));
}

void prompt_complete(Prompt *prompt, const StringList *candidates) {
    if (!candidates->count)
        return;
    const char *first = candidates->items[0];
    size_t shared = strlen(first);
    for (int k = 1; k < candidates->count; k++)
        while (shared && (strncmp(first, candidates->items[k], shared) != 0 ||
                          is_continuation(first[shared])))
            shared--;
    const size_t end = prompt->text.length, start = word_start(prompt, end);
    const bool whole = candidates->count == 1 && !string_ends_with(first, "/"); // a folder goes on
    char *word = string_format("%.*s%s", (int)shared, first, whole ? " " : "");
    if (shared >= end - start)
        splice(prompt, start, end, word);
    free(word);
}
