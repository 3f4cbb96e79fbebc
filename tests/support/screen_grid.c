#include "support/screen_grid.h"

#include <stdio.h>
#include <string.h>

#include "support/screen_parts.h"

// The row of the grid's times: within a border, that is the one under its title.
static int title_row(Term *term, char grid) {
    char title[16];
    snprintf(title, sizeof title, "─ %c: ", grid);
    if (term_shows(term, title))
        return term_find(term, title).y + 1;
    snprintf(title, sizeof title, "─ %c ", grid);
    if (!term_shows(term, title))
        snprintf(title, sizeof title, "- %c ", grid);
    return term_find(term, title).y;
}

// Past the side column and the border, where there are any.
static const char *past_borders(const char *row) {
    static const char *const EDGES[] = {"││", "┤│", "╯│"};
    for (int k = 0; k < COUNT_OF(EDGES); k++)
        if (strstr(row, EDGES[k]))
            return strstr(row, EDGES[k]) + strlen(EDGES[k]);
    return string_starts_with(row, "│") ? row + strlen("│") : row;
}

int grid_row(Term *term, char grid, const char *task) {
    for (int y = title_row(term, grid) + 1; y < term_size(term).y; y++) {
        const char *label = past_borders(term_row(term, y));
        if (*label)
            utf8_next(&label);
        if (string_starts_with(label, task) && label[strlen(task)] == ' ')
            return y;
    }
    term_fail(term, "no row for", task);
    return 0;
}

static bool is_digit(TermCell cell) {
    return *cell.text >= '0' && *cell.text <= '9';
}

Place grid_place(Term *term, char grid, const char *task, int t) {
    const int title = title_row(term, grid);
    const int first = term_shows(term, "╮╭") ? term_find(term, "╮╭").x : 0;
    for (int x = first, label = 0; x + 1 < term_size(term).x; x++) {
        const TermCell cell = term_cell(term, (Place){x, title});
        label = is_digit(cell) ? 10 * label + *cell.text - '0' : 0;
        if (is_digit(cell) && label == t && !is_digit(term_cell(term, (Place){x + 1, title})))
            return (Place){x, grid_row(term, grid, task)};
    }
    term_fail(term, "no such time on the axis of", task);
    return (Place){0};
}

TermCell grid_mark(Term *term, const char *task, int t) {
    Place place = grid_place(term, 'y', task, t);
    const TermCell cell = term_cell(term, place);
    if (!is_digit(cell) && *cell.text != ' ')
        return cell;
    // Beside a number the mark stands after a blank, unless the next cell begins there.
    const TermCell next = term_cell(term, (Place){place.x + 1, place.y}),
                   after = term_cell(term, (Place){place.x + 2, place.y});
    const bool marked =
        *next.text == ' ' && after.bg == cell.bg && !is_digit(after) && !strchr(". ", *after.text);
    return marked ? after : next;
}

void assert_mark(Term *term, const char *task, int t, const char *mark) {
    char wanted[128];
    snprintf(wanted, sizeof wanted, "%s on %s at %d", mark, task, t);
    if (!string_equal(grid_mark(term, task, t).text, mark))
        term_fail(term, "expected the mark", wanted);
}

void assert_cursor(Term *term, const char *task, int t) {
    char title[128];
    snprintf(title, sizeof title, " %s at %d ─", task, t);
    if (!term_shows(term, title))
        snprintf(title, sizeof title, " %s at %d  y = ", task, t);
    assert_shows(term, title);
}

char *grid_snapshot(Term *term, const char *last_task) {
    Text snapshot = {0};
    for (int y = 0, last = grid_row(term, 'y', last_task); y <= last; y++) {
        text_addf(&snapshot, "%s\n", term_row(term, y));
        for (int x = 0; x < term_size(term).x; x++)
            text_addf(&snapshot, "%x ", (unsigned)term_cell(term, (Place){x, y}).bg);
        text_add(&snapshot, "\n");
    }
    return text_take(&snapshot);
}

void assert_snapshot(Term *term, const char *last_task, const char *snapshot) {
    char *now = grid_snapshot(term, last_task);
    const bool same = string_equal(now, snapshot);
    free(now);
    if (!same)
        term_fail(term, "expected the panes", snapshot);
}

int count_background(const Term *term, int rgb) {
    int count = 0;
    for (int y = 0; y < term_size(term).y; y++)
        for (int x = 0; x < term_size(term).x; x++)
            count += term_cell(term, (Place){x, y}).bg == rgb;
    return count;
}
