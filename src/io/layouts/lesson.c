// The parts of an instance file that hold commands: `start`, and the pages of `lesson`.
#include <ctype.h>
#include <string.h>

#include "io/layouts/layouts.h"

static void add_lines(const Node *node, Script *script) {
    const bool block = strchr(node->text, '\n'); // its text starts below its "|"
    int line = node->line + block;
    for (const char *at = node->text; *at; line++) {
        const size_t length = strcspn(at, "\n");
        if (length)
            VEC_PUSH(*script, (ScriptLine){string_format("%.*s", (int)length, at), line});
        at += length + (at[length] == '\n');
    }
}

// To YAML, [cuts 11,12] is two entries. No command starts with a digit, so they can be rejoined.
static int end_of_command(const Node *list, int first) {
    int end = first + 1;
    while (end < list->count && list->items[end]->line == list->items[first]->line &&
           isdigit((unsigned char)*list->items[end]->text))
        end++;
    return end;
}

bool read_script(const Node *node, const char *what, Script *script, Error *error) {
    if (!node)
        return true;
    if (node->kind == NODE_SCALAR) {
        add_lines(node, script);
        return true;
    }
    if (!node_expect(node, NODE_LIST, what, error))
        return false;
    for (int k = 0; k < node->count;) {
        const Node *first = node->items[k];
        if (!node_expect(first, NODE_SCALAR, "a command, such as 'rules none',", error))
            return false;
        Text command = {0};
        for (const int end = end_of_command(node, k); k < end; k++) {
            text_separate(&command, ",");
            text_add(&command, node->items[k]->text);
        }
        VEC_PUSH(*script, (ScriptLine){text_take(&command), first->line});
    }
    return true;
}

static bool read_text(const Node *page, const char *key, char **text, Error *error) {
    const Node *node = node_given(page, key);
    if (!node)
        return true;
    char *what = string_format("a page's '%s'", key);
    const bool ok = node_expect(node, NODE_SCALAR, what, error);
    free(what);
    *text = string_copy(node->text);
    return ok;
}

static bool read_expectations(const Node *figures, LessonPage *page, Error *error) {
    if (figures && !node_expect(figures, NODE_MAP, "'expect', such as {zLP: 1},", error))
        return false;
    for (int k = 0; figures && k < figures->count; k++) {
        const Node *figure = figures->keys[k], *value = figures->items[k];
        if (k && value->kind != NODE_SCALAR && isdigit((unsigned char)*figure->text))
            return error_at(
                error, figure->line,
                "a comma parts '%.40s' from the value before it: put the whole value in quotes",
                figure->text);
        if (!node_expect(value, NODE_SCALAR, "an expected figure", error))
            return false;
        VEC_PUSH(page->expectations,
                 (Expectation){string_copy(figure->text), string_copy(value->text), figure->line});
    }
    return true;
}

static bool read_page(const Node *node, LessonPage *page, Error *error) {
    static const char *const KEYS[] = {"title", "text",   "do",    "expect",
                                       "ask",   "answer", "setup", NULL};
    return node_expect(node, NODE_MAP, "a lesson's page", error) &&
           node_check_keys(node, KEYS, error) && read_text(node, "title", &page->title, error) &&
           read_text(node, "text", &page->text, error) &&
           (page->text || error_at(error, node->line, "a lesson's page needs a 'text'")) &&
           read_script(node_given(node, "setup"), "'setup'", &page->setup, error) &&
           read_script(node_given(node, "do"), "'do'", &page->commands, error) &&
           read_expectations(node_given(node, "expect"), page, error) &&
           read_text(node, "ask", &page->ask, error) &&
           read_text(node, "answer", &page->answer, error);
}

bool read_lesson(Reading *reading, const Node *pages) {
    Instance *instance = reading->instance;
    bool ok = !pages || node_expect(pages, NODE_LIST, "'lesson'", reading->error);
    for (int k = 0; ok && pages && k < pages->count; k++) {
        VEC_PUSH(instance->lesson, (LessonPage){.line = pages->items[k]->line});
        ok = read_page(pages->items[k], &VEC_LAST(instance->lesson), reading->error);
    }
    return ok;
}
