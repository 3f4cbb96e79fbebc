// The legend, which explains only what the panes have drawn.
#include <string.h>

#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/note.h"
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
    for (int row = 0; box.height && row < frame->layout->rows; row++) {
        // The lower rows of a thick bar look like a compulsory part.
        const int y = row_y(frame, box, row) -
                      (pane == PANE_GANTT ? (row_thickness(frame->layout) - 1) / 2 : 0);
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

// Adds a glyph of the Gantt chart if it is drawn in `role`, which may be ROLE_COUNT for any.
static void add_if_drawn(const Frame *frame, const char *glyph, Role role, const char *label,
                         Samples *samples) {
    const Cell *cell = find_drawn(frame, PANE_GANTT, canvas_codepoint(frame->canvas, glyph), role);
    if (cell && label)
        VEC_PUSH(*samples, (Sample){glyph, label, label, cell->role, ROLE_TEXT});
}

static void add_chart_samples(const Frame *frame, Samples *samples) {
    const Scene *scene = frame->screen->scene;
    add_if_drawn(frame, "╳", ROLE_COUNT, scene ? clash_meaning(scene, "clash") : NULL, samples);
    add_if_drawn(frame, "›", ROLE_COUNT, "est moves", samples);
    add_if_drawn(frame, "‹", ROLE_COUNT, "lct moves", samples);
    for (BarKind kind = 0; scene && kind < BAR_KINDS; kind++)
        add_if_drawn(frame, "▆", bar_kind_role(kind), scene->placing[kind], samples);
    add_if_drawn(frame, "█", ROLE_COUNT, "compulsory", samples);
    add_if_drawn(frame, "┊", ROLE_BAD, "limit", samples);
}

static int samples_width(const Samples *samples, bool ascii) {
    int width = 0;
    VEC_EACH (const Sample, sample, *samples)
        width += 4 + glyphs_width(sample->label, ascii);
    return width;
}

// As many as fit.
static void write_samples(Pen pen, const Samples *samples, bool terse) {
    VEC_EACH (const Sample, sample, *samples) {
        const char *label = terse ? sample->short_label : sample->label;
        if (pen.x + 3 + glyphs_width(label, pen.canvas->ascii) > pen.right)
            break;
        pen_write(&pen, ROLE_TEXT, " ");
        pen_write(&pen, sample->role, sample->mark);
        canvas_overlay(pen.canvas, (Box){pen.x - 1, pen.y, 1, 1}, sample->overlay);
        pen_writef(&pen, ROLE_QUIET, " %s", label);
        pen_write(&pen, ROLE_TEXT, pen.x < pen.right ? " " : "");
    }
}

// At the right of a pane's title, as far as the title leaves room.
static void explain_in_title(const Frame *frame, Pane pane, void (*add)(const Frame *, Samples *)) {
    const Box box = frame->layout->panes[pane];
    Samples samples = {0};
    add(frame, &samples);
    Pen pen = pen_in(frame->canvas, box, 0);
    const int least = --pen.right - samples_width(&samples, frame->canvas->ascii);
    for (pen.x = pen.right; pen.x > int_max(least, box.x); pen.x--)
        if (canvas_cell(frame->canvas, pen.x - 1, pen.y)->role != ROLE_FRAME)
            break;
    write_samples(pen, &samples, false);
    VEC_FREE(samples);
}

void draw_legend(const Frame *frame) {
    const Layout *layout = frame->layout;
    Samples samples = {0};
    if (layout->panes[PANE_Y].height)
        add_cell_samples(frame, &samples);
    const bool terse = samples_width(&samples, frame->canvas->ascii) > layout->legend.width;
    if (layout->border.height) {
        explain_in_title(frame, PANE_GANTT, add_chart_samples);
        explain_in_title(frame, PANE_Y, add_level_samples);
    } else {
        add_chart_samples(frame, &samples);
        add_level_samples(frame, &samples);
    }
    write_samples(pen_in(frame->canvas, layout->legend, 0), &samples, terse);
    VEC_FREE(samples);
}
