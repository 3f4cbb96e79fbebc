// Open shops and flow shops: a matrix of durations.
#include "io/layouts/attempt.h"

// The OR-Library writes its flow shops as job shops. Changes nothing when it fails.
static bool read_pairs(LayoutAttempt *attempt) {
    const RowCursor start = attempt->cursor;
    if (attempt->forced && attempt_peek(attempt) &&
        attempt->row.numbers.count == 2 * attempt->machines && attempt_orlib(attempt) &&
        attempt_is_full(attempt))
        return true;
    attempt->cursor = start;
    attempt->shop.operations.count = 0;
    string_list_free(&attempt->notes);
    return false;
}

// The width of the rows says what they are. When the matrix is square, `by_default` does.
static bool read_durations(LayoutAttempt *attempt, bool by_default) {
    const bool square = attempt->jobs == attempt->machines;
    const Time width = attempt_peek(attempt) ? attempt->row.numbers.count : 0;
    const bool row_is_job = square ? by_default : width != attempt->jobs;
    if (!attempt_grid(attempt) || !attempt_durations(attempt, row_is_job))
        return false;
    if (attempt_peek(attempt) && attempt->row.numbers.count == width && width > 1)
        return error_at(&attempt->error, attempt->row.line,
                        "this is one more row of times than line %d announces",
                        attempt->header->line);
    if (!row_is_job || (square && !attempt->shop.open))
        VEC_PUSH(attempt->notes,
                 string_format("read each row as a %s", row_is_job ? "job" : "machine"));
    return true;
}

// Taillard's open shops follow the times with the machines that they are on.
bool attempt_openshop(LayoutAttempt *attempt) {
    Span label = {0};
    attempt->shop.open = true;
    if (read_pairs(attempt))
        return true;
    attempt_label(attempt, &label);
    if (!read_durations(attempt, true))
        return false;
    const RowCursor after = attempt->cursor;
    if (attempt_label(attempt, &label) && span_mentions(label, "machine"))
        return attempt_machines(attempt) && shop_check_machines(&attempt->shop, &attempt->error);
    attempt->cursor = after;
    return true;
}

static bool check_same_route(LayoutAttempt *attempt) {
    const Operation *operations = attempt->shop.operations.items;
    for (int i = 0; i < attempt->shop.operations.count; i++)
        if (operations[i].machine != operations[i % attempt->machines].machine)
            return error_at(&attempt->error, operations[i].line,
                            "this job visits the machines in another order than the first, "
                            "so this is a job shop: use --format orlib");
    return true;
}

// Taillard's flow shops, labelled "processing times", have a row a machine.
bool attempt_flowshop(LayoutAttempt *attempt) {
    if (read_pairs(attempt))
        return check_same_route(attempt);
    Span label = {0};
    attempt_label(attempt, &label);
    return read_durations(attempt, !span_mentions(label, "processing times"));
}
