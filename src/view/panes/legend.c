// The legend, which explains only what the panes have drawn.
#include <string.h>

#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/panes.h"
#include "view/panes/clash.h"

typedef struct {
    const char *mark, *label, *short_label;
    Role role, overlay;
} Sample;
typedef VEC(Sample) Samples;

// The first cell of a pane's rows that has this character and this role, or NULL. A
// character of 0, or ROLE_COUNT, stands for any.
static const Cell *find_drawn(const Frame *frame, Pane pane, uint32_t character, Role role) {
    const Box box = frame->layout->panes[pane];
    for (int y = box.y + title_rows(frame->layout); y < box.y + box.height; y++) {
        for (int x = frame->layout->axis.x; x < axis_end(&frame->layout->axis); x++) {
            const Cell *cell = canvas_cell(frame->canvas, x, y);
            if (cell && (!character || cell->characters[0] == character) &&
                (role == ROLE_COUNT || cell->role == role))
                return cell;
        }
    }
    return NULL;
}

// The role in which a pane has drawn a glyph, or ROLE_TEXT.
static Role drawn_role(const Frame *frame, Pane pane, const char *glyph) {
    const Cell *cell = find_drawn(frame, pane, canvas_codepoint(frame->canvas, glyph), ROLE_COUNT);
    return cell ? cell->role : ROLE_TEXT;
}

// Only the states that the rows on screen hold, so that it stays short enough to read.
static void add_cell_samples(const Frame *frame, Samples *samples) {
    const Screen *screen = frame->screen;
    int64_t present[CELL_LOOKS] = {0};
    for (int row = 0; row < frame->layout->rows; row++) {
        int64_t counts[CELL_LOOKS];
        cell_looks(screen->analysis, screen->marks, row_task(frame->layout, row),
                   frame->layout->axis.extent, counts);
        for (CellState state = 0; state < CELL_LOOKS; state++)
            present[state] += counts[state];
    }
    const char *unmarked = drawn_role(frame, PANE_Y, "▁") == ROLE_TEXT ? " " : "▁";
    for (int k = 0; k < CELL_LOOKS; k++) {
        const CellState state = CELL_LOOKS_IN_ORDER[k];
        const bool blank = state == CELL_SUPPORTED || state == CELL_USED ||
                           (state == CELL_POSSIBLE && screen_is_bare(screen));
        const CellInfo *info = cell_info(state);
        const bool obvious = screen_is_bare(screen) || frame->layout->axis.scale.width == 1;
        if (present[state] && !(state == CELL_OUTSIDE && obvious))
            VEC_PUSH(*samples, (Sample){blank ? unmarked : cell_mark(state), info->legend,
                                        strlen(info->legend) > 9 ? info->name : info->legend,
                                        cell_role(state), ROLE_TEXT});
    }
    if (find_drawn(frame, PANE_Y, 0, ROLE_MIXED))
        VEC_PUSH(*samples, (Sample){cell_mark(present[CELL_HOLE] ? CELL_HOLE : CELL_PRUNED),
                                    "part kept", "part kept", ROLE_MIXED, ROLE_TEXT});
    if (screen->pinned) {
        const bool narrow = frame->layout->axis.scale.width < 3;
        VEC_PUSH(*samples,
                 (Sample){narrow ? "+" : " ", "gained", "gained", ROLE_TEXT, ROLE_GAINED});
        VEC_PUSH(*samples, (Sample){narrow ? "-" : " ", "lost", "lost", ROLE_TEXT, ROLE_LOST});
    }
}

// Cells too narrow for digits show y as a dot or a level.
static void add_level_samples(const Frame *frame, Samples *samples) {
    static const char *const LEVELS[][2] = {{"●", "y = 1"}, {"▄", "y ≥ .5"}, {"▂", "y < .5"}};
    for (int k = 0; k < COUNT_OF(LEVELS); k++) {
        const Role role = drawn_role(frame, PANE_Y, LEVELS[k][0]);
        if (role != ROLE_TEXT)
            VEC_PUSH(*samples, (Sample){LEVELS[k][0], LEVELS[k][1], LEVELS[k][1], role, ROLE_TEXT});
    }
}

static void add_chart_samples(const Frame *frame, Samples *samples) {
    const Scene *scene = frame->screen->scene;
    const bool packed = scene && (scene->moved || scene->fenced);
    const char *const GLYPHS[][2] = {{"╳", scene ? clash_meaning(scene, "clash") : NULL},
                                     {"▆", packed ? "packed end to end" : NULL},
                                     {"›", "est moves"},
                                     {"‹", "lct moves"},
                                     {"█", "compulsory"}};
    for (int k = 0; k < COUNT_OF(GLYPHS); k++) {
        const Role role = GLYPHS[k][1] ? drawn_role(frame, PANE_GANTT, GLYPHS[k][0]) : ROLE_TEXT;
        if (role != ROLE_TEXT)
            VEC_PUSH(*samples, (Sample){GLYPHS[k][0], GLYPHS[k][1], GLYPHS[k][1], role, ROLE_TEXT});
    }
}

static int samples_width(const Samples *samples, int count) {
    int width = 0;
    for (int k = 0; k < count; k++)
        width += 4 + (int)strlen(samples->items[k].label);
    return width;
}

void draw_legend(const Frame *frame) {
    const Layout *layout = frame->layout;
    Samples samples = {0};
    if (layout->panes[PANE_Y].height)
        add_cell_samples(frame, &samples);
    const int essential = samples.count;
    add_chart_samples(frame, &samples);
    add_level_samples(frame, &samples);
    const bool terse = samples_width(&samples, essential) > layout->legend.width;
    Pen pen = pen_in(frame->canvas, layout->legend, 0);
    for (int k = 0; k < samples.count; k++) {
        const Sample *sample = &samples.items[k];
        const char *label = terse ? sample->short_label : sample->label;
        if (pen.x + 3 + glyphs_width(label, pen.canvas->ascii) > pen.right)
            break;
        pen_write(&pen, ROLE_TEXT, " ");
        pen_write(&pen, sample->role, sample->mark);
        canvas_overlay(frame->canvas, (Box){pen.x - 1, pen.y, 1, 1}, sample->overlay);
        pen_writef(&pen, ROLE_QUIET, " %s%s", label,
                   pen.x + 1 + glyphs_width(label, pen.canvas->ascii) < pen.right ? " " : "");
    }
    VEC_FREE(samples);
}
