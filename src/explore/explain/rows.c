// The rows inspector.
#include <math.h>

#include "nooverlap/explore/judge.h"
#include "nooverlap/explore/lab.h"
#include "nooverlap/explore/rows_words.h"
#include "nooverlap/explore/spelling.h"

enum { MOST_TOUCHING = 5000, MOST_OF_A_SOURCE = 8, MOST_WALKED = 50000000 };

typedef struct {
    const Question *question;
    const M1 *m1;
    const Point *point; // NULL when M1 has none
    Explanation *out;
} Inspector;

// A cut that is off, and the rows of it that the point violates.
typedef struct {
    RowSource source;
    RowList list;
    bool known;
    Error error; // why not
} Violation;

typedef VEC(Violation) ViolationList;

static void spell_source(const State *state, RowSource source, Text *out) {
    if (source >= SOURCE_FILE)
        text_add(out, cut_file_name(state->slots[source - SOURCE_FILE].file));
    else
        text_addf(out, source >= CUT_FIRST ? "cut %d" : "row (%d)", source);
}

static Text *name_source(const Inspector *inspector, RowSource source, Tone tone) {
    Text *line = explanation_line(inspector->out, tone, 0);
    spell_source(&inspector->question->analysis->state, source, line);
    if (source < SOURCE_FILE)
        text_addf(line, ", %s", row_source_info(source).summary);
    return line;
}

static void add_row(const Inspector *inspector, const ShownRow *row) {
    explain_row(inspector->question->analysis->state.instance, inspector->m1->unary, row,
                inspector->point != NULL, inspector->out);
}

static void add_remainder(const Inspector *inspector, int64_t count) {
    if (count > 0)
        text_addf(explanation_line(inspector->out, TONE_QUIET, ROW_INDENT), "and %" PRId64 " more",
                  count);
}

// 0 for a row that holds z up, 1 for one that is only tight, and 2 for one with room.
static int looseness(const ShownRow *row) {
    return row->slack > 0 ? 2 : fabs(row->dual) > 0 ? 0 : 1;
}

// Where there are too many rows to list, the tightest are chosen.
static void add_source(const Inspector *inspector, const ShownRow *rows, int count) {
    const bool choosing = count > MOST_OF_A_SOURCE && inspector->point;
    int listed = 0;
    name_source(inspector, rows->source, TONE_PLAIN);
    for (int level = 0; level <= 2; level++) {
        for (int k = 0; k < count && listed < MOST_OF_A_SOURCE; k++) {
            if ((choosing ? looseness(&rows[k]) : 0) == level) {
                add_row(inspector, &rows[k]);
                listed++;
            }
        }
    }
    add_remainder(inspector, count - listed);
}

static void list_touching(const Inspector *inspector, const RowList *list) {
    const Question *question = inspector->question;
    const ShownRow *rows = list->rows.items;
    explanation_say(inspector->out, TONE_HEADING, "%" PRId64 " row%s on %s at %" PRItime,
                    list->total, plural(list->total), task_name(question->analysis, question->task),
                    question->t);
    if (inspector->point)
        explain_row_figures(inspector->out, "value", "slack", isnan(rows->dual) ? "" : "dual");
    for (int first = 0, end = 0; first < list->rows.count; first = end) {
        while (end < list->rows.count && rows[end].source == rows[first].source)
            end++;
        add_source(inspector, rows + first, end - first);
    }
    if (list->total > list->rows.count)
        explanation_say(inspector->out, TONE_QUIET, "%" PRId64 " further rows are not listed.",
                        list->total - list->rows.count);
    if (inspector->point && isnan(rows->dual))
        explanation_say(inspector->out, TONE_QUIET, "Duals are given only for smaller models.");
}

static void tell_touching(const Inspector *inspector, int i) {
    const Question *question = inspector->question;
    Point *zero = inspector->point ? NULL : point_new(inspector->m1->unary);
    RowList list;
    Error error = {0};
    if (!rows_touching(inspector->m1, zero ? zero : inspector->point, i, question->t, MOST_TOUCHING,
                       &list, &error))
        error_describe(&error, explanation_say(inspector->out, TONE_BAD, "No rows to show: "));
    else if (list.total)
        list_touching(inspector, &list);
    else
        explanation_say(inspector->out, TONE_PLAIN,
                        "The LP has no variable for %s at %" PRItime ", which it cannot occupy.",
                        task_name(question->analysis, question->task), question->t);
    row_list_free(&list);
    point_free(zero);
}

static void tell_cell(const Inspector *inspector) {
    const Question *question = inspector->question;
    if (question->task < 0)
        return;
    const int i = unary_find(inspector->m1->unary, question->task);
    const char *name = task_name(question->analysis, question->task);
    if (i < 0)
        explanation_say(inspector->out, TONE_PLAIN, "%s %s, so the LP has no row on it.", name,
                        question->analysis->posed->p[question->task] ? "is not on this resource"
                                                                     : "takes no time");
    else if (rows_count(inspector->m1) > MOST_WALKED)
        explanation_say(inspector->out, TONE_PLAIN,
                        "The LP is past the limit of 50,000,000 rows for finding those on a cell.");
    else
        tell_touching(inspector, i);
}

