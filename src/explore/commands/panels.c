// The table of panels, as data.
#include <stddef.h>

#include "nooverlap/explore/panel_table.h"

#define NAME(id, name, ...) name,
#define INFO_ROW(id, name, keys, summary, traits, explain, chart, arrows, enter) \
    {traits, arrows, enter},

const char *const PANEL_NAMES[] = {PANEL_TABLE(NAME) NULL};

const PanelInfo *panel_info(Panel panel) {
    static const PanelInfo PANELS[] = {PANEL_TABLE(INFO_ROW)};
    return &PANELS[panel];
}

bool panel_ends_stepping(Panel panel) {
    return !panel_has(panel, PANEL_SHOWS_STEP | PANEL_IS_HELP);
}
