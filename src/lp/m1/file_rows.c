#include "lp/m1/file_rows.h"

// Holds a reference to its file, so that the address cannot be reused for another.
typedef struct {
    CutFile *file;
    Unary unary;
    FileRows rows;
} Translation;

// Solving, counting and inspecting one model all ask for the same rows. Oldest first.
static _Thread_local Translation cache[2 * CUT_FILE_SLOTS];

void file_rows_free(FileRows *rows) {
    VEC_EACH (FileRow, row, rows->rows)
        free(row->label);
    VEC_FREE(rows->rows);
    VEC_FREE(rows->runs);
}

// Drops the oldest translation to make room for `newest`.
static void remember(Translation newest) {
    cut_file_release(cache[0].file);
    unary_free(&cache[0].unary);
    file_rows_free(&cache[0].rows);
    for (int k = 1; k < COUNT_OF(cache); k++)
        cache[k - 1] = cache[k];
    cache[COUNT_OF(cache) - 1] = newest;
}

void file_rows_forget(void) {
    for (int k = 0; k < COUNT_OF(cache); k++)
        remember((Translation){0});
}

bool file_rows_fit(const CutFile *file, const Unary *unary, Error *error) {
    if (m1_cells(unary) <= CUT_FILE_CELLS)
        return true;
    error_set_file(error, cut_file_path(file));
    return error_at(error, 0,
                    "this resource has %" PRId64 " cells (tasks times time steps), past the limit "
                    "of 2,000 for a cut file",
                    m1_cells(unary));
}

static M1Status translated(CutFile *file, const Unary *unary, const FileRows **rows, Error *error) {
    for (int k = 0; k < COUNT_OF(cache); k++) {
        *rows = &cache[k].rows;
        if (cache[k].file == file && unary_equal(&cache[k].unary, unary))
            return M1_OPTIMAL;
    }
    FileRows fresh = {0};
    const M1Status status = mathprog_translate(file, unary, &fresh, error);
    if (status == M1_OPTIMAL)
        remember((Translation){cut_file_retain(file), unary_copy(unary), fresh});
    else
        file_rows_free(&fresh);
    *rows = &cache[COUNT_OF(cache) - 1].rows;
    return status;
}

M1Status file_rows_visit(const M1 *m1, RowSource source, RowVisitor visitor, Error *error) {
    CutFile *file = m1->cuts.files[source - SOURCE_FILE];
    // With no task there is nothing to cut, and a task with no start has no est to write about.
    if (!file || m1->unary->n == 0 || unary_has_empty_domain(m1->unary))
        return M1_OPTIMAL;
    if (!file_rows_fit(file, m1->unary, error))
        return M1_REFUSED;
    if (stop_requested(m1->stop))
        return M1_UNDECIDED;
    const FileRows *rows;
    const M1Status status = translated(file, m1->unary, &rows, error);
    for (int k = 0; status == M1_OPTIMAL && k < rows->rows.count; k++) {
        const FileRow *kept = &rows->rows.items[k];
        const Run *runs = rows->runs.items + kept->first_run;
        const Row row = {source, kept->label, runs, kept->run_count, kept->sense, kept->bound};
        if (!visitor.visit(visitor.context, &row))
            return M1_UNDECIDED;
    }
    return status;
}
