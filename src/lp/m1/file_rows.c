#include "lp/m1/file_rows.h"

#include "lp/m1/cut_file.h"
#include "lp/m1/source_text.h"
#include "lp/m1/translations.h"
#include "nooverlap/model/shared.h"

enum { ROWS_BETWEEN_STOPS = 4096 };

void file_rows_free(FileRows *rows) {
    VEC_FREE(rows->rows);
    VEC_FREE(rows->runs);
    VEC_FREE(rows->labels);
}

// Leaves in *found the translation, which the caller releases, or NULL when there are no rows.
static M1Status find_rows(const M1 *m1, int slot, Heartbeat heartbeat, const Translation **found,
                          Error *error) {
    CutFile *file = m1->cuts.files[slot];
    *found = NULL;
    // With no task there is nothing to cut, and a task with no start has no est to write about.
    if (!file || m1->unary->n == 0 || unary_has_empty_domain(m1->unary))
        return M1_OPTIMAL;
    const Translation *translation = translations_find(file, m1->unary, m1->stop, heartbeat);
    const M1Status status = translation ? translation->status : M1_UNDECIDED;
    if (status >= M1_REFUSED)
        *error = translation->error;
    if (status == M1_OPTIMAL)
        *found = translation;
    else
        shared_release(translation);
    return status;
}

static bool visit_row(const FileRows *rows, int k, RowSource source, RowVisitor visitor) {
    const FileRow *kept = &rows->rows.items[k];
    const RowForm *forms[] = {&kept->stated, &kept->conditioned};
    Row both[2];
    for (int form = 0; form < 2; form++)
        both[form] = (Row){.source = source,
                           .label = rows->labels.items + kept->label,
                           .runs = rows->runs.items + forms[form]->first_run,
                           .count = forms[form]->run_count,
                           .sense = kept->sense,
                           .bound = forms[form]->bound,
                           .conditioned = form == 0 ? &both[1] : NULL,
                           .rounding = forms[form]->rounding};
    return visitor.visit(visitor.context, both);
}

M1Status file_rows_visit(const M1 *m1, RowSource source, RowVisitor visitor, Error *error) {
    const Translation *found;
    M1Status status = find_rows(m1, source - SOURCE_FILE, (Heartbeat){0}, &found, error);
    for (int k = 0; found && status == M1_OPTIMAL && k < found->rows.rows.count; k++)
        if (!visit_row(&found->rows, k, source, visitor) ||
            ((k + 1) % ROWS_BETWEEN_STOPS == 0 && stop_requested(m1->stop)))
            status = M1_UNDECIDED;
    shared_release(found);
    return status;
}

M1Status file_rows_prepare(const M1 *m1, Heartbeat heartbeat, FileScales *scales, Error *error) {
    M1Status status = M1_OPTIMAL;
    *scales = (FileScales){SCALE_EVEN, SCALE_EVEN};
    for (int slot = 0; slot < CUT_FILE_SLOTS && status == M1_OPTIMAL; slot++) {
        const Translation *found;
        status = find_rows(m1, slot, heartbeat, &found, error);
        if (found && found->rows.stated.scale > scales->stated)
            scales->stated = found->rows.stated.scale;
        if (found && found->rows.conditioned.scale > scales->conditioned)
            scales->conditioned = found->rows.conditioned.scale;
        shared_release(found);
    }
    return status;
}

FileScales file_rows_scales(const M1 *m1) {
    FileScales scales;
    file_rows_prepare(m1, (Heartbeat){0}, &scales, &(Error){0});
    return scales;
}

static void warn_of_worst_row(CutFile *file, const FileRows *rows) {
    const char *label = rows->labels.items + rows->rows.items[rows->conditioned.row].label;
    char *cause = string_format("%s is badly scaled, which leaves some answers undecided: "
                                "coefficients from 1 to 100 are best",
                                label);
    cut_file_warn(file, source_line_of(cut_file_source(file), label), cause);
    free(cause);
}

void file_rows_warn_of_scale(const M1 *m1) {
    for (int slot = 0; slot < CUT_FILE_SLOTS && !stop_requested(m1->stop); slot++) {
        const Translation *found;
        find_rows(m1, slot, (Heartbeat){0}, &found, &(Error){0});
        if (found && found->rows.conditioned.scale > SCALE_EVEN)
            warn_of_worst_row(m1->cuts.files[slot], &found->rows);
        shared_release(found);
    }
}
