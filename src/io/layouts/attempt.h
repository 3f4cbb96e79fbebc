// Layouts that are rows of numbers below a line "jobs machines". They differ mainly in shape, so
// each is tried in turn.
#pragma once

#include "io/read/rows.h"
#include "io/read/shop.h"

typedef struct {
    const NumberRow *header;
    Time jobs, machines; // as the header announces them; both positive
    bool forced;         // by --format
    RowCursor cursor;    // after the header, then after what the layout has taken
    NumberRow row;       // the last one taken
    Shop shop;
    StringList notes;
    bool plausible;  // the first row is as this layout has it
    bool recognised; // the layout is plainly this one, even if the attempt fails
    Error error;
} LayoutAttempt;

// Each fills `shop`, or returns false with `error`.
bool attempt_orlib(LayoutAttempt *attempt);
bool attempt_taillard(LayoutAttempt *attempt);
bool attempt_fjs(LayoutAttempt *attempt);
bool attempt_openshop(LayoutAttempt *attempt);
bool attempt_flowshop(LayoutAttempt *attempt);

void attempt_free(LayoutAttempt *attempt);
// Takes row `index` (from 0) of `count` rows of numbers, each of which is one `what`.
bool attempt_row(LayoutAttempt *attempt, Time index, Time count, const char *what);
// Peeks at the next row. False unless it is a row of numbers.
bool attempt_peek(LayoutAttempt *attempt);
// Takes a line of words, such as "Times", if one is next.
bool attempt_label(LayoutAttempt *attempt, Span *label);
bool attempt_add(LayoutAttempt *attempt, Time job, Time machine, Time p);
// Makes every job visit every machine in order, with duration 0.
bool attempt_grid(LayoutAttempt *attempt);
// Fills in the grid's durations or machines from a matrix with a row a job, or else a machine.
bool attempt_durations(LayoutAttempt *attempt, bool row_is_job);
bool attempt_machines(LayoutAttempt *attempt);
// Whether every job has as many operations as there are machines.
bool attempt_is_full(const LayoutAttempt *attempt);
// Refuses a job of a full shop that is twice on one machine. The machines are within their range.
bool attempt_check_visits(LayoutAttempt *attempt);
