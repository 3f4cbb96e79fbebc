// The bottom lines: the last message, and the keys or the prompt.
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/note.h"
#include "nooverlap/view/panes.h"

// A message too long for its line grows upwards, over all but the figures: an error or a question
// is worth reading whole.
void draw_message(const Frame *frame) {
    const Box box = frame->layout->message;
    if (!frame->screen->message || !box.height)
        return;
    StringList rows = glyphs_wrap(frame->screen->message, box.width - 2, frame->canvas->ascii);
    const int count = int_min(rows.count, box.y);
    const Box grown = {box.x, box.y + 1 - count, box.width, count};
    canvas_fill(frame->canvas, grown, " ", ROLE_TEXT);
    for (int k = 0; k < count; k++) {
        Pen pen = pen_in(frame->canvas, grown, k);
        pen_writef(&pen, tone_role(frame->screen->message_tone), " %s", rows.items[k]);
    }
    string_list_free(&rows);
}

static void draw_prompt(Pen pen, const char *prompt, int caret) {
    const char *from = prompt;
    char *before = string_format("%.*s", caret, prompt);
    while (from < prompt + caret &&
           glyphs_width(before + (from - prompt), pen.canvas->ascii) > pen.right - 4)
        utf8_next(&from);
    pen_writef(&pen, ROLE_FIGURE, " %s", before + (from - prompt));
    const int caret_x = pen.x;
    pen_write(&pen, ROLE_FIGURE, prompt + caret);
    canvas_overlay(pen.canvas, (Box){caret_x, pen.y, 1, 1}, ROLE_CURSOR);
    free(before);
}

static int hint_width(const Hint *hint, bool ascii) {
    return *hint->key ? glyphs_width(hint->key, ascii) + glyphs_width(hint->label, ascii) + 3 : 0;
}

void draw_key_bar(Pen pen, const Hint *hints, int count) {
    const bool ascii = pen.canvas->ascii;
    const int first_kept = int_max(0, count - 2);
    int reserved = 0;
    for (int k = first_kept; k < count; k++)
        reserved += hint_width(&hints[k], ascii);
    for (int k = 0; k < count; k++) {
        const bool fits = pen.x + hint_width(&hints[k], ascii) + reserved <= pen.right + 1;
        if (!*hints[k].key || (k < first_kept && !fits))
            continue;
        pen_writef(&pen, ROLE_KEY, " %s", hints[k].key);
        pen_writef(&pen, ROLE_QUIET, " %s", hints[k].label);
        pen.x++;
    }
}

void draw_hints(const Frame *frame) {
    const Screen *screen = frame->screen;
    const Pen pen = pen_in(frame->canvas, frame->layout->hints, 0);
    if (screen->prompt)
        draw_prompt(pen, screen->prompt, screen->caret);
    else
        draw_key_bar(pen, screen->hints, screen->hint_count);
}
