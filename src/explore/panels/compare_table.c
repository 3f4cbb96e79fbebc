// A comparison as an aligned table, weakest first, with its notes.
#include "explore/panels/compare.h"
#include "nooverlap/explore/change.h"
#include "nooverlap/explore/spelling.h"

typedef enum {
    COLUMN_CUTS,
    COLUMN_IDLE,
    COLUMN_SETS, // from here on they are numbers
    COLUMN_Z,
    COLUMN_DB,
    COLUMN_DR,
    COLUMN_ROWS,
    COLUMN_TIME,
    COLUMNS
} CompareColumn;

// The cells of one line of the explanation, which are laid out once all are known.
typedef struct {
    int line;
    Text cells[COLUMNS];
} CompareLine;

typedef struct {
    Explanation out;
    VEC(CompareLine) entries;
    bool undecided, invalid; // whether some line is
    const Error *trouble;
} CompareTable;

static Text *add_entry(CompareTable *table, Tone tone) {
    explanation_line(&table->out, tone, 0);
    VEC_LAST(table->out.lines).verbatim = true;
    VEC_PUSH(table->entries, (CompareLine){.line = table->out.lines.count - 1});
    return VEC_LAST(table->entries).cells;
}

static void lay_out(CompareTable *table) {
    for (CompareColumn column = 0; column < COLUMNS; column++) {
        int width = 0;
        VEC_EACH (const CompareLine, entry, table->entries)
            width = int_max(width, text_width(&entry->cells[column]));
        VEC_EACH (CompareLine, entry, table->entries) {
            const int spare = width - text_width(&entry->cells[column]);
            const int before = column >= COLUMN_SETS ? spare : 0;
            text_addf(&table->out.lines.items[entry->line].text, "%*s%s%*s",
                      before + (column ? 2 : 0), "", text_string(&entry->cells[column]),
                      spare - before, "");
            text_free(&entry->cells[column]);
        }
    }
    VEC_FREE(table->entries);
}

// A valid cut leaves whatever the exact filter does.
static bool cuts_too_deep(const Score *score, const Score *exact) {
    return exact && !exact->analysis->marks.undecided &&
           marks_difference(&exact->analysis->marks, &score->analysis->marks).lost > 0;
}

// Gives the line's cells, for the caller to name it.
static Text *add_score(CompareTable *table, const Comparison *comparison, const Score *score,
                       Tone tone) {
    const Marks *marks = &score->analysis->marks;
    const bool invalid =
        !analysis_is_sound(score->analysis) && cuts_too_deep(score, comparison->exact);
    Text *cells = add_entry(table, invalid ? TONE_BAD : tone);
    if (score->solution)
        spell_solution(score->solution, &cells[COLUMN_Z]);
    if (score->solution && score->rows >= 0)
        text_addf(&cells[COLUMN_ROWS], "%" PRId64, score->rows);
    text_addf(&cells[COLUMN_DB], "%" PRId64, marks->db);
    text_addf(&cells[COLUMN_DR], "%" PRId64 "%s", marks->dr,
              invalid            ? "!"
              : marks->undecided ? "?"
                                 : "");
    spell_seconds(score->seconds, &cells[COLUMN_TIME]);
    table->invalid |= invalid;
    table->undecided |= marks->undecided > 0;
    if (score->analysis->trouble)
        table->trouble = &score->analysis->error;
    return cells;
}

static const Score *score_of(const Comparison *comparison, unsigned cuts) {
    return comparison->classes[score_class(&comparison->state, cuts)];
}

// Takes the command. It also switches to the filter whose figures the line shows.
static void offer(CompareTable *table, const Comparison *comparison, Text *command) {
    if (!filter_has(comparison->question->analysis->state.filter, FILTER_RELAXES))
        text_add(command, "; filter lp");
    VEC_LAST(table->out.lines).command = text_take(command);
}

static void add_group(CompareTable *table, const Comparison *comparison, CutGroup group) {
    const unsigned smallest = cut_group_smallest(group);
    const bool current = group & CUT_GROUP_OF(comparison->state.cuts);
    Text *cells = add_score(table, comparison, score_of(comparison, smallest), TONE_PLAIN);
    text_add(&cells[COLUMN_CUTS], current ? "● " : "  ");
    cut_group_spell_least(group, &cells[COLUMN_CUTS]);
    cut_group_spell_idle(group, &cells[COLUMN_IDLE]);
    text_addf(&cells[COLUMN_SETS], "%d", __builtin_popcount(group));
    Text command = {0};
    text_add(&command, "cuts ");
    spell_cuts(smallest, ",", &command);
    offer(table, comparison, &command);
    VEC_LAST(table->out.lines).current = current;
}

// The sets of `rest` that agree with its weakest.
static CutGroup weakest_group(const Comparison *comparison, CutGroup rest) {
    const Score *weakest = score_of(comparison, cut_group_smallest(rest));
    CutGroup group = 0;
    for (unsigned cuts = 0; cuts < CUT_SETS; cuts++)
        if (rest & CUT_GROUP_OF(cuts) && scores_compare(score_of(comparison, cuts), weakest) < 0)
            weakest = score_of(comparison, cuts);
    for (unsigned cuts = 0; cuts < CUT_SETS; cuts++)
        if (rest & CUT_GROUP_OF(cuts) && scores_agree(score_of(comparison, cuts), weakest))
            group |= CUT_GROUP_OF(cuts);
    return group;
}

