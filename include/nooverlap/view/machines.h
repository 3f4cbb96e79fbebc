// The chart of all machines: a schedule of the whole instance, a colour a job.
#pragma once

#include "nooverlap/model/instance.h"
#include "nooverlap/view/canvas.h"

// It borrows.
typedef struct {
    const Instance *instance;
    const Time *starts;
    int focus;          // the task to point out, or -1
    int first_resource; // the first one drawn, when they do not all fit
} MachineChart;

// The rows that the whole chart takes at a width: its axis, the machines and the legend.
int machines_height(const MachineChart *chart, int width);
// How many of so many machines a box of this height has no row for.
int machines_hidden(int machines, int height);
void draw_machines(Canvas *canvas, Box box, const MachineChart *chart);

// The task whose bar is drawn at a place on the canvas, or -1.
int machines_task_at(const MachineChart *chart, Box box, int x, int y);
