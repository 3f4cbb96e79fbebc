#include "nooverlap/view/picker.h"

#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/note.h"
#include "nooverlap/view/panes.h"

enum { DESCRIPTION_ROWS = 5, LONGEST_NAME = 30 };

static void draw_entry(Pen pen, const Entry *entry, int name_width, bool selected) {
    const Role plain = selected ? ROLE_SELECTED : ROLE_TEXT;
    canvas_fill(pen.canvas, (Box){pen.x, pen.y, pen.right - pen.x, 1}, " ", plain);
    pen_write(&pen, plain, selected ? "▸" : " ");
    pen_write(&pen, selected ? plain : entry->pages ? ROLE_HEADING : ROLE_FIGURE, entry->name);
    pen.x = int_max(pen.x + 1, name_width + 3);
    pen_write(&pen, plain, entry->summary);
}

static void draw_description(Canvas *canvas, Box box, const Entry *entry) {
    Explanation note = {0};
    text_add(&note.title, entry->name);
    if (entry->pages)
        text_addf(&note.title, ": a lesson of %d page%s", entry->pages, plural(entry->pages));
    else if (entry->tasks)
        text_addf(&note.title, ": %d task%s on %d resource%s", entry->tasks, plural(entry->tasks),
                  entry->resources, plural(entry->resources));
    explanation_prose(&note, TONE_QUIET, entry->description);
    draw_note(canvas, box, &note, 0, -1, "");
    explanation_free(&note);
}

static void draw_list(Canvas *canvas, PickerView *view) {
    int name_width = 0;
    VEC_EACH (const Entry, entry, *view->catalogue)
        name_width = int_clamp(glyphs_width(entry->name, canvas->ascii), name_width, LONGEST_NAME);
    view->top =
        int_clamp(int_clamp(view->top, view->selected + 1 - view->list.height, view->selected), 0,
                  view->matches.count - view->list.height);
    for (int row = 0; row < view->list.height && view->top + row < view->matches.count; row++)
        draw_entry(pen_in(canvas, view->list, row),
                   &view->catalogue->items[view->matches.items[view->top + row]], name_width,
                   view->top + row == view->selected);
    Pen pen = pen_in(canvas, view->list, 0);
    if (!view->matches.count)
        pen_write(&pen, ROLE_QUIET, " Nothing matches. Esc clears the search.");
}

void draw_picker(Canvas *canvas, PickerView *view) {
    static const Hint HINTS[] = {
        {"↑↓", "choose"}, {"↵", "open"}, {"type", "to search"}, {"Esc", "leave"}};
    view->list = (Box){0};
    if (draw_if_too_small(canvas))
        return;
    Box body = {0, 0, canvas->width, canvas->height};
    const Box header = box_take_top(&body, 1), search = box_take_top(&body, 1),
              hints = box_take_bottom(&body, 1);
    const Box description =
        box_take_bottom(&body, body.height > 3 * DESCRIPTION_ROWS ? DESCRIPTION_ROWS : 0);
    canvas_fill(canvas, header, " ", ROLE_HEADER);
    Pen pen = pen_in(canvas, header, 0);
    pen_write(&pen, ROLE_HEADER_FIGURE, " nooverlap");
    pen_writef(&pen, ROLE_HEADER, "  %s", view->title);
    char *label = string_format("%s%s", *view->search ? "search: " : "", view->search);
    char *count = string_format("%d of %d", int_min(view->selected + 1, view->matches.count),
                                view->matches.count);
    draw_rule(canvas, search, label, count);
    free(label);
    free(count);
    view->list = body;
    draw_list(canvas, view);
    if (view->matches.count)
        draw_description(canvas, description,
                         &view->catalogue->items[view->matches.items[view->selected]]);
    draw_key_bar(pen_in(canvas, hints, 0), HINTS, COUNT_OF(HINTS));
}

int picker_row_at(const PickerView *view, int y) {
    const int row = view->top + y - view->list.y;
    return box_holds(view->list, 0, y) && row < view->matches.count ? row : -1;
}