static CutGroup known_sets(const Comparison *comparison) {
    CutGroup known = 0;
    for (unsigned cuts = 0; cuts < CUT_SETS; cuts++)
        known |= score_of(comparison, cuts) ? CUT_GROUP_OF(cuts) : 0;
    return known;
}

// The filters that use no cut. Where there is only one resource, `exact` is already the truth.
static void add_yardsticks(CompareTable *table, const Comparison *comparison) {
    const bool coupled = problem_is_coupled(comparison->question->analysis->posed);
    for (Filter filter = FILTER_EXACT; filter < FILTER_KINDS; filter++) {
        const bool whole = filter_has(filter, FILTER_OF_INSTANCE);
        const Score *score = whole ? comparison->whole[filter] : comparison->exact;
        if (!score)
            continue;
        const bool is_truth = filter_has(filter, FILTER_IS_COMPLETE) || (!whole && !coupled);
        Text *cells = add_score(table, comparison, score, is_truth ? TONE_GOOD : TONE_PLAIN);
        text_addf(&cells[COLUMN_CUTS], "  %s", filter_name(filter));
        if (coupled)
            text_add(&cells[COLUMN_IDLE], whole ? "(all machines)" : "(each machine)");
    }
}

static void add_sets(CompareTable *table, const Comparison *comparison) {
    static const char *const HEADINGS[COLUMNS] = {"  cuts", "same with", "sets", "zLP",
                                                  "db",     "dr",        "rows", "time"};
    Text *cells = add_entry(table, TONE_HEADING);
    for (CompareColumn column = 0; column < COLUMNS; column++)
        text_add(&cells[column], HEADINGS[column]);
    if (comparison->rules)
        text_add(add_score(table, comparison, comparison->rules, TONE_QUIET),
                 comparison->rules->analysis->state.rules ? "  rules alone" : "  no rule");
    for (CutGroup rest = known_sets(comparison), group = 0; rest; rest &= ~group) {
        group = weakest_group(comparison, rest);
        add_group(table, comparison, group);
    }
    add_yardsticks(table, comparison);
}

static void add_file(CompareTable *table, const Comparison *comparison, int slot) {
    const CutSlot *held = &comparison->state.slots[slot];
    const Score *as_it_is = score_of(comparison, comparison->state.cuts);
    spell_cuts_in_words(
        &(Cuts){.builtin = comparison->state.cuts},
        explanation_say(&table->out, TONE_HEADING, "%s, beside ", cut_file_name(held->file)));
    for (int on = 0; on <= 1; on++) {
        const Score *score = on == held->on ? as_it_is : comparison->switched[slot];
        text_addf(add_score(table, comparison, score, TONE_PLAIN), "%s %s it",
                  on == held->on ? "●" : " ", on ? "with" : "without");
        Text command = {0};
        spell_cut_switch(cut_file_path(held->file), on, &command);
        offer(table, comparison, &command);
    }
}

static void add_notes(CompareTable *table, const Comparison *comparison) {
    const Analysis *analysis = comparison->question->analysis;
    const int missing = CUT_SETS - __builtin_popcount(known_sets(comparison));
    Explanation *out = &table->out;
    if (missing)
        explanation_say(out, TONE_QUIET,
                        stop_requested(comparison->question->stop)
                            ? "Undecided: a limit ended the work with %d sets to go."
                            : "%d sets to go…",
                        missing);
    if (table->trouble)
        error_describe(table->trouble, explanation_say(out, TONE_BAD, "The LP is off: "));
    if (table->invalid)
        explanation_say(out, TONE_BAD,
                        "! removes starts that schedules use, so a cut file is invalid.");
    if (table->undecided)
        explanation_say(out, TONE_QUIET, "? counts starts that are undecided.");
    if (analysis->rounds.items[0]->outcome == ANSWER_NO)
        explanation_say(out, TONE_PLAIN, "No start is left to filter, so only z can differ.");
    if (!filter_has(analysis->state.filter, FILTER_RELAXES))
        explanation_say(out, TONE_PLAIN, "These are under the lp filter: no other uses the cuts.");
    explanation_say(out, TONE_QUIET,
                    "Cut sets with the same z and domains share a line, named by its minimal sets. "
                    "The cuts under 'same with' add nothing; rows and time are for the first set.");
}

Explanation comparison_table(const Comparison *comparison) {
    const Question *question = comparison->question;
    const int resources = question->analysis->posed->resources.count;
    Cuts files = state_cuts(&comparison->state);
    CompareTable table = {0};
    files.builtin = 0;
    text_add(&table.out.title, "the 32 cut sets");
    if (cuts_have_files(&files)) {
        text_add(&table.out.title, ", each with ");
        spell_cuts_in_words(&files, &table.out.title);
    }
    if (resources > 1 && question->resource < resources)
        text_addf(&table.out.title, "; zLP and rows of %s",
                  resource_name(question->analysis, question->resource));
    add_sets(&table, comparison);
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (comparison->switched[slot])
            add_file(&table, comparison, slot);
    add_notes(&table, comparison);
    lay_out(&table);
    return table.out;
}
