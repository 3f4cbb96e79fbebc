#include "view/panes/search_attempts.h"

#include "nooverlap/explore/search_words.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/view/glyphs.h"

enum { FIGURES = 3, LEAST_NAME = 8, LEAST_TREE = 28 };

typedef struct {
    Text name, figures[FIGURES];
    bool is_current;
} AttemptRow;
typedef VEC(AttemptRow) AttemptRows;

// Whether it had a cut file that has been read again since.
static bool has_old_cut(const State *tried, const State *now) {
    for (int slot = 0; slot < CUT_FILE_SLOTS && filter_has(tried->filter, FILTER_SOLVES_M1); slot++)
        if (tried->slots[slot].on && now->slots[slot].file &&
            tried->slots[slot].file != now->slots[slot].file)
            return true;
    return false;
}

static AttemptRow row_of(const SearchAttempt *attempt, const SearchView *view, bool is_current) {
    AttemptRow row = {.is_current = is_current};
    text_add(&row.name, has_old_cut(&attempt->state, &view->root) ? "old " : "");
    spell_setting(&attempt->state, &row.name);
    text_add(&row.figures[0], search_is_decided(attempt->status) ? "" : "≥");
    spell_thousands(attempt->nodes, &row.figures[0]);
    spell_thousands(attempt->failures, &row.figures[1]);
    if (!is_current || !view->grown)
        spell_seconds(attempt->seconds, &row.figures[2]);
    return row;
}

// The first row is the heading. The tree on screen counts as far as it is shown.
static AttemptRows rows_of(const SearchView *view) {
    static const char *const HEADINGS[FIGURES] = {"nodes", "fails", "time"};
    AttemptRows rows = {0};
    VEC_PUSH(rows, (AttemptRow){0});
    text_add(&rows.items[0].name, "setting");
    for (int k = 0; k < FIGURES; k++)
        text_add(&rows.items[0].figures[k], HEADINGS[k]);
    const Sapling shown = search_view_shown(view);
    VEC_EACH (const SearchAttempt, attempt, view->attempts) {
        if (!search_same_problem(&attempt->state, &view->root))
            continue;
        SearchAttempt told = *attempt;
        const bool is_current = search_same_setting(&attempt->state, &view->root);
        if (is_current && shown.count)
            told = (SearchAttempt){attempt->state, sapling_status(shown), shown.count,
                                   sapling_failures(shown), shown.tree->seconds};
        VEC_PUSH(rows, row_of(&told, view, is_current));
    }
    return rows;
}

static void rows_free(AttemptRows *rows) {
    VEC_EACH (AttemptRow, row, *rows) {
        text_free(&row->name);
        for (int k = 0; k < FIGURES; k++)
            text_free(&row->figures[k]);
    }
    VEC_FREE(*rows);
}

// With the space before it.
static int figure_width(const AttemptRows *rows, int k, bool ascii) {
    int width = 0;
    VEC_EACH (const AttemptRow, row, *rows)
        width = int_max(width, glyphs_width(text_string(&row->figures[k]), ascii));
    return width + 1 + (k == FIGURES - 1);
}

int attempts_width(const SearchView *view, int width, bool ascii) {
    AttemptRows rows = rows_of(view);
    int figures = 2, name = 0; // the mark and the margin
    for (int k = 0; k < FIGURES; k++)
        figures += figure_width(&rows, k, ascii);
    VEC_EACH (const AttemptRow, row, rows)
        name = int_max(name, glyphs_width(text_string(&row->name), ascii) + 1);
    const int wanted = int_min(figures + name, int_min(width / 2 + 2, width - LEAST_TREE));
    const bool shown = rows.count > 2 && wanted >= figures + LEAST_NAME;
    rows_free(&rows);
    return shown ? wanted : 0;
}

// The latest rows that fit, and always the current one.
static void keep_rows(AttemptRows *rows, int most, IntList *kept) {
    int dropped = int_max(0, rows->count - most);
    for (int k = 0; k < rows->count; k++) {
        if (k && dropped && !rows->items[k].is_current)
            dropped--;
        else
            VEC_PUSH(*kept, k);
    }
}

void draw_attempts(Canvas *canvas, Box box, const SearchView *view) {
    AttemptRows rows = rows_of(view);
    IntList kept = {0};
    keep_rows(&rows, box.height, &kept);
    for (int y = 0; y < int_min(kept.count, box.height); y++) {
        const AttemptRow *row = &rows.items[kept.items[y]];
        const Role role = !y ? ROLE_QUIET : row->is_current ? ROLE_FIGURE : ROLE_TEXT;
        Pen pen = pen_in(canvas, box, y);
        pen.right--;
        for (int k = FIGURES - 1; k >= 0; k--) {
            const int left = pen.right - figure_width(&rows, k, canvas->ascii);
            pen_write_right(&pen, role, text_string(&row->figures[k]));
            pen.right = left;
        }
        pen_write(&pen, ROLE_KEY, row->is_current ? "▸" : " ");
        pen_write(&pen, role, text_string(&row->name));
    }
    VEC_FREE(kept);
    rows_free(&rows);
}
