// A worksheet as plain text and as Markdown, which share their order and their picture.
#include <string.h>

#include "nooverlap/view/glyphs.h"
#include "view/export/handout_picture.h"

enum { TEXT_WIDTH = 78, LINES_TO_WORK_ON = 4 };

// Each function adds to `out`.
typedef struct {
    void (*heading)(int level, const char *words, Text *out);
    void (*lines)(const Line *lines, int count, Text *out);
    void (*table)(const HandoutTable *table, Text *out);
    const char *before_picture, *margin, *after_picture;
    const char *blank_line; // to write on
} TextFormat;

static int column_width(const HandoutTable *table, int column) {
    int width = 3;
    VEC_EACH (const StringList, row, *table)
        width = int_max(width, (int)strlen(row->items[column]));
    return width;
}

static void plain_heading(int level, const char *words, Text *out) {
    text_add_printable(out, words);
    text_add(out, "\n");
    for (int k = glyphs_width(words, false); k > 0; k--)
        text_add(out, level == 1 ? "=" : "-");
    text_add(out, "\n\n");
}

static void plain_lines(const Line *lines, int count, Text *out) {
    for (const Line *line = lines; line < lines + count; line++) {
        StringList rows = glyphs_wrap(text_string(&line->text), TEXT_WIDTH - line->indent, false);
        text_add(out, line->tone == TONE_HEADING && line > lines ? "\n" : "");
        for (int k = 0; k < rows.count; k++)
            text_addf(out, "%*s%s\n", line->indent, "", rows.items[k]);
        string_list_free(&rows);
    }
    text_add(out, "\n");
}

static void plain_table(const HandoutTable *table, Text *out) {
    VEC_EACH (const StringList, row, *table) {
        for (int k = 0; k < row->count; k++)
            text_addf(out, "  %*s", column_width(table, k), *row->items[k] ? row->items[k] : "___");
        text_add(out, "\n");
    }
    text_add(out, "\n");
}

// A cut file's name may hold anything.
static void add_escaped(const char *words, Text *out) {
    Text safe = {0};
    text_add_printable(&safe, words);
    for (const char *at = text_string(&safe); *at; at++) {
        const bool spaced = at > safe.bytes && at[-1] == ' ' && at[1] == ' ';
        text_addf(out, strchr("\\`*_[]<>&#|~$", *at) && !spaced ? "\\%c" : "%c", *at);
    }
    text_free(&safe);
}

static void markdown_heading(int level, const char *words, Text *out) {
    text_add(out, level == 1 ? "# " : "## ");
    add_escaped(words, out);
    text_add(out, "\n\n");
}

// Lines that are indented make a block of code, which keeps a formula as it is.
static void markdown_lines(const Line *lines, int count, Text *out) {
    for (const Line *line = lines; line < lines + count; line++) {
        const char *mark = line->tone == TONE_HEADING && !line->indent ? "**" : "";
        text_add(out, line->indent ? "    " : mark);
        if (line->indent)
            text_add_printable(out, text_string(&line->text));
        else
            add_escaped(text_string(&line->text), out);
        const bool goes_on = line->indent && line + 1 < lines + count && line[1].indent;
        text_addf(out, goes_on ? "%s\n" : "%s\n\n", mark);
    }
}

static void markdown_table(const HandoutTable *table, Text *out) {
    VEC_EACH (const StringList, row, *table) {
        for (int k = 0; k < row->count; k++)
            text_addf(out, "| %*s ", column_width(table, k), row->items[k]);
        text_add(out, "|\n");
        for (int k = 0; row == table->items && k < row->count; k++) {
            text_add(out, "| ");
            for (int dashes = column_width(table, k) - 1; dashes > 0; dashes--)
                text_add(out, "-");
            text_add(out, k + 1 < row->count ? ": " : ": |\n");
        }
    }
    text_add(out, "\n");
}

static void add_paragraph(const TextFormat *format, const Text *words, Tone tone, Text *out) {
    if (words->length)
        format->lines(&(Line){*words, .tone = tone}, 1, out);
}

static void add_item(const TextFormat *format, const HandoutItem *item, bool key, Text *out) {
    HandoutTable table = handout_table(item, key);
    format->table(&table, out);
    handout_table_free(&table);
    add_paragraph(format, &item->given, TONE_PLAIN, out);
    text_add(out, format->before_picture);
    handout_draw(item, key, format->margin, out);
    text_add(out, format->after_picture);
    add_paragraph(format, &item->question, TONE_PLAIN, out);
    if (key) {
        add_paragraph(format, &item->answer, TONE_HEADING, out);
        format->lines(item->working.lines.items, item->working.lines.count, out);
    }
    for (int k = 0; !key && k < LINES_TO_WORK_ON; k++)
        text_add(out, format->blank_line);
}

// A paragraph is a line, with those that are indented under it.
static void add_preface(const TextFormat *format, const Explanation *preface, Text *out) {
    for (int k = 0, next = 1; k < preface->lines.count; k = next++) {
        while (next < preface->lines.count && preface->lines.items[next].indent)
            next++;
        format->lines(&preface->lines.items[k], next - k, out);
    }
}

static void write_copy(const TextFormat *format, const HandoutCopy *copy, Text *out) {
    const Handout *handout = copy->handout;
    Text words = {0};
    text_addf(&words, "%s%s", text_string(&handout->title), copy->key ? " (answers)" : "");
    format->heading(1, text_string(&words), out);
    text_clear(&words);
    if (copy->key)
        text_addf(&words, "%s In a picture, # marks a schedule, and x what a window loses.",
                  text_string(&handout->instruction));
    add_paragraph(format, &words, TONE_PLAIN, out);
    if (!copy->key)
        add_preface(format, &handout->preface, out);
    for (int k = 0; k < handout->items.count; k++) {
        text_clear(&words);
        text_addf(&words, "Exercise %d", k + 1);
        format->heading(2, text_string(&words), out);
        add_item(format, &handout->items.items[k], copy->key, out);
    }
    text_free(&words);
    // The command gives the answers to whoever runs it, so only the key has it.
    if (copy->key) {
        text_add(out, "This sheet comes from:\n\n    ");
        text_add_printable(out, copy->origin);
        text_add(out, "\n");
    }
}

void handout_write_text(const HandoutCopy *copy, Text *out) {
    static const TextFormat PLAIN = {plain_heading, plain_lines, plain_table, "", "  ", "\n", "\n"};
    write_copy(&PLAIN, copy, out);
}

void handout_write_markdown(const HandoutCopy *copy, Text *out) {
    static const TextFormat MARKDOWN = {
        markdown_heading, markdown_lines, markdown_table, "```text\n", "", "```\n\n", "&nbsp;\n\n"};
    write_copy(&MARKDOWN, copy, out);
}
