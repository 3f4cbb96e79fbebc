#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/panels.h"
#include "nooverlap/explore/spelling.h"

enum { COLUMNS = 8 };

// In the order of the heading.
typedef struct {
    int64_t columns[COLUMNS];
} SummaryRow;

static void add_task(const Analysis *analysis, int task, SummaryRow *sums) {
    const Range window = state_starts(&analysis->state, task, analysis->horizon.value);
    const Marks *marks = &analysis->marks;
    int64_t counts[CELL_STATES];
    cell_census(analysis, marks, task, window, counts);
    // The census hides what became of a fixed start, so the filter's work is read from the marks.
    const int64_t columns[COLUMNS] = {time_max(0, window.last - window.first + 1),
                                      counts[CELL_BY_USER],
                                      counts[CELL_BY_RULE],
                                      domain_size(&marks->filtered[task]),
                                      counts[CELL_HOLE],
                                      marks->failed ? 0 : domain_size(&marks->left[task]),
                                      marks->failed ? 0 : domain_size(&marks->missed[task]),
                                      marks->failed ? 0 : domain_size(&marks->open[task])};
    for (int k = 0; k < COLUMNS; k++)
        count_add(&sums->columns[k], columns[k]);
}

// The name comes last, so that its width cannot bend the columns.
static void add_row(Explanation *out, Tone tone, const SummaryRow *sums, const char *name) {
    Text *line = explanation_line(out, tone, 0);
    for (int k = 0; k < COLUMNS; k++)
        text_addf(line, "%7" PRId64 " ", sums->columns[k]);
    text_addf(line, " %s", name);
    VEC_LAST(out->lines).verbatim = true;
}

Explanation explain_summary(const Question *question) {
    const Analysis *analysis = question->analysis;
    const Instance *instance = analysis->state.instance;
    Explanation out = {0};
    text_add(&out.title, "starts, and what removed them");
    explanation_say(&out, TONE_QUIET,
                    " window     you   rules  filter   holes    left  missed    open  resource");
    VEC_LAST(out.lines).verbatim = true;
    for (int r = 0; r < instance->resources.count; r++) {
        SummaryRow sums = {0};
        VEC_EACH (const int, task, instance->resources.items[r].tasks)
            add_task(analysis, *task, &sums);
        add_row(&out, TONE_PLAIN, &sums, resource_name(analysis, r));
        Text command = {0};
        text_add(&command, "resource ");
        spell_word(resource_name(analysis, r), &command);
        VEC_LAST(out.lines).command = text_take(&command);
        VEC_LAST(out.lines).current = r == question->resource;
    }
    SummaryRow sums = {0};
    for (int task = 0; task < instance->tasks.count; task++)
        add_task(analysis, task, &sums);
    add_row(&out, TONE_FORMULA, &sums, "all tasks");
    explanation_say(&out, TONE_QUIET,
                    "Holes count under filter too; missed and open (undecided) under left.");
    return out;
}
