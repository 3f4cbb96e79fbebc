#include "cli/common/sheet.h"

#include <string.h>

#include "nooverlap/io/writer.h"
#include "nooverlap/view/glyphs.h"

void sheet_row(Sheet *sheet, const char *words) {
    VEC_PUSH(*sheet, (StringList){0});
    while (words) {
        const size_t length = strcspn(words, "|");
        sheet_cell(sheet, "%.*s", (int)length, words);
        words = words[length] ? words + length + 1 : NULL;
    }
}

void sheet_take(Sheet *sheet, Text *text) {
    text_add(text, "");
    StringList *row = &VEC_LAST(*sheet);
    VEC_PUSH(*row, text_take(text));
}

void sheet_cell(Sheet *sheet, const char *format, ...) {
    Text cell = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&cell, format, arguments);
    va_end(arguments);
    sheet_take(sheet, &cell);
}

void sheet_size(Sheet *sheet, int64_t size, int64_t undecided) {
    sheet_cell(sheet, "%s%" PRId64, undecided ? "<=" : "", size);
}

static void sheet_free(Sheet *sheet) {
    VEC_EACH (StringList, row, *sheet)
        string_list_free(row);
    VEC_FREE(*sheet);
}

static IntList column_widths(const Sheet *sheet) {
    IntList widths = {0};
    VEC_EACH (const StringList, row, *sheet) {
        for (int k = 0; k < row->count; k++) {
            if (k == widths.count)
                VEC_PUSH(widths, 0);
            widths.items[k] = int_max(widths.items[k], glyphs_width(row->items[k], false));
        }
    }
    return widths;
}

void sheet_align(Sheet *sheet, unsigned left, Text *out) {
    IntList widths = column_widths(sheet);
    VEC_EACH (const StringList, row, *sheet) {
        Text line = {0};
        for (int k = 0; k < int_min(row->count, widths.count); k++) {
            text_add(&line, k ? "  " : "");
            glyphs_pad(&line, row->items[k], left & 1U << k ? widths.items[k] : -widths.items[k]);
        }
        size_t length = line.length;
        while (length && line.bytes[length - 1] == ' ')
            length--;
        text_add_bytes(out, text_string(&line), length);
        text_add(out, "\n");
        text_free(&line);
    }
    VEC_FREE(widths);
    sheet_free(sheet);
}

void sheet_csv(Sheet *sheet, Text *out) {
    VEC_EACH (const StringList, row, *sheet) {
        for (int k = 0; k < row->count; k++) {
            write_csv_field(row->items[k], out);
            text_add(out, k + 1 < row->count ? "," : "\n");
        }
    }
    sheet_free(sheet);
}
