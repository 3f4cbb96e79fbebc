// The marks of the y grid, as shapes, so that they depend on no font.
#include <math.h>

#include "view/export/figure_slide.h"

// Points are in the square from -1 to 1.
typedef struct {
    CellState state;
    bool filled;
    int count;
    Xy points[MOST_POINTS];
} Stroke;

static const Stroke STROKES[] = {
    {CELL_PRUNED, false, 2, {{-0.8, -0.8}, {0.8, 0.8}}},
    {CELL_PRUNED, false, 2, {{-0.8, 0.8}, {0.8, -0.8}}},
    {CELL_BY_RULE, true, 4, {{-0.6, -0.6}, {0.6, -0.6}, {0.6, 0.6}, {-0.6, 0.6}}},
    {CELL_BY_ORDER, false, 5, {{-0.6, -0.6}, {0.6, -0.6}, {0.6, 0.6}, {-0.6, 0.6}, {-0.6, -0.6}}},
    {CELL_LOCAL, false, 3, {{-0.9, -0.3}, {0.9, -0.3}, {0.9, 0.6}}},
    {CELL_BY_USER, false, 2, {{-0.6, 1}, {0.6, -1}}},
    {CELL_FIXED, true, 4, {{0, -1.1}, {1, 0}, {0, 1.1}, {-1, 0}}},
    {CELL_MISSED,
     false,
     8,
     {{-0.6, -0.6},
      {-0.4, -1},
      {0, -1.15},
      {0.45, -1},
      {0.6, -0.6},
      {0.4, -0.25},
      {0, 0.05},
      {0, 0.5}}},
    {CELL_MISSED, false, 2, {{0, 0.8}, {0, 1.2}}},
    {CELL_UNDECIDED,
     false,
     6,
     {{-1, 0.25}, {-0.65, -0.25}, {-0.3, -0.25}, {0.3, 0.25}, {0.65, 0.25}, {1, -0.25}}},
};

bool slide_mark(Slide *slide, CellState state, Xy centre, double side, Rgb colour) {
    const double half = side / 2, line = fmax(1.2, side / 6);
    const int before = slide->drawing.shapes.count;
    if (state == CELL_HOLE)
        drawing_circle(&slide->drawing, centre, 0.85 * half, colour, line);
    for (const Stroke *stroke = STROKES; stroke < STROKES + COUNT_OF(STROKES); stroke++) {
        if (stroke->state != state)
            continue;
        Xy points[MOST_POINTS];
        for (int k = 0; k < stroke->count; k++)
            points[k] =
                (Xy){centre.x + half * stroke->points[k].x, centre.y + half * stroke->points[k].y};
        drawing_path(&slide->drawing, points, stroke->count, colour,
                     stroke->filled ? FILLED : line);
    }
    return slide->drawing.shapes.count > before;
}
