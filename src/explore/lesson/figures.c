#include "nooverlap/explore/figures.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "nooverlap/explore/command.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/spelling.h"

typedef enum {
    FIGURE_ZLP,
    FIGURE_ZNE,
    FIGURE_STATUS,
    FIGURE_HORIZON,
    FIGURE_DB,
    FIGURE_DR,
    FIGURE_HOLES,
    FIGURE_EXACT,
    FIGURE_UNDECIDED,
    FIGURE_USED,
    FIGURE_EST, // from here on they take a task
    FIGURE_LST,
    FIGURE_ECT,
    FIGURE_LCT,
    FIGURE_STARTS,
    FIGURE_CELL, // and a start
} FigureKind;

static const char *const NAMES[] = {"zLP",   "zNE",   "status",    "horizon", "db",  "dr",
                                    "holes", "exact", "undecided", "used",    "est", "lst",
                                    "ect",   "lct",   "starts",    "cell",    NULL};

// With one resource and no precedence, the exact filter has the answer.
static void spell_used(const Analysis *analysis, Text *out) {
    const UsedCount count = problem_is_coupled(analysis->posed)
                                ? analysis->used
                                : (UsedCount){analysis->exact, analysis->exact < 0};
    if (count.unknown)
        text_add(out, "undecided");
    else
        text_addf(out, "%" PRId64, count.used);
}

static void spell_of_instance(const Analysis *analysis, const Marks *marks, FigureKind figure,
                              Text *out) {
    const M1Solution *solution = figure == FIGURE_ZLP ? analysis->relaxed : analysis->integer;
    const int64_t numbers[] = {[FIGURE_HORIZON] = analysis->horizon.value,
                               [FIGURE_DB] = marks->db,
                               [FIGURE_DR] = marks->dr,
                               [FIGURE_HOLES] = marks->db - marks->dr,
                               [FIGURE_EXACT] = analysis->exact,
                               [FIGURE_UNDECIDED] = marks->undecided};
    if (figure == FIGURE_STATUS)
        text_add(out, marks->failed ? "failed" : "consistent");
    else if (figure == FIGURE_EXACT && analysis->exact < 0)
        text_add(out, "undecided");
    else if (figure == FIGURE_USED)
        spell_used(analysis, out);
    else if (figure >= FIGURE_HORIZON)
        text_addf(out, "%" PRId64, numbers[figure]);
    else if (solution)
        spell_solution(solution, out);
}

static void spell_of_task(const Analysis *analysis, const Marks *marks, FigureKind figure, int task,
                          Text *out) {
    const Domain *left = &marks->left[task];
    const bool first = figure == FIGURE_EST || figure == FIGURE_ECT;
    const Time p = figure == FIGURE_ECT || figure == FIGURE_LCT ? analysis->posed->p[task] : 0;
    if (marks->failed)
        text_add(out, "none");
    else if (figure == FIGURE_STARTS)
        domain_describe(left, out);
    else
        text_addf(out, "%" PRItime, (first ? domain_est(left) : domain_lst(left)) + p);
}

static bool spell_words(const Instance *instance, const Analysis *analysis, const Marks *marks,
                        const StringList *words, Text *out, Error *error) {
    const int figure = parse_choice(words->count ? words->items[0] : "", NAMES, "a figure", error);
    if (figure < 0)
        return false;
    const int arguments = (figure >= FIGURE_EST) + (figure == FIGURE_CELL);
    if (words->count != 1 + arguments)
        return error_at(error, 0, "expected the figure: %s%s%s", NAMES[figure],
                        arguments ? " TASK" : "", arguments > 1 ? " START" : "");
    const int task = arguments ? parse_task(instance, words->items[1], error) : 0;
    Time t = 0;
    if (task < 0 || (arguments > 1 && !parse_time(words->items[2], &t, error)))
        return false;
    if (analysis && figure == FIGURE_CELL)
        text_add(out, cell_info(cell_state(analysis, marks, task, t))->name);
    else if (analysis && arguments)
        spell_of_task(analysis, marks, (FigureKind)figure, task, out);
    else if (analysis)
        spell_of_instance(analysis, marks, (FigureKind)figure, out);
    return true;
}

