// The panes that a figure can hold, in one table. A panel with no row there is drawn as its text.
#pragma once

#include "view/export/figure_slide.h"

typedef enum {
    FIGURE_OF_LANE = 1 << 0,  // it shows the cursor's resource, and follows the steps
    FIGURE_HAS_ROWS = 1 << 1, // one for each task
    FIGURE_OF_M1 = 1 << 2,    // on a slide it comes with zLP, zNE, db and dr
} FigureTrait;

struct FigurePane {
    const char *name;
    Panel panel; // that it is the picture of; PANEL_NONE for a pane that is always there
    unsigned traits;
    // Starts with slide_heading(), draws on `drawing` from `margin` to `edge`, and leaves `y` below
    // it. A slide that is too tall is drawn again with a lower `row_height`.
    void (*draw)(Slide *slide);
    // Why there is nothing to draw, or NULL. It may be NULL itself.
    const char *(*refusal)(const FigureSubject *subject);
};

// In the order in which a figure stacks them.
int figure_pane_count(void);
const FigurePane *figure_pane(int number);
int figure_pane_number(const FigurePane *pane);
// NULL on an error, which lists the names.
const FigurePane *figure_pane_named(const char *name, Error *error);
// The panel's, or the Gantt chart when none is open.
const FigurePane *figure_pane_of(Panel panel);

const char *figure_refusal(const FigureSubject *subject, const FigurePane *pane);
bool figure_shows(const FigureSubject *subject, const FigurePane *pane);

// A file each.
void slide_gantt(Slide *slide);
void slide_x_grid(Slide *slide);
void slide_y_grid(Slide *slide);
void slide_machines(Slide *slide);
void slide_tree(Slide *slide);
void slide_search(Slide *slide);
void slide_note(Slide *slide);

const char *search_refusal(const FigureSubject *subject);
const char *tree_refusal(const FigureSubject *subject);
// The first step whose deduction was made on a tree, or NOT_STEPPING.
int64_t first_step_with_tree(const Analysis *analysis);
