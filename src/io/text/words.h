// A heading as the set of notions that its words stand for.
#pragma once

#include "nooverlap/model/text.h"

enum {
    WORD_TASK = 1 << 0,
    WORD_JOB = 1 << 1,
    WORD_STEP = 1 << 2,
    WORD_MACHINE = 1 << 3,
    WORD_NAME = 1 << 4,
    WORD_ID = 1 << 5,
    WORD_EARLY = 1 << 6,
    WORD_LATE = 1 << 7,
    WORD_MIN = 1 << 8,
    WORD_MAX = 1 << 9,
    WORD_START = 1 << 10,
    WORD_END = 1 << 11,
    WORD_RELEASE = 1 << 12,
    WORD_DEADLINE = 1 << 13,
    WORD_DUE = 1 << 14,
    WORD_DURATION = 1 << 15,
    WORD_TIME = 1 << 16,
    WORD_DATE = 1 << 17,
    WORD_AFTER = 1 << 18,
    WORD_BEFORE = 1 << 19,
    WORD_SETUP = 1 << 20,
    WORD_SEQUENCE = 1 << 21,
    WORD_DELIVERY = 1 << 22,
    WORD_WINDOW = 1 << 23,
    WORD_PRODUCT = 1 << 24,
    WORD_TOTAL = 1 << 25,
    WORD_FIGURE = 1 << 26, // a summary other than a sum
    WORD_REMARK = 1 << 27,
    WORD_UNIT = 1 << 28,
    WORD_NUMBER = 1 << 29,
    WORD_UNKNOWN = 1 << 30,
};

// The folded words of `length` bytes of a text. They end at punctuation, at a capital letter after
// a small one, and where digits start or stop. The caller frees the list.
StringList words_split(const char *text, size_t length);
// 0 for a word that adds nothing, such as "de" or "estimated".
int word_notion(const char *word);
// The unit of time that a folded word names, as a number from 1; or 0.
int word_unit(const char *word);
