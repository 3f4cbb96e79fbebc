// Text and small pictures for a LaTeX document. Each function adds to `out`. What they write needs
// pdflatex and no package, but for TikZ, and can stand in a macro's argument or a Beamer frame.
#pragma once

#include "nooverlap/model/domain.h"
#include "nooverlap/model/instance.h"
#include "nooverlap/model/text.h"

// Any text, as it is. A control character becomes "?", and one that the default fonts lack its
// number, as in "[U+4EFB]".
void latex_text(Text *out, const char *text);

// A sentence or a formula as the program words it, with its mathematics set as such: "est_W + p_W",
// "est C ≥ 13 + 5", "W = {D, E}", "Θ". The names in `instance` stay text, whatever they hold. It
// may be NULL, as for a rule's formula, which names nothing.
void latex_prose(Text *out, const char *text, const Instance *instance);

// A row of a Gantt chart. Ranges are of time steps, so a window is {est, lct - 1}.
typedef struct {
    const char *name;
    Time p;
    Range window;
    bool narrowed; // `kept` is what is left of the window, which is then drawn faintly
    Range kept;
    bool placed; // a bar runs from `start`
    Time start;
    bool focus; // the bar is of the task in question
} SketchRow;

// A tikzpicture of this width in centimetres, with a grid to draw on. It prints well in grey.
void latex_gantt(Text *out, const SketchRow *rows, int count, double width);
