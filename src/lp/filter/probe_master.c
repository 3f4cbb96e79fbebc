#include "lp/filter/probe_master.h"

#include <math.h>

// Above GLPK's own tolerance, or a path that is there already would be added again.
#define LEAST_GAIN 2e-7
#define LEAST_SHARE 1e-13

Master master_new(const ProbeGrid *grid) {
    return (Master){.grid = grid,
                    .task_rows = grid->work && !grid->rigid ? 2 * grid->n : grid->n,
                    .wanted = NEW(bool, grid->n)};
}

static void forget_paths(Master *master) {
    VEC_EACH (Path, path, master->paths)
        path_free(path);
    master->paths.count = 0;
}

void master_free(Master *master) {
    glpk_delete(&master->problem);
    forget_paths(master);
    free(master->wanted);
    VEC_FREE(master->paths);
    VEC_FREE(master->cuts);
    vector_free(&master->vector);
    free(master->y);
}

static void add_column(Master *master, double cost) {
    glp_prob *lp = master->problem.lp;
    const int column = glp_add_cols(lp, 1);
    glp_set_col_bnds(lp, column, GLP_LO, 0, 0);
    glp_set_obj_coef(lp, column, cost);
    vector_set_column(&master->vector, lp, column);
}

static int column_of(const Master *master, int k) {
    return master->task_rows + k + 1;
}

void master_reset(Master *master) {
    glpk_delete(&master->problem);
    forget_paths(master);
    master->cuts.count = 0;
    master->problem = glpk_create();
    glp_prob *lp = master->problem.lp;
    glp_add_rows(lp, master->task_rows + 2);
    for (int row = 1; row <= master->task_rows; row++) {
        vector_begin(&master->vector);
        vector_add(&master->vector, row, 1);
        add_column(master, 1);
        // The shortfalls form a feasible first basis. The row of an unwanted task stays free.
        if (master->wanted[(row - 1) % master->grid->n]) {
            glp_set_row_bnds(lp, row, GLP_LO, 1, 0);
            glp_set_row_stat(lp, row, GLP_NL);
            glp_set_col_stat(lp, row, GLP_BS);
        }
    }
    glp_set_row_bnds(lp, master->task_rows + 1, GLP_UP, 0, 1);
    glp_set_row_bnds(lp, master->task_rows + 2, GLP_UP, 0, 1);
}

void master_set_cost(Master *master, int row, double cost) {
    glp_set_obj_coef(master->problem.lp, row + 1, cost);
}

static int coefficient(const ProbeGrid *grid, const Path *path, Cut13 cut) {
    int count = 0;
    VEC_EACH (const Piece, piece, path->pieces) {
        if (piece->task != cut.task && piece->task != cut.other)
            continue;
        const int last = piece->task == cut.task ? cut.t : cut.t + grid->p[cut.task] - 1;
        count += int_max(0, int_min(piece->last, last) - int_max(piece->first, cut.t) + 1);
    }
    return count;
}

static void write_path(Master *master, Path path) {
    const ProbeGrid *grid = master->grid;
    vector_begin(&master->vector);
    for (int j = 0; j < grid->n; j++) {
        int starts = 0;
        for (int k = 0; path.work[j] && k < path.pieces.count; k++)
            if (path.pieces.items[k].task == j)
                starts += path.pieces.items[k].last - path.pieces.items[k].first + 1;
        vector_add(&master->vector, j + 1, starts);
        if (master->task_rows > grid->n)
            vector_add(&master->vector, grid->n + j + 1, (double)path.work[j] / grid->p[j]);
    }
    vector_add(&master->vector, master->task_rows + 1 + (int)path.side, 1);
    for (int k = 0; k < master->cuts.count; k++)
        vector_add(&master->vector, master->task_rows + 3 + k,
                   coefficient(grid, &path, master->cuts.items[k]));
}