bool figure_spell(const Instance *instance, const Analysis *analysis, const Marks *marks,
                  const char *name, Text *out, Error *error) {
    StringList words = {0};
    const bool known = command_split(&name, &words, error) &&
                       spell_words(instance, analysis, marks, &words, out, error);
    string_list_free(&words);
    return known;
}

bool figure_of_search(const SearchView *view, const char *name, Text *out) {
    const bool of_nodes = strcasecmp(name, "nodes") == 0;
    if (!of_nodes && strcasecmp(name, "failures") != 0)
        return false;
    if (!view)
        return true;
    const Sapling shown = search_view_shown(view);
    if (!view->tree || (view->tree->status > SEARCH_EXHAUSTED && !view->grown))
        text_add(out, "undecided");
    else
        text_addf(out, "%d", of_nodes ? shown.count : sapling_failures(shown));
    return true;
}

// A decimal or a fraction; NAN for anything else.
static double number_in(const char *text) {
    char *end = NULL;
    double value = strtod(text, &end);
    if (end > text && *end == '/')
        value /= strtod(end + 1, &end);
    return end > text && !end[strspn(end, " ")] ? value : NAN;
}

static bool is_cell_state(const char *written) {
    for (CellState state = 0; state < CELL_STATES; state++)
        if (figure_matches(written, cell_info(state)->name))
            return true;
    return false;
}

static bool is_figure(const char *name, FigureKind figure) {
    return strncasecmp(name, NAMES[figure], strlen(NAMES[figure])) == 0;
}

const char *figure_expected_form(const char *name, const char *written) {
    if (is_figure(name, FIGURE_STATUS))
        return figure_matches(written, "failed") || figure_matches(written, "consistent")
                   ? NULL
                   : "failed or consistent";
    if (is_figure(name, FIGURE_CELL))
        return is_cell_state(written) ? NULL : "a state, such as supported, missed, pruned or hole";
    if (figure_matches(written, "none") || figure_matches(written, "infeasible"))
        return NULL;
    if (is_figure(name, FIGURE_STARTS))
        return isnan(number_in(written)) && written[strspn(written, "0123456789-., ")]
                   ? "starts, such as 0..2, 6"
                   : NULL;
    const double number = number_in(written);
    if (isnan(number))
        return "a number";
    return is_figure(name, FIGURE_ZLP) || number == floor(number) ? NULL : "a whole number";
}

// Reads starts such as "0..2, 6", "0-2 6" or "0, 1, 2, 6" into `starts`.
static bool read_starts(const char *text, Domain *starts) {
    for (char *end = NULL; *(text += strspn(text, ", ")); text = end) {
        const Time first = strtoll(text, &end, 10);
        Time last = first;
        if (end > text && (*end == '-' || string_starts_with(end, ".."))) {
            text = end + (*end == '-' ? 1 : 2);
            last = strtoll(text, &end, 10);
        }
        if (end == text || first > last || first <= -TIME_INFINITY || last >= TIME_INFINITY)
            return false;
        domain_add(starts, first, last);
    }
    return !domain_is_empty(starts);
}

static bool same_starts(const char *written, const char *figure) {
    Domain said = {0}, right = {0};
    const bool same =
        read_starts(written, &said) && read_starts(figure, &right) && domain_equal(&said, &right);
    domain_free(&said);
    domain_free(&right);
    return same;
}

bool figure_matches(const char *written, const char *figure) {
    if (fabs(number_in(written) - number_in(figure)) < 0.005 || same_starts(written, figure))
        return true;
    for (;; written++, figure++) {
        written += strspn(written, " ");
        figure += strspn(figure, " ");
        if (!*written || strncasecmp(written, figure, 1) != 0)
            return !*written && !*figure;
    }
}
