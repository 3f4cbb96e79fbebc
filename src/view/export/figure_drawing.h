// A vector drawing: a list of shapes, painted in order. y grows downwards, and a unit is a pixel.
#pragma once

#include "nooverlap/model/domain.h"
#include "view/export/notation.h"

typedef uint32_t Rgb; // 0xRRGGBB

typedef struct {
    double x, y;
} Xy;

typedef struct {
    double left, top, right, bottom;
} Rect;

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

typedef struct {
    double size;
    Rgb colour;
    bool bold;
    Anchor anchor;
    bool maths; // the text is the program's wording, and its formulas are set as such
} Font;

typedef enum {
    SHAPE_RECT,   // two opposite corners
    SHAPE_PATH,   // closed when it is filled
    SHAPE_CIRCLE, // its centre
    SHAPE_LABEL,  // its anchor, on the baseline
} ShapeKind;

enum { MOST_POINTS = 8 };
#define LINE_SPACING 1.3 // in sizes of the font
#define SUBSCRIPT_SIZE 0.75
#define FILLED 0.0 // as the width of a line

typedef struct {
    ShapeKind kind;
    Xy points[MOST_POINTS];
    int count;
    Rgb colour;
    double line; // the width of the outline, or FILLED
    double size; // of a label's font, or a circle's radius
    char *text;
    TextPieces pieces; // of the text
    bool bold;
    Anchor anchor;
} Shape;

// A file format for drawings.
typedef struct Drawing Drawing;
typedef struct {
    // A character that it cannot set is spelt by its number, before any text is measured.
    // NULL when it can set any.
    bool (*can_set)(uint32_t codepoint);
    void (*write)(const Drawing *drawing, Text *out);
    double letter; // the most that a digit or a small letter takes, in sizes of the font
} Medium;

extern const Medium MEDIUM_SVG, MEDIUM_TIKZ;

// Owns its shapes and their text.
struct Drawing {
    const Medium *medium;
    double width, height;
    double points; // to a unit, on paper
    Rgb paper;
    const Instance *names; // that stay text in a formula; borrowed, and may be NULL
    const char *about;     // for a comment in the file; borrowed, and may be NULL
    bool centred;          // on the line of a document that inputs it
    VEC(Shape) shapes;
};

void drawing_free(Drawing *drawing);
// Moves the shapes from number `first` on into a new drawing, and up by `lift`.
Drawing drawing_split(Drawing *drawing, int first, double lift);

void drawing_rect(Drawing *drawing, Rect rect, Rgb colour, double line);
void drawing_path(Drawing *drawing, const Xy *points, int count, Rgb colour, double line);
void drawing_line(Drawing *drawing, Xy from, Xy to, Rgb colour, double line);
void drawing_circle(Drawing *drawing, Xy centre, double radius, Rgb colour, double line);
// Filled, and outlined unless the two colours are the same.
void drawing_box(Drawing *drawing, Rect rect, Rgb fill, Rgb outline, double line);
// A line across the middle of `span`, with a stop at each end.
void drawing_window(Drawing *drawing, Rect span, Rgb colour, double line);
// `at` is halfway up a digit. What is wider than `room` ends in an ellipsis. Gives the width.
double drawing_label(Drawing *drawing, Xy at, Font font, double room, const char *text);
// Breaks text at spaces into at most `most_lines`, below the corner `at`. Gives their height.
double drawing_paragraph(Drawing *drawing, Xy at, Font font, double room, int most_lines,
                         const char *text);
// The reader's font is not known, so this errs on the wide side.
double drawing_text_width(const Drawing *drawing, Font font, const char *text);
// Of the widest time on an axis over these steps.
double drawing_number_width(const Drawing *drawing, Font font, Range times);

// Adds the drawing as a tikzpicture alone.
void tikz_picture(const Drawing *drawing, Text *out);

// `share` of `colour`, and the rest of `other`.
Rgb rgb_mix(Rgb colour, Rgb other, double share);

static inline Xy rect_centre(Rect rect) {
    return (Xy){(rect.left + rect.right) / 2, (rect.top + rect.bottom) / 2};
}