bool master_add_path(Master *master, Path path) {
    write_path(master, path);
    double gain = 0;
    for (int k = 1; k < master->vector.indices.count; k++)
        gain += master->vector.values.items[k] *
                glp_get_row_dual(master->problem.lp, master->vector.indices.items[k]);
    if (gain < LEAST_GAIN) {
        path_free(&path);
        return false;
    }
    VEC_PUSH(master->paths, path);
    add_column(master, 0);
    return true;
}

void master_add_cut(Master *master, Cut13 cut) {
    glp_prob *lp = master->problem.lp;
    VEC_PUSH(master->cuts, cut);
    vector_begin(&master->vector);
    for (int k = 0; k < master->paths.count; k++)
        vector_add(&master->vector, column_of(master, k),
                   coefficient(master->grid, &master->paths.items[k], cut));
    const int row = glp_add_rows(lp, 1);
    glp_set_row_bnds(lp, row, GLP_UP, 0, 1);
    vector_set_row(&master->vector, lp, row);
}

// Deletes the non-basic paths that are disabled, or whose reduced cost is above `most`.
static void drop_paths(Master *master, double most) {
    glp_prob *lp = master->problem.lp;
    int kept = 0;
    vector_begin(&master->vector);
    for (int k = 0; k < master->paths.count; k++) {
        const int column = column_of(master, k), status = glp_get_col_stat(lp, column);
        if (status == GLP_NS || (status != GLP_BS && glp_get_col_dual(lp, column) > most)) {
            path_free(&master->paths.items[k]);
            VEC_PUSH(master->vector.indices, column);
        } else {
            master->paths.items[kept++] = master->paths.items[k];
        }
    }
    master->paths.count = kept;
    if (master->vector.indices.count > 1)
        glp_del_cols(lp, master->vector.indices.count - 1, master->vector.indices.items);
}

static void drop_slack_cuts(Master *master) {
    int kept = 0;
    vector_begin(&master->vector);
    for (int k = 0; k < master->cuts.count; k++)
        if (glp_get_row_stat(master->problem.lp, master->task_rows + 3 + k) == GLP_BS)
            VEC_PUSH(master->vector.indices, master->task_rows + 3 + k);
        else
            master->cuts.items[kept++] = master->cuts.items[k];
    master->cuts.count = kept;
    if (master->vector.indices.count > 1)
        glp_del_rows(master->problem.lp, master->vector.indices.count - 1,
                     master->vector.indices.items);
}

static bool uses_only(const Path *path, const Domain *starts) {
    VEC_EACH (const Piece, piece, path->pieces)
        if (domain_count(&starts[piece->task], piece->first, piece->last) <=
            piece->last - piece->first)
            return false;
    return true;
}

void master_set_block(Master *master, ForcedSpan block, const Domain *starts) {
    for (int k = 0; k < master->paths.count; k++) {
        const Path *path = &master->paths.items[k];
        const bool fits =
            path->reach <= side_reach(master->grid, path->side, block) && uses_only(path, starts);
        // Deleting a basic column would lose the warm start, so fix it at 0 instead.
        glp_set_col_bnds(master->problem.lp, column_of(master, k), fits ? GLP_LO : GLP_FX, 0, 0);
    }
    drop_paths(master, INFINITY);
    drop_slack_cuts(master);
}

void master_prune(Master *master) {
    if (master->paths.count < 4 * master_rows(master) + 20)
        return;
    double sum = 0;
    for (int k = 0; k < master->paths.count; k++)
        sum += fmax(0, glp_get_col_dual(master->problem.lp, column_of(master, k)));
    drop_paths(master, sum / master->paths.count);
}

double master_share(const Master *master, int k) {
    glp_prob *lp = master->problem.lp;
    const double share = glp_get_col_prim(lp, column_of(master, k));
    return share > LEAST_SHARE && glp_get_col_type(lp, column_of(master, k)) != GLP_FX ? share : 0;
}

double master_price(const Master *master, int row) {
    const double dual = glp_get_row_dual(master->problem.lp, row + 1);
    return fmax(0, row < master->task_rows ? dual : -dual);
}
