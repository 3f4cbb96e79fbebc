// Pictures of one resource for the Gantt pane.
#pragma once

#include "nooverlap/explore/explanation.h"

// Draws a schedule of `unary` that starts task i at `start`, or else the least clash that a
// greedy placement finds. With i = -1 no start is forced. Gives whether a schedule exists.
Answer scene_of_start(const Unary *unary, int i, Time start, const Stop *stop, Scene *scene);
// Moves the scene's bars to where a point starts them, if it starts every task whole, so that the
// clash that is drawn is the overlap that is told.
void scene_follow_point(const Unary *unary, const Point *point, Scene *scene);
