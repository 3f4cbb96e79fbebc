// A worksheet in words: what its student's copy, its answer key and its lesson say, whatever the
// format of the file.
#pragma once

#include "nooverlap/explore/explanation.h"
#include "nooverlap/explore/worksheet.h"

// It borrows its exercise, and owns the rest.
typedef struct {
    const Exercise *exercise;
    Instance *instance;
    const Analysis *weak, *strong;
    Text given;    // the precedences, in a sentence; empty without any
    Text question; // empty where the preface says it all
    // The rest is for the key alone.
    Text answer;         // in a sentence
    Explanation working; // the deductions, with their numbers
    Time *schedule;      // by task; of a failure, once it is mended; may be NULL
} HandoutItem;

// It borrows the hunt, and owns the rest.
typedef struct {
    const Hunt *hunt;
    Text title;          // "Worksheet: edge finding"
    Text instruction;    // what to do in every exercise
    Explanation preface; // the terms, that instruction, and the formulas of the new rules
    VEC(HandoutItem) items;
} Handout;

// The sheet has an exercise.
Handout handout_new(const Hunt *hunt, const Worksheet *sheet);
void handout_free(Handout *handout);

// A row of headings, then a row a task. Without `key`, the cells to be worked out are empty. The
// caller frees it.
typedef VEC(StringList) HandoutTable;
HandoutTable handout_table(const HandoutItem *item, bool key);
void handout_table_free(HandoutTable *table);

// Adds an instance file that opens on the weak setting, with the cursor on the exercise's start.
void handout_write_item(const HandoutItem *item, Text *out);
// Adds a lesson file, which asks one question an exercise and ends with the score.
void handout_write_lesson(const Handout *handout, Text *out);

// Adds "edge finding", or "Vilím's five rules and then the LP with cut 11".
void spell_setting_in_words(const State *state, Text *out);
