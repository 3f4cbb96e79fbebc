#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/panels.h"
#include "nooverlap/explore/spelling.h"

static void add_task(const Analysis *analysis, int task, int64_t *sums) {
    int64_t counts[CELL_STATES];
    cell_census(analysis, &analysis->marks, task,
                state_starts(&analysis->state, task, analysis->horizon.value), counts);
    for (CellState state = CELL_OUTSIDE + 1; state < CELL_STATES; state++)
        sums[state] += counts[state];
}

// The name comes last, so that its width cannot bend the columns.
static void add_row(Explanation *out, Tone tone, const int64_t *sums, const char *name) {
    int64_t all = 0;
    for (CellState state = 0; state < CELL_STATES; state++)
        all += sums[state];
    const int64_t filtered = sums[CELL_PRUNED] + sums[CELL_HOLE];
    const int64_t left =
        all - sums[CELL_BY_USER] - sums[CELL_BY_RULE] - filtered - sums[CELL_FAILED];
    const int64_t columns[] = {
        all,  sums[CELL_BY_USER], sums[CELL_BY_RULE],  filtered, sums[CELL_HOLE],
        left, sums[CELL_MISSED],  sums[CELL_UNDECIDED]};
    Text *line = explanation_line(out, tone, 0);
    for (int k = 0; k < COUNT_OF(columns); k++)
        text_addf(line, "%7" PRId64 " ", columns[k]);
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
        int64_t sums[CELL_STATES] = {0};
        VEC_EACH (const int, task, instance->resources.items[r].tasks)
            add_task(analysis, *task, sums);
        add_row(&out, TONE_PLAIN, sums, resource_name(analysis, r));
        Text command = {0};
        text_add(&command, "resource ");
        spell_word(resource_name(analysis, r), &command);
        VEC_LAST(out.lines).command = text_take(&command);
        VEC_LAST(out.lines).current = r == question->resource;
    }
    int64_t sums[CELL_STATES] = {0};
    for (int task = 0; task < instance->tasks.count; task++)
        add_task(analysis, task, sums);
    add_row(&out, TONE_FORMULA, sums, "all tasks");
    explanation_say(&out, TONE_QUIET,
                    "Holes count under filter too; missed and open (undecided) under left.");
    return out;
}
