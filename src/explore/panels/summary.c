// What removed the starts, a line for each resource.
#include <stdio.h>
#include <string.h>

#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/panels.h"
#include "nooverlap/explore/spelling.h"

static const char *const HEADINGS[] = {"window", "you",  "precedences", "rules", "filter",
                                       "holes",  "left", "missed",      "open",  "used"};

enum { COLUMNS = COUNT_OF(HEADINGS) };

typedef struct {
    int64_t columns[COLUMNS];
} SummaryRow;

static void add_task(const Analysis *analysis, int task, SummaryRow *sums) {
    const Range window = state_starts(&analysis->state, task, analysis->horizon.value);
    const Marks *marks = &analysis->marks;
    int64_t counts[CELL_LOOKS];
    cell_looks(analysis, marks, task, window, counts);
    // The census hides what became of a fixed start, so the filter's work is read from the marks.
    const int64_t columns[COLUMNS] = {time_max(0, window.last - window.first + 1),
                                      counts[CELL_BY_USER],
                                      counts[CELL_BY_ORDER],
                                      counts[CELL_BY_RULE],
                                      domain_size(&marks->filtered[task]),
                                      counts[CELL_HOLE],
                                      marks->failed ? 0 : domain_size(&marks->left[task]),
                                      marks->failed ? 0 : domain_size(&marks->missed[task]),
                                      marks->failed ? 0 : domain_size(&marks->open[task]),
                                      analysis->whole ? domain_size(&analysis->whole->kept[task])
                                                      : 0};
    for (int k = 0; k < COLUMNS; k++)
        count_add(&sums->columns[k], columns[k]);
}

// As wide as its heading, or as the total over all tasks.
static int column_width(const SummaryRow *all, int k) {
    return int_max((int)strlen(HEADINGS[k]), snprintf(NULL, 0, "%" PRId64, all->columns[k]));
}

// A NULL row gives the headings. The name comes last, so that its width cannot bend the columns.
static void add_row(Explanation *out, const Analysis *analysis, const SummaryRow *all,
                    const SummaryRow *row, const char *name) {
    Text *line = explanation_line(out,
                                  !row         ? TONE_QUIET
                                  : row == all ? TONE_FORMULA
                                               : TONE_PLAIN,
                                  0);
    for (int k = 0; k < COLUMNS - !analysis->seeks_whole; k++) {
        if (row)
            text_addf(line, "%*" PRId64 " ", column_width(all, k), row->columns[k]);
        else
            text_addf(line, "%*s ", column_width(all, k), HEADINGS[k]);
    }
    text_addf(line, " %s", name);
    VEC_LAST(out->lines).verbatim = true;
}

static void add_notes(const Analysis *analysis, Explanation *out) {
    Text *line = explanation_say(out, TONE_QUIET,
                                 "Precedences include the knock-on effects of the rules. Holes "
                                 "count under filter too; missed and open (undecided) under left.");
    if (analysis->seeks_whole)
        text_addf(line,
                  " Missed starts fit no schedule of their own machine. Used ones are in a "
                  "schedule of the whole instance%s.",
                  analysis->used.unknown ? "; there may be more" : "");
}

Explanation explain_summary(const Question *question) {
    const Analysis *analysis = question->analysis;
    const Instance *instance = analysis->state.instance;
    SummaryRow all = {0};
    for (int task = 0; task < instance->tasks.count; task++)
        add_task(analysis, task, &all);

    Explanation out = {0};
    text_add(&out.title, "starts, and what removed them");
    add_row(&out, analysis, &all, NULL, "resource");
    for (int r = 0; r < instance->resources.count; r++) {
        SummaryRow sums = {0};
        VEC_EACH (const int, task, instance->resources.items[r].tasks)
            add_task(analysis, *task, &sums);
        add_row(&out, analysis, &all, &sums, resource_name(analysis, r));
        Text command = {0};
        text_add(&command, "resource ");
        spell_word(resource_name(analysis, r), &command);
        VEC_LAST(out.lines).command = text_take(&command);
        VEC_LAST(out.lines).current = r == question->resource;
    }
    add_row(&out, analysis, &all, &all, "all tasks");
    add_notes(analysis, &out);
    return out;
}
