// The bottom lines: the legend, the last message, and the keys or the prompt.
#include <string.h>

#include "nooverlap/view/clash.h"
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/note.h"
#include "nooverlap/view/panes.h"

typedef struct {
    const char *mark, *label, *short_label;
    Role role, overlay;
} Key;
typedef VEC(Key) Keys;

// The role in which a pane has drawn a glyph, or ROLE_TEXT.
static Role drawn_role(const Frame *frame, Pane pane, const char *glyph) {
    const Box box = frame->layout->panes[pane];
    Text shown = {0};
    glyphs_add(&shown, glyph, frame->canvas->ascii);
    const char *at = text_string(&shown);
    const uint32_t codepoint = utf8_next(&at);
    text_free(&shown);
    for (int y = box.y + 1; y < box.y + box.height; y++) {
        for (int x = frame->layout->axis.x; x < axis_end(&frame->layout->axis); x++) {
            const Cell *cell = canvas_cell(frame->canvas, x, y);
            if (cell && cell->characters[0] == codepoint)
                return cell->role;
        }
    }
    return ROLE_TEXT;
}

// Only the states that the rows on screen hold, so that it stays short enough to read.
static void add_cell_keys(const Frame *frame, Keys *keys) {
    const Screen *screen = frame->screen;
    int64_t present[CELL_STATES] = {0};
    for (int row = 0; row < frame->layout->rows; row++) {
        int64_t counts[CELL_STATES];
        cell_census(screen->analysis, screen->marks, row_task(frame->layout, row),
                    frame->layout->axis.extent, counts);
        for (CellState state = 0; state < CELL_STATES; state++)
            present[state] += counts[state];
    }
    const char *unmarked = drawn_role(frame, PANE_Y, "▁") == ROLE_TEXT ? " " : "▁";
    for (int k = 1; k <= CELL_STATES; k++) {
        const CellState state = (CellState)(k % CELL_STATES); // "outside" last
        const bool blank =
            state == CELL_SUPPORTED || (state == CELL_POSSIBLE && screen_is_bare(screen));
        const CellInfo *info = cell_info(state);
        const bool obvious = screen_is_bare(screen) || frame->layout->axis.scale.width == 1;
        if (present[state] && !(state == CELL_OUTSIDE && obvious))
            VEC_PUSH(*keys, (Key){blank ? unmarked : cell_mark(state), info->legend,
                                  strlen(info->legend) > 9 ? info->name : info->legend,
                                  cell_role(state), ROLE_TEXT});
    }
    if (screen->pinned) {
        const bool narrow = frame->layout->axis.scale.width < 3;
        VEC_PUSH(*keys, (Key){narrow ? "+" : " ", "gained", "gained", ROLE_TEXT, ROLE_GAINED});
        VEC_PUSH(*keys, (Key){narrow ? "-" : " ", "lost", "lost", ROLE_TEXT, ROLE_LOST});
    }
}

// Cells too narrow for digits show y as a shade.
static void add_shade_keys(const Frame *frame, Keys *keys) {
    static const char *const SHADES[][2] = {{"▇", "y = 1"}, {"▓", NULL}, {"▒", NULL}, {"░", NULL}};
    for (int k = 0; k < COUNT_OF(SHADES); k++) {
        const Role role = drawn_role(frame, PANE_Y, SHADES[k][0]);
        const char *label = SHADES[k][1] ? SHADES[k][1] : "part of y";
        if (role == ROLE_TEXT)
            continue;
        VEC_PUSH(*keys, (Key){SHADES[k][0], label, label, role, ROLE_TEXT});
        if (!SHADES[k][1])
            return;
    }
}

static void add_chart_keys(const Frame *frame, Keys *keys) {
    const Scene *scene = frame->screen->scene;
    const bool packed = scene && (scene->moved || scene->fenced);
    const char *const GLYPHS[][2] = {{"╳", scene ? clash_meaning(scene, "clash") : NULL},
                                     {"▒", packed ? "packed end to end" : NULL},
                                     {"›", "est moves"},
                                     {"‹", "lct moves"},
                                     {"█", "compulsory"}};
    for (int k = 0; k < COUNT_OF(GLYPHS); k++) {
        const Role role = GLYPHS[k][1] ? drawn_role(frame, PANE_GANTT, GLYPHS[k][0]) : ROLE_TEXT;
        if (role != ROLE_TEXT)
            VEC_PUSH(*keys, (Key){GLYPHS[k][0], GLYPHS[k][1], GLYPHS[k][1], role, ROLE_TEXT});
    }
}

static int keys_width(const Keys *keys, int count) {
    int width = 0;
    for (int k = 0; k < count; k++)
        width += 4 + (int)strlen(keys->items[k].label);
    return width;
}

void draw_legend(const Frame *frame) {
    const Layout *layout = frame->layout;
    Keys keys = {0};
    if (layout->panes[PANE_Y].height)
        add_cell_keys(frame, &keys);
    const int essential = keys.count;
    add_chart_keys(frame, &keys);
    add_shade_keys(frame, &keys);
    const bool terse = keys_width(&keys, essential) > layout->legend.width;
    Pen pen = pen_in(frame->canvas, layout->legend, 0);
    for (int k = 0; k < keys.count; k++) {
        const Key *key = &keys.items[k];
        const char *label = terse ? key->short_label : key->label;
        if (pen.x + 3 + (int)strlen(label) > pen.right)
            break;
        pen.x++;
        pen_write(&pen, key->role, key->mark);
        canvas_overlay(frame->canvas, (Box){pen.x - 1, pen.y, 1, 1}, key->overlay);
        pen_writef(&pen, ROLE_QUIET, " %s", label);
        pen.x++;
    }
    VEC_FREE(keys);
}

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
