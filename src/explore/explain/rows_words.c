#include "nooverlap/explore/rows_words.h"

#include <math.h>

enum { SHORTEST_RANGE = 4, MOST_PARTS = 12, ROW_WIDTH = 50, FIGURE_WIDTH = 7 };

void spell_amount(double amount, Text *out) {
    const double rounded = round(amount * 1000) / 1000;
    const bool misleads = rounded == round(rounded) && fabs(amount - rounded) > Z_TOLERANCE;
    text_addf(out, "%.12g", (misleads ? round(amount * 1e6) / 1e6 : rounded) + 0.0);
}

static bool continues(const Term *term, const Term *next) {
    return next->kind == term->kind && next->task == term->task && next->t == term->t + 1 &&
           next->coefficient == term->coefficient;
}

// How many terms from the k-th on are written as one.
static int part_length(const ShownRow *row, int k) {
    int length = 1;
    while (k + length < row->terms.count &&
           continues(&row->terms.items[k + length - 1], &row->terms.items[k + length]))
        length++;
    return length < SHORTEST_RANGE ? 1 : length;
}

static void spell_part(const Instance *instance, const Unary *unary, const Term *term, int length,
                       Text *out) {
    static const char LETTERS[] = {[VARIABLE_X] = 'x', [VARIABLE_Y] = 'y', [VARIABLE_S] = 's'};
    if (fabs(term->coefficient) != 1)
        text_addf(out, "%.6g ", fabs(term->coefficient));
    text_addf(out, "%s%c[", length > 1 ? "Σ" : "", LETTERS[term->kind]);
    if (term->kind != VARIABLE_S)
        text_addf(out, "%s,", instance->tasks.items[unary->task[term->task]].name);
    text_addf(out, "%" PRItime, term->t);
    if (length > 1)
        text_addf(out, "..%" PRItime, term->t + length - 1);
    text_add(out, "]");
}

void spell_row(const Instance *instance, const Unary *unary, const ShownRow *row, Text *out) {
    static const char *const SENSES[] = {
        [SENSE_AT_MOST] = "<=", [SENSE_EQUAL] = "=", [SENSE_AT_LEAST] = ">="};
    if (row->label)
        text_addf(out, "%s: ", row->label);
    int k = 0;
    for (int parts = 0; k < row->terms.count && parts < MOST_PARTS; parts++) {
        const Term *term = &row->terms.items[k];
        const int length = part_length(row, k);
        text_add(out, term->coefficient < 0 ? (k ? " - " : "-") : (k ? " + " : ""));
        spell_part(instance, unary, term, length, out);
        k += length;
    }
    if (k < row->terms.count)
        text_addf(out, " + (%d more term%s)", row->terms.count - k, plural(row->terms.count - k));
    text_addf(out, "%s %s %.12g", k ? "" : "0", SENSES[row->sense], row->bound + 0.0);
}

void explain_row_figures(Explanation *out, const char *value, const char *slack, const char *dual) {
    Line *line = &VEC_LAST(out->lines);
    if (line->indent + text_width(&line->text) > ROW_INDENT + ROW_WIDTH) {
        explanation_line(out, line->tone, ROW_INDENT);
        line = &VEC_LAST(out->lines);
    }
    const int gap = ROW_INDENT + ROW_WIDTH - line->indent - text_width(&line->text);
    text_addf(&line->text, "%*s %*s %*s", gap, "", FIGURE_WIDTH, value, FIGURE_WIDTH, slack);
    if (*dual)
        text_addf(&line->text, " %*s", FIGURE_WIDTH, dual);
    line->verbatim = true;
}

void explain_row(const Instance *instance, const Unary *unary, const ShownRow *row, bool valued,
                 Explanation *out) {
    spell_row(instance, unary, row, explanation_line(out, TONE_FORMULA, ROW_INDENT));
    VEC_EACH (const Term, term, row->terms)
        VEC_PUSH(VEC_LAST(out->lines).spots,
                 (Spot){term->kind, term->task < 0 ? -1 : unary->task[term->task], term->t});
    if (!valued)
        return;
    Text value = {0}, slack = {0}, dual = {0};
    spell_amount(row->value, &value);
    spell_amount(row->slack, &slack);
    if (!isnan(row->dual))
        spell_amount(row->dual, &dual);
    explain_row_figures(out, text_string(&value), text_string(&slack), text_string(&dual));
    text_free(&value);
    text_free(&slack);
    text_free(&dual);
}
