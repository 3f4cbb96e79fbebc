// What makes one exercise better on a sheet than another. Costs are points, and lower is better.
#pragma once

#include "nooverlap/explore/exercise.h"

// Whether no duration is above `longest`, and the time axis fits across a page.
bool exercise_fits(const Unary *specimen, int longest);
// How far it is from an example that a textbook would print.
int exercise_flaws(const Exercise *exercise, int longest);
// How much a student who has solved one already knows of the other.
int exercise_likeness(const Exercise *a, const Exercise *b);
