#include "explore/explain/why_cut_file.h"

#include "nooverlap/explore/rows_words.h"
#include "nooverlap/search/supports.h"

#define EFFORT_SCHEDULE INT64_C(1000000)
enum { MOST_VIOLATED = 200 };

static bool holds_forced_start(const M1 *m1, const ShownRow *row) {
    VEC_EACH (const Term, term, row->terms)
        if (term->kind == VARIABLE_Y && term->task == m1->task && term->t == m1->start)
            return true;
    return false;
}

// The worst row on the start itself, or else the worst of all.
static const ShownRow *most_telling(const M1 *m1, const RowList *violated) {
    VEC_EACH (const ShownRow, row, violated->rows)
        if (holds_forced_start(m1, row))
            return row;
    return violated->rows.items;
}

static bool explain_by_file(const Instance *instance, const M1 *m1, int slot, const Point *point,
                            Explanation *out) {
    RowList violated;
    rows_violated(m1, SOURCE_FILE + slot, point, MOST_VIOLATED, &violated, &(Error){0});
    const bool found = violated.total > 0;
    if (found) {
        explanation_say(out, TONE_PLAIN,
                        "Every schedule with this start violates a cut file. One violates this "
                        "row of %s:",
                        cut_file_name(m1->cuts.files[slot]));
        explain_row(instance, m1->unary, most_telling(m1, &violated), false, out);
    }
    row_list_free(&violated);
    return found;
}

// One that keeps the orders is the better example, but M1 has none.
static bool find_schedule(const M1 *m1, Time *starts) {
    for (Unary unary = *m1->unary;; unary.orders.count = 0) {
        if (supports_schedule(&unary, m1->task, m1->start, EFFORT_SCHEDULE, m1->stop, starts) ==
            ANSWER_YES)
            return true;
        if (!unary.orders.count)
            return false;
    }
}

bool explain_forbidding_row(const Instance *instance, const M1 *m1, Explanation *out) {
    if (!cuts_have_files(&m1->cuts))
        return false;
    Time *starts = NEW(Time, m1->unary->n);
    Point *point = find_schedule(m1, starts) ? point_of_schedule(m1->unary, starts) : NULL;
    bool explained = false;
    for (int slot = 0; point && slot < CUT_FILE_SLOTS && !explained; slot++)
        explained = m1->cuts.files[slot] && explain_by_file(instance, m1, slot, point, out);
    point_free(point);
    free(starts);
    return explained;
}