static ViolationList find_violations(const Inspector *inspector) {
    const State *state = &inspector->question->analysis->state;
    M1 with_files = *inspector->m1;
    ViolationList violations = {0};
    for (int cut = CUT_FIRST; cut <= CUT_LAST; cut++)
        if (!(state->cuts & CUT_BIT(cut)))
            VEC_PUSH(violations, (Violation){.source = cut});
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++) {
        with_files.cuts.files[slot] = state->slots[slot].file;
        if (state->slots[slot].file && !state->slots[slot].on)
            VEC_PUSH(violations, (Violation){.source = SOURCE_FILE + slot});
    }
    VEC_EACH (Violation, violation, violations)
        violation->known = rows_violated(&with_files, violation->source, inspector->point,
                                         MOST_OF_A_SOURCE, &violation->list, &violation->error);
    return violations;
}

// The panel is short, so its first line tells what lies further down.
static void summarise(const Inspector *inspector, const ViolationList *violations, Text *line) {
    int count = 0, told = 0, unknown = 0;
    VEC_EACH (const Violation, violation, *violations) {
        count += violation->list.total > 0;
        unknown += !violation->known;
    }
    VEC_EACH (const Violation, violation, *violations) {
        if (violation->list.total) {
            text_add(line, told ? list_separator(told, count) : " It violates ");
            spell_source(&inspector->question->analysis->state, violation->source, line);
            text_add(line, ++told == count ? "." : "");
        }
    }
    if (!count && !unknown)
        text_add(line, violations->count ? " It satisfies even the cuts that are off."
                                         : " Every cut is on.");
}

static void tell_violation(const Inspector *inspector, const Violation *violation) {
    const RowList *list = &violation->list;
    Text *line = name_source(inspector, violation->source,
                             list->total || !violation->known ? TONE_BAD : TONE_QUIET);
    text_add(line, ": ");
    if (!violation->known)
        error_describe(&violation->error, line);
    else if (list->total)
        text_addf(line, "%" PRId64 " row%s violated", list->total, plural(list->total));
    else
        text_add(line, "satisfied");
    VEC_EACH (const ShownRow, row, list->rows)
        add_row(inspector, row);
    add_remainder(inspector, list->total - list->rows.count);
}

static void inspect_point(const Inspector *inspector, double z) {
    ViolationList violations = find_violations(inspector);
    Text *line = explanation_say(inspector->out, TONE_PLAIN, "The point shown has z = ");
    spell_z(z, line);
    text_add(line, ".");
    summarise(inspector, &violations, line);
    question_publish(inspector->question, inspector->out);
    tell_cell(inspector);
    if (violations.count) {
        explanation_say(inspector->out, TONE_HEADING, "Cuts that are off, worst rows first");
        explain_row_figures(inspector->out, "value", "slack", "");
    }
    VEC_EACH (Violation, violation, violations) {
        tell_violation(inspector, violation);
        row_list_free(&violation->list);
    }
    VEC_FREE(violations);
}

static void inspect(const Question *question, const M1 *m1, Explanation *out) {
    const Analysis *analysis = question->analysis;
    const M1Solution *solution = analysis->relaxed && analysis->resource == question->resource
                                     ? shared_retain(analysis->relaxed)
                                     : judge_solution(m1, question->cache);
    const Inspector inspector = {question, m1, solution->point, out};
    if (analysis->rounds.items[0]->outcome == ANSWER_NO && analysis->failure == FAILURE_RULES)
        explanation_say(out, TONE_QUIET,
                        "The rules fail, so the LP is on the domains before them.");
    if (solution->status >= M1_REFUSED) {
        error_describe(&solution->error, explanation_say(out, TONE_BAD, "The LP is off: "));
    } else if (solution->point) {
        inspect_point(&inspector, solution->z);
    } else {
        explanation_say(out, TONE_BAD,
                        "The LP is %s, so there is no point to give the rows values.",
                        solution->status == M1_INFEASIBLE ? "infeasible" : "undecided");
        tell_cell(&inspector);
    }
    shared_release(solution);
}

Explanation explain_rows(const Question *question) {
    Explanation out = {0};
    Unary unary = analysis_unary(question->analysis, question->resource);
    const M1 m1 = state_m1(&question->analysis->state, &unary, question->stop);
    text_add(&out.title, "rows of the LP with ");
    spell_cuts_in_words(&m1.cuts, &out.title);
    if (unary.n)
        inspect(question, &m1, &out);
    else
        explanation_say(&out, TONE_QUIET,
                        "No task occupies a resource here, so the LP has no row.");
    unary_free(&unary);
    return out;
}
