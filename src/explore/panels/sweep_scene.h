// What the Gantt chart shows of an event of a sweep.
#pragma once

#include "nooverlap/explore/sweeps.h"

void scene_of_moment(const SweepMoment *moment, Scene *scene);
