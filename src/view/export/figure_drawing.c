#include "view/export/figure_drawing.h"

#include <assert.h>
#include <math.h>
#include <string.h>

void drawing_free(Drawing *drawing) {
    VEC_EACH (Shape, shape, drawing->shapes) {
        free(shape->text);
        VEC_FREE(shape->pieces);
    }
    VEC_FREE(drawing->shapes);
}

Drawing drawing_split(Drawing *drawing, int first, double lift) {
    Drawing rest = *drawing;
    rest.shapes.count = rest.shapes.capacity = drawing->shapes.count - first;
    rest.shapes.items = CLONE(drawing->shapes.items + first, rest.shapes.count);
    rest.height -= lift;
    drawing->shapes.count = first;
    VEC_EACH (Shape, shape, rest.shapes)
        for (int k = 0; k < shape->count; k++)
            shape->points[k].y -= lift;
    return rest;
}

static Shape *add_shape(Drawing *drawing, ShapeKind kind, const Xy *points, int count, Rgb colour,
                        double line) {
    assert(count <= MOST_POINTS);
    Shape shape = {.kind = kind, .count = count, .colour = colour, .line = line};
    memcpy(shape.points, points, (size_t)count * sizeof *points);
    VEC_PUSH(drawing->shapes, shape);
    return &VEC_LAST(drawing->shapes);
}

void drawing_rect(Drawing *drawing, Rect rect, Rgb colour, double line) {
    const Xy corners[] = {{rect.left, rect.top}, {rect.right, rect.bottom}};
    if (rect.right > rect.left)
        add_shape(drawing, SHAPE_RECT, corners, 2, colour, line);
}

void drawing_box(Drawing *drawing, Rect rect, Rgb fill, Rgb outline, double line) {
    drawing_rect(drawing, rect, fill, FILLED);
    if (outline != fill)
        drawing_rect(drawing, rect, outline, line);
}

void drawing_path(Drawing *drawing, const Xy *points, int count, Rgb colour, double line) {
    add_shape(drawing, SHAPE_PATH, points, count, colour, line);
}

void drawing_line(Drawing *drawing, Xy from, Xy to, Rgb colour, double line) {
    drawing_path(drawing, (Xy[]){from, to}, 2, colour, line);
}

void drawing_circle(Drawing *drawing, Xy centre, double radius, Rgb colour, double line) {
    add_shape(drawing, SHAPE_CIRCLE, &centre, 1, colour, line)->size = radius;
}

void drawing_window(Drawing *drawing, Rect span, Rgb colour, double line) {
    const double y = rect_centre(span).y;
    const Xy points[] = {{span.left, span.top},  {span.left, span.bottom},
                         {span.left, y},         {span.right, y},
                         {span.right, span.top}, {span.right, span.bottom}};
    drawing_path(drawing, points, COUNT_OF(points), colour, line);
}

Rgb rgb_mix(Rgb colour, Rgb other, double share) {
    Rgb mixed = 0;
    for (int shift = 0; shift < 24; shift += 8)
        mixed |=
            (Rgb)lround((colour >> shift & 0xFF) * share + (other >> shift & 0xFF) * (1 - share))
            << shift;
    return mixed;
}
