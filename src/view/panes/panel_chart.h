// The picture that a panel draws besides its text.
#pragma once

#include "nooverlap/view/panes.h"

typedef struct {
    int (*height)(const Screen *screen, int width); // the rows that all of it takes
    void (*draw)(const Frame *frame);               // in the layout's `chart` box
} PanelChart;

extern const PanelChart THETA_TREE_CHART, MACHINES_CHART, SEARCH_CHART, WITNESS_CHART;

// NULL for a panel that is only text.
const PanelChart *panel_chart(Panel panel);
