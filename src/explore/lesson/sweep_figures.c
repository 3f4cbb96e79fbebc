#include "explore/lesson/sweep_figures.h"

#include <strings.h>

bool figure_of_sweep(const Workspace *workspace, const Analysis *analysis, const char *name,
                     Text *out) {
    const bool grey = strcasecmp(name, "grey-root") == 0;
    if (!grey && strcasecmp(name, "root") != 0)
        return false;
    if (!workspace)
        return true;
    TreeSnapshot tree =
        step_tree(analysis, workspace->step, workspace->cursor.lane, workspace->sweep_event);
    const Time ect = !tree.width ? NO_ECT : grey ? tree.nodes[1].grey_ect : tree.nodes[1].ect;
    if (ect == NO_ECT)
        text_add(out, "none");
    else
        spell_sweep_time(tree.mirrored, ect, out);
    tree_snapshot_free(&tree);
    return true;
}
