#include "lp/filter/probe_grid.h"

static void own_compulsory_part(ProbeGrid *grid, int k) {
    const int lst = grid->lct[k] - grid->p[k], ect = grid->est[k] + grid->p[k];
    if (lst >= ect)
        return;
    grid->shortest = int_min(grid->shortest, ect - lst);
    for (int t = lst; t < ect; t++)
        grid->owner[t] = k;
    for (int j = 0; j < grid->n; j++)
        if (j != k)
            domain_remove(&grid->starts[j], lst - grid->p[j] + 1, ect - 1);
}

static void add_task(ProbeGrid *grid, const Unary *unary, int j) {
    grid->p[j] = (int)unary->p[j];
    grid->est[j] = (int)(unary_est(unary, j) - grid->origin);
    grid->lct[j] = (int)(unary_lct(unary, j) - grid->origin);
    grid->longest = int_max(grid->longest, grid->p[j]);
    grid->shortest = int_min(grid->shortest, grid->p[j]);
    VEC_EACH (const Range, range, unary->domains[j])
        domain_add(&grid->starts[j], range->first - grid->origin, range->last - grid->origin);
    int k = j;
    for (; k > 0 && grid->lct[grid->by_lct[k - 1]] > grid->lct[j]; k--)
        grid->by_lct[k] = grid->by_lct[k - 1];
    grid->by_lct[k] = j;
}

ProbeGrid probe_grid_new(const M1 *m1) {
    const Unary *unary = m1->unary;
    const Range extent = unary_extent(unary);
    const unsigned cuts = m1->cuts.builtin;
    const int n = unary->n, length = (int)(extent.last - extent.first + 1);
    ProbeGrid grid = {.n = n,
                      .length = length,
                      .origin = extent.first,
                      .p = NEW(int, n),
                      .est = NEW(int, n),
                      .lct = NEW(int, n),
                      .shortest = length,
                      .by_lct = NEW(int, n),
                      .work = cuts & CUT_BIT(11),
                      .rigid = (cuts & CUT_BIT(11)) && (cuts & CUT_BIT(12)),
                      .cut13 = cuts & CUT_BIT(13),
                      .owner = NEW(int, length),
                      .starts = NEW(Domain, n),
                      .stop = m1->stop};
    for (int t = 0; t < length; t++)
        grid.owner[t] = -1;
    for (int j = 0; j < n; j++)
        add_task(&grid, unary, j);
    for (int k = 0; (cuts & CUT_BIT(15)) && !grid.rigid && k < n; k++)
        own_compulsory_part(&grid, k);
    return grid;
}

void probe_grid_free(ProbeGrid *grid) {
    free(grid->p);
    free(grid->est);
    free(grid->lct);
    free(grid->by_lct);
    free(grid->owner);
    domains_free(grid->starts, grid->n);
}
